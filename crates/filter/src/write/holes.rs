//! Places in HTML output for texts that are known only after the whole input has been read.

use std::borrow::Cow;

use ferrule_markup::error::{Flow, Limit, Stop};

use super::guard::Guard;
use super::html::HtmlWriter;
use super::writer::Writer;

impl<W: Writer> Guard<'_, W> {
    #[inline(always)]
    pub fn leave_hole(&mut self) {
        self.writer.leave_hole(self.text_place());
    }
}

impl Guard<'_, HtmlWriter<'_>> {
    /// Must come before any output.
    pub fn expect_holes(&mut self, count: usize) {
        self.writer.start_journal(count);
    }

    /// Writes the output again, with the `next_text` in each hole, guarded like any other text.
    pub fn fill_holes<'t>(
        &mut self,
        most_bytes: usize,
        mut next_text: impl FnMut() -> Flow<Cow<'t, str>>,
    ) -> Flow {
        let mut replay = self.writer.start_replay();
        while let Some(place) = self.writer.replay_to_hole(&mut replay) {
            self.text_in(place, &next_text()?);
            if self.writer.size() > most_bytes {
                return Err(Stop::Limit(Limit::Output));
            }
        }
        Ok(())
    }
}
