//! Places in HTML output for texts that are known only after the whole input has been read.

use std::borrow::Cow;

use super::gaps::Mark;
use super::guard::TextPlace;
use super::{Guard, HtmlWriter, Writer};
use crate::error::{Flow, Limit, Stop};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Hole {
    mark: Mark,
    place: TextPlace,
}

impl<W: Writer> Guard<'_, W> {
    #[inline(always)]
    pub fn leave_hole(&mut self) -> Hole {
        Hole { place: self.text_place(), mark: self.writer.leave_hole() }
    }
}

impl Guard<'_, HtmlWriter<'_>> {
    /// Writes the output again, with the `next_text` in each hole, guarded like any other text.
    pub fn fill_holes<'t>(
        &mut self,
        holes: &[Hole],
        most_bytes: usize,
        mut next_text: impl FnMut() -> Flow<Cow<'t, str>>,
    ) -> Flow {
        let (markup, end) = self.writer.start_again();
        let mut copied = 0;
        for &Hole { mark, place } in holes {
            self.writer.copy_up_to(&markup, std::mem::replace(&mut copied, mark.at + 1), mark);
            self.text_in(place, &next_text()?);
            if self.writer.size() > most_bytes {
                return Err(Stop::Limit(Limit::Output));
            }
        }
        self.writer.copy_up_to(&markup, copied, end);
        Ok(())
    }
}
