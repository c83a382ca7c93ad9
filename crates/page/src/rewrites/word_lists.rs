//! Makes lists of Word's list paragraphs.
//!
//! ```html
//! <p style="mso-list:l0 level2 lfo1"><span style="mso-list:Ignore">b.</span>Green</p>
//! ```
//!
//! Word writes each item as a paragraph that names its list and its level, and that starts with its
//! bullet or number as text. That text tells which kind of list it is. A paragraph stays as it is
//! if no HTML list could show its label, such as `REQ-014`.

use cssparser::{Parser, Token};
use ferrule_markup::declarations::each_declaration;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::{Appearance, Layout};
use crate::letters::is_blank_char;
use crate::numerals::{integer, roman};
use crate::page::Page;
use crate::plan::Outlook;

/// The `type` attribute of a numbered list, or `None` for bullets.
type Numerals = Option<&'static str>;

/// A list that is open, and its last item.
struct Level {
    level: u8,
    numerals: Numerals,
    next_number: i64,
    /// Word's number for the list.
    id: u16,
    /// The item's left margin. A later paragraph with the same margin continues the item.
    indent: Option<i32>,
    list: NodeId,
    item: NodeId,
}

/// The last value that an element's `style` gives a property.
fn own_property(page: &Page, node: NodeId, property: &str) -> Option<String> {
    let mut found = None;
    each_declaration(page.attribute(node, "style")?, |name, value| {
        if name.eq_ignore_ascii_case(property) {
            found = Some(value.trim_ascii().to_ascii_lowercase());
        }
    });
    found
}

/// Like [`own_property`], but quick for one of Word's own properties, which few elements have.
pub(super) fn word_property(page: &Page, node: NodeId, property: &str) -> Option<String> {
    page.attribute(node, "style").filter(|style| style.contains(property))?;
    own_property(page, node, property)
}

/// Word's number for a paragraph's list, and its level.
fn place_of(page: &Page, node: NodeId) -> Option<(u16, u8)> {
    let tag = page.tag(node);
    (tag == Tag::P || tag.is(flags::HEADING)).then_some(())?;
    let value = word_property(page, node, "mso-list")?;
    let after = |start| {
        value.split_ascii_whitespace().find_map(|word| word.strip_prefix(start)?.parse().ok())
    };
    Some((after("l").unwrap_or(0), after("level")?.min(u8::MAX.into()) as u8))
}

/// The left margin, in points.
fn indent_of(page: &Page, node: NodeId) -> Option<i32> {
    let units = [("in", 72.0), ("cm", 28.35), ("mm", 2.835), ("px", 0.75)];
    let margin = own_property(page, node, "margin-left")?;
    let Token::Dimension { value, unit, .. } = Parser::new(&margin).next().ok()?.clone() else {
        return None;
    };
    let points = units.iter().find(|(name, _)| *name == &*unit).map_or(1.0, |(_, points)| *points);
    Some((value * points).round() as i32)
}

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    if !page.may_have_attribute("style")
        || ![Tag::Ul, Tag::Ol, Tag::Li].iter().all(|tag| outlook.keeps(*tag))
    {
        return;
    }
    let mut firsts = page.find_any([Tag::P, Tag::H1, Tag::H2, Tag::H3, Tag::H4, Tag::H5, Tag::H6]);
    firsts.retain(|node| place_of(page, *node).is_some());
    for first in firsts {
        // A paragraph that is already in a list has lost its marker, so it starts no second list.
        let (mut levels, mut between, mut next) = (Vec::new(), Vec::new(), Some(first));
        while let Some(node) = next {
            next = page.next(node);
            if node != first && is_nothing(page, node) {
                between.push(node);
            } else if page.shows(node)
                && (add_item(page, node, &mut levels) || continue_item(page, node, &mut levels))
            {
                between.drain(..).for_each(|node| keep_only_if_hidden(page, node, &levels));
            } else {
                break;
            }
        }
    }
}

/// Whether a node between two items leaves them in one list, as an empty bookmark does.
fn is_nothing(page: &Page, node: NodeId) -> bool {
    let is_empty = |node| {
        page.is_filler(node)
            || matches!(page.tag(node), Tag::Span | Tag::Other) && page.is_element(node)
    };
    !page.shows(node) || (is_empty(node) && page.shown_in(node).all(is_empty))
}

/// Removes a node between two items. A hidden element is left for the filter to keep or report.
fn keep_only_if_hidden(page: &mut Page, node: NodeId, levels: &[Level]) {
    match levels.last().filter(|_| page.is_element(node) && !page.shows(node)) {
        Some(last) => page.append(last.item, node),
        None => page.remove(node),
    }
}

fn continue_item(page: &mut Page, node: NodeId, levels: &mut Vec<Level>) -> bool {
    let is_plain = page.tag(node) == Tag::P && place_of(page, node).is_none();
    let indent = indent_of(page, node).filter(|_| is_plain);
    let Some(at) = levels.iter().rposition(|open| indent.is_some() && open.indent == indent) else {
        return false;
    };
    levels.truncate(at + 1);
    page.append(levels[at].item, node);
    true
}

/// The element with a paragraph's bullet or number, which comes before all of its words.
fn marker_of(page: &Page, paragraph: NodeId) -> Option<NodeId> {
    const MOST_NODES: usize = 64;
    let is_marker = |node: &NodeId| {
        word_property(page, *node, "mso-list").is_some_and(|value| value == "ignore")
    };
    // A marker is short, and holds no other item.
    let is_of_marker = |(at, node)| at < MOST_NODES && !matches!(page.tag(node), Tag::P | Tag::Li);
    page.shown_in(paragraph)
        .take(MOST_NODES)
        .take_while(|node| !page.is_words(*node))
        .find(is_marker)
        .filter(|marker| page.descendants(*marker).enumerate().all(is_of_marker))
}

fn add_item(page: &mut Page, paragraph: NodeId, levels: &mut Vec<Level>) -> bool {
    let Some(((id, level), marker)) = place_of(page, paragraph).zip(marker_of(page, paragraph))
    else {
        return false;
    };
    let outer = levels.iter().take_while(|open| open.level < level).count();
    let sibling = levels.get(outer).filter(|open| open.level == level);
    let label = page.text_in(marker);
    if !is_a_marker(label.trim_matches(is_blank_char), outer) {
        return false;
    }
    let (numerals, number) = read_marker(&label, sibling.and_then(|open| open.numerals)).unzip();
    let is_heading = page.tag(paragraph).is(flags::HEADING);
    if is_heading && numerals.is_some() {
        // A numbered heading is not an item, as a chapter's number says more than a list could.
        return false;
    }
    let sibling = sibling.filter(|open| {
        open.numerals == numerals
            && (open.id == id || number.is_none_or(|number| number == open.next_number))
    });
    let expected = sibling.map_or(1, |open| open.next_number);
    let stated = number.filter(|number| *number != expected).map(|number| number.to_string());
    let item = page.make(Tag::Li);
    let list = match sibling {
        Some(open) => open.list,
        None => start_list(page, numerals, paragraph, levels[..outer].last()),
    };
    let (numbered, name) = if sibling.is_some() { (item, "value") } else { (list, "start") };
    page.append(list, item);
    levels.truncate(outer);
    let (next_number, indent) = (number.unwrap_or(0) + 1, indent_of(page, paragraph));
    levels.push(Level { level, numerals, next_number, id, indent, list, item });

    // White space before the marker is not the item's.
    let before = page.shown_in(paragraph).take_while(|node| *node != marker);
    let spaces: Vec<_> = before.filter(|node| page.text(*node).is_some()).collect();
    spaces.into_iter().chain([marker]).for_each(|node| page.remove(node));
    if is_heading {
        page.append(item, paragraph);
    } else {
        ["dir", "lang", "id"]
            .iter()
            .for_each(|name| page.copy_attribute(paragraph, name, item, name));
        *page.appearance_mut(item) =
            Appearance { layout: Layout::Usual, ..*page.appearance(paragraph) };
        page.move_children(paragraph, item);
        page.remove(paragraph);
    }
    stated.into_iter().for_each(|value| page.set_attribute(numbered, name, &value));
    true
}

fn start_list(
    page: &mut Page,
    numerals: Numerals,
    paragraph: NodeId,
    outer: Option<&Level>,
) -> NodeId {
    let list = page.make(if numerals.is_some() { Tag::Ol } else { Tag::Ul });
    if let Some(kind) = numerals.filter(|kind| *kind != "1") {
        page.set_attribute(list, "type", kind);
    }
    match outer {
        Some(outer) => page.append(outer.item, list),
        None => page.insert_before(paragraph, list),
    }
    list
}

/// Whether an HTML list can show this label. It cannot show `REQ-014`, `Article 2` or `三、`. `2.1`
/// needs one list around it, and `depth` is the number of such lists.
fn is_a_marker(label: &str, depth: usize) -> bool {
    let core =
        label.trim_start_matches(['(', '[']).trim_end_matches(['.', ')', ']', ':', '-', ' ']);
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let mut letters = label.chars();
    match (letters.next(), letters.next()) {
        _ if !label.contains(char::is_alphanumeric) => true,
        _ if core.split('.').all(is_number) => core.matches('.').count() <= depth,
        // A symbol font draws its bullets with Latin letters.
        (Some(letter), None) => letter <= 'ÿ',
        _ => {
            let lower = core.to_ascii_lowercase();
            let is_repeated = lower.bytes().all(|byte| byte == lower.as_bytes()[0]);
            core.len() < label.len()
                && (1..=8).contains(&core.len())
                && lower.bytes().all(|byte| byte.is_ascii_lowercase())
                && (is_repeated || (1..200).any(|number| roman(number) == lower))
        }
    }
}

/// Returns the kind and the value of a number such as `iv.` or `2.1)`, or `None` for a bullet. `i.`
/// is Roman unless the previous item had a letter.
fn read_marker(text: &str, before: Numerals) -> Option<(&'static str, i64)> {
    let text = text.trim_matches(is_blank_char);
    let word = text.rsplit(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty())?;
    if let Some(number) = integer(Some(word)) {
        return Some(("1", number));
    }
    // A letter without punctuation is a bullet, such as Word's `o` or a Wingdings character.
    if word.len() == text.len() || word.len() > 8 || !word.is_ascii() {
        return None;
    }
    let (lower, is_upper) = (word.to_ascii_lowercase(), word.starts_with(char::is_uppercase));
    let (as_roman, as_letters) = if is_upper { ("I", "A") } else { ("i", "a") };
    let is_likely_roman = match before {
        Some(kind) if kind == as_roman || kind == as_letters => kind == as_roman,
        _ => lower == "i" || lower.len() > 1,
    };
    if let Some(number) =
        (1..200).filter(|_| is_likely_roman).find(|number| roman(*number) == lower)
    {
        return Some((as_roman, number));
    }
    // After `z`, Word counts `aa`, `bb` and so on.
    let letter = i64::from(lower.as_bytes()[0]) - i64::from(b'a') + 1;
    Some((as_letters, letter + 26 * (lower.len() as i64 - 1)))
}
