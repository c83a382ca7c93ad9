//! The attributes that change the namespace in which a parser reads an element or its content.

use ferrule_markup::names::{Namespace, Tag};
use ferrule_markup::read::Element;

use crate::policy::TagRule;
use crate::write::names_html;

/// Whether the element's namespace has an element of this name.
pub(super) fn exists(element: &Element, rule: &TagRule) -> bool {
    // With one of these attributes, a `font` ends foreign content.
    let has = |name: &&str| !rule.forced.is_empty() || element.get(name).is_some();
    match element.namespace {
        Namespace::Html => true,
        _ if rule.tag == Tag::Font && ["color", "face", "size"].iter().any(has) => false,
        Namespace::Svg => rule.may_be_svg,
        Namespace::MathMl => rule.may_be_mathml,
    }
}

pub(super) fn is_html_annotation(element: &Element) -> bool {
    element.tag == Tag::AnnotationXml
        && element.get("encoding").is_some_and(|encoding| names_html(&encoding))
}

/// Whether a hook's new value would have a parser read an annotation's MathML as HTML.
pub(super) fn turns_to_html(element: &Element, name: &str, value: &str) -> bool {
    element.tag == Tag::AnnotationXml
        && name == "encoding"
        && names_html(value)
        && !is_html_annotation(element)
}
