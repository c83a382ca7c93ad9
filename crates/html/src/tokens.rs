//! Tags and texts as they were typed, for the sanitize-html entry's callbacks. Nothing here is
//! safe: what the callbacks make of it goes through the whole pipeline afterwards.

use std::fmt::Write;

use crate::error::Flow;
use crate::event::{Attribute, Element};
use crate::names::Tag;
use crate::syntax::tag::{self, TagToken};
use crate::syntax::{comment, entity, raw_text};

/// A JSON array of `text`, `[name, attributes, selfClosing]`, `[name]` and `["", unfinishedTag]`.
/// It is written by hand, since a value for each token cost more than the sanitizing.
pub(crate) fn to_json(source: &str, most_attributes: usize) -> Flow<String> {
    let bytes = source.as_bytes();
    let mut json = String::with_capacity(source.len() + source.len() / 2);
    json.push('[');
    let mut attributes = Vec::new();
    let (mut text_start, mut at) = (0, 0);
    while let Some(start) = memchr::memchr(b'<', &bytes[at..]).map(|offset| at + offset) {
        let name = tag::name_start(bytes, start);
        if name.is_none() && !matches!(bytes[start + 1..], [b'!' | b'?', ..] | [b'/', _, ..]) {
            at = start + 1;
            continue;
        }
        push_text(&mut json, &entity::decode_text(&source[text_start..start]));
        attributes.clear();
        let read =
            name.map(|name| tag::read(source, name, most_attributes, |a| attributes.push(a)));
        at = match read.transpose()? {
            None if bytes[start..].starts_with(b"<!--") => comment::read(source, start + 4).1,
            None => comment::read_bogus(source, start + 1).1,
            Some(None) => {
                json.push_str("[\"\",");
                push_string(&mut json, &source[start..]);
                json.push_str("],");
                source.len()
            }
            Some(Some(read)) if name != Some(start + 1) => {
                json.push('[');
                push_name(&mut json, read.name);
                json.push_str("],");
                read.end
            }
            Some(Some(read)) => {
                push_start_tag(&mut json, read, &attributes);
                read.end + push_raw_text(&mut json, Tag::from_name(read.name), &source[read.end..])
            }
        };
        text_start = at;
    }
    push_text(&mut json, &entity::decode_text(&source[text_start..]));
    close(&mut json, ']');
    Ok(json)
}

fn push_start_tag(json: &mut String, read: TagToken, attributes: &[Attribute]) {
    json.push('[');
    push_name(json, read.name);
    json.push_str(",{");
    for (name, value) in
        (Element { attributes, as_typed: true, ..Element::implied(Tag::Other) }).decoded()
    {
        push_name(json, name);
        json.push(':');
        push_string(json, &value);
        json.push(',');
    }
    close(json, '}');
    json.push_str(if read.self_closing { ",true]," } else { ",false]," });
}

/// sanitize-html reads markup inside `noscript` and `iframe`, so they are not among these.
fn push_raw_text(json: &mut String, tag: Tag, rest: &str) -> usize {
    if !matches!(tag, Tag::Script | Tag::Style | Tag::Xmp | Tag::Title | Tag::Textarea) {
        return 0;
    }
    let text = &rest[..raw_text::length(rest.as_bytes(), tag)];
    let has_entities = matches!(tag, Tag::Title | Tag::Textarea);
    push_text(json, &if has_entities { entity::decode_text(text) } else { text.into() });
    text.len()
}

fn push_text(json: &mut String, text: &str) {
    if !text.is_empty() {
        push_string(json, text);
        json.push(',');
    }
}

fn push_name(json: &mut String, name: &str) {
    let start = json.len();
    push_string(json, name);
    json[start..].make_ascii_lowercase();
}

fn push_string(json: &mut String, text: &str) {
    json.push('"');
    let is_special = |byte: u8| (byte < b' ') | (byte == b'"') | (byte == b'\\');
    let mut copied = 0;
    // Most chunks hold nothing to escape, which the compiler tests a vector at a time.
    for (index, chunk) in text.as_bytes().chunks(32).enumerate() {
        if !chunk.iter().fold(false, |any, byte| any | is_special(*byte)) {
            continue;
        }
        for (at, &byte) in (index * 32..).zip(chunk).filter(|(_, byte)| is_special(**byte)) {
            json.push_str(&text[copied..at]);
            copied = at + 1;
            match byte {
                b'\n' => json.push_str("\\n"),
                b'\t' => json.push_str("\\t"),
                b'"' => json.push_str("\\\""),
                // Writing to a string cannot fail.
                _ => write!(json, "\\u{byte:04x}").unwrap_or(()),
            }
        }
    }
    json.push_str(&text[copied..]);
    json.push('"');
}

/// Ends a list, each of whose items is followed by a comma.
fn close(json: &mut String, bracket: char) {
    if json.ends_with(',') {
        json.pop();
    }
    json.push(bracket);
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    #[test]
    fn every_ascii_character_survives_in_a_text_and_in_a_value() {
        let text: String = (0..128u8).map(char::from).filter(|c| !"<'\r".contains(*c)).collect();
        let html = format!("<A B='{text}' b/>{text}é<!---->\r\n</A><i");
        let tokens: Value = serde_json::from_str(&super::to_json(&html, 9).unwrap()).unwrap();
        assert_eq!(
            tokens,
            json!([["a", { "b": text }, true], text + "é", "\n", ["a"], ["", "<i"]])
        );
    }
}
