//! The HTML writer. Every `<` in its output starts a tag or a comment that it chose to write, so
//! no parser, in whatever state, can find markup in a text or a value.

use super::Writer;
use crate::event::Context;
use crate::names::{Tag, flags};
use crate::scan::{Plain, PlainValue, find};

pub(crate) struct HtmlWriter<'o> {
    out: &'o mut String,
    /// The end of the last start tag after which a parser drops a line feed.
    drops_newline_at: usize,
}

/// Writes the character at `at`, where a plain run ended, and returns the position after it.
#[inline]
fn push_special(out: &mut String, text: &str, at: usize) -> usize {
    match text.as_bytes()[at] {
        b'&' => out.push_str("&amp;"),
        b'<' => out.push_str("&lt;"),
        b'>' => out.push_str("&gt;"),
        b'"' => out.push_str("&quot;"),
        b'\'' => out.push_str("&#39;"),
        b'\r' => out.push('\r'),
        _ => {
            out.push_str("&nbsp;");
            return at + 2;
        }
    }
    at + 1
}

#[inline(always)]
fn push_escaped<'t>(out: &mut String, text: &'t str, plain_at: impl Fn(usize) -> &'t str) {
    let mut at = 0;
    while at < text.len() {
        let plain = plain_at(at);
        out.push_str(plain);
        at += plain.len();
        if at < text.len() {
            at = push_special(out, text, at);
        }
    }
}

/// Appends `text` so that it is safe as an element's content or a quoted attribute value.
pub fn escape_html(text: &str, out: &mut String) {
    push_escaped(out, text, |at| &text[at..find::<false, 5>(text.as_bytes(), at, *b"&<>\"'")]);
}

impl HtmlWriter<'_> {
    #[inline(always)]
    fn keep_first_newline(&mut self, text: &str) {
        if self.out.len() == self.drops_newline_at && text.starts_with(['\n', '\r']) {
            self.out.push('\n');
        }
    }

    #[inline(always)]
    fn start_attribute(&mut self, name: &str) {
        self.out.push(' ');
        self.out.push_str(name);
        self.out.push_str("=\"");
    }
}

impl<'o> Writer<'o> for HtmlWriter<'o> {
    const IS_HTML: bool = true;

    fn new(out: &'o mut String, _: Context) -> Self {
        out.clear();
        Self { out, drops_newline_at: usize::MAX }
    }

    #[inline(always)]
    fn start_tag(&mut self, name: &str) {
        self.out.push('<');
        self.out.push_str(name);
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.start_attribute(name);
        push_escaped(self.out, value, |at| PlainValue::at(value, at).as_str());
        self.out.push('"');
    }

    #[inline(always)]
    fn plain_attribute(&mut self, name: &str, value: PlainValue) {
        self.start_attribute(name);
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

    fn text(&mut self, text: &str) {
        self.keep_first_newline(text);
        push_escaped(self.out, text, |at| Plain::at(text, at).as_str());
    }

    #[inline(always)]
    fn plain(&mut self, text: Plain) {
        self.keep_first_newline(text.as_str());
        self.out.push_str(text.as_str());
    }

    fn raw_text(&mut self, text: &str, _: Tag) -> bool {
        // Raw text has no escapes, so text that could be read as markup has to go.
        let is_inert = !text.contains('<');
        if is_inert {
            self.out.push_str(text);
        }
        is_inert
    }

    fn comment(&mut self, text: &str) {
        self.out.push_str("<!--");
        push_escaped(self.out, text, |at| &text[at..find::<false, 2>(text.as_bytes(), at, *b"<>")]);
        self.out.push_str("-->");
    }

    fn doctype(&mut self) {
        self.out.push_str("<!DOCTYPE html>");
    }

    #[inline(always)]
    fn size(&self) -> usize {
        self.out.len()
    }
}
