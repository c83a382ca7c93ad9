//! Moves content that React streams to the place where its script would put it.
//!
//! ```html
//! <!--$?--><template id="B:0"></template>Loading<!--/$-->
//! <div hidden id="S:0">The article</div>
//! ```
//!
//! A segment `S:n` takes the place of the boundary `B:n` and its fallback, or of the placeholder `P:n`.

use std::collections::HashMap;

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;
use crate::table_parts;

/// Splits an id such as `appS:0` into its letter, and a key made of the prefix and the number.
fn read_id<'p>(page: &'p Page, node: NodeId) -> Option<(char, (&'p str, &'p str))> {
    let (before, number) = page.attribute(node, "id")?.rsplit_once(':')?;
    let letter = before.chars().next_back()?;
    Some((letter, (&before[..before.len() - letter.len_utf8()], number)))
}

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have(Tag::Template) || !page.may_have_attribute("hidden") {
        return;
    }
    let (mut places, mut moves) = (HashMap::new(), Vec::new());
    for node in page.live_nodes() {
        match read_id(page, node) {
            Some(('B' | 'P', key)) if page.tag(node) == Tag::Template => {
                _ = places.insert(key, node)
            }
            // Only an earlier place counts, so that a segment is never moved into itself.
            Some(('S', key)) if is_hidden(page, node) => {
                moves.extend(places.remove(&key).map(|place| (node, place)));
            }
            _ => {}
        }
    }
    for (segment, place) in moves {
        if read_id(page, place).is_some_and(|(letter, _)| letter == 'B') {
            remove_fallback(page, place);
        }
        page.move_children_before(segment, place);
    }
    table_parts::mend(page);
}

/// Whether a segment is hidden. A segment of rows or cells is hidden by the table around it.
fn is_hidden(page: &Page, segment: NodeId) -> bool {
    let mut nearest = [segment].into_iter().chain(page.ancestors(segment)).take(3);
    nearest.any(|node| page.has_attribute(node, "hidden"))
}

/// Removes a boundary's fallback, which ends at the matching `/$` comment. Boundaries can nest.
fn remove_fallback(page: &mut Page, boundary: NodeId) {
    const MOST_NODES: usize = 256;
    let mut depth = 1;
    let end = page.later_siblings(boundary).take(MOST_NODES).find(|node| {
        match page.comment(*node) {
            Some("/$") => depth -= 1,
            Some(text) if text.starts_with('$') => depth += 1,
            _ => {}
        }
        depth == 0
    });
    while let Some(next) = page.next(boundary).filter(|next| end.is_some_and(|end| end != *next)) {
        page.detach(next);
    }
}
