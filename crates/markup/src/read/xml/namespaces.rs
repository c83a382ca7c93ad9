//! Turns XML's names, which have prefixes, into the names that a policy lists.

use std::collections::HashMap;

use super::fault::{Read, malformed};
use crate::names::{Namespace, XLINK_URI, split_name};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Space {
    None,
    Known(Namespace),
    XLink,
    /// Any that an SVG file may not keep, such as an editor's own.
    Other,
}

impl Space {
    fn of(uri: &str) -> Self {
        let all = [Namespace::Svg, Namespace::Html, Namespace::MathMl];
        match all.into_iter().find(|known| known.uri() == uri) {
            Some(known) => Self::Known(known),
            None if uri == XLINK_URI => Self::XLink,
            None if uri.is_empty() => Self::None,
            None => Self::Other,
        }
    }
}

/// The declarations in force.
pub(super) struct Namespaces {
    default: Space,
    prefixes: HashMap<String, Space>,
    /// The prefixes that need no declaration.
    given: &'static [(&'static str, Space)],
    /// Each declaration's depth, its prefix, and what that meant before.
    shadowed: Vec<(usize, String, Space)>,
}

fn split(name: &str) -> Read<(&str, &str)> {
    split_name(name).map_or(malformed("a name is malformed"), Ok)
}

impl Namespaces {
    pub fn new() -> Self {
        Self::with(&[("xml", Space::Other)])
    }

    /// A fragment of XHTML may rely on what a page around it usually declares.
    pub fn of_xhtml() -> Self {
        Self::with(&[("xml", Space::Other), ("xlink", Space::XLink), ("epub", Space::Other)])
    }

    fn with(given: &'static [(&'static str, Space)]) -> Self {
        Self { default: Space::None, prefixes: HashMap::new(), given, shadowed: Vec::new() }
    }

    fn bind(&mut self, prefix: &str, space: Space) -> Space {
        match prefix {
            "" => std::mem::replace(&mut self.default, space),
            _ => self.prefixes.insert(prefix.into(), space).unwrap_or(Space::None),
        }
    }

    /// Takes in `xmlns` or `xmlns:prefix`, on an element at this depth.
    pub fn declare(&mut self, attribute: &str, uri: &str, depth: usize) -> Read<Space> {
        let prefix = if attribute == "xmlns" { "" } else { split(attribute)?.1 };
        let space = Space::of(uri);
        let is_reserved = prefix == "xmlns" || (prefix == "xml" && space != Space::Other);
        if is_reserved || (space == Space::None && !prefix.is_empty()) {
            return malformed("a prefix cannot have this namespace");
        }
        let before = self.bind(prefix, space);
        self.shadowed.push((depth, prefix.into(), before));
        Ok(space)
    }

    /// Forgets the declarations of the element at this depth.
    pub fn leave(&mut self, depth: usize) {
        while let Some((_, prefix, before)) = self.shadowed.pop_if(|one| one.0 == depth) {
            self.bind(&prefix, before);
        }
    }

    fn of_prefix(&self, prefix: &str) -> Read<Space> {
        let found = self.prefixes.get(prefix).filter(|space| **space != Space::None);
        let given = || self.given.iter().find(|(own, _)| *own == prefix).map(|(_, space)| space);
        found.or_else(given).map_or(malformed("a prefix is not declared"), |space| Ok(*space))
    }

    pub fn element<'n>(&self, name: &'n str) -> Read<(Space, &'n str)> {
        let (prefix, local) = split(name)?;
        Ok((if prefix.is_empty() { self.default } else { self.of_prefix(prefix)? }, local))
    }

    /// The name by which the filter is to know an attribute, if that is not the one that was typed.
    ///
    /// The filter takes `xlink:` on trust. If that prefix means something else, the name goes in
    /// quotes, with which no policy can allow it.
    pub fn attribute(&self, name: &str) -> Read<Option<String>> {
        let (prefix, local) = split(name)?;
        if matches!(prefix, "" | "xmlns") {
            return Ok(None);
        }
        Ok(match (prefix, self.of_prefix(prefix)?) {
            ("xlink", Space::XLink) => None,
            (_, Space::XLink) => Some(format!("xlink:{local}")),
            ("xlink", _) => Some(format!("'{name}'")),
            _ => None,
        })
    }
}
