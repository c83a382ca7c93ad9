//! Sets plain text out in lines: blank lines, indents and wrapping.

use std::borrow::Cow;
use std::ops::Range;

use ferrule_filter::policy::TextOptions;
use ferrule_markup::scan::find;

use super::addresses::addresses;
use ferrule_page::letters::{grapheme_length, is_blank, is_ideographic};

#[derive(Debug)]
pub(super) enum Indent {
    Quote,
    /// With its marker. The lines after the first are indented by as much.
    Item(Cow<'static, str>),
}

/// What applies to the text that follows.
#[derive(Debug)]
pub(super) enum Mark {
    BlankLine,
    /// A line with only its indents, for an item or a quotation that holds nothing.
    EmptyLine,
    Indent(Indent),
    Outdent,
    /// The start or the end of text whose lines stay as they are.
    Verbatim(bool),
}

/// So many indents are always written. Deeper ones are left out if they would take the text's room.
const SURE_LEVELS: usize = 4;
/// The text's room is this many graphemes, or half of a shorter line.
const LEAST_ROOM: usize = 30;

pub(super) struct Lines<'a> {
    out: &'a mut String,
    /// Indents can multiply a text, so writing stops once it is past this.
    most_bytes: usize,
    wrap: Option<usize>,
    /// Whether blank lines in a row become one.
    folds_blanks: bool,
    indents: Vec<Indent>,
    /// How many of them have had their first line.
    started: usize,
    verbatim: usize,
    /// In the text that is being set. Marks may come before it.
    next_line_end: usize,
    line_ends: usize,
    wants_blank_line: bool,
    /// In graphemes; only counted for wrapping.
    column: usize,
}

fn width(mut text: &str) -> usize {
    if text.is_ascii() {
        return text.len();
    }
    let mut count = 0;
    while !text.is_empty() {
        (text, count) = (&text[grapheme_length(text)..], count + 1);
    }
    count
}

/// The parts of a word between which a line may end. Only Chinese and Japanese have several.
fn parts(word: &str) -> impl Iterator<Item = &str> {
    let is_whole = word.is_ascii() || !word.contains(is_ideographic);
    // The address of a link may be a bare path.
    let in_brackets = if word.starts_with('(') { word.find(')').unwrap_or(0) } else { 0 };
    let mut found = addresses(if is_whole { "" } else { word }).map(|a| a.range).peekable();
    let mut start = 0;
    std::iter::from_fn(move || {
        let first = word[start..].chars().next()?;
        let mut end = if is_whole { word.len() } else { start + grapheme_length(&word[start..]) };
        let mut last = first;
        while let Some(next) = word[end..].chars().next() {
            while found.next_if(|address| address.end <= end).is_some() {}
            let is_in_address = end <= in_brackets || found.peek().is_some_and(|a| a.start < end);
            // Punctuation stays with the text that it closes or opens.
            let is_tied = !(next.is_alphanumeric() || is_opening(next)) || is_opening(last);
            if (is_ideographic(last) || is_ideographic(next)) && !is_in_address && !is_tied {
                break;
            }
            (end, last) = (end + grapheme_length(&word[end..]), next);
        }
        Some(&word[std::mem::replace(&mut start, end)..end])
    })
}

fn is_opening(c: char) -> bool {
    "([“‘〈《「『【〔（［".contains(c)
}

impl<'a> Lines<'a> {
    pub fn new(out: &'a mut String, options: TextOptions, most_bytes: usize) -> Self {
        out.clear();
        Self {
            out,
            most_bytes,
            wrap: options.wrap.map(|wrap| wrap as usize),
            folds_blanks: options.paragraphs,
            indents: Vec::new(),
            started: 0,
            verbatim: 0,
            next_line_end: 0,
            line_ends: 0,
            wants_blank_line: false,
            column: 0,
        }
    }

    /// `marks` are in order, each with its place in `text`.
    #[inline(never)]
    pub fn set(&mut self, text: &str, marks: impl Iterator<Item = (usize, Mark)>) {
        self.out.reserve(text.len());
        let mut done = 0;
        for (at, mark) in marks {
            self.text(text, std::mem::replace(&mut done, at)..at);
            match mark {
                Mark::BlankLine => self.wants_blank_line = true,
                Mark::EmptyLine if self.is_full() => {}
                Mark::EmptyLine => {
                    self.end_lines(false);
                    self.out.pop();
                }
                Mark::Indent(indent) => self.indents.push(indent),
                Mark::Outdent => {
                    self.indents.pop();
                    self.started = self.started.min(self.indents.len());
                }
                Mark::Verbatim(true) => self.verbatim += 1,
                Mark::Verbatim(false) => self.verbatim -= 1,
            }
        }
        self.text(text, done..text.len());
        if !self.is_full() {
            self.out.truncate(self.out.trim_ascii_end().len());
        }
    }

    fn is_full(&self) -> bool {
        self.out.len() > self.most_bytes
    }

    #[inline]
    fn text(&mut self, text: &str, range: Range<usize>) {
        let mut start = range.start;
        while start < range.end {
            if text.as_bytes()[start] == b'\n' {
                self.line_ends += 1;
                start += 1;
                continue;
            }
            if self.next_line_end <= start {
                self.next_line_end = find::<false, 1>(text.as_bytes(), start, [b'\n']);
            }
            let end = self.next_line_end.min(range.end);
            self.line(&text[std::mem::replace(&mut start, end)..end]);
        }
    }

    /// Writes a line, or the rest of one.
    fn line(&mut self, text: &str) {
        let text = if self.out.is_empty() { text.trim_ascii_start() } else { text };
        let is_new = self.line_ends > 0 || self.out.is_empty();
        let folds = self.folds_blanks && self.verbatim == 0;
        if text.is_empty() || self.is_full() || (is_new && folds && is_blank(text)) {
            return;
        }
        if is_new {
            self.end_lines(folds);
        } else {
            // A list or a quotation has started in a cell.
            self.indent(self.started);
        }
        match self.wrap {
            Some(wrap) if self.verbatim == 0 => self.wrapped(text, wrap),
            _ => self.out.push_str(text),
        }
    }

    /// Writes the line ends that are owed, and the indents after them.
    fn end_lines(&mut self, folds: bool) {
        let least = if self.wants_blank_line { 2 } else { 1 };
        let line_ends = self.line_ends.clamp(least, if folds { 2 } else { usize::MAX });
        self.start_line(if self.out.is_empty() { 0 } else { line_ends });
        (self.line_ends, self.wants_blank_line) = (0, false);
    }

    fn start_line(&mut self, line_ends: usize) {
        self.column = 0;
        if self.indents.is_empty() {
            return (0..line_ends).for_each(|_| self.out.push('\n'));
        }
        let quotes = self.indents[..self.started].iter().rposition(|i| matches!(i, Indent::Quote));
        for left in (0..line_ends).rev() {
            self.out.push('\n');
            // A blank line in a quotation is quoted too.
            if let Some(last) = quotes.filter(|_| left > 0 && !self.is_full()) {
                self.indent_by(0..last + 1, 0);
                self.out.pop();
            }
        }
        self.indent(0);
    }

    fn indent(&mut self, from: usize) {
        self.column = self.indent_by(from..self.indents.len(), self.column);
        self.started = self.indents.len();
    }

    /// Writes the indents of some levels from `column` on, and returns the column after them.
    fn indent_by(&mut self, levels: Range<usize>, mut column: usize) -> usize {
        let most = self.wrap.map_or(usize::MAX, |wrap| wrap - LEAST_ROOM.min(wrap / 2));
        for level in levels {
            let before = self.out.len();
            match &self.indents[level] {
                Indent::Item(marker) if level >= self.started => self.out.push_str(marker),
                _ if level >= SURE_LEVELS && column >= most => {}
                Indent::Quote => self.out.push_str("> "),
                Indent::Item(marker) => self.out.extend(marker.chars().map(|_| ' ')),
            }
            column += self.out.len() - before;
        }
        column
    }

    fn wrapped(&mut self, text: &str, wrap: usize) {
        let mut is_first = true;
        for (index, word) in text.split(' ').enumerate() {
            let mut gap = if index == 0 { "" } else { " " };
            for part in parts(word) {
                let width = width(part);
                if self.column + gap.len() + width > wrap && !is_first && !self.is_full() {
                    self.start_line(1);
                    gap = "";
                }
                self.out.push_str(gap);
                self.out.push_str(part);
                self.column += gap.len() + width;
                (gap, is_first) = ("", false);
            }
            is_first = false;
        }
    }
}
