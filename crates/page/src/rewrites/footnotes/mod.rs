//! Gathers footnotes at the end of the page, in GitHub's form and without their links back.
//!
//! ```html
//! Tea<a href="#_ftn1">[1]</a> … <p><a name="_ftn1" href="#_ftnref1">[1]</a> Old.</p>
//! Tea<sup>1</sup> … <hr><p><sup>1</sup> Old.</p>
//!
//! Tea<sup><a href="#fn-1" data-footnote-ref>1</a></sup> … <ol><li id="fn-1">Old.</li></ol>
//! ```

mod labels;
mod pairs;

use std::collections::{BTreeMap, HashSet};

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;
use crate::plan::Outlook;
use labels::*;
use pairs::{Pair, numbered_items, opening_mark};

struct Note {
    /// The note's label as the page has it.
    label: String,
    /// The note's label in the output, which is unique.
    name: String,
    item: NodeId,
}

/// Gathers the notes. If `has_notes` is `false`, plain text such as `[1]` marks both the reference
/// and its note.
pub(super) fn rewrite(page: &mut Page, has_notes: bool, outlook: &dyn Outlook) {
    let pairs = pairs::find(page);
    if pairs.is_empty() {
        return;
    }
    let has_notes =
        has_notes && [Tag::A, Tag::Sup, Tag::Ol, Tag::Li].into_iter().all(|tag| outlook.keeps(tag));
    let list = page.make(if has_notes { Tag::Ol } else { Tag::Div });
    let (mut notes, mut names, mut anchors) = (BTreeMap::new(), HashSet::new(), HashSet::new());
    let mut spare_names = (1usize..).map(|number| number.to_string());
    for Pair { reference, label, note } in pairs {
        let Note { name, item, .. } = notes.entry(note).or_insert_with(|| {
            let is_plain = !label.is_empty()
                && label.bytes().all(|b| b.is_ascii_digit() || b.is_ascii_lowercase());
            let mut choices = is_plain.then(|| label.clone()).into_iter().chain(&mut spare_names);
            let name = choices.find(|name| names.insert(name.clone())).unwrap_or_default();
            let item = make_item(page, &name, has_notes);
            page.append(list, item);
            Note { label, name, item }
        });
        let parts = [reference].into_iter().chain(page.descendants(reference).take(REACH));
        let ids = parts.flat_map(|node| [page.attribute(node, "id"), page.attribute(node, "name")]);
        anchors.extend(ids.flatten().map(String::from));
        let made = make_reference(page, name, has_notes);
        page.insert_before(reference, made);
        cite(page, made, *item);
        page.remove(reference);
    }
    keep_numbers(page, notes.keys().copied());
    gather_continuations(page, &notes);
    // Later notes go first, so a nested note has left its parent before the parent is searched.
    for (&node, Note { label, name, item }) in notes.iter().rev() {
        let is_label =
            |term: &NodeId| page.tag(*term) == Tag::Dt && label_of(page, *term).is_some();
        before(page, node).filter(is_label).into_iter().for_each(|term| page.remove(term));
        remove_marks(page, node, label, &anchors);
        page.move_children(node, *item);
        if !has_notes {
            let first =
                openers(page, *item).take_while(|one| page.tag(*one).is(flags::BLOCK)).last();
            let text = page.make_text(&format!("[{name}] "));
            page.prepend(first.unwrap_or(*item), text);
        }
    }
    notes.into_keys().for_each(|node| remove_with_frame(page, node));
    let body = page.find(Tag::Body).first().copied();
    let end = body.unwrap_or(page.top());
    page.append(end, list);
}

/// Records which note each reference cites, without moving the notes.
pub(super) fn leave_in_place(page: &mut Page) {
    for Pair { reference, note, .. } in pairs::find(page) {
        cite(page, reference, note);
    }
}

fn cite(page: &mut Page, reference: NodeId, note: NodeId) {
    let mut parts = [reference].into_iter().chain(page.descendants(reference).take(REACH));
    let text = parts.find(|node| page.is_words(*node));
    drop(parts);
    page.citations.extend(text.map(|text| (text, note)));
}

fn make_item(page: &mut Page, name: &str, has_notes: bool) -> NodeId {
    let item = page.make(if has_notes { Tag::Li } else { Tag::Section });
    page.set_attribute(item, "id", &format!("fn-{name}"));
    item
}

fn make_reference(page: &mut Page, name: &str, has_notes: bool) -> NodeId {
    if !has_notes {
        return page.make_text(&format!("[{name}]"));
    }
    let (raised, link, text) = (page.make(Tag::Sup), page.make(Tag::A), page.make_text(name));
    page.set_attribute(link, "href", &format!("#fn-{name}"));
    page.set_attribute(link, "data-footnote-ref", "");
    page.append(link, text);
    page.append(raised, link);
    raised
}

/// Pins the numbers of the items in each list of notes, as the uncited ones stay behind.
fn keep_numbers(page: &mut Page, notes: impl Iterator<Item = NodeId>) {
    let lists =
        notes.filter_map(|note| page.parent(note)).filter(|list| page.tag(*list) == Tag::Ol);
    for list in lists.collect::<HashSet<_>>() {
        for (number, item) in numbered_items(page, list) {
            page.set_attribute(item, "value", &number.to_string());
        }
    }
}

/// Extends each note that is a paragraph up to the next note. The last note has no such bound, so
/// it is extended only if an earlier one was.
fn gather_continuations(page: &mut Page, notes: &BTreeMap<NodeId, Note>) {
    let mut has_long_notes = false;
    for &note in notes.keys() {
        if page.tag(note) != Tag::P {
            continue;
        }
        let goes_on = |node: &NodeId| {
            use Tag::*;
            page.is_filler(*node)
                || (matches!(page.tag(*node), P | Ul | Ol | Pre | Blockquote)
                    && !notes.contains_key(node)
                    && opening_mark(page, *node).is_none())
        };
        let rest: Vec<_> = page.later_siblings(note).take(REACH).take_while(goes_on).collect();
        let next = page.next(*rest.last().unwrap_or(&note));
        let is_bounded = next.is_some_and(|next| notes.contains_key(&next));
        // Notes may be spread through the text, and the text between them must not be taken.
        let is_among_notes = has_long_notes
            || before(page, note).is_none_or(|one| {
                page.tag(one) == Tag::Hr || is_title_of_notes(page, one) || notes.contains_key(&one)
            });
        if is_among_notes
            && (is_bounded || has_long_notes)
            && rest.iter().any(|one| page.is_element(*one))
        {
            has_long_notes = is_bounded;
            let first = page.make(Tag::P);
            page.move_children(note, first);
            page.retag(note, Tag::Div);
            [first].into_iter().chain(rest).for_each(|node| page.append(note, node));
        }
    }
}

/// The text after a label such as `1.` or `[1]` that starts it.
fn without_label<'t>(text: &'t str, label: &str) -> Option<&'t str> {
    let rest = text.trim_start().trim_start_matches(['[', '(']).strip_prefix(label)?;
    rest.strip_prefix([']', ')', '.', ':'])
        .filter(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace))
}

/// Removes a note's own label, and its links back to the `anchors` of the references.
fn remove_marks(page: &mut Page, note: NodeId, label: &str, anchors: &HashSet<String>) {
    let is_label = |node: &NodeId| label_of(page, *node).is_some_and(|own| own == label);
    let own = openers(page, note).find(is_label);
    let leads_back = |node: &NodeId| {
        let mut names = page.classes(*node).chain(page.attribute(*node, "role"));
        let is_arrow = |text: String| !text.contains(char::is_alphanumeric);
        let is_local = page.attribute(*node, "href").is_some_and(|href| href.starts_with('#'));
        names.any(|name| name.contains("backlink") || name.contains("backref"))
            || fragment(page, *node).is_some_and(|name| anchors.contains(name))
            || (is_local && short_text(page, *node).is_some_and(is_arrow))
    };
    let marks: Vec<_> = page.shown_in(note).filter(leads_back).chain(own).collect();
    marks.into_iter().for_each(|mark| page.remove(mark));
    let is_text = |node: &NodeId| page.text(*node).is_some();
    let first = openers(page, note).find(is_text);
    let last = page.shown_in(note).filter(|node| page.is_words(*node)).last();
    if let Some(node) = first {
        let text = page.text(node).unwrap_or("");
        let rest = match own {
            Some(_) => text.strip_prefix(". ").or(text.strip_prefix(": ")),
            None => without_label(text, label),
        };
        let rest = rest.unwrap_or(text).trim_start().to_owned();
        page.set_text(node, &rest);
    }
    // A trailing no-break space only tied the removed back link to the last word.
    if let Some((node, text)) =
        last.and_then(|node| Some((node, page.text(node)?.strip_suffix('\u{a0}')?)))
    {
        let text = format!("{text} ");
        page.set_text(node, &text);
    }
}

/// Removes an emptied note. After the last note, the rule, title and wrappers of the notes go too.
fn remove_with_frame(page: &mut Page, mut node: NodeId) {
    for _ in 0..4 {
        let next = after(page, node);
        let is_last = next.is_none_or(|next| page.tag(next).is(flags::HEADING));
        while let Some(previous) = page.previous(node).filter(|_| page.tag(node).is(flags::BLOCK)) {
            if !page.is_filler(previous) || page.text(previous).is_none() {
                break;
            }
            page.remove(previous);
        }
        while let Some(frame) = before(page, node).filter(|one| {
            is_last
                && (matches!(page.tag(*one), Tag::Hr | Tag::Br) || is_title_of_notes(page, *one))
        }) {
            page.remove(frame);
        }
        let parent = page.parent(node).filter(|_| next.is_none() && before(page, node).is_none());
        page.remove(node);
        use Tag::*;
        match parent.filter(|one| {
            matches!(page.tag(*one), Ol | Ul | Dl | P | Div | Section | Aside | Footer)
        }) {
            Some(parent) if parent > page.top() => node = parent,
            _ => return,
        }
    }
}
