//! The start of an XML file, which an HTML parser misreads.

use super::comment;

/// What follows a DOCTYPE that declares entities, or else all of `source`. An HTML parser ends such
/// a DOCTYPE at its first `>`, and takes the rest for text.
#[inline]
pub fn skip(source: &str) -> &str {
    match source.as_bytes() {
        [b'<', b'!' | b'?', ..] | [..=b' ', ..] => after_subset(source).unwrap_or(source),
        _ => source,
    }
}

#[inline(never)]
fn after_subset(source: &str) -> Option<&str> {
    let mut rest = source.trim_ascii_start();
    while let Some(end) = aside_end(rest) {
        rest = rest[end..].trim_ascii_start();
    }
    rest = rest.strip_prefix("<!DOCTYPE")?;
    rest = rest[rest.find(['[', '>'])?..].strip_prefix('[')?;
    loop {
        rest = &rest[rest.find(['"', '\'', '<', ']'])?..];
        rest = match (aside_end(rest), rest.split_at(1)) {
            (Some(end), _) => &rest[end..],
            (_, ("]", after)) => return after.trim_ascii_start().strip_prefix('>'),
            (_, ("<", after)) => after,
            (_, (quote, after)) => after.split_once(quote)?.1,
        };
    }
}

/// The end of the comment or processing instruction that `text` starts with.
fn aside_end(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'<', b'!', b'-', b'-', ..] => Some(comment::read(text, 4).1),
        [b'<', b'?', ..] => Some(comment::read_bogus(text, 1).1),
        _ => None,
    }
}
