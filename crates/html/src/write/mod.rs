//! The end of the pipeline: the guard, which every event passes, and a writer for each output.

mod container;
mod gaps;
mod guard;
mod holes;
mod html;
mod markup;
mod namespace;
mod scope;
mod spelling;
pub(crate) mod strays;
mod text;
mod writer;
mod xml;

pub(crate) use container::Container;
pub(crate) use gaps::Parting;
pub(crate) use guard::{Findings, Guard};
pub use html::escape_html;
pub(crate) use html::{HtmlOptions, HtmlWriter, is_inert};
pub(crate) use markup::{AttributeMarkup, NameMarkup, TagMarkup};
pub(crate) use namespace::{Parent, Start, names_html};
pub(crate) use scope::{Fit, Scope};
pub(crate) use spelling::{EmptyAttribute, EmptyElement, Spelling};
pub(crate) use text::TextWriter;
pub use writer::Format;
pub(crate) use writer::{TakesAttributes, Writer};
pub(crate) use xml::{Xml, XmlWriter};
