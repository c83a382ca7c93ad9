//! Makes a whole document name its encoding if it is not all ASCII.
//!
//! ```html
//! <title>caf&eacute;</title>    is written as UTF-8, which a browser would have to guess
//! ```
//!
//! The declaration belongs at the start, so events are held until it is known whether one is needed.

use ferrule_filter::write::TakesAttributes;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::scan::is_white_space;

use super::stage::{Next, Services, Stage, release};
use super::tape::{Details, Event, Name, Tape};

pub(super) struct Charset<'a> {
    next: Next<'a>,
    held: Tape,
    /// The index in `held` of the first event that a declaration must precede.
    place: Option<usize>,
    is_past_head: bool,
    /// The HTML writer spells U+00A0 as `&nbsp;`, except in raw text and comments.
    escapes_spaces: bool,
    is_in_raw_text: bool,
    is_ascii: bool,
    /// The document has its declaration, so events pass straight on.
    is_declared: bool,
    /// Inside the document's own declaration, which came too late and has been replaced.
    is_in_repeat: bool,
}

/// The filter has rewritten any declaration that the input had to this form.
fn is_declaration(event: &Event) -> bool {
    matches!(event, Event::Open(name, details)
        if name.tag == Tag::Meta && name.is_kept && details.get("charset").is_some())
}

fn may_precede_declaration(event: &Event) -> bool {
    match event {
        // A style can set the head apart, as a removed block would be.
        Event::Open(name, _) | Event::Close(name) if name.tag == Tag::Div => !name.is_kept,
        Event::Open(name, _) => matches!(name.tag, Tag::Html | Tag::Head),
        Event::Text(text) => is_white_space(text),
        Event::Comment(_) | Event::Doctype(_) | Event::Gap(_) => true,
        _ => false,
    }
}

impl<'a> Charset<'a> {
    pub fn new(next: Next<'a>, is_xml: bool) -> Self {
        Self {
            next,
            held: Tape::default(),
            place: None,
            is_past_head: false,
            escapes_spaces: !is_xml,
            is_in_raw_text: false,
            is_ascii: true,
            is_declared: false,
            is_in_repeat: false,
        }
    }

    fn is_written_in_ascii(&self, event: &Event) -> bool {
        let is_ascii = |text: &str| {
            text.is_ascii() || (self.escapes_spaces && text.split('\u{A0}').all(str::is_ascii))
        };
        match event {
            Event::Open(name, details) if name.is_kept => {
                details.attributes().all(|attribute| is_ascii(attribute.value))
            }
            Event::Text(text) if !self.is_in_raw_text => is_ascii(text),
            Event::Text(text) | Event::Comment(text) => text.is_ascii(),
            _ => true,
        }
    }

    fn hold(&mut self, event: &Event) {
        self.is_ascii = self.is_ascii && self.is_written_in_ascii(event);
        if self.place.is_none() && !may_precede_declaration(event) {
            self.place = Some(self.held.len());
        }
        match event {
            Event::Open(Name { tag, is_kept, .. }, _) => {
                self.is_past_head |= matches!(tag, Tag::Body | Tag::Frameset);
                self.is_in_raw_text = *is_kept
                    && tag.is(flags::TEXT_ONLY)
                    && !matches!(tag, Tag::Title | Tag::Textarea);
            }
            Event::Close(_) => self.is_in_raw_text = false,
            _ => {}
        }
        self.held.push(*event);
    }

    /// Passes on all that was held, with a declaration in its place.
    fn declare(&mut self, services: &mut Services) {
        let (held, mut meta) = (std::mem::take(&mut self.held), Tape::default());
        meta.attribute("charset", "utf-8");
        meta.push(Event::Open(Name::kept(Tag::Meta), Details::NONE));
        meta.push(Event::Close(Name::kept(Tag::Meta)));
        let place = self.place.unwrap_or(held.len());
        held.replay(0..place, |event| self.next.take(event, services));
        release(&mut meta, &mut *self.next, services);
        self.is_declared = true;
        held.replay(place..held.len(), |event| self.take(event, services));
    }
}

impl Stage for Charset<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        if self.is_declared {
            let is_repeat = is_declaration(event);
            if !std::mem::replace(&mut self.is_in_repeat, is_repeat) && !is_repeat {
                self.next.take(event, services);
            }
            return;
        }
        self.hold(event);
        let is_end = matches!(event, Event::End);
        if !self.is_ascii && (self.is_past_head || is_end) {
            self.declare(services);
        } else if is_end || (is_declaration(event) && !self.is_past_head) {
            release(&mut self.held, &mut *self.next, services);
            self.is_declared = true;
        }
        if is_end {
            self.next.take(event, services);
        }
    }
}
