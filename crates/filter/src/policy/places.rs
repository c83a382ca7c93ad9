//! The keys of `classes` and `styleValues`: a tag, `*`, or one of those after an ancestor, as in
//! `pre span`.
//!
//! A key with an ancestor only allows more. If it also set a limit, removing `pre` from a policy
//! would lift that limit.

use std::sync::Arc;

use ferrule_markup::names::{Ancestors, Patterns};

use super::check::{Checked, refuse};
use super::lists::{IndexMap, IndexSet, Names, split_key};
use super::resolve::Resolved;
use crate::css::{ValueList, ValuePattern};

fn keys(lists: &Resolved) -> impl Iterator<Item = (Option<&str>, &str)> {
    let both = [&lists.narrowing, &lists.preset_narrowing].into_iter();
    both.flat_map(|one| one.classes.keys().chain(one.style_values.keys())).map(|key| split_key(key))
}

/// The tags that the keys are about, ancestors too.
pub(super) fn tags(lists: &Resolved) -> impl Iterator<Item = &str> {
    keys(lists).flat_map(|(ancestor, tag)| ancestor.into_iter().chain([tag]))
}

pub(super) fn ancestors(lists: &Resolved) -> Checked<Vec<Box<str>>> {
    let names: IndexSet<&str> = keys(lists).filter_map(|(ancestor, _)| ancestor).collect();
    if names.len() > Ancestors::MOST {
        let most = Ancestors::MOST;
        return refuse("classes", format!("with styleValues, may name at most {most} ancestors"));
    }
    Ok(names.into_iter().map(Box::from).collect())
}

/// The compiled lists of `classes` and `styleValues`. Tags share them, so each is compiled once.
pub(super) struct Places<'a> {
    /// The classes of those keys that name an ancestor.
    classes: Vec<(&'a str, (Ancestors, Arc<Patterns>))>,
    styles: Vec<(&'a str, ValueList)>,
}

impl<'a> Places<'a> {
    pub fn new(lists: &'a Resolved, watched: &[Box<str>]) -> Checked<Self> {
        let mut places = Self { classes: Vec::new(), styles: Vec::new() };
        let bit = |ancestor| Ancestors::NONE.inside(watched, ancestor);
        for (one, is_own) in [(&lists.narrowing, true), (&lists.preset_narrowing, false)] {
            for (key, names) in &one.classes {
                if let (Some(ancestor), tag) = split_key(key) {
                    places.classes.push((tag, (bit(ancestor), Arc::new(names.iter().collect()))));
                }
            }
            for (key, properties) in &one.style_values {
                let (ancestor, tag) = split_key(key);
                let list = ValueList {
                    properties: Arc::new(patterns(properties)?.into_iter().collect()),
                    needs: ancestor.map_or(Ancestors::NONE, bit),
                    narrows: is_own && ancestor.is_none(),
                };
                places.styles.push((tag, list));
            }
        }
        Ok(places)
    }

    pub fn inner_classes(&self, tag: &str) -> Vec<(Ancestors, Arc<Patterns>)> {
        select(&self.classes, tag)
    }

    pub fn style_values(&self, tag: &str) -> Vec<ValueList> {
        select(&self.styles, tag)
    }

    pub fn name(&self, tag: &str) -> bool {
        self.classes.iter().any(|one| one.0 == tag) || self.styles.iter().any(|one| one.0 == tag)
    }
}

fn select<T: Clone>(all: &[(&str, T)], tag: &str) -> Vec<T> {
    all.iter().filter(|(key, _)| *key == "*" || *key == tag).map(|(_, one)| one.clone()).collect()
}

fn patterns(properties: &IndexMap<String, Names>) -> Checked<Vec<(&str, Vec<ValuePattern>)>> {
    let pattern = |text: &String| {
        ValuePattern::new(text)
            .or_else(|problem| refuse("styleValues", format!("{text:?} is no pattern: {problem}")))
    };
    let all = properties.iter();
    all.map(|(name, list)| Ok((&**name, list.iter().map(pattern).collect::<Checked<_>>()?)))
        .collect()
}
