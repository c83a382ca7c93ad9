//! The pieces of the standard's tokenizer, each a function from a position to the next.

pub mod comment;
pub mod entity;
pub mod prolog;
pub mod raw_text;
pub mod tag;

use std::borrow::Cow;

/// "Normalize newlines".
pub fn normalize_newlines(text: &str) -> Cow<'_, str> {
    let (mut normal, mut done) = (String::new(), 0);
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        normal.reserve(text.len() - done);
        normal.push_str(&text[done..at]);
        normal.push_str(if text[at..].starts_with("\r\n") { "" } else { "\n" });
        done = at + 1;
    }
    if done == 0 { Cow::Borrowed(text) } else { Cow::Owned(normal + &text[done..]) }
}

/// Whether a parser would find a tag, a comment or a doctype in `text`.
pub fn is_html(text: &str) -> bool {
    let bytes = text.as_bytes();
    for at in memchr::memchr_iter(b'<', bytes) {
        if let Some(name) = tag::name_start(bytes, at) {
            // A tag that never ends takes the rest of the text with it.
            return matches!(tag::read(text, name, usize::MAX, |_| {}), Ok(Some(_)));
        }
        match bytes[at + 1..] {
            [b'/', b'>', ..] => {}
            [b'!' | b'?', ..] | [b'/', _, ..] => return true,
            _ => {}
        }
    }
    false
}
