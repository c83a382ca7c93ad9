//! Gives an element's attributes, whether a reader has just met it or it stands in an arena.

use std::borrow::Cow;

use ferrule_markup::read::Element;
use ferrule_markup::read::arena::{Arena, NodeId};

/// Names are in lower case.
pub(crate) trait Attributes {
    fn get(&self, name: &str) -> Option<Cow<'_, str>>;
    fn has(&self, name: &str) -> bool;
}

impl Attributes for Element<'_> {
    #[inline]
    fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        Element::get(self, name)
    }

    #[inline]
    fn has(&self, name: &str) -> bool {
        self.attributes.iter().any(|one| one.name.eq_ignore_ascii_case(name))
    }
}

impl Attributes for (&Arena<'_>, NodeId) {
    #[inline]
    fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        self.0.attribute(self.1, name).map(Cow::Borrowed)
    }

    #[inline]
    fn has(&self, name: &str) -> bool {
        self.0.has_attribute(self.1, name)
    }
}
