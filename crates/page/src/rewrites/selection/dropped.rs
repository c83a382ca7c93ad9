//! Removes what the selectors of `dropContent` matched.

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::{Separators, parts_words};
use crate::appearance::{Layout, Sight};
use crate::page::Page;

/// After this many siblings, the search stops and assumes that a word is adjacent.
const MOST_NEIGHBOURS: usize = 16;

pub(super) fn rewrite(page: &mut Page, is_dropped: &[bool], separators: Separators) {
    let is_dropped = |node: NodeId| is_dropped.get(node.index()) == Some(&true);
    let top = page.top();
    let mut next = page.first_child(top);
    while let Some(node) = next {
        if !is_dropped(node) {
            next = page.following(node, top);
            continue;
        }
        next = page.after(node, top);
        if !page.is_element(node) {
            page.detach(node);
            continue;
        }
        let appearance = page.appearance(node);
        let is_apart =
            parts_words(page, node) || matches!(appearance.layout, Layout::Block | Layout::Apart);
        let is_between_words = is_apart
            && appearance.sight != Sight::Gone
            && !page.tag(node).is(flags::TABLE_PART)
            && meets_word(page, node, page.earlier_siblings(node), &is_dropped, |text| {
                text.chars().next_back()
            })
            && meets_word(page, node, page.later_siblings(node), &is_dropped, |text| {
                text.chars().next()
            });
        if is_between_words {
            separators.insert_before(page, node, page.tag(node) != Tag::Br);
        }
        page.drop_element(node);
    }
}

/// Whether a word may touch a node on the side where `siblings` stand.
fn meets_word(
    page: &Page,
    node: NodeId,
    siblings: impl Iterator<Item = NodeId>,
    is_dropped: &impl Fn(NodeId) -> bool,
    nearest: fn(&str) -> Option<char>,
) -> bool {
    for (count, sibling) in siblings.enumerate() {
        match page.text(sibling).and_then(nearest) {
            _ if count == MOST_NEIGHBOURS => return true,
            _ if is_dropped(sibling) => {}
            Some(c) => return !c.is_ascii_whitespace(),
            None if page.is_element(sibling) => return !parts_words(page, sibling),
            None => {}
        }
    }
    page.parent(node).is_some_and(|parent| parent != page.top() && !parts_words(page, parent))
}
