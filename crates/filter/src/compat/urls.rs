//! Judges URLs like the sanitizers that the drop-ins replace.

use ferrule_markup::names::ValueKind;
use serde::{Deserialize, Serialize};

use crate::url::{Habits, Shape, shape};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct UrlHabits {
    /// These attributes count as URLs, whatever they mean to a browser, and their schemes are
    /// checked, as those of `srcset` are. With `None`, only schemes that run script are refused.
    checked_attributes: Option<Vec<String>>,
    /// In a `srcset`, a scheme must also be one of these.
    srcset_schemes: Option<Vec<String>>,
    pub denies_scheme_relative: bool,
}

/// Reads a URL as sanitize-html does, which finds a scheme in `java\x01script:` and in
/// `java<!-- -->script:`.
fn without_blanks_and_comments(url: &str) -> String {
    let url = url.replace(|c| c <= ' ', "");
    let (mut kept, mut rest) = (String::with_capacity(url.len()), url.chars());
    while let Some(next) = rest.next() {
        kept.push(next);
        // The text on the two sides of a removed comment can join to start another comment.
        if let Some(before) = kept.strip_suffix("<!--") {
            let Some((_, after)) = rest.as_str().split_once("-->") else { break };
            kept.truncate(before.len());
            rest = after.chars();
        }
    }
    kept + rest.as_str()
}

impl UrlHabits {
    fn lists(&self, attribute: &str) -> bool {
        self.checked_attributes.iter().flatten().any(|name| name == attribute)
    }

    pub fn kind(&self, usual: ValueKind, attribute: &str) -> ValueKind {
        if usual.is_mostly_text() && self.lists(attribute) { ValueKind::Url } else { usual }
    }
}

impl Habits for UrlHabits {
    fn takes_any_scheme(&self, attribute: &str) -> bool {
        self.checked_attributes.is_none()
            || !(attribute.ends_with("srcset") || self.lists(attribute))
    }

    /// URLs with template placeholders often do not parse, but must stay. A `srcset` is the
    /// exception, because white space would end a URL there.
    fn takes_malformed(&self, attribute: &str) -> bool {
        !attribute.ends_with("srcset")
    }

    fn takes_relative_use(&self) -> bool {
        true
    }

    fn refuses(&self, url: &str, attribute: &str, allows_scheme: &dyn Fn(&str) -> bool) -> bool {
        let narrower = self.srcset_schemes.as_ref().filter(|_| attribute.ends_with("srcset"));
        !self.takes_any_scheme(attribute)
            && match shape(&without_blanks_and_comments(url)) {
                Shape::Absolute(scheme) => {
                    !allows_scheme(&scheme) || narrower.is_some_and(|all| !all.contains(&scheme))
                }
                Shape::SchemeRelative => self.denies_scheme_relative,
                Shape::InPage | Shape::Relative => false,
            }
    }
}
