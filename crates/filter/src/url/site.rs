//! The page that output is for: the base of its URLs, and the prefix of its ids.

use std::borrow::Cow;
use std::cell::OnceCell;

use ferrule_markup::names::Selected;
use url::Url;

use super::embedded::Images;
use super::parse::{join, parse, parse_alone};
use super::shape::{Shape, shape};

/// Whether a link leads to a host other than that of `base`. A URL that does not parse counts too.
pub fn is_external(url: &str, base: Option<&Url>) -> bool {
    match shape(url) {
        Shape::InPage | Shape::Relative => false,
        shape => parse_alone(url, &shape)
            .is_none_or(|url| url.has_host() && url.host() != base.and_then(Url::host)),
    }
}

#[derive(Debug, Clone)]
pub struct Site<'a> {
    own_base: Option<&'a Url>,
    /// The base given with the call. It is known to be valid, and parsed only once a URL needs it.
    other_base: Option<&'a str>,
    parsed: OnceCell<Option<Box<Url>>>,
    /// The input's own `<base>` or address, which resolves URLs but is not the caller's site.
    pub page_base: Option<&'a Url>,
    pub id_prefix: Option<&'a str>,
    /// The sanitizer for embedded SVG images, which only an SVG file has.
    pub images: Option<&'a dyn Images>,
    /// The attributes that a drawing's sheets select by, if the filter would remove any.
    pub selected: Option<&'a Selected>,
}

impl<'a> Site<'a> {
    #[inline(always)]
    pub fn new(own_base: Option<&'a Url>, id_prefix: Option<&'a str>) -> Self {
        Self {
            own_base,
            other_base: None,
            parsed: OnceCell::new(),
            page_base: None,
            id_prefix,
            images: None,
            selected: None,
        }
    }

    /// Overrides the policy's base. If `parsed` is `None`, `base` must be sure to parse.
    pub fn set_base(&mut self, base: &'a str, parsed: Option<Url>) {
        self.other_base = Some(base);
        self.parsed = parsed.map_or_else(OnceCell::new, |url| Some(Box::new(url)).into());
    }

    pub fn base(&self) -> Option<&Url> {
        let Some(other) = self.other_base else { return self.own_base };
        self.parsed.get_or_init(|| parse(other).map(Box::new)).as_deref()
    }

    /// What relative URLs are resolved against.
    pub fn base_of_urls(&self) -> Option<&Url> {
        self.page_base.or_else(|| self.base())
    }

    /// The web address that the `href` of the input's own `<base>` stands for.
    pub fn resolve_page_base(&self, href: &str) -> Option<Url> {
        let url = self.base_of_urls().map_or_else(|| parse(href), |base| join(base, href))?;
        matches!(url.scheme(), "http" | "https").then_some(url)
    }

    pub fn prefixed<'v>(&self, id: &'v str) -> Cow<'v, str> {
        match self.id_prefix {
            Some(prefix) if !id.is_empty() && !id.starts_with(prefix) => {
                [prefix, id].concat().into()
            }
            _ => id.into(),
        }
    }

    /// Prefixes a `target` that is not a keyword, because it refers to a frame's prefixed `name`.
    pub fn prefixed_target<'v>(&self, target: &'v str) -> Cow<'v, str> {
        let keywords = ["_blank", "_self", "_parent", "_top"];
        let is_keyword = keywords.iter().any(|word| word.eq_ignore_ascii_case(target));
        if is_keyword { target.into() } else { self.prefixed(target) }
    }
}
