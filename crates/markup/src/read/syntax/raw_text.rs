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
pub fn length(text: &[u8], tag: Tag) -> usize {
    let end = match tag {
        Tag::Plaintext => None,
        Tag::Script => script_end(text),
        _ => end_tag(text, tag),
    };
    end.unwrap_or(text.len())
}

/// Looks ahead for end tags, in time that is linear however often it is asked.
#[derive(Debug, Default)]
pub struct EndTags {
    /// For each tag asked about, where its next end tag was, if it has any.
    next: Vec<(Tag, Option<usize>)>,
}

impl EndTags {
    /// `from` never goes back from one call to the next.
    pub fn has_one(&mut self, source: &str, from: usize, tag: Tag) -> bool {
        self.next.retain(|(_, at)| at.is_none_or(|at| at >= from));
        if let Some((_, at)) = self.next.iter().find(|(known, _)| *known == tag) {
            return at.is_some();
        }
        let at = end_tag(&source.as_bytes()[from..], tag);
        self.next.push((tag, at.map(|at| from + at)));
        at.is_some()
    }
}

fn end_tag(text: &[u8], tag: Tag) -> Option<usize> {
    memchr_iter(b'<', text).find(|&at| is_end_tag(&text[at + 1..], tag.name()))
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
