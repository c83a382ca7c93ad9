//! Reads the marks of footnotes and their surroundings, each in a bounded number of steps.

use ferrule_markup::names::{Tag, flags, has_word};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::scan::find_in_short;

use crate::letters::is_blank;
use crate::page::Page;

/// How many nodes a mark may hold, or lie from its neighbour.
pub(super) const REACH: usize = 16;

const TITLES: &str = "footnotes footnote notes note endnotes sidenotes references fußnoten anmerkungen notas 脚注 注释";

/// Returns an element's shown text, or `None` if it has many nodes or a long text.
pub(super) fn short_text(page: &Page, node: NodeId) -> Option<String> {
    let mut text = String::new();
    for (count, inner) in page.descendants(node).enumerate() {
        let part = page.text(inner).filter(|_| page.shows(inner)).unwrap_or("");
        if count == REACH || text.len() + part.len() > 80 {
            return None;
        }
        text.push_str(part);
    }
    Some(text.trim().into())
}

/// The `1` of `[1]`, or another mark such as `a`, `iv`, `†` or `note 2`.
pub(super) fn label_of(page: &Page, node: NodeId) -> Option<String> {
    let text = short_text(page, node)?;
    let label = text.trim_start_matches(['[', '(']).trim_end_matches([']', ')', '.', ':']).trim();
    let is_all =
        |most, test: fn(char) -> bool| label.chars().count() <= most && label.chars().all(test);
    let is_label = is_all(4, |c| c.is_numeric() || "*†‡§¶".contains(c))
        || is_all(1, |c| c.is_ascii_alphabetic())
        || is_all(5, |c| "ivx".contains(c))
        || (text.starts_with('[')
            && label.len() <= 12
            && label.ends_with(|c: char| c.is_ascii_digit()));
    (is_label && !label.is_empty()).then(|| label.into())
}

/// Whether the element's id, class or a similar attribute has a word such as `footnote`.
pub(super) fn is_called_note(page: &Page, node: NodeId) -> bool {
    let names = ["id", "name", "class", "role", "rel", "epub:type"];
    page.has_attribute(node, "data-footnote-ref")
        || names.into_iter().filter_map(|name| page.attribute(node, name)).any(|value| {
            let mut words = value.split(|c: char| !c.is_ascii_alphabetic());
            value.len() <= 256
                && words.any(|word| {
                    ["fn", "fnref", "ftn", "ftnt", "edn"].contains(&word)
                        || ["footnote", "endnote", "sidenote", "noteref"]
                            .iter()
                            .any(|name| word.to_ascii_lowercase().contains(name))
                })
        })
}

pub(super) fn is_title_of_notes(page: &Page, node: NodeId) -> bool {
    let is_title = |text: String| {
        let text = text.trim_end_matches(':').to_lowercase();
        has_word(TITLES, &text)
    };
    (page.tag(node).is(flags::HEADING) || page.tag(node) == Tag::P)
        && short_text(page, node).is_some_and(is_title)
}

/// The first of some siblings that a reader sees. Past [`REACH`], any node counts as seen.
fn first_seen(page: &Page, nodes: impl Iterator<Item = NodeId>) -> Option<NodeId> {
    let is_seen = |node| match page.text(node) {
        Some(text) => !is_blank(text),
        None if matches!(page.tag(node), Tag::A | Tag::Span) => page.first_child(node).is_some(),
        None => page.is_element(node),
    };
    let mut nodes = nodes.enumerate();
    nodes
        .find(|&(count, node)| count == REACH || (page.shows(node) && is_seen(node)))
        .map(|found| found.1)
}

pub(super) fn before(page: &Page, node: NodeId) -> Option<NodeId> {
    first_seen(page, page.earlier_siblings(node))
}

pub(super) fn after(page: &Page, node: NodeId) -> Option<NodeId> {
    first_seen(page, page.later_siblings(node))
}

/// The first thing that a reader sees in an element, then the first thing in that, and so on.
pub(super) fn openers<'p>(page: &'p Page, node: NodeId) -> impl Iterator<Item = NodeId> + 'p {
    let first = |node: &NodeId| first_seen(page, page.children(*node));
    std::iter::successors(first(&node), first).take(REACH)
}

/// Returns the part of a link's `href` after the `#`.
pub(super) fn fragment<'p>(page: &'p Page, link: NodeId) -> Option<&'p str> {
    let href = page.attribute(link, "href")?;
    href.get(find_in_short::<false, 1>(href.as_bytes(), 0, *b"#") + 1..)
}
