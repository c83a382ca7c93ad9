//! Pairs each reference with its note: by a link, by a label, or because the two stand side by side.

use std::collections::HashMap;

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::sort;

use super::labels::*;
use crate::numerals::integer;
use crate::page::Page;

pub(super) struct Pair {
    pub reference: NodeId,
    pub label: String,
    /// The element that holds the note.
    pub note: NodeId,
}

/// Returns the pairs in the order of their references.
pub(super) fn find(page: &mut Page) -> Vec<Pair> {
    let mut marks = page.find_any([Tag::A, Tag::Label, Tag::Sup]);
    marks.retain(|&node| match page.tag(node) {
        Tag::A => fragment(page, node).is_some(),
        Tag::Label => page.has_attribute(node, "for"),
        _ => true,
    });
    let (mut targets, mut unlinked, mut notes) = (None, None, HashMap::new());
    let mut pairs = Vec::new();
    for mark in marks {
        let is_link = |node| page.tag(node) == Tag::A;
        let yields_to_link = page.tag(mark) == Tag::Sup
            && (page.descendants(mark).take(REACH).any(is_link)
                || page.ancestors(mark).take(2).any(is_link));
        if !page.shows_text(mark) || yields_to_link {
            continue;
        }
        let beside = sidenote(page, mark);
        let Some(label) = label_of(page, mark).or(beside.map(|_| String::new())) else { continue };
        let reference = with_wrappers(page, mark);
        if before(page, reference).is_none()
            && !page.parent(reference).is_some_and(|one| page.tag(one) == Tag::Sup)
        {
            continue;
        }
        let targets = targets.get_or_insert_with(|| targets_by_name(page));
        let name = fragment(page, mark).or(page.attribute(mark, "for"));
        let is_abroad = page.attribute(mark, "href").is_some_and(|href| !href.starts_with('#'));
        let is_raised = [mark]
            .into_iter()
            .chain(page.ancestors(mark).take(2))
            .chain(openers(page, mark))
            .any(|node| page.tag(node) == Tag::Sup);
        let note = match name.and_then(|name| targets.get(name)).copied() {
            Some(target) if target <= mark => None,
            Some(target) => {
                let is_named = is_called_note(page, target) || is_called_note(page, mark);
                let is_bracketed = short_text(page, mark).is_some_and(|text| text.starts_with('['));
                let may_be_note = is_named || (!is_abroad && (is_raised || is_bracketed));
                let read = || {
                    let note = note_at(page, target)?;
                    let is_note = is_named
                        || page.tag(note) == Tag::Li
                        || (is_raised && starts_with_label(page, note, &label));
                    is_note.then_some(note)
                };
                if may_be_note { *notes.entry(target).or_insert_with(read) } else { None }
            }
            None if is_raised
                && !is_abroad
                && (name.is_some() || !follows_base(page, reference)) =>
            {
                let unlinked = unlinked.get_or_insert_with(|| notes_by_label(page));
                let later = unlinked.get_mut(&label);
                later.and_then(|all| std::iter::from_fn(|| all.pop()).find(|note| *note > mark))
            }
            None => None,
        };
        let toggle =
            beside.and_then(|_| page.later_siblings(mark).find(|one| page.tag(*one) == Tag::Input));
        toggle.into_iter().for_each(|toggle| page.remove(toggle));
        if let (Some(_), Some(copy)) = (note, beside) {
            page.remove(copy);
        }
        if let Some(note) = note.or(beside).filter(|note| page.shows_text(*note)) {
            pairs.push(Pair { reference, label, note });
        }
    }
    pairs
}

fn targets_by_name(page: &Page) -> HashMap<String, NodeId> {
    let named = [("name", page.find(Tag::A)), ("id", page.find_with("id"))];
    let all = named.iter().flat_map(|(name, nodes)| nodes.iter().map(move |node| (*name, *node)));
    all.filter(|(_, node)| page.tag(*node) != Tag::Input)
        .filter_map(|(name, node)| Some((page.attribute(node, name)?.into(), node)))
        .collect()
}

/// Returns the outermost inline wrapper that holds only the mark, or else the mark itself.
fn with_wrappers(page: &Page, mark: NodeId) -> NodeId {
    let label = label_of(page, mark);
    let is_wrapper = |node: &NodeId| {
        matches!(page.tag(*node), Tag::Sup | Tag::Span | Tag::Small)
            && label.is_some()
            && label_of(page, *node) == label
            && !page.descendants(*node).any(|inner| page.tag(inner) == Tag::Img)
    };
    page.ancestors(mark).take(3).take_while(is_wrapper).last().unwrap_or(mark)
}

/// Finds a sidenote, which follows a `label` and a checkbox that toggle it on a narrow screen.
fn sidenote(page: &Page, mark: NodeId) -> Option<NodeId> {
    let later = page.later_siblings(mark).take(REACH).take_while(|_| page.tag(mark) == Tag::Label);
    let mut later = later.filter(|node| !page.is_filler(*node));
    later.next().filter(|node| page.tag(*node) == Tag::Input)?;
    later.next().filter(|note| {
        page.shows(*note) && page.classes(*note).any(|class| class.ends_with("note"))
    })
}

/// Whether a raised number is more likely a power, as after `10`, `x` or `km`.
fn follows_base(page: &Page, reference: NodeId) -> bool {
    let Some(previous) = before(page, reference) else { return false };
    let inner = short_text(page, previous);
    let text = page.text(previous).or(inner.as_deref()).unwrap_or("");
    let word: Vec<_> = text.chars().rev().take_while(|c| c.is_alphanumeric()).take(3).collect();
    word.first().is_some_and(|last| last.is_numeric() || (word.len() < 3 && *last < '\u{400}'))
}

fn starts_with_label(page: &Page, note: NodeId, label: &str) -> bool {
    openers(page, note).any(|node| match page.text(node) {
        Some(text) => super::without_label(text, label).is_some(),
        None => label_of(page, node).is_some_and(|own| own == label),
    })
}

/// The block, or the line of a block, that starts at the target of a link.
fn note_at(page: &mut Page, target: NodeId) -> Option<NodeId> {
    let is_block = |node| page.tag(node).is(flags::PARTS_WORDS);
    let mut block = target;
    if !is_block(target) {
        let inline = page.ancestors(target).take(4).take_while(|node| !is_block(*node));
        let mut top = target;
        for parent in inline {
            top = before(page, top).is_none().then_some(parent)?;
        }
        block = page.parent(top).filter(|block| is_block(*block) && page.shows_text(*block))?;
        let previous = before(page, top);
        if previous.is_some_and(|node| page.tag(node) != Tag::Br) {
            return None;
        }
        let ends_note = |node: &NodeId| {
            page.tag(*node) == Tag::Br
                && after(page, *node).is_some_and(|next| label_of(page, next).is_some())
        };
        let line: Vec<_> = page.later_siblings(top).take_while(|node| !ends_note(node)).collect();
        if previous.is_some() || page.next(*line.last().unwrap_or(&top)).is_some() {
            let wrapper = page.make(Tag::Span);
            page.insert_before(top, wrapper);
            [top].into_iter().chain(line).for_each(|node| page.append(wrapper, node));
            return Some(wrapper);
        }
    }
    let parent = page.parent(block).filter(|_| block > page.top())?;
    let opens_with_heading = openers(page, block).any(|node| page.tag(node).is(flags::HEADING));
    match page.tag(block) {
        _ if opens_with_heading => None,
        Tag::Dt => after(page, block).filter(|note| page.tag(*note) == Tag::Dd),
        Tag::P if page.tag(parent) == Tag::Li && before(page, block).is_none() => Some(parent),
        Tag::Li | Tag::P | Tag::Div | Tag::Aside | Tag::Dd => Some(block),
        _ => None,
    }
}

/// Maps each label to the notes that have it, last first, for references that have no link.
fn notes_by_label(page: &Page) -> HashMap<String, Vec<NodeId>> {
    let mut notes = HashMap::<_, Vec<_>>::new();
    for list in page.find(Tag::Ol) {
        let is_apart = |node| page.tag(node) == Tag::Aside || is_called_note(page, node);
        if is_apart(list)
            || page.parent(list).is_some_and(is_apart)
            || before(page, list).is_some_and(|title| is_title_of_notes(page, title))
        {
            for (number, item) in numbered_items(page, list) {
                notes.entry(number.to_string()).or_default().push(item);
            }
        }
    }
    let mut parent_of_notes = None;
    for paragraph in page.find(Tag::P) {
        let starts_notes = |node| page.tag(node) == Tag::Hr || is_title_of_notes(page, node);
        if before(page, paragraph).is_some_and(starts_notes) {
            parent_of_notes = page.parent(paragraph);
        }
        if let Some((mark, label)) = opening_mark(page, paragraph)
            && (page.tag(mark) == Tag::Sup || page.parent(paragraph) == parent_of_notes)
        {
            notes.entry(label).or_default().push(paragraph);
        }
    }
    notes.values_mut().for_each(|all| sort::by(all, |a, b| b.cmp(a)));
    notes
}

pub(super) fn opening_mark(page: &Page, block: NodeId) -> Option<(NodeId, String)> {
    openers(page, block).find_map(|node| Some((node, label_of(page, node)?)))
}

pub(super) fn numbered_items(page: &Page, list: NodeId) -> Vec<(i64, NodeId)> {
    let mut next = integer(page.attribute(list, "start")).map_or(1, i64::from);
    let items = page.children(list).filter(|item| page.tag(*item) == Tag::Li && page.shows(*item));
    let numbered = items.map(|item| {
        let number = integer(page.attribute(item, "value")).map_or(next, i64::from);
        next = number.saturating_add(1);
        (number, item)
    });
    numbered.collect()
}
