//! The comment states. Each function returns the comment's text and the position after it.

use memchr::memchr;

use crate::scan::find;

/// `start` is just past `<!--`.
pub fn read(source: &str, start: usize) -> (&str, usize) {
    let rest = &source[start..];
    // Word's comments are full of tags, so the searches are short.
    let next =
        |from| Some(find::<false, 1>(rest.as_bytes(), from, *b">")).filter(|at| *at < rest.len());
    for end in std::iter::successors(next(0), |end| next(end + 1)) {
        let text = match &rest[..end] {
            "" | "-" => Some(""),
            text => text.strip_suffix("--").or_else(|| text.strip_suffix("--!")),
        };
        if let Some(text) = text {
            return (text, start + end + 1);
        }
    }
    // At the end of the input, an unfinished closing is not part of the text.
    let text = ["--!", "--", "-"].iter().find_map(|closing| rest.strip_suffix(closing));
    (text.unwrap_or(rest), source.len())
}

/// The "bogus comment state". A doctype ends in the same way.
pub fn read_bogus(source: &str, start: usize) -> (&str, usize) {
    match memchr(b'>', &source.as_bytes()[start..]) {
        Some(length) => (&source[start..start + length], start + length + 1),
        None => (&source[start..], source.len()),
    }
}
