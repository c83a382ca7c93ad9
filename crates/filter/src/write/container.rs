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
    /// Present if the output is XML.
    pub xml: Option<Xml>,
    /// The scope in which output starts. `None` nests it as ammonia does, whatever a parser makes
    /// of that.
    pub scope: Option<Scope>,
    /// Whether elements are unwrapped where Chromium would stop nesting them.
    pub limits_depth: bool,
    pub cells: Cells,
    /// Whether a bare `br` may be written in the place of a block that is lost.
    pub allows_br: bool,
    /// Names under which `html`, `head`, `body` or `noscript` come as ordinary elements.
    pub aliases: Vec<(Box<str>, Tag)>,
    /// The tags that the policy asks about as ancestors. They never take the guard's short way.
    pub watched: Vec<Box<str>>,
    /// The container itself, if it is one of those.
    pub ancestors: Ancestors,
}

impl Container {
    /// In XML a colon would make a prefix, for which there is no namespace.
    pub fn can_spell(&self, element: &str) -> bool {
        self.xml.is_none() || !element.contains(':')
    }
}
