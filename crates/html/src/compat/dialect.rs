//! Options for the drop-in entries alone: the habits of other sanitizers that users rely on. None
//! of them reaches the rules against script.

use serde::{Deserialize, Serialize};

use super::OriginalSpelling;
use crate::names::Tag;
use crate::policy::{Names, ValueKind};
use crate::scan::find;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub(crate) struct Dialect {
    /// Every scheme that cannot run script counts as listed.
    pub any_scheme: bool,
    pub denies_scheme_relative: bool,
    /// More attributes that hold a URL.
    pub url_attributes: Names,
    /// `any_scheme` holds everywhere but in `url_attributes` and `srcset`.
    pub frees_other_urls: bool,
    /// A URL with an allowed scheme stays though it does not parse, as a template's often does not.
    pub keeps_malformed_urls: bool,
    /// `use` may refer to another file of the same site.
    pub relative_use: bool,
    /// The SVG and MathML names that are dropped from HTML elements. Any other is like any name.
    pub foreign_only: Option<Names>,
    /// Leaves out the `tbody` and the like that the parser makes up.
    omits_implied: bool,
    /// Unwraps, rather than drops, an element whose namespace does not fit its parent.
    pub keeps_foreign_text: bool,
    /// Attributes, or `""` for style sheets, that keep their spelling unless a part is removed.
    pub verbatim: Names,
    /// Of those, CSS that cannot run script stays whole, whatever else the CSS rules say of it.
    pub keeps_inert_css: bool,
    /// Also shows the attribute hook any value with an angle bracket, with a colon unless it starts
    /// as a web URL, or that trimming might change.
    pub watches_odd_values: bool,
    pub spelling: Option<OriginalSpelling>,
    pub tokens: Lexing,
}

/// What [`crate::Sanitizer::tokens`] makes of its input. Sanitizing does not look at this.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub(crate) struct Lexing {
    /// The nodes that a browser would build, in place of the tags as typed.
    pub tree: bool,
    pub keeps_references: bool,
    pub keeps_tag_case: bool,
    pub keeps_attribute_case: bool,
    /// A CDATA section is text, and not a comment.
    pub cdata: bool,
    /// No element holds raw text.
    pub xml: bool,
}

impl Dialect {
    pub fn takes_any_scheme(&self, attribute: &str) -> bool {
        let is_listed = || self.url_attributes.iter().any(|name| name == attribute);
        self.any_scheme || (self.frees_other_urls && !attribute.ends_with("srcset") && !is_listed())
    }

    /// In a `srcset`, white space would end the URL.
    pub fn takes_malformed_url(&self, attribute: &str) -> bool {
        self.keeps_malformed_urls && !attribute.ends_with("srcset")
    }

    pub fn kind(&self, tag: &str, attribute: &str) -> ValueKind {
        match ValueKind::of(tag, attribute) {
            kind if kind.is_mostly_text()
                && self.url_attributes.iter().any(|name| name == attribute) =>
            {
                ValueKind::Url
            }
            kind => kind,
        }
    }

    /// For an element that the parser made up.
    pub fn omits(&self, tag: Tag) -> bool {
        self.omits_implied && !matches!(tag, Tag::P | Tag::Br)
    }

    #[inline(always)]
    pub fn keeps_references(&self) -> bool {
        self.spelling.as_ref().is_some_and(|spelling| spelling.keeps_references)
    }

    pub fn watches(&self, value: &str) -> bool {
        let bytes = value.as_bytes();
        let is_web_url = || value.starts_with("https:") || value.starts_with("http:");
        self.watches_odd_values
            && ([bytes.first(), bytes.last()].iter().flatten().any(|b| !b.is_ascii_graphic())
                || find::<false, 2>(bytes, 0, *b"<>") < bytes.len()
                || (find::<false, 1>(bytes, 0, *b":") < bytes.len() && !is_web_url()))
    }
}
