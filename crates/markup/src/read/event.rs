//! What the readers say, and whom they say it to.

use std::borrow::Cow;

use crate::error::Flow;
use crate::names::{Namespace, Tag};
use crate::read::attribute::{Attribute, Repeats};
use crate::read::syntax::entity;
use crate::scan::take_plain;

#[derive(Debug, Clone, Copy)]
pub struct Element<'a> {
    pub tag: Tag,
    pub namespace: Namespace,
    /// In any letter case.
    pub name: &'a str,
    pub attributes: &'a [Attribute<'a>],
    /// The attributes are as typed: names may repeat and values are not decoded. Most are
    /// dropped unread, so that work waits until one is kept.
    pub as_typed: bool,
    /// The parser made it up or reopened it; it has no start tag of its own.
    pub implied: bool,
}

impl<'a> Element<'a> {
    pub fn implied(tag: Tag) -> Self {
        let (namespace, name) = (Namespace::Html, tag.name());
        Self { tag, namespace, name, attributes: &[], as_typed: false, implied: true }
    }

    #[inline]
    pub fn decode(&self, value: &'a str) -> Cow<'a, str> {
        if self.as_typed { entity::decode_value(value) } else { Cow::Borrowed(value) }
    }

    #[inline]
    pub fn repeats(&self) -> Repeats<'a> {
        Repeats::among(if self.as_typed { self.attributes } else { &[] })
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<Cow<'a, str>> {
        let found = self.attributes.iter().find(|a| a.name.eq_ignore_ascii_case(name))?;
        Some(self.decode(found.value))
    }

    /// The attributes as a browser sees them, but for the letter case of names.
    pub fn decoded(&self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        let mut repeats = self.repeats();
        let firsts = self.attributes.iter().enumerate().filter(move |(i, _)| !repeats.at(*i));
        firsts.map(|(_, a)| (a.name, self.decode(a.value)))
    }
}

/// Why a start tag made no element.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Skip {
    /// The parser ignores it where it stands, or the input ends inside it.
    Misplaced,
    /// It is passed on as text.
    Escaped,
    /// In an SVG file, it is not SVG, XHTML or MathML. Its content goes with it.
    Foreign,
    /// A rewrite has dropped it with its content.
    Dropped,
    /// It held the earlier messages that a reply quotes, and a rewrite has dropped it.
    Quoted,
}

/// The mode in which a browser lays out a document with this doctype.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rendering {
    Standard,
    LimitedQuirks,
    Quirks,
}

/// The parts of a whole document that can take a node while they are not the current node.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outside {
    Document,
    Html,
    Head,
}

/// The ways in which the standard puts a node elsewhere than at the end. Indices are those of
/// the stack of open elements.
pub trait Moves {
    /// Sends the next element or text in front of the open table at `index`.
    fn foster_before(&mut self, index: usize);
    /// Sends the next element or comment to the end of `parent`.
    fn send_to(&mut self, parent: Outside);
    /// One round of the adoption agency. The open element `block` leaves `formatting` and all
    /// between them, and goes into copies of those that are `carried`. Its content goes into a copy
    /// of `formatting`.
    fn adopt(&mut self, formatting: usize, carried: &[usize], block: usize);
}

/// Receives a document in order. Every `open` gets its `close`, a void element's too.
pub trait Sink {
    fn open(&mut self, element: &Element) -> Flow;
    fn close(&mut self) -> Flow;
    /// Adjacent texts are one text: readers split them in different places.
    fn text(&mut self, text: &str);
    /// Takes the text that starts at `from` in the source for as far as it needs no decoding, and
    /// says where it stopped.
    #[inline]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        take_plain(source, from, |text| self.text(text))
    }
    fn comment(&mut self, _text: &str) -> Flow {
        Ok(())
    }
    fn doctype(&mut self, _rendering: Rendering) {}
    fn skipped(&mut self, _name: &str, _why: Skip) {}
    /// An `html` or a `body` tag in a fragment, where it makes no element.
    fn skipped_root(&mut self, element: &Element) {
        self.skipped(element.name, Skip::Misplaced);
    }
    /// Whether text makes any difference here.
    fn takes_text(&self) -> bool {
        true
    }
    /// Whether it needs to hear no more, but for the ends of open elements.
    #[inline]
    fn is_done(&self) -> bool {
        false
    }
    /// What it has been told so far, if that can still be changed.
    #[inline]
    fn draft(&mut self) -> Option<&mut dyn Moves> {
        None
    }
}

/// Where the input stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Context {
    Document,
    Fragment(Tag),
}
