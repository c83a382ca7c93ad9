//! The selectors that a user's policy gives.

use std::fmt;

use ferrule_markup::limits::Limits;
use ferrule_markup::read::arena::NodeId;

use super::matching::Matcher;
use super::syntax::{self, Parsed};

/// One or more selectors, parted by commas.
pub struct SelectorList(Parsed);

impl SelectorList {
    pub const MOST_BYTES: usize = syntax::MOST_BYTES;

    /// `None` if a browser would reject it, or it is too large.
    pub fn parse(text: &str) -> Option<Self> {
        syntax::parse(text, false).map(Self)
    }

    pub(crate) fn matches(&self, matcher: &mut Matcher, node: NodeId) -> bool {
        self.0.slice().iter().any(|selector| matcher.matches(selector, node))
    }
}

impl fmt::Debug for SelectorList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SelectorList").finish_non_exhaustive()
    }
}

#[derive(Debug)]
pub struct Selectors {
    /// Only the elements that match are kept.
    pub select: Option<SelectorList>,
    /// The elements that match any of these are removed with all that they hold.
    pub drop: Vec<SelectorList>,
    /// These bound the work of matching.
    pub limits: Limits,
}
