//! The markup of one paragraph, heading or cell, kept apart from its text until both are complete.

use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Stress {
    Emphasis,
    Strong,
    Struck,
}

impl Stress {
    /// How many characters its delimiter has.
    pub fn width(self) -> usize {
        if self == Self::Emphasis { 1 } else { 2 }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    pub stress: Stress,
    /// The character of its delimiters, or `None` where Markdown cannot say it.
    pub sign: Option<u8>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Kind {
    /// With the index of its span.
    Open(usize),
    Close(usize),
    LinkStart,
    /// With the place of its finished Markdown in [`Phrase::markup`].
    LinkEnd(Range<usize>),
    Image(Range<usize>),
    Code,
    Formula,
    /// A reference to a footnote, with the place of its label in [`Phrase::markup`].
    Note(Range<usize>),
    Break,
}

#[derive(Debug, Clone)]
pub(super) struct Piece {
    pub kind: Kind,
    /// Its place in the text. Only code and formulas take any of that up.
    pub start: usize,
    pub end: usize,
}

impl Piece {
    pub fn span(&self) -> Option<usize> {
        if let Kind::Open(span) | Kind::Close(span) = self.kind { Some(span) } else { None }
    }
}

#[derive(Debug, Default)]
pub(super) struct Phrase {
    /// Not escaped yet, and with no line end.
    pub text: String,
    /// In order, and well nested.
    pub pieces: Vec<Piece>,
    pub spans: Vec<Span>,
    pub markup: String,
}

ferrule_markup::reusable!(Phrase { text, pieces, spans, markup });

impl Phrase {
    pub fn is_empty(&self) -> bool {
        self.text.is_empty() && self.pieces.is_empty()
    }

    pub fn push(&mut self, kind: Kind) {
        self.pieces.push(Piece { kind, start: self.text.len(), end: self.text.len() });
    }

    pub fn add_markup(&mut self, markup: &str) -> Range<usize> {
        self.markup.push_str(markup);
        self.markup.len() - markup.len()..self.markup.len()
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.pieces.clear();
        self.spans.clear();
        self.markup.clear();
    }
}
