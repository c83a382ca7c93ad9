//! Tells line numbers, buttons and tooltips apart from the code that they come with.
//!
//! ```html
//! <pre><button>Copy</button><span style="user-select: none">1</span>go()</pre>
//! ```

use std::collections::HashMap;

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::{has_class, mentions, outermost_in};
use crate::appearance::Layout;
use crate::letters::is_blank_char;
use crate::numerals::integer;
use crate::page::Page;

const GUTTER_PIECES: &[&str] = &[
    "gutter",
    "lineno",
    "line-no",
    "linenum",
    "line-num",
    "line_num",
    "blob-num",
    "-nums",
    "-ln-n",
    "select-none",
    "unselectable",
];
const GUTTER_CLASSES: &[&str] = &["ln", "lnt", "lnr", "lnum", "line-index"];

/// What generators put beside code and hide with a style sheet of their own.
const HIDDEN_CLASSES: &[&str] = &[
    "CodeMirror-measure",
    "cm-announced",
    "crayon-toolbar",
    "crayon-info",
    "enlighter-raw",
    "enlighter-toolbar",
    "twoslash-popup-container",
    "ace_print-margin-layer",
];

const ACTIONS: &[&str] = &[
    "copy", "copied", "run", "edit", "play", "expand", "collapse", "wrap", "download", "toggle",
    "raw",
];

/// A control's label has no more letters than this.
const MOST_IN_LABEL: usize = 40;

/// How much text an element holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Weight {
    /// Characters that are neither blank nor a part of a line number.
    pub letters: usize,
    pub digits: usize,
    nodes: usize,
}

/// The weights of all elements inside one root. One pass finds them all, which keeps time linear.
#[derive(Default)]
pub(super) struct Weights(HashMap<NodeId, Weight>);

impl Weights {
    pub fn measure(&mut self, page: &Page, root: NodeId) {
        self.0 = HashMap::default();
        for node in page.shown_in(root).collect::<Vec<_>>().into_iter().rev() {
            let own = page.text(node).map_or_else(|| self.of(node), weigh);
            let sum = self.0.entry(page.parent(node).unwrap_or(root)).or_default();
            sum.letters += own.letters;
            sum.digits += own.digits;
            sum.nodes += own.nodes + 1 + page.text(node).map_or(0, |text| text.len() / 64);
        }
    }

    pub fn of(&self, node: NodeId) -> Weight {
        self.0.get(&node).copied().unwrap_or_default()
    }
}

fn weigh(text: &str) -> Weight {
    let is_letter = |c: &char| !c.is_ascii_digit() && !is_blank_char(*c) && !".:|│".contains(*c);
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    Weight { letters: text.chars().filter(is_letter).count(), digits, nodes: 0 }
}

/// Whether an element holds nothing but numbers.
pub(super) fn is_numbering(page: &Page, root: NodeId) -> bool {
    page.shown_in(root).all(|node| {
        page.tag(node) != Tag::Img && page.text(node).is_none_or(|text| weigh(text).letters == 0)
    })
}

/// Whether an element's attributes say that numbers in it are not code.
pub(super) fn says_gutter(page: &Page, node: NodeId) -> bool {
    let is_unselectable = || {
        mentions(page, node, "style", &["user-select:none", "user-select: none"])
            || page.attribute_is(node, "aria-hidden", "true")
    };
    // `data-line-number` marks a gutter only on a cell. Elsewhere it marks the line of code itself.
    let is_numbered_cell =
        page.tag(node) == Tag::Td && page.has_attribute(node, "data-line-number");
    let is_named =
        mentions(page, node, "class", GUTTER_PIECES) || has_class(page, node, GUTTER_CLASSES);
    is_numbered_cell || is_unselectable() || (is_named && !has_class(page, node, &["token"]))
}

/// Whether a whole `pre` is the line numbers of the block after it.
pub(super) fn is_gutter(page: &Page, pre: NodeId) -> bool {
    let mut later = page.later_siblings(pre).filter(|node| !page.is_filler(*node));
    let Some(code) = later.next().filter(|node| page.tag(*node) == Tag::Pre) else { return false };
    let is_pair = page.parent(pre) != Some(page.top())
        && later.next().is_none()
        && page.earlier_siblings(pre).all(|node| page.is_filler(node));
    // A numbered code block may have a gutter's class too, so its neighbour must lack that class.
    (says_gutter(page, pre) && !says_gutter(page, code) && is_numbering(page, pre))
        || (is_pair && counts_to(page, pre, lines_in(page, code)))
}

/// Whether an element in or beside code is a control, or is never seen.
pub(super) fn is_control(page: &Page, node: NodeId, weights: &Weights) -> bool {
    if has_class(page, node, HIDDEN_CLASSES) {
        return true;
    }
    let weight = weights.of(node);
    if weight.letters == 0 || weight.letters > MOST_IN_LABEL || weight.nodes > 32 {
        return false;
    }
    let is_button = page.tag(node) == Tag::Button
        || page.attribute_is(node, "role", "button")
        || page.is_named(node, "clipboard-copy");
    let says_copy = ["class", "aria-label", "title"]
        .iter()
        .any(|name| mentions(page, node, name, &["copy", "clipboard"]));
    let is_action = || {
        let text = page.text_in(node).to_lowercase();
        let mut words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        words.next().is_some_and(|word| ACTIONS.contains(&word))
            && words.all(|word| {
                ACTIONS.contains(&word) || ["code", "to", "clipboard", "lines"].contains(&word)
            })
    };
    let may_be_one = is_button
        || says_copy
        || page.attribute_is(node, "aria-hidden", "true")
        || mentions(page, node, "class", &["btn", "button", "toolbar"]);
    (is_button && says_copy) || (may_be_one && is_action())
}

/// Takes the controls and the line numbers out of a `pre`.
pub(super) fn clear(page: &mut Page, pre: NodeId, weights: &mut Weights) {
    if page.children(pre).all(|child| !page.is_element(child)) {
        return;
    }
    weights.measure(page, pre);
    let is_number = |node| weights.of(node).letters == 0 && weights.of(node).digits > 0;
    let holds_all =
        |node| weights.of(pre).letters == 0 && weights.of(node).digits == weights.of(pre).digits;
    // A class such as `line-numbers` is also put on wrappers of the code, which must stay.
    let is_around_code = |node| {
        matches!(page.tag(node), Tag::Ol | Tag::Li | Tag::Table)
            || (page.tag(node) == Tag::Code && weights.of(pre).letters == 0)
            || holds_all(node)
    };
    // If a `code` element holds the code, a button beside it is a control, whatever its label says.
    let has_code =
        outermost_in(page, pre, |node| matches!(page.tag(node), Tag::Code | Tag::Button))
            .into_iter()
            .any(|node| page.tag(node) == Tag::Code && weights.of(node).letters > 0);
    let mut unwanted = outermost_in(page, pre, |node| {
        (has_code && page.tag(node) == Tag::Button && weights.of(node).letters <= MOST_IN_LABEL)
            || (is_number(node) && says_gutter(page, node) && !is_around_code(node))
            || is_control(page, node, weights)
    });
    if !unwanted.iter().any(|node| is_number(*node)) {
        let boxed = bare_numbers(page, pre, is_number);
        unwanted.extend(if boxed.is_empty() {
            leading_numbers(page, pre, is_number)
        } else {
            boxed
        });
    }
    for node in unwanted {
        if page.shows(node) {
            page.drop_element(node);
        }
    }
}

/// Finds line numbers that no attribute marks. They must count upwards, and each must be a separate
/// box before its line, or a link to that line.
fn bare_numbers(page: &Page, pre: NodeId, is_number: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
    let is_box = |node| page.tag(node).is(flags::BLOCK) || page.tag(node) == Tag::Td;
    let numbers = outermost_in(page, pre, |node| {
        let Some(line) = page.parent(node).filter(|_| is_number(node)) else { return false };
        if page.tag(node) == Tag::A {
            return page.attribute(node, "href").is_some_and(|href| href.starts_with('#'));
        }
        let is_first = || page.earlier_siblings(node).all(|other| page.is_filler(other));
        let mut rest = page.later_siblings(node).filter(|other| !page.is_filler(*other));
        line != pre
            && page.tag(line) != Tag::Code
            && is_first()
            && rest.next().is_some_and(|code| {
                (is_box(code) && !matches!(page.tag(node), Tag::Div | Tag::P | Tag::Li))
                    || (is_box(code) && !is_number(code))
                    || page.appearance(line).children == Layout::Apart
                    || page.appearance(node).layout == Layout::Apart
            })
            && rest.next().is_none()
    });
    if count_up(page, &numbers) { numbers } else { Vec::new() }
}

fn count_up(page: &Page, numbers: &[NodeId]) -> bool {
    let values: Vec<_> = numbers.iter().map(|node| integer(Some(&page.text_in(*node)))).collect();
    values.len() > 1
        && values.windows(2).all(|pair| pair[0].is_some_and(|n| pair[1] == Some(n + 1)))
}

/// Finds line numbers that start every line and count upwards. To differ from numbers in code, they
/// must include their own padding, or run into words that vary and so are not a unit.
fn leading_numbers(page: &Page, pre: NodeId, is_number: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
    let (mut numbers, mut starts, mut is_at_start) = (Vec::new(), Vec::new(), true);
    let is_piece = |node| {
        page.tag(node) == Tag::Br
            || (is_number(node) && page.children(node).all(|n| !page.is_element(n)))
    };
    let mut next = page.first_child(pre);
    while let Some(node) = next {
        let is_whole = !page.shows(node) || is_piece(node);
        next = if is_whole { page.after(node, pre) } else { page.following(node, pre) };
        if !page.shows(node) {
            continue;
        } else if let Some(text) = page.text(node).filter(|text| !text.is_empty()) {
            if (is_at_start && page.is_words(node)) || text.trim_end().contains('\n') {
                return Vec::new();
            }
            starts.extend(text.chars().next().filter(|_| starts.len() < numbers.len()));
            is_at_start = text.ends_with('\n');
        } else if is_whole && is_at_start && is_number(node) {
            numbers.push(node);
            is_at_start = false;
        } else {
            is_at_start |= page.tag(node) == Tag::Br || page.tag(node).is(flags::BLOCK);
        }
    }
    let is_padded = numbers.iter().all(|node| page.text_in(*node).contains([' ', '\t']));
    let runs_on =
        starts.iter().any(|c| c.is_alphabetic()) && starts.iter().any(|c| *c != starts[0]);
    if (is_padded || runs_on) && count_up(page, &numbers) { numbers } else { Vec::new() }
}

/// Whether an element holds just the numbers from 1 to `lines`.
pub(super) fn counts_to(page: &Page, root: NodeId, lines: usize) -> bool {
    let words =
        page.shown_in(root).filter_map(|node| page.text(node)).flat_map(str::split_whitespace);
    lines > 1 && words.map(|word| word.parse().ok()).eq((1..=lines).map(Some))
}

pub(super) fn lines_in(page: &Page, pre: NodeId) -> usize {
    page.text_in(pre).lines().count()
}
