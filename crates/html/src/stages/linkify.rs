//! `linkify`: the addresses in text become links.

use super::addresses::{Address, addresses};
use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Event, Name, Tape};
use crate::names::Tag;
use crate::read::{Attribute, Context};

pub(super) struct Linkify<'a> {
    next: Next<'a>,
    place: Surroundings,
    outer: Vec<Surroundings>,
    /// The text since the last tag. Removed tags may have stood in the middle of an address.
    text: String,
    made: Tape,
}

impl<'a> Linkify<'a> {
    pub fn new(context: Context, next: Next<'a>) -> Self {
        let (outer, text, made) = Default::default();
        Self { next, place: Surroundings::root(context), outer, text, made }
    }

    fn release_text(&mut self, services: &mut Services) {
        let Self { next, text, made, .. } = self;
        let mut done = 0;
        for Address { range, prefix } in addresses(text) {
            next.take(&Event::Text(&text[done..range.start]), services);
            done = range.start;
            if next.is_done() {
                break;
            }
            let url = [prefix, &text[range.clone()]].concat();
            services.make(Tag::A, &[Attribute { name: "href", value: &url }], true, made);
            if made.details().has_value("href") {
                release(made, &mut **next, services);
                next.take(&Event::Text(&text[range.clone()]), services);
                next.take(&Event::Close(Name::kept(Tag::A)), services);
                done = range.end;
            }
        }
        next.take(&Event::Text(&text[done..]), services);
        text.clear();
    }
}

impl Stage for Linkify<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Text(text) if self.place.takes_links => {
                return self.text.push_str(text);
            }
            Event::Open(name, details) => {
                self.outer.push(self.place);
                self.place = self.place.inside(*name, details);
            }
            Event::Close(_) => self.place = self.outer.pop().unwrap_or(self.place),
            _ => {}
        }
        if !self.text.is_empty() {
            self.release_text(services);
        }
        self.next.take(event, services);
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
