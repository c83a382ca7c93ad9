//! Gathers the text and the inline elements of a paragraph, a heading or a cell.
//!
//! A span or a link starts only once it has something to show, and ends right after the last such
//! thing. So none is empty, and one that holds blocks starts again in each.

use ferrule_markup::names::Tag;
use ferrule_markup::reuse::Reused;
use ferrule_markup::scan::{white_space_end, words_end};

use super::bare_addresses::Links;
use super::escape::Place;
use super::pieces::{Kind, Phrase, Piece, Span, Stress};
use super::targets::{write_image, write_target};
use crate::scripts::Spelling;
use ferrule_page::letters::is_blank;

/// A link around more blocks than this is left off the rest, or its address could multiply the input.
const MOST_REPEATS: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    Space,
    Break,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Style {
    Span(Stress),
    Link,
}

#[derive(Default)]
pub(super) struct Inline<'a> {
    links: Option<Links<'a>>,
    phrase: Reused<Phrase>,
    /// Of the open elements, the outermost first.
    styles: Vec<Style>,
    /// What ends each of those that have started in this phrase, if anything does.
    ends: Vec<Option<Kind>>,
    /// What is owed before the next word.
    gap: Option<Gap>,
    /// The end of the open link, and how often it has been written.
    target: String,
    repeats: usize,
    /// How much text and how many pieces there were before each open `sup` or `sub`.
    scripts: Vec<(usize, usize)>,
    /// Where a power or an index has ended that the next word must not join.
    script_end: Option<usize>,
}

impl<'a> Inline<'a> {
    pub fn new(links: Option<Links<'a>>) -> Self {
        Self { links, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.phrase.is_empty()
    }

    pub fn owes_break(&self) -> bool {
        self.gap == Some(Gap::Break)
    }

    pub fn is_in_link(&self) -> bool {
        self.styles.contains(&Style::Link)
    }

    pub fn open_script(&mut self) {
        self.scripts.push((self.phrase.text.len(), self.phrase.pieces.len()));
        self.script_end = None;
    }

    pub fn close_script(&mut self, tag: Tag) {
        let Some((start, count)) = self.scripts.pop() else { return };
        let Phrase { text, pieces, .. } = &mut *self.phrase;
        let Some(mut spelling) = Spelling::of(tag, &text[..start], &text[start..]) else { return };
        // Code that holds the base may have gone on into the script.
        let first = count.min(pieces.len()).saturating_sub(1);
        let is_inside = |index: usize, piece: &Piece| first + index >= count || piece.end > start;
        let inside =
            || pieces[first..].iter().enumerate().filter(|(index, piece)| is_inside(*index, piece));
        let follows_digit = text[..start].ends_with(char::is_numeric);
        if inside().any(|(_, piece)| {
            piece.kind == Kind::Break || (piece.kind == Kind::LinkStart && !follows_digit)
        }) {
            return;
        }
        if spelling == Spelling::Lowered && inside().next().is_some() {
            spelling = Spelling::Between("_", "");
        }
        let (old_end, words_end) = (text.len(), start + text[start..].trim_end().len());
        self.script_end = spelling.apply(text, start).then_some(text.len());
        let Spelling::Between(before, after) = spelling else { return };
        let moved = |at: usize| at + before.len() + if at > words_end { after.len() } else { 0 };
        for (index, piece) in pieces[first..].iter_mut().enumerate() {
            if !is_inside(index, piece) {
                continue;
            }
            let holds_base = piece.start < start;
            piece.end =
                if holds_base && piece.end == old_end { text.len() } else { moved(piece.end) };
            piece.start = if holds_base { piece.start } else { moved(piece.start) };
        }
    }

    pub fn formula(&mut self, tex: &str) {
        self.start_content();
        self.phrase.push(Kind::Formula);
        let Phrase { text, pieces, .. } = &mut *self.phrase;
        text.push_str(tex);
        pieces.last_mut().into_iter().for_each(|formula| formula.end = text.len());
    }

    pub fn note(&mut self, label: &str) {
        self.start_content();
        let label = self.phrase.add_markup(label);
        self.phrase.push(Kind::Note(label));
    }

    pub fn owe(&mut self, gap: Gap) {
        if !self.is_empty() {
            self.gap = self.gap.max(Some(gap));
        }
    }

    pub fn depth_of(&self, stress: Stress) -> usize {
        self.styles.iter().filter(|style| **style == Style::Span(stress)).count()
    }

    pub fn open_span(&mut self, stress: Stress) {
        self.styles.push(Style::Span(stress));
    }

    /// Says whether it did, since no link can hold another.
    pub fn open_link(&mut self, url: &str, title: Option<&str>) -> bool {
        let is_free = !self.is_in_link();
        if is_free {
            self.target.clear();
            write_target(url, title, &mut self.target);
            self.repeats = 0;
            self.styles.push(Style::Link);
        }
        is_free
    }

    /// Ends the innermost span or link.
    pub fn close(&mut self) {
        self.styles.pop();
        self.end_from(self.styles.len());
    }

    fn end_from(&mut self, depth: usize) {
        while self.ends.len() > depth {
            self.ends.pop().flatten().into_iter().for_each(|end| self.phrase.push(end));
        }
    }

    /// Writes what is owed before something that a reader sees.
    #[inline]
    fn start_content(&mut self) {
        match self.gap.take() {
            Some(Gap::Space) => self.phrase.text.push(' '),
            Some(Gap::Break) => self.phrase.push(Kind::Break),
            None => {}
        }
        while let Some(&style) = self.styles.get(self.ends.len()) {
            let end = match style {
                Style::Span(stress) => Some(Kind::Close(self.start_span(stress))),
                Style::Link if self.repeats == MOST_REPEATS => None,
                Style::Link => {
                    self.repeats += 1;
                    self.phrase.push(Kind::LinkStart);
                    Some(Kind::LinkEnd(self.phrase.add_markup(&self.target)))
                }
            };
            self.ends.push(end);
        }
    }

    /// Goes on with a span of the same kind that has just ended, or else starts one.
    fn start_span(&mut self, stress: Stress) -> usize {
        let Phrase { text, pieces, spans, .. } = &mut *self.phrase;
        if let Some(last) = pieces.last().filter(|last| last.end == text.len())
            && let Kind::Close(span) = last.kind
            && spans[span].stress == stress
        {
            pieces.pop();
            return span;
        }
        spans.push(Span { stress, sign: Some(if stress == Stress::Struck { b'~' } else { b'*' }) });
        let span = spans.len() - 1;
        self.phrase.push(Kind::Open(span));
        span
    }

    pub fn text(&mut self, text: &str) {
        // A line of no-break spaces only makes room.
        if (self.is_empty() || self.owes_break()) && is_blank(text) {
            return;
        }
        if self.script_end == Some(self.phrase.text.len())
            && text.starts_with(char::is_alphanumeric)
        {
            self.owe(Gap::Space);
        }
        let (bytes, mut at) = (text.as_bytes(), 0);
        while at < bytes.len() {
            if bytes[at] <= b' ' {
                let end = white_space_end(bytes, at);
                if end > at {
                    self.owe(Gap::Space);
                }
                at = end.max(at + 1);
                continue;
            }
            let start = at;
            at = words_end(bytes, start);
            self.start_content();
            self.phrase.text.push_str(&text[start..at]);
        }
    }

    /// Its spaces stay, but a line end and the indent around it become one space.
    pub fn code(&mut self, code: &str) {
        for (index, line) in code.split(|c| c < ' ').enumerate() {
            let line = if index == 0 { line } else { line.trim_ascii_start() };
            if index > 0 {
                self.owe(Gap::Space);
            }
            if line.is_empty() {
                continue;
            }
            let Phrase { text, pieces, .. } = &mut *self.phrase;
            let goes_on =
                pieces.last().is_some_and(|p| p.kind == Kind::Code && p.end == text.len())
                    && self.gap != Some(Gap::Break)
                    && self.ends.len() == self.styles.len()
                    && (index > 0 || self.gap.is_none());
            self.start_content();
            if !goes_on {
                self.phrase.push(Kind::Code);
            }
            let Phrase { text, pieces, .. } = &mut *self.phrase;
            text.push_str(line);
            pieces.last_mut().into_iter().for_each(|code| code.end = text.len());
        }
    }

    pub fn image(&mut self, url: &str, alt: &str, title: Option<&str>) {
        self.start_content();
        let start = self.phrase.markup.len();
        write_image(url, alt, title, &mut self.phrase.markup);
        let end = self.phrase.markup.len();
        self.phrase.push(Kind::Image(start..end));
    }

    /// Writes what has been gathered, and starts afresh.
    pub fn write(&mut self, place: Place, out: &mut String) {
        self.end_from(0);
        self.phrase.write(place, self.links, out);
        self.phrase.clear();
        self.scripts.clear();
        self.script_end = None;
        self.gap = None;
    }
}
