//! The part of `tidy` that depends on what the filter left: what now means nothing goes.

use ferrule_filter::write::Parting;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Context;
use ferrule_markup::reuse::Reused;

use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Details, Event, Name, Tape};
use ferrule_page::letters::is_blank;

fn is_paragraph(tag: Tag) -> bool {
    tag == Tag::P || tag.is(flags::HEADING)
}

pub(super) fn is_link_target(tag: Tag, details: &Details) -> bool {
    details.has_value("id") || (tag == Tag::A && details.has_value("name"))
}

/// Whether an inline element may show something with no text in it, as an icon or a spacer does.
pub(super) fn may_be_drawn(name: Name, details: &Details) -> bool {
    details.has_value("class") || details.shown(name).has_size
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Fate {
    Stays,
    /// It stays if it turns out to hold something.
    Waits,
    Goes,
    /// It goes, but still parts the words around it.
    Parts,
}

#[derive(Debug, Clone, Copy)]
struct Frame {
    place: Surroundings,
    /// The nearest element that may stay: itself or an ancestor.
    tag: Tag,
    fate: Fate,
}

#[derive(Default)]
struct Lists {
    outer: Vec<Frame>,
    /// Blank content, from the start of the outermost element that is still empty.
    held: Tape,
    /// Where in `held` each such element starts.
    empty: Vec<usize>,
}

ferrule_markup::reusable!(Lists { outer, held, empty });

pub(super) struct Tidy<'a> {
    next: Next<'a>,
    frame: Frame,
    lists: Reused<Lists>,
    /// How many elements are open from one that goes with its content.
    dropped: usize,
}

impl<'a> Tidy<'a> {
    pub fn new(context: Context, next: Next<'a>) -> Self {
        let place = Surroundings::root(context);
        let frame = Frame { place, tag: Tag::Other, fate: Fate::Stays };
        Self { next, frame, lists: Reused::default(), dropped: 0 }
    }

    fn fate(&self, name: Name, details: &Details, place: Surroundings) -> Fate {
        let tag = name.tag;
        match tag {
            _ if !name.is_kept || place.is_sealed => Fate::Stays,
            _ if self.frame.place.would_end_one(tag) => match tag {
                _ if is_paragraph(tag) => Fate::Parts,
                _ => Fate::Goes,
            },
            _ if is_link_target(tag, details) => Fate::Stays,
            Tag::Img if details.has_value("src") || details.has_value("srcset") => Fate::Stays,
            // There a `source` may have the address.
            Tag::Img if self.frame.tag == Tag::Picture => Fate::Stays,
            Tag::Img => Fate::Goes,
            Tag::Iframe | Tag::Embed if !details.has_value("src") => Fate::Goes,
            Tag::Span if details.is_bare() => Fate::Goes,
            Tag::A if !details.has_value("href") && !details.is_unseen(name) => Fate::Goes,
            _ if is_paragraph(tag) || (tag.is_inline() && !may_be_drawn(name, details)) => {
                Fate::Waits
            }
            _ => Fate::Stays,
        }
    }

    /// Passes on an event that leaves an empty element empty.
    fn blank(&mut self, event: &Event, services: &mut Services) {
        if self.lists.empty.is_empty() {
            self.next.take(event, services)
        } else {
            self.lists.held.push(*event)
        }
    }

    fn content(&mut self, event: &Event, services: &mut Services) {
        if !self.lists.empty.is_empty() {
            self.lists.empty.clear();
            release(&mut self.lists.held, &mut *self.next, services);
        }
        self.next.take(event, services);
    }

    /// What a browser shows of an image that it cannot load.
    fn alt_text(&mut self, image: &Details, services: &mut Services) {
        let Some(alt) = image.get("alt").filter(|alt| !is_blank(alt)) else { return };
        self.blank(&Event::Gap(Parting::Space), services);
        self.content(&Event::Text(alt.trim()), services);
        self.blank(&Event::Gap(Parting::Space), services);
    }

    fn open(&mut self, event: &Event, name: Name, details: &Details, services: &mut Services) {
        let place = self.frame.place.inside(name, details);
        let fate = self.fate(name, details, place);
        // Without its tags it would be seen.
        let is_frame = name.tag == Tag::Iframe;
        if matches!(fate, Fate::Goes | Fate::Parts) && (is_frame || details.is_unseen(name)) {
            self.dropped = 1;
            return;
        }
        let is_break = matches!(name.tag, Tag::Br | Tag::Wbr) && !is_link_target(name.tag, details);
        match fate {
            Fate::Stays if !name.is_kept || is_break => self.blank(event, services),
            Fate::Stays => self.content(event, services),
            Fate::Waits => {
                let Lists { held, empty, .. } = &mut *self.lists;
                empty.push(held.len());
                held.push(*event);
            }
            Fate::Goes if name.tag == Tag::Img => self.alt_text(details, services),
            Fate::Goes => {}
            Fate::Parts => {
                self.blank(&Event::Open(Name::removed(name.tag), Details::NONE), services)
            }
        }
        let inner = match fate {
            Fate::Stays | Fate::Waits if name.is_kept => Frame { place, tag: name.tag, fate },
            _ => Frame { fate, ..self.frame },
        };
        self.lists.outer.push(std::mem::replace(&mut self.frame, inner));
    }

    fn close(&mut self, event: &Event, tag: Tag, services: &mut Services) {
        let fate = self.frame.fate;
        self.frame = self.lists.outer.pop().unwrap_or(self.frame);
        match fate {
            Fate::Goes => {}
            Fate::Parts => self.blank(&Event::Close(Name::removed(tag)), services),
            Fate::Stays => self.blank(event, services),
            Fate::Waits => match self.lists.empty.pop() {
                Some(start) => self.remove(tag, start, services),
                None => self.next.take(event, services),
            },
        }
    }

    /// An empty paragraph takes its blank content along. An inline element's may part two words.
    fn remove(&mut self, tag: Tag, start: usize, services: &mut Services) {
        if is_paragraph(tag) {
            self.lists.held.truncate(start);
            self.lists.held.push(Event::Open(Name::removed(tag), Details::NONE));
            self.lists.held.push(Event::Close(Name::removed(tag)));
        } else {
            self.lists.held.erase(start);
        }
        if self.lists.empty.is_empty() {
            release(&mut self.lists.held, &mut *self.next, services);
        }
    }
}

impl Stage for Tidy<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Open(..) if self.dropped > 0 => self.dropped += 1,
            Event::Close(_) if self.dropped > 0 => self.dropped -= 1,
            _ if self.dropped > 0 => {}
            Event::Open(name, details) => self.open(event, *name, details, services),
            Event::Close(name) => self.close(event, name.tag, services),
            Event::Text(text) if !self.lists.empty.is_empty() && is_blank(text) => {
                self.lists.held.push(*event)
            }
            Event::Gap(_) | Event::StartWhiteSpace(_) | Event::EndWhiteSpace => {
                self.blank(event, services)
            }
            _ => self.content(event, services),
        }
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
