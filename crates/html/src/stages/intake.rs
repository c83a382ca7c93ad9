//! The writer that the filter sees when there are stages. It only takes notes.

use super::tape::{Details, Event, Name, Tape};
use crate::appearance::looks::Looks;
use crate::event::{Element, Namespace, Rendering};
use crate::names::Tag;
use crate::policy::Policy;
use crate::read::syntax::entity;
use crate::scan::{PlainValue, copy_plain};
use crate::write::{AttributeMarkup, NameMarkup, TagMarkup, Writer, is_inert, parts_words};

/// An element that the filter has open.
#[derive(Debug, Clone, Copy)]
enum Entry {
    Kept,
    /// With the tag that the stages were told of, if any.
    Removed(Option<Tag>),
    /// The stages have had its end, or never its start.
    Ended,
}

pub(super) struct Intake {
    pub tape: Tape,
    /// Of all that was handed over, which the stages may be holding.
    size: usize,
    is_html: bool,
    reads_looks: bool,
    /// Whether removed blocks part words, as they do unless the policy follows another library.
    has_seams: bool,
    open: Vec<Entry>,
    /// Otherwise only the tags that shape readable text are passed on.
    passes_all_tags: bool,
    /// About the element that is starting.
    spelling: String,
    details: Details<'static>,
    takes_attributes: bool,
}

impl Intake {
    pub fn new(policy: &Policy, is_html: bool) -> Self {
        Self {
            tape: Tape::default(),
            size: 0,
            is_html,
            reads_looks: is_html && policy.finishing.tidy,
            has_seams: policy.keeps_meaning || !is_html,
            open: Vec::new(),
            passes_all_tags: policy.finishing.applies(true),
            spelling: String::new(),
            details: Details::NONE,
            takes_attributes: false,
        }
    }

    /// Gives the notes so far away, and goes on with the room that `tape` had.
    #[inline]
    pub fn hand_over(&mut self, tape: &mut Tape) {
        self.size += self.tape.bytes();
        tape.clear();
        std::mem::swap(&mut self.tape, tape);
    }

    /// The same for the start tag of a new element, which its stage will end.
    pub fn hand_over_made(&mut self, tape: &mut Tape) {
        self.open.pop();
        self.hand_over(tape);
    }

    fn open_removed(&mut self, tag: Tag) {
        let details = self.take_details();
        let told = match tag {
            _ if self.has_seams && parts_words(tag) => Some(tag),
            Tag::Title | Tag::Tr if !self.is_html => Some(tag),
            // Otherwise it leaves no trace, and the text around it is one text.
            _ => (details.looks != Looks::NONE).then_some(Tag::Other),
        };
        if let Some(tag) = told {
            self.tape.push(Event::Open(Name::removed(tag), details));
        }
        self.open.push(Entry::Removed(told));
    }

    /// Ends the innermost open element, if it is not kept.
    #[inline]
    fn close_removed(&mut self) -> bool {
        let entry = self.open.pop_if(|entry| !matches!(entry, Entry::Kept));
        if let Some(Entry::Removed(Some(tag))) = entry {
            self.tape.push(Event::Close(Name::removed(tag)));
        }
        entry.is_some()
    }

    #[inline]
    fn take_details(&mut self) -> Details<'static> {
        std::mem::replace(&mut self.details, Details::NONE)
    }

    #[inline(always)]
    fn passes(&self, tag: Tag) -> bool {
        self.passes_all_tags
            || parts_words(tag)
            || matches!(tag, Tag::A | Tag::Img | Tag::Title | Tag::Textarea | Tag::Tr)
    }

    /// Plain text needs these whatever the policy keeps. It shows none of their values as typed.
    fn note_structure(&mut self, element: &Element, tag: Tag) {
        let names: &[&str] = match tag {
            Tag::Ol => &["start", "reversed", "type"],
            Tag::Li => &["value"],
            Tag::Table => &["role"],
            _ => return,
        };
        for name in names {
            element.get(name).into_iter().for_each(|value| self.tape.attribute(name, &value));
        }
    }
}

impl Writer for Intake {
    #[inline(always)]
    fn is_html(&self) -> bool {
        self.is_html
    }

    #[inline(always)]
    fn wants_attributes(&self, tag: Tag) -> bool {
        self.is_html || matches!(tag, Tag::A | Tag::Img)
    }

    #[inline]
    fn meet(&mut self, element: &Element, tag: Tag) {
        self.takes_attributes = self.wants_attributes(tag);
        self.details.namespace = element.namespace;
        if element.attributes.is_empty() || element.namespace != Namespace::Html {
            return;
        }
        if !self.is_html {
            self.note_structure(element, tag);
        } else if self.reads_looks
            && let Some(style) = element.get("style")
        {
            self.details.looks = Looks::of(&style);
        }
    }

    fn start_tag(&mut self, name: &str) {
        self.spelling.push_str(name);
    }

    /// A hook is shown attributes that plain text has no use for.
    fn attribute(&mut self, name: &str, value: &str) {
        if self.takes_attributes {
            self.tape.attribute(name, value);
        }
    }

    #[inline]
    fn known_start_tag(&mut self, markup: &TagMarkup, tag: Tag) {
        if tag == Tag::Other {
            self.start_tag(markup.name());
        }
    }

    fn known_attribute(&mut self, markup: &AttributeMarkup) {
        self.attribute(&markup.name, &markup.value);
    }

    fn plain_attribute(&mut self, name: &NameMarkup, value: PlainValue) {
        self.attribute(name.name(), value.as_str());
    }

    #[inline]
    fn known_end_tag(&mut self, markup: &TagMarkup, tag: Tag) {
        self.end_tag(if tag == Tag::Other { markup.name() } else { "" }, tag);
    }

    fn end_start_tag(&mut self, tag: Tag) {
        let details = self.take_details();
        self.open.push(Entry::Kept);
        if self.passes(tag) {
            self.tape
                .push(Event::Open(Name { tag, is_kept: true, other: &self.spelling }, details));
        }
        self.spelling.clear();
    }

    fn end_tag(&mut self, name: &str, tag: Tag) {
        while self.close_removed() {}
        self.open.pop();
        if self.passes(tag) {
            self.tape.push(Event::Close(Name { tag, is_kept: true, other: name }));
        }
    }

    fn unwrapped(&mut self, tag: Tag, is_start: bool) {
        if is_start {
            return self.open_removed(tag);
        }
        if matches!(self.open.last(), Some(Entry::Ended)) && parts_words(tag) {
            self.open_removed(Tag::Div);
            self.close_removed();
        }
        self.close_removed();
    }

    fn expect_ends(&mut self, count: usize) {
        self.open.resize(self.open.len() + count, Entry::Ended);
    }

    #[inline]
    fn text(&mut self, text: &str) {
        self.tape.extend_text(|all| all.push_str(text));
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, mut from: usize) -> usize {
        self.tape.extend_text(|all| {
            loop {
                let end = copy_plain(source, from, all);
                let Some((character, length)) = entity::common(&source.as_bytes()[end..]) else {
                    return end;
                };
                all.push(character);
                from = end + length;
            }
        })
    }

    fn raw_text(&mut self, text: &str, tag: Tag) -> bool {
        let is_written = if self.is_html { is_inert(text) } else { tag == Tag::Xmp };
        if is_written {
            self.text(text);
        }
        is_written || !self.is_html
    }

    fn comment(&mut self, text: &str) {
        if self.is_html {
            self.tape.push(Event::Comment(text));
        }
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.tape.push(Event::Doctype(rendering));
    }

    fn size(&self) -> usize {
        self.size
    }
}
