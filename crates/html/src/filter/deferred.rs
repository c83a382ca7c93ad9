//! Puts off the calls of `onText` until the input has been read, where it is the only hook.
//!
//! No other question depends on its answers, so the writer leaves a hole for each run of text.
//! That needs no rehearsal, and a binding can ask about many runs in one call.

use super::{Fate, Filter};
use crate::error::{Flow, Limit, Stop};
use crate::hooks::{HookKind, RunTag, TextRun};
use crate::names::Tag;
use crate::policy::Action;
use crate::write::{HtmlWriter, Writer};

/// A batch ends with the run that passes this size.
const BATCH_BYTES: usize = 16 << 10;

#[derive(Default)]
pub(super) struct Deferred {
    text: String,
    runs: Vec<TextRun>,
    /// The runs that must stay blank, or else leave their table.
    between_cells: Vec<usize>,
}

impl<W: Writer> Filter<'_, '_, W> {
    /// Says whether the held text has been put off.
    #[inline(always)]
    pub(super) fn defer_held_text(&mut self) -> bool {
        let Some(deferred) = &mut self.deferred else { return false };
        let tag = match self.frames.iter().rfind(|frame| frame.fate.is_kept()) {
            None => RunTag::None,
            Some(frame) if frame.tag != Tag::Other => RunTag::Common(frame.tag.common_index()),
            Some(frame) if frame.fate == Fate::Kept => RunTag::Other(frame.rule.name.clone()),
            Some(_) => RunTag::Other(self.names.last().map_or("", |name| name).into()),
        };
        if self.scope.is_between_cells() {
            deferred.between_cells.push(deferred.runs.len());
        }
        deferred.runs.push(TextRun { length: self.held.len(), tag });
        deferred.text.push_str(&self.held);
        self.held.clear();
        self.writer.leave_hole();
        true
    }
}

impl Filter<'_, '_, HtmlWriter<'_>> {
    /// Says whether it will. If so, [`Filter::fill_holes`] must come before the end.
    #[inline(always)]
    pub fn defer_texts(&mut self, input_bytes: usize) -> bool {
        // What the hook makes of raw text decides whether that can be written.
        let keeps_raw_text = || {
            [Tag::Iframe, Tag::Noembed, Tag::Noframes, Tag::Noscript, Tag::Xmp]
                .iter()
                .any(|tag| self.policy.widest().rule(*tag, tag.name()).in_html == Action::Keep)
        };
        let defers = self.observer.has_only(HookKind::Text) && !keeps_raw_text();
        if defers {
            self.deferred = Some(Box::new(Deferred {
                text: String::with_capacity(input_bytes),
                runs: Vec::with_capacity(input_bytes.min(BATCH_BYTES) / 32),
                between_cells: Vec::new(),
            }));
        }
        defers
    }

    #[inline(never)]
    pub fn fill_holes(&mut self) -> Flow {
        self.release_text();
        let deferred = self.deferred.take().unwrap_or_default();
        let (mut text, mut index, mut batch_end) = (&*deferred.text, 0, 0);
        let mut changes = Vec::new();
        let mut between_cells = deferred.between_cells.iter().peekable();
        self.writer.fill_holes(|writer| {
            if index == batch_end {
                let (runs, mut bytes) = (&deferred.runs[index..], 0);
                let count = runs.iter().take_while(|run| {
                    let had_room = bytes < BATCH_BYTES;
                    bytes += if had_room { run.length } else { 0 };
                    had_room
                });
                let count = count.count();
                changes =
                    self.observer.ask_texts(&text[..bytes], &runs[..count]).ok_or(Stop::Hook)?;
                changes.iter_mut().for_each(|(changed, _)| *changed += index);
                changes.reverse();
                batch_end += count;
            }
            let run;
            (run, text) = text.split_at(deferred.runs[index].length);
            let change = changes.pop_if(|(changed, _)| *changed == index);
            let run = change.as_ref().map_or(run, |(_, new)| new);
            self.has_strays |=
                between_cells.next_if_eq(&&index).is_some() && !run.trim_ascii().is_empty();
            writer.text(run);
            index += 1;
            if writer.size() > self.most_output { Err(Stop::Limit(Limit::Output)) } else { Ok(()) }
        })
    }
}
