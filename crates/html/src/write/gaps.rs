//! Puts a space where removing a block, a cell or a line break would join two words.
//!
//! That depends on what comes next, so it is settled on the finished output, which costs nothing
//! where no such element is removed. In that output, every `<` and `>` belongs to a tag.

use crate::names::{Tag, flags};

pub(crate) fn parts_words(tag: Tag) -> bool {
    tag.is(flags::BLOCK) || matches!(tag, Tag::Br | Tag::Td | Tag::Th)
}

/// `markup` starts with its `<`. A comment is [`Tag::Other`].
fn tag_of(markup: &str) -> Tag {
    let name = markup[1..].trim_start_matches('/');
    Tag::from_name(&name[..name.find([' ', '>']).unwrap_or(name.len())])
}

/// The end of the word that a reader meets last in `html[floor..gap]`, if nothing parts it from `gap`.
fn word_before(html: &str, floor: usize, mut gap: usize) -> Option<usize> {
    while gap > floor && html[..gap].ends_with('>') {
        gap = html[..gap].rfind('<')?;
        let tag = tag_of(&html[gap..]);
        if parts_words(tag) {
            return None;
        } else if tag.is(flags::TEXT_ONLY) && html[gap..].starts_with("</") {
            gap = html[..gap].rfind('>')? + 1;
        }
    }
    let text = &html[..gap];
    (gap > floor && !text.ends_with(char::is_whitespace) && !text.ends_with("&nbsp;"))
        .then_some(gap)
}

fn starts_with_word(mut html: &str) -> bool {
    while html.starts_with('<') {
        let (tag, is_start) = (tag_of(html), !html.starts_with("</"));
        let Some((_, rest)) = html.split_once('>').filter(|_| !parts_words(tag)) else {
            return false;
        };
        let hides_text = is_start && tag.is(flags::TEXT_ONLY);
        html = if hides_text { &rest[rest.find('<').unwrap_or(rest.len())..] } else { rest };
    }
    html.starts_with(|c: char| !c.is_whitespace()) && !html.starts_with("&nbsp;")
}

/// A space inside a link would be underlined, and one between rows would stay in the table.
fn past_end_tags(html: &str, mut at: usize) -> usize {
    while html[at..].starts_with("</") && !tag_of(&html[at..]).is(flags::TABLE_FRAME) {
        at += html[at..].find('>').map_or(html.len() - at, |end| end + 1);
    }
    at
}

/// `gaps` are the places of the removed tags, in order.
#[cold]
pub(super) fn part_words(html: &mut String, gaps: &[usize]) {
    let (mut parted, mut copied, mut floor) = (String::new(), 0, 0);
    for &gap in gaps {
        // With no text since the last gap, that one has decided.
        if let Some(end) = word_before(html, floor, gap)
            && starts_with_word(&html[gap..])
        {
            let at = past_end_tags(html, end);
            parted.extend([&html[copied..at], " "]);
            copied = at;
        }
        floor = gap;
    }
    html.replace_range(..copied, &parted);
}
