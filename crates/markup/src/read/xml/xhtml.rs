//! Spells well-formed XHTML as the HTML that says the same.
//!
//! ```xml
//! <h:pre><![CDATA[a < b]]> &own;</h:pre><br></br>    HTML reads a comment, and two breaks
//! ```
//!
//! The HTML readers then add what a fragment may leave out, such as `tbody` or a drawing's
//! namespace. What they read is filtered like any input, so safety does not rest on this file.

use std::ops::Range;

use super::fault::Read;
use super::namespaces::Space;
use super::{Listener, Start};
use crate::names::{Tag, flags};
use crate::scan::{BYTE_ORDER_MARK, find_in_short};

struct Open {
    /// Where its start tag has the name for its end tag. Empty if HTML takes none.
    name: Range<usize>,
    /// [`Tag::Other`] in SVG and MathML.
    tag: Tag,
    /// Whether an HTML parser reads its children as SVG or MathML.
    holds_foreign: bool,
    /// Where its start tag ends.
    content_start: usize,
}

pub(super) struct Xhtml {
    pub html: String,
    open: Vec<Open>,
}

fn push_escaped(html: &mut String, mut text: &str, delimiter: u8) {
    loop {
        let end = find_in_short::<false, 3>(text.as_bytes(), 0, [b'&', b'\r', delimiter]);
        html.push_str(&text[..end]);
        html.push_str(match text.as_bytes().get(end) {
            None => return,
            Some(b'&') => "&amp;",
            Some(b'<') => "&lt;",
            Some(b'"') => "&quot;",
            Some(_) => "&#13;",
        });
        text = &text[end + 1..];
    }
}

impl Xhtml {
    pub fn new(source_bytes: usize) -> Self {
        Self { html: String::with_capacity(source_bytes), open: Vec::new() }
    }

    fn parent(&self) -> Tag {
        self.open.last().map_or(Tag::Other, |open| open.tag)
    }
}

impl Listener for Xhtml {
    fn doctype(&mut self) {
        self.html.push_str("<!DOCTYPE html>");
    }

    fn open(&mut self, start: &Start) -> Read {
        let name = if start.space == Space::Other { start.typed_name } else { start.name };
        let own = Tag::from_name(name);
        let is_foreign = matches!(own, Tag::Svg | Tag::Math)
            || self.open.last().is_some_and(|open| open.holds_foreign);
        let holds_html = own.is_mathml_text()
            || matches!(own, Tag::ForeignObject | Tag::Desc | Tag::Title | Tag::AnnotationXml);
        let tag = if is_foreign { Tag::Other } else { own };
        self.html.push('<');
        let name_start = self.html.len();
        self.html.push_str(name);
        // The writer declares each element's namespace, so a report must not list `xmlns` as removed.
        for (name, value) in start.attributes.iter().filter(|(name, _)| *name != "xmlns") {
            self.html.push(' ');
            self.html.push_str(name);
            self.html.push_str("=\"");
            push_escaped(&mut self.html, value, b'"');
            self.html.push('"');
        }
        if start.is_empty {
            self.html.push('/');
        }
        self.html.push('>');
        let has_end_tag = !start.is_empty && !tag.is(flags::VOID);
        let name = name_start..name_start + if has_end_tag { name.len() } else { 0 };
        let (holds_foreign, content_start) = (is_foreign && !holds_html, self.html.len());
        self.open.push(Open { name, tag, holds_foreign, content_start });
        Ok(())
    }

    fn close(&mut self) -> Read {
        if let Some(open) = self.open.pop().filter(|open| !open.name.is_empty()) {
            self.html.push_str("</");
            self.html.extend_from_within(open.name);
            self.html.push('>');
        }
        Ok(())
    }

    fn text(&mut self, mut text: &str) {
        match self.parent() {
            // HTML decodes nothing in these two. In CSS, `\/` is a `/` that cannot end the element.
            Tag::Style => {
                for c in text.chars() {
                    self.html.extend((c == '/' && self.html.ends_with('<')).then_some('\\'));
                    self.html.push(c);
                }
            }
            Tag::Xmp => self.html.push_str(text),
            parent => {
                // HTML passes over a newline that starts a `pre`, and a mark that starts the input.
                let is_first = |open: &Open| open.content_start == self.html.len();
                if parent.is(flags::SKIPS_NEWLINE) && self.open.last().is_some_and(is_first) {
                    self.html.extend(text.starts_with(['\n', '\r']).then_some('\n'));
                }
                if let Some(rest) = text.strip_prefix(BYTE_ORDER_MARK) {
                    self.html.push_str("&#xFEFF;");
                    text = rest;
                }
                push_escaped(&mut self.html, text, b'<');
            }
        }
    }

    fn comment(&mut self, text: &str) -> Read {
        if !matches!(self.parent(), Tag::Title | Tag::Textarea | Tag::Xmp) {
            // To HTML, `<!-->` and `<!--->` are whole comments.
            let gap = if text.starts_with('>') || text.starts_with("->") { " " } else { "" };
            self.html.extend(["<!--", gap, text, "-->"]);
        }
        Ok(())
    }

    fn instruction(&mut self, _: &str, whole: &str) {
        if !self.parent().is(flags::TEXT_ONLY) {
            self.html.extend(["<?", &whole.replace('>', "&gt;"), "?>"]);
        }
    }
}
