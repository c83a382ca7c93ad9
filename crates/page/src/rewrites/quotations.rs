//! Writes the quotation marks that a browser draws around a `q`.
//!
//! ```html
//! She said <q>pour it</q> twice.
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;

/// The marks of a quotation, and those of one inside it.
type Marks = [[&'static str; 2]; 2];

const ENGLISH: Marks = [["“", "”"], ["‘", "’"]];

const BY_LANGUAGE: [(&str, Marks); 7] = [
    ("de cs sk sl", [["„", "“"], ["‚", "‘"]]),
    ("fr", [["«", "»"], ["«", "»"]]),
    ("it el ca", [["«", "»"], ["“", "”"]]),
    ("ru uk", [["«", "»"], ["„", "“"]]),
    ("pl", [["„", "”"], ["«", "»"]]),
    ("sv fi", [["”", "”"], ["’", "’"]]),
    ("ja", [["「", "」"], ["『", "』"]]),
];

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have(Tag::Q) {
        return;
    }
    // Each open element, with the marks of its language and the number of quotations around its content.
    let (mut open, mut found) = (vec![(NodeId::DOCUMENT, ENGLISH, 0)], Vec::new());
    for node in page.shown_in(NodeId::DOCUMENT).filter(|node| page.is_element(*node)) {
        while open.pop_if(|(open, ..)| Some(*open) != page.parent(node)).is_some() {}
        let (_, outer, depth) = open.last().copied().unwrap_or((node, ENGLISH, 0));
        let is_quotation = page.tag(node) == Tag::Q && node > page.top();
        if is_quotation && needs_marks(page, node) {
            found.push((node, outer[depth % 2]));
        }
        let marks = page.attribute(node, "lang").map_or(outer, marks_of);
        open.push((node, marks, depth + usize::from(is_quotation)));
    }
    for (quotation, [opening, closing]) in found {
        let (opening, closing) = (page.make_text(opening), page.make_text(closing));
        page.prepend(quotation, opening);
        page.append(quotation, closing);
    }
}

fn marks_of(language: &str) -> Marks {
    let code = language.split('-').next().unwrap_or(language);
    let has_it = |codes: &str| codes.split(' ').any(|one| one.eq_ignore_ascii_case(code));
    BY_LANGUAGE.iter().find(|(codes, _)| has_it(codes)).map_or(ENGLISH, |(_, marks)| *marks)
}

/// Whether a `q` needs marks. It does not if it is empty, or if its author typed the marks.
fn needs_marks(page: &Page, quotation: NodeId) -> bool {
    const MOST_NODES: usize = 16;
    const OPENING: [char; 6] = ['"', '“', '„', '«', '「', '『'];
    let start = || page.descendants(quotation).take(MOST_NODES);
    let first = start().find(|node| page.is_words(*node)).and_then(|node| page.text(node));
    let before = page.previous(quotation).and_then(|node| page.text(node));
    first.is_some_and(|text| !text.trim_start().starts_with(OPENING))
        && !before.is_some_and(|text| text.ends_with(OPENING))
}
