//! The filter: the only place where a policy is applied.
//!
//! The filter takes the reader's events and passes what the policy allows to a [`Guard`].
//! `elements`, `attributes` and `text` each decide about their part. `seen` takes advice on how the
//! input looked.

mod animation;
mod attributes;
mod elements;
mod meaning;
mod namespace;
mod seen;
mod text;
mod value;

pub use attributes::write_attributes;
pub use seen::{Advice, Case, Content, Seen, Step, Treatment};
pub use value::check_forced_values;

use ferrule_markup::error::{Flow, Limit, Stop};
use ferrule_markup::names::lower_case;
use ferrule_markup::read::{Element, Rendering, Sink, Skip};

use crate::hooks::{HookKind, Observer, Reason, Removed};
use crate::policy::{Policy, TagRule};
use crate::url::Site;
use crate::write::{Findings, Guard, Parting, Writer};

/// Where text goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Route {
    Write,
    /// Text collects in [`Filter::held`] until the whole run has arrived.
    Hold,
    /// Text is dropped, but elements are filtered as usual and white space still parts words.
    Mute,
    /// Text goes to [`Seen::capture`].
    Capture,
    /// Text and elements are both dropped.
    Discard,
}

/// What is left to do when an element ends.
#[derive(Debug, Clone, Copy)]
enum Ending<'p> {
    Close,
    /// The element holds only text, which has been collected and is written now.
    WriteContent(&'p TagRule),
    /// The element was dropped, so the guard has nothing to close.
    Forget {
        parts_words: bool,
    },
}

/// The state to restore when an element ends. Only elements that change the state have a frame.
#[derive(Debug, Clone, Copy)]
struct Frame<'p> {
    depth: usize,
    ending: Ending<'p>,
    outer_route: Route,
    outer_policy: &'p Policy,
    tells_seen: bool,
    sets_white_space: bool,
    parting: Option<Parting>,
}

pub struct Filter<'p, 'h, W, S> {
    /// The policy in force. Inside a confined drawing, this is [`Policy::drawing`].
    policy: &'p Policy,
    pub site: &'p Site<'p>,
    pub observer: &'p mut Observer<'h>,
    pub guard: Guard<'p, W>,
    seen: S,
    /// How many elements are open, not counting those inside a dropped element.
    depth: usize,
    /// How many elements are open inside a dropped element.
    dropped: usize,
    frames: Vec<Frame<'p>>,
    /// The depth of the last frame.
    frame_depth: usize,
    route: Route,
    held: String,
    most_output: usize,
    /// Whether every start tag must first call a hook or write out the held text.
    must_pause: bool,
    /// Whether no hook, report or style sheet needs to see an attribute that is simply kept or removed.
    copies_attributes: bool,
    has_charset: bool,
}

impl<'p, 'h, W: Writer, S: Seen> Filter<'p, 'h, W, S> {
    #[inline(always)]
    pub fn new(
        policy: &'p Policy,
        site: &'p Site<'p>,
        observer: &'p mut Observer<'h>,
        seen: S,
        writer: W,
        input_bytes: usize,
    ) -> Self {
        observer.restart();
        Self {
            policy,
            site,
            guard: Guard::new(&policy.container, writer),
            seen,
            depth: 0,
            dropped: 0,
            frames: Vec::new(),
            frame_depth: 0,
            route: usual_route(policy, observer),
            held: String::new(),
            most_output: policy.limits.output_bytes(input_bytes),
            must_pause: always_pauses(policy, observer),
            copies_attributes: attributes::may_copy(policy, site, observer)
                & site.selected.is_none(),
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

    /// Returns the frame of the element that has just opened, and creates it if needed. Call this
    /// before changing the state, because a new frame saves the current state.
    fn frame(&mut self) -> &mut Frame<'p> {
        let Self { depth, route: outer_route, policy: outer_policy, .. } = *self;
        if std::mem::replace(&mut self.frame_depth, depth) != depth {
            let (ending, (tells_seen, sets_white_space, parting)) =
                (Ending::Close, Default::default());
            self.frames.push(Frame {
                depth,
                ending,
                outer_route,
                outer_policy,
                tells_seen,
                sets_white_space,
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
            Ending::WriteContent(rule) => self.write_content(rule),
            _ => self.release_text(),
        }
        (self.route, self.policy) = (frame.outer_route, frame.outer_policy);
        if frame.sets_white_space {
            self.guard.end_white_space();
        }
        match frame.ending {
            Ending::Forget { parts_words: true } => self.guard.part_words(),
            Ending::Forget { parts_words: false } => {}
            Ending::Close | Ending::WriteContent(_) => self.guard.close(),
        }
        if let Some(text) = frame.tells_seen.then(|| self.seen.end(frame.depth)).flatten() {
            self.text(&text);
        }
        frame.parting.into_iter().for_each(|parting| self.guard.part(parting));
        Ok(())
    }
}

/// `onText` needs whole runs of text, as does keeping character references, so both hold text back.
#[inline]
fn usual_route(policy: &Policy, observer: &Observer) -> Route {
    let holds = observer.has(HookKind::Text) | policy.dialect.keeps_references();
    if holds { Route::Hold } else { Route::Write }
}

#[inline]
fn always_pauses(policy: &Policy, observer: &Observer) -> bool {
    (observer.has(HookKind::Element) & policy.hooks_see_every_element)
        | (usual_route(policy, observer) == Route::Hold)
}

impl<W: Writer, S: Seen> Sink for Filter<'_, '_, W, S> {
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
            self.open_after_hook(element, rule)
        } else {
            self.open_as_read(element, rule)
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
            Route::Capture => self.seen.capture(text),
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
        let is_allowed = self.policy.comments && self.route != Route::Capture;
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
                Skip::Dropped => Reason::DropContent,
                Skip::Quoted => Reason::QuotedReply,
            };
            let name = if why == Skip::Foreign { name.into() } else { lower_case(name) };
            self.observer.removed(Removed::Element, &name, None, reason);
        }
    }

    fn takes_text(&self) -> bool {
        self.route != Route::Discard
    }
}
