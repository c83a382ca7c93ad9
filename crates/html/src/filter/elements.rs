//! Decides whether an element is kept, unwrapped or dropped, and writes its tags.

use std::borrow::Cow;

use super::animation::animates_unsafely;
use super::forecast::upsets_forecast;
use super::meaning::Lead;
use super::{
    ElementChange, Fate, Filter, Frame, HookKind, Parent, Reason, Route, meaning, namespace,
};
use crate::appearance::sight::Sight;
use crate::error::Flow;
use crate::event::{Element, Namespace, html_tag};
use crate::hooks::replacement;
use crate::names::{Tag, element_spelling, flags};
use crate::policy::{Action, Disallowed, TagRule};
use crate::write::nesting::Nesting;
use crate::write::{TagMarkup, Writer};

impl<'p, W: Writer> Filter<'p, '_, W> {
    #[inline(always)]
    pub(super) fn admit(&mut self, element: &Element) -> Flow {
        match self.sight_of(element) {
            Sight::Inherited => self.admit_seen(element),
            sight => self.open_by_sight(element, sight, Self::admit_seen),
        }
    }

    #[inline(always)]
    fn admit_seen(&mut self, element: &Element) -> Flow {
        let rule = self.policy.rule(element.tag, element.name);
        let is_usual = (element.namespace == Namespace::Html)
            & (self.parent == Parent::Html)
            & !element.implied
            & !self.scope.doubts(rule.nesting);
        match &rule.routine {
            Some(markup) if is_usual => self.keep_routine(element, rule, markup),
            _ => self.admit_other(element, rule),
        }
    }

    #[inline(never)]
    fn admit_other(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let (policy, namespace) = (self.policy, element.namespace);
        let mut action = if namespace == Namespace::Html { rule.in_html } else { rule.in_foreign };
        if let Action::Rename(index) = action {
            (rule, action) = (policy.rule_at(index), Action::Keep);
        }
        // A parent that the parser made up is no reason to lose what the author wrote.
        let is_filler = element.implied && !element.tag.is(flags::FORMATTING);
        match action {
            Action::Drop => self.drop_element(element, rule, Reason::DropContent),
            _ if self.parent == Parent::TextOnly => self.remove(element, rule, Reason::Misplaced),
            _ if !self.parent.may_hold(namespace, rule.tag) => {
                let is_formula = namespace == Namespace::MathMl && self.parent.holds_html();
                if policy.dialect.keeps_foreign_text || (is_formula && policy.keeps_meaning) {
                    self.remove(element, rule, Reason::Namespace);
                } else {
                    self.drop_element(element, rule, Reason::Namespace);
                }
            }
            _ if is_filler
                && policy.dialect.omits_implied
                && !matches!(rule.tag, Tag::P | Tag::Br) =>
            {
                self.unwrap(element, rule, Reason::NotAllowed);
            }
            _ if policy.declares_utf8
                && namespace == Namespace::Html
                && meaning::declares_encoding(element) =>
            {
                self.declare_utf8(element, rule);
            }
            Action::Keep if !namespace::exists(element, rule) => {
                self.drop_element(element, rule, Reason::NoSuchElement);
            }
            Action::Keep if animates_unsafely(policy, element) => {
                self.drop_element(element, rule, Reason::Unsafe);
            }
            Action::Keep if self.make_room(namespace, rule) => return self.keep(element, rule),
            Action::Keep => self.remove(element, rule, Reason::Misplaced),
            _ if policy.disallowed == Disallowed::Drop
                && !is_filler
                && element.tag != Tag::Frameset =>
            {
                self.drop_element(element, rule, Reason::NotAllowed);
            }
            _ => match self.stand_in(element) {
                Some(tag) => return self.keep_stand_in(element, tag),
                None => self.remove(element, rule, Reason::NotAllowed),
            },
        }
        Ok(())
    }

    fn drop_element(&mut self, element: &Element, rule: &'p TagRule, reason: Reason) {
        self.observer.removed_element(element, reason);
        let tag = html_tag(element.namespace, element.tag);
        let is_searched = tag == Tag::Noscript
            && reason == Reason::DropContent
            && self.policy.noscript_images
            && self.parent.holds_html();
        self.push_frame(rule, tag, if is_searched { Fate::Searched } else { Fate::Dropped });
        self.route = if is_searched { Route::Hold } else { Route::Discard };
    }

    /// Unwraps the element, unless that would show what it hides.
    fn remove(&mut self, element: &Element, rule: &'p TagRule, reason: Reason) {
        if self.policy.keeps_meaning && meaning::conceals(element) {
            return self.drop_element(element, rule, reason);
        }
        self.unwrap(element, rule, reason);
    }

    pub(super) fn unwrap(&mut self, element: &Element, rule: &'p TagRule, reason: Reason) {
        self.observer.removed_element(element, reason);
        let tag = html_tag(element.namespace, element.tag);
        self.push_frame(rule, tag, Fate::Unwrapped);
        self.note_if_unseen(element, tag);
        self.writer.meet(element, tag);
        self.writer.unwrapped(tag, true);
        let holds_content = !tag.is(flags::TABLE_FRAME | flags::VOID) && tag != Tag::Colgroup;
        self.has_strays |= holds_content && self.scope.is_between_cells();
    }

    pub(super) fn keep(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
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
        self.scope = self.scope.inside(rule.nesting);
        self.writer.known_start_tag(markup, rule.tag);
        self.finish_start_tag(element, rule, &rule.name, rule.tag)
    }

    #[inline(never)]
    fn keep_unusual(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let (namespace, is_html) = (element.namespace, element.namespace == Namespace::Html);
        if let (Namespace::Svg, Some(drawing)) = (namespace, self.policy.drawing.as_deref()) {
            self.outside = Some((self.policy, self.names.len()));
            (self.policy, rule) = (drawing, drawing.rule(Tag::Svg, "svg"));
        }
        let name: Cow<'p, str> = match &*rule.name {
            "" => element_spelling(namespace, &element.name.to_ascii_lowercase()).to_owned().into(),
            name => element_spelling(namespace, name).into(),
        };
        let tag = html_tag(namespace, rule.tag);
        self.push_frame(rule, tag, if is_html { Fate::KeptByName } else { Fate::KeptForeign });
        self.scope = self.scope.inside(if is_html { rule.nesting } else { Nesting::FOREIGN });
        // A void element's content, which only renaming gives it, follows it.
        if !tag.is(flags::VOID) {
            self.parent = Parent::of(element, rule.tag, !rule.forced.is_empty());
        }
        if self.parent == Parent::TextOnly {
            self.route = Route::Hold;
        }
        // These two are in nearly every e-mail and document, and are written without any `<`.
        let is_routine = matches!(tag, Tag::Style | Tag::Title) || self.parent == Parent::Html;
        self.kept_unusual |= !is_routine;
        self.writer.start_tag(&name);
        let flow = self.finish_start_tag(element, rule, &name, tag);
        self.names.push(name);
        flow
    }

    #[inline(always)]
    fn finish_start_tag(
        &mut self,
        element: &Element,
        rule: &TagRule,
        name: &str,
        tag: Tag,
    ) -> Flow {
        self.writer.meet(element, tag);
        let has_work = !element.attributes.is_empty() | rule.adds_attributes;
        if has_work
            && (self.writer.wants_attributes(tag)
                || self.observer.has_hooks()
                || self.observer.is_reporting())
        {
            self.note_if_unseen(element, tag);
            self.write_attributes(rule, element, name);
        }
        self.writer.end_start_tag(tag);
        self.checkpoint()
    }

    /// Asks the hooks, and then treats their answer as input.
    #[inline(never)]
    pub(super) fn open_warily(&mut self, element: &Element) -> Flow {
        self.release_text();
        let asks = self.observer.has(HookKind::Element);
        let change = if asks { self.ask_element(element) } else { ElementChange::Keep };
        self.checkpoint()?;
        let policy = self.policy;
        let rule = || policy.rule(element.tag, element.name);
        if let Some(lead) = self.lead.take() {
            self.is_wary = self.observer.has(HookKind::Element) | self.observer.has(HookKind::Text);
            if self.is_second_copy(lead, element) {
                self.drop_element(element, rule(), Reason::DropContent);
                return Ok(());
            }
        }
        match change {
            ElementChange::Keep => self.admit(element)?,
            ElementChange::Unwrap => {
                self.open_by_sight(element, self.sight_of(element), |filter, element| {
                    filter.unwrap(element, rule(), Reason::Hook);
                    Ok(())
                })?;
            }
            ElementChange::Drop => self.drop_element(element, rule(), Reason::Hook),
            ElementChange::Replace(text) => {
                let (name, attributes) = replacement(&text);
                let (tag, attributes) = (Tag::from_name(name), &*attributes);
                if upsets_forecast(tag) {
                    self.forecast = None;
                }
                self.admit(&Element { tag, name, attributes, as_typed: false, ..*element })?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn close_kept(&mut self, frame: Frame<'p>) {
        match &frame.rule.routine {
            Some(markup) if frame.fate == Fate::Kept => {
                self.writer.known_end_tag(markup, frame.tag)
            }
            _ => self.close_unusual(frame),
        }
        (self.parent, self.scope) = (frame.outer_parent, frame.outer_scope);
    }

    #[inline(never)]
    fn close_unusual(&mut self, frame: Frame<'p>) {
        if self.parent == Parent::TextOnly && !self.held.is_empty() {
            self.write_content(frame);
        }
        let name = self.names.pop().unwrap_or_default();
        self.writer.end_tag(&name, frame.tag);
        if let Some((policy, _)) = self.outside.take_if(|(_, names)| *names == self.names.len()) {
            self.policy = policy;
        }
    }

    #[inline(never)]
    pub(super) fn close_removed(&mut self, frame: Frame<'p>) -> Flow {
        match frame.fate {
            Fate::Searched => {
                let source = std::mem::take(&mut self.held);
                return self.rescue_images(&source);
            }
            Fate::Unwrapped => {
                self.writer.unwrapped(frame.tag, false);
                if frame.rule.tag == Tag::Math {
                    self.note(Lead::Formula);
                }
            }
            // The words on either side of a dropped block are not one word.
            _ if frame.tag.is(flags::BLOCK) => {
                self.writer.unwrapped(Tag::Div, true);
                self.writer.unwrapped(Tag::Div, false);
            }
            _ => {}
        }
        Ok(())
    }
}
