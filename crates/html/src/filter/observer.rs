//! Those who watch a run: the user's hooks, and the report of what was removed.

use std::borrow::Cow;

use serde::Serialize;

use crate::event::Element;
use crate::names::{attribute_spelling, element_spelling};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HookKind {
    Element,
    Attribute,
    Url,
    Text,
}

#[derive(Debug)]
pub struct HookFailed;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ElementChange {
    /// Leave it to the policy.
    Keep,
    Unwrap,
    Drop,
    Replace {
        tag: String,
        attributes: Vec<(String, String)>,
    },
}

/// Callbacks, whose answers are filtered like any input. `None` removes the item. A method is
/// called only if `has` says so, and none is called after one has failed.
pub trait Hooks {
    fn has(&self, kind: HookKind) -> bool;
    fn element(
        &mut self,
        tag: &str,
        attributes: Vec<(String, String)>,
    ) -> Result<ElementChange, HookFailed>;
    fn attribute(&mut self, tag: &str, name: &str, value: &str) -> Answer;
    fn url(&mut self, tag: &str, attribute: &str, url: &str) -> Answer;
    fn text(&mut self, tag: Option<&str>, text: &str) -> Answer;
}

type Answer = Result<Option<String>, HookFailed>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Removed {
    Element,
    Attribute,
    Class,
    Style,
    Comment,
    Text,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reason {
    NotAllowed,
    DropContent,
    Escaped,
    Misplaced,
    Namespace,
    Value,
    UrlScheme,
    UrlHost,
    UrlRelative,
    Malformed,
    Unsafe,
    Hook,
    LastPass,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Removal {
    pub kind: Removed,
    pub name: String,
    /// The element that it stood on or in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tag: Option<String>,
    pub reason: Reason,
}

#[derive(Default)]
pub(crate) struct Observer<'h> {
    hooks: Option<&'h mut dyn Hooks>,
    pub report: Option<Vec<Removal>>,
    /// Counts, with or without a report.
    pub removals: usize,
    has_failed: bool,
}

impl<'h> Observer<'h> {
    pub fn new(hooks: Option<&'h mut dyn Hooks>, is_reporting: bool) -> Self {
        Self { hooks, report: is_reporting.then(Vec::new), removals: 0, has_failed: false }
    }

    pub fn restart(&mut self) {
        self.report.iter_mut().for_each(Vec::clear);
    }

    #[inline(always)]
    pub fn has_hooks(&self) -> bool {
        self.hooks.is_some()
    }

    #[inline(always)]
    pub fn has(&self, kind: HookKind) -> bool {
        self.hooks.as_ref().is_some_and(|hooks| hooks.has(kind))
    }

    #[inline(always)]
    pub fn is_reporting(&self) -> bool {
        self.report.is_some()
    }

    #[inline(always)]
    pub fn is_active(&self) -> bool {
        self.has_hooks() | self.is_reporting()
    }

    #[inline(always)]
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn removed(&mut self, kind: Removed, name: &str, tag: Option<&str>, reason: Reason) {
        self.removals += 1;
        if let Some(report) = &mut self.report {
            report.push(Removal { kind, name: name.into(), tag: tag.map(String::from), reason });
        }
    }

    #[inline(always)]
    pub fn removed_element(&mut self, element: &Element, reason: Reason) {
        if self.is_reporting() && !element.implied {
            let name = element.name.to_ascii_lowercase();
            self.removed(
                Removed::Element,
                element_spelling(element.namespace, &name),
                None,
                reason,
            );
        }
    }

    /// `None` if there is no such hook, or it has failed.
    fn ask<T>(
        &mut self,
        kind: HookKind,
        question: impl FnOnce(&mut dyn Hooks) -> Result<T, HookFailed>,
    ) -> Option<T> {
        let hooks = self.hooks.as_mut().filter(|hooks| !self.has_failed && hooks.has(kind))?;
        question(*hooks).inspect_err(|_| self.has_failed = true).ok()
    }

    pub fn ask_element(&mut self, element: &Element) -> ElementChange {
        let namespace = element.namespace;
        let change = self.ask(HookKind::Element, |hooks| {
            let attributes = element.decoded().map(|(name, value)| {
                (attribute_spelling(namespace, &name.to_ascii_lowercase()).into(), value.into())
            });
            let name = element.name.to_ascii_lowercase();
            hooks.element(element_spelling(namespace, &name), attributes.collect())
        });
        match change {
            Some(ElementChange::Replace { tag, mut attributes }) => {
                let mut seen = std::collections::HashSet::new();
                attributes.retain(|(name, _)| seen.insert(name.to_ascii_lowercase()));
                ElementChange::Replace { tag, attributes }
            }
            other => other.unwrap_or(ElementChange::Keep),
        }
    }

    pub fn ask_attribute<'v>(
        &mut self,
        tag: &str,
        name: &str,
        value: Cow<'v, str>,
    ) -> Result<Cow<'v, str>, Reason> {
        let answer = self.ask(HookKind::Attribute, |hooks| hooks.attribute(tag, name, &value));
        answer.map_or(Ok(value), |answer| answer.map(Cow::Owned).ok_or(Reason::Hook))
    }

    /// `Ok(None)` if the URL stays as it is.
    pub fn ask_url(&mut self, tag: &str, name: &str, url: &str) -> Result<Option<String>, Reason> {
        match self.ask(HookKind::Url, |hooks| hooks.url(tag, name, url)) {
            Some(None) => Err(Reason::Hook),
            answer => Ok(answer.flatten().filter(|new| new != url)),
        }
    }

    pub fn ask_text(&mut self, text: String, tag: Option<&str>) -> String {
        let answer = self.ask(HookKind::Text, |hooks| hooks.text(tag, &text));
        answer.map_or(text, Option::unwrap_or_default)
    }
}
