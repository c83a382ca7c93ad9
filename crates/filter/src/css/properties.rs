//! The list of CSS properties, compiled.

use ferrule_markup::names::{NameTable, Patterns, is_glob};

/// This prefix allows a property only on SVG elements.
pub const IN_SVG: &str = "svg|";

/// This entry in `styles` allows `@keyframes` rules in style sheets.
pub const KEYFRAMES: &str = "@keyframes";

/// Every declaration is looked up here, so the usual entries, `name` and `name-*`, are hashed.
#[derive(Debug)]
struct Properties {
    names: NameTable<()>,
    /// The `name` of each entry of the form `name-*`.
    families: NameTable<()>,
    others: Patterns,
}

impl Properties {
    fn new<'a>(list: impl Iterator<Item = &'a str> + Clone) -> Self {
        let family = |name: &'a str| {
            name.strip_suffix("-*").filter(|head| !head.is_empty() && !head.contains(['*', '-']))
        };
        Self {
            names: list.clone().filter(|name| !is_glob(name)).map(|name| (name, ())).collect(),
            families: list.clone().filter_map(family).map(|head| (head, ())).collect(),
            others: list.filter(|name| is_glob(name) && family(name).is_none()).collect(),
        }
    }

    fn has(&self, name: &str) -> bool {
        let family = || name.bytes().position(|byte| byte == b'-').map(|end| &name[..end]);
        self.names.get(name).is_some()
            || family().is_some_and(|head| self.families.get(head).is_some())
            || self.others.matches(name)
    }
}

#[derive(Debug)]
pub struct Styles {
    anywhere: Properties,
    in_svg: Properties,
}

impl Styles {
    pub fn new(list: &[String]) -> Self {
        let names = list.iter().map(String::as_str);
        Self {
            anywhere: Properties::new(names.clone().filter(|name| !name.starts_with(IN_SVG))),
            in_svg: Properties::new(names.filter_map(|name| name.strip_prefix(IN_SVG))),
        }
    }

    /// `name` is in lower case.
    pub fn allows(&self, name: &str, is_in_svg: bool) -> bool {
        self.anywhere.has(name) || (is_in_svg && self.in_svg.has(name))
    }
}
