//! The filter: the only place where a policy is applied.

mod attributes;
mod css;
mod namespace;
mod observer;
mod srcset;
mod stylesheet;
mod url;
mod value;

pub(crate) use observer::Observer;
pub use observer::{ElementChange, HookFailed, HookKind, Hooks, Reason, Removal, Removed};
pub(crate) use url::{is_relative, scheme_of};
pub(crate) use value::check_forced_values;

use crate::error::{Flow, Stop};
use crate::event::{Attribute, Element, Namespace, Sink, Skip, html_tag};
use crate::limits::Limit;
use crate::names::{Tag, element_spelling, flags};
use crate::policy::{Action, Disallowed, Policy, TagRule};
use crate::scan::take_plain;
use crate::writer::{TagMarkup, Writer};
use namespace::Parent;
use value::ValueFilter;

/// Where text goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Route {
    Write,
    /// Into [`Filter::held`], until all of it is there.
    Hold,
    Discard,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Fate {
    Kept,
    /// Kept, under the name on top of [`Filter::names`].
    KeptByName,
    Unwrapped,
    Dropped,
}

/// An open element, and the state to go back to when it closes.
#[derive(Debug, Clone, Copy)]
struct Frame<'p> {
    rule: &'p TagRule,
    /// [`Tag::Other`] for SVG and MathML.
    tag: Tag,
    fate: Fate,
    outer_route: Route,
    outer_parent: Parent,
}

pub(crate) struct Filter<'p, 'h, W> {
    policy: &'p Policy,
    writer: W,
    observer: &'p mut Observer<'h>,
    frames: Vec<Frame<'p>>,
    /// Open elements inside a dropped one, which need no frames.
    hidden: usize,
    route: Route,
    parent: Parent,
    held: String,
    /// The names of open elements that are not spelled as their rules are.
    names: Vec<String>,
    most_output: usize,
    has_node_hooks: bool,
    kept_unusual: bool,
}

impl<'p, 'h, 'o, W: Writer<'o>> Filter<'p, 'h, W> {
    pub fn new(
        policy: &'p Policy,
        observer: &'p mut Observer<'h>,
        input_bytes: usize,
        out: &'o mut String,
    ) -> Self {
        observer.restart();
        Self {
            policy,
            writer: W::new(out, policy.context),
            route: if observer.has(HookKind::Text) { Route::Hold } else { Route::Write },
            has_node_hooks: observer.has(HookKind::Element) || observer.has(HookKind::Text),
            observer,
            frames: Vec::with_capacity(16),
            hidden: 0,
            parent: Parent::Html,
            held: String::new(),
            names: Vec::new(),
            most_output: policy.limits.output_bytes(input_bytes),
            kept_unusual: false,
        }
    }

    /// Says whether the output keeps an element that needs ammonia's last pass.
    pub fn finish(mut self) -> Flow<bool> {
        self.release_text();
        self.writer.finish();
        self.checkpoint().map(|()| self.kept_unusual)
    }

    #[inline(always)]
    fn checkpoint(&self) -> Flow {
        if self.observer.has_failed() {
            Err(Stop::Hook)
        } else if self.writer.size() > self.most_output {
            Err(Stop::Limit(Limit::Output))
        } else {
            Ok(())
        }
    }

    #[inline(always)]
    fn push_frame(&mut self, rule: &'p TagRule, tag: Tag, fate: Fate) {
        let (outer_route, outer_parent) = (self.route, self.parent);
        self.frames.push(Frame { rule, tag, fate, outer_route, outer_parent });
    }

    #[inline(always)]
    fn admit(&mut self, element: &Element) -> Flow {
        let rule = self.policy.rule(element.tag, element.name);
        let is_usual = (element.namespace == Namespace::Html) & (self.parent == Parent::Html);
        match &rule.routine {
            Some(markup) if is_usual & !element.implied => self.keep_routine(element, rule, markup),
            _ => self.admit_other(element, rule),
        }
    }

    #[inline(never)]
    fn admit_other(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let is_html = element.namespace == Namespace::Html;
        let mut action = if is_html { rule.in_html } else { rule.in_foreign };
        if let Action::Rename(index) = action {
            (rule, action) = (self.policy.rule_at(index), Action::Keep);
        }
        // A parent that the parser made up is no reason to lose what the author wrote.
        let is_filler = element.implied && !element.tag.is(flags::FORMATTING);
        match action {
            Action::Drop => self.drop_element(element, rule, Reason::DropContent),
            _ if self.parent == Parent::TextOnly => self.unwrap(element, rule, Reason::Misplaced),
            _ if !self.parent.may_hold(element.namespace, rule.tag) => {
                if self.policy.dialect.keeps_foreign_text {
                    self.unwrap(element, rule, Reason::Namespace);
                } else {
                    self.drop_element(element, rule, Reason::Namespace);
                }
            }
            _ if is_filler
                && self.policy.dialect.omits_implied
                && !matches!(rule.tag, Tag::P | Tag::Br) =>
            {
                self.unwrap(element, rule, Reason::NotAllowed);
            }
            Action::Keep => return self.keep(element, rule),
            _ if self.policy.disallowed == Disallowed::Drop && !is_filler => {
                self.drop_element(element, rule, Reason::NotAllowed);
            }
            _ => self.unwrap(element, rule, Reason::NotAllowed),
        }
        Ok(())
    }

    fn drop_element(&mut self, element: &Element, rule: &'p TagRule, reason: Reason) {
        self.observer.removed_element(element, reason);
        self.push_frame(rule, html_tag(element.namespace, element.tag), Fate::Dropped);
        self.route = Route::Discard;
    }

    fn unwrap(&mut self, element: &Element, rule: &'p TagRule, reason: Reason) {
        self.observer.removed_element(element, reason);
        let tag = html_tag(element.namespace, element.tag);
        self.push_frame(rule, tag, Fate::Unwrapped);
        self.writer.unwrapped(tag, true);
    }

    fn keep(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        match &rule.routine {
            Some(markup) if element.namespace == Namespace::Html && self.parent == Parent::Html => {
                self.keep_routine(element, rule, markup)
            }
            _ => self.keep_unusual(element, rule),
        }
    }

    #[inline(always)]
    fn keep_routine(&mut self, element: &Element, rule: &'p TagRule, markup: &TagMarkup) -> Flow {
        self.push_frame(rule, rule.tag, Fate::Kept);
        self.writer.known_start_tag(markup);
        self.finish_start_tag(element, rule, &rule.name, rule.tag)
    }

    #[cold]
    fn keep_unusual(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        let lower =
            if rule.name.is_empty() { element.name } else { &rule.name }.to_ascii_lowercase();
        let name = element_spelling(element.namespace, &lower);
        let tag = html_tag(element.namespace, rule.tag);
        self.push_frame(rule, tag, Fate::KeptByName);
        self.names.push(name.into());
        self.parent = Parent::of(element.namespace, rule.tag);
        if self.parent == Parent::TextOnly {
            self.route = Route::Hold;
        }
        // These two are in nearly every e-mail and document, and are written without any `<`.
        let is_routine = matches!(tag, Tag::Style | Tag::Title) || self.parent == Parent::Html;
        self.kept_unusual |= !is_routine;
        self.writer.start_tag(name);
        self.finish_start_tag(element, rule, name, tag)
    }

    #[inline(always)]
    fn finish_start_tag(
        &mut self,
        element: &Element,
        rule: &TagRule,
        name: &str,
        tag: Tag,
    ) -> Flow {
        let has_work = !element.attributes.is_empty() | rule.adds_attributes;
        if has_work && (W::IS_HTML || self.observer.is_active()) {
            attributes::write(self.policy, rule, element, name, self.observer, &mut self.writer);
        }
        self.writer.end_start_tag(tag);
        self.checkpoint()
    }

    /// Asks the hooks, and then treats their answer as input.
    #[cold]
    fn open_with_hooks(&mut self, element: &Element) -> Flow {
        self.release_text();
        let change = self.observer.ask_element(element);
        self.checkpoint()?;
        let rule = self.policy.rule(element.tag, element.name);
        match change {
            ElementChange::Keep => self.admit(element)?,
            ElementChange::Unwrap => self.unwrap(element, rule, Reason::Hook),
            ElementChange::Drop => self.drop_element(element, rule, Reason::Hook),
            ElementChange::Replace { tag: name, attributes } => {
                let attributes: Vec<_> =
                    attributes.iter().map(|(name, value)| Attribute { name, value }).collect();
                let (tag, name, attributes) = (Tag::from_name(&name), &*name, &*attributes);
                self.admit(&Element { tag, name, attributes, as_typed: false, ..*element })?;
            }
        }
        Ok(())
    }

    /// The name of the nearest element that is kept.
    fn parent_name(&self) -> Option<&str> {
        self.frames.iter().rev().find_map(|frame| match frame.fate {
            Fate::Kept => Some(&*frame.rule.name),
            Fate::KeptByName => self.names.last().map(String::as_str),
            _ => None,
        })
    }

    /// Passes the text held for `onText` on.
    #[inline(always)]
    fn release_text(&mut self) {
        if !self.held.is_empty() && self.parent != Parent::TextOnly {
            self.write_held_text();
        }
    }

    #[cold]
    fn write_held_text(&mut self) {
        let text = std::mem::take(&mut self.held);
        let parent = self.parent_name().map(String::from);
        self.writer.text(&self.observer.ask_text(text, parent.as_deref()));
    }

    #[inline(never)]
    fn close_other(&mut self, frame: Frame<'p>) {
        match frame.fate {
            Fate::Kept | Fate::KeptByName => self.close_unusual(frame),
            Fate::Unwrapped => self.writer.unwrapped(frame.tag, false),
            // The words on either side of a dropped block are not one word.
            Fate::Dropped if frame.tag.is(flags::BLOCK) => self.writer.unwrapped(Tag::Div, false),
            Fate::Dropped => {}
        }
    }

    #[cold]
    fn close_unusual(&mut self, frame: Frame<'p>) {
        if self.parent == Parent::TextOnly && !self.held.is_empty() {
            self.write_content(frame);
        }
        let name = self.names.pop().unwrap_or_default();
        self.writer.end_tag(&name, frame.tag);
    }

    /// Writes the whole text of an element that can hold nothing else.
    fn write_content(&mut self, Frame { rule, tag, .. }: Frame<'p>) {
        if matches!(tag, Tag::Title | Tag::Textarea) {
            return self.write_held_text();
        }
        let mut text = std::mem::take(&mut self.held);
        if rule.tag != Tag::Style {
            text = self.observer.ask_text(text, Some(&rule.name));
        } else if W::IS_HTML {
            let (policy, observer) = (self.policy, &mut *self.observer);
            let mut filter = ValueFilter { policy, rule, tag: "style", attribute: "", observer };
            text = filter.rewritten(&text, ValueFilter::stylesheet).unwrap_or_default().into();
        } else {
            return;
        }
        if tag == Tag::Other {
            // In SVG a style sheet is ordinary text.
            self.writer.text(&text);
        } else if !self.writer.raw_text(&text, tag) {
            self.observer.removed(Removed::Text, "#text", Some(&rule.name), Reason::Unsafe);
        }
    }
}

impl<'o, W: Writer<'o>> Sink for Filter<'_, '_, W> {
    #[inline(always)]
    fn open(&mut self, element: &Element) -> Flow {
        if self.frames.len() + self.hidden >= self.policy.limits.depth {
            Err(Stop::Limit(Limit::Depth))
        } else if self.route == Route::Discard {
            self.hidden += 1;
            Ok(())
        } else if self.has_node_hooks {
            self.open_with_hooks(element)
        } else {
            self.admit(element)
        }
    }

    #[inline(always)]
    fn close(&mut self) -> Flow {
        if self.hidden > 0 {
            self.hidden -= 1;
            return Ok(());
        }
        self.release_text();
        let Some(&frame) = self.frames.last() else { return Ok(()) };
        match (frame.fate, &frame.rule.routine) {
            (Fate::Kept, Some(markup)) => self.writer.known_end_tag(markup, frame.tag),
            _ => self.close_other(frame),
        }
        self.frames.pop();
        (self.route, self.parent) = (frame.outer_route, frame.outer_parent);
        Ok(())
    }

    fn text(&mut self, text: &str) {
        match self.route {
            Route::Write => self.writer.text(text),
            Route::Hold => self.held.push_str(text),
            Route::Discard => {}
        }
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        if self.route == Route::Write {
            return self.writer.source_text(source, from);
        }
        take_plain(source, from, |text| self.text(text))
    }

    fn comment(&mut self, text: &str) -> Flow {
        if self.route == Route::Discard {
            return Ok(());
        }
        if self.policy.comments && self.parent != Parent::TextOnly {
            self.release_text();
            self.writer.comment(text);
        } else {
            self.observer.removed(Removed::Comment, "#comment", None, Reason::NotAllowed);
        }
        self.checkpoint()
    }

    fn doctype(&mut self) {
        self.writer.doctype();
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        if self.route != Route::Discard && self.observer.is_reporting() {
            let reason = if why == Skip::Escaped { Reason::Escaped } else { Reason::Misplaced };
            self.observer.removed(Removed::Element, &name.to_ascii_lowercase(), None, reason);
        }
    }

    #[inline(always)]
    fn escapes(&self, tag: Tag, name: &str) -> bool {
        self.policy.disallowed == Disallowed::Escape && {
            let rule = self.policy.rule(tag, name);
            rule.in_html == Action::Disallow && rule.in_foreign == Action::Disallow
        }
    }

    fn takes_text(&self) -> bool {
        self.route != Route::Discard
    }

    fn is_attentive(&self) -> bool {
        self.policy.comments || self.observer.is_reporting()
    }
}
