//! A compiled policy.

use std::sync::Arc;

use encoding_rs::Encoding;
use ferrule_markup::limits::{Limits, MOST_NAME_BYTES};
use ferrule_markup::names::{
    Ancestors, NameTable, Namespace, Patterns, Tag, ValueKind, is_scripting_attribute,
    is_writable_name, lower_case,
};
use ferrule_markup::read::{Context, Element, Escapes, Leniency, ReadOptions};
use url::Url;

use super::finishing::Finishing;
use super::options::{Disallowed, QuotedReplies};
use crate::compat::Dialect;
use crate::css::{CssRules, StyleScope, StyleValues};
use crate::url::UrlRules;
use crate::write::{AttributeMarkup, Container, HtmlOptions, NameMarkup, Scope, TagMarkup};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Keep,
    /// The element is treated as [`Policy::disallowed`] says.
    Disallow,
    /// The element is removed with its content.
    Drop,
    /// The element is renamed, and follows the rule at this index.
    Rename(u32),
}

#[derive(Debug)]
pub struct AttributeRule {
    pub name: Box<str>,
    /// The markup for the fast path. It is absent if there is a value list, forced value or hook.
    pub simple: Option<NameMarkup>,
    pub kind: ValueKind,
    /// The only values allowed, in lower case.
    pub values: Option<Patterns>,
    /// The attribute's index in [`TagRule::forced`], if `setAttributes` sets it.
    pub forced: Option<usize>,
    /// Whether this is a link's `rel` or `target`, which must wait until the `href` is known.
    pub is_link_option: bool,
    /// Whether the author's value may stay. A rule can also exist just to write the policy's value.
    pub is_allowed: bool,
}

#[derive(Debug)]
pub struct TagRule {
    /// The name in lower case. It is empty in the rules for names that the policy does not mention.
    pub name: Box<str>,
    pub tag: Tag,
    /// The markup for the fast path, which a kept HTML element with ordinary content can take.
    pub routine: Option<TagMarkup>,
    /// Whether `onElement` has a hook for this tag.
    pub is_hooked: bool,
    pub hooked_attributes: Patterns,
    pub may_be_svg: bool,
    pub may_be_mathml: bool,
    /// Whether each attribute is kept or removed by its name alone, so that the fast path applies.
    pub has_routine_attributes: bool,
    /// Whether the policy adds attributes, even to an element that has none.
    pub adds_attributes: bool,
    pub in_html: Action,
    pub in_foreign: Action,
    /// The tags that have no attribute rules of their own share one table.
    pub attributes: Arc<NameTable<AttributeRule>>,
    pub attribute_patterns: Patterns,
    pub removed_attributes: Patterns,
    pub forced: Vec<(Box<str>, Box<str>)>,
    pub is_link: bool,
    /// The allowed classes. `None` allows all of them.
    pub classes: Option<Patterns>,
    /// Further classes, which are allowed only inside the given ancestor.
    pub inner_classes: Vec<(Ancestors, Arc<Patterns>)>,
    pub any_style: bool,
    pub allows_style: bool,
    pub style_values: StyleValues,
    pub urls: UrlRules,
}

impl TagRule {
    #[inline]
    pub fn action_in(&self, namespace: Namespace) -> Action {
        if namespace == Namespace::Html { self.in_html } else { self.in_foreign }
    }

    pub fn allows_class(&self, class: &str, around: Ancestors) -> bool {
        self.classes.as_ref().is_none_or(|allowed| allowed.matches(class))
            || self
                .inner_classes
                .iter()
                .any(|(needs, more)| around.include(*needs) && more.matches(class))
    }

    /// Whether an attribute is allowed, by its name in lower case or by a pattern.
    pub fn allows(&self, name: &str) -> bool {
        self.attributes.get(name).map_or_else(|| self.allows_by_pattern(name), |one| one.is_allowed)
    }

    /// Whether a pattern allows `name`, which is in lower case.
    pub fn allows_by_pattern(&self, name: &str) -> bool {
        // These attributes put a template's content into the page, so no pattern allows them.
        let needs_naming =
            self.tag == Tag::Template && (name == "for" || name.starts_with("shadowroot"));
        self.attribute_patterns.matches(name)
            && !needs_naming
            && is_writable_name(name)
            && !is_scripting_attribute(name)
            && !self.removed_attributes.matches(name)
    }
}

#[derive(Debug)]
pub struct Links {
    pub rel: Option<Box<str>>,
    pub rel_markup: Option<AttributeMarkup>,
    pub target: Option<Box<str>>,
    pub external_only: bool,
}

/// How to treat a name that the policy does not mention.
#[derive(Debug)]
pub(super) struct Unlisted {
    pub allowed: Patterns,
    pub removed: Patterns,
    pub dropped: Patterns,
}

/// A policy's first three rules have these actions, and serve the names that it does not mention.
pub(super) const UNLISTED: [Action; 3] = [Action::Disallow, Action::Keep, Action::Drop];

#[derive(Debug)]
pub struct Policy {
    pub(super) rules: Vec<TagRule>,
    pub(super) by_tag: [u32; 256],
    pub(super) by_name: NameTable<u32>,
    pub(super) unlisted: Option<Unlisted>,
    pub disallowed: Disallowed,
    pub css: CssRules,
    /// The policy inside an `svg`. It allows all the markup that this one does, but loads less.
    pub drawing: Option<Box<Policy>>,
    /// The policies for SVG and MathML, if a drop-in's lists differ by namespace.
    pub(super) foreign: Vec<Policy>,
    pub animates_classes: bool,
    pub is_mail: bool,
    pub base: Option<Url>,
    pub links: Links,
    pub id_prefix: Option<Box<str>>,
    pub comments: bool,
    pub context: Context,
    pub encoding: Option<&'static Encoding>,
    pub limits: Limits,
    pub verify: bool,
    /// Whether the policy departs from ammonia's results in order to keep what a reader sees.
    pub keeps_meaning: bool,
    pub container: Container,
    pub html: HtmlOptions,
    /// If these two are `false`, hooks see only the tags and attributes that the rules mark.
    pub hooks_see_every_element: bool,
    pub hooks_see_every_attribute: bool,
    /// Whether hooks may be called twice for an item, as a drop-in's have no side effects.
    pub has_pure_hooks: bool,
    pub declares_utf8: bool,
    pub noscript_images: bool,
    pub quoted_replies: QuotedReplies,
    /// Whether a value of `setAttributes` may hold a URL, whose check then depends on the base.
    pub forces_urls: bool,
    pub dialect: Dialect,
    pub finishing: Finishing,
}

impl Policy {
    #[inline(always)]
    pub fn rule(&self, tag: Tag, name: &str) -> &TagRule {
        self.rule_at(if tag == Tag::Other {
            self.index_of(name)
        } else {
            self.by_tag[tag as usize]
        })
    }

    /// The element's rule, if its namespace has rules of its own.
    pub fn foreign_rule(&self, element: &Element) -> Option<&TagRule> {
        let own = match element.namespace {
            Namespace::Html => None,
            Namespace::Svg => self.foreign.first(),
            Namespace::MathMl => self.foreign.last(),
        };
        own.map(|policy| policy.rule(element.tag, element.name))
    }

    #[inline]
    pub fn rule_at(&self, index: u32) -> &TagRule {
        &self.rules[index as usize]
    }

    /// Whether an HTML element of this name is kept as it is.
    pub fn keeps(&self, tag: Tag) -> bool {
        self.rule(tag, tag.name()).in_html == Action::Keep
    }

    /// The rule under which an element would be written, if it would be.
    pub fn rule_if_kept<'r>(
        &'r self,
        rule: &'r TagRule,
        namespace: Namespace,
    ) -> Option<&'r TagRule> {
        match rule.action_in(namespace) {
            Action::Keep => Some(rule),
            Action::Rename(index) => Some(self.rule_at(index)),
            Action::Disallow | Action::Drop => None,
        }
    }

    /// Predicts whether the CSS filter will keep a property under this rule, whatever its value.
    /// Like [`Policy::keeps_declaration`], this is only advice and decides nothing.
    pub fn keeps_property(&self, rule: &TagRule, namespace: Namespace, name: &str) -> bool {
        let is_svg = self.is_in_drawing() || namespace == Namespace::Svg;
        let list = self.css.properties.as_ref().filter(|_| !rule.any_style);
        rule.allows_style
            && list.is_none_or(|list| list.allows(&lower_case(name), is_svg))
            && !rule.style_values.narrow(name)
    }

    pub fn keeps_declaration(
        &self,
        rule: &TagRule,
        namespace: Namespace,
        around: Ancestors,
        name: &str,
        value: &str,
    ) -> bool {
        let values = &rule.style_values;
        self.keeps_property(rule, namespace, name)
            || (rule.allows_style
                && !values.lists.is_empty()
                && values.allow(name, around, value.trim_ascii()))
    }

    /// Whether `setAttributes` would turn an `input` of another type into a checkbox.
    pub fn would_become_checkbox(&self, rule: &TagRule, element: &Element) -> bool {
        let is_checkbox = |kind: &str| kind.eq_ignore_ascii_case("checkbox");
        element.tag == Tag::Input
            && self.keeps_meaning
            && rule.forced.iter().any(|(name, value)| &**name == "type" && is_checkbox(value))
            && !element.get("type").is_some_and(|kind| is_checkbox(&kind))
    }

    #[inline(always)]
    pub fn read_options(&self, is_reporting: bool) -> ReadOptions<'_> {
        let escapes = self.disallowed == Disallowed::Escape;
        ReadOptions {
            context: self.context,
            limits: &self.limits,
            leniency: match (self.keeps_meaning, escapes) {
                (false, _) => Leniency::None,
                (true, false) => Leniency::Forgiving,
                (true, true) => Leniency::Literal,
            },
            policy: Some(self),
            escapes,
            tells_all: self.comments || is_reporting,
            parses_noscript: self.dialect.parses_noscript,
            closes_empty_tags: self.is_xml(),
            file: None,
        }
    }

    /// Whether text with nothing to decode or escape comes out as it went in.
    pub fn passes_plain_text(&self) -> bool {
        self.context != Context::Document
            && !self.is_xml()
            && !Scope::of(self.context).is_between_cells()
            && !self.finishing.applies(false)
            && !self.html.spelling.as_ref().is_some_and(|spelling| spelling.has_crlf())
    }

    /// Whether the reader skips the input's prolog. Escape mode shows the prolog as text, and a
    /// whole document keeps its doctype.
    #[inline]
    pub fn skips_prolog(&self) -> bool {
        self.keeps_meaning
            && self.disallowed != Disallowed::Escape
            && self.context != Context::Document
    }

    #[inline]
    pub fn is_xml(&self) -> bool {
        self.container.xml.is_some()
    }

    /// Whether the policy is for SVG files.
    #[inline]
    pub fn is_file(&self) -> bool {
        self.css.is_file
    }

    /// Whether the policy is for an SVG file, or is another policy's [`Policy::drawing`].
    pub fn is_in_drawing(&self) -> bool {
        self.is_file() || matches!(self.css.scope, Some(StyleScope::Drawing))
    }

    /// Returns the policy that allows the most markup, for an element that may be in a drawing.
    #[inline]
    pub fn widest(&self) -> &Self {
        self.drawing.as_deref().unwrap_or(self)
    }

    /// Estimates the policy's memory from its number of rules, which is what varies most.
    pub fn held_bytes(&self) -> usize {
        const RULE_BYTES: usize = 200;
        let own_tables = self.rules.iter().filter(|rule| Arc::strong_count(&rule.attributes) == 1);
        let attributes: usize = own_tables.map(|rule| rule.attributes.count()).sum();
        (self.rules.len() + attributes) * RULE_BYTES
            + self.drawing.as_deref().map_or(0, Self::held_bytes)
            + self.foreign.iter().map(Self::held_bytes).sum::<usize>()
    }

    pub fn rules(&self) -> &[TagRule] {
        &self.rules
    }

    #[cold]
    fn index_of(&self, name: &str) -> u32 {
        if let Some(index) = self.by_name.get(name) {
            return *index;
        }
        let Some(unlisted) = &self.unlisted else { return 0 };
        let name = name.to_ascii_lowercase();
        let is_allowed = name.len() <= MOST_NAME_BYTES
            && unlisted.allowed.matches(&name)
            && !unlisted.removed.matches(&name)
            && name.starts_with(|c: char| c.is_ascii_alphabetic())
            && is_writable_name(&name);
        if unlisted.dropped.matches(&name) { 2 } else { u32::from(is_allowed) }
    }
}

impl Escapes for Policy {
    fn escapes(&self, tag: Tag, name: &str) -> bool {
        let rule = self.widest().rule(tag, name);
        rule.in_html == Action::Disallow && rule.in_foreign == Action::Disallow
    }

    fn admits(&self, tag: Tag) -> bool {
        matches!(self.rule(tag, tag.name()).in_html, Action::Keep | Action::Rename(_))
    }

    fn refuses(&self, element: &Element) -> bool {
        self.would_become_checkbox(self.rule(element.tag, element.name), element)
    }
}
