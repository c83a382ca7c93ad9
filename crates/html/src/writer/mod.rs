//! What the filter lets through, as HTML or as plain text.

mod html;
mod respell;
mod text;

pub(crate) use html::HtmlWriter;
pub use html::escape_html;
pub(crate) use respell::respell;
pub(crate) use text::TextWriter;

use crate::event::Context;
use crate::names::Tag;
use crate::scan::{Plain, PlainValue};

/// Names come from the policy and are written as they are. A `tag` is [`Tag::Other`] for SVG and
/// MathML.
pub(crate) trait Writer<'o> {
    const IS_HTML: bool;

    /// Empties `out` and writes into it.
    fn new(out: &'o mut String, context: Context) -> Self;
    fn start_tag(&mut self, _name: &str) {}
    fn attribute(&mut self, _name: &str, _value: &str) {}
    fn plain_attribute(&mut self, _name: &str, _value: PlainValue) {}
    fn end_start_tag(&mut self, tag: Tag);
    fn end_tag(&mut self, name: &str, tag: Tag);
    /// The start or the end of an element whose tags are removed.
    fn unwrapped(&mut self, _tag: Tag, _is_start: bool) {}
    fn text(&mut self, text: &str);
    fn plain(&mut self, text: Plain);
    /// The whole content of a raw text element. Says whether it could be written.
    fn raw_text(&mut self, text: &str, tag: Tag) -> bool;
    fn comment(&mut self, _text: &str) {}
    fn doctype(&mut self) {}
    fn finish(&mut self) {}
    fn size(&self) -> usize;
}
