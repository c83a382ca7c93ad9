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

/// An animation's values are checked as CSS, so it may set only what needs no other check.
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

/// Whether an attribute of this kind belongs to an animation in whose values `url(#a)` names an
/// element, as it does for `fill`. For `cursor` it is an image, which a browser fetches.
pub(super) fn animates_reference(kind: ValueKind, rule: &TagRule, element: &Element) -> bool {
    if !matches!(kind, ValueKind::AnimationTarget | ValueKind::AnimationValues) {
        return false;
    }
    match rule.forced.iter().find(|(name, _)| &**name == "attributename") {
        Some((_, target)) => takes_references(target),
        // Without a target it sets nothing.
        None => element.get("attributeName").is_none_or(|target| takes_references(&target)),
    }
}

/// `attributeName`.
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

/// `from`, `to` or `by`, which are one value each, or `values`, which is a list.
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
    // A URL that was written anew must not make two values of one.
    if values.iter().any(|value| value.contains(';')) {
        return Err(Reason::Malformed);
    }
    Ok(values.join(";").into())
}

/// `begin` or `end`, where `a.end` and `a.click` refer to an element.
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
        // A bare `-` would start an offset.
        [space, &prefixed[..prefixed.len() - id.len()].replace('-', "\\-"), time].concat()
    };
    list.split(';').map(one).collect::<Vec<_>>().join(";").into()
}
