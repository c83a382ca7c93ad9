//! The attributes that a drawing's style sheets select by, and that the policy allows on no tag.
//!
//! Under its own name such an attribute could be an order to a browser or to the page's scripts, so
//! it stays under one that means nothing. A file has no scripts around it, so there `data-` is enough.

use std::cell::RefCell;
use std::collections::HashSet;

/// The attribute and the value that mark a `div` that was a label's `body`.
pub const BODY_MARK: (&str, &str) = ("data-tag", "body");

const PREFIX: &str = "data-sheet-";

/// Every name is in lower case.
#[derive(Debug, Default)]
pub struct Selected {
    pub is_file: bool,
    /// Whether the source is a file that may have a `body`.
    pub has_body: bool,
    /// The attributes to keep.
    pub kept: HashSet<String>,
    /// All that the sheets have asked for so far.
    pub asked: RefCell<HashSet<String>>,
}

impl Selected {
    /// Whether an attribute that is selected may stay under this name.
    pub fn is_alias(name: &str, is_file: bool) -> bool {
        name.starts_with(if is_file { "data-" } else { PREFIX })
    }

    /// The name under which the attribute would stay. That name itself does not change again.
    pub fn alias(&self, name: &str) -> String {
        [if Self::is_alias(name, self.is_file) { "" } else { PREFIX }, name].concat()
    }

    /// The name under which the attribute stays, if it does.
    pub fn written(&self, name: &str) -> Option<String> {
        self.kept.contains(name).then(|| self.alias(name))
    }

    /// [`Selected::written`], which also notes that a sheet asks for the attribute.
    pub fn in_selector(&self, name: &str) -> Option<String> {
        self.asked.borrow_mut().insert(name.into());
        self.written(name)
    }
}
