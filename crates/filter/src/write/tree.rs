//! The writer of trees. It lists the nodes that a parser would make of the HTML writer's output.
//!
//! The list is one string, so that it crosses to JavaScript in one step, where `src/hast/decode.ts`
//! reads it. Each record is a NUL, a character that says its kind, and its content. No content holds
//! a NUL, so no text or value can become a record.

use std::borrow::Cow;

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::syntax::entity;
use ferrule_markup::read::{Context, Rendering};
use ferrule_markup::scan::is_white_space;

use super::gaps::{Gaps, Parting};
use super::html::push_comment_text;
use super::writer::stand_in_for;
use super::{TakesAttributes, Writer, is_inert};

/// An HTML or MathML element starts. The content is its name.
const ELEMENT: &str = "\0<";
const SVG_ELEMENT: &str = "\0s";
/// The content is a name, a space and a value.
const ATTRIBUTE: &str = "\0=";
/// The content is an attribute's name, a space and a reason.
const REFUSED_URL: &str = "\0x";
/// The content is a text, which may be empty.
const TEXT: &str = "\0>";
/// An element ends. The content is the text that follows it.
const END: &str = "\0/";
const COMMENT: &str = "\0!";
const DOCTYPE: &str = "\0d";
/// The document is not in standards mode.
const QUIRKS: &str = "\0q";

const LINE_BREAK: &str = "\0<br\0/";

pub struct TreeWriter<'o> {
    out: &'o mut String,
    keeps_meaning: bool,
    has_quirks: bool,
    parent: Parent,
    ancestors: Vec<Parent>,
    gaps: Gaps,
    /// The gaps from outside the open hidden element, whose content must not affect them.
    outer_gaps: Gaps,
}

#[derive(Debug, Clone, Copy)]
struct Parent {
    tag: Tag,
    /// Whether this is a `tbody` or `colgroup` that the policy removes but a parser would add.
    is_implied: bool,
}

/// Changes line ends to line feeds, as a parser does with those that are not escaped.
fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// Breaks up character references in an SVG style sheet. React writes the text of `style`
/// unescaped, and a parser would decode them into unchecked CSS. `&quot;` becomes the equal CSS
/// `&\71 uot;`.
fn without_references(css: &str) -> Cow<'_, str> {
    if !css.contains('&') || entity::decode_text(css) == with_line_feeds(css) {
        return css.into();
    }
    let mut safe = String::with_capacity(css.len());
    for character in css.chars() {
        if character.is_ascii_alphanumeric() && (safe.ends_with('&') || safe.ends_with("&#")) {
            safe.push_str(&format!("\\{:x} ", u32::from(character)));
        } else {
            safe.push(character);
        }
    }
    safe.into()
}

impl<'o> TreeWriter<'o> {
    /// Empties `out` and writes into it. `keeps_meaning` is as in [`super::HtmlOptions`].
    pub fn new(out: &'o mut String, context: Context, keeps_meaning: bool) -> Self {
        out.clear();
        out.push_str(TEXT);
        let tag = if let Context::Fragment(tag) = context { tag } else { Tag::Other };
        Self {
            out,
            keeps_meaning,
            has_quirks: context == Context::Document,
            parent: Parent { tag, is_implied: false },
            ancestors: Vec::new(),
            gaps: Gaps::default(),
            outer_gaps: Gaps::default(),
        }
    }

    /// Appends `content` with `for_nul` for each NUL, which only a hook can make. A parser drops
    /// NUL from ordinary text, and replaces it elsewhere.
    fn push(&mut self, content: &str, for_nul: &str) {
        if content.as_bytes().contains(&0) {
            self.out.push_str(&content.replace('\0', for_nul));
        } else {
            self.out.push_str(content);
        }
    }

    fn enter(&mut self, tag: Tag, is_implied: bool) {
        self.ancestors.push(std::mem::replace(&mut self.parent, Parent { tag, is_implied }));
    }

    fn leave(&mut self) {
        self.out.push_str(END);
        self.parent = self.ancestors.pop().unwrap_or(self.parent);
    }

    /// Ends and starts the `tbody` or `colgroup` that a parser implies, before a table's next child.
    fn imply_parent_of(&mut self, child: Tag) {
        let needed = match child {
            Tag::Tr => Some(Tag::Tbody),
            Tag::Col => Some(Tag::Colgroup),
            _ => None,
        };
        let stays_inside = needed == Some(self.parent.tag)
            || child == Tag::Template
            || (self.parent.tag == Tag::Tbody && !child.is(flags::TABLE_PART));
        if self.parent.is_implied && !stays_inside {
            self.leave();
        }
        if let (Tag::Table, Some(tag)) = (self.parent.tag, needed) {
            self.out.extend([ELEMENT, tag.name(), TEXT]);
            self.enter(tag, true);
        }
    }

    fn insert_br(&mut self, place: Option<usize>) {
        if let Some(at) = place {
            self.out.insert_str(at, LINE_BREAK);
        }
    }
}

impl TakesAttributes for TreeWriter<'_> {
    fn attribute(&mut self, name: &str, value: &str) {
        self.out.extend([ATTRIBUTE, name, " "]);
        self.push(value, "\u{FFFD}");
    }

    fn refused_url(&mut self, attribute: &str, reason: &str) {
        self.out.extend([REFUSED_URL, attribute, " ", reason]);
    }
}

impl Writer for TreeWriter<'_> {
    fn is_html(&self) -> bool {
        true
    }

    fn start_tag(&mut self, name: &str, namespace: Namespace) {
        if self.parent.tag == Tag::Table || self.parent.is_implied {
            self.imply_parent_of(Tag::from_name(name));
        }
        self.out.extend([if namespace == Namespace::Svg { SVG_ELEMENT } else { ELEMENT }, name]);
    }

    fn end_start_tag(&mut self, tag: Tag) {
        if tag.is(flags::VOID) {
            self.out.push_str(END);
        } else {
            self.out.push_str(TEXT);
            self.enter(tag, false);
        }
        self.gaps.after_start_tag(tag);
        if matches!(tag, Tag::Img | Tag::Input) {
            let place = self.gaps.pay_for_image();
            self.insert_br(place);
            self.gaps.is_filled = true;
        }
    }

    fn end_tag(&mut self, _: &str, tag: Tag, _: Namespace) {
        let start = self.out.len();
        if !tag.is(flags::VOID) {
            if self.parent.is_implied {
                self.leave();
            }
            self.leave();
        }
        self.gaps.after_end_tag(tag, start, self.out.len());
    }

    fn unwrapped(&mut self, tag: Tag, is_start: bool, is_in_pre: bool) {
        if self.keeps_meaning {
            stand_in_for(self, tag, is_start, is_in_pre);
        }
    }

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
        // The HTML writer escapes a carriage return and so counts it as a letter. This must agree.
        let escapes_returns = self.keeps_meaning;
        let ends_in_word = |last: &str| {
            last.ends_with(|c: char| !c.is_whitespace() || (c == '\r' && escapes_returns))
        };
        let place = self.gaps.pay_for_text(self.out, text, ends_in_word);
        self.insert_br(place);
        self.push(text, "");
        self.gaps.is_filled = self.gaps.is_filled || !is_white_space(text);
        self.gaps.after_text(self.out.len());
    }

    fn enclosed_text(&mut self, text: &str, tag: Tag, namespace: Namespace) {
        let text = match (namespace, tag) {
            (_, Tag::Title | Tag::Textarea) => text.into(),
            // Whoever turns the tree into markup may write these texts as they are.
            _ if !is_inert(text) => return,
            (Namespace::Html, _) => with_line_feeds(text),
            _ => without_references(text),
        };
        self.push(&text, "\u{FFFD}");
    }

    fn comment(&mut self, text: &str) {
        let mut escaped = String::new();
        push_comment_text(&mut escaped, &with_line_feeds(text));
        self.out.push_str(COMMENT);
        self.push(&escaped, "\u{FFFD}");
        self.out.push_str(TEXT);
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.has_quirks = rendering != Rendering::Standard;
        self.out.extend([DOCTYPE, TEXT]);
    }

    fn finish(&mut self) {
        if self.has_quirks {
            self.out.push_str(QUIRKS);
        }
        if !self.keeps_meaning
            && let Cow::Owned(changed) = with_line_feeds(self.out)
        {
            *self.out = changed;
        }
    }

    fn size(&self) -> usize {
        self.out.len()
    }
}
