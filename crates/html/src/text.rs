//! The plain text writer.

use std::borrow::Cow;

use ferrule_filter::write::{AttributeMarkup, NameMarkup, Parting, TakesAttributes, Writer};
use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::Context;
use ferrule_markup::scan::{PlainValue, white_space_end, words_end};

use crate::invisible::without_invisible;
use crate::scripts::Spelling;

/// What is owed before the next word. A later variant outranks an earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    None,
    Space,
    Line,
}

pub(crate) struct TextWriter<'o> {
    out: &'o mut String,
    gap: Gap,
    /// Where the current line or cell starts; nothing is owed there.
    fresh_at: usize,
    white_space: WhiteSpace,
    /// That around each open `pre`, and each element whose style sets it.
    outer: Vec<WhiteSpace>,
    row_has_cell: bool,
    in_title: bool,
    /// Where the text of each open `sup` or `sub` starts.
    scripts: Vec<usize>,
    /// Where a power or an index has ended that the next letter must not join.
    script_end: Option<usize>,
    /// How many characters, such as `^`, have been added to powers and indices.
    script_marks: usize,
}

fn is_preformatted(tag: Tag) -> bool {
    tag.is(flags::SKIPS_NEWLINE) || matches!(tag, Tag::Xmp | Tag::Plaintext)
}

impl<'o> TextWriter<'o> {
    /// Empties `out` and writes into it.
    pub fn new(out: &'o mut String, context: Context) -> Self {
        out.clear();
        let is_in_pre = matches!(context, Context::Fragment(tag) if is_preformatted(tag));
        Self {
            out,
            gap: Gap::None,
            fresh_at: 0,
            white_space: if is_in_pre { WhiteSpace::Kept } else { WhiteSpace::Folded },
            outer: Vec::new(),
            row_has_cell: false,
            in_title: false,
            scripts: Vec::new(),
            script_end: None,
            script_marks: 0,
        }
    }

    /// The text so far, before its ends are trimmed.
    pub fn written(&self) -> &str {
        self.out
    }

    pub fn script_marks(&self) -> usize {
        self.script_marks
    }

    /// Puts a word in at the end of a line, and returns how many bytes that took.
    pub fn insert_word(&mut self, at: usize, word: &str) -> usize {
        let is_apart = self.out[..at].ends_with(|c: char| c.is_ascii_whitespace());
        let word = [if is_apart { "" } else { " " }, word].concat();
        self.out.insert_str(at, &word);
        self.fresh_at += if self.fresh_at > at { word.len() } else { 0 };
        word.len()
    }

    /// The length of the text so far, none of which will move from now on.
    pub fn settle(&mut self) -> usize {
        self.scripts.clear();
        self.out.len()
    }

    #[cold]
    fn end_script(&mut self, tag: Tag) {
        let Some(start) = self.scripts.pop() else { return };
        let (base, script) = self.out.split_at(start);
        if let Some(spelling) = Spelling::of(tag, base, script) {
            self.script_end = spelling.apply(self.out, start).then_some(self.out.len());
            if let Spelling::Between(before, after) = spelling {
                self.script_marks += before.len() + after.len();
            }
        }
    }

    fn separate(&mut self, separator: char) {
        self.out.push(separator);
        self.gap = Gap::None;
        self.fresh_at = self.out.len();
    }

    #[inline]
    fn pay_gap(&mut self) {
        match std::mem::replace(&mut self.gap, Gap::None) {
            _ if self.out.len() == self.fresh_at => {}
            Gap::None => {}
            Gap::Space => self.out.push(' '),
            Gap::Line => self.separate('\n'),
        }
    }

    /// The start or the end of an element, kept or not.
    pub fn boundary(&mut self, tag: Tag, is_start: bool) {
        match tag {
            Tag::Br if is_start => {
                if self.gap == Gap::Line {
                    self.pay_gap();
                }
                self.separate('\n');
            }
            Tag::Td | Tag::Th if is_start && self.row_has_cell => self.separate('\t'),
            Tag::Td | Tag::Th if is_start => self.pay_gap(),
            Tag::Td | Tag::Th => self.row_has_cell = true,
            Tag::Tr => {
                self.row_has_cell = false;
                self.gap = Gap::Line;
                // A row that ends in an empty cell still ends its line.
                if !is_start && self.out.ends_with('\t') {
                    self.separate('\n');
                }
            }
            Tag::Sup | Tag::Sub if is_start => self.scripts.push(self.out.len()),
            Tag::Sup | Tag::Sub => self.end_script(tag),
            Tag::Title => self.in_title = is_start,
            tag if tag.is(flags::BLOCK) => self.gap = Gap::Line,
            _ => {}
        }
        match (is_preformatted(tag), is_start) {
            (true, true) => self.start_white_space(WhiteSpace::Kept),
            (true, false) => self.end_white_space(),
            (false, _) => {}
        }
    }

    fn fold(&mut self, text: &str) {
        let bytes = text.as_bytes();
        let mut at = 0;
        while at < bytes.len() {
            if bytes[at].is_ascii_whitespace() {
                self.gap = self.gap.max(Gap::Space);
                at = white_space_end(bytes, at + 1);
                continue;
            }
            // Words with one space between them are copied together.
            let start = at;
            while bytes.get(at).is_some_and(|byte| !byte.is_ascii_whitespace()) {
                at = words_end(bytes, at + 1);
            }
            self.pay_gap();
            self.out.push_str(&text[start..at]);
        }
    }
}

impl TakesAttributes for TextWriter<'_> {
    fn attribute(&mut self, _: &str, _: &str) {}
    fn known_attribute(&mut self, _: &AttributeMarkup) {}
    fn plain_attribute(&mut self, _: &NameMarkup, _: PlainValue) {}
}

impl Writer for TextWriter<'_> {
    #[inline]
    fn is_html(&self) -> bool {
        false
    }

    fn end_start_tag(&mut self, tag: Tag) {
        self.boundary(tag, true);
    }

    fn end_tag(&mut self, _: &str, tag: Tag, _: Namespace) {
        self.boundary(tag, false);
    }

    fn unwrapped(&mut self, tag: Tag, is_start: bool, _: bool) {
        self.boundary(tag, is_start);
    }

    fn start_white_space(&mut self, white_space: WhiteSpace) {
        self.outer.push(std::mem::replace(&mut self.white_space, white_space));
    }

    fn end_white_space(&mut self) {
        self.white_space = self.outer.pop().unwrap_or(self.white_space);
    }

    fn part(&mut self, parting: Parting) {
        self.gap = self.gap.max(if parting == Parting::Space { Gap::Space } else { Gap::Line });
    }

    fn text(&mut self, text: &str) {
        if self.in_title || text.is_empty() {
            return;
        }
        if self.script_end == Some(self.out.len())
            && self.scripts.last() != Some(&self.out.len())
            && text.starts_with(char::is_alphanumeric)
        {
            self.gap = self.gap.max(Gap::Space);
        }
        match self.white_space {
            WhiteSpace::Folded => return self.fold(text),
            WhiteSpace::Lines => {
                for (index, line) in text.split('\n').enumerate() {
                    if index > 0 {
                        self.boundary(Tag::Br, true);
                    }
                    self.fold(line);
                }
                return;
            }
            WhiteSpace::Kept => {}
        }
        if self.gap == Gap::Space && (text.starts_with([' ', '\n']) || self.out.ends_with(' ')) {
            self.gap = Gap::None;
        }
        self.pay_gap();
        self.out.push_str(text);
        if text.ends_with('\n') {
            self.fresh_at = self.out.len();
        }
    }

    fn enclosed_text(&mut self, text: &str, tag: Tag, _: Namespace) {
        if matches!(tag, Tag::Xmp | Tag::Textarea) {
            self.text(text);
        }
    }

    fn finish(&mut self) {
        if let Cow::Owned(kept) = without_invisible(self.out, true) {
            *self.out = kept;
        }
        self.out.truncate(self.out.trim_ascii_end().len());
        self.out.drain(..self.out.len() - self.out.trim_ascii_start().len());
    }

    fn size(&self) -> usize {
        self.out.len()
    }
}
