//! Finds the rules that match an element, and puts their declarations in the cascade's order.

use std::cmp::Reverse;

use ferrule_markup::read::arena::NodeId;
use ferrule_markup::sort;
use precomputed_hash::PrecomputedHash;
use selectors::bloom::BloomFilter;
use selectors::context::QuirksMode;
use selectors::matching::selector_may_match;
use selectors::parser::{AncestorHashes, Component, Selector};

use super::names::Names;
use super::sheets::Rule;
use crate::appearance::{Declarations, Style};
use crate::selector::{Budget, Matcher, Syntax};

struct Entry {
    /// The hash of an id, a class or a tag that the element must have.
    key: Option<u32>,
    ancestors: AncestorHashes,
    rule: u32,
}

pub(super) struct Index<'a> {
    rules: Vec<Rule>,
    /// Each entry is in the bucket of its key, or else in `general`.
    buckets: Vec<Vec<Entry>>,
    general: Vec<Entry>,
    names: Names,
    /// The second is for the rules that suppose ticks.
    matchers: [Matcher<'a>; 2],
    budget: &'a Budget,
    /// The names of the open elements, which rule out most selectors that ask for an ancestor.
    ancestors: Box<BloomFilter>,
    matched: Vec<u32>,
}

fn key_of(selector: &Selector<Syntax>) -> Option<u32> {
    let mut tag = None;
    for component in selector.iter() {
        match component {
            Component::ID(name) | Component::Class(name) => return Some(name.precomputed_hash()),
            Component::LocalName(name) => tag = Some(name.lower_name.precomputed_hash()),
            Component::Is(list) | Component::Where(list) if list.len() == 1 => {
                tag = key_of(&list.slice()[0]).or(tag);
            }
            _ => {}
        }
    }
    tag
}

impl<'a> Index<'a> {
    pub fn new(rules: Vec<Rule>, names: Names, matcher: Matcher<'a>, budget: &'a Budget) -> Self {
        let count = (2 * rules.len()).next_power_of_two();
        let mut buckets: Vec<Vec<Entry>> = std::iter::repeat_with(Vec::new).take(count).collect();
        let mut general = Vec::new();
        for (Rule { selector, .. }, rule) in rules.iter().zip(0..) {
            let (key, ancestors) =
                (key_of(selector), AncestorHashes::new(selector, QuirksMode::NoQuirks));
            let list = key.map_or(&mut general, |key| &mut buckets[key as usize % count]);
            list.push(Entry { key, ancestors, rule });
        }
        let (ancestors, matched) = Default::default();
        let with_ticks = matcher.supposing_ticks();
        Self {
            rules,
            buckets,
            general,
            names,
            matchers: [matcher, with_ticks],
            budget,
            ancestors,
            matched,
        }
    }

    /// Notes `node` as an ancestor. Call this before asking for the declarations of its children.
    pub fn enter(&mut self, node: NodeId) {
        self.names.of_element(node).iter().for_each(|hash| self.ancestors.insert_hash(*hash));
    }

    pub fn leave(&mut self, node: NodeId) {
        self.names.of_element(node).iter().for_each(|hash| self.ancestors.remove_hash(*hash));
    }

    /// Returns the declarations of all the rules that match an element, merged in the cascade's
    /// order, or `None` if no rule does.
    pub fn declarations_for(&mut self, node: NodeId) -> Option<Declarations> {
        let Self { rules, buckets, matchers, budget, ancestors, matched, .. } = self;
        matched.clear();
        let mut try_all = |key: Option<u32>, list: &[Entry]| {
            if list.is_empty() || !budget.spend(list.len()) {
                return;
            }
            for entry in list {
                if entry.key == key && selector_may_match(&entry.ancestors, ancestors) {
                    let Rule { selector, supposes_ticks, .. } = &rules[entry.rule as usize];
                    if matchers[usize::from(*supposes_ticks)].matches(selector, node) {
                        matched.push(entry.rule);
                    }
                }
            }
        };
        for hash in self.names.of_element(node) {
            try_all(Some(*hash), &buckets[*hash as usize & (buckets.len() - 1)]);
        }
        try_all(None, &self.general);
        if matched.is_empty() {
            return None;
        }
        let rule = |index: &u32| &rules[*index as usize];
        budget.spend(4 * matched.len());
        sort::by_key(matched, |index| {
            (rule(index).layer, rule(index).selector.specificity(), *index)
        });
        let normal = matched
            .iter()
            .map(|index| rule(index).declarations.normal)
            .fold(Style::NONE, Style::then);
        // Among important declarations, an earlier layer wins.
        matched.retain(|index| rule(index).declarations.important != Style::NONE);
        sort::by_key(matched, |index| Reverse(rule(index).layer));
        let important = matched
            .iter()
            .map(|index| rule(index).declarations.important)
            .fold(Style::NONE, Style::then);
        Some(Declarations { normal, important })
    }
}
