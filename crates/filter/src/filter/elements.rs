//! Decides whether an element is kept, unwrapped or dropped.

use ferrule_markup::error::Flow;
use ferrule_markup::names::{Namespace, Tag, element_spelling, flags, html_tag, lower_case};
use ferrule_markup::read::Element;

use super::animation::animates_unsafely;
use super::seen::{Seen, Step};
use super::{Ending, Filter, Route, attributes, meaning, namespace};
use crate::hooks::{ElementChange, Reason, replacement};
use crate::policy::{Action, Disallowed, TagRule};
use crate::write::{Parent, Start, TakesAttributes, Writer};

impl<'p, W: Writer, S: Seen> Filter<'p, '_, W, S> {
    /// Calls `onElement` if it applies, and filters its answer like any other input.
    #[cold]
    #[inline(never)]
    pub(super) fn open_after_hook(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        self.release_text();
        let asks = self.policy.hooks_see_every_element || rule.is_hooked;
        let change = if asks { self.observer.ask_element(element) } else { ElementChange::Keep };
        self.checkpoint()?;
        match change {
            ElementChange::Keep => self.open_as_read(element, rule),
            ElementChange::Unwrap => self.open_with_advice(element, rule, Step::Unwrapped),
            ElementChange::Drop => {
                self.drop_element(element, Reason::Hook);
                Ok(())
            }
            ElementChange::Replace(text) => {
                let (name, attributes) = replacement(&text);
                let (tag, attributes) = (Tag::from_name(name), &*attributes);
                let new = Element { tag, name, attributes, as_typed: false, ..*element };
                let rule = self.policy.rule(tag, name);
                match self.policy.keeps_meaning || !self.guard.writer().is_html() {
                    true => self.open_with_advice(&new, rule, Step::Changed),
                    false => self.open_by_rule(&new, rule),
                }
            }
        }
    }

    #[inline(always)]
    pub(super) fn open_as_read(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        if self.seen.may_advise(element, rule, self.policy, self.guard.writer().is_html()) {
            self.open_with_advice(element, rule, Step::AsRead)
        } else {
            self.open_by_rule(element, rule)
        }
    }

    /// Most elements are kept and fit where they are, which takes one test.
    #[inline(always)]
    pub(super) fn open_by_rule(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        let is_usual = (element.namespace == Namespace::Html) & !element.implied;
        match &rule.routine {
            Some(markup) if is_usual && self.guard.open_known(markup) => {
                self.finish_start_tag(element, rule, &rule.name, rule.tag)
            }
            _ => self.decide(element, rule),
        }
    }

    /// The slow path, for elements that are not simply kept where they are.
    #[cold]
    #[inline(never)]
    fn decide(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let (policy, namespace, parent) =
            (self.policy, element.namespace, self.guard.scope().parent());
        rule = policy.foreign_rule(element).unwrap_or(rule);
        let mut action = rule.action_in(namespace);
        if let Action::Rename(index) = action {
            (rule, action) = (policy.rule_at(index), Action::Keep);
        }
        // An element that the parser made up holds the author's content, which must not be lost.
        let is_filler = element.implied && !element.tag.is(flags::FORMATTING);
        match action {
            Action::Drop => self.drop_element(element, Reason::DropContent),
            _ if parent == Parent::TextOnly => {
                return self.refuse(element, rule, Reason::Misplaced);
            }
            _ if !parent.may_hold(namespace, rule.tag) => {
                let is_formula = namespace == Namespace::MathMl && parent.holds_html();
                if (is_formula && policy.keeps_meaning) || policy.dialect.keeps_foreign_text {
                    return self.refuse(element, rule, Reason::Namespace);
                } else {
                    self.drop_element(element, Reason::Namespace);
                }
            }
            _ if is_filler && policy.dialect.omits(rule.tag) => {
                self.unwrap(element, Reason::NotAllowed);
            }
            _ if policy.declares_utf8 && meaning::declares_encoding(element) => {
                self.declare_utf8(element);
            }
            Action::Keep if !namespace::exists(element, rule) => {
                self.drop_element(element, Reason::NoSuchElement);
            }
            Action::Keep if animates_unsafely(policy, element) => {
                self.drop_element(element, Reason::Unsafe);
            }
            Action::Keep if policy.would_become_checkbox(rule, element) => {
                return self.refuse(element, rule, Reason::NotAllowed);
            }
            Action::Keep => return self.keep(element, rule),
            _ if policy.is_file() && meaning::draws_no_content(element) => {
                self.drop_element(element, Reason::NotAllowed);
            }
            _ if policy.disallowed == Disallowed::Drop
                && !is_filler
                && element.tag != Tag::Frameset =>
            {
                self.drop_element(element, Reason::NotAllowed);
            }
            _ => match meaning::stand_in(policy, element, self.guard.scope()) {
                Some(tag) => return self.keep_stand_in(element, tag),
                None => return self.refuse(element, rule, Reason::NotAllowed),
            },
        }
        Ok(())
    }

    pub(super) fn drop_element(&mut self, element: &Element, reason: Reason) {
        self.observer.removed_element(element, reason);
        let tag = html_tag(element.namespace, element.tag);
        self.frame().ending = Ending::Forget { parts_words: tag.is(flags::BLOCK) };
        self.route = Route::Discard;
    }

    /// Unwraps an element, unless [`Seen`] advises that its content should not be shown.
    fn refuse(&mut self, element: &Element, rule: &'p TagRule, reason: Reason) -> Flow {
        self.open_with_advice(element, rule, Step::Refused(reason))
    }

    pub(super) fn unwrap(&mut self, element: &Element, reason: Reason) {
        let tag = html_tag(element.namespace, element.tag);
        self.guard.meet(element, tag, self.observer.reported());
        self.guard.open_unwrapped(tag);
        self.observer.removed_element(element, reason);
    }

    /// Keeps an element that the policy allows, if the guard lets it stand here.
    fn keep(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let namespace = element.namespace;
        let drawing = self.policy.drawing.as_deref().filter(|_| namespace == Namespace::Svg);
        rule = drawing.map_or(rule, |drawing| drawing.rule(Tag::Svg, "svg"));
        let lower =
            if rule.name.is_empty() { lower_case(element.name) } else { (*rule.name).into() };
        let name = element_spelling(namespace, &lower);
        let may_hold_html = !rule.forced.is_empty() || namespace::is_html_annotation(element);
        if !self.guard.open(Start { name, tag: rule.tag, namespace, may_hold_html }) {
            return self.refuse(element, rule, Reason::Misplaced);
        }
        if let Some(drawing) = drawing {
            self.frame();
            self.policy = drawing;
        }
        if self.guard.scope().parent() == Parent::TextOnly {
            self.frame().ending = Ending::WriteContent(rule);
            self.route = Route::Hold;
        }
        self.finish_start_tag(element, rule, name, html_tag(namespace, rule.tag))
    }

    fn keep_stand_in(&mut self, element: &Element, tag: Tag) -> Flow {
        self.observer.removed_element(element, Reason::NotAllowed);
        if tag == Tag::Body {
            // White space after a `frameset` is dropped, as a parser would move it into the `body`.
            self.frame().outer_route = Route::Discard;
        }
        // A cell keeps its attributes, because its spans hold the columns in place.
        let attributes = if tag.is(flags::WORD_BREAK) { element.attributes } else { &[] };
        let stand_in = Element { attributes, as_typed: element.as_typed, ..Element::implied(tag) };
        self.keep(&stand_in, self.policy.rule(tag, tag.name()))
    }

    #[inline(always)]
    fn finish_start_tag(
        &mut self,
        element: &Element,
        rule: &TagRule,
        name: &str,
        tag: Tag,
    ) -> Flow {
        self.guard.meet(element, tag, self.observer.reported());
        let has_work = !element.attributes.is_empty() | rule.adds_attributes;
        if has_work && (self.guard.writer().wants_attributes(tag) || self.observer.is_present()) {
            let Self { policy, site, observer, guard, copies_attributes, .. } = self;
            let done = attributes::copy_routine(
                policy,
                observer,
                *copies_attributes,
                rule,
                element,
                guard,
            );
            if let Some(done) = done {
                let ancestors = guard.ancestors();
                attributes::write_attributes(
                    policy, site, observer, rule, element, name, ancestors, done, guard,
                );
            }
        }
        self.guard.end_start_tag(tag);
        self.checkpoint()
    }

    /// Writes `<meta charset="utf-8">` once, since output is UTF-8 whatever the source was.
    fn declare_utf8(&mut self, element: &Element) {
        let is_repeat = std::mem::replace(&mut self.has_charset, true);
        if is_repeat || !self.guard.open(Start::html(Tag::Meta)) {
            return self.unwrap(element, Reason::Misplaced);
        }
        self.guard.meet(element, Tag::Meta, self.observer.reported());
        self.guard.attribute("charset", "utf-8");
        self.guard.end_start_tag(Tag::Meta);
    }
}
