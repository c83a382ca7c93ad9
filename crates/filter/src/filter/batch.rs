//! The runs of text for `onText`, where it is the only hook.
//!
//! No other question depends on its answers, so the writer leaves a hole for each run. That needs no
//! rehearsal, and a binding can ask about many runs in one call.

use std::borrow::Cow;

use ferrule_markup::error::{Flow, Stop};
use ferrule_markup::names::Tag;

use crate::hooks::{Observer, RunTag, TextRun};

/// One call ends with the run that passes this size.
const CALL_BYTES: usize = 16 << 10;

pub(super) struct TextBatch {
    text: String,
    runs: Vec<TextRun>,
}

impl TextBatch {
    pub fn new(input_bytes: usize, runs: usize) -> Self {
        Self { text: String::with_capacity(input_bytes), runs: Vec::with_capacity(runs) }
    }

    #[inline(always)]
    pub fn push(&mut self, text: &str, parent: Option<(Tag, &str)>) {
        let tag = match parent {
            None => RunTag::None,
            Some((Tag::Other, name)) => RunTag::Other(name.into()),
            Some((tag, _)) => RunTag::Common(tag.common_index()),
        };
        self.runs.push(TextRun { length: text.len(), tag });
        self.text.push_str(text);
    }

    /// A function that gives what the hook makes of each run, in turn.
    pub fn answers<'b>(&'b self, observer: &mut Observer) -> impl FnMut() -> Flow<Cow<'b, str>> {
        let (mut text, mut index, mut asked) = (&*self.text, 0, 0);
        let mut changes = Vec::new();
        move || {
            if index == asked {
                let mut bytes = 0;
                for run in &self.runs[index..] {
                    (bytes, asked) = (bytes + run.length, asked + 1);
                    if bytes >= CALL_BYTES {
                        break;
                    }
                }
                let runs = &self.runs[index..asked];
                changes = observer.ask_texts(&text[..bytes], runs).ok_or(Stop::Hook)?;
                changes.iter_mut().for_each(|(changed, _)| *changed += index);
                changes.reverse();
            }
            let run;
            (run, text) = text.split_at(self.runs[index].length);
            let change = changes.pop_if(|(changed, _)| *changed == index);
            index += 1;
            Ok(change.map_or(run.into(), |(_, new)| new.into()))
        }
    }
}
