//! Decides whether an element is kept, unwrapped or dropped.

use ferrule_markup::error::Flow;
use ferrule_markup::names::{Namespace, Tag, element_spelling, flags, html_tag, lower_case};
use ferrule_markup::read::{Element, Sink};
use ferrule_page::appearance::Viewer;

use super::animation::animates_unsafely;
use super::formula::Formula;
use super::meaning::{self, Clue};
use super::seen::Inherited;
use super::{Ending, Filter, Route, always_pauses, attributes, images, namespace};
use crate::hooks::{ElementChange, Reason, replacement};
use crate::policy::{Action, Disallowed, TagRule};
use crate::write::{Fit, Parent, Start, TakesAttributes, Writer};

impl<'p, W: Writer> Filter<'p, '_, W> {
    /// Asks the hook, and then treats its answer as input.
    #[cold]
    #[inline(never)]
    pub(super) fn pause_and_admit(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        self.release_text();
        let asks = self.policy.hooks_see_every_element || rule.is_hooked;
        let change = if asks { self.observer.ask_element(element) } else { ElementChange::Keep };
        self.checkpoint()?;
        if let Some(clue) = self.clue.take() {
            self.must_pause = always_pauses(self.policy, self.observer);
            if clue.shows_second_copy(self.policy, element, self.guard.writer().is_html()) {
                self.drop_element(element, Reason::DropContent);
                return Ok(());
            }
        }
        match change {
            ElementChange::Keep => self.admit(element, rule),
            ElementChange::Unwrap => self.unwrap_for_hook(element),
            ElementChange::Drop => {
                self.drop_element(element, Reason::Hook);
                Ok(())
            }
            ElementChange::Replace(text) => {
                let (name, attributes) = replacement(&text);
                let (tag, attributes) = (Tag::from_name(name), &*attributes);
                let new = Element { tag, name, attributes, as_typed: false, ..*element };
                self.admit(&new, self.policy.rule(tag, name))
            }
        }
    }

    #[inline(always)]
    pub(super) fn admit(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        let may_change = match self.guard.writer().is_html() {
            true => self.policy.keeps_meaning && Viewer::may_lose_layout(element, rule.kept_facts),
            false => Viewer::may_shape_text(element),
        };
        if may_change | self.looks_at_all {
            self.admit_as_seen(element, rule)
        } else {
            self.admit_as_is(element, rule)
        }
    }

    #[inline(always)]
    pub(super) fn admit_as_is(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        let is_usual = (element.namespace == Namespace::Html) & !element.implied;
        match &rule.routine {
            Some(markup) if is_usual && self.guard.open_known(markup) => {
                self.finish_start_tag(element, rule, &rule.name, rule.tag)
            }
            _ => self.admit_other(element, rule),
        }
    }

    #[cold]
    #[inline(never)]
    fn admit_other(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let (policy, namespace, parent) =
            (self.policy, element.namespace, self.guard.scope().parent());
        rule = policy.foreign_rule(element).unwrap_or(rule);
        let mut action = rule.action_in(namespace);
        if let Action::Rename(index) = action {
            (rule, action) = (policy.rule_at(index), Action::Keep);
        }
        // A parent that the parser made up is no reason to lose what the author wrote.
        let is_filler = element.implied && !element.tag.is(flags::FORMATTING);
        match action {
            Action::Drop => self.drop_element(element, Reason::DropContent),
            _ if parent == Parent::TextOnly => self.remove(element, Reason::Misplaced),
            _ if !parent.may_hold(namespace, rule.tag) => {
                let is_formula = namespace == Namespace::MathMl && parent.holds_html();
                if is_formula && policy.keeps_meaning {
                    self.open_formula(element, Some(Reason::Namespace));
                } else if policy.dialect.keeps_foreign_text {
                    self.remove(element, Reason::Namespace);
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
            Action::Keep if self.is_second_image(element) => {
                self.drop_element(element, Reason::DropContent)
            }
            Action::Keep if policy.would_become_checkbox(rule, element) => {
                self.remove(element, Reason::NotAllowed);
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
                None => self.remove(element, Reason::NotAllowed),
            },
        }
        Ok(())
    }

    pub(super) fn drop_element(&mut self, element: &Element, reason: Reason) {
        self.observer.removed_element(element, reason);
        let tag = html_tag(element.namespace, element.tag);
        let is_searched = tag == Tag::Noscript
            && reason == Reason::DropContent
            && self.policy.noscript_images
            && self.guard.scope().parent().holds_html();
        let forget = Ending::Forget { parts_words: tag.is(flags::BLOCK) };
        self.frame().ending = if is_searched { Ending::RescueImages } else { forget };
        self.route = if is_searched { Route::Hold } else { Route::Discard };
    }

    pub(super) fn unwrap(&mut self, element: &Element, reason: Reason) {
        let tag = html_tag(element.namespace, element.tag);
        self.guard.meet(element, tag, self.observer.reported());
        self.guard.open_unwrapped(tag);
        self.observer.removed_element(element, reason);
    }

    /// Starts a formula, or a part of one, that is made text.
    pub(super) fn open_formula(&mut self, element: &Element, reason: Option<Reason>) {
        reason.into_iter().for_each(|reason| self.observer.removed_element(element, reason));
        self.frame().ending = Ending::CloseFormula;
        self.formula.get_or_insert_with(Box::<Formula>::default).open(element);
        (self.route, self.looks_at_all) = (Route::Formula, true);
    }

    pub(super) fn close_formula(&mut self) {
        let Some(text) = self.formula.as_mut().and_then(|formula| formula.close()) else { return };
        self.formula = None;
        self.inherit(self.inherited);
        self.text(&text);
        self.note(Clue::Formula);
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
            self.remove(element, Reason::Misplaced);
            return Ok(());
        }
        if let Some(drawing) = drawing {
            self.frame();
            self.policy = drawing;
        }
        if let Some(clue) = Clue::after(element) {
            self.frame().ending = Ending::Note(clue);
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
            // White space may follow a `frameset`, but would move into a `body`.
            self.frame().outer_route = Route::Discard;
        }
        // A cell's spans keep the columns in their places.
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

    /// The result is text, to be saved as UTF-8, whatever the source's encoding was.
    fn declare_utf8(&mut self, element: &Element) {
        let is_repeat = std::mem::replace(&mut self.has_charset, true);
        if is_repeat || !self.guard.open(Start::html(Tag::Meta)) {
            return self.unwrap(element, Reason::Misplaced);
        }
        self.guard.meet(element, Tag::Meta, self.observer.reported());
        self.guard.attribute("charset", "utf-8");
        self.guard.end_start_tag(Tag::Meta);
    }

    /// Takes the images in the held text of a `noscript` as if they stood in its place.
    #[cold]
    pub(super) fn rescue_images(&mut self) -> Flow {
        let source = std::mem::take(&mut self.held);
        if self.guard.scope().fit(Tag::Img) == Fit::Never {
            return Ok(());
        }
        images::each_in(&source, self.policy.limits.attributes, |image| {
            self.inherit(Inherited { is_in_noscript: true, ..self.inherited });
            let flow = self.open(image).and_then(|()| self.close());
            self.inherit(Inherited { is_in_noscript: false, ..self.inherited });
            flow
        })
    }

    /// A page that loads an image lazily has it again in a `noscript`, before it or after it.
    fn is_second_image(&mut self, element: &Element) -> bool {
        if !self.policy.noscript_images || element.tag != Tag::Img {
            return false;
        }
        let (src, is_in_noscript) = (element.get("src"), self.inherited.is_in_noscript);
        let is_second = self.last_image.take().is_some_and(|(last, was_in_noscript)| {
            was_in_noscript != is_in_noscript && src.as_deref() == Some(&last)
        });
        self.last_image = src.filter(|_| !is_second).map(|src| (src.into(), is_in_noscript));
        is_second
    }

    pub(super) fn note(&mut self, clue: Clue) {
        if self.policy.keeps_meaning {
            (self.clue, self.must_pause) = (Some(clue), true);
        }
    }
}
