//! Lets the filter take advice, so that removing markup does not change what a reader sees.
//!
//! ```html
//! <p style="display:none">Draft</p>                  without its style, it would be shown
//! <b style="display:block">Ann Lee</b>Director       these two lines would be one word
//! ```
//!
//! Safety never depends on this advice. Advice can remove content, part words, add or remove
//! `hidden`, and replace an element with text. Whatever remains still goes through the rules.

use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::error::Flow;
use ferrule_markup::names::{Ancestors, Tag};
use ferrule_markup::read::{Attribute, Element};

use super::{Ending, Filter, Route, usual_route};
use crate::hooks::Reason;
use crate::policy::{Policy, TagRule};
use crate::write::{Parting, Writer};

/// Knows how the input looked, which the filter does not.
pub trait Seen {
    /// Returns `false` if there is no advice. This runs for every element, so it must be quick.
    fn may_advise(&self, element: &Element, rule: &TagRule, policy: &Policy, is_html: bool)
    -> bool;
    fn advise(&mut self, element: &Element, case: &Case) -> Advice;
    /// Takes the text inside an element that is [`Treatment::Capture`]d.
    fn capture(&mut self, text: &str);
    /// Is called when the element at `depth` ends, if [`Advice::wants_end`] was set. Any text that
    /// it returns is written in the element's place.
    fn end(&mut self, depth: usize) -> Option<String>;
}

/// How far the filter has got with an element.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// The element is as it was read, and the rules have not been applied yet.
    AsRead,
    /// A hook has changed the element, and the rules have not been applied yet.
    Changed,
    /// A hook has asked for the element to be unwrapped.
    Unwrapped,
    /// The rules or the guard have refused the element's tags.
    Refused(Reason),
}

pub struct Case<'a> {
    pub step: Step,
    pub policy: &'a Policy,
    pub rule: &'a TagRule,
    pub ancestors: Ancestors,
    /// How many elements are open, this one included.
    pub depth: usize,
    pub is_html: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Treatment {
    /// The element is treated as it would be without advice.
    #[default]
    Usual,
    /// The element is treated as usual, after its `hidden` attribute is added or removed.
    SetHidden(bool),
    /// The element's tags are removed, and leave no gap between words.
    Unwrap(Reason),
    /// The element is removed with its content, and leaves no gap between words.
    Drop(Reason),
    /// The element is not written, and its text goes to [`Seen::capture`].
    Capture(Reason),
}

/// What becomes of an element's content.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Shown,
    /// Text is dropped, but elements stay.
    Muted,
    Discarded,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Advice {
    pub treatment: Treatment,
    /// What is to stand between the element and its neighbours.
    pub parting: Option<Parting>,
    /// In `content` and `white_space`, `None` means that the parent's setting still applies.
    pub content: Option<Content>,
    pub white_space: Option<WhiteSpace>,
    pub wants_end: bool,
}

impl<'p, W: Writer, S: Seen> Filter<'p, '_, W, S> {
    /// Takes advice on an element, and then does what the step calls for, unless advised otherwise.
    #[cold]
    #[inline(never)]
    pub(super) fn open_with_advice(
        &mut self,
        element: &Element,
        rule: &'p TagRule,
        step: Step,
    ) -> Flow {
        let (policy, depth, is_html) = (self.policy, self.depth, self.guard.writer().is_html());
        let case = Case { step, policy, rule, ancestors: self.guard.ancestors(), depth, is_html };
        let advice = self.seen.advise(element, &case);
        if advice.wants_end {
            self.frame().tells_seen = true;
        }
        if let Some(parting) = advice.parting {
            self.guard.part(parting);
            self.frame().parting = Some(parting);
        }
        if let Some(content) = advice.content {
            self.frame();
            self.route = match content {
                Content::Shown => usual_route(policy, self.observer),
                Content::Muted => Route::Mute,
                Content::Discarded => Route::Discard,
            };
        }
        match advice.treatment {
            Treatment::Usual => self.take_step(element, rule, step)?,
            Treatment::SetHidden(is_hidden) => {
                let others = element
                    .attributes
                    .iter()
                    .filter(|one| !one.name.eq_ignore_ascii_case("hidden"));
                let hidden = is_hidden.then_some(Attribute { name: "hidden", value: "" });
                let attributes: Vec<_> = others.copied().chain(hidden).collect();
                self.take_step(&Element { attributes: &attributes, ..*element }, rule, step)?;
            }
            Treatment::Unwrap(reason) => {
                self.unwrap(&Element { tag: Tag::Span, ..*element }, reason)
            }
            Treatment::Drop(reason) => self.leave_out(element, reason, Route::Discard),
            Treatment::Capture(reason) => self.leave_out(element, reason, Route::Capture),
        }
        if let Some(white_space) = advice.white_space.filter(|_| self.route != Route::Discard) {
            self.frame().sets_white_space = true;
            self.guard.start_white_space(white_space);
        }
        Ok(())
    }

    fn take_step(&mut self, element: &Element, rule: &'p TagRule, step: Step) -> Flow {
        match step {
            Step::AsRead | Step::Changed => return self.open_by_rule(element, rule),
            Step::Unwrapped => self.unwrap(element, Reason::Hook),
            Step::Refused(reason) => self.unwrap(element, reason),
        }
        Ok(())
    }

    fn leave_out(&mut self, element: &Element, reason: Reason, route: Route) {
        self.observer.removed_element(element, reason);
        self.frame().ending = Ending::Forget { parts_words: false };
        self.route = route;
    }
}
