//! Tells the `page` crate, which knows no policy, what a call wants and what its policy will keep.

use ferrule_filter::policy::{Action, Disallowed, Policy, QuotedReplies, TagRule};
use ferrule_filter::write::Format;
use ferrule_markup::names::{Ancestors, Namespace, Tag, flags};
use ferrule_markup::read::{Context, Element};
use ferrule_page::appearance::Appearance;
use ferrule_page::{Outlook, Output, Plan, Selectors};

#[inline]
pub(crate) fn plan<'a>(
    policy: &Policy,
    selectors: Option<&'a Selectors>,
    format: Format,
) -> Plan<'a> {
    Plan {
        output: match (format, policy.finishing.text) {
            (Format::Html, _) => Output::Html,
            (Format::Text, None) => Output::PlainText,
            (Format::Text, Some(text)) => Output::ReadableText { paragraphs: text.paragraphs },
            (Format::Markdown, _) => Output::Markdown,
        },
        tidy: policy.finishing.tidy,
        is_mail: policy.is_mail,
        has_style_scope: policy.css.scope.is_some(),
        takes_wrapper: policy.context == Context::Fragment(Tag::Div),
        noscript_images: policy.noscript_images,
        drops_replies: policy.quoted_replies == QuotedReplies::Drop,
        folds_replies: policy.quoted_replies == QuotedReplies::Fold && format == Format::Html,
        selectors,
        extracts: false,
    }
}

/// How an element will look once it has been written under `rule`.
pub(crate) fn left_under(
    policy: &Policy,
    rule: &TagRule,
    ancestors: Ancestors,
    element: &Element,
) -> Appearance {
    let is_lost = |name: &str| name.eq_ignore_ascii_case("hidden") && !rule.allows("hidden");
    let kept: Vec<_>;
    let mut attributes = element.attributes;
    if attributes.iter().any(|one| is_lost(one.name)) {
        kept = attributes.iter().copied().filter(|one| !is_lost(one.name)).collect();
        attributes = &kept;
    }
    let left = Element { attributes, ..*element };
    if !rule.allows_style {
        return Appearance::unstyled(&left);
    }
    Appearance::of_kept(&left, |name, value| {
        policy.keeps_declaration(rule, element.namespace, ancestors, name, value)
    })
}

pub(crate) struct PolicyOutlook<'p> {
    pub policy: &'p Policy,
    pub is_html: bool,
}

impl Outlook for PolicyOutlook<'_> {
    fn keeps(&self, tag: Tag) -> bool {
        self.policy.keeps(tag)
    }

    fn keeps_drawing_sheets(&self) -> bool {
        let policy = self.policy.widest();
        let keeps = |tag: Tag| policy.rule_if_kept(policy.rule(tag, tag.name()), Namespace::Svg);
        keeps(Tag::Svg).is_some() && keeps(Tag::Style).is_some()
    }

    fn keeps_attribute(&self, tag: Tag, name: &str) -> bool {
        self.is_html && self.keeps(tag) && self.policy.rule(tag, tag.name()).allows(name)
    }

    fn drops(&self, element: &Element) -> bool {
        let policy =
            if element.namespace == Namespace::Html { self.policy } else { self.policy.widest() };
        match policy.rule(element.tag, element.name).action_in(element.namespace) {
            Action::Drop => true,
            // A parent that the parser made up is unwrapped even so.
            Action::Disallow => {
                policy.disallowed == Disallowed::Drop
                    && (!element.implied || element.tag.is(flags::FORMATTING))
            }
            Action::Keep | Action::Rename(_) => false,
        }
    }

    fn left_of(&self, element: &Element) -> Appearance {
        let rule = self
            .policy
            .rule_if_kept(self.policy.rule(element.tag, element.name), element.namespace);
        match rule.filter(|_| self.is_html) {
            Some(rule) => left_under(self.policy, rule, Ancestors::NONE, element),
            None => Appearance::USUAL,
        }
    }
}
