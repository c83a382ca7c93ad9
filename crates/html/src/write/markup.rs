//! Markup that is spelled once, when a policy is compiled.

use super::{HtmlWriter, Writer};
use crate::names::{Tag, flags};
use crate::scan::Short;

#[derive(Debug)]
pub(crate) struct TagMarkup {
    /// `<name`
    pub(super) start: Short,
    /// `</name>`, or nothing for a void element.
    pub(super) end: Short,
}

impl TagMarkup {
    /// `None` for a long name.
    pub fn new(name: &str, tag: Tag) -> Option<Self> {
        let end = if tag.is(flags::VOID) { String::new() } else { format!("</{name}>") };
        Some(Self { start: Short::new(&format!("<{name}"))?, end: Short::new(&end)? })
    }

    pub fn name(&self) -> &str {
        &self.start.as_str()[1..]
    }
}

/// ` name="`
#[derive(Debug)]
pub(crate) struct NameMarkup(pub(super) Short);

impl NameMarkup {
    /// `None` for a long name.
    pub fn new(name: &str) -> Option<Self> {
        Short::new(&format!(" {name}=\"")).map(Self)
    }

    pub fn name(&self) -> &str {
        let markup = self.0.as_str();
        &markup[1..markup.len() - 2]
    }
}

/// ` name="value"`
#[derive(Debug)]
pub(crate) struct AttributeMarkup {
    pub(super) markup: String,
    pub name: Box<str>,
    pub value: Box<str>,
}

impl AttributeMarkup {
    pub fn new(name: &str, value: &str) -> Self {
        let mut markup = String::new();
        HtmlWriter::bare(&mut markup).attribute(name, value);
        Self { markup, name: name.into(), value: value.into() }
    }
}
