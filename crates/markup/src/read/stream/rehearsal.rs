//! A sink that keeps nothing, for learning whether the stream reader will finish.

use crate::error::{Flow, Limit, Stop};
use crate::read::event::{Element, Sink};
use crate::scan::find;

pub struct Rehearsal {
    levels_left: usize,
}

impl Rehearsal {
    pub fn new(most_depth: usize) -> Self {
        Self { levels_left: most_depth }
    }
}

impl Sink for Rehearsal {
    #[inline]
    fn open(&mut self, _: &Element) -> Flow {
        self.levels_left = self.levels_left.checked_sub(1).ok_or(Stop::Limit(Limit::Depth))?;
        Ok(())
    }

    #[inline]
    fn close(&mut self) -> Flow {
        self.levels_left += 1;
        Ok(())
    }

    fn text(&mut self, _: &str) {}

    #[inline]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        find::<false, 1>(source.as_bytes(), from, *b"<")
    }

    fn takes_text(&self) -> bool {
        false
    }
}
