//! The writer that the filter sees when there are stages. It only takes notes.

use ferrule_filter::policy::Policy;
use ferrule_filter::write::{Format, Parting, TagMarkup, TakesAttributes, Writer};
use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::syntax::entity;
use ferrule_markup::read::{Element, Rendering};
use ferrule_markup::reuse::Reused;
use ferrule_markup::scan::copy_plain;

use super::tape::{Details, Event, Name, Tape};

/// The events that the stages have yet to hear.
#[derive(Default)]
pub(super) struct Notes {
    tape: Reused<Tape>,
    /// Of all that was handed over, which the stages may be holding.
    size: usize,
}

impl Notes {
    /// Gives the events away, and goes on with the room that `tape` had.
    #[inline]
    pub fn hand_over(&mut self, tape: &mut Tape) {
        self.size += self.tape.bytes();
        tape.clear();
        std::mem::swap(&mut *self.tape, tape);
    }
}

pub(super) struct Intake {
    notes: Notes,
    is_html: bool,
    /// Plain text has use for only a few.
    wants_all_attributes: bool,
    /// Whether removed blocks part words, as they do unless the policy follows another library.
    has_seams: bool,
    /// For each open element that is unwrapped, the tag that the stages were told of, if any.
    unwrapped: Vec<Option<Tag>>,
    /// Otherwise only the tags that shape readable text are passed on.
    passes_all_tags: bool,
    /// About the element that is starting.
    spelling: String,
    details: Details<'static>,
    /// Present if a tree is written.
    refused_urls: Option<String>,
    takes_attributes: bool,
    /// Whether it is a formula, a footnote or a reference to one.
    has_role: bool,
}

impl Intake {
    pub fn new(policy: &Policy, format: Format, as_tree: bool) -> Self {
        let is_html = format == Format::Html;
        Self {
            notes: Notes::default(),
            is_html,
            wants_all_attributes: format != Format::Text,
            has_seams: policy.keeps_meaning || !is_html,
            unwrapped: Vec::new(),
            passes_all_tags: format != Format::Text || policy.finishing.applies(true),
            spelling: String::new(),
            details: Details::NONE,
            refused_urls: as_tree.then(String::new),
            takes_attributes: is_html,
            has_role: false,
        }
    }

    #[inline]
    pub fn pending(&self) -> usize {
        self.notes.tape.len()
    }

    fn open_removed(&mut self, tag: Tag) {
        let details = self.take_details();
        let told = match tag {
            _ if self.has_seams && tag.is(flags::PARTS_WORDS) => Some(tag),
            // The guard takes text outside the body for a fault.
            Tag::Body => Some(tag),
            Tag::Title | Tag::Tr | Tag::Sup | Tag::Sub | Tag::Input if !self.is_html => Some(tag),
            _ if self.has_role => Some(tag),
            // Otherwise it leaves no trace, and the text around it is one text.
            _ => None,
        };
        if let Some(tag) = told {
            self.notes.tape.push(Event::Open(Name::removed(tag), details));
        }
        self.unwrapped.push(told);
    }

    #[inline]
    fn take_details(&mut self) -> Details<'static> {
        std::mem::replace(&mut self.details, Details::NONE)
    }

    #[inline(always)]
    fn passes(&self, tag: Tag) -> bool {
        self.passes_all_tags
            || tag.is(flags::PARTS_WORDS)
            || matches!(
                tag,
                Tag::A
                    | Tag::Img
                    | Tag::Title
                    | Tag::Textarea
                    | Tag::Tr
                    | Tag::Sub
                    | Tag::Sup
                    | Tag::Input
            )
    }

    /// Tells Markdown of formulas and footnotes, under names that no attribute can have.
    fn note_role(&mut self, element: &Element, tag: Tag) {
        let (name, attribute, prefix) = match tag {
            Tag::Code => ("=formula", "class", "math-"),
            Tag::A if element.get("data-footnote-ref").is_some() => ("=note", "href", "#fn-"),
            Tag::Li => ("=note", "id", "fn-"),
            _ => return,
        };
        let Some(value) = element.get(attribute) else { return };
        if let Some(role) =
            value.split_ascii_whitespace().find_map(|word| word.strip_prefix(prefix))
        {
            self.notes.tape.attribute(name, role);
            self.has_role = true;
        }
    }

    /// Plain text needs these whatever the policy keeps. It shows none of their values as typed.
    fn note_structure(&mut self, element: &Element, tag: Tag) {
        let names: &[&str] = match tag {
            Tag::Ol => &["start", "reversed", "type"],
            Tag::Ul | Tag::Menu | Tag::Dir => &["type"],
            Tag::Li => &["value", "type"],
            Tag::Input => &["type", "checked"],
            _ => return,
        };
        for name in names {
            element.get(name).into_iter().for_each(|value| self.notes.tape.attribute(name, &value));
        }
    }
}

impl AsMut<Notes> for Intake {
    fn as_mut(&mut self) -> &mut Notes {
        &mut self.notes
    }
}

impl TakesAttributes for Intake {
    fn refused_url(&mut self, attribute: &str, reason: &str) {
        self.refused_urls.iter_mut().for_each(|all| all.extend([attribute, " ", reason, " "]));
    }

    /// A hook is shown attributes that plain text has no use for.
    fn attribute(&mut self, name: &str, value: &str) {
        if self.takes_attributes {
            self.notes.tape.attribute(name, value);
        }
    }
}

impl Writer for Intake {
    #[inline]
    fn is_html(&self) -> bool {
        self.is_html
    }

    #[inline]
    fn wants_attributes(&self, tag: Tag) -> bool {
        self.wants_all_attributes || matches!(tag, Tag::A | Tag::Img)
    }

    #[inline]
    fn meet(&mut self, element: &Element, tag: Tag, reported: usize) {
        (self.takes_attributes, self.has_role) = (self.wants_attributes(tag), false);
        (self.details.namespace, self.details.reported) = (element.namespace, reported as u32);
        if element.attributes.is_empty() || element.namespace != Namespace::Html {
            return;
        }
        if !self.is_html {
            self.note_structure(element, tag);
            if self.wants_all_attributes {
                self.note_role(element, tag);
            }
        }
    }

    fn start_white_space(&mut self, white_space: WhiteSpace) {
        self.notes.tape.push(Event::StartWhiteSpace(white_space));
    }

    fn end_white_space(&mut self) {
        self.notes.tape.push(Event::EndWhiteSpace);
    }

    fn part(&mut self, parting: Parting) {
        self.notes.tape.push(Event::Gap(parting));
    }

    fn start_tag(&mut self, name: &str, _: Namespace) {
        self.spelling.push_str(name);
    }

    #[inline]
    fn known_start_tag(&mut self, markup: &TagMarkup) {
        if markup.tag == Tag::Other {
            self.spelling.push_str(markup.name());
        }
    }

    fn end_start_tag(&mut self, tag: Tag) {
        let mut details = self.take_details();
        details.refused_urls = self.refused_urls.as_deref().unwrap_or("");
        if self.passes(tag) {
            self.notes.tape.push(Event::Open(Name::spelled(tag, &self.spelling), details));
        }
        self.spelling.clear();
        self.refused_urls.iter_mut().for_each(String::clear);
    }

    #[inline]
    fn end_tag(&mut self, name: &str, tag: Tag, _: Namespace) {
        if self.passes(tag) {
            self.notes.tape.push(Event::Close(Name::spelled(tag, name)));
        }
    }

    fn unwrapped(&mut self, tag: Tag, is_start: bool, _: bool) {
        if is_start {
            self.open_removed(tag);
        } else if let Some(Some(told)) = self.unwrapped.pop() {
            self.notes.tape.push(Event::Close(Name::removed(told)));
        }
    }

    #[inline]
    fn text(&mut self, text: &str) {
        self.notes.tape.extend_text(|all| all.push_str(text));
    }

    #[inline(always)]
    fn source_text(&mut self, source: &str, mut from: usize) -> usize {
        self.notes.tape.extend_text(|all| {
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

    fn enclosed_text(&mut self, text: &str, tag: Tag, _: Namespace) {
        if self.is_html || matches!(tag, Tag::Xmp | Tag::Textarea) {
            self.text(text);
        }
    }

    fn comment(&mut self, text: &str) {
        if self.is_html {
            self.notes.tape.push(Event::Comment(text));
        }
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.notes.tape.push(Event::Doctype(rendering));
    }

    fn size(&self) -> usize {
        self.notes.size
    }
}
