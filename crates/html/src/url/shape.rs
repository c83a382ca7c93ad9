//! What a URL parser will make of a URL, told from its first characters.

use url::Url;

use crate::hooks::Reason;

#[inline(always)]
pub(super) fn is_scheme_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.')
}

const RASTER_TYPES: [&str; 9] =
    ["png", "jpeg", "jpg", "gif", "webp", "avif", "bmp", "apng", "x-icon"];

/// What a URL parser makes of the first characters.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// With its scheme, in lower case.
    Absolute(String),
    /// `//host`, which leaves the site as surely as an absolute URL does.
    SchemeRelative,
    InPage,
    Relative,
}

pub(crate) fn trim(url: &str) -> &str {
    url.trim_matches(|c| c <= ' ')
}

/// A URL parser skips these wherever they stand.
fn is_skipped(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r')
}

/// The bytes that a URL parser looks at.
fn significant(url: &str) -> impl Iterator<Item = u8> {
    trim(url).bytes().filter(|byte| !is_skipped(char::from(*byte)))
}

/// The same as a string.
pub(crate) fn significant_text(url: &str) -> String {
    trim(url).replace(is_skipped, "")
}

pub(crate) fn shape(url: &str) -> Shape {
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

pub(crate) fn scheme_of(url: &str) -> Option<String> {
    if let Shape::Absolute(scheme) = shape(url) { Some(scheme) } else { None }
}

pub(crate) fn parse(url: &str, shape: &Shape) -> Result<Url, Reason> {
    let parsed = match shape {
        Shape::SchemeRelative => Url::parse(&format!("https:{}", trim(url))),
        _ => Url::parse(url),
    };
    parsed.map_err(|_| Reason::Malformed)
}

/// Whether a link leads to another host than that of `base`.
pub(crate) fn is_external(url: &str, base: Option<&Url>) -> bool {
    let parsed = parse(url, &shape(url));
    parsed.is_ok_and(|url| url.has_host() && url.host() != base.and_then(Url::host))
}

pub(crate) fn is_raster_image(url: &str) -> bool {
    let head: Vec<u8> = significant(url).take(24).map(|byte| byte.to_ascii_lowercase()).collect();
    // Photoshop writes `img/png`.
    head.strip_prefix(b"data:image/").or_else(|| head.strip_prefix(b"data:img/")).is_some_and(
        |rest| {
            let ends =
                |kind: &&str| matches!(rest.strip_prefix(kind.as_bytes()), Some([b';' | b',', ..]));
            RASTER_TYPES.iter().any(ends)
        },
    )
}

/// Whether two slashes come first, or straight after the scheme.
pub(crate) fn has_authority(url: &str) -> bool {
    let after_scheme = significant(url).skip(scheme_of(url).map_or(0, |scheme| scheme.len() + 1));
    after_scheme.take(2).filter(|byte| matches!(byte, b'/' | b'\\')).count() == 2
}
