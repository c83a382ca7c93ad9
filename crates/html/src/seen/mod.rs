//! Keeps what a reader sees, where the filter removes an element's style or its tags.
//!
//! The `page` crate says how an element was shown. This compares that with how it will be shown, and
//! advises the filter so that hidden content stays hidden, and words stay apart.

mod copies;
mod formula;
mod quick;

use std::cell::Cell;

use ferrule_filter::filter::{Advice, Case, Content, Seen, Step, Treatment};
use ferrule_filter::hooks::Reason;
use ferrule_filter::policy::{Action, Disallowed, Policy, TagRule};
use ferrule_filter::write::Parting;
use ferrule_markup::names::{Namespace, Tag, flags, html_tag};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::read::{Attribute, Element};
use ferrule_page::Page;
use ferrule_page::appearance::{Appearance, Layout, Sight, Veil};

use crate::outlook::left_under;
use copies::Original;
use formula::Formula;
pub(crate) use quick::tag_shapes_text;

/// A page that is being replayed, and the element that it has got to.
pub(crate) struct Replay<'a> {
    pub page: &'a Page<'a>,
    pub node: Cell<NodeId>,
}

/// What the open elements have set for their content, and the result will not have.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
struct Inherited {
    veil: Veil,
    /// The depth of the children of a flex container, and what parts them.
    boxes: Option<(usize, Parting)>,
}

/// What is left to do when an element ends.
#[derive(Debug, Clone, Copy)]
enum Ending {
    Restore(Inherited),
    /// The next element may be a copy of it.
    Expect(Original),
    CloseFormula,
}

pub(crate) struct Viewer<'a> {
    /// Without one, each element looks as its own attributes say.
    replay: Option<&'a Replay<'a>>,
    /// Whether hidden content goes even where `hidden` could keep it.
    drops_hidden: bool,
    /// Whether even an element that looks as its tag says needs advice.
    looks_at_all: bool,
    inherited: Inherited,
    formula: Option<Box<Formula>>,
    just_ended: Option<Original>,
    /// Each with the depth of its element.
    endings: Vec<(usize, Ending)>,
}

fn parting_of(layout: Layout) -> Option<Parting> {
    match layout {
        Layout::Usual | Layout::Inline => None,
        Layout::Apart => Some(Parting::Space),
        Layout::Block => Some(Parting::Line),
    }
}

fn only(treatment: Treatment) -> Advice {
    Advice { treatment, ..Advice::default() }
}

impl<'a> Viewer<'a> {
    #[inline(always)]
    pub fn new(replay: Option<&'a Replay<'a>>, policy: &Policy) -> Self {
        Self {
            replay: replay.filter(|replay| replay.page.has_appearances()),
            drops_hidden: policy.finishing.tidy,
            looks_at_all: false,
            inherited: Inherited::default(),
            formula: None,
            just_ended: None,
            endings: Vec::new(),
        }
    }

    fn appearance(&self, element: &Element, step: Step) -> Appearance {
        match (self.replay, step) {
            (None, _) => Appearance::of(element),
            (Some(Replay { page, node }), Step::AsRead | Step::Unwrapped) => {
                *page.appearance(node.get())
            }
            (Some(Replay { page, node }), _) => page.appearance_after_hook(node.get(), element),
        }
    }

    fn update(&mut self) {
        self.looks_at_all = self.formula.is_some()
            || self.just_ended.is_some()
            || self.inherited != Inherited::default();
    }

    fn before_rules(&mut self, element: &Element, case: &Case) -> Advice {
        let Case { policy, rule, is_html, .. } = *case;
        let (seen, action) =
            (self.appearance(element, case.step), rule.action_in(element.namespace));
        if action == Action::Drop {
            // What took up no room parts no words.
            let is_unseen = self.formula.is_some() || seen.sight == Sight::Gone;
            return only(if is_unseen {
                Treatment::Drop(Reason::DropContent)
            } else {
                Treatment::Usual
            });
        }
        let kept = policy.rule_if_kept(rule, element.namespace);
        if self.formula.is_some() || (!is_html && element.namespace == Namespace::MathMl) {
            let reason = if kept.is_some() { Reason::Namespace } else { Reason::NotAllowed };
            return self.formula_part(element, &seen, reason, case.depth);
        }
        let written = kept.filter(|_| is_html);
        let left = written
            .map_or(Appearance::USUAL, |rule| left_under(policy, rule, case.ancestors, element));
        if let Some(original) =
            Original::of(element).filter(|_| kept.is_some() && policy.keeps_meaning)
        {
            self.endings.push((case.depth, Ending::Expect(original)));
        }
        if seen.sight.hides_all() && (seen.sight != Sight::Aside || !is_html) {
            return self.hide(element, &seen, &left, case);
        }
        // Where the policy keeps colours, text that was unseen stays unseen.
        let keeps_colour =
            written.is_some_and(|rule| policy.keeps_property(rule, element.namespace, "color"));
        let lost = Appearance {
            sight: if left.sight == Sight::Invisible { Sight::Inherited } else { seen.sight },
            has_tiny_text: seen
                .has_tiny_text
                .map(|is_tiny| is_tiny && left.has_tiny_text != Some(true)),
            has_unseen_colour: seen.has_unseen_colour.map(|is_unseen| is_unseen && !keeps_colour),
            ..seen
        };
        let mut advice = self.shown(element, &lost, &left, case);
        let is_unwrapped =
            written.is_none() && (kept.is_some() || policy.disallowed != Disallowed::Drop);
        let runs_on =
            matches!(seen.layout, Layout::Inline | Layout::Apart) && element.tag.is(flags::BLOCK);
        if advice.treatment != Treatment::Usual {
            return advice;
        }
        if runs_on && is_unwrapped {
            advice.treatment = Treatment::Unwrap(Reason::NotAllowed);
            advice.parting = parting_of(seen.layout);
        } else if left.sight == Sight::Gone || (!is_html && element.get("hidden").is_some()) {
            // A style that is removed has overridden the attribute.
            advice.treatment = Treatment::SetHidden(false);
        }
        advice
    }

    /// For an element in which nothing was seen.
    fn hide(
        &mut self,
        element: &Element,
        seen: &Appearance,
        left: &Appearance,
        case: &Case,
    ) -> Advice {
        let Case { policy, rule, ancestors, is_html, .. } = *case;
        let tag = html_tag(element.namespace, element.tag);
        let is_blank = seen.sight == Sight::Blank;
        if left.sight.hides_all() || (is_blank && left.sight == Sight::Invisible) {
            return Advice::default();
        }
        if is_blank && matches!(tag, Tag::Td | Tag::Th) {
            return Advice { content: Some(Content::Discarded), ..Advice::default() };
        }
        let kept = policy.rule_if_kept(rule, element.namespace);
        let stays_hidden = |rule| {
            let others = element.attributes.iter().copied();
            let attributes: Vec<_> =
                [Attribute { name: "hidden", value: "" }].into_iter().chain(others).collect();
            let hidden = Element { attributes: &attributes, ..*element };
            left_under(policy, rule, ancestors, &hidden).sight == Sight::Gone
        };
        let treatment = match kept {
            Some(rule) if is_html && !self.drops_hidden && stays_hidden(rule) => {
                Treatment::SetHidden(true)
            }
            Some(_) => Treatment::Drop(Reason::DropContent),
            None => Treatment::Drop(Reason::NotAllowed),
        };
        let layout = if tag.is(flags::BLOCK) && seen.layout == Layout::Usual {
            Layout::Block
        } else {
            seen.layout
        };
        Advice { parting: parting_of(layout).filter(|_| is_blank), ..only(treatment) }
    }

    /// For an element in which something may be seen. `lost` has only the veil that the result lacks.
    fn shown(
        &mut self,
        element: &Element,
        lost: &Appearance,
        left: &Appearance,
        case: &Case,
    ) -> Advice {
        let (outer, tag) = (self.inherited, html_tag(element.namespace, element.tag));
        let veil = outer.veil.inside(lost);
        let mut advice = self.part_around(element, lost, left, case.depth);
        if veil != outer.veil {
            self.endings.push((case.depth, Ending::Restore(self.inherited)));
            self.inherited.veil = veil;
            advice.content = Some(if veil.hides_text() { Content::Muted } else { Content::Shown });
        }
        // These draw something of their own, as an item does its bullet.
        if veil.is_invisible && tag != Tag::Br && element.tag.is(flags::VOID | flags::TEXT_ONLY) {
            advice.treatment = Treatment::Drop(Reason::DropContent);
        } else if veil.is_invisible && tag == Tag::Li && case.policy.disallowed != Disallowed::Drop
        {
            advice.treatment = Treatment::Unwrap(Reason::DropContent);
            advice.parting = Some(Parting::Line);
        }
        advice.white_space =
            lost.white_space.filter(|_| !case.is_html && !tag.is(flags::VOID | flags::TEXT_ONLY));
        advice
    }

    /// Parts an element from its neighbours, if it stood apart by a style that is removed.
    fn part_around(
        &mut self,
        element: &Element,
        seen: &Appearance,
        left: &Appearance,
        depth: usize,
    ) -> Advice {
        let as_child = self.inherited.boxes.filter(|(children, _)| *children == depth);
        let own = parting_of(seen.layout).filter(|_| seen.layout != left.layout);
        let parting = own.max(as_child.map(|(_, parting)| parting));
        if let Some(parting) = parting_of(seen.children).filter(|_| seen.children != left.children)
        {
            self.endings.push((depth, Ending::Restore(self.inherited)));
            self.inherited.boxes = Some((depth + 1, parting));
        }
        Advice {
            parting: parting.filter(|_| !element.tag.is(flags::PARTS_WORDS)),
            ..Advice::default()
        }
    }

    /// For a formula that is made text, or a part of one.
    fn formula_part(
        &mut self,
        element: &Element,
        seen: &Appearance,
        reason: Reason,
        depth: usize,
    ) -> Advice {
        if html_tag(element.namespace, element.tag).is(flags::TEXT_ONLY) || seen.sight.hides_all() {
            return only(Treatment::Drop(reason));
        }
        self.formula.get_or_insert_default().open(element);
        self.endings.push((depth, Ending::CloseFormula));
        only(Treatment::Capture(reason))
    }

    /// Unwrapping an element must not show what it hides.
    fn after_refusal(&mut self, element: &Element, reason: Reason, case: &Case) -> Advice {
        if !case.policy.keeps_meaning || quick::is_plainly_unwrapped(element, reason) {
            return Advice::default();
        }
        let seen = self.appearance(element, case.step);
        if element.namespace == Namespace::MathMl
            && (element.tag == Tag::Math || reason == Reason::Namespace)
        {
            self.formula_part(element, &seen, reason, case.depth)
        } else if matches!(seen.sight, Sight::Gone | Sight::Blank)
            && !element.tag.is(flags::WORD_BREAK)
        {
            only(Treatment::Drop(reason))
        } else if matches!(seen.sight, Sight::Gone | Sight::Blank) {
            Advice { content: Some(Content::Discarded), ..Advice::default() }
        } else {
            self.part_around(element, &seen, &Appearance::USUAL, case.depth)
        }
    }

    /// The hook's word holds for HTML. Plain text still leaves out what a reader does not see.
    fn after_hook_unwraps(&mut self, element: &Element, case: &Case) -> Advice {
        let seen = self.appearance(element, case.step);
        if self.formula.is_some() {
            self.formula_part(element, &seen, Reason::Hook, case.depth)
        } else if case.is_html {
            Advice::default()
        } else if seen.sight.hides_all() {
            only(Treatment::Drop(Reason::Hook))
        } else {
            self.shown(element, &seen, &Appearance::USUAL, case)
        }
    }
}

impl Seen for Viewer<'_> {
    #[inline(always)]
    fn may_advise(
        &self,
        element: &Element,
        rule: &TagRule,
        policy: &Policy,
        is_html: bool,
    ) -> bool {
        self.looks_at_all
            || match self.replay {
                Some(replay) => quick::on_page(replay, element, is_html),
                None if is_html => {
                    policy.keeps_meaning && quick::may_lose_layout(element, rule, policy)
                }
                None => quick::may_shape_text(element),
            }
    }

    fn advise(&mut self, element: &Element, case: &Case) -> Advice {
        let count = self.endings.len();
        let is_copy =
            self.just_ended.take().is_some_and(|original| original.has_copy(element, case));
        let advice = match case.step {
            _ if is_copy => only(Treatment::Drop(Reason::DropContent)),
            Step::AsRead | Step::Changed => self.before_rules(element, case),
            Step::Unwrapped => self.after_hook_unwraps(element, case),
            Step::Refused(reason) => self.after_refusal(element, reason, case),
        };
        self.update();
        Advice { wants_end: self.endings.len() > count, ..advice }
    }

    fn capture(&mut self, text: &str) {
        self.formula.iter_mut().for_each(|formula| formula.text(text));
    }

    fn end(&mut self, depth: usize) -> Option<String> {
        let mut text = None;
        while let Some((_, ending)) = self.endings.pop_if(|(own, _)| *own == depth) {
            match ending {
                Ending::Restore(outer) => self.inherited = outer,
                Ending::Expect(original) => self.just_ended = Some(original),
                Ending::CloseFormula => {
                    text = self.formula.as_mut().and_then(|formula| formula.close())
                }
            }
        }
        if text.is_some() {
            (self.formula, self.just_ended) = (None, Some(Original::Formula));
        }
        self.update();
        text
    }
}
