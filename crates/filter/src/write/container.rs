//! The element that output will stand in.

use ferrule_markup::names::{Ancestors, Tag};
use ferrule_markup::read::Context;

use super::cells::Cells;
use super::scope::Scope;
use super::xml::Xml;

/// Where output will stand, and what may be done to make it fit there.
#[derive(Debug)]
pub struct Container {
    pub context: Context,
    /// The kind of XML to write, or `None` for HTML.
    pub xml: Option<Xml>,
    /// The scope in which output starts. With `None`, nesting is not checked, as in ammonia.
    pub scope: Option<Scope>,
    /// Whether elements are unwrapped where Chromium would stop nesting them.
    pub limits_depth: bool,
    pub cells: Cells,
    /// Whether a bare `br` may be written in the place of a block that is lost.
    pub allows_br: bool,
    /// The aliases that make ordinary tags of `html`, `head`, `body` or `noscript` for a drop-in.
    pub aliases: Vec<(Box<str>, Tag)>,
    /// The tags that the policy names as ancestors, as in `pre span`. They skip the fast path.
    pub watched: Vec<Box<str>>,
    /// The bit for the container's own tag, if that is in `watched`.
    pub ancestors: Ancestors,
}

impl Container {
    /// Whether the name can be written. In XML, a colon would start a prefix that is not declared.
    pub fn can_spell(&self, element: &str) -> bool {
        self.xml.is_none() || !element.contains(':')
    }
}
