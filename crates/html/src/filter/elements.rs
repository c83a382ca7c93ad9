//! Decides whether an element is kept, unwrapped or dropped.

use super::animation::animates_unsafely;
use super::meaning::{self, Clue};
use super::{Ending, Filter, Route, always_pauses, attributes, namespace, usual_route};
use crate::appearance::sight::Sight;
use crate::error::Flow;
use crate::hooks::{ElementChange, Reason, replacement};
use crate::names::{Namespace, Tag, element_spelling, flags, html_tag, lower_case};
use crate::policy::{Action, Disallowed, TagRule};
use crate::read::{Element, Sink};
use crate::write::{Fit, Parent, Start, TakesAttributes, Writer};

impl<'p, W: Writer> Filter<'p, '_, W> {
    /// Asks the hook, and then treats its answer as input.
    #[inline(never)]
    pub(super) fn pause_and_admit(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        self.release_text();
        let asks = self.policy.hooks_see_every_element || rule.is_hooked;
        let change = if asks { self.observer.ask_element(element) } else { ElementChange::Keep };
        self.checkpoint()?;
        if let Some(clue) = self.clue.take() {
            self.must_pause = always_pauses(self.policy, self.observer);
            if clue.shows_second_copy(element, self.depth) {
                self.drop_element(element, Reason::DropContent);
                return Ok(());
            }
        }
        match change {
            ElementChange::Keep => self.admit(element, rule),
            ElementChange::Unwrap => self.if_seen(element, |filter| {
                filter.unwrap(element, Reason::Hook);
                Ok(())
            }),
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
        self.if_seen(
            element,
            #[inline(always)]
            |filter| match &rule.routine {
                Some(markup)
                    if (element.namespace == Namespace::Html) & !element.implied
                        && filter.guard.open_known(markup) =>
                {
                    filter.finish_start_tag(element, rule, &rule.name, rule.tag)
                }
                _ => filter.admit_other(element, rule),
            },
        )
    }

    /// Plain text leaves out what a reader does not see, whether or not the policy keeps the
    /// attribute that hides it. Any other element is left to `open`.
    #[inline(always)]
    fn if_seen(&mut self, element: &Element, open: impl FnOnce(&mut Self) -> Flow) -> Flow {
        if self.guard.writer().is_html() {
            return open(self);
        }
        let sight = match Sight::of(element) {
            Sight::Inherited if self.route == Route::Mute => Sight::Invisible,
            sight => sight,
        };
        if sight == Sight::Inherited || self.follow_sight(element, sight) {
            open(self)
        } else {
            Ok(())
        }
    }

    /// Says whether anything in the element may be seen.
    #[cold]
    fn follow_sight(&mut self, element: &Element, sight: Sight) -> bool {
        let has_no_children = element.tag == Tag::Img || element.tag.is(flags::TEXT_ONLY);
        let is_gone = sight == Sight::Gone || (sight == Sight::Invisible && has_no_children);
        // What takes up no room parts no words.
        self.frame().ending =
            if is_gone { Ending::Forget { parts_words: false } } else { Ending::Close };
        self.route = match (sight, self.route) {
            _ if is_gone => Route::Discard,
            (Sight::Invisible, _) => Route::Mute,
            (_, Route::Mute) => usual_route(self.policy, self.observer),
            (_, route) => route,
        };
        !is_gone
    }

    #[inline(never)]
    fn admit_other(&mut self, element: &Element, mut rule: &'p TagRule) -> Flow {
        let (policy, namespace, parent) =
            (self.policy, element.namespace, self.guard.scope().parent());
        let mut action = if namespace == Namespace::Html { rule.in_html } else { rule.in_foreign };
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
                if policy.dialect.keeps_foreign_text || (is_formula && policy.keeps_meaning) {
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
            Action::Keep => return self.keep(element, rule),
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

    fn drop_element(&mut self, element: &Element, reason: Reason) {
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

    /// Unwraps the element, unless that would show what it hides.
    fn remove(&mut self, element: &Element, reason: Reason) {
        if self.policy.keeps_meaning && meaning::conceals(element) {
            return self.drop_element(element, reason);
        }
        self.unwrap(element, reason);
    }

    fn unwrap(&mut self, element: &Element, reason: Reason) {
        let tag = html_tag(element.namespace, element.tag);
        self.guard.meet(element, tag, self.observer.reported());
        self.guard.open_unwrapped(tag);
        self.observer.removed_element(element, reason);
        self.note_if_unseen(element, tag);
        if element.tag == Tag::Math {
            self.frame().ending = Ending::NoteFormula;
        }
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
        self.keep(&Element::implied(tag), self.policy.rule(tag, tag.name()))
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
            self.note_if_unseen(element, tag);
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
                attributes::write_attributes(
                    policy, site, observer, rule, element, name, done, guard,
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
        meaning::images_in(&source, self.policy.limits.attributes, |image| {
            self.open(image).and_then(|()| self.close())
        })
    }

    pub(super) fn note(&mut self, clue: Clue) {
        if self.policy.keeps_meaning {
            (self.clue, self.must_pause) = (Some(clue), true);
        }
    }

    #[inline(always)]
    fn note_if_unseen(&mut self, element: &Element, tag: Tag) {
        if tag == Tag::Span && meaning::may_hide_a_formula(self.policy, element) {
            self.note(Clue::UnseenSpan(self.depth));
        }
    }
}
