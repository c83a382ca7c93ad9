//! Gives a fragment the `html` and `body` that it would have as a page.
//!
//! ```html
//! <style>body.dark p { display: none }</style><body class="dark"><p>…
//! ```
//!
//! A parser ignores those two tags in a fragment, but the page's selectors still refer to them.

use ferrule_markup::names::Tag;
use ferrule_markup::read::Skip;
use ferrule_markup::read::arena::{Kind, NodeId};

use crate::page::Page;

/// Copies the tags' attributes. Returns the mark of the `body` tag, if one had attributes.
pub(super) fn rewrite(page: &mut Page) -> Option<NodeId> {
    let (body, html) = (page.top(), page.parent(page.top())?);
    if !page.has_root_marks() {
        return None;
    }
    let first = |tag: Tag| {
        page.live_nodes().find(|node| {
            page.kind(*node) == Kind::Skipped(Skip::Misplaced)
                && page.attributes(*node).len() > 0
                && page.name(*node).eq_ignore_ascii_case(tag.name())
        })
    };
    let (html_tag, body_tag) = (first(Tag::Html), first(Tag::Body));
    for (mark, root) in [(html_tag, html), (body_tag, body)] {
        mark.into_iter().for_each(|mark| page.share_attributes(mark, root));
    }
    body_tag
}
