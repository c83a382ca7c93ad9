//! Checks one attribute's value, by its kind.

use std::borrow::Cow;

use ferrule_markup::error::Error;
use ferrule_markup::names::{Ancestors, ValueKind};

use super::animation;
use crate::css::names::url_role_in;
use crate::css::{CssFilter, stamp};
use crate::hooks::{HookKind, Observer, Reason, Removed};
use crate::policy::{Policy, TagRule};
use crate::url::{Site, UrlFilter, UrlRole};

pub(super) struct ValueFilter<'a, 'h> {
    policy: &'a Policy,
    rule: &'a TagRule,
    /// The CSS filter also holds the URL filter, which has the tag, the attribute and the observer.
    pub css: CssFilter<'a, 'h>,
    /// Whether the element animates a property in which `url(#a)` names an element.
    pub animates_reference: bool,
}

impl<'a, 'h> ValueFilter<'a, 'h> {
    /// `attribute` is empty for a style sheet.
    #[inline]
    pub fn new(
        policy: &'a Policy,
        site: &'a Site<'a>,
        observer: &'a mut Observer<'h>,
        rule: &'a TagRule,
        tag: &'a str,
        attribute: &'a str,
    ) -> Self {
        let css = CssFilter {
            rules: &policy.css,
            takes_any_property: rule.any_style,
            is_forced: rule.forced.iter().any(|(forced, _)| **forced == *attribute),
            is_in_svg: policy.is_in_drawing(),
            is_raw_xml: false,
            values: &rule.style_values,
            ancestors: Ancestors::NONE,
            depth: 0,
            has_met_url: false,
            urls: UrlFilter { rules: &rule.urls, site, tag, attribute, observer },
        };
        Self { policy, rule, css, animates_reference: false }
    }

    pub fn stylesheet<'v>(&mut self, source: &'v str) -> Option<Cow<'v, str>> {
        self.rewritten(source, |filter| filter.css.stylesheet(source))
    }

    /// Checks a value. `Ok(None)` means that all its parts were removed and are already reported.
    pub fn check<'v>(
        &mut self,
        kind: ValueKind,
        value: &'v str,
    ) -> Result<Option<Cow<'v, str>>, Reason> {
        let UrlFilter { site, tag, attribute, .. } = self.css.urls;
        let checked = match kind {
            ValueKind::Text => value.into(),
            ValueKind::Url => self.css.urls.url(value)?,
            ValueKind::UrlList => self.css.urls.list(value)?.into(),
            ValueKind::Srcset => {
                return Ok(self.rewritten(value, |filter| filter.css.urls.srcset(value)));
            }
            ValueKind::Style => {
                return Ok(self.rewritten(value, |filter| filter.css.style_attribute(value)));
            }
            ValueKind::Class => return Ok(self.rewritten(value, |filter| filter.classes(value))),
            ValueKind::Paint => self.css.css_value(value, url_role_in(attribute))?,
            ValueKind::Presentation if self.policy.css.scope.is_some() => {
                let checked = self.css.css_value(value, UrlRole::CssImage)?;
                if checked == value.trim_ascii() { value.into() } else { checked }
            }
            ValueKind::Id => site.prefixed(value),
            ValueKind::IdList if site.id_prefix.is_none() => value.into(),
            ValueKind::IdList => {
                words(value).map(|id| site.prefixed(id)).collect::<Vec<_>>().join(" ").into()
            }
            ValueKind::MapName => self.css.urls.map_name(value)?,
            ValueKind::Target => site.prefixed_target(value),
            ValueKind::AnimationValues => {
                animation::values(&mut self.css, self.animates_reference, value)?
            }
            ValueKind::Timing => animation::timing(site, tag, value),
            ValueKind::Pragma if value.trim_ascii().eq_ignore_ascii_case("refresh") => {
                return Err(Reason::Unsafe);
            }
            ValueKind::AnimationTarget => {
                animation::target(self.policy, self.animates_reference, value)?
            }
            ValueKind::SheetTitle if self.policy.css.scope.is_some() => {
                return Err(Reason::NotAllowed);
            }
            // A forged stamp is refused, except in a confined drawing, where it is overwritten.
            ValueKind::Stamp
                if stamp::is_stamp(value.as_bytes()) && !self.policy.is_in_drawing() =>
            {
                return Err(Reason::Unsafe);
            }
            ValueKind::Pragma
            | ValueKind::Presentation
            | ValueKind::SheetTitle
            | ValueKind::Stamp => value.into(),
        };
        Ok(Some(checked))
    }

    /// Runs `filter` on a value that has parts, such as a class list. `None` means that none is
    /// left.
    fn rewritten<'v>(
        &mut self,
        value: &'v str,
        filter: impl FnOnce(&mut Self) -> String,
    ) -> Option<Cow<'v, str>> {
        let (dialect, attribute) = (&self.policy.dialect, self.css.urls.attribute);
        if dialect.keeps_whole(attribute, value) && !self.may_rewrite() {
            return Some(value.into());
        }
        let removals = self.css.urls.observer.removals;
        let kept = filter(self);
        let is_verbatim = dialect.keeps_spelling(attribute)
            && self.css.urls.observer.removals == removals
            && !value.contains('<')
            && (self.rule.classes.is_none() || attribute != "class")
            && !self.may_rewrite();
        if is_verbatim { Some(value.into()) } else { (!kept.is_empty()).then_some(kept.into()) }
    }

    /// Whether a part that is kept may differ from the one that was typed.
    fn may_rewrite(&self) -> bool {
        let UrlFilter { site, observer, .. } = &self.css.urls;
        site.base_of_urls().is_some()
            || self.policy.css.scope.is_some()
            || site.id_prefix.is_some()
            || observer.has(HookKind::Url)
    }

    fn classes(&mut self, value: &str) -> String {
        let mut kept = String::with_capacity(value.len());
        for class in words(value) {
            if self.rule.allows_class(class, self.css.ancestors) {
                kept.push_str(if kept.is_empty() { "" } else { " " });
                kept.push_str(class);
            } else {
                self.css.urls.removed(Removed::Class, class, Reason::NotAllowed);
            }
        }
        kept
    }
}

pub(super) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split_ascii_whitespace()
}

/// Checks `setAttributes` against the URL and CSS rules in advance, as its values are written
/// unchecked.
pub fn check_forced_values(policy: &Policy, site: &Site) -> Result<(), Error> {
    for rule in policy.rules() {
        for (attribute, value) in &rule.forced {
            let mut observer = Observer::new(None, true);
            let tag = &*rule.name;
            let mut filter = ValueFilter::new(policy, site, &mut observer, rule, tag, attribute);
            let refusal = filter.check(ValueKind::of(tag, attribute), value).err();
            let removed = observer.take_report().into_iter().map(|removal| removal.reason);
            // The allow-lists, and the rule for a message's relative URLs, are for authors alone.
            let is_for_authors = |reason| {
                reason == Reason::NotAllowed
                    || (reason == Reason::UrlRelative && !rule.urls.denies_relative)
            };
            if !removed.chain(refusal).all(is_for_authors) {
                return Err(Error::Policy(format!(
                    "policy.setAttributes: the {attribute} of <{tag}> is unsafe or against the URL rules"
                )));
            }
        }
    }
    Ok(())
}
