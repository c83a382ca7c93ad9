//! Applies `urls.prefixes`. The prefix `https://cdn.example/img/` must not allow URLs like these:
//!
//! ```html
//! <img src="https://cdn.example.b.example/img/">  <img src="https://cdn.example/img/../up?secret">
//! ```

use ferrule_markup::names::is_scripting_scheme;
use url::{Position, Url};

use super::parse::{join, parse, parse_alone};
use super::shape::{Shape, has_authority, scheme_of, shape, trim};
use crate::hooks::UrlKind;

#[derive(Debug)]
pub struct Prefix {
    start: Start,
    path: String,
}

/// What a prefix says before its path.
#[derive(Debug, PartialEq, Eq)]
enum Start {
    OwnSite,
    Origin(String),
    /// A scheme alone, which allows every host and path.
    Scheme(String),
}

/// The prefixes for links and for resources. `None` leaves that kind of URL unlimited.
#[derive(Debug)]
pub struct Prefixes {
    pub link: Option<Vec<Prefix>>,
    pub resource: Option<Vec<Prefix>>,
}

/// Returns the scheme, host and port. Unlike [`Url::origin`], this is comparable for every scheme.
fn origin(url: &Url) -> String {
    [url.scheme(), ":", &url[Position::BeforeHost..Position::AfterPort]].concat()
}

/// Resolves a relative URL against a made-up site, since only the resulting path matters.
fn on_own_site(url: &str) -> Option<Url> {
    join(&parse("https://site.invalid/")?, url)
}

/// Whether `path` would leave its folder on a server that decodes a path before it splits it.
fn climbs(path: &str) -> bool {
    let path = path.to_ascii_lowercase().replace("%2e", ".").replace("%2f", "/");
    path.replace("%5c", "/").split(['/', ';']).any(|segment| segment == "..")
}

impl Prefix {
    /// Returns `None` unless `text` is just a scheme, an origin and path, or a path from the root.
    pub fn new(text: &str) -> Option<Self> {
        if let Some(scheme) = scheme_of(text).filter(|scheme| scheme.len() + 1 == text.len()) {
            let is_safe = !is_scripting_scheme(&scheme);
            return is_safe.then(|| Self { start: Start::Scheme(scheme), path: String::new() });
        }
        let is_own = shape(text) == Shape::Relative && text.starts_with('/');
        let url = if is_own { on_own_site(text)? } else { parse(text)? };
        // `a.org:8080/b` parses, with `a.org` as its scheme.
        let lacks_scheme =
            !url.has_host() && (url.scheme().contains('.') || url.scheme() == "localhost");
        let is_plain = url[Position::AfterPath..].is_empty()
            && url[Position::BeforeUsername..Position::BeforeHost].is_empty()
            && !text.contains('*');
        let start = if is_own { Start::OwnSite } else { Start::Origin(origin(&url)) };
        (is_plain && !lacks_scheme && !is_scripting_scheme(url.scheme()))
            .then(|| Self { start, path: url.path().into() })
    }

    fn is_whole_site(&self) -> bool {
        matches!(&*self.path, "" | "/")
    }

    fn covers(&self, path: &str) -> bool {
        self.is_whole_site()
            || path.strip_prefix(&self.path).is_some_and(|rest| {
                (rest.is_empty() || rest.starts_with('/') || self.path.ends_with('/'))
                    && !climbs(rest)
            })
    }
}

impl Prefixes {
    /// If there is a `base`, `url` is already resolved, and the base names the page's own site.
    pub fn allow(&self, kind: UrlKind, url: &str, base: Option<&Url>) -> bool {
        let list = if kind == UrlKind::Link { &self.link } else { &self.resource };
        let Some(list) = list else { return true };
        let mut own = list.iter().filter(|prefix| prefix.start == Start::OwnSite);
        match shape(url) {
            Shape::Relative if trim(url).starts_with(['/', '\\']) => {
                on_own_site(url).is_some_and(|url| own.any(|prefix| prefix.covers(url.path())))
            }
            // Where such a URL leads depends on the page's path, which is not known.
            Shape::Relative | Shape::InPage => own.any(Prefix::is_whole_site),
            shape => parse_alone(url, &shape).is_some_and(|parsed| {
                // On an https page, `https:a.org` is a path.
                let its = (!parsed.has_host() || has_authority(url)).then(|| origin(&parsed));
                let pages = base.map(origin);
                list.iter().any(|prefix| {
                    let starts_so = match &prefix.start {
                        Start::OwnSite => its.is_some() && its == pages,
                        Start::Origin(origin) => its.as_ref() == Some(origin),
                        Start::Scheme(scheme) => scheme == parsed.scheme(),
                    };
                    starts_so && prefix.covers(parsed.path())
                })
            }),
        }
    }
}
