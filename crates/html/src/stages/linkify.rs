//! `linkify`: the addresses in text become links.

use std::ops::Range;

use ferrule_markup::names::Tag;
use ferrule_markup::read::{Attribute, Context};

use super::addresses::{Address, addresses};
use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Event, Name, Tape};

pub(super) struct Linkify<'a> {
    next: Next<'a>,
    place: Surroundings,
    outer: Vec<Surroundings>,
    /// The text since the last tag. Removed tags may have stood in the middle of an address.
    text: String,
    /// The `wbr` elements in that text: their events, and the offset of each event.
    breaks: Tape,
    offsets: Vec<usize>,
    made: Tape,
}

impl<'a> Linkify<'a> {
    pub fn new(context: Context, next: Next<'a>) -> Self {
        let (outer, text, breaks, offsets, made) = Default::default();
        Self { next, place: Surroundings::root(context), outer, text, breaks, offsets, made }
    }

    fn release_text(&mut self, services: &mut Services) {
        let Self { next, text, breaks, offsets, made, .. } = self;
        let (mut done, mut passed) = (0, 0);
        // A break at either end of an address stays outside the link.
        let mut pass =
            |part: Range<usize>, is_link: bool, next: &mut Next, services: &mut Services| {
                let mut from = part.start;
                while let Some(&at) =
                    offsets.get(passed).filter(|at| **at + usize::from(is_link) <= part.end)
                {
                    if from < at {
                        next.take(&Event::Text(&text[from..at]), services);
                    }
                    breaks.replay(passed..passed + 1, |event| next.take(event, services));
                    (from, passed) = (at, passed + 1);
                }
                next.take(&Event::Text(&text[from..part.end]), services);
            };
        for Address { range, prefix } in addresses(text) {
            pass(done..range.start, false, next, services);
            done = range.start;
            if next.is_done() {
                break;
            }
            let url = [prefix, &text[range.clone()]].concat();
            services.make(Tag::A, &[Attribute { name: "href", value: &url }], made);
            if made.details().has_value("href") {
                release(made, &mut **next, services);
                pass(range.clone(), true, next, services);
                next.take(&Event::Close(Name::kept(Tag::A)), services);
                done = range.end;
            }
        }
        pass(done..text.len(), false, next, services);
        breaks.clear();
        offsets.clear();
        text.clear();
    }
}

impl Stage for Linkify<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Text(text) if self.place.takes_links => {
                return self.text.push_str(text);
            }
            Event::Open(name, _) | Event::Close(name)
                if name.tag == Tag::Wbr && !self.text.is_empty() =>
            {
                self.offsets.push(self.text.len());
                return self.breaks.push(*event);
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
