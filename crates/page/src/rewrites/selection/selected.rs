//! Keeps only what `select` matched, together with the ancestors that it needs.
//!
//! A row keeps its table, an item its list, and code its `pre`. Any other ancestor is unwrapped.

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::{Kind, NodeId};

use super::{Separators, parts_words};
use crate::appearance::Veil;
use crate::page::Page;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    Removed,
    Unwrapped,
    /// The element stays as a wrapper around what is selected in it.
    Frame,
    Selected,
}

fn is_frame(page: &Page, parent: NodeId, child: NodeId, fate_of_child: Fate) -> bool {
    let child_stays = fate_of_child >= Fate::Frame;
    match page.tag(parent) {
        Tag::Pre => true,
        Tag::Ul | Tag::Ol | Tag::Menu => child_stays && page.tag(child) == Tag::Li,
        Tag::Dl => child_stays && matches!(page.tag(child), Tag::Dt | Tag::Dd),
        tag if tag.is(flags::TABLE_FRAME) => child_stays && page.tag(child).is(flags::TABLE_PART),
        _ => page.namespace(parent) != Namespace::Html,
    }
}

fn fates(page: &Page, selected: &[NodeId]) -> Vec<Fate> {
    let mut fates = vec![Fate::Removed; page.count()];
    // A document keeps its `html`, `head` and `body`, even if they end up empty.
    let html = page.children(NodeId::DOCUMENT).find(|node| page.tag(*node) == Tag::Html);
    let parts = html.into_iter().flat_map(|html| page.children(html).chain([html]));
    for part in parts.filter(|part| matches!(page.tag(*part), Tag::Html | Tag::Head | Tag::Body)) {
        fates[part.index()] = Fate::Frame;
    }
    let is_in_sight = |node: &&NodeId| {
        page.is_element(**node) && page.parent(**node).is_some_and(|parent| page.shows(parent))
    };
    for &node in selected.iter().filter(is_in_sight) {
        fates[node.index()] = Fate::Selected;
        let mut child = node;
        for parent in page.ancestors(node) {
            let stays = is_frame(page, parent, child, fates[child.index()]);
            let fate = if stays { Fate::Frame } else { Fate::Unwrapped };
            if fates[parent.index()] >= fate {
                break;
            }
            (fates[parent.index()], child) = (fate, parent);
        }
    }
    fates
}

/// Removes everything but the `selected` elements. [`Page::survey`] must have run.
pub(super) fn rewrite(page: &mut Page, selected: &[NodeId], separators: Separators) {
    let (fates, top) = (fates(page, selected), page.top());
    // `kept` pairs each remaining element with whether a block's edge came before it.
    let (mut kept, mut unwrapped, mut has_edge) = (Vec::new(), Vec::new(), false);
    let mut next = page.first_child(top);
    while let Some(node) = next {
        let (fate, is_block) = (fates[node.index()], parts_words(page, node));
        let is_entered = matches!(fate, Fate::Unwrapped | Fate::Frame);
        next = if is_entered { page.following(node, top) } else { page.after(node, top) };
        has_edge |= is_block;
        match fate {
            Fate::Removed if page.kind(node) == Kind::Doctype => {}
            Fate::Removed => page.remove(node),
            Fate::Unwrapped => unwrapped.push(node),
            Fate::Frame | Fate::Selected => kept.push((node, std::mem::take(&mut has_edge))),
        }
        if fate == Fate::Frame && page.tag(node) == Tag::Ol {
            keep_numbers(page, node, &fates);
        }
    }
    // The outermost go first, so that each node moves once.
    for node in unwrapped {
        let white_space = page.appearance(node).white_space;
        for child in page.children(node).filter(|_| white_space.is_some()).collect::<Vec<_>>() {
            let own = &mut page.appearance_mut(child).white_space;
            *own = own.or(white_space);
        }
        page.unwrap(node);
    }
    for (node, has_edge) in kept {
        if fates[node.index()] == Fate::Selected {
            settle(page, node);
        }
        let runs_on = |one: NodeId| {
            !parts_words(page, one) && !matches!(page.tag(one), Tag::Head | Tag::Body)
        };
        let before =
            || page.earlier_siblings(node).find(|one| page.is_element(*one) && page.shows(*one));
        if page.shows(node) && runs_on(node) && before().is_some_and(runs_on) {
            let is_html = page.namespace(node) == Namespace::Html;
            separators.insert_before(page, node, has_edge && is_html);
        }
    }
}

/// Removes the spans and the veiled text of a selected element, which depended on its ancestors.
fn settle(page: &mut Page, node: NodeId) {
    if matches!(page.tag(node), Tag::Td | Tag::Th) {
        ["rowspan", "colspan"].iter().for_each(|name| page.remove_attribute(node, name));
    }
    // Veiled text is removed, since the style that hid it may have gone with an ancestor.
    if Veil::default().inside(page.appearance(node)).hides_text() {
        let is_veiled = |one: &NodeId| page.text(*one).is_some() && !page.shows(*one);
        let veiled: Vec<_> = page.descendants(node).filter(is_veiled).collect();
        veiled.into_iter().for_each(|text| page.detach(text));
    }
}

/// Numbers the selected items as they were numbered in the whole list.
fn keep_numbers(page: &mut Page, list: NodeId, fates: &[Fate]) {
    let number_in = |page: &Page, node, name| {
        page.attribute(node, name)?.trim_ascii().parse::<i32>().ok().map(i64::from)
    };
    let items: Vec<_> =
        page.children(list).filter(|one| page.tag(*one) == Tag::Li && page.shows(*one)).collect();
    let (step, usual) =
        if page.has_attribute(list, "reversed") { (-1, items.len() as i64) } else { (1, 1) };
    let (mut number, mut expected) = (number_in(page, list, "start").unwrap_or(usual), None);
    for item in items {
        number = number_in(page, item, "value").unwrap_or(number);
        if fates[item.index()] == Fate::Selected {
            match expected.replace(number + step) {
                None if number != 1 || step < 0 => {
                    page.set_attribute(list, "start", &number.to_string())
                }
                None => page.remove_attribute(list, "start"),
                Some(expected) if expected != number => {
                    page.set_attribute(item, "value", &number.to_string())
                }
                Some(_) => {}
            }
        }
        number += step;
    }
}
