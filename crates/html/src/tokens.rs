//! Tags and texts as they were typed, for the sanitize-html entry's callbacks. Nothing here is
//! safe: what the callbacks make of it goes through the whole pipeline afterwards.
//!
//! The tokens cross to JavaScript as one string, which is cut up there: JSON cost more than the
//! sanitizing. A letter gives the kind of token, and its fields follow.
//!
//! | Letter | Token | Fields |
//! | --- | --- | --- |
//! | `T` | Text | the text |
//! | `S`, `C` | A start tag, one that closes itself | its name, then `A` and two fields for each attribute |
//! | `E` | An end tag | its name |
//! | `U` | A tag in which the input ends | its source |
//!
//! A field starts with its length in UTF-16 units, six bits to a character, the lowest first. The
//! seventh bit says that more follow.

use crate::error::Flow;
use crate::event::{Attribute, Element};
use crate::names::{Tag, lower_case};
use crate::scan::find;
use crate::syntax::tag::{self, TagToken};
use crate::syntax::{comment, entity, raw_text};

pub(crate) fn write(source: &str, most_attributes: usize, out: &mut String) -> Flow {
    let bytes = source.as_bytes();
    let mut attributes = Vec::new();
    let (mut text_start, mut at) = (0, 0);
    loop {
        let start = find::<false, 1>(bytes, at, *b"<");
        let name = tag::name_start(bytes, start);
        if name.is_none() && !matches!(bytes[start..], [] | [_, b'!' | b'?', ..] | [_, b'/', _, ..])
        {
            at = start + 1;
            continue;
        }
        push_text(out, &entity::decode_text(&source[text_start..start]));
        if start == source.len() {
            return Ok(());
        }
        attributes.clear();
        let read =
            name.map(|name| tag::read(source, name, most_attributes, |a| attributes.push(a)));
        at = match read.transpose()? {
            None if bytes[start..].starts_with(b"<!--") => comment::read(source, start + 4).1,
            None => comment::read_bogus(source, start + 1).1,
            Some(None) => {
                push(out, 'U', &source[start..]);
                source.len()
            }
            Some(Some(read)) if name != Some(start + 1) => {
                push(out, 'E', &lower_case(read.name));
                read.end
            }
            Some(Some(read)) => {
                push_start_tag(out, read, &attributes);
                read.end + push_raw_text(out, Tag::from_name(read.name), &source[read.end..])
            }
        };
        text_start = at;
    }
}

fn push_start_tag(out: &mut String, read: TagToken, attributes: &[Attribute]) {
    push(out, if read.self_closing { 'C' } else { 'S' }, &lower_case(read.name));
    let element = Element { attributes, as_typed: true, ..Element::implied(Tag::Other) };
    for (name, value) in element.decoded() {
        push(out, 'A', &lower_case(name));
        push_field(out, &value);
    }
}

/// sanitize-html reads markup inside `noscript` and `iframe`, so they are not among these.
fn push_raw_text(out: &mut String, tag: Tag, rest: &str) -> usize {
    if !matches!(tag, Tag::Script | Tag::Style | Tag::Xmp | Tag::Title | Tag::Textarea) {
        return 0;
    }
    let text = &rest[..raw_text::length(rest.as_bytes(), tag)];
    let has_entities = matches!(tag, Tag::Title | Tag::Textarea);
    push_text(out, &if has_entities { entity::decode_text(text) } else { text.into() });
    text.len()
}

fn push_text(out: &mut String, text: &str) {
    if !text.is_empty() {
        push(out, 'T', text);
    }
}

#[inline(always)]
fn push(out: &mut String, letter: char, field: &str) {
    out.push(letter);
    push_field(out, field);
}

fn push_field(out: &mut String, text: &str) {
    let units = |byte: u8| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0);
    let mut length = if text.is_ascii() { text.len() } else { text.bytes().map(units).sum() };
    while length >= 0x40 {
        out.push(char::from(length as u8 & 0x3F | 0x40));
        length >>= 6;
    }
    out.push(char::from(length as u8));
    out.push_str(text);
}

#[cfg(test)]
mod tests {
    fn tokens(html: &str) -> String {
        let mut out = String::new();
        super::write(html, 9, &mut out).unwrap();
        out
    }

    #[test]
    fn each_kind_of_token_has_its_letter_and_fields() {
        assert_eq!(
            tokens("<A B='&lt;' b/>1 < 2<!---->\r\n</A><style>&lt;</style><i"),
            "C\x01aA\x01b\x01<T\x051 < 2T\x01\nE\x01aS\x05styleT\x04&lt;E\x05styleU\x02<i"
        );
    }

    #[test]
    fn a_length_counts_utf16_units() {
        assert_eq!(tokens("é語🌻"), "T\x04é語🌻");
        for (length, prefix) in [(63, "\x3F"), (64, "\x40\x01"), (4097, "\x41\x40\x01")] {
            let text = "x".repeat(length);
            assert_eq!(tokens(&text), format!("T{prefix}{text}"));
        }
    }
}
