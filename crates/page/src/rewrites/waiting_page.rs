//! Shows a page that hides itself until its script has run.
//!
//! ```html
//! <div id="app" style="opacity: 0"><h1>Tea</h1>…</div><script src="app.js"></script>
//! ```
//!
//! The sign of one is a hidden element that has the page's main heading and much of its text.

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::Sight;
use crate::page::Page;

/// How many times as much text as the shown page such an element has, at the least.
const TIMES_THE_SHOWN: usize = 8;

fn is_hiding(page: &Page, node: NodeId) -> bool {
    matches!(page.appearance(node).sight, Sight::Gone | Sight::Blank | Sight::Invisible)
}

/// Walks what `root` would show. It gives the length of the text, and whether there is a main heading.
fn measure(page: &Page, root: NodeId, mut meet_hidden: impl FnMut(NodeId)) -> (usize, bool) {
    let (mut length, mut has_heading, mut next) = (0, false, page.first_child(root));
    while let Some(node) = next {
        let (tag, is_hidden) = (page.tag(node), is_hiding(page, node));
        let is_passed_over = is_hidden || tag.is(flags::TEXT_ONLY) || tag == Tag::Template;
        if is_hidden {
            meet_hidden(node);
        }
        length += page.text(node).map_or(0, |text| text.trim_ascii().len());
        has_heading |= tag == Tag::H1 && !is_hidden;
        next = if is_passed_over { page.after(node, root) } else { page.following(node, root) };
    }
    (length, has_heading)
}

/// Where the page `has_furniture` to leave out, much of what is shown may be menus, so less text will do.
pub(super) fn rewrite(page: &mut Page, has_furniture: bool) {
    if !page.may_have(Tag::Script) || !page.may_have(Tag::H1) {
        return;
    }
    let mut hidden = Vec::new();
    let (shown, has_heading) = measure(page, page.top(), |node| hidden.push(node));
    if has_heading {
        return;
    }
    let is_the_page = |node: &NodeId| {
        // No page leaves a hole for good where its main heading is.
        let keeps_room = page.appearance(*node).sight != Sight::Gone;
        let least = if has_furniture || keeps_room { shown / 2 } else { shown * TIMES_THE_SHOWN };
        let (length, has_heading) = measure(page, *node, drop);
        has_heading && length > least && page.tag(*node) != Tag::Dialog
    };
    if let Some(node) = hidden.into_iter().find(is_the_page) {
        page.appearance_mut(node).sight = Sight::Inherited;
    }
}
