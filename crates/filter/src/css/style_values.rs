//! What `styleValues` says about one tag.

use std::sync::Arc;

use ferrule_markup::names::{Ancestors, NameTable};

use super::patterns::{Value, ValuePattern};

/// The patterns for each property, under one key of `styleValues`.
#[derive(Debug, Clone)]
pub struct ValueList {
    pub properties: Arc<NameTable<Vec<ValuePattern>>>,
    /// The ancestor that the key asks for, if any.
    pub needs: Ancestors,
    /// Whether the patterns also limit a property that `styles` allows by name.
    pub narrows: bool,
}

#[derive(Debug, Default)]
pub struct StyleValues {
    pub lists: Vec<ValueList>,
    /// Whether these lists are the only reason that the tag may have a `style`.
    pub are_all: bool,
}

impl StyleValues {
    pub fn narrow(&self, property: &str) -> bool {
        self.are_all
            || self.lists.iter().any(|list| list.narrows && list.properties.get(property).is_some())
    }

    fn patterns(&self, property: &str, around: Ancestors) -> impl Iterator<Item = &ValuePattern> {
        let lists = self.lists.iter().filter(move |list| around.include(list.needs));
        lists.filter_map(move |list| list.properties.get(property)).flatten()
    }

    pub(super) fn mention(&self, property: &str, around: Ancestors) -> bool {
        self.patterns(property, around).next().is_some()
    }

    pub fn allow(&self, property: &str, around: Ancestors, value: &str) -> bool {
        let value = Value::new(value);
        self.patterns(property, around).any(|pattern| pattern.matches(&value))
    }
}
