//! Keeps words and lines apart where removing markup would join them.
//!
//! Whether anything is needed depends on the content before and the content after, with any inline
//! tags between them. So a parting is owed until content follows, and is then put in its place.

use ferrule_markup::names::{Tag, flags};

/// A later one outranks an earlier one.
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
    /// Where the last text ends in the output. It is 0 once a written tag has parted it from the next.
    text_end: usize,
    /// Past the end tags that follow that text, since a space inside a link would be underlined.
    space_at: usize,
    /// Whether the line has more than white space so far.
    pub is_filled: bool,
    pub owed: Option<Parting>,
    /// Where the guard has said that a `br` fits.
    break_at: usize,
}

/// Whether HTML or XML that ends with a text ends in a word.
pub(super) fn markup_ends_in_word(markup: &str) -> bool {
    markup.ends_with(|c: char| !c.is_whitespace()) && !markup.ends_with("&nbsp;")
}

impl Gaps {
    #[inline(always)]
    pub fn after_text(&mut self, end: usize) {
        (self.text_end, self.space_at) = (end, end);
    }

    #[inline(always)]
    pub fn after_start_tag(&mut self, tag: Tag) {
        let joins = !tag.is(flags::PARTS_WORDS);
        self.text_end = if joins { self.text_end } else { 0 };
        self.is_filled &= joins;
    }

    #[inline(always)]
    pub fn after_end_tag(&mut self, tag: Tag, start: usize, end: usize) {
        self.after_start_tag(tag);
        // A space between rows would stay in the table.
        let follows_text = (self.space_at == start) & !tag.is(flags::TABLE_FRAME);
        self.space_at = if follows_text { end } else { self.space_at };
    }

    #[inline(always)]
    pub fn owe(&mut self, parting: Parting, at: usize) {
        let is_needed = if parting == Parting::Line { self.is_filled } else { self.text_end != 0 };
        if is_needed && self.owed < Some(parting) {
            (self.owed, self.break_at) = (Some(parting), at);
        }
    }

    /// Comes before the `next` text is written. Says where a `br` is to go, if one is.
    /// `ends_in_word` is asked about the output up to the last text, in the writer's own spelling.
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

    /// The same for an image, which a space need not part from a word.
    pub fn pay_for_image(&mut self) -> Option<usize> {
        self.owed.take_if(|owed| *owed == Parting::Line).filter(|_| self.is_filled)?;
        (self.text_end, self.is_filled) = (0, false);
        Some(self.break_at)
    }
}
