//! Tags and texts as they were typed, for the sanitize-html entry's callbacks. Nothing here is
//! safe: what the callbacks make of it goes through the whole pipeline afterwards.

use std::borrow::Cow;

use indexmap::IndexMap;
use serde::Serialize;

use crate::error::Flow;
use crate::event::{Element, Namespace};
use crate::names::Tag;
use crate::syntax::{comment, entity, raw_text, tag};

#[derive(Serialize)]
#[serde(untagged)]
enum Token<'a> {
    Text(Cow<'a, str>),
    Start(String, IndexMap<String, Cow<'a, str>>, bool),
    End([String; 1]),
    /// A tag that the input ends in.
    Unfinished(&'static str, &'a str),
}

/// A JSON array of `text`, `[name, attributes, selfClosing]`, `[name]` and `["", unfinished]`.
pub(crate) fn to_json(source: &str, most_attributes: usize) -> Flow<String> {
    let bytes = source.as_bytes();
    let (mut tokens, mut attributes) = (Vec::new(), Vec::new());
    let (mut text_start, mut at) = (0, 0);
    while let Some(start) = memchr::memchr(b'<', &bytes[at..]).map(|offset| at + offset) {
        let name = tag::name_start(bytes, start);
        if name.is_none() && !matches!(bytes[start + 1..], [b'!' | b'?', ..] | [b'/', _, ..]) {
            at = start + 1;
            continue;
        }
        tokens.push(Token::Text(entity::decode_text(&source[text_start..start])));
        attributes.clear();
        at = match name.map(|name| tag::read(source, name, most_attributes, |a| attributes.push(a)))
        {
            None if bytes[start..].starts_with(b"<!--") => comment::read(source, start + 4).1,
            None => comment::read_bogus(source, start + 1).1,
            Some(read) => match read? {
                None => {
                    tokens.push(Token::Unfinished("", &source[start..]));
                    source.len()
                }
                Some(read) if name != Some(start + 1) => {
                    tokens.push(Token::End([read.name.to_ascii_lowercase()]));
                    read.end
                }
                Some(read) => {
                    let (tag, name) = (Tag::from_name(read.name), read.name);
                    let (namespace, attributes) = (Namespace::Html, &attributes[..]);
                    let element = Element {
                        tag,
                        namespace,
                        name,
                        attributes,
                        as_typed: true,
                        implied: false,
                    };
                    let firsts = (0..attributes.len()).filter(|index| !element.is_repeat(*index));
                    let pairs = firsts.map(|index| attributes[index]).map(|attribute| {
                        (attribute.name.to_ascii_lowercase(), entity::decode_value(attribute.value))
                    });
                    tokens.push(Token::Start(
                        name.to_ascii_lowercase(),
                        pairs.collect(),
                        read.self_closing,
                    ));
                    read.end + push_raw_text(&mut tokens, tag, &source[read.end..])
                }
            },
        };
        text_start = at;
    }
    tokens.push(Token::Text(entity::decode_text(&source[text_start..])));
    tokens.retain(|token| !matches!(token, Token::Text(text) if text.is_empty()));
    Ok(serde_json::to_string(&tokens).expect("tokens are plain data"))
}

/// sanitize-html reads markup inside `noscript` and `iframe`, so they are not among these.
fn push_raw_text<'a>(tokens: &mut Vec<Token<'a>>, tag: Tag, rest: &'a str) -> usize {
    if !matches!(tag, Tag::Script | Tag::Style | Tag::Xmp | Tag::Title | Tag::Textarea) {
        return 0;
    }
    let text = &rest[..raw_text::length(rest.as_bytes(), tag)];
    let has_entities = matches!(tag, Tag::Title | Tag::Textarea);
    tokens.push(Token::Text(if has_entities { entity::decode_text(text) } else { text.into() }));
    text.len()
}
