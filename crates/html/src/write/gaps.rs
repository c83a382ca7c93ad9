//! Puts a space where removing a block, a cell or a line break would join two words.
//!
//! That depends on the text before and the text after, with any inline tags between them. The HTML
//! writer tells this what it writes, and it keeps what it needs of that.

use crate::names::{Tag, flags};

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Gaps {
    /// Where the last text ends in the output. It is 0 once a written tag has parted it from the next.
    text_end: usize,
    /// Past the end tags that follow that text, since a space inside a link would be underlined.
    space_at: usize,
    /// Whether something that parts words has been removed since.
    pub is_open: bool,
}

/// The HTML writer's state where it left one byte for a text.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Mark {
    pub(super) at: usize,
    pub(super) drops_newline: bool,
    pub(super) gaps: Gaps,
}

impl Gaps {
    #[inline(always)]
    pub fn after_text(&mut self, end: usize) {
        (self.text_end, self.space_at) = (end, end);
    }

    #[inline(always)]
    pub fn after_start_tag(&mut self, tag: Tag) {
        self.text_end = if tag.is(flags::PARTS_WORDS) { 0 } else { self.text_end };
    }

    #[inline(always)]
    pub fn after_end_tag(&mut self, tag: Tag, start: usize, end: usize) {
        self.after_start_tag(tag);
        // A space between rows would stay in the table.
        let follows_text = (self.space_at == start) & !tag.is(flags::TABLE_FRAME);
        self.space_at = if follows_text { end } else { self.space_at };
    }

    #[inline(always)]
    pub fn after_removed(&mut self, tag: Tag) {
        self.is_open |= tag.is(flags::PARTS_WORDS) && self.text_end != 0;
    }

    /// Settles an open gap before `next`, which is not empty, is written.
    pub fn close(&mut self, out: &mut String, next: &str) {
        let last = &out[..self.text_end];
        let is_letter = |c: char| !c.is_whitespace();
        if last.ends_with(is_letter) && !last.ends_with("&nbsp;") && next.starts_with(is_letter) {
            out.insert(self.space_at, ' ');
        }
        self.is_open = false;
    }

    /// Takes in markup that is being copied from `old_start` to `new_start`. `old` is the state at
    /// its end, where it was first written.
    pub fn after_copy(&mut self, old: Self, old_start: usize, new_start: usize) {
        if old.text_end == 0 {
            self.text_end = 0;
        } else if self.space_at == new_start {
            self.space_at += old.space_at - old_start;
        }
        self.is_open |= old.is_open;
    }
}
