//! Chooses and writes the attributes of an element that is kept.

use std::borrow::Cow;
use std::collections::HashSet;

use ferrule_markup::names::{
    Ancestors, Namespace, Patterns, ValueKind, attribute_spelling, lower_case, with_xml_chars,
};
use ferrule_markup::read::Element;
use ferrule_markup::scan::{PlainValue, words_end};

use super::value::{ValueFilter, words};
use super::{animation, namespace};
use crate::css;
use crate::hooks::{HookKind, Observer, Reason, Removed};
use crate::policy::{AttributeRule, Policy, TagRule};
use crate::url::{self, Site};
use crate::write::{NameMarkup, TakesAttributes};

/// An author's `rel` or `target`, and whether the policy lets it stay.
type LinkOption<'e> = Option<(Cow<'e, str>, bool)>;

struct Attributes<'a, 'e, 'h> {
    policy: &'a Policy,
    site: &'a Site<'a>,
    rule: &'a TagRule,
    element: &'a Element<'e>,
    tag: &'a str,
    ancestors: Ancestors,
    observer: &'a mut Observer<'h>,
    writer: &'a mut dyn TakesAttributes,
    /// The forced attributes that have been written in the place of the author's.
    replaced: Vec<usize>,
    is_external: bool,
    /// Whether the link leads to a place in the page itself.
    is_fragment: bool,
    rel: LinkOption<'e>,
    target: LinkOption<'e>,
}

/// Whether attributes may be copied or removed without asking a hook or applying the input's base.
/// The rule of a hooked tag can still forbid that.
#[inline(always)]
pub(super) fn may_copy(policy: &Policy, site: &Site, observer: &Observer) -> bool {
    let sees_any = policy.hooks_see_every_attribute | policy.dialect.watched.is_some();
    !(observer.has(HookKind::Attribute) & sees_any) & site.page_base.is_none()
}

/// The fast path, which handles attributes while each is kept as typed or removed unreported.
/// Returns the index at which [`write_attributes`] must take over, or `None` if none is left.
#[inline(always)]
pub(super) fn copy_routine(
    policy: &Policy,
    observer: &Observer,
    may_copy: bool,
    rule: &TagRule,
    element: &Element,
    writer: &mut impl TakesAttributes,
) -> Option<usize> {
    if !(may_copy & rule.has_routine_attributes) {
        return Some(0);
    }
    let asks_urls = observer.has(HookKind::Url);
    let mut repeats = element.repeats();
    for (index, attribute) in element.attributes.iter().enumerate() {
        let Some(known) = rule.attributes.get(attribute.name).filter(|known| known.is_allowed)
        else {
            if observer.is_reporting() {
                return Some(index);
            }
            continue;
        };
        let Some((name, value)) = untouched(rule, known, attribute.value, asks_urls) else {
            return Some(index);
        };
        if !repeats.at(index) {
            writer.plain_attribute(name, value);
        }
    }
    if let (true, Some(rel)) = (rule.is_link, &policy.links.rel_markup) {
        writer.known_attribute(rel);
    }
    None
}

/// Filters and writes the attributes from index `first` on, and then those that the rule adds.
/// `tag` is the element's name in the output.
#[cold]
#[inline(never)]
#[expect(clippy::too_many_arguments)]
pub fn write_attributes(
    policy: &Policy,
    site: &Site,
    observer: &mut Observer,
    rule: &TagRule,
    element: &Element,
    tag: &str,
    ancestors: Ancestors,
    first: usize,
    writer: &mut dyn TakesAttributes,
) {
    let (replaced, is_external, is_fragment, rel, target) = Default::default();
    Attributes {
        policy,
        site,
        rule,
        element,
        tag,
        ancestors,
        observer,
        writer,
        replaced,
        is_external,
        is_fragment,
        rel,
        target,
    }
    .write_from(first);
}

/// Returns the attribute's name and value if a quick test shows that it is kept unchanged.
#[inline(always)]
fn untouched<'r, 'v>(
    rule: &TagRule,
    known: &'r AttributeRule,
    value: &'v str,
    asks_urls: bool,
) -> Option<(&'r NameMarkup, PlainValue<'v>)> {
    let (name, plain) = (known.simple.as_ref()?, PlainValue::at(value, 0));
    let is_fine = plain.as_str().len() == value.len()
        && match known.kind {
            ValueKind::Text => true,
            ValueKind::Target => value == "_blank",
            ValueKind::AnimationValues | ValueKind::Presentation => !value.contains('('),
            ValueKind::Url => !asks_urls && url::is_plainly_fine(&rule.urls, value),
            ValueKind::Class => rule.classes.is_none() && is_tidy_list(value),
            _ => false,
        };
    is_fine.then_some((name, plain))
}

/// Whether `list` has at least one word, and only single spaces between its words.
#[cold]
#[inline(never)]
fn is_tidy_list(list: &str) -> bool {
    let bytes = list.as_bytes();
    bytes.first().is_some_and(|first| *first != b' ') && words_end(bytes, 0) == bytes.len()
}

impl<'e> Attributes<'_, 'e, '_> {
    fn write_from(&mut self, first: usize) {
        let (rule, element) = (self.rule, self.element);
        let selected = self.site.selected.filter(|_| self.policy.is_in_drawing());
        let looks_at_all = self.observer.watches_attributes()
            || !rule.attribute_patterns.is_empty()
            || selected.is_some();
        let asks_hook = self.observer.has(HookKind::Attribute);
        let links = &self.policy.links;
        let asks_urls = self.observer.has(HookKind::Url)
            || self.site.page_base.is_some()
            || (rule.is_link && (links.external_only || links.target.is_some()));
        let may_copy = !asks_hook || !self.policy.hooks_see_every_attribute;
        let mut repeats = element.repeats();
        for (index, attribute) in element.attributes.iter().enumerate().skip(first) {
            let known = rule.attributes.get(attribute.name);
            if (known.is_none() && !looks_at_all) || repeats.at(index) {
                continue;
            }
            if may_copy
                && let Some(known) = known
                && let Some((name, value)) = untouched(rule, known, attribute.value, asks_urls)
                && !(asks_hook && self.policy.dialect.watches(&known.name, attribute.value))
            {
                self.writer.plain_attribute(name, value);
                continue;
            }
            let lower = known.map_or_else(|| lower_case(attribute.name), |k| Cow::from(&*k.name));
            let name = attribute_spelling(element.namespace, &lower);
            let value = self.ask_hook(&lower, name, element.decode(attribute.value));
            self.observer.url_refusal = None;
            let written = value.and_then(|value| match known {
                Some(known) => self.write_known(known, name, value),
                None if rule.allows_by_pattern(&lower) => {
                    self.write_checked(self.policy.dialect.kind(&rule.name, &lower), name, &value)
                }
                None => match selected.and_then(|selected| selected.written(&lower)) {
                    Some(alias) if !rule.removed_attributes.matches(&lower) => {
                        self.write_checked(ValueKind::Text, &alias, &value)
                    }
                    _ => Err(Reason::NotAllowed),
                },
            });
            if let Err(reason) = written {
                self.report(name, reason);
            }
            // `onAttribute` and `attributeValues` can refuse a URL before the URL rules see it.
            let whole = written.err().filter(|_| known.is_some_and(takes_urls));
            if let Some(reason) = self.observer.url_refusal.or(whole) {
                self.writer.refused_url(name, reason.into());
            }
        }
        for (index, (name, value)) in rule.forced.iter().enumerate() {
            if !self.replaced.contains(&index) {
                self.writer.attribute(attribute_spelling(element.namespace, name), value);
            }
        }
        if rule.is_link {
            self.write_link_options();
        }
    }

    fn ask_hook(
        &mut self,
        lower: &str,
        name: &str,
        value: Cow<'e, str>,
    ) -> Result<Cow<'e, str>, Reason> {
        let is_hooked = self.observer.has(HookKind::Attribute)
            && (self.policy.hooks_see_every_attribute
                || self.rule.hooked_attributes.matches(lower)
                || self.policy.dialect.watches(lower, &value));
        if !is_hooked {
            return Ok(value);
        }
        match self.observer.ask_attribute(self.tag, name, value)? {
            new if namespace::turns_to_html(self.element, name, &new) => Err(Reason::Unsafe),
            new => Ok(new),
        }
    }

    fn report(&mut self, name: &str, reason: Reason) {
        // A reopened element's removals were reported where it was typed.
        if !self.element.implied {
            self.observer.removed(Removed::Attribute, name, Some(self.tag), reason);
        }
    }

    fn write_known(
        &mut self,
        known: &AttributeRule,
        name: &str,
        value: Cow<'e, str>,
    ) -> Result<(), Reason> {
        if let Some(index) = known.forced {
            let forced = &*self.rule.forced[index].1;
            self.writer.attribute(name, forced);
            self.replaced.push(index);
            return if value == forced { Ok(()) } else { Err(Reason::Value) };
        }
        let mut is_listed = known.values.as_ref().is_none_or(|list| lists(list, &value));
        if known.is_link_option {
            // Output that is sanitized again has our `rel` words added, so the list is tried
            // without them.
            if let (false, "rel", Some(ours)) = (is_listed, name, &self.policy.links.rel) {
                let own = words(&value).filter(|word| !has_word(ours, word)).collect::<Vec<_>>();
                is_listed = known.values.as_ref().is_some_and(|list| lists(list, &own.join(" ")));
            }
            let value = match self.site.prefixed_target(&value) {
                Cow::Owned(prefixed) if name == "target" => prefixed.into(),
                _ => value,
            };
            let slot = if name == "rel" { &mut self.rel } else { &mut self.target };
            *slot = Some((value, known.is_allowed && is_listed));
            return Ok(());
        }
        if is_listed { self.write_checked(known.kind, name, &value) } else { Err(Reason::Value) }
    }

    fn write_checked(&mut self, kind: ValueKind, name: &str, value: &str) -> Result<(), Reason> {
        let Self { policy, site, rule, tag, .. } = *self;
        let mut filter = ValueFilter::new(policy, site, self.observer, rule, tag, name);
        filter.css.is_in_svg |= self.element.namespace == Namespace::Svg;
        filter.css.ancestors = self.ancestors;
        filter.animates_reference = animation::animates_reference(kind, rule, self.element);
        // Characters that XML forbids are replaced before the check. If the writer replaced them
        // afterwards, the value could come to mean something else.
        let value = if policy.is_xml() { with_xml_chars(value) } else { value.into() };
        if let Some(value) = filter.check(kind, &value)? {
            if rule.is_link && name.ends_with("href") {
                self.is_external |=
                    policy.links.external_only && url::is_external(&value, site.base());
                self.is_fragment = url::trim(&value).starts_with('#');
            }
            self.writer.attribute(name, &value);
        }
        Ok(())
    }

    /// Whether the author's `rel` can stay as typed, because the policy lists that exact value and
    /// it already has every word of `links.rel`.
    fn is_finished_rel(&self, own: &str, ours: &str) -> bool {
        let listed = self.rule.attributes.get("rel").and_then(|known| known.values.as_ref());
        listed.is_some_and(|list| list.names(own))
            && has_words(own, ours)
            && !has_word(own, "opener")
    }

    fn write_link_options(&mut self) {
        let links = &self.policy.links;
        let applies = self.is_external || !links.external_only;
        let options =
            [("target", &links.target, self.target.take()), ("rel", &links.rel, self.rel.take())];
        for (name, ours, own) in options {
            if self.rule.forced.iter().any(|(forced, _)| **forced == *name) {
                continue;
            }
            let allowed = own.as_ref().filter(|own| own.1).map(|own| &*own.0);
            let stays_here = name == "target" && self.is_fragment && self.policy.keeps_meaning;
            let value = match (ours.as_deref().filter(|_| applies && !stays_here), allowed) {
                (Some(ours), Some(own)) if name == "rel" && self.is_finished_rel(own, ours) => {
                    Some(own.into())
                }
                (Some(ours), Some(own)) if name == "rel" => Some(merge_rel(own, ours).into()),
                (ours, own) => ours.or(own).map(Cow::Borrowed),
            };
            if let Some(value) = &value {
                self.writer.attribute(name, value);
            }
            let written = value.as_deref().unwrap_or("");
            if self.observer.is_reporting()
                && own.as_ref().is_some_and(|own| !has_words(written, &own.0))
            {
                self.report(
                    name,
                    if allowed.is_some() { Reason::Value } else { Reason::NotAllowed },
                );
            }
        }
    }
}

/// Whether the policy lets an author put URLs, and nothing else, in the attribute.
fn takes_urls(known: &AttributeRule) -> bool {
    known.is_allowed
        && known.forced.is_none()
        && matches!(known.kind, ValueKind::Url | ValueKind::UrlList | ValueKind::Srcset)
}

fn lists(values: &Patterns, value: &str) -> bool {
    values.matches(&lower_case(value)) || (values.names(css::COLOR) && css::is_color(value))
}

fn has_word(list: &str, wanted: &str) -> bool {
    words(list).any(|word| word.eq_ignore_ascii_case(wanted))
}

fn has_words(list: &str, wanted: &str) -> bool {
    let present: HashSet<&str> = words(list).collect();
    words(wanted).all(|word| present.contains(word))
}

/// Joins the author's `rel` words, except `opener`, with those of `links.rel`.
fn merge_rel(own: &str, ours: &str) -> String {
    let own =
        words(own).filter(|word| !has_word(ours, word) && !word.eq_ignore_ascii_case("opener"));
    own.chain([ours]).collect::<Vec<_>>().join(" ")
}
