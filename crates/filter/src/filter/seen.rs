//! Keeps what a reader sees, where an element's style or its tags are removed.
//!
//! ```html
//! <p style="display:none">Draft</p>                  without its style, it would be shown
//! <b style="display:block">Ann Lee</b>Director       these two lines would be one word
//! ```
//!
//! [`ferrule_page::appearance`] says how the element was shown. This changes the element so that the result
//! is the same, and then leaves it to the policy like any other.

use ferrule_markup::error::Flow;
use ferrule_markup::names::{Namespace, Tag, flags, html_tag};
use ferrule_markup::read::{Attribute, Element};
use ferrule_page::appearance::{Appearance, Facts, Layout, Role, Sight, WhiteSpace, looks};

use super::{Ending, Filter, Route, images, usual_route};
use crate::hooks::Reason;
use crate::policy::{Action, Disallowed, TagRule};
use crate::write::{Parting, Writer};

/// What the open elements have set that their content inherits, and the result will not have.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Inherited {
    pub is_invisible: bool,
    pub has_tiny_text: bool,
    /// The depth of the children of a flex container, and what parts them.
    pub boxes: Option<(usize, Parting)>,
    /// In an editor's block of code that has become a `pre`, whose lines are elements.
    pub is_in_new_pre: bool,
    pub is_in_noscript: bool,
}

fn parting_of(layout: Layout) -> Option<Parting> {
    match layout {
        Layout::Usual | Layout::Inline => None,
        Layout::Apart => Some(Parting::Space),
        Layout::Block => Some(Parting::Line),
    }
}

fn is_hidden_attribute(attribute: &Attribute) -> bool {
    attribute.name.eq_ignore_ascii_case("hidden")
}

impl<'p, W: Writer> Filter<'p, '_, W> {
    pub(super) fn inherit(&mut self, inherited: Inherited) {
        self.inherited = inherited;
        self.looks_at_all =
            self.viewer.sees_more() || self.formula.is_some() || inherited != Inherited::default();
    }

    /// The rule under which the element would be written, if it would be.
    fn rule_if_kept(&self, element: &Element, rule: &'p TagRule) -> Option<&'p TagRule> {
        match rule.action_in(element.namespace) {
            Action::Keep => Some(rule),
            Action::Rename(index) => Some(self.policy.rule_at(index)),
            Action::Disallow | Action::Drop => None,
        }
    }

    /// What is left of the element's appearance when it is written under `rule`.
    fn left_under(&self, rule: &TagRule, element: &Element) -> Appearance {
        let (values, around) = (&rule.style_values, self.guard.ancestors());
        let css = if values.lists.is_empty() { None } else { element.get("style") };
        let facts = css.map_or(rule.kept_facts, |css| {
            rule.kept_facts.with_values(&css, |name, value| values.allow(name, around, value))
        });
        Appearance::after_filter(element, facts, rule.allows("hidden"))
    }

    #[cold]
    #[inline(never)]
    pub(super) fn admit_as_seen(&mut self, element: &Element, rule: &'p TagRule) -> Flow {
        let seen = self.viewer.appearance(element);
        let is_html = self.guard.writer().is_html();
        let kept = self.rule_if_kept(element, rule);
        let is_dropped = rule.action_in(element.namespace) == Action::Drop;
        if is_dropped && self.formula.is_none() && seen.sight != Sight::Gone {
            return self.admit_as_is(element, rule);
        }
        if is_dropped || seen.role == Role::Review {
            self.drop_unseen(element, Reason::DropContent);
            return Ok(());
        }
        if self.formula.is_some() || (!is_html && element.namespace == Namespace::MathMl) {
            let reason = if kept.is_some() { Reason::Namespace } else { Reason::NotAllowed };
            self.make_formula_text(element, &seen, reason);
            return Ok(());
        }
        let left = match kept.filter(|_| is_html) {
            Some(rule) => self.left_under(rule, element),
            None => Appearance::USUAL,
        };
        let tag = html_tag(element.namespace, element.tag);
        // One `hidden` says it all, unless a part may be visible again or a cell would lose its place.
        let hides_whole =
            is_html && !tag.is(flags::TABLE_PART) && element.namespace == Namespace::Html;
        let must_hide = match seen.sight {
            _ if seen.sight == left.sight => false,
            Sight::Gone => true,
            Sight::Aside => !is_html,
            Sight::Invisible => hides_whole && !self.viewer.may_show_again(),
            Sight::Inherited | Sight::Visible => false,
        };
        if must_hide {
            if seen.sight == Sight::Invisible && tag.is(flags::BLOCK) {
                self.guard.part(Parting::Line);
            } else if seen.sight == Sight::Invisible {
                self.part_around(element, &seen, &left);
            }
            return self.hide(element, rule, kept);
        }
        if seen.sight == Sight::Gone {
            return self.admit_as_is(element, rule);
        }
        if !self.follow_visibility(element, &seen, &left) {
            return Ok(());
        }
        self.part_around(element, &seen, &left);

        let attributes = match tag {
            // A style that is removed has overridden it.
            _ if left.sight == Sight::Gone => Some(
                element
                    .attributes
                    .iter()
                    .filter(|one| !is_hidden_attribute(one))
                    .copied()
                    .collect(),
            ),
            Tag::Img if self.viewer.reads_pastes => images::when_loaded(element),
            _ => None,
        };
        let element =
            Element { attributes: attributes.as_deref().unwrap_or(element.attributes), ..*element };
        self.admit_shown(&element, rule, seen, &left, kept.is_some())
    }

    /// For an element that is seen, and may stand for another.
    fn admit_shown(
        &mut self,
        element: &Element,
        rule: &'p TagRule,
        seen: Appearance,
        left: &Appearance,
        is_kept: bool,
    ) -> Flow {
        let (tag, is_html) =
            (html_tag(element.namespace, element.tag), self.guard.writer().is_html());
        let is_code = self.viewer.reads_pastes
            && tag == Tag::Div
            && seen.looks.on & looks::MONOSPACE != 0
            && seen.white_space == Some(WhiteSpace::Kept)
            && left.white_space.is_none();
        let meant = match seen.role {
            Role::Heading(heading) => Some(heading),
            _ => is_code.then_some(Tag::Pre),
        };
        let lining =
            seen.white_space.filter(|_| !is_html && !tag.is(flags::VOID | flags::TEXT_ONLY));
        self.guard.appear(&seen);
        match meant.filter(|tag| self.policy.keeps(*tag)) {
            _ if self.inherited.is_in_new_pre
                && matches!(tag, Tag::Div | Tag::P | Tag::Br | Tag::Pre) =>
            {
                self.unwrap(element, Reason::Misplaced);
            }
            Some(tag) => {
                if tag == Tag::Pre {
                    self.frame();
                    self.inherit(Inherited { is_in_new_pre: true, ..self.inherited });
                }
                let name = tag.name();
                self.admit_as_is(&Element { tag, name, ..*element }, self.policy.rule(tag, name))?;
            }
            None if seen.layout == Layout::Inline
                && !(is_html && is_kept)
                && (is_kept || self.policy.disallowed != Disallowed::Drop) =>
            {
                self.unwrap(&Element { tag: Tag::Span, ..*element }, Reason::NotAllowed);
            }
            None => self.admit_as_is(element, rule)?,
        }
        if lining.is_some() && self.route != Route::Discard {
            self.frame().has_lining = true;
            self.guard.appear(&Appearance {
                white_space: lining,
                role: Role::Lining,
                ..Appearance::USUAL
            });
            self.guard.meet(&Element::implied(Tag::Other), Tag::Other, 0);
            self.guard.open_unwrapped(Tag::Other);
        }
        Ok(())
    }

    /// For an element that was hidden, and would not be in the result.
    fn hide(&mut self, element: &Element, rule: &'p TagRule, kept: Option<&'p TagRule>) -> Flow {
        let others = element.attributes.iter().filter(|one| !is_hidden_attribute(one));
        let attributes: Vec<_> =
            others.copied().chain([Attribute { name: "hidden", value: "" }]).collect();
        let hidden = Element { attributes: &attributes, ..*element };
        let stays_hidden = |rule| self.left_under(rule, &hidden).sight == Sight::Gone;
        if self.guard.writer().is_html()
            && !self.viewer.reads_pastes
            && kept.is_some_and(stays_hidden)
        {
            return self.admit_as_is(&hidden, rule);
        }
        self.drop_unseen(
            element,
            if kept.is_some() { Reason::DropContent } else { Reason::NotAllowed },
        );
        Ok(())
    }

    /// What takes up no room parts no words.
    fn drop_unseen(&mut self, element: &Element, reason: Reason) {
        self.observer.removed_element(element, reason);
        self.frame().ending = Ending::Forget { parts_words: false };
        self.route = Route::Discard;
    }

    /// Mutes text that is invisible or too small to see, and says whether the element is to be opened.
    fn follow_visibility(
        &mut self,
        element: &Element,
        seen: &Appearance,
        left: &Appearance,
    ) -> bool {
        let outer = self.inherited;
        let is_invisible = match seen.sight {
            Sight::Invisible if left.sight != Sight::Invisible => true,
            Sight::Visible => false,
            _ => outer.is_invisible,
        };
        // A class may give text its size back, and so does a table in quirks mode.
        let may_be_reset =
            || element.get("class").is_some() || matches!(element.tag, Tag::Table | Tag::Font);
        let has_tiny_text = match seen.has_tiny_text {
            Some(is_tiny) => is_tiny && left.has_tiny_text.is_none(),
            None => outer.has_tiny_text && !may_be_reset(),
        };
        if is_invisible && (element.tag == Tag::Img || element.tag.is(flags::TEXT_ONLY)) {
            self.drop_unseen(element, Reason::DropContent);
            return false;
        }
        if (is_invisible, has_tiny_text) != (outer.is_invisible, outer.has_tiny_text) {
            self.frame();
            self.inherit(Inherited { is_invisible, has_tiny_text, ..outer });
            let is_mute = is_invisible || has_tiny_text;
            self.route =
                if is_mute { Route::Mute } else { usual_route(self.policy, self.observer) };
        }
        true
    }

    /// Parts an element from its neighbours, if it stood apart by a style that is removed.
    fn part_around(&mut self, element: &Element, seen: &Appearance, left: &Appearance) {
        let as_child = self.inherited.boxes.filter(|(depth, _)| *depth == self.depth);
        let own = parting_of(seen.layout).filter(|_| seen.layout != left.layout);
        let parting = own.max(as_child.map(|(_, parting)| parting));
        if let Some(parting) = parting.filter(|_| !element.tag.is(flags::PARTS_WORDS)) {
            self.guard.part(parting);
            self.frame().parting = Some(parting);
        }
        if let Some(parting) = parting_of(seen.children).filter(|_| seen.children != left.children)
        {
            self.frame();
            self.inherit(Inherited { boxes: Some((self.depth + 1, parting)), ..self.inherited });
        }
    }

    fn make_formula_text(&mut self, element: &Element, seen: &Appearance, reason: Reason) {
        let is_raw = html_tag(element.namespace, element.tag).is(flags::TEXT_ONLY);
        if is_raw || matches!(seen.sight, Sight::Gone | Sight::Aside) {
            self.drop_unseen(element, reason);
        } else {
            self.open_formula(element, Some(reason));
        }
    }

    /// Unwraps an element that cannot be kept, unless that would show what it hides.
    pub(super) fn remove(&mut self, element: &Element, reason: Reason) {
        use Tag::*;
        let is_plain = element.namespace == Namespace::Html
            && !matches!(element.tag, Button | Select | Dialog | Datalist)
            && !element.attributes.iter().any(is_hidden_attribute)
            && (reason == Reason::NotAllowed || element.get("style").is_none());
        if is_plain || !self.policy.keeps_meaning {
            return self.unwrap(element, reason);
        }
        let seen = Appearance::after_filter(element, Facts::ALL, true);
        if element.namespace == Namespace::MathMl && element.tag == Math {
            return self.make_formula_text(element, &seen, reason);
        }
        if seen.sight == Sight::Gone {
            return self.drop_unseen(element, reason);
        }
        self.part_around(element, &seen, &Appearance::USUAL);
        self.unwrap(element, reason);
    }

    /// The hook's word holds for HTML. Plain text still leaves out what a reader does not see.
    pub(super) fn unwrap_for_hook(&mut self, element: &Element) -> Flow {
        let seen = self.viewer.appearance(element);
        if self.formula.is_some() {
            self.make_formula_text(element, &seen, Reason::Hook);
        } else if self.guard.writer().is_html() {
            self.guard.appear(&seen);
            self.unwrap(element, Reason::Hook);
        } else if matches!(seen.sight, Sight::Gone | Sight::Aside) {
            self.drop_unseen(element, Reason::Hook);
        } else if self.follow_visibility(element, &seen, &Appearance::USUAL) {
            self.part_around(element, &seen, &Appearance::USUAL);
            self.unwrap(element, Reason::Hook);
        }
        Ok(())
    }
}
