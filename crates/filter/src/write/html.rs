//! The HTML writer. Every `<` in its output starts a tag or a comment that it chose to write, so
//! no parser, in whatever state, can find markup in a text or a value.

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::Rendering;
use ferrule_markup::scan::{
    BYTE_ORDER_MARK, PlainValue, copy_plain, find, is_white_space, is_white_space_between,
    push_ascii, take_plain,
};

use super::gaps::{Gaps, Parting, markup_ends_in_word};
use super::writer::stand_in_for;
use super::{
    AttributeMarkup, EmptyAttribute, EmptyElement, NameMarkup, Spelling, TagMarkup,
    TakesAttributes, Writer,
};

/// The options of the HTML writer. With the defaults, it writes the same bytes as ammonia.
#[derive(Debug, Default)]
pub struct HtmlOptions {
    /// Whether to part words around a removed block, and to escape what the next parser would lose.
    pub keeps_meaning: bool,
    pub spelling: Option<Box<dyn Spelling>>,
}

pub struct HtmlWriter<'o> {
    out: &'o mut String,
    keeps_meaning: bool,
    spelling: Option<&'o dyn Spelling>,
    /// The flags of the tags that need more work after their start tag.
    notable: u16,
    /// The end of the last start tag after which a parser drops a line feed.
    drops_newline_at: usize,
    /// The end of the last start tag that was [`Tag::Other`], which every SVG element is.
    foreign_content_at: usize,
    body_end: usize,
    gaps: Gaps,
    /// The gaps from outside the open hidden element, whose content must not affect them.
    outer_gaps: Gaps,
}

/// Returns the escape for the first character of `rest`, and that character's length in bytes.
#[inline]
fn escape(rest: &str) -> (&'static str, usize) {
    match rest.as_bytes()[0] {
        b'&' => ("&amp;", 1),
        b'<' => ("&lt;", 1),
        b'>' => ("&gt;", 1),
        b'"' => ("&quot;", 1),
        b'\'' => ("&#39;", 1),
        b'\r' => ("&#13;", 1),
        _ => ("&nbsp;", 2),
    }
}

/// Appends `text`, with an escape for each of the ASCII characters in `set`.
fn push_escaped<const N: usize>(out: &mut String, mut text: &str, set: [u8; N]) {
    loop {
        let (plain, rest) = text.split_at(find::<false, N>(text.as_bytes(), 0, set));
        out.push_str(plain);
        let Some(after) = rest.get(1..) else { return };
        out.push_str(escape(rest).0);
        text = after;
    }
}

/// Appends `text` so that it is safe as an element's content or a quoted attribute value.
pub fn escape_html(text: &str, out: &mut String) {
    push_escaped(out, text, *b"&<>\"'");
}

/// Appends `text` so that it cannot end its comment.
pub(super) fn push_comment_text(out: &mut String, text: &str) {
    push_escaped(out, text, *b"<>");
}

/// Whether text is safe as raw text. Raw text has no escapes, so it must not contain `<`.
pub fn is_inert(raw_text: &str) -> bool {
    !raw_text.contains('<')
}

impl AttributeMarkup {
    pub fn new(name: &str, value: &str) -> Self {
        let mut markup = String::new();
        HtmlWriter::new(&mut markup, &HtmlOptions::default()).attribute(name, value);
        Self { markup, name: name.into(), value: value.into() }
    }
}

impl<'o> HtmlWriter<'o> {
    /// Empties `out` and writes into it.
    #[inline(always)]
    pub fn new(out: &'o mut String, options: &'o HtmlOptions) -> Self {
        out.clear();
        let spelling = options.spelling.as_deref();
        let respelled = if spelling.is_some() { flags::BODY } else { 0 };
        Self {
            out,
            keeps_meaning: options.keeps_meaning,
            spelling,
            notable: flags::SKIPS_NEWLINE | flags::VOID | respelled,
            drops_newline_at: usize::MAX,
            foreign_content_at: usize::MAX,
            body_end: 0,
            gaps: Gaps::default(),
            outer_gaps: Gaps::default(),
        }
    }

    #[inline(always)]
    fn insert_br(&mut self, place: Option<usize>) {
        if let Some(at) = place {
            let usual =
                |own: &dyn Spelling| own.empty_element("br", Tag::Br) != EmptyElement::SelfClosed;
            self.out
                .insert_str(at, if self.spelling.is_none_or(usual) { "<br>" } else { "<br />" });
        }
    }

    fn start_again(&mut self) {
        self.out.clear();
        (self.drops_newline_at, self.gaps) = (usize::MAX, Gaps::default());
    }

    /// Writes the first character of `rest`, escaped if need be, and returns its length in bytes.
    #[inline]
    fn push_special(&mut self, rest: &str, may_be_reference: bool) -> usize {
        let (usual, length) = escape(rest);
        self.out.push_str(match (rest.as_bytes()[0], self.spelling) {
            (b'\r', _) if !self.keeps_meaning => "\r",
            (b'&', Some(own)) if may_be_reference && own.keeps_reference(&rest[1..]) => "&",
            (0x80.., Some(own)) => own.no_break_space(),
            _ => usual,
        });
        length
    }

    #[inline(always)]
    fn push_text(&mut self, text: &str, may_have_references: bool) {
        if self.out.len() == self.drops_newline_at && text.starts_with(['\n', '\r']) {
            self.out.push('\n');
        }
        let mut at = 0;
        while at < text.len() {
            at = copy_plain(text, at, self.out);
            if at < text.len() {
                at += self.push_special(&text[at..], may_have_references);
            }
        }
    }

    fn spelled<'n>(&self, name: &'n str, namespace: Namespace) -> &'n str
    where
        'o: 'n,
    {
        self.spelling.filter(|_| namespace == Namespace::Html).map_or(name, |own| own.name(name))
    }

    #[cold]
    #[inline(never)]
    fn after_notable_start(&mut self, tag: Tag) {
        match self.spelling {
            _ if tag.is(flags::SKIPS_NEWLINE) => self.drops_newline_at = self.out.len(),
            Some(own) if tag == Tag::Body && own.is_body_only() => self.start_again(),
            Some(own) if tag != Tag::Body => match own.empty_element(tag.name(), tag) {
                EmptyElement::SelfClosed => self.close_start_tag(),
                // A parser reads `</br>` as a second break.
                EmptyElement::BothTags if tag != Tag::Br => {
                    self.out.extend(["</", tag.name(), ">"])
                }
                EmptyElement::BothTags | EmptyElement::Usual => {}
            },
            _ => {}
        }
        if matches!(tag, Tag::Img | Tag::Input) {
            let place = self.gaps.pay_for_image();
            self.insert_br(place);
            self.gaps.is_filled = true;
        }
    }

    fn close_start_tag(&mut self) {
        self.out.pop();
        self.out.push_str(" />");
    }

    #[cold]
    #[inline(never)]
    fn text_with_care(&mut self, source: &str, from: usize) -> usize {
        take_plain(source, from, |text| self.text(text))
    }

    #[cold]
    fn finish_spelling(&mut self, spelling: &dyn Spelling) {
        if spelling.is_body_only() {
            self.out.truncate(self.body_end);
        }
        if spelling.has_crlf() {
            *self.out = self.out.replace("\r\n", "\n").replace('\n', "\r\n");
        }
    }
}

impl TakesAttributes for HtmlWriter<'_> {
    fn attribute(&mut self, name: &str, value: &str) {
        match self.spelling.filter(|_| value.is_empty()).map(|own| own.empty_attribute(name)) {
            Some(EmptyAttribute::LeftOut) => return,
            Some(EmptyAttribute::Bare) => return self.out.extend([" ", name]),
            Some(EmptyAttribute::Quoted) | None => {}
        }
        self.out.push(' ');
        self.out.push_str(name);
        self.out.push_str("=\"");
        let mut at = 0;
        while at < value.len() {
            let plain = PlainValue::at(value, at).as_str();
            self.out.push_str(plain);
            at += plain.len();
            if at < value.len() {
                at += self.push_special(&value[at..], false);
            }
        }
        self.out.push('"');
    }

    #[inline(always)]
    fn known_attribute(&mut self, markup: &AttributeMarkup) {
        self.out.push_str(&markup.markup);
    }

    #[inline(always)]
    fn plain_attribute(&mut self, name: &NameMarkup, value: PlainValue) {
        if value.as_str().is_empty() {
            return self.attribute(name.name(), "");
        }
        name.0.append_to(self.out);
        self.out.push_str(value.as_str());
        push_ascii::<b'"'>(self.out);
    }
}

impl Writer for HtmlWriter<'_> {
    #[inline(always)]
    fn is_html(&self) -> bool {
        true
    }

    fn start_tag(&mut self, name: &str, namespace: Namespace) {
        self.out.push('<');
        self.out.push_str(self.spelled(name, namespace));
    }

    #[inline(always)]
    fn known_start_tag(&mut self, markup: &TagMarkup) {
        markup.start.append_to(self.out);
    }

    #[inline(always)]
    fn end_start_tag(&mut self, tag: Tag) {
        push_ascii::<b'>'>(self.out);
        self.gaps.after_start_tag(tag);
        if tag.is(self.notable) {
            self.after_notable_start(tag);
        }
        if tag == Tag::Other {
            self.foreign_content_at = self.out.len();
        }
    }

    #[inline(always)]
    fn known_end_tag(&mut self, markup: &TagMarkup) {
        let start = self.out.len();
        markup.end.append_to(self.out);
        self.gaps.after_end_tag(markup.tag, start, self.out.len());
    }

    fn end_tag(&mut self, name: &str, tag: Tag, namespace: Namespace) {
        let start = self.out.len();
        let closes_itself = |own: &dyn Spelling| {
            own.empty_element(name, Tag::from_name(name)) == EmptyElement::SelfClosed
        };
        let is_empty_svg = namespace == Namespace::Svg && start == self.foreign_content_at;
        if is_empty_svg && self.spelling.is_some_and(closes_itself) {
            self.close_start_tag();
        } else if !tag.is(flags::VOID) {
            self.out.push_str("</");
            self.out.push_str(self.spelled(name, namespace));
            self.out.push('>');
        }
        self.body_end = if tag == Tag::Body { start } else { self.body_end };
        self.gaps.after_end_tag(tag, start, self.out.len());
    }

    #[inline(always)]
    fn unwrapped(&mut self, tag: Tag, is_start: bool, is_in_pre: bool) {
        if self.keeps_meaning {
            stand_in_for(self, tag, is_start, is_in_pre);
        }
    }

    #[inline(always)]
    fn part(&mut self, parting: Parting) {
        self.gaps.owe(parting, self.out.len());
    }

    fn hide(&mut self, is_start: bool) {
        match is_start {
            true => self.outer_gaps = std::mem::take(&mut self.gaps),
            false => self.gaps = self.outer_gaps,
        }
    }

    fn text(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let place = self.gaps.pay_for_text(self.out, text, markup_ends_in_word);
        self.insert_br(place);
        self.push_text(text, true);
        self.gaps.is_filled = self.gaps.is_filled || !is_white_space(text);
        self.gaps.after_text(self.out.len());
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, mut from: usize) -> usize {
        if self.gaps.owed.is_some() | (self.out.len() == self.drops_newline_at) {
            return self.text_with_care(source, from);
        }
        let start = from;
        let end = loop {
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
                [b'&', b'n', b'b', b's', b'p', b';', ..] if self.spelling.is_none() => {
                    push("&nbsp;", 6)
                }
                [b'&', b'q', b'u', b'o', b't', b';', ..] => push("\"", 6),
                [b'&', b'#', b'3', b'9', b';', ..] => push("'", 5),
                _ => break end,
            };
        };
        self.gaps.is_filled |= !is_white_space_between(source.as_bytes(), start, end);
        self.gaps.after_text(self.out.len());
        end
    }

    fn enclosed_text(&mut self, text: &str, tag: Tag, namespace: Namespace) {
        if namespace != Namespace::Html || matches!(tag, Tag::Title | Tag::Textarea) {
            // In a drawing's style sheet, a reference could spell what the filter has not seen.
            self.push_text(text, tag != Tag::Style);
        } else if is_inert(text) {
            self.out.push_str(text);
        }
    }

    fn comment(&mut self, text: &str) {
        self.out.push_str("<!--");
        push_comment_text(self.out, text);
        self.out.push_str("-->");
    }

    fn doctype(&mut self, rendering: Rendering) {
        let usual = match rendering {
            Rendering::Standard => "<!DOCTYPE html>",
            Rendering::LimitedQuirks => concat!(
                r#"<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "#,
                r#""http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd">"#,
            ),
            Rendering::Quirks => {
                r#"<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">"#
            }
        };
        self.out.push_str(self.spelling.and_then(Spelling::doctype).unwrap_or(usual));
    }

    #[inline(always)]
    fn finish(&mut self) {
        if let Some(spelling) = self.spelling {
            self.finish_spelling(spelling);
        }
        // A U+FEFF at the start is escaped, or the next reader would take it for a byte-order mark.
        if self.out.starts_with(BYTE_ORDER_MARK) && self.keeps_meaning {
            self.out.replace_range(..BYTE_ORDER_MARK.len(), "&#xFEFF;");
        }
    }

    #[inline(always)]
    fn size(&self) -> usize {
        self.out.len()
    }
}
