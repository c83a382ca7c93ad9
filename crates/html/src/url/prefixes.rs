//! `urls.prefixes`, which stands against these, where only `https://cdn.example/img/` is meant:
//!
//! ```html
//! <img src="https://cdn.example.b.example/img/">  <img src="https://cdn.example/img/../up?secret">
//! ```

use url::{Position, Url};

use super::shape::{Shape, has_authority, parse, shape, trim};
use crate::hooks::UrlKind;
use crate::names::is_scripting_scheme;

#[derive(Debug)]
pub(crate) struct Prefix {
    /// `None` for the page's own site.
    origin: Option<String>,
    path: String,
}

/// A kind that has no list is not limited.
#[derive(Debug)]
pub(crate) struct Prefixes {
    pub link: Option<Vec<Prefix>>,
    pub resource: Option<Vec<Prefix>>,
}

/// Unlike [`Url::origin`], it can be compared for any scheme.
fn origin(url: &Url) -> String {
    [url.scheme(), ":", &url[Position::BeforeHost..Position::AfterPort]].concat()
}

/// Parses a URL that stays on the page's site, whose name does not matter.
fn on_own_site(url: &str) -> Option<Url> {
    Url::parse("https://site.invalid/").ok()?.join(url).ok()
}

/// Whether it would leave its folder on a server that decodes a path before it splits it.
fn climbs(path: &str) -> bool {
    let path = path.to_ascii_lowercase().replace("%2e", ".").replace("%2f", "/");
    path.replace("%5c", "/").split(['/', ';']).any(|segment| segment == "..")
}

impl Prefix {
    /// `None` unless it is an origin with a path, or a path from the root, and nothing more.
    pub fn new(text: &str) -> Option<Self> {
        let is_own = shape(text) == Shape::Relative && text.starts_with('/');
        let url = if is_own { on_own_site(text)? } else { Url::parse(text).ok()? };
        // `a.org:8080/b` parses, with `a.org` as its scheme.
        let lacks_scheme =
            !url.has_host() && (url.scheme().contains('.') || url.scheme() == "localhost");
        let is_plain = url[Position::AfterPath..].is_empty()
            && url[Position::BeforeUsername..Position::BeforeHost].is_empty()
            && !text.contains('*');
        (is_plain && !lacks_scheme && !is_scripting_scheme(url.scheme()))
            .then(|| Self { origin: (!is_own).then(|| origin(&url)), path: url.path().into() })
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
    /// `url` has been resolved if there is a `base`, which then says what the page's own site is.
    pub fn allow(&self, kind: UrlKind, url: &str, base: Option<&Url>) -> bool {
        let list = if kind == UrlKind::Link { &self.link } else { &self.resource };
        let Some(list) = list else { return true };
        let mut own = list.iter().filter(|prefix| prefix.origin.is_none());
        match shape(url) {
            Shape::Relative if trim(url).starts_with(['/', '\\']) => {
                on_own_site(url).is_some_and(|url| own.any(|prefix| prefix.covers(url.path())))
            }
            // Where it leads depends on the page's path, which is not known.
            Shape::Relative | Shape::InPage => own.any(Prefix::is_whole_site),
            shape => parse(url, &shape).is_ok_and(|parsed| {
                let (its, pages) = (Some(origin(&parsed)), base.map(origin));
                let is_under = |prefix: &Prefix| {
                    prefix.origin.as_ref().or(pages.as_ref()) == its.as_ref()
                        && prefix.covers(parsed.path())
                };
                // On an https page, `https:a.org` is a path.
                (!parsed.has_host() || has_authority(url)) && list.iter().any(is_under)
            }),
        }
    }
}
