//! The URL rules for one tag, compiled.

use std::sync::Arc;

use ferrule_markup::names::Patterns;

use super::prefixes::Prefixes;

#[derive(Debug, Default)]
pub struct UrlRules {
    pub schemes: Arc<[Box<str>]>,
    pub hosts: Option<Patterns>,
    pub prefixes: Option<Arc<Prefixes>>,
    /// Whether the tag may have `data:` URLs when `schemes` lists `data`.
    pub is_media: bool,
    pub data_images: bool,
    /// Whether the tag loads a document. If so, `hosts` also refuses URLs that have no host.
    pub is_embed: bool,
    /// Whether the tag is SVG's `use`, which could copy unsanitized content from another file.
    pub is_local_only: bool,
    /// These two say whether a background may be a raster `data:` image, or a `cid:` image.
    pub data_backgrounds: bool,
    pub attached_backgrounds: bool,
    pub denies_relative: bool,
    /// Whether unresolved relative URLs are refused. In mail, they would lead to the reader's site.
    pub denies_unresolved: bool,
    /// Whether resources load only from `hosts`, as in a confined drawing or an SVG file.
    pub loads_nothing: bool,
    /// Whether even `#part` causes a request. Firefox fetches the page for that in an `feImage`.
    pub fetches_parts: bool,
    pub habits: Option<Arc<dyn Habits>>,
    /// The `passes_` flags say which kinds of URL can be kept without the full check.
    pub passes_http: bool,
    pub passes_https: bool,
    pub passes_scheme_relative: bool,
    pub passes_relative: bool,
    pub passes_in_page: bool,
}

/// How a drop-in's URL rules differ from the usual ones. No habit weakens the rules against script.
pub trait Habits: std::fmt::Debug + Send + Sync {
    /// Whether every scheme that cannot run script counts as listed.
    fn takes_any_scheme(&self, attribute: &str) -> bool;
    /// Whether a URL with an allowed scheme stays though it does not parse.
    fn takes_malformed(&self, attribute: &str) -> bool;
    /// Whether `use` may refer to another file of the same site.
    fn takes_relative_use(&self) -> bool;
    fn refuses(&self, url: &str, attribute: &str, allows_scheme: &dyn Fn(&str) -> bool) -> bool;
}

impl UrlRules {
    pub fn allows(&self, scheme: &str) -> bool {
        self.schemes.iter().any(|allowed| **allowed == *scheme)
    }

    pub fn takes_any_scheme(&self, attribute: &str) -> bool {
        self.habits.as_ref().is_some_and(|habits| habits.takes_any_scheme(attribute))
    }

    pub fn takes_malformed(&self, attribute: &str) -> bool {
        self.habits.as_ref().is_some_and(|habits| habits.takes_malformed(attribute))
    }
}
