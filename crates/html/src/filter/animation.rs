//! The attributes of SVG's animation elements.

use std::borrow::Cow;

use super::value::ValueFilter;
use crate::event::{Element, Namespace};
use crate::hooks::Reason;
use crate::policy::{Kind, Policy, is_animation_tag, is_scripting_attribute};

/// An animation's values are checked as CSS, so it may set only what needs no other check.
pub(super) fn is_safe_to_animate(policy: &Policy, name: &str) -> bool {
    let name = name.trim().to_ascii_lowercase();
    let is_safe_kind = match Kind::of("", &name) {
        Kind::Text | Kind::Paint | Kind::AnimationValues => true,
        Kind::Class => policy.animates_classes,
        _ => false,
    };
    is_safe_kind && !is_scripting_attribute(&name) && !name.contains(':')
}

/// Without its target an animation would be inert, but would keep its values.
pub(super) fn animates_unsafely(policy: &Policy, element: &Element) -> bool {
    element.namespace == Namespace::Svg
        && element.get("attributeName").is_some_and(|name| !is_safe_to_animate(policy, &name))
}

impl ValueFilter<'_, '_> {
    /// `from`, `to`, `by` or `values`.
    pub fn animation_values<'v>(&mut self, list: &'v str) -> Result<Cow<'v, str>, Reason> {
        if !is_animation_tag(self.tag) || !list.contains('(') {
            return Ok(list.into());
        }
        let values: Result<Vec<_>, _> = list.split(';').map(|value| self.paint(value)).collect();
        let values = values?;
        // A URL that was written anew must not make two values of one.
        if values.iter().any(|value| value.contains(';')) {
            return Err(Reason::Malformed);
        }
        Ok(values.join(";").into())
    }

    /// `begin` or `end`, where `a.end` and `a.click` refer to an element.
    pub fn timing<'v>(&self, list: &'v str) -> Cow<'v, str> {
        if !is_animation_tag(self.tag) {
            return list.into();
        }
        let one = |time: &str| {
            let (space, time) = time.split_at(time.len() - time.trim_ascii_start().len());
            let is_event =
                |at: &usize| time[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic());
            let dot = time.match_indices('.').map(|(at, _)| at).find(is_event);
            let id = time[..dot.unwrap_or(0)].replace('\\', "");
            let prefixed = self.prefixed(&id);
            // A bare `-` would start an offset.
            [space, &prefixed[..prefixed.len() - id.len()].replace('-', "\\-"), time].concat()
        };
        list.split(';').map(one).collect::<Vec<_>>().join(";").into()
    }
}
