//! Keeps words and lines apart where removing markup would join them.
//!
//! Whether a gap is needed depends on the content on both sides, even across inline tags. So a gap
//! is only noted as "owed". When more content follows, the gap is "paid": it is inserted where it
//! belongs.

use ferrule_markup::names::{Tag, flags};

/// The kinds of gap, from weakest to strongest. If two are owed, the stronger one wins.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Parting {
    Space,
    /// A line feed, in preformatted text.
    Newline,
    /// A `br`, or in plain text a new line.
    Line,
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Gaps {
    /// The offset where the last text ends, or 0 if a written tag already parts it from the next.
    text_end: usize,
    /// The offset for a space: after the text's end tags, as a space in a link is underlined.
    space_at: usize,
    /// Whether the line has more than white space so far.
    pub is_filled: bool,
    pub owed: Option<Parting>,
    /// The offset for an owed `br`, at which the guard has found that one fits.
    break_at: usize,
}

/// Whether the text at the end of `markup` ends in a word, rather than in white space.
pub(super) fn markup_ends_in_word(markup: &str) -> bool {
    markup.ends_with(|c: char| !c.is_whitespace()) && !markup.ends_with("&nbsp;")
}

impl Gaps {
    #[inline]
    pub fn after_text(&mut self, end: usize) {
        (self.text_end, self.space_at) = (end, end);
    }

    #[inline]
    pub fn after_start_tag(&mut self, tag: Tag) {
        let joins = !tag.is(flags::PARTS_WORDS);
        self.text_end = if joins { self.text_end } else { 0 };
        self.is_filled &= joins;
    }

    #[inline]
    pub fn after_end_tag(&mut self, tag: Tag, start: usize, end: usize) {
        self.after_start_tag(tag);
        // A space between rows would stay in the table.
        let follows_text = (self.space_at == start) & !tag.is(flags::TABLE_FRAME);
        self.space_at = if follows_text { end } else { self.space_at };
    }

    #[inline]
    pub fn owe(&mut self, parting: Parting, at: usize) {
        let is_needed = if parting == Parting::Line { self.is_filled } else { self.text_end != 0 };
        if is_needed && self.owed < Some(parting) {
            (self.owed, self.break_at) = (Some(parting), at);
        }
    }

    /// Inserts an owed space or line feed before `next` is written, or returns the offset for a
    /// `br`. `ends_in_word` gets the output up to the last text, as the writer has spelled it.
    #[inline]
    pub fn pay_for_text(
        &mut self,
        out: &mut String,
        next: &str,
        ends_in_word: impl Fn(&str) -> bool,
    ) -> Option<usize> {
        let (owed, last) = (self.owed?, &out[..self.text_end]);
        let is_letter = |c: char| !c.is_whitespace();
        match owed {
            Parting::Line if next.trim_ascii_start().is_empty() => return None,
            Parting::Line => return self.pay_for_image(),
            Parting::Newline if last.ends_with(|c| c != '\n') => out.insert(self.space_at, '\n'),
            Parting::Space if ends_in_word(last) && next.starts_with(is_letter) => {
                out.insert(self.space_at, ' ');
            }
            Parting::Newline | Parting::Space => {}
        }
        self.owed = None;
        None
    }

    /// Returns the offset for an owed `br` before an image. An image needs no space before it.
    pub fn pay_for_image(&mut self) -> Option<usize> {
        self.owed.take_if(|owed| *owed == Parting::Line).filter(|_| self.is_filled)?;
        (self.text_end, self.is_filled) = (0, false);
        Some(self.break_at)
    }
}
