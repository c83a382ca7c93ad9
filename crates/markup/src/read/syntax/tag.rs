//! From the "tag name state" to the "self-closing start tag state".

use crate::error::{Flow, Limit, Stop};
use crate::read::attribute::Attribute;
use crate::scan::find;

#[derive(Debug, Clone, Copy)]
pub struct TagToken<'a> {
    pub name: &'a str,
    pub self_closing: bool,
    /// Just past the `>`.
    pub end: usize,
}

/// Where the name starts, if the `<` at `at` opens a start or an end tag.
#[inline]
pub fn name_start(bytes: &[u8], at: usize) -> Option<usize> {
    let name = at + 1 + usize::from(bytes.get(at + 1) == Some(&b'/'));
    bytes.get(name)?.is_ascii_alphabetic().then_some(name)
}

/// The first white space or byte of `set` from `from` on.
#[inline(always)]
fn word_end<const N: usize>(bytes: &[u8], mut from: usize, set: [u8; N]) -> usize {
    loop {
        let at = find::<true, N>(bytes, from, set);
        match bytes.get(at) {
            Some(byte) if *byte < b' ' && !byte.is_ascii_whitespace() => from = at + 1,
            _ => return at,
        }
    }
}

#[inline]
fn skip_white_space(bytes: &[u8], mut at: usize) -> usize {
    while bytes.get(at).is_some_and(u8::is_ascii_whitespace) {
        at += 1;
    }
    at
}

#[inline]
pub fn name(source: &str, start: usize) -> &str {
    &source[start..word_end(source.as_bytes(), start, [b'/', b'>'])]
}

/// Reads the tag whose name starts at `start`; `None` if the input ends inside it.
#[inline(always)]
pub fn read<'a>(
    source: &'a str,
    start: usize,
    most_attributes: usize,
    mut on_attribute: impl FnMut(Attribute<'a>),
) -> Flow<Option<TagToken<'a>>> {
    let bytes = source.as_bytes();
    let name = name(source, start);
    let mut at = start + name.len();
    let mut count = 0;
    loop {
        // Before attribute name state.
        match bytes.get(at) {
            None => return Ok(None),
            Some(b'>') => return Ok(Some(TagToken { name, self_closing: false, end: at + 1 })),
            Some(b'/') if bytes.get(at + 1) == Some(&b'>') => {
                return Ok(Some(TagToken { name, self_closing: true, end: at + 2 }));
            }
            Some(b'/' | b' ' | b'\t' | b'\n' | b'\x0C' | b'\r') => at += 1,
            Some(_) => {
                count += 1;
                if count > most_attributes {
                    return Err(Stop::Limit(Limit::Attributes));
                }
                let (attribute, end) = attribute(source, at);
                on_attribute(attribute);
                at = end + usize::from(bytes.get(end) == Some(&b' '));
            }
        }
    }
}

#[inline(always)]
fn attribute(source: &str, start: usize) -> (Attribute<'_>, usize) {
    let bytes = source.as_bytes();
    // Attribute name state: the first character may even be `=`.
    let name_end = word_end(bytes, start + 1, [b'/', b'>', b'=']);
    let name = &source[start..name_end];
    let mut at = name_end;
    if bytes.get(at..at + 2) == Some(b"=\"") {
        at += 1;
    } else {
        // After attribute name state.
        at = skip_white_space(bytes, at);
        if bytes.get(at) != Some(&b'=') {
            return (Attribute { name, value: "" }, at);
        }
        at = skip_white_space(bytes, at + 1);
    }
    // Before attribute value state.
    match bytes.get(at) {
        Some(&quote @ (b'"' | b'\'')) => {
            let end = find::<false, 1>(bytes, at + 1, [quote]);
            (Attribute { name, value: &source[at + 1..end] }, end + 1)
        }
        _ => {
            let end = word_end(bytes, at, [b'>']);
            (Attribute { name, value: &source[at..end] }, end)
        }
    }
}
