//! `linkify`: the addresses in text become links.

use super::addresses::{Address, addresses};
use super::stage::{Maker, Next, Place, Stage, release};
use super::tape::{Event, Name, Tape};
use crate::event::{Attribute, Context};
use crate::names::Tag;

pub(super) struct Linkify<'a> {
    next: Next<'a>,
    place: Place,
    outer: Vec<Place>,
    /// The text since the last tag. Removed tags may have stood in the middle of an address.
    text: String,
    made: Tape,
}

impl<'a> Linkify<'a> {
    pub fn new(context: Context, next: Next<'a>) -> Self {
        let (outer, text, made) = Default::default();
        Self { next, place: Place::root(context), outer, text, made }
    }

    fn release_text(&mut self, maker: &mut dyn Maker) {
        let Self { next, text, made, .. } = self;
        let mut done = 0;
        for Address { range, prefix } in addresses(text) {
            next.take(&Event::Text(&text[done..range.start]), maker);
            done = range.start;
            if next.is_done() {
                break;
            }
            let url = [prefix, &text[range.clone()]].concat();
            maker.make(Tag::A, &[Attribute { name: "href", value: &url }], true, made);
            if made.details().has_value("href") {
                release(made, &mut **next, maker);
                next.take(&Event::Text(&text[range.clone()]), maker);
                next.take(&Event::Close(Name::kept(Tag::A)), maker);
                done = range.end;
            }
        }
        next.take(&Event::Text(&text[done..]), maker);
        text.clear();
    }
}

impl Stage for Linkify<'_> {
    fn take(&mut self, event: &Event, maker: &mut dyn Maker) {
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
            self.release_text(maker);
        }
        self.next.take(event, maker);
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
