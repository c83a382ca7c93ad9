//! `linkify`: the addresses in text become links.

use std::ops::Range;

use ferrule_markup::names::Tag;
use ferrule_markup::read::{Attribute, Context};
use ferrule_markup::reuse::Reused;

use super::addresses::{Address, addresses};
use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Event, Name, Tape};

#[derive(Default)]
struct Held {
    outer: Vec<Surroundings>,
    /// The text since the last tag. Removed tags may have stood in the middle of an address.
    text: String,
    /// The `wbr` elements in that text: their events, and the offset of each event.
    breaks: Tape,
    offsets: Vec<usize>,
    made: Tape,
}

ferrule_markup::reusable!(Held { outer, text, breaks, offsets, made });

pub(super) struct Linkify<'a> {
    next: Next<'a>,
    place: Surroundings,
    held: Reused<Held>,
}

impl<'a> Linkify<'a> {
    pub fn new(context: Context, next: Next<'a>) -> Self {
        Self { next, place: Surroundings::root(context), held: Reused::default() }
    }

    fn release_text(&mut self, services: &mut Services) {
        let (next, Held { text, breaks, offsets, made, .. }) = (&mut self.next, &mut *self.held);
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
        let held = &mut *self.held;
        match event {
            Event::Text(text) if self.place.takes_links => {
                return held.text.push_str(text);
            }
            Event::Open(name, _) | Event::Close(name)
                if name.tag == Tag::Wbr && !held.text.is_empty() =>
            {
                held.offsets.push(held.text.len());
                return held.breaks.push(*event);
            }
            Event::Open(name, details) => {
                held.outer.push(self.place);
                self.place = self.place.inside(*name, details);
            }
            Event::Close(_) => self.place = held.outer.pop().unwrap_or(self.place),
            _ => {}
        }
        if !held.text.is_empty() {
            self.release_text(services);
        }
        self.next.take(event, services);
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
