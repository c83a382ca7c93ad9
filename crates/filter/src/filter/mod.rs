//! The filter: the only place where a policy is applied.
//!
//! It hears the reader's events and passes what the policy allows to a [`Guard`]. `elements` decides
//! what becomes of each element, `attributes` of its attributes, and `text` of the text. `seen` comes
//! first where a reader would otherwise see something else afterwards.

mod animation;
mod attributes;
mod elements;
mod formula;
mod images;
mod meaning;
mod namespace;
mod seen;
mod text;
mod value;

pub use attributes::write_attributes;
pub use value::check_forced_values;

use ferrule_markup::error::{Flow, Limit, Stop};
use ferrule_markup::names::lower_case;
use ferrule_markup::read::{Element, Rendering, Sink, Skip};
use ferrule_page::appearance::Viewer;

use crate::hooks::{HookKind, Observer, Reason, Removed};
use crate::policy::{Policy, TagRule};
use crate::url::Site;
use crate::write::{Findings, Guard, Parting, Writer};
use formula::Formula;
use meaning::Clue;
use seen::Inherited;

/// Where text goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Route {
    Write,
    /// Into [`Filter::held`], until all of it is there.
    Hold,
    /// Nowhere, though the elements around it count, and its white space parts words.
    Mute,
    /// Into [`Filter::formula`].
    Formula,
    /// Nowhere, and nor do elements.
    Discard,
}

/// What is left to do when an element ends.
#[derive(Debug, Clone, Copy)]
enum Ending<'p> {
    Close,
    /// It holds nothing but text, which is written now.
    WriteContent(&'p TagRule),
    /// It is kept, and may be followed by a copy of itself.
    Note(Clue),
    /// It is a formula that is being made text, or a part of one.
    CloseFormula,
    /// It was dropped, so the guard has not heard of it.
    Forget {
        parts_words: bool,
    },
    /// It is a `noscript` that was dropped, and whose text is held for the images in it.
    RescueImages,
}

/// An open element that has changed the filter's state, and the state to go back to. Most have none.
#[derive(Debug, Clone, Copy)]
struct Frame<'p> {
    depth: usize,
    ending: Ending<'p>,
    outer_route: Route,
    outer_policy: &'p Policy,
    outer_inherited: Inherited,
    /// Whether the guard has a second element open for it, which sets the white space.
    has_lining: bool,
    parting: Option<Parting>,
}

pub struct Filter<'p, 'h, W> {
    /// Inside a confined drawing, this is the drawing's own.
    policy: &'p Policy,
    pub site: &'p Site<'p>,
    pub observer: &'p mut Observer<'h>,
    pub guard: Guard<'p, W>,
    viewer: &'p Viewer<'p>,
    inherited: Inherited,
    /// Whether even an element with no `style` must be looked at.
    looks_at_all: bool,
    formula: Option<Box<Formula>>,
    /// The address of the last image, and whether it came out of a `noscript`.
    last_image: Option<(Box<str>, bool)>,
    /// How many elements are open, but for those inside a dropped one.
    depth: usize,
    /// How many are open inside a dropped one.
    dropped: usize,
    frames: Vec<Frame<'p>>,
    /// The depth of the last frame.
    frame_depth: usize,
    route: Route,
    held: String,
    most_output: usize,
    /// Whether the next element needs more than its rule: a hook, the release of text, or a `clue`.
    must_pause: bool,
    clue: Option<Clue>,
    /// Whether no hook, report or style sheet needs to see an attribute that is simply kept or removed.
    copies_attributes: bool,
    has_charset: bool,
}

impl<'p, 'h, W: Writer> Filter<'p, 'h, W> {
    #[inline(always)]
    pub fn new(
        policy: &'p Policy,
        site: &'p Site<'p>,
        observer: &'p mut Observer<'h>,
        viewer: &'p Viewer<'p>,
        writer: W,
    ) -> Self {
        observer.restart();
        Self {
            policy,
            site,
            guard: Guard::new(&policy.container, writer),
            viewer,
            inherited: Inherited::default(),
            looks_at_all: viewer.sees_more(),
            formula: None,
            last_image: None,
            depth: 0,
            dropped: 0,
            frames: Vec::new(),
            frame_depth: 0,
            route: usual_route(policy, observer),
            held: String::new(),
            most_output: policy.limits.output_bytes(viewer.source.len()),
            must_pause: always_pauses(policy, observer),
            clue: None,
            copies_attributes: attributes::may_copy(policy, observer) & site.selected.is_none(),
            has_charset: false,
            observer,
        }
    }

    #[inline(always)]
    pub fn finish(&mut self) -> Flow<Findings> {
        self.release_text();
        let findings = self.guard.finish();
        self.checkpoint().map(|()| findings)
    }

    /// Stops the run if a hook has failed, or the output is too large.
    #[inline(always)]
    pub fn checkpoint(&self) -> Flow {
        if self.observer.has_failed() {
            Err(Stop::Hook)
        } else if self.guard.writer().size() > self.most_output {
            Err(Stop::Limit(Limit::Output))
        } else {
            Ok(())
        }
    }

    /// The frame of the element that has just opened. Ask for it before changing the state.
    fn frame(&mut self) -> &mut Frame<'p> {
        let Self {
            depth,
            route: outer_route,
            policy: outer_policy,
            inherited: outer_inherited,
            ..
        } = *self;
        if std::mem::replace(&mut self.frame_depth, depth) != depth {
            let (ending, has_lining, parting) = (Ending::Close, false, None);
            self.frames.push(Frame {
                depth,
                ending,
                outer_route,
                outer_policy,
                outer_inherited,
                has_lining,
                parting,
            });
        }
        let last = self.frames.len() - 1;
        &mut self.frames[last]
    }

    #[cold]
    #[inline(never)]
    fn close_with_care(&mut self) -> Flow {
        let frame = self.frames.pop_if(|frame| frame.depth == self.depth);
        self.frame_depth = self.frames.last().map_or(0, |frame| frame.depth);
        self.depth -= 1;
        let Some(frame) = frame else {
            self.release_text();
            self.guard.close();
            return Ok(());
        };
        match frame.ending {
            Ending::RescueImages => {}
            Ending::WriteContent(rule) => self.write_content(rule),
            _ => self.release_text(),
        }
        (self.route, self.policy) = (frame.outer_route, frame.outer_policy);
        self.inherit(frame.outer_inherited);
        if frame.has_lining {
            self.guard.close();
        }
        match frame.ending {
            Ending::RescueImages => return self.rescue_images(),
            Ending::Forget { parts_words: true } => self.guard.part_words(),
            Ending::Forget { parts_words: false } => {}
            Ending::Close | Ending::WriteContent(_) => self.guard.close(),
            Ending::CloseFormula => self.close_formula(),
            Ending::Note(clue) => {
                self.guard.close();
                self.note(clue);
            }
        }
        frame.parting.into_iter().for_each(|parting| self.guard.part(parting));
        Ok(())
    }
}

/// A hook is shown whole runs of text, and a reference is recognized only in one.
#[inline(always)]
fn usual_route(policy: &Policy, observer: &Observer) -> Route {
    let holds = observer.has(HookKind::Text) | policy.dialect.keeps_references();
    if holds { Route::Hold } else { Route::Write }
}

#[inline(always)]
fn always_pauses(policy: &Policy, observer: &Observer) -> bool {
    (observer.has(HookKind::Element) & policy.hooks_see_every_element)
        | (usual_route(policy, observer) == Route::Hold)
}

impl<W: Writer> Sink for Filter<'_, '_, W> {
    #[inline(always)]
    fn open(&mut self, element: &Element) -> Flow {
        if self.depth + self.dropped >= self.policy.limits.depth {
            return Err(Stop::Limit(Limit::Depth));
        }
        if self.route == Route::Discard {
            self.dropped += 1;
            return Ok(());
        }
        self.depth += 1;
        let rule = self.policy.rule(element.tag, element.name);
        if self.must_pause | rule.is_hooked {
            self.pause_and_admit(element, rule)
        } else {
            self.admit(element, rule)
        }
    }

    #[inline(always)]
    fn close(&mut self) -> Flow {
        if self.dropped > 0 {
            self.dropped -= 1;
        } else if (self.depth == self.frame_depth) | !self.held.is_empty() {
            return self.close_with_care();
        } else {
            self.depth -= 1;
            self.guard.close();
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        match self.route {
            Route::Write => self.guard.text(text),
            Route::Hold => self.held.push_str(text),
            Route::Formula => self.formula.iter_mut().for_each(|formula| formula.text(text)),
            Route::Mute if text.bytes().any(|byte| byte.is_ascii_whitespace()) => {
                self.guard.part(Parting::Space);
            }
            Route::Mute | Route::Discard => {}
        }
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        if self.route == Route::Write {
            return self.guard.source_text(source, from);
        }
        self.other_text(source, from)
    }

    fn comment(&mut self, text: &str) -> Flow {
        if self.route == Route::Discard {
            return Ok(());
        }
        let is_allowed = self.policy.comments && self.route != Route::Formula;
        if is_allowed {
            self.release_text();
        }
        if !(is_allowed && self.guard.comment(text)) {
            self.observer.removed(Removed::Comment, "#comment", None, Reason::NotAllowed);
        }
        self.checkpoint()
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.guard.doctype(if self.policy.keeps_meaning { rendering } else { Rendering::Standard });
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        if self.route != Route::Discard && self.observer.is_reporting() {
            let reason = match why {
                Skip::Escaped => Reason::Escaped,
                Skip::Misplaced => Reason::Misplaced,
                Skip::Foreign => Reason::Namespace,
            };
            let name = if why == Skip::Foreign { name.into() } else { lower_case(name) };
            self.observer.removed(Removed::Element, &name, None, reason);
        }
    }

    fn takes_text(&self) -> bool {
        self.route != Route::Discard
    }
}
