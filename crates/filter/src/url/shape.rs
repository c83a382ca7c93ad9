//! What a URL parser will make of a URL, told from its first characters.

use ferrule_markup::names::has_word;

#[inline]
pub(super) fn is_scheme_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.')
}

/// The subtypes of raster images, with the old names that mailers and editors still write.
const RASTER_TYPES: &str =
    "png apng jpeg jpg jpe pjpeg jfif gif webp avif bmp bitmap icon ico vnd.microsoft.icon";

/// What can stand before a subtype, as in `image/x-png` and `image/x-ms-bmp`.
const OLD_PREFIXES: [&str; 5] = ["", "x-", "x-ms-", "x-windows-", "x-citrix-"];

/// What a URL parser makes of the first characters.
#[derive(Debug, PartialEq, Eq)]
pub enum Shape {
    /// A URL with a scheme, which is given here in lower case.
    Absolute(String),
    /// `//host`, which leaves the site as surely as an absolute URL does.
    SchemeRelative,
    InPage,
    Relative,
}

pub fn trim(url: &str) -> &str {
    url.trim_matches(|c| c <= ' ')
}

/// Whether a URL parser skips `c` wherever it stands in a URL.
fn is_skipped(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r')
}

/// The bytes that a URL parser looks at.
fn significant(url: &str) -> impl Iterator<Item = u8> {
    trim(url).bytes().filter(|byte| !is_skipped(char::from(*byte)))
}

/// Returns the URL without the characters that a URL parser skips.
pub fn significant_text(url: &str) -> String {
    trim(url).replace(is_skipped, "")
}

pub fn shape(url: &str) -> Shape {
    let mut bytes = significant(url);
    match bytes.next() {
        Some(b'#') => Shape::InPage,
        Some(b'/' | b'\\') if matches!(bytes.next(), Some(b'/' | b'\\')) => Shape::SchemeRelative,
        Some(first) if first.is_ascii_alphabetic() => match bytes.find(|b| !is_scheme_byte(*b)) {
            Some(b':') => {
                let scheme = significant(url).take_while(|byte| *byte != b':');
                Shape::Absolute(scheme.map(|byte| char::from(byte.to_ascii_lowercase())).collect())
            }
            _ => Shape::Relative,
        },
        _ => Shape::Relative,
    }
}

pub fn scheme_of(url: &str) -> Option<String> {
    if let Shape::Absolute(scheme) = shape(url) { Some(scheme) } else { None }
}

pub fn is_raster_image(url: &str) -> bool {
    let head = significant(url).take(40).map(|byte| char::from(byte.to_ascii_lowercase()));
    let head: String = head.collect();
    // Photoshop writes `img/png`.
    let rest = head.strip_prefix("data:image/").or_else(|| head.strip_prefix("data:img/"));
    rest.and_then(|rest| rest.split_once([';', ','])).is_some_and(|(subtype, _)| {
        let mut names = OLD_PREFIXES.iter().filter_map(|prefix| subtype.strip_prefix(prefix));
        names.any(|name| has_word(RASTER_TYPES, name))
    })
}

/// Whether the URL is like `https:/a`, which is a path on any page that has the same scheme.
pub(super) fn may_be_path(url: &str, scheme: &str) -> bool {
    matches!(scheme, "http" | "https" | "ftp" | "ws" | "wss") && !has_authority(url)
}

/// Whether two slashes come first, or straight after the scheme.
pub fn has_authority(url: &str) -> bool {
    let after_scheme = significant(url).skip(scheme_of(url).map_or(0, |scheme| scheme.len() + 1));
    after_scheme.take(2).filter(|byte| matches!(byte, b'/' | b'\\')).count() == 2
}
