//! Tags and texts as they were typed, for the sanitize-html entry.

use std::borrow::Cow;

use ferrule_markup::error::Flow;
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::syntax::tag::{self, TagToken};
use ferrule_markup::read::syntax::{comment, entity, raw_text};
use ferrule_markup::read::{Attribute, Element};
use ferrule_markup::scan::find;
use serde::{Deserialize, Serialize};

use crate::fields::{push, push_field, push_name, push_text};

/// The options for splitting the input into tokens. They have no effect on sanitizing.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Lexing {
    /// Whether to list the nodes that a browser would build, rather than the tags as typed.
    pub tree: bool,
    pub keeps_references: bool,
    pub keeps_tag_case: bool,
    pub keeps_attribute_case: bool,
    /// A CDATA section is text, and not a comment.
    pub cdata: bool,
    /// No element holds raw text.
    pub xml: bool,
    /// If there is a list, any other tag comes without its attributes.
    pub attributes_of: Option<Vec<String>>,
    /// The raw text of these tags is left out.
    pub mutes: Vec<String>,
}

const CDATA: &str = "<![CDATA[";

pub(super) fn write(
    source: &str,
    lexing: &Lexing,
    most_attributes: usize,
    out: &mut String,
) -> Flow {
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
        push_text(out, &text_of(&source[text_start..start], lexing));
        if start == source.len() {
            return Ok(());
        }
        attributes.clear();
        let read =
            name.map(|name| tag::read(source, name, most_attributes, |a| attributes.push(a)));
        at = match read.transpose()? {
            None if bytes[start..].starts_with(b"<!--") => comment::read(source, start + 4).1,
            None if lexing.cdata && bytes[start..].starts_with(CDATA.as_bytes()) => {
                let rest = &source[start + CDATA.len()..];
                let (text, after) = rest.split_once("]]>").unwrap_or((rest, ""));
                push_text(out, text);
                source.len() - after.len()
            }
            None => comment::read_bogus(source, start + 1).1,
            Some(None) => {
                push(out, 'U', &source[start..]);
                source.len()
            }
            Some(Some(read)) if name != Some(start + 1) => {
                push_name(out, 'E', &name_of(read.name, lexing.keeps_tag_case));
                read.end
            }
            Some(Some(read)) => {
                push_start_tag(out, read, &attributes, lexing);
                read.end + push_raw_text(out, read, &source[read.end..], lexing)
            }
        };
        text_start = at;
    }
}

fn name_of(name: &str, keeps_case: bool) -> Cow<'_, str> {
    if keeps_case { name.into() } else { lower_case(name) }
}

fn text_of<'s>(source: &'s str, lexing: &Lexing) -> Cow<'s, str> {
    if lexing.keeps_references { source.into() } else { entity::decode_text(source) }
}

fn push_start_tag(out: &mut String, read: TagToken, attributes: &[Attribute], lexing: &Lexing) {
    let letter = if read.self_closing { 'C' } else { 'S' };
    let tag = name_of(read.name, lexing.keeps_tag_case);
    push_name(out, letter, &tag);
    if lexing.attributes_of.as_ref().is_some_and(|tags| !tags.iter().any(|one| *one == tag)) {
        return;
    }
    let element = Element { attributes, as_typed: true, ..Element::implied(Tag::Other) };
    let mut repeats = element.repeats();
    for (index, &Attribute { name, value }) in attributes.iter().enumerate() {
        if !repeats.at(index) {
            let value = if lexing.keeps_references { value.into() } else { element.decode(value) };
            push_name(out, 'A', &name_of(name, lexing.keeps_attribute_case));
            push_field(out, &value);
        }
    }
}

/// Writes the raw text after a start tag, if any, and returns its length. As in sanitize-html,
/// `noscript`, `iframe` and a self-closed tag such as `<title/>` start no raw text.
fn push_raw_text(out: &mut String, read: TagToken, rest: &str, lexing: &Lexing) -> usize {
    let tag = Tag::from_name(read.name);
    let is_raw = matches!(tag, Tag::Script | Tag::Style | Tag::Xmp | Tag::Title | Tag::Textarea);
    if !is_raw || read.self_closing || lexing.xml {
        return 0;
    }
    let text = &rest[..raw_text::length(rest.as_bytes(), tag)];
    if !lexing.mutes.iter().any(|one| one == tag.name()) {
        let has_entities = matches!(tag, Tag::Title | Tag::Textarea);
        push_text(out, &if has_entities { text_of(text, lexing) } else { text.into() });
    }
    text.len()
}
