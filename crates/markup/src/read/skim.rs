//! A quick look at an input's start tags, for what counts before it is read.

use super::attribute::Attribute;
use super::event::Element;
use super::lenient::needs_end_tag;
use super::syntax::{comment, raw_text, tag};
use crate::names::{Tag, flags};
use crate::scan::{find, find_last_pair};

/// Shows the start tags that begin before `end`, but for those in a template, which is inert.
/// Each comes with its position and, if it holds raw text, with that.
pub fn start_tags(
    html: &str,
    end: usize,
    most: usize,
    mut show: impl FnMut(usize, &Element, &str),
) {
    let bytes = html.as_bytes();
    let mut attributes: Vec<Attribute> = Vec::new();
    let (mut at, mut templates) = (0, 0usize);
    let mut end_tags = raw_text::EndTags::default();
    loop {
        let start = find::<false, 1>(bytes, at, *b"<");
        if start >= end {
            return;
        }
        let Some(name) = tag::name_start(bytes, start) else {
            at = match bytes[start + 1..] {
                [b'!', b'-', b'-', ..] => comment::read(html, start + 4).1,
                [b'!' | b'?' | b'/', ..] => comment::read_bogus(html, start + 1).1,
                _ => start + 1,
            };
            continue;
        };
        attributes.clear();
        let Ok(Some(token)) = tag::read(html, name, most, |a| attributes.push(a)) else { return };
        let (tag, is_start) = (Tag::from_name(token.name), name == start + 1);
        let is_raw = is_start
            && tag.is(flags::TEXT_ONLY)
            && !token.self_closing
            && (!needs_end_tag(tag) || end_tags.has_one(html, token.end, tag));
        at = token.end + if is_raw { raw_text::length(&bytes[token.end..], tag) } else { 0 };
        match (tag, is_start) {
            (Tag::Template, true) => templates += 1,
            (Tag::Template, false) => templates = templates.saturating_sub(1),
            (_, true) if templates == 0 => {
                let attributes = &attributes;
                let element = Element { attributes, as_typed: true, ..Element::implied(tag) };
                show(start, &element, &html[token.end..at]);
            }
            _ => {}
        }
    }
}

/// Where `word`, which is in lower case, last stands in any case. `rare` is the index of a letter
/// that seldom stands so far behind its first.
pub fn last_mention(source: &str, word: &str, rare: usize) -> Option<usize> {
    let (bytes, word) = (source.as_bytes(), word.as_bytes());
    find_last_pair(bytes, [word[0], word[rare]], rare, |at| {
        bytes.get(at..at + word.len()).is_some_and(|one| one.eq_ignore_ascii_case(word))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_mention_is_the_one_that_a_plain_search_finds() {
        let parts = ["<style", "<STYLE", "<sTyle", "<styl", "<__y", "<", "y", "é", "0123456789"];
        let mut random = fastrand::Rng::with_seed(28);
        for _ in 0..20_000 {
            let source: String =
                (0..random.usize(..16)).map(|_| parts[random.usize(..9)]).collect();
            let expected = source.to_ascii_lowercase().rfind("<style");
            assert_eq!(last_mention(&source, "<style", 3), expected, "{source}");
        }
    }
}
