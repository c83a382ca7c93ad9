//! The XML writer. An XML parser and an HTML parser read the same elements from its output.
//!
//! ```html
//! <a/>  <br></br>                         HTML reads an open link, and two breaks
//! <style><![CDATA[</style><img …>]]>      HTML has no CDATA, and ends the sheet
//! <a xmlns:x="…/xlink" x:href="…">        XML reads a link where the filter saw none
//! ```
//!
//! So only void and foreign elements close themselves, text is always escaped, and the writer makes
//! every declaration itself. As in HTML, each `<` starts a tag or a comment that it chose to write.

use std::collections::HashSet;
use std::ops::Range;

use ferrule_markup::names::{
    Namespace, Tag, XLINK_URI, flags, is_inert_in_xml, split_name, with_xml_chars,
};
use ferrule_markup::read::COMPARED_NAMES;
use ferrule_markup::read::syntax::normalize_newlines;
use ferrule_markup::scan::{BYTE_ORDER_MARK, find_in_short, is_white_space};

use super::gaps::{Gaps, Parting, markup_ends_in_word};
use super::writer::stand_in_for;
use super::{TakesAttributes, Writer};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Xml {
    /// XHTML for the inside of an XHTML element.
    Fragment,
    Page,
    SvgFile,
}

/// The namespace prefixes that can be declared. An SVG file may use only `xlink`.
const PREFIXES: [(&str, &str); 2] =
    [("xlink", XLINK_URI), ("epub", "http://www.idpf.org/2007/ops")];

const DOCTYPE: &str = "<!DOCTYPE html>";

/// What has been declared for an element's content.
#[derive(Debug, Clone, Copy)]
struct Declared {
    namespace: Option<Namespace>,
    prefixes: [bool; PREFIXES.len()],
}

pub struct XmlWriter<'o> {
    out: &'o mut String,
    kind: Xml,
    declared: Declared,
    /// The declarations that were in force outside each open element.
    outer: Vec<Declared>,
    /// These three find repeated attributes in the current start tag. They hold the places of its
    /// first names, a hash bit for each name, and the remaining names.
    names: Vec<Range<usize>>,
    name_bits: u64,
    later_names: HashSet<String>,
    /// The end of the last start tag, if that tag can still be made self-closing.
    may_close_at: Option<usize>,
    has_root: bool,
    /// Where a file's root ends. Only a hook that removes the first root leaves more after it.
    file_end: Option<usize>,
    gaps: Gaps,
    /// Whether a `br` that is owed would stand directly in SVG or MathML.
    is_break_foreign: bool,
    /// `gaps` and `is_break_foreign` as they were outside the open hidden element.
    outer_gaps: (Gaps, bool),
}

fn push_escaped<const N: usize>(out: &mut String, text: &str, set: [u8; N]) {
    let mut text = &*with_xml_chars(text);
    loop {
        let (plain, rest) = text.split_at(find_in_short::<false, N>(text.as_bytes(), 0, set));
        out.push_str(plain);
        out.push_str(match rest.as_bytes().first() {
            None => return,
            Some(b'&') => "&amp;",
            Some(b'<') => "&lt;",
            Some(b'>') => "&gt;",
            Some(b'"') => "&quot;",
            Some(b'\t') => "&#9;",
            Some(b'\n') => "&#10;",
            Some(_) => "&#13;",
        });
        text = &rest[1..];
    }
}

impl<'o> XmlWriter<'o> {
    /// Empties `out` and writes into it.
    pub fn new(out: &'o mut String, kind: Xml) -> Self {
        out.clear();
        let namespace = (kind == Xml::Fragment).then_some(Namespace::Html);
        Self {
            out,
            kind,
            declared: Declared { namespace, prefixes: Default::default() },
            outer: Vec::new(),
            names: Vec::new(),
            name_bits: 0,
            later_names: HashSet::new(),
            may_close_at: None,
            has_root: false,
            file_end: None,
            gaps: Gaps::default(),
            is_break_foreign: false,
            outer_gaps: Default::default(),
        }
    }

    /// Declares the prefix unless it is in force, and says whether it can be used.
    fn declare(&mut self, prefix: &str) -> bool {
        let known = if self.kind == Xml::SvgFile { &PREFIXES[..1] } else { &PREFIXES };
        let Some(index) = known.iter().position(|(own, _)| *own == prefix) else { return false };
        if !std::mem::replace(&mut self.declared.prefixes[index], true) {
            self.out.extend([" xmlns:", prefix, "=\"", known[index].1, "\""]);
        }
        true
    }

    /// Whether the tag already has this attribute, which only a hook can cause. The first one wins.
    fn is_repeat(&mut self, name: &str) -> bool {
        let bit =
            1 << (name.bytes().fold(0, |sum: u8, b| sum.wrapping_mul(5).wrapping_add(b)) % 64);
        let may_be = self.name_bits & bit != 0;
        self.name_bits |= bit;
        (may_be && self.names.iter().any(|range| self.out[range.clone()] == *name))
            || (self.names.len() == COMPARED_NAMES && !self.later_names.insert(name.into()))
    }

    fn leave(&mut self) {
        self.declared = self.outer.pop().unwrap_or(self.declared);
    }

    fn insert_br(&mut self, place: Option<usize>) {
        let Some(at) = place else { return };
        match self.is_break_foreign {
            true => self.out.insert_str(at, &format!("<br xmlns=\"{}\"/>", Namespace::Html.uri())),
            false => self.out.insert_str(at, "<br/>"),
        }
    }

    fn push_text(&mut self, text: &str) {
        push_escaped(self.out, text, *b"&<>\r");
    }
}

impl TakesAttributes for XmlWriter<'_> {
    fn attribute(&mut self, name: &str, value: &str) {
        let is_writable = match split_name(name) {
            None | Some(("", "xmlns")) => false,
            Some(("", _)) => true,
            Some(("xmlns", prefix)) => {
                self.declare(prefix);
                false
            }
            // `xml:base` would change what the URLs that were checked mean.
            Some(("xml", local)) => matches!(local, "lang" | "space"),
            Some((prefix, _)) => self.declare(prefix),
        };
        if !is_writable || self.is_repeat(name) {
            return;
        }
        self.out.push(' ');
        if self.names.len() < COMPARED_NAMES {
            self.names.push(self.out.len()..self.out.len() + name.len());
        }
        self.out.push_str(name);
        self.out.push_str("=\"");
        push_escaped(self.out, value, *b"&<>\"\t\n\r");
        self.out.push('"');
    }
}

impl Writer for XmlWriter<'_> {
    fn is_html(&self) -> bool {
        true
    }

    fn start_tag(&mut self, name: &str, namespace: Namespace) {
        if self.outer.is_empty() && !self.has_root {
            self.has_root = name == if self.kind == Xml::SvgFile { "svg" } else { "html" };
            if self.has_root && self.kind == Xml::SvgFile {
                self.out.clear();
                (self.gaps, self.outer_gaps) = Default::default();
            }
        }
        self.outer.push(self.declared);
        self.names.clear();
        self.name_bits = 0;
        self.later_names.clear();
        self.out.push('<');
        self.out.push_str(name);
        if self.declared.namespace.replace(namespace) != Some(namespace) {
            self.out.extend([" xmlns=\"", namespace.uri(), "\""]);
        }
    }

    fn end_start_tag(&mut self, tag: Tag) {
        let is_foreign = self.declared.namespace != Some(Namespace::Html);
        if tag.is(flags::VOID) {
            self.out.push('/');
            self.leave();
        }
        self.out.push('>');
        self.gaps.after_start_tag(tag);
        if matches!(tag, Tag::Img | Tag::Input) {
            let place = self.gaps.pay_for_image();
            self.insert_br(place);
            self.gaps.is_filled = true;
        }
        self.may_close_at = is_foreign.then_some(self.out.len());
    }

    fn end_tag(&mut self, name: &str, tag: Tag, _: Namespace) {
        let start = self.out.len();
        if !tag.is(flags::VOID) {
            // A parser that overlooked the `svg` would take all that follows `<style/>` for its text.
            if self.may_close_at.take() == Some(start) && !Tag::from_name(name).is(flags::TEXT_ONLY)
            {
                self.out.insert(start - 1, '/');
            } else {
                self.out.push_str("</");
                self.out.push_str(name);
                self.out.push('>');
            }
            self.leave();
        }
        self.gaps.after_end_tag(tag, start, self.out.len());
        if self.kind == Xml::SvgFile && self.has_root && self.outer.is_empty() {
            self.file_end.get_or_insert(self.out.len());
            (self.gaps, self.outer_gaps) = Default::default();
        }
    }

    fn unwrapped(&mut self, tag: Tag, is_start: bool, is_in_pre: bool) {
        stand_in_for(self, tag, is_start, is_in_pre);
    }

    fn part(&mut self, parting: Parting) {
        let before = self.gaps.owed;
        self.gaps.owe(parting, self.out.len());
        if self.gaps.owed != before && parting == Parting::Line {
            self.is_break_foreign = self.declared.namespace != Some(Namespace::Html);
            // A `br` may be inserted after the start tag, so that tag must not close itself.
            self.may_close_at = None;
        }
    }

    fn hide(&mut self, is_start: bool) {
        match is_start {
            true => self.outer_gaps = (std::mem::take(&mut self.gaps), self.is_break_foreign),
            false => (self.gaps, self.is_break_foreign) = self.outer_gaps,
        }
    }

    fn text(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let place = self.gaps.pay_for_text(self.out, text, markup_ends_in_word);
        self.insert_br(place);
        self.push_text(text);
        self.gaps.is_filled |= !is_white_space(text);
        self.gaps.after_text(self.out.len());
    }

    fn enclosed_text(&mut self, text: &str, tag: Tag, namespace: Namespace) {
        if namespace != Namespace::Html || matches!(tag, Tag::Title | Tag::Textarea) {
            self.push_text(text);
        } else if is_inert_in_xml(text) {
            self.out.push_str(&normalize_newlines(&with_xml_chars(text)));
        }
    }

    fn comment(&mut self, text: &str) {
        // XML allows no `--` in a comment, no `-` at its end, and no reference to keep a CR.
        let text = normalize_newlines(text).replace("--", "- -").replace("--", "- -");
        self.out.push_str("<!--");
        push_escaped(self.out, &text, *b"<>");
        self.out.push_str(if text.ends_with('-') { " -->" } else { "-->" });
    }

    /// Gives a file or a page exactly one root, whatever a policy or a hook has removed.
    fn finish(&mut self) {
        match self.kind {
            Xml::SvgFile => match self.file_end {
                Some(end) => self.out.truncate(end),
                None => *self.out = format!("<svg xmlns=\"{}\"/>", Namespace::Svg.uri()),
            },
            Xml::Page if self.has_root => self.out.insert_str(0, DOCTYPE),
            Xml::Page => {
                let uri = Namespace::Html.uri();
                *self.out = format!("{DOCTYPE}<html xmlns=\"{uri}\">{}</html>", self.out);
            }
            // A U+FEFF at the start would be taken for a byte-order mark by the next reader.
            Xml::Fragment if self.out.starts_with(BYTE_ORDER_MARK) => {
                self.out.replace_range(..BYTE_ORDER_MARK.len(), "&#xFEFF;");
            }
            Xml::Fragment => {}
        }
    }

    fn size(&self) -> usize {
        self.out.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_written_once_in_each_tag() {
        for count in [1, COMPARED_NAMES - 1, COMPARED_NAMES, COMPARED_NAMES + 1, 200] {
            let names: Vec<_> = (0..count).map(|number| format!("a{number}")).collect();
            let mut out = String::new();
            let mut writer = XmlWriter::new(&mut out, Xml::Fragment);
            for _ in 0..2 {
                writer.start_tag("br", Namespace::Html);
                for value in ["first", "second"] {
                    names.iter().for_each(|name| writer.attribute(name, value));
                }
                writer.end_start_tag(Tag::Br);
            }
            let firsts: String = names.iter().map(|name| format!(" {name}=\"first\"")).collect();
            assert_eq!(out, format!("<br{firsts}/>").repeat(2));
        }
    }
}
