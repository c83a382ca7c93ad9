//! The names in a piece of output, and whether ammonia can be trusted to finish with it.

use std::collections::BTreeMap;

use super::{CONTEXT, reread};
use crate::error::{Flow, GiveUp, Stop};
use crate::event::{Element, Namespace, Sink, html_tag};
use crate::limits::Limit;
use crate::names::{Tag, attribute_spelling, element_spelling, flags, lower_case};
use crate::policy::Policy;
use crate::read::Pass;
use crate::tree::is_fragile;

/// How often an element occurs, and each attribute on it.
#[derive(Debug, Default)]
pub(super) struct Uses {
    pub count: usize,
    pub attributes: BTreeMap<String, usize>,
}

pub(super) type Counts = BTreeMap<String, Uses>;

pub(super) fn count(policy: &Policy, html: &str) -> Flow<Counts> {
    reread(policy, |pass, limits| {
        let (counts, names, open) = Default::default();
        let steps = limits.steps(html.len());
        let mut inventory = Inventory { counts, names, open, pass, steps };
        pass.read(html, CONTEXT, limits, &mut inventory).map(|()| inventory.counts)
    })
}

struct Inventory {
    counts: Counts,
    /// How many keys `counts` has, on both levels.
    names: usize,
    open: Vec<Tag>,
    pass: Pass,
    /// What is left for work that the tree reader does not see.
    steps: u64,
}

/// Copies a name only the first time.
fn update<T: Default>(map: &mut BTreeMap<String, T>, name: &str, change: impl FnOnce(&mut T)) {
    match map.get_mut(name) {
        Some(value) => change(value),
        None => change(map.entry(name.into()).or_default()),
    }
}

impl Inventory {
    /// Whether ammonia's parser could be slow here. Only the tree reader, which shares that parser,
    /// can measure it.
    fn is_laborious(&self, element: &Element) -> bool {
        let twins = || self.open.iter().filter(|tag| **tag == element.tag).count();
        self.pass == Pass::Draft
            || self.open.len() > 64
            || self.names > 1024
            || is_fragile(element.tag)
            || (element.tag.is(flags::FORMATTING) && twins() > 4)
    }

    /// ammonia looks up an animation's target once for each of its values.
    fn spend_on_animation(&mut self, element: &Element) -> Flow {
        if element.namespace == Namespace::Svg
            && let (Some(target), Some(values)) =
                (element.get("attributeName"), element.get("values"))
        {
            let steps = target.len() as u64 * values.split(';').count() as u64;
            self.steps = self.steps.checked_sub(steps).ok_or(Stop::Limit(Limit::Work))?;
        }
        Ok(())
    }
}

impl Sink for Inventory {
    fn open(&mut self, element: &Element) -> Flow {
        if self.pass != Pass::Tree && self.is_laborious(element) {
            return Err(Stop::GiveUp(GiveUp::RareSyntax));
        }
        self.spend_on_animation(element)?;
        let (namespace, names) = (element.namespace, &mut self.names);
        let mut add = |count: &mut usize| {
            *names += usize::from(*count == 0);
            *count += 1;
        };
        update(&mut self.counts, element_spelling(namespace, &lower_case(element.name)), |uses| {
            add(&mut uses.count);
            // Our own output repeats no attribute.
            for attribute in element.attributes {
                let name = lower_case(attribute.name);
                update(&mut uses.attributes, attribute_spelling(namespace, &name), &mut add);
            }
        });
        self.open.push(html_tag(namespace, element.tag));
        Ok(())
    }

    fn close(&mut self) -> Flow {
        self.open.pop();
        Ok(())
    }

    fn text(&mut self, _: &str) {}
}
