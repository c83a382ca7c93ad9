//! Gathers the text and the inline elements of a paragraph, a heading or a cell.
//!
//! A span or a link starts only once it has something to show, and ends right after the last such
//! thing. So none is empty, and one that holds blocks starts again in each.

use ferrule_markup::scan::{white_space_end, words_end};

use super::escape::Place;
use super::pieces::{Kind, Phrase, Span, Stress};
use super::targets::{write_image, write_target};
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

#[derive(Debug, Default)]
pub(super) struct Inline {
    phrase: Phrase,
    /// Of the open elements, the outermost first.
    styles: Vec<Style>,
    /// What ends each of those that have started in this phrase, if anything does.
    ends: Vec<Option<Kind>>,
    /// What is owed before the next word.
    gap: Option<Gap>,
    /// The end of the open link, and how often it has been written.
    target: String,
    repeats: usize,
}

impl Inline {
    pub fn is_empty(&self) -> bool {
        self.phrase.is_empty()
    }

    pub fn owes_break(&self) -> bool {
        self.gap == Some(Gap::Break)
    }

    pub fn ends_in_digit(&self) -> bool {
        self.gap.is_none() && self.phrase.text.ends_with(|c: char| c.is_ascii_digit())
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
        let is_free = !self.styles.contains(&Style::Link);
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
        let Phrase { text, pieces, spans, .. } = &mut self.phrase;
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
            let Phrase { text, pieces, .. } = &mut self.phrase;
            let goes_on =
                pieces.last().is_some_and(|p| p.kind == Kind::Code && p.end == text.len())
                    && self.gap != Some(Gap::Break)
                    && self.ends.len() == self.styles.len()
                    && (index > 0 || self.gap.is_none());
            self.start_content();
            if !goes_on {
                self.phrase.push(Kind::Code);
            }
            let Phrase { text, pieces, .. } = &mut self.phrase;
            text.push_str(line);
            pieces.last_mut().into_iter().for_each(|code| code.end = text.len());
        }
    }

    pub fn image(&mut self, url: &str, alt: &str, title: Option<&str>) {
        self.start_content();
        let start = self.phrase.markup.len();
        write_image(url, alt, title, &mut self.phrase.markup);
        self.phrase.push(Kind::Image(start..self.phrase.markup.len()));
    }

    /// Writes what has been gathered, and starts afresh.
    pub fn write(&mut self, place: Place, out: &mut String) {
        self.end_from(0);
        self.phrase.write(place, out);
        self.phrase.clear();
        self.gap = None;
    }
}
