//! Calls the user's hooks during a run, and records what was removed.

use std::borrow::Cow;

use ferrule_markup::names::{
    Namespace, Tag, attribute_spelling, element_spelling, html_tag, lower_case,
};
use ferrule_markup::read::Element;
use smol_str::SmolStr;

use super::memo::{Place, StyleMemo};
use super::{ElementChange, HookFailed, HookKind, Hooks, UrlKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Removed {
    Element,
    Attribute,
    Class,
    Style,
    Comment,
    Text,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    NotAllowed,
    DropContent,
    QuotedReply,
    Escaped,
    Misplaced,
    Namespace,
    Value,
    UrlScheme,
    UrlHost,
    UrlPrefix,
    UrlRelative,
    Malformed,
    Unsafe,
    Hook,
    /// SVG or MathML has no such element. Users know this reason as `last-pass`.
    NoSuchElement,
}

impl From<Reason> for &str {
    /// Returns the name that the reason has in JavaScript.
    fn from(reason: Reason) -> Self {
        match reason {
            Reason::NotAllowed => "not-allowed",
            Reason::DropContent => "drop-content",
            Reason::QuotedReply => "quoted-reply",
            Reason::Escaped => "escaped",
            Reason::Misplaced => "misplaced",
            Reason::Namespace => "namespace",
            Reason::Value => "value",
            Reason::UrlScheme => "url-scheme",
            Reason::UrlHost => "url-host",
            Reason::UrlPrefix => "url-prefix",
            Reason::UrlRelative => "url-relative",
            Reason::Malformed => "malformed",
            Reason::Unsafe => "unsafe",
            Reason::Hook => "hook",
            Reason::NoSuchElement => "last-pass",
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Removal {
    pub kind: Removed,
    pub name: SmolStr,
    /// The element that had or contained the removed item.
    pub tag: Option<SmolStr>,
    pub reason: Reason,
}

#[derive(Default)]
pub struct Observer<'h> {
    hooks: Option<&'h mut dyn Hooks>,
    /// A bit for each [`HookKind`] that `hooks` has.
    kinds: u8,
    report: Option<Vec<Removal>>,
    /// The removals that were decided out of order, each with the index in `report` where it
    /// belongs.
    late: Vec<(usize, Removal)>,
    /// The number of removals, which is counted even when there is no report.
    pub removals: usize,
    /// The reason for the first URL that was refused since the caller last cleared this field.
    pub url_refusal: Option<Reason>,
    has_failed: bool,
    styles: Option<Box<StyleMemo>>,
}

impl<'h> Observer<'h> {
    #[inline(always)]
    pub fn new(hooks: Option<&'h mut dyn Hooks>, is_reporting: bool) -> Self {
        let all = [HookKind::Element, HookKind::Attribute, HookKind::Url, HookKind::Text];
        let kinds = hooks.as_ref().map_or(0, |hooks| {
            all.into_iter().map(|kind| u8::from(hooks.has(kind)) << kind as u8).sum()
        });
        Self { hooks, kinds, report: is_reporting.then(Vec::new), ..Self::default() }
    }

    pub fn restart(&mut self) {
        self.report.iter_mut().for_each(Vec::clear);
        self.late.clear();
    }

    /// The removals in document order. It is empty unless a report was asked for.
    #[inline(always)]
    pub fn take_report(&mut self) -> Vec<Removal> {
        let Some(report) = self.report.take() else { return Vec::new() };
        if self.late.is_empty() {
            return report;
        }
        let mut all = std::mem::take(&mut self.late);
        all.extend(report.into_iter().enumerate());
        ferrule_markup::sort::by_key(&mut all, |(place, _)| *place);
        all.into_iter().map(|(_, removal)| removal).collect()
    }

    /// How long the report is so far.
    #[inline(always)]
    pub fn reported(&self) -> usize {
        self.report.as_ref().map_or(0, Vec::len)
    }

    /// Reports an element out of order. `reported` is the length that the report had at its start
    /// tag.
    pub fn removed_earlier(&mut self, reported: usize, name: &str, reason: Reason) {
        let removal = || Removal { kind: Removed::Element, name: name.into(), tag: None, reason };
        self.late.extend(self.is_reporting().then(|| (reported, removal())));
    }

    /// Runs a nested pass, which would clear the report, and appends its removals to the earlier
    /// ones.
    pub fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (before, late) =
            (self.report.as_mut().map(std::mem::take), std::mem::take(&mut self.late));
        let outcome = work(self);
        if let (Some(report), Some(mut all)) = (&mut self.report, before) {
            all.append(report);
            *report = all;
        }
        self.late = late;
        outcome
    }

    /// Runs `work` without reporting, for markup that did not come from the input.
    pub fn unreported(&mut self, work: impl FnOnce(&mut Self)) {
        let report = self.report.take();
        work(self);
        self.report = report;
    }

    /// Whether there is a hook or a report.
    #[inline(always)]
    pub fn is_present(&self) -> bool {
        self.has_hooks() || self.is_reporting()
    }

    #[inline(always)]
    pub fn has_hooks(&self) -> bool {
        self.kinds != 0
    }

    #[inline(always)]
    pub fn has(&self, kind: HookKind) -> bool {
        self.kinds & 1 << kind as u8 != 0
    }

    #[inline(always)]
    pub fn is_reporting(&self) -> bool {
        self.report.is_some()
    }

    #[inline(always)]
    pub fn watches_attributes(&self) -> bool {
        self.has(HookKind::Attribute) | self.is_reporting()
    }

    #[inline(always)]
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn removed(&mut self, kind: Removed, name: &str, tag: Option<&str>, reason: Reason) {
        self.removals += 1;
        if let Some(report) = &mut self.report {
            report.push(Removal { kind, name: name.into(), tag: tag.map(Into::into), reason });
        }
    }

    /// Returns what was kept of this `style` value earlier in the call, and counts its removals
    /// again. Returns `None` if there were removals and a report needs their names.
    pub fn recall_style(&mut self, place: Place, value: &str) -> Option<&str> {
        let (kept, removals) = self.styles.as_ref()?.get(place, value)?;
        if removals > 0 && self.report.is_some() {
            return None;
        }
        self.removals += removals;
        Some(kept)
    }

    pub fn remember_style(&mut self, place: Place, value: &str, kept: &str, removals: usize) {
        if removals == 0 || !self.is_reporting() {
            self.styles.get_or_insert_default().add(place, value, kept, removals);
        }
    }

    #[inline(always)]
    pub fn removed_element(&mut self, element: &Element, reason: Reason) {
        if self.is_reporting() && !element.implied {
            let name = lower_case(element.name);
            self.removed(
                Removed::Element,
                element_spelling(element.namespace, &name),
                None,
                reason,
            );
        }
    }

    /// Calls a hook. Returns `None` if there is no such hook, or if any hook has failed.
    fn ask<T>(
        &mut self,
        kind: HookKind,
        question: impl FnOnce(&mut dyn Hooks) -> Result<T, HookFailed>,
    ) -> Option<T> {
        let is_due = self.has(kind) && !self.has_failed;
        let hooks = self.hooks.as_mut().filter(|_| is_due)?;
        question(*hooks).inspect_err(|_| self.has_failed = true).ok()
    }

    pub fn ask_element(&mut self, element: &Element) -> ElementChange {
        let change = self.ask(HookKind::Element, |hooks| {
            hooks.element(&shown_name(element), &mut shown_attributes(element))
        });
        change.unwrap_or(ElementChange::Keep)
    }

    pub fn ask_attribute<'v>(
        &mut self,
        tag: &str,
        name: &str,
        value: Cow<'v, str>,
    ) -> Result<Cow<'v, str>, Reason> {
        let answer = self.ask(HookKind::Attribute, |hooks| hooks.attribute(tag, name, &value));
        match answer {
            Some(None) => Err(Reason::Hook),
            Some(Some(Cow::Owned(new))) => Ok(new.into()),
            _ => Ok(value),
        }
    }

    /// Calls `onUrl`. `Ok(None)` means that the URL stays as it is.
    pub fn ask_url(&mut self, tag: &str, name: &str, url: &str) -> Result<Option<String>, Reason> {
        match self.ask(HookKind::Url, |hooks| hooks.url(tag, name, UrlKind::of(tag, name), url)) {
            Some(None) => Err(Reason::Hook),
            answer => Ok(answer.flatten().filter(|new| new != url).map(Cow::into_owned)),
        }
    }

    pub fn ask_text<'v>(&mut self, text: &'v str, tag: Option<&str>) -> Cow<'v, str> {
        let answer = self.ask(HookKind::Text, |hooks| hooks.text(tag, text));
        answer.map_or(text.into(), Option::unwrap_or_default)
    }
}

/// Returns the element's name as `onElement` gets it.
#[inline(always)]
fn shown_name<'e>(element: &Element<'e>) -> Cow<'e, str> {
    match html_tag(element.namespace, element.tag) {
        Tag::Other => spelled(element.namespace, element.name, element_spelling),
        tag => tag.name().into(),
    }
}

#[inline(always)]
fn shown_attributes<'e>(
    element: &Element<'e>,
) -> impl Iterator<Item = (Cow<'e, str>, Cow<'e, str>)> {
    let spell = |name| spelled(element.namespace, name, attribute_spelling);
    element.decoded().map(move |(name, value)| (spell(name), value))
}

#[inline(always)]
fn spelled(
    namespace: Namespace,
    name: &str,
    spelling: fn(Namespace, &str) -> &str,
) -> Cow<'_, str> {
    match lower_case(name) {
        Cow::Borrowed(name) => spelling(namespace, name).into(),
        Cow::Owned(name) => spelling(namespace, &name).to_owned().into(),
    }
}
