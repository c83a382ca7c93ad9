//! Shows a formula once, where its page has two copies of it.
//!
//! ```html
//! <math>…</math><span class="katex-html">…</span>
//! <svg>…</svg><mjx-assistive-mml><math>…</math></mjx-assistive-mml>
//! ```
//!
//! KaTeX follows each formula with a copy in HTML, and MathJax each picture of one with a copy in
//! MathML. Their own style sheets hide one of the two, if the policy keeps the names for that.

use ferrule_filter::filter::Case;
use ferrule_filter::policy::Action;
use ferrule_markup::names::{Namespace, Tag, has_word};
use ferrule_markup::read::Element;

const KATEX_COPY: &str = "katex-html";

/// What has just ended, and has reached the result.
#[derive(Debug, Clone, Copy)]
pub(super) enum Original {
    Formula,
    Drawing,
}

impl Original {
    pub fn of(element: &Element) -> Option<Self> {
        match (element.namespace, element.tag) {
            (Namespace::MathMl, Tag::Math) => Some(Self::Formula),
            (Namespace::Svg, Tag::Svg) => Some(Self::Drawing),
            _ => None,
        }
    }

    /// Whether the element that follows it is a copy that would be shown too.
    pub fn has_copy(self, element: &Element, &Case { policy, rule, is_html, .. }: &Case) -> bool {
        let is_kept = is_html && rule.in_html == Action::Keep;
        match self {
            _ if !policy.keeps_meaning => false,
            Self::Formula => {
                let keeps_class = rule.allows("class")
                    && rule.classes.as_ref().is_none_or(|all| all.matches(KATEX_COPY));
                let keeps_both = is_kept
                    && keeps_class
                    && policy.rule(Tag::Math, "math").in_foreign == Action::Keep;
                element.get("class").is_some_and(|list| has_word(&list, KATEX_COPY)) && !keeps_both
            }
            Self::Drawing => {
                element.name.eq_ignore_ascii_case("mjx-assistive-mml") && is_html && !is_kept
            }
        }
    }
}
