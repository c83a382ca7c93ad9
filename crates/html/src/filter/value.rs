//! Checks one attribute's value, by its kind.

use std::borrow::Cow;

use super::site::Site;
use super::url::UrlRole;
use crate::css::stamp;
use crate::error::Error;
use crate::hooks::HookKind;
use crate::hooks::{Observer, Reason, Removed};
use crate::policy::{Policy, TagRule, ValueKind};

pub(super) struct ValueFilter<'a, 'h> {
    pub policy: &'a Policy,
    pub site: &'a Site<'a>,
    pub rule: &'a TagRule,
    pub tag: &'a str,
    /// Empty in a style sheet.
    pub attribute: &'a str,
    /// Whether the attribute is an SVG element's.
    pub is_in_svg: bool,
    /// Whether the element animates a property in which `url(#a)` names an element.
    pub animates_reference: bool,
    pub observer: &'a mut Observer<'h>,
}

impl ValueFilter<'_, '_> {
    /// `Ok(None)` leaves out an attribute whose parts have all been removed, and reported.
    pub fn check<'v>(
        &mut self,
        kind: ValueKind,
        value: &'v str,
    ) -> Result<Option<Cow<'v, str>>, Reason> {
        let checked = match kind {
            ValueKind::Text => value.into(),
            ValueKind::Url => self.url(value)?,
            ValueKind::UrlList => {
                let urls: Result<Vec<_>, _> =
                    words(value).map(|url| self.url_in_list(url)).collect();
                urls?.join(" ").into()
            }
            ValueKind::Srcset => return Ok(self.rewritten(value, Self::srcset)),
            ValueKind::Style => return Ok(self.rewritten(value, Self::style_attribute)),
            ValueKind::Class => return Ok(self.rewritten(value, Self::classes)),
            ValueKind::Paint => self.css_value(value, UrlRole::in_property(self.attribute))?,
            ValueKind::Presentation if self.policy.style_scope.is_some() => {
                let checked = self.css_value(value, UrlRole::CssImage)?;
                if checked == value.trim_ascii() { value.into() } else { checked }
            }
            ValueKind::Id => self.prefixed(value),
            ValueKind::IdList if self.site.id_prefix.is_none() => value.into(),
            ValueKind::IdList => {
                words(value).map(|id| self.prefixed(id)).collect::<Vec<_>>().join(" ").into()
            }
            ValueKind::MapName => self.map_name(value)?,
            ValueKind::Target => self.site.prefixed_target(value),
            ValueKind::AnimationValues => self.animation_values(value)?,
            ValueKind::Timing => self.timing(value),
            ValueKind::Pragma if value.trim_ascii().eq_ignore_ascii_case("refresh") => {
                return Err(Reason::Unsafe);
            }
            ValueKind::AnimationTarget => self.animation_target(value)?,
            ValueKind::SheetTitle if self.policy.style_scope.is_some() => {
                return Err(Reason::NotAllowed);
            }
            // In a confined drawing, the real stamp takes its place.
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

    /// What `filter` leaves of a value that has parts, if anything.
    pub fn rewritten<'v>(
        &mut self,
        value: &'v str,
        filter: fn(&mut Self, &str) -> String,
    ) -> Option<Cow<'v, str>> {
        if self.keeps_as_inert(value) {
            return Some(value.into());
        }
        let removals = self.observer.removals;
        let kept = filter(self, value);
        let is_verbatim = self.policy.dialect.verbatim.iter().any(|name| name == self.attribute)
            && self.observer.removals == removals
            && !value.contains('<')
            && (self.rule.classes.is_none() || self.attribute != "class")
            && !self.may_rewrite();
        if is_verbatim { Some(value.into()) } else { (!kept.is_empty()).then_some(kept.into()) }
    }

    /// Whether a part that is kept may differ from the one that was typed.
    fn may_rewrite(&self) -> bool {
        self.site.base_of_urls().is_some()
            || self.policy.style_scope.is_some()
            || self.site.id_prefix.is_some()
            || self.observer.has(HookKind::Url)
    }

    pub fn removed(&mut self, kind: Removed, name: &str, reason: Reason) {
        self.observer.removed(kind, name, Some(self.tag), reason);
    }

    pub fn prefixed<'v>(&self, id: &'v str) -> Cow<'v, str> {
        self.site.prefixed(id)
    }

    fn classes(&mut self, value: &str) -> String {
        let mut kept = String::with_capacity(value.len());
        for class in words(value) {
            if self.rule.classes.as_ref().is_none_or(|allowed| allowed.matches(class)) {
                kept.push_str(if kept.is_empty() { "" } else { " " });
                kept.push_str(class);
            } else {
                self.removed(Removed::Class, class, Reason::NotAllowed);
            }
        }
        kept
    }
}

pub(super) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split_ascii_whitespace()
}

/// `setAttributes` is written unchecked, so it is held to the URL and CSS rules beforehand.
pub(crate) fn check_forced_values(policy: &Policy, site: &Site) -> Result<(), Error> {
    for rule in policy.rules() {
        for (attribute, value) in &rule.forced {
            let mut observer = Observer::new(None, true);
            let tag = &*rule.name;
            let mut filter = ValueFilter {
                policy,
                site,
                rule,
                tag,
                attribute,
                is_in_svg: false,
                animates_reference: false,
                observer: &mut observer,
            };
            let refusal = filter.check(ValueKind::of(tag, attribute), value).err();
            let removed = observer.into_report().into_iter().map(|removal| removal.reason);
            // The allow-lists are for authors, not for the policy itself.
            if removed.chain(refusal).any(|reason| reason != Reason::NotAllowed) {
                return Err(Error::Policy(format!(
                    "policy.setAttributes: the {attribute} of <{tag}> is unsafe or against the URL rules"
                )));
            }
        }
    }
    Ok(())
}
