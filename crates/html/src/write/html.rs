//! The HTML writer. Every `<` in its output starts a tag or a comment that it chose to write, so
//! no parser, in whatever state, can find markup in a text or a value.

use super::gaps::{part_words, parts_words};
use super::{AttributeMarkup, NameMarkup, TagMarkup, Writer};
use crate::error::Flow;
use crate::event::Rendering;
use crate::names::{Tag, flags};
use crate::policy::Policy;
use crate::scan::{PlainValue, copy_plain, find, plain_end};

pub(crate) struct HtmlWriter<'o> {
    out: &'o mut String,
    /// The end of the last start tag after which a parser drops a line feed.
    drops_newline_at: usize,
    keeps_meaning: bool,
    /// Where elements that part words were removed.
    gaps: Vec<usize>,
    /// Where a byte stands for a text to come, and whether a parser would drop a line feed there.
    holes: Vec<(usize, bool)>,
}

/// Writes the character at `at`, where a plain run ended, and returns the position after it.
#[inline]
fn push_special(out: &mut String, text: &str, at: usize, carriage_return: &str) -> usize {
    match text.as_bytes()[at] {
        b'&' => out.push_str("&amp;"),
        b'<' => out.push_str("&lt;"),
        b'>' => out.push_str("&gt;"),
        b'"' => out.push_str("&quot;"),
        b'\'' => out.push_str("&#39;"),
        b'\r' => out.push_str(carriage_return),
        _ => {
            out.push_str("&nbsp;");
            return at + 2;
        }
    }
    at + 1
}

#[inline(always)]
fn push_escaped<'t>(
    out: &mut String,
    text: &'t str,
    carriage_return: &str,
    plain_at: impl Fn(usize) -> &'t str,
) {
    let mut at = 0;
    while at < text.len() {
        let plain = plain_at(at);
        out.push_str(plain);
        at += plain.len();
        if at < text.len() {
            at = push_special(out, text, at, carriage_return);
        }
    }
}

/// Appends `text` so that it is safe as an element's content or a quoted attribute value.
pub fn escape_html(text: &str, out: &mut String) {
    push_escaped(out, text, "\r", |at| {
        &text[at..find::<false, 5>(text.as_bytes(), at, *b"&<>\"'")]
    });
}

/// Raw text has no escapes, so text that could be read as markup has to go.
pub(crate) fn is_inert(raw_text: &str) -> bool {
    !raw_text.contains('<')
}

impl<'o> HtmlWriter<'o> {
    /// Empties `out` and writes into it.
    #[inline(always)]
    pub fn new(out: &'o mut String, policy: &Policy) -> Self {
        Self { keeps_meaning: policy.keeps_meaning, ..Self::bare(out) }
    }

    /// The same, but it parts the words around a removed block whatever the policy.
    pub fn parting_words(out: &'o mut String) -> Self {
        Self { keeps_meaning: true, ..Self::bare(out) }
    }

    /// Empties `out`, and writes as ammonia does.
    pub(super) fn bare(out: &'o mut String) -> Self {
        out.clear();
        Self {
            out,
            drops_newline_at: usize::MAX,
            keeps_meaning: false,
            gaps: Vec::new(),
            holes: Vec::new(),
        }
    }

    /// Writes the output again, and calls `fill` at each hole.
    pub fn fill_holes(&mut self, mut fill: impl FnMut(&mut Self) -> Flow) -> Flow {
        let (markup, mut gaps) = (self.out.clone(), std::mem::take(&mut self.gaps));
        let (mut copied, mut unmoved) = (0, gaps.iter_mut().peekable());
        self.out.clear();
        self.drops_newline_at = usize::MAX;
        for (at, drops_newline) in
            std::mem::take(&mut self.holes).into_iter().chain([(markup.len(), false)])
        {
            while let Some(gap) = unmoved.next_if(|gap| **gap <= at) {
                *gap = *gap - copied + self.out.len();
            }
            self.out.push_str(&markup[copied..at]);
            copied = at + 1;
            if drops_newline {
                self.drops_newline_at = self.out.len();
            }
            if at < markup.len() {
                fill(self)?;
            }
        }
        self.gaps = gaps;
        Ok(())
    }

    /// A parser reads a bare one as a line feed.
    fn carriage_return(&self) -> &'static str {
        if self.keeps_meaning { "&#13;" } else { "\r" }
    }

    #[inline(always)]
    fn keep_first_newline(&mut self, text: &str) {
        if self.out.len() == self.drops_newline_at && text.starts_with(['\n', '\r']) {
            self.out.push('\n');
        }
    }
}

impl Writer for HtmlWriter<'_> {
    #[inline(always)]
    fn is_html(&self) -> bool {
        true
    }

    #[inline(always)]
    fn start_tag(&mut self, name: &str) {
        self.out.push('<');
        self.out.push_str(name);
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out.push(' ');
        self.out.push_str(name);
        self.out.push_str("=\"");
        push_escaped(self.out, value, self.carriage_return(), |at| {
            PlainValue::at(value, at).as_str()
        });
        self.out.push('"');
    }

    #[inline(always)]
    fn known_start_tag(&mut self, markup: &TagMarkup, _: Tag) {
        markup.start.append_to(self.out);
    }

    #[inline(always)]
    fn known_end_tag(&mut self, markup: &TagMarkup, _: Tag) {
        markup.end.append_to(self.out);
    }

    #[inline(always)]
    fn known_attribute(&mut self, markup: &AttributeMarkup) {
        self.out.push_str(&markup.markup);
    }

    #[inline(always)]
    fn plain_attribute(&mut self, name: &NameMarkup, value: PlainValue) {
        name.0.append_to(self.out);
        self.out.push_str(value.as_str());
        self.out.push('"');
    }

    #[inline(always)]
    fn end_start_tag(&mut self, tag: Tag) {
        self.out.push('>');
        if tag.is(flags::SKIPS_NEWLINE) {
            self.drops_newline_at = self.out.len();
        }
    }

    #[inline(always)]
    fn end_tag(&mut self, name: &str, tag: Tag) {
        if !tag.is(flags::VOID) {
            self.out.push_str("</");
            self.out.push_str(name);
            self.out.push('>');
        }
    }

    fn unwrapped(&mut self, tag: Tag, _: bool) {
        let is_parted = self.out.as_bytes().last().is_none_or(u8::is_ascii_whitespace)
            || self.gaps.last() == Some(&self.out.len());
        if parts_words(tag) && self.keeps_meaning && !is_parted {
            self.gaps.push(self.out.len());
        }
    }

    #[inline(always)]
    fn leave_hole(&mut self) {
        self.holes.push((self.out.len(), self.out.len() == self.drops_newline_at));
        self.out.push('_');
    }

    fn text(&mut self, text: &str) {
        self.keep_first_newline(text);
        let mut at = 0;
        while at < text.len() {
            at = copy_plain(text, at, self.out);
            if at < text.len() {
                at = push_special(self.out, text, at, self.carriage_return());
            }
        }
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, mut from: usize) -> usize {
        if self.out.len() == self.drops_newline_at {
            self.keep_first_newline(&source[from..plain_end(source, from)]);
        }
        loop {
            let end = copy_plain(source, from, self.out);
            // The commonest references are already spelled as they would be written.
            let mut push = |text: &str, length: usize| {
                self.out.push_str(text);
                end + length
            };
            from = match source.as_bytes()[end..] {
                [b'&', b'l', b't', b';', ..] => push("&lt;", 4),
                [b'&', b'g', b't', b';', ..] => push("&gt;", 4),
                [b'&', b'a', b'm', b'p', b';', ..] => push("&amp;", 5),
                [b'&', b'n', b'b', b's', b'p', b';', ..] => push("&nbsp;", 6),
                [b'&', b'q', b'u', b'o', b't', b';', ..] => push("\"", 6),
                [b'&', b'#', b'3', b'9', b';', ..] => push("'", 5),
                _ => return end,
            };
        }
    }

    fn raw_text(&mut self, text: &str, _: Tag) -> bool {
        let is_inert = is_inert(text);
        if is_inert {
            self.out.push_str(text);
        }
        is_inert
    }

    fn comment(&mut self, text: &str) {
        self.out.push_str("<!--");
        push_escaped(self.out, text, "\r", |at| {
            &text[at..find::<false, 2>(text.as_bytes(), at, *b"<>")]
        });
        self.out.push_str("-->");
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.out.push_str(match rendering {
            Rendering::Standard => "<!DOCTYPE html>",
            Rendering::LimitedQuirks => concat!(
                r#"<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "#,
                r#""http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd">"#,
            ),
            Rendering::Quirks => {
                r#"<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">"#
            }
        });
    }

    #[inline(always)]
    fn finish(&mut self) {
        if !self.gaps.is_empty() {
            part_words(self.out, &self.gaps);
        }
        // The next reader would take it for a byte-order mark.
        if self.out.starts_with('\u{feff}') && self.keeps_meaning {
            self.out.replace_range(..'\u{feff}'.len_utf8(), "&#xFEFF;");
        }
    }

    #[inline(always)]
    fn size(&self) -> usize {
        self.out.len()
    }
}
