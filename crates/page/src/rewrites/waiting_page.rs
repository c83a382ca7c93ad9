//! Shows a page that hides itself until its script has run.
//!
//! ```html
//! <div id="app" style="opacity: 0"><h1>Tea</h1>…</div><script src="app.js"></script>
//! ```
//!
//! Such a page has a hidden element that holds its main heading and much of its text.

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::Sight;
use crate::page::Page;

/// The hidden element must have more than this many times as much text as the shown page.
const TIMES_THE_SHOWN: usize = 8;

fn is_hiding(page: &Page, node: NodeId) -> bool {
    matches!(page.appearance(node).sight, Sight::Gone | Sight::Blank | Sight::Invisible)
}

/// Returns the nodes in `root`, without entering elements that are hidden or never shown.
fn outer_nodes(page: &Page, root: NodeId) -> impl Iterator<Item = NodeId> {
    std::iter::successors(page.first_child(root), move |&node| {
        let tag = page.tag(node);
        match tag.is(flags::TEXT_ONLY) || tag == Tag::Template || is_hiding(page, node) {
            true => page.after(node, root),
            false => page.following(node, root),
        }
    })
}

fn shows_heading(page: &Page, root: NodeId) -> bool {
    outer_nodes(page, root).any(|node| page.tag(node) == Tag::H1 && !is_hiding(page, node))
}

fn shown_length(page: &Page, root: NodeId) -> usize {
    let texts = outer_nodes(page, root).filter_map(|node| page.text(node));
    texts.map(|text| text.trim_ascii().len()).sum()
}

/// Reveals the page. With `has_furniture`, the shown text may be only menus, so less hidden text is
/// enough.
pub(super) fn rewrite(page: &mut Page, has_furniture: bool) {
    if !page.may_have(Tag::Script) || !page.may_have(Tag::H1) || shows_heading(page, page.top()) {
        return;
    }
    let shown = shown_length(page, page.top());
    let hidden: Vec<_> =
        outer_nodes(page, page.top()).filter(|one| is_hiding(page, *one)).collect();
    let is_the_page = |node: &NodeId| {
        // An element that keeps its room is likely to be revealed, or it would leave a hole.
        let keeps_room = page.appearance(*node).sight != Sight::Gone;
        let least = if has_furniture || keeps_room { shown / 2 } else { shown * TIMES_THE_SHOWN };
        shows_heading(page, *node)
            && shown_length(page, *node) > least
            && page.tag(*node) != Tag::Dialog
    };
    if let Some(node) = hidden.into_iter().find(is_the_page) {
        page.appearance_mut(node).sight = Sight::Inherited;
    }
}
