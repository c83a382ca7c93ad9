//! The URL rules for one tag, compiled.

use std::sync::Arc;

use ferrule_markup::names::Patterns;

use super::prefixes::Prefixes;

#[derive(Debug, Default)]
pub struct UrlRules {
    pub schemes: Arc<[Box<str>]>,
    pub hosts: Option<Patterns>,
    pub prefixes: Option<Arc<Prefixes>>,
    /// Whether `data:` among the schemes counts on this tag.
    pub is_media: bool,
    pub data_images: bool,
    /// It loads a document, so with `hosts` a URL must have one.
    pub is_embed: bool,
    /// SVG's `use`, which would copy in a drawing that was never sanitized.
    pub is_local_only: bool,
    /// Whether a background may be a raster `data:` image, and a `cid:` one.
    pub data_backgrounds: bool,
    pub attached_backgrounds: bool,
    pub denies_relative: bool,
    /// In mail, where a URL that no base has resolved would lead to the reader's own site.
    pub denies_unresolved: bool,
    /// In a confined drawing, where nothing is fetched but from `hosts`.
    pub loads_nothing: bool,
    /// `feImage` in a page, for whose `#part` Firefox fetches the page as an image.
    pub fetches_parts: bool,
    pub habits: Option<Arc<dyn Habits>>,
    /// What can be kept on sight: `http:`, `https:`, `//host`, a relative URL and `#part`.
    pub passes_http: bool,
    pub passes_https: bool,
    pub passes_scheme_relative: bool,
    pub passes_relative: bool,
    pub passes_in_page: bool,
}

/// Where another sanitizer judges URLs otherwise. None of this reaches the rules against script.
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
