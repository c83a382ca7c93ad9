//! Picks the values that DOMPurify's rules may object to. The attribute hook is asked about these
//! even if their attribute is not hooked.

use std::collections::HashSet;

use ferrule_markup::scan::find;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct WatchedValues {
    /// These values of `id` and `name` are watched.
    names: HashSet<String>,
    /// A colon in one of these attributes is not taken for the end of a scheme.
    uri_safe: Vec<String>,
}

impl WatchedValues {
    /// Whether the hook must see this value. Besides the listed `names`, it sees any value that
    /// trimming might change, that has an angle bracket, or that has a colon but is not a web URL.
    pub fn includes(&self, attribute: &str, value: &str) -> bool {
        let bytes = value.as_bytes();
        let may_have_other_scheme = || {
            !(value.starts_with("https:") || value.starts_with("http:"))
                && find::<false, 1>(bytes, 0, *b":") < bytes.len()
                && !self.uri_safe.iter().any(|one| one == attribute)
        };
        [bytes.first(), bytes.last()].iter().flatten().any(|byte| !byte.is_ascii_graphic())
            || find::<false, 2>(bytes, 0, *b"<>") < bytes.len()
            || may_have_other_scheme()
            || (matches!(attribute, "id" | "name") && self.names.contains(value))
    }
}
