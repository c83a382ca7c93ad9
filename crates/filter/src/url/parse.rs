//! Parses and resolves URLs as the [URL standard](https://url.spec.whatwg.org/#url-parsing) does.
//!
//! The `url` crate does most of the work, but has two faults. It takes `c:` for a drive under every
//! scheme, so that `https://a.org/img/c:/../../up` stays below `/img/`. It also misreads the
//! slashes of `///a.org`.

use url::{Position, Url};

use super::shape::{Shape, scheme_of, significant_text, trim};

const SLASHES: [char; 2] = ['/', '\\'];

/// The characters that end a segment of this URL's path.
fn slashes(url: &Url) -> &'static [char] {
    if url.is_special() { &SLASHES } else { &SLASHES[..1] }
}

/// Parses an absolute URL.
pub fn parse(url: &str) -> Option<Url> {
    let parsed = Url::parse(url).ok()?;
    let is_drive = |segment: &str| matches!(segment.as_bytes(), [_, b':' | b'|', ..]);
    if parsed.scheme() == "file" || !parsed.path_segments().is_some_and(|mut all| all.any(is_drive))
    {
        return Some(parsed);
    }
    let (text, slashes) = (significant_text(url), slashes(&parsed));
    let rest = &text[parsed.scheme().len() + 1..];
    let rest = &rest[..rest.find(['?', '#']).unwrap_or(rest.len())];
    let path = match rest.strip_prefix("//") {
        _ if parsed.is_special() => rest.trim_start_matches(slashes).split_once(slashes)?.1,
        Some(from_host) => from_host.split_once('/')?.1,
        None => rest.strip_prefix('/')?,
    };
    let (start, end) = (&parsed[..Position::BeforePath], &parsed[Position::AfterPath..]);
    // Without `/.`, a path that starts with two slashes could be read as a host.
    Url::parse(&[start, "/./", &without_dots(path, slashes), end].concat()).ok()
}

/// Parses a URL that needs no base. `//host` counts as `https`.
pub(super) fn parse_alone(url: &str, shape: &Shape) -> Option<Url> {
    match shape {
        Shape::SchemeRelative => parse(&format!("https:{}", trim(url))),
        _ => parse(url),
    }
}

/// Applies the `.` and `..` segments of a path, which is given without its first slash.
fn without_dots(path: &str, slashes: &[char]) -> String {
    let (mut kept, mut ends_in_dots) = (Vec::new(), false);
    for segment in path.split(slashes) {
        let dots = segment.to_ascii_lowercase().replace("%2e", ".");
        ends_in_dots = dots == "." || dots == "..";
        if dots == ".." {
            kept.pop();
        } else if !ends_in_dots {
            kept.push(segment);
        }
    }
    kept.extend(ends_in_dots.then_some(""));
    kept.join("/")
}

/// Resolves any URL against a base that has a path.
pub(super) fn join(base: &Url, url: &str) -> Option<Url> {
    if base.scheme() == "file" {
        return base.join(url).ok();
    }
    let (text, slashes) = (significant_text(url), slashes(base));
    let relative = match scheme_of(&text) {
        None => &text,
        Some(scheme) if base.is_special() && scheme == base.scheme() => &text[scheme.len() + 1..],
        Some(_) => return parse(&text),
    };
    let (start, joint) = match relative.strip_prefix(slashes) {
        Some(rest) if rest.starts_with(slashes) => (base.scheme(), ":"),
        Some(_) => (&base[..Position::BeforePath], ""),
        None if relative.is_empty() || relative.starts_with(['?', '#']) => {
            return base.join(relative).ok();
        }
        None if base.path().is_empty() => (&base[..Position::BeforePath], "/"),
        None => (base[..Position::AfterPath].trim_end_matches(|c| c != '/'), ""),
    };
    parse(&[start, joint, relative].concat())
}
