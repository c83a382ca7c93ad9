//! The options that only the drop-ins use, to copy the habits of other sanitizers. None of these
//! options weakens the rules against script.

use ferrule_markup::names::{Tag, ValueKind};
use serde::{Deserialize, Serialize};

use super::inert_css::is_inert;
use super::namespaces::NamespaceLists;
use super::spelling::OriginalSpelling;
use super::tokens::Lexing;
use super::urls::UrlHabits;
use super::watched::WatchedValues;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Dialect {
    pub urls: Option<UrlHabits>,
    /// If given, only these SVG and MathML names are dropped when an HTML element has them.
    pub foreign_only: Option<Vec<String>>,
    /// Leaves out the `tbody` and the like that the parser makes up.
    omits_implied: bool,
    /// Unwraps, rather than drops, an element whose namespace does not fit its parent.
    pub keeps_foreign_text: bool,
    /// These attributes keep their spelling unless a part is removed. `""` stands for style sheets.
    /// CSS that is listed here stays whole if it cannot run script.
    verbatim: Vec<String>,
    /// Removes and reports the text of a style sheet that has a `<`, rather than mend it.
    pub refuses_markup_in_sheets: bool,
    pub watched: Option<WatchedValues>,
    pub spelling: Option<OriginalSpelling>,
    pub tokens: Lexing,
    /// The lists for HTML, SVG and MathML, in that order. They replace the policy's own lists.
    pub namespaces: Vec<NamespaceLists>,
    /// Reads markup in a `noscript`, as a browser does when scripting is off.
    pub parses_noscript: bool,
}

impl Dialect {
    pub fn kind(&self, tag: &str, attribute: &str) -> ValueKind {
        let usual = ValueKind::of(tag, attribute);
        self.urls.as_ref().map_or(usual, |urls| urls.kind(usual, attribute))
    }

    /// Whether a value that loses no part keeps its spelling. A style sheet's `attribute` is empty.
    pub fn keeps_spelling(&self, attribute: &str) -> bool {
        self.verbatim.iter().any(|name| name == attribute)
    }

    /// Whether `value` is CSS that stays as it is, whatever the CSS rules would say.
    pub fn keeps_whole(&self, attribute: &str, value: &str) -> bool {
        matches!(attribute, "" | "style") && self.keeps_spelling(attribute) && is_inert(value)
    }

    /// Whether an element that the parser made up is left out of the output.
    pub fn omits(&self, tag: Tag) -> bool {
        self.omits_implied && !matches!(tag, Tag::P | Tag::Br)
    }

    #[inline(always)]
    pub fn keeps_references(&self) -> bool {
        self.spelling.as_ref().is_some_and(|spelling| spelling.keeps_references)
    }

    /// `attribute` is in lower case.
    pub fn watches(&self, attribute: &str, value: &str) -> bool {
        self.watched.as_ref().is_some_and(|watched| watched.includes(attribute, value))
    }
}
