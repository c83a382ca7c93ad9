//! The end of the pipeline: the guard, which every event passes, and a writer for each output.

mod cells;
mod container;
mod gaps;
mod guard;
mod html;
mod markup;
mod namespace;
mod scope;
mod spelling;
mod tree;
mod writer;
mod xml;

pub use cells::{Cells, Part};
pub use container::Container;
pub use gaps::Parting;
pub use guard::{Findings, Guard};
pub use html::escape_html;
pub use html::{HtmlOptions, HtmlWriter, is_inert};
pub use markup::{AttributeMarkup, NameMarkup, TagMarkup};
pub use namespace::{Parent, Start, names_html};
pub use scope::{Fit, Scope};
pub use spelling::{EmptyAttribute, EmptyElement, Spelling};
pub use tree::TreeWriter;
pub use writer::Format;
pub use writer::{TakesAttributes, Writer};
pub use xml::{Xml, XmlWriter};
