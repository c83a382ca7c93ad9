//! Where the text of `script`, `style`, `textarea` and their kind ends.

use memchr::{memchr_iter, memchr2_iter};

use crate::names::Tag;

/// Whether `bytes` starts with the whole tag name `name`.
#[inline]
fn starts_with_name(bytes: &[u8], name: &str) -> bool {
    bytes.get(name.len()).is_some_and(|&b| b == b'>' || b == b'/' || b.is_ascii_whitespace())
        && bytes[..name.len()].eq_ignore_ascii_case(name.as_bytes())
}

#[inline]
fn is_end_tag(after_less_than: &[u8], name: &str) -> bool {
    matches!(after_less_than, [b'/', rest @ ..] if starts_with_name(rest, name))
}

/// The length of the text that `tag` holds, up to its end tag or the end of the input.
pub(crate) fn length(text: &[u8], tag: Tag) -> usize {
    let end = match tag {
        Tag::Plaintext => None,
        Tag::Script => script_end(text),
        _ => memchr_iter(b'<', text).find(|&at| is_end_tag(&text[at + 1..], tag.name())),
    };
    end.unwrap_or(text.len())
}

/// The "script data state".
fn script_end(text: &[u8]) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + memchr::memchr(b'<', &text[from..])?;
        from = at + 1;
        if is_end_tag(&text[from..], "script") {
            return Some(at);
        }
        if text[from..].starts_with(b"!--") {
            from += escaped_length(&text[from..])?;
        }
    }
}

/// The "script data escaped" and "double escaped" states, up to what ends them.
fn escaped_length(text: &[u8]) -> Option<usize> {
    let mut double = false;
    memchr2_iter(b'<', b'>', text).find(|&at| {
        if text[at] == b'>' {
            return text[..at].ends_with(b"--");
        }
        if is_end_tag(&text[at + 1..], "script") {
            return !std::mem::take(&mut double);
        }
        double |= starts_with_name(&text[at + 1..], "script");
        false
    })
}
