//! Cuts the tree at the two ends of some lines, so that a run of siblings holds just those lines.

use std::ops::Range;

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use super::lines::{Message, Place};
use crate::page::Page;

/// Splits elements until a run of siblings holds just `lines`, and returns that run. Their parent
/// is the message's root, or has a tag that passes `may_hold`.
pub(super) fn isolate(
    page: &mut Page,
    message: &Message,
    lines: Range<usize>,
    may_hold: impl Fn(Tag) -> bool,
) -> Vec<NodeId> {
    let (start, end) = (message.lines[lines.start].start, message.lines[lines.end - 1].end);
    split_text(page, end);
    let mut first = split_text(page, start).unwrap_or(start.node);
    let mut last = if end.node == start.node { first } else { end.node };

    let is_last = lines.end == message.lines.len();
    let has_content = |node| message.has_content(node);
    let (mut first_depth, mut last_depth) =
        (page.ancestors(first).count(), page.ancestors(last).count());
    while let (Some(first_parent), Some(last_parent)) = (page.parent(first), page.parent(last)) {
        let is_shared = first_parent == last_parent;
        let (lifts_first, lifts_last) = (first_depth >= last_depth, last_depth >= first_depth);
        let keeps_earlier = lifts_first && page.earlier_siblings(first).any(has_content);
        let keeps_later = lifts_last && !is_last && page.later_siblings(last).any(has_content);
        if is_shared {
            let tag = page.tag(first_parent);
            let is_root = first_parent == page.top() || matches!(tag, Tag::Body | Tag::Html);
            if is_root || ((keeps_earlier || keeps_later) && may_hold(tag)) {
                break;
            }
        }
        if lifts_last {
            if keeps_later {
                split_before(page, last_parent, page.next(last));
            }
            (last, last_depth) = (last_parent, last_depth - 1);
        }
        if lifts_first {
            first = match keeps_earlier {
                true => split_before(page, first_parent, Some(first)),
                false => first_parent,
            };
            first_depth -= 1;
        }
        if is_shared {
            last = first;
        }
    }
    let after = page.next(last);
    [first]
        .into_iter()
        .chain(page.later_siblings(first))
        .take_while(|n| Some(*n) != after)
        .collect()
}

/// Removes the empty lines above `node`, also those at the end of the block before it.
pub(super) fn trim_before(page: &mut Page, message: &Message, node: NodeId) {
    let mut next = page.previous(node);
    while let Some(node) = next {
        let is_plain =
            matches!(page.tag(node), Tag::Div | Tag::P | Tag::Span | Tag::Font | Tag::Br);
        if message.has_content(node) {
            next = page.last_child(node).filter(|_| is_plain);
        } else {
            next = page.previous(node);
            if is_plain || page.text(node).is_some() {
                page.detach(node);
            }
        }
    }
}

/// Splits a text node at `place` and returns the second half, unless `place` is at either end.
fn split_text(page: &mut Page, place: Place) -> Option<NodeId> {
    let text = page.text(place.node).filter(|text| (1..text.len()).contains(&place.offset))?;
    let (before, after) = (text[..place.offset].to_owned(), text[place.offset..].to_owned());
    page.set_text(place.node, &before);
    let rest = page.make_text(&after);
    page.insert_after(place.node, rest);
    Some(rest)
}

/// Moves `child` and its later siblings into a copy of `parent` that follows it, and gives the copy.
fn split_before(page: &mut Page, parent: NodeId, mut child: Option<NodeId>) -> NodeId {
    let copy = page.copy_element(parent);
    page.remove_attribute(copy, "id");
    if page.has_appearances() {
        *page.appearance_mut(copy) = *page.appearance(parent);
    }
    page.insert_after(parent, copy);
    while let Some(node) = child {
        child = page.next(node);
        page.append(copy, node);
    }
    copy
}
