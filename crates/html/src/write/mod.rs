//! What the filter lets through, as HTML or as plain text.

mod gaps;
mod html;
mod markup;
pub(crate) mod nesting;
mod respell;
pub(crate) mod strays;
mod text;

pub(crate) use gaps::parts_words;
pub use html::escape_html;
pub(crate) use html::{HtmlWriter, is_inert};
pub(crate) use markup::{AttributeMarkup, NameMarkup, TagMarkup};
pub(crate) use respell::respell;
pub(crate) use text::TextWriter;

use crate::event::{Element, Rendering};
use crate::names::Tag;
use crate::scan::{PlainValue, take_plain};

/// Names come from the policy and are written as they are. A `tag` is [`Tag::Other`] for SVG and
/// MathML.
pub(crate) trait Writer {
    fn is_html(&self) -> bool;
    #[inline(always)]
    fn wants_attributes(&self, _tag: Tag) -> bool {
        self.is_html()
    }
    /// The element as it was read, before its attributes are written or it is unwrapped.
    #[inline(always)]
    fn meet(&mut self, _element: &Element, _tag: Tag) {}
    fn start_tag(&mut self, _name: &str) {}
    fn attribute(&mut self, _name: &str, _value: &str) {}
    /// These four are the same as their namesakes, only quicker.
    fn known_start_tag(&mut self, _markup: &TagMarkup, _tag: Tag) {}
    fn known_attribute(&mut self, _markup: &AttributeMarkup) {}
    fn plain_attribute(&mut self, _name: &NameMarkup, _value: PlainValue) {}
    fn known_end_tag(&mut self, _markup: &TagMarkup, tag: Tag) {
        self.end_tag("", tag);
    }
    fn end_start_tag(&mut self, tag: Tag);
    fn end_tag(&mut self, name: &str, tag: Tag);
    /// The start or the end of an element whose tags are removed.
    fn unwrapped(&mut self, _tag: Tag, _is_start: bool) {}
    /// This many elements will have such an end that had no such start.
    fn expect_ends(&mut self, _count: usize) {}
    fn text(&mut self, text: &str);
    /// The place of a text that comes later: see [`HtmlWriter::fill_holes`].
    fn leave_hole(&mut self) {
        unreachable!("only HTML with no finishing stage is written with holes");
    }
    /// As [`crate::event::Sink::source_text`].
    #[inline(always)]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        take_plain(source, from, |text| self.text(text))
    }
    /// The whole content of a raw text element. Says whether it could be written.
    fn raw_text(&mut self, text: &str, tag: Tag) -> bool;
    fn comment(&mut self, _text: &str) {}
    fn doctype(&mut self, _rendering: Rendering) {}
    fn finish(&mut self) {}
    fn size(&self) -> usize;
}
