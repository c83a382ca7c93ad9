//! Nests the items of an editor's flat list, and gives bullets and numbers separate lists.
//!
//! ```html
//! <ol><li data-list="ordered">Tea</li><li data-list="bullet" class="ql-indent-1">Green</li></ol>
//! <ul><li>Tea</li><li class="nested-item"><ul><li>Green</li></ul></li></ul>
//! ```

use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::NodeId;

use super::list_markers::has_bullet;
use crate::numerals::integer;
use crate::page::Page;
use crate::plan::Outlook;

/// Editors indent no further, and the new lists must not push the page past its depth limit.
const MOST_LEVELS: i64 = 9;

/// A list that is open, and its last item.
struct Level {
    indent: i64,
    list: NodeId,
    item: NodeId,
    /// How many of the level's items have had a number.
    numbered: usize,
}

/// Without `parts_kinds`, bullets and numbers of one level stay in one list.
pub(super) fn rewrite(page: &mut Page, parts_kinds: bool, outlook: &dyn Outlook) {
    if !page.may_have(Tag::Li) || ![Tag::Ul, Tag::Ol, Tag::Li].iter().all(|tag| outlook.keeps(*tag))
    {
        return;
    }
    for list in page.find_any([Tag::Ul, Tag::Ol]) {
        let is_marked = |item| has_bullet(page, item) || indent_of(page, item) > 0;
        if page.children(list).any(is_marked) {
            rebuild(page, list, parts_kinds);
        }
        join_holders(page, list);
    }
}

fn is_list(page: &Page, node: NodeId) -> bool {
    matches!(page.tag(node), Tag::Ul | Tag::Ol)
}

fn indent_of(page: &Page, item: NodeId) -> i64 {
    let by_class = || page.classes(item).find_map(|class| class.strip_prefix("ql-indent-"));
    let indent = integer(page.attribute(item, "data-indent").or_else(by_class));
    indent.unwrap_or(0).clamp(0, MOST_LEVELS)
}

fn rebuild(page: &mut Page, original: NodeId, parts_kinds: bool) {
    let (own_tag, mut levels) = (page.tag(original), Vec::<Level>::new());
    for item in page.children(original).collect::<Vec<_>>() {
        if page.tag(item) != Tag::Li || !page.shows(item) {
            levels.last().into_iter().for_each(|open| page.append(open.list, item));
            continue;
        }
        let indent = indent_of(page, item);
        let tag = if parts_kinds && has_bullet(page, item) { Tag::Ul } else { own_tag };
        // An item that is indented less than the first one still belongs to the outermost list.
        let outer = levels.iter().take_while(|open| open.indent < indent).count();
        let sibling = levels.drain(outer..).next();
        let list = match (&sibling, levels.last()) {
            (Some(open), _) if page.tag(open.list) == tag => open.list,
            (Some(open), _) => {
                let list = page.make(tag);
                *page.appearance_mut(list) = *page.appearance(open.list);
                page.insert_after(open.list, list);
                if tag == Tag::Ol && open.numbered > 0 {
                    page.set_attribute(list, "start", &(open.numbered + 1).to_string());
                }
                list
            }
            (None, Some(parent)) => {
                let list = page.make(tag);
                page.append(parent.item, list);
                list
            }
            (None, None) => {
                page.rename(original, tag);
                original
            }
        };
        page.append(list, item);
        let numbered = sibling.map_or(0, |open| open.numbered) + usize::from(tag == Tag::Ol);
        levels.push(Level { indent, list, item, numbered });
    }
}

/// Moves a sublist into the previous item, if its own item has no marker and no other content.
fn join_holders(page: &mut Page, list: NodeId) {
    let (mut previous, mut next) = (None, page.first_child(list));
    while let Some(item) = next {
        next = page.next(item);
        if page.tag(item) != Tag::Li || !page.shows(item) {
            continue;
        }
        match previous.filter(|_| is_holder(page, item)) {
            Some(previous) => {
                page.append(previous, item);
                page.unwrap(item);
            }
            None => previous = Some(item),
        }
    }
}

fn is_holder(page: &Page, item: NodeId) -> bool {
    let mut content = page.children(item).filter(|node| !page.is_filler(*node));
    content.next().is_some_and(|first| is_list(page, first))
        && content.next().is_none()
        && (page.appearance(item).has_markers == Some(false)
            || page.classes(item).any(|class| lower_case(class).contains("nested")))
}
