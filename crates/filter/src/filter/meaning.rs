//! What an element that is removed leaves behind, so that a reader sees what the author meant.

use ferrule_markup::names::{Namespace, Tag, html_tag};
use ferrule_markup::read::Element;

use crate::policy::{Action, Policy};
use crate::write::{Fit, Parent, Scope};

/// Whether it is an SVG element whose content is not drawn in its place, as that of an unknown one is not.
pub(super) fn draws_no_content(element: &Element) -> bool {
    let groups = ["a", "g", "svg", "switch", "text", "textPath", "tspan"];
    element.namespace == Namespace::Svg && !groups.contains(&element.name)
}

/// What has just ended, and may make the next element a second copy of a formula.
#[derive(Debug, Clone, Copy)]
pub(super) enum Clue {
    Formula,
    Drawing,
}

impl Clue {
    /// For an element that is kept.
    pub fn after(element: &Element) -> Option<Self> {
        match (element.namespace, element.tag) {
            (Namespace::MathMl, Tag::Math) => Some(Self::Formula),
            (Namespace::Svg, Tag::Svg) => Some(Self::Drawing),
            _ => None,
        }
    }

    /// KaTeX follows each formula with a copy in HTML, and MathJax each picture of one with a copy in
    /// MathML. Their own style sheets hide one of the two, if the policy keeps the names for that.
    pub fn shows_second_copy(self, policy: &Policy, element: &Element, is_html: bool) -> bool {
        const COPY: &str = "katex-html";
        let rule = policy.rule(element.tag, element.name);
        let is_kept = is_html && rule.in_html == Action::Keep;
        match self {
            Self::Formula => {
                let is_copy = |list: &str| list.split_ascii_whitespace().any(|class| class == COPY);
                let keeps_class = rule.allows("class")
                    && rule.classes.as_ref().is_none_or(|all| all.matches(COPY));
                let keeps_both = is_kept
                    && keeps_class
                    && policy.rule(Tag::Math, "math").in_foreign == Action::Keep;
                element.get("class").is_some_and(|list| is_copy(&list)) && !keeps_both
            }
            Self::Drawing => {
                element.name.eq_ignore_ascii_case("mjx-assistive-mml") && is_html && !is_kept
            }
        }
    }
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
