//! The filter as a reader sees it.

use super::{Fate, Filter, Parent, Reason, Removed, Route};
use crate::error::{Flow, Limit, Stop};
use crate::event::{Element, Leniency, Rendering, Sink, Skip};
use crate::names::Tag;
use crate::policy::{Action, Disallowed};
use crate::write::Writer;

impl<W: Writer> Sink for Filter<'_, '_, W> {
    #[inline(always)]
    fn is_hot(&self) -> bool {
        self.writer.is_html()
    }

    #[inline(always)]
    fn open(&mut self, element: &Element) -> Flow {
        if self.frames.len() + self.hidden >= self.policy.limits.depth {
            Err(Stop::Limit(Limit::Depth))
        } else if self.route == Route::Discard {
            self.hidden += 1;
            self.forecast.iter_mut().for_each(|forecast| forecast.pass_over());
            Ok(())
        } else if self.is_wary {
            self.open_warily(element)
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
        let Some(&frame) = self.frames.last() else { return Ok(()) };
        if !self.held.is_empty() && frame.fate != Fate::Searched {
            self.release_text();
        }
        self.route = frame.outer_route;
        if frame.fate.is_kept() {
            self.close_kept(frame);
            self.frames.pop();
            return Ok(());
        }
        self.frames.pop();
        self.close_removed(frame)
    }

    fn text(&mut self, text: &str) {
        match self.route {
            Route::Write => self.writer.text(text),
            Route::Hold => self.held.push_str(text),
            Route::Mute | Route::Discard => {}
        }
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        if self.route == Route::Write {
            return self.writer.source_text(source, from);
        }
        self.other_text(source, from)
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

    fn doctype(&mut self, rendering: Rendering) {
        let rendering = if self.policy.keeps_meaning { rendering } else { Rendering::Standard };
        if rendering != Rendering::Quirks {
            self.scope = self.scope.without_quirks();
        }
        self.writer.doctype(rendering);
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        if self.route != Route::Discard && self.observer.is_reporting() {
            let reason = if why == Skip::Escaped { Reason::Escaped } else { Reason::Misplaced };
            self.observer.removed(Removed::Element, &name.to_ascii_lowercase(), None, reason);
        }
    }

    #[inline(always)]
    fn escapes(&self, tag: Tag, name: &str) -> bool {
        self.may_escape() && {
            let rule = self.policy.widest().rule(tag, name);
            rule.in_html == Action::Disallow && rule.in_foreign == Action::Disallow
        }
    }

    #[inline(always)]
    fn may_escape(&self) -> bool {
        self.policy.disallowed == Disallowed::Escape
    }

    fn leniency(&self) -> Leniency {
        match (self.policy.keeps_meaning, self.may_escape()) {
            (false, _) => Leniency::None,
            (true, false) => Leniency::SelfClosing,
            (true, true) => Leniency::Literal,
        }
    }

    fn keeps(&self, tag: Tag) -> bool {
        let policy = self.outside.map_or(self.policy, |(outside, _)| outside);
        matches!(policy.rule(tag, tag.name()).in_html, Action::Keep | Action::Rename(_))
    }

    fn takes_text(&self) -> bool {
        self.route != Route::Discard
    }

    fn is_attentive(&self) -> bool {
        self.policy.comments || self.observer.is_reporting()
    }
}
