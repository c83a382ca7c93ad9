//! Adds a space between two labels that only a linked style sheet keeps apart, and removes a label
//! that repeats its neighbour.
//!
//! ```html
//! <span class="day">May 4, 2024</span><span class="hour">6:01 PM</span>
//! <span class="spoken">Posted on May 4</span><span aria-hidden="true">May 4</span>
//! ```

use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::NodeId;

use crate::letters::adjoins_latin;
use crate::page::Page;

/// An element with more nodes or text than this is not a label.
const MOST_NODES: usize = 12;
const MOST_BYTES: usize = 200;

pub(super) fn rewrite(page: &mut Page) {
    let has_sheet = page.may_have(Tag::Link) && page.live_nodes().any(|node| is_sheet(page, node));
    if !has_sheet && !page.may_have_attribute("aria-hidden") {
        return;
    }
    for (first, second) in neighbours(page) {
        if !page.shows(first) {
            continue;
        }
        let [before, after] = [first, second].map(|node| is_unspoken(page, node));
        if before != after {
            let (copy, spoken) = if before { (first, second) } else { (second, first) };
            if repeats(page, copy, spoken) {
                page.remove(copy);
                continue;
            }
        }
        if has_sheet && page.next(first) == Some(second) && stand_apart(page, first, second) {
            let space = page.make_text(" ");
            page.insert_before(second, space);
        }
    }
}

fn is_sheet(page: &Page, node: NodeId) -> bool {
    page.tag(node) == Tag::Link
        && page.attribute(node, "rel").is_some_and(|rel| lower_case(rel).contains("stylesheet"))
}

fn is_unspoken(page: &Page, node: NodeId) -> bool {
    page.attribute_is(node, "aria-hidden", "true")
}

/// Returns the pairs of inline elements with only white space between them, except in code.
fn neighbours(page: &Page) -> Vec<(NodeId, NodeId)> {
    const LABELS: [Tag; 5] = [Tag::Span, Tag::A, Tag::Time, Tag::Label, Tag::Small];
    let mut in_code = vec![false; page.count()];
    for code in page.find_any([Tag::Pre, Tag::Code, Tag::Kbd, Tag::Samp]) {
        if !in_code[code.index()] {
            page.descendants(code).for_each(|inner| in_code[inner.index()] = true);
        }
    }
    let may_be_label = |node: &NodeId| {
        LABELS.contains(&page.tag(*node)) && page.shows_text(*node) && !in_code[node.index()]
    };
    let pair_of = |first: NodeId| {
        let second = page.later_siblings(first).find(|other| !page.is_filler(*other));
        Some((first, second.filter(may_be_label)?))
    };
    page.find_any(LABELS).into_iter().filter(may_be_label).filter_map(pair_of).collect()
}

fn text_of(page: &Page, label: NodeId) -> Option<String> {
    let is_short = page.descendants(label).nth(MOST_NODES).is_none()
        && page.shown_in(label).filter_map(|node| page.text(node)).map(str::len).sum::<usize>()
            <= MOST_BYTES;
    is_short.then(|| page.text_in(label))
}

/// Whether the text of `spoken` contains the text of `copy` as whole words.
fn repeats(page: &Page, copy: NodeId, spoken: NodeId) -> bool {
    let Some((part, whole)) = text_of(page, copy).zip(text_of(page, spoken)) else { return false };
    let part = part.trim_matches(|c: char| c.is_whitespace() || c == '(' || c == ')');
    let is_whole_words = |(at, _): (usize, &str)| {
        !whole[..at].ends_with(char::is_alphanumeric)
            && !whole[at + part.len()..].starts_with(char::is_alphanumeric)
    };
    let mut inside = [copy].into_iter().chain(page.shown_in(copy));
    part.contains(char::is_alphanumeric)
        && whole.match_indices(part).any(is_whole_words)
        && !inside.any(|node| matches!(page.tag(node), Tag::A | Tag::Img))
}

/// Whether the two elements look like separate phrases. Different classes are not enough, because a
/// first letter or half of a name can have its own class too.
fn stand_apart(page: &Page, first: NodeId, second: NodeId) -> bool {
    let differ = |name| {
        page.attribute(first, name).zip(page.attribute(second, name)).is_some_and(|(a, b)| a != b)
    };
    let are_links = differ("href");
    if !are_links && !differ("class") {
        return false;
    }
    let Some((before, after)) = text_of(page, first).zip(text_of(page, second)) else {
        return false;
    };
    let Some((last, next)) = before.chars().next_back().zip(after.chars().next()) else {
        return false;
    };
    if are_links {
        return [last, next].into_iter().all(|c| c.is_alphanumeric() && !adjoins_latin(c));
    }
    let last_word = before.rsplit(char::is_whitespace).next().unwrap_or("");
    (last.is_lowercase() || last.is_ascii_digit() || last == ')')
        && (next.is_uppercase() || next.is_ascii_digit())
        && last_word.chars().nth(1).is_some()
        && [&before, &after].iter().any(|text| text.trim().contains(' '))
}
