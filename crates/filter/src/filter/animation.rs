//! The attributes of SVG's animation elements, which give another attribute a value:
//!
//! ```html
//! <a><set attributeName="href" to="javascript:go()"/></a>
//! <rect><set attributeName="mask" to="/*;a/*/url(https://a.example/)"/></rect>
//! ```

use std::borrow::Cow;

use ferrule_markup::names::{Namespace, ValueKind, is_animation_tag, is_scripting_attribute};
use ferrule_markup::read::Element;

use crate::css::names::takes_references;
use crate::css::{CssFilter, holds_names};
use crate::hooks::Reason;
use crate::policy::{Policy, TagRule};
use crate::url::{Site, UrlRole};

/// An animation's values are checked only as CSS, so its target must need no other check.
fn is_safe_to_animate(policy: &Policy, name: &str) -> bool {
    let name = name.trim().to_ascii_lowercase();
    let is_safe_kind = match ValueKind::of("", &name) {
        ValueKind::Text => policy.css.scope.is_none() || !holds_names(&name),
        ValueKind::Paint | ValueKind::Presentation | ValueKind::AnimationValues => true,
        ValueKind::Class => policy.animates_classes,
        _ => false,
    };
    is_safe_kind && !is_scripting_attribute(&name) && !name.contains(':')
}

/// Whether the whole element must go. Removing only its `attributeName` would leave its values,
/// such as a `javascript:` URL, in the output.
pub(super) fn animates_unsafely(policy: &Policy, element: &Element) -> bool {
    element.namespace == Namespace::Svg
        && element.get("attributeName").is_some_and(|name| !is_safe_to_animate(policy, &name))
}

/// Whether this attribute is part of an animation of a property such as `fill`, in which `url(#a)`
/// names an element. In other properties, such as `cursor`, a browser fetches the URL.
pub(super) fn animates_reference(kind: ValueKind, rule: &TagRule, element: &Element) -> bool {
    if !matches!(kind, ValueKind::AnimationTarget | ValueKind::AnimationValues) {
        return false;
    }
    match rule.forced.iter().find(|(name, _)| &**name == "attributename") {
        Some((_, target)) => takes_references(target),
        // An animation without a target sets nothing, so it fetches nothing.
        None => element.get("attributeName").is_none_or(|target| takes_references(&target)),
    }
}

/// Checks `attributeName`, which names the attribute that an animation sets.
pub(super) fn target<'v>(
    policy: &Policy,
    animates_reference: bool,
    name: &'v str,
) -> Result<Cow<'v, str>, Reason> {
    // The values are checked for the target that was typed, and a hook may have changed it.
    let fits_values = !animates_reference || takes_references(name);
    let is_safe = fits_values && is_safe_to_animate(policy, name);
    if is_safe { Ok(name.into()) } else { Err(Reason::Unsafe) }
}

/// Checks `from`, `to` and `by`, which hold one value each, and `values`, which holds a list.
pub(super) fn values<'v>(
    css: &mut CssFilter,
    animates_reference: bool,
    text: &'v str,
) -> Result<Cow<'v, str>, Reason> {
    if !is_animation_tag(css.urls.tag) || !text.contains('(') {
        return Ok(text.into());
    }
    let role = if animates_reference { UrlRole::CssReference } else { UrlRole::CssImage };
    if css.urls.attribute != "values" {
        return css.css_value(text, role);
    }
    // A browser splits at every `;`, also in a CSS comment, string or URL.
    let values: Result<Vec<_>, _> = text.split(';').map(|one| css.css_value(one, role)).collect();
    let values = values?;
    // A rewritten URL may have gained a `;`, which would split its value in two.
    if values.iter().any(|value| value.contains(';')) {
        return Err(Reason::Malformed);
    }
    Ok(values.join(";").into())
}

/// Adds `idPrefix` to the ids in `begin` or `end`, such as the `a` of `a.end` or `a.click`.
pub(super) fn timing<'v>(site: &Site, tag: &str, list: &'v str) -> Cow<'v, str> {
    if !is_animation_tag(tag) {
        return list.into();
    }
    let one = |time: &str| {
        let (space, time) = time.split_at(time.len() - time.trim_ascii_start().len());
        let is_event = |at: &usize| time[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic());
        let dot = time.match_indices('.').map(|(at, _)| at).find(is_event);
        let id = time[..dot.unwrap_or(0)].replace('\\', "");
        let prefixed = site.prefixed(&id);
        // A `-` in the prefix is escaped, or it would start a time offset.
        [space, &prefixed[..prefixed.len() - id.len()].replace('-', "\\-"), time].concat()
    };
    list.split(';').map(one).collect::<Vec<_>>().join(";").into()
}
