//! One copy of the reader for any sink. In WebAssembly each copy is 20 kB more to download.

use crate::error::Flow;
use crate::event::{Context, Element, Leniency, Moves, Rendering, Sink, Skip};
use crate::limits::Limits;
use crate::names::Tag;

#[inline(never)]
pub(super) fn read(source: &str, context: Context, limits: &Limits, sink: &mut dyn Sink) -> Flow {
    super::read_into(source, context, limits, &mut Any(sink))
}

struct Any<'s>(&'s mut dyn Sink);

// A method that was left to its default would silently change results.
#[deny(clippy::missing_trait_methods)]
impl Sink for Any<'_> {
    fn open(&mut self, element: &Element) -> Flow {
        self.0.open(element)
    }

    fn close(&mut self) -> Flow {
        self.0.close()
    }

    fn text(&mut self, text: &str) {
        self.0.text(text)
    }

    fn source_text(&mut self, source: &str, from: usize) -> usize {
        self.0.source_text(source, from)
    }

    fn comment(&mut self, text: &str) -> Flow {
        self.0.comment(text)
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.0.doctype(rendering)
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        self.0.skipped(name, why)
    }

    fn escapes(&self, tag: Tag, name: &str) -> bool {
        self.0.escapes(tag, name)
    }

    fn may_escape(&self) -> bool {
        self.0.may_escape()
    }

    fn leniency(&self) -> Leniency {
        self.0.leniency()
    }

    fn keeps(&self, tag: Tag) -> bool {
        self.0.keeps(tag)
    }

    fn is_hot(&self) -> bool {
        self.0.is_hot()
    }

    fn takes_text(&self) -> bool {
        self.0.takes_text()
    }

    fn is_attentive(&self) -> bool {
        self.0.is_attentive()
    }

    fn is_done(&self) -> bool {
        self.0.is_done()
    }

    fn draft(&mut self) -> Option<&mut dyn Moves> {
        self.0.draft()
    }
}
