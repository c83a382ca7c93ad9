//! Decides what replaces a removed element, so that a reader still sees what the author meant.

use ferrule_markup::names::{Namespace, Tag, html_tag};
use ferrule_markup::read::Element;

use crate::policy::Policy;
use crate::write::{Fit, Parent, Scope};

/// Whether this is an SVG element whose content is not drawn in place. That includes unknown ones.
pub(super) fn draws_no_content(element: &Element) -> bool {
    let groups = ["a", "g", "svg", "switch", "text", "textPath", "tspan"];
    element.namespace == Namespace::Svg && !groups.contains(&element.name)
}

pub(super) fn declares_encoding(element: &Element) -> bool {
    let names_charset = || {
        element.get("http-equiv").is_some_and(|name| name.eq_ignore_ascii_case("content-type"))
            && element.get("content").is_some_and(|c| c.to_ascii_lowercase().contains("charset"))
    };
    html_tag(element.namespace, element.tag) == Tag::Meta
        && (element.get("charset").is_some() || names_charset())
}

/// The allowed element that takes the place of one that is not allowed.
pub(super) fn stand_in(policy: &Policy, element: &Element, scope: Scope) -> Option<Tag> {
    let tag = match html_tag(element.namespace, element.tag) {
        Tag::Thead | Tag::Tfoot => Tag::Tbody,
        Tag::Th => Tag::Td,
        Tag::Td => Tag::Th,
        Tag::Frameset => Tag::Body,
        _ => return None,
    };
    let fits = scope.parent() == Parent::Html && scope.fit(tag) == Fit::Fits;
    (policy.keeps_meaning && policy.keeps(tag) && fits).then_some(tag)
}
