//! What an element that is removed leaves behind, so that a reader sees what the author meant.

use crate::appearance::sight::Sight;
use crate::error::Flow;
use crate::names::{Namespace, Tag, html_tag};
use crate::policy::{Action, Policy};
use crate::read::syntax::{comment, tag};
use crate::read::{Attribute, Element};
use crate::write::{Fit, Parent, Scope};

/// Whether taking its tags away would show what they keep from the reader.
pub(super) fn conceals(element: &Element) -> bool {
    match element.namespace {
        Namespace::Html => {
            element.get("hidden").is_some_and(|value| !value.eq_ignore_ascii_case("until-found"))
        }
        Namespace::MathMl => ["annotation", "annotation-xml", "mphantom"]
            .iter()
            .any(|name| element.name.eq_ignore_ascii_case(name)),
        Namespace::Svg => {
            ["metadata", "flowRoot"].iter().any(|name| element.name.eq_ignore_ascii_case(name))
        }
    }
}

/// What has just come, and may make the next element a second copy of a formula.
#[derive(Debug, Clone, Copy)]
pub(super) enum Clue {
    /// The text of a formula, in the formula's place.
    Formula,
    /// The start of a `span` that a style hides, at this depth.
    UnseenSpan(usize),
}

impl Clue {
    pub fn shows_second_copy(self, element: &Element, depth: usize) -> bool {
        match self {
            // KaTeX follows each formula with a copy in HTML, which needs its own style sheet.
            Self::Formula => element
                .get("class")
                .is_some_and(|list| list.split_ascii_whitespace().any(|one| one == "katex-html")),
            // MediaWiki hides each formula beside a picture of it.
            Self::UnseenSpan(outer) => element.tag == Tag::Math && depth == outer + 1,
        }
    }
}

#[inline(always)]
pub(super) fn may_hide_a_formula(policy: &Policy, span: &Element) -> bool {
    let may_be_style =
        |a: &Attribute| a.name.len() == "style".len() && a.name.as_bytes()[0] | 32 == b's';
    span.attributes.iter().any(may_be_style) && is_styled_away(policy, span)
}

#[inline(never)]
fn is_styled_away(policy: &Policy, element: &Element) -> bool {
    policy.rule(Tag::Math, "math").in_foreign != Action::Keep
        && element.attributes.iter().any(|a| a.value.contains("none"))
        && Sight::of(element) == Sight::Gone
}

pub(super) fn declares_encoding(element: &Element) -> bool {
    let names_charset = || {
        element.get("http-equiv").is_some_and(|name| name.eq_ignore_ascii_case("content-type"))
            && element.get("content").is_some_and(|c| c.to_ascii_lowercase().contains("charset"))
    };
    html_tag(element.namespace, element.tag) == Tag::Meta
        && (element.get("charset").is_some() || names_charset())
}

/// The allowed element that a parser would make up in the place of one that is not allowed.
pub(super) fn stand_in(policy: &Policy, element: &Element, scope: Scope) -> Option<Tag> {
    let tag = match html_tag(element.namespace, element.tag) {
        Tag::Thead | Tag::Tfoot => Tag::Tbody,
        Tag::Frameset => Tag::Body,
        _ => return None,
    };
    let fits = scope.parent() == Parent::Html && scope.fit(tag) == Fit::Fits;
    (policy.keeps_meaning && policy.keeps(tag) && fits).then_some(tag)
}

/// Shows each `img` tag in the text of a `noscript`.
pub(super) fn images_in(
    source: &str,
    most_attributes: usize,
    mut show: impl FnMut(&Element) -> Flow,
) -> Flow {
    let (bytes, mut at, mut attributes) = (source.as_bytes(), 0, Vec::new());
    while let Some(start) = memchr::memchr(b'<', &bytes[at..]).map(|offset| at + offset) {
        at = start + 1;
        if bytes[at..].starts_with(b"!--") {
            at = comment::read(source, at + 3).1;
        } else if let Some(name) = tag::name_start(bytes, start) {
            attributes.clear();
            let Some(read) = tag::read(source, name, most_attributes, |a| attributes.push(a))?
            else {
                break;
            };
            if name == at && Tag::from_name(read.name) == Tag::Img {
                let (attributes, image) = (&*attributes, Element::implied(Tag::Img));
                show(&Element { attributes, as_typed: true, implied: false, ..image })?;
            }
            at = read.end;
        }
    }
    Ok(())
}
