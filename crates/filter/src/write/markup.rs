//! Markup that is spelled once, when a policy is compiled.

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::scan::Short;

use super::scope::Nesting;

/// An HTML element that holds ordinary content.
#[derive(Debug)]
pub struct TagMarkup {
    pub tag: Tag,
    pub(super) nesting: Nesting,
    /// `<name`
    pub(super) start: Short,
    /// `</name>`, or nothing for a void element.
    pub(super) end: Short,
}

impl TagMarkup {
    /// Returns `None` for a long name, or for an element that holds only text.
    pub fn new(name: &str, is_guarded: bool) -> Option<Self> {
        let tag = Tag::from_name(name);
        let end = if tag.is(flags::VOID) { String::new() } else { ["</", name, ">"].concat() };
        let (start, end) = (Short::new(&["<", name].concat())?, Short::new(&end)?);
        let nesting = if is_guarded { Nesting::of(tag) } else { Nesting::FREE };
        (!tag.is(flags::TEXT_ONLY)).then_some(Self { tag, nesting, start, end })
    }

    pub fn name(&self) -> &str {
        &self.start.as_str()[1..]
    }
}

/// ` name="`
#[derive(Debug)]
pub struct NameMarkup(pub(super) Short);

impl NameMarkup {
    /// Returns `None` for a long name, and for `hidden`, which the guard must see on its slow path.
    pub fn new(name: &str) -> Option<Self> {
        Short::new(&[" ", name, "=\""].concat()).filter(|_| name != "hidden").map(Self)
    }

    pub fn name(&self) -> &str {
        let markup = self.0.as_str();
        &markup[1..markup.len() - 2]
    }
}

/// ` name="value"`
#[derive(Debug)]
pub struct AttributeMarkup {
    pub(super) markup: String,
    pub name: Box<str>,
    pub value: Box<str>,
}
