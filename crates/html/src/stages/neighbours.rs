//! The last part of `tidy`: equal neighbours become one element, and a `br` between blocks goes.
//!
//! Each waits for what follows it, so end tags and breaks are held until that is known.

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Context;
use ferrule_markup::reuse::Reused;

use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Details, Event, Name, Tape};
use super::tidy::{is_link_target, may_be_drawn};
use ferrule_page::letters::is_blank;

/// Whether two of these in a row mean no more than one. Two keys or two quotations do.
fn may_merge(name: Name, details: &Details) -> bool {
    use Tag::*;
    let is_run =
        name.tag.is(flags::FORMATTING) || matches!(name.tag, Span | Del | Ins | Mark | Sub | Sup);
    name.is_kept && is_run && !is_link_target(name.tag, details) && !may_be_drawn(name, details)
}

#[derive(Clone, Copy)]
struct State {
    inside: Surroundings,
    may_merge: bool,
    /// A block that is hidden parts no lines, so it does not count.
    is_block: bool,
}

/// The open elements, and after them those whose end tags are held.
#[derive(Default)]
struct Elements {
    starts: Tape,
    /// One for each start tag.
    states: Vec<State>,
}

ferrule_markup::reusable!(Elements { starts, states });

pub(super) struct Neighbours<'a> {
    next: Next<'a>,
    open: Reused<Elements>,
    root: Surroundings,
    depth: usize,
    /// Removed blocks that came after the held end tags.
    seams: Tape,
    /// Whether only white space and breaks have come since the end of a block.
    follows_block: bool,
    /// That white space and those breaks, from the first break on. A removed block may become a
    /// break, so it waits here too.
    breaks: Tape,
    has_br: bool,
}

impl<'a> Neighbours<'a> {
    pub fn new(context: Context, next: Next<'a>) -> Self {
        let (open, seams, breaks, has_br) = Default::default();
        let root = Surroundings::root(context);
        Self { next, open, root, depth: 0, seams, follows_block: false, breaks, has_br }
    }

    #[inline]
    fn release_ends(&mut self, services: &mut Services) {
        while self.open.states.len() > self.depth {
            let last = self.open.states.len() - 1;
            self.open.starts.replay(last..last + 1, |event| {
                if let Event::Open(name, _) = event {
                    self.next.take(&Event::Close(*name), services);
                }
            });
            self.open.starts.truncate(last);
            self.open.states.pop();
        }
        if self.seams.len() > 0 {
            release(&mut self.seams, &mut *self.next, services);
        }
    }

    /// Ends the wait after a block. The breaks stay only if a line of content follows them.
    #[inline]
    fn release_breaks(&mut self, are_kept: bool, services: &mut Services) {
        if self.breaks.len() > 0 {
            self.breaks.replay(0..self.breaks.len(), |event| match event {
                Event::Open(..) | Event::Close(_) | Event::Gap(_) if !are_kept => {}
                _ => self.next.take(event, services),
            });
            self.breaks.clear();
        }
        (self.follows_block, self.has_br) = (false, false);
    }

    fn continues_last(&self, name: Name, details: &Details) -> bool {
        let mut is_same = false;
        if self.open.states.get(self.depth).is_some_and(|state| state.may_merge) {
            self.open.starts.replay(self.depth..self.depth + 1, |event| {
                is_same = matches!(event, Event::Open(last, its) if last.tag == name.tag && its.has_attributes_of(details));
            });
        }
        is_same
    }

    fn open(&mut self, event: &Event, name: Name, details: &Details, services: &mut Services) {
        if name.is_kept && self.continues_last(name, details) {
            self.depth += 1;
            return;
        }
        self.release_ends(services);
        let outer = self.open.states.last().map_or(self.root, |state| state.inside);
        let is_block = name.is_kept && name.tag.is(flags::BLOCK) && !details.is_unseen(name);
        self.release_breaks(!is_block, services);
        self.next.take(event, services);
        let may_merge = !outer.is_sealed && may_merge(name, details);
        self.open.starts.push(Event::Open(name, if may_merge { *details } else { Details::NONE }));
        self.open.states.push(State { inside: outer.inside(name, details), may_merge, is_block });
        self.depth += 1;
    }

    fn close(&mut self, name: Name, services: &mut Services) {
        self.depth -= 1;
        let State { inside, may_merge, is_block } = self.open.states[self.depth];
        let was_after_block = self.follows_block && !self.has_br;
        self.release_breaks(name.tag.is_inline(), services);
        if !may_merge {
            // Seams that came inside it go before its end.
            self.depth += 1;
            self.release_ends(services);
            self.depth -= 1;
            self.release_ends(services);
        }
        self.follows_block =
            (is_block && !inside.is_sealed) || (was_after_block && name.tag.is_inline());
    }

    /// It ends at once, as it will for a parser, even if it was renamed from an element with content.
    fn line_break(&mut self, name: Name, details: &Details, services: &mut Services) {
        self.release_ends(services);
        self.breaks.push(Event::Open(name, *details));
        self.breaks.push(Event::Close(name));
        self.has_br = true;
        if !self.follows_block || is_link_target(name.tag, details) {
            self.release_breaks(true, services);
        }
    }

    /// Passes on what is no content, in its turn.
    fn blank(&mut self, event: &Event, services: &mut Services) {
        self.release_ends(services);
        if self.breaks.len() > 0 {
            self.breaks.push(*event)
        } else {
            self.next.take(event, services)
        }
    }

    /// A removed block leaves no tags, so elements merge across it, as a second pass would merge them.
    fn seam(&mut self, events: &[Event], services: &mut Services) {
        for event in events {
            if self.open.states.len() > self.depth {
                self.seams.push(*event)
            } else if self.follows_block {
                self.breaks.push(*event)
            } else {
                self.blank(event, services)
            }
        }
    }
}

impl Stage for Neighbours<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        let is_seam = |name: &Name| !name.is_kept && name.tag.is(flags::PARTS_WORDS);
        match event {
            Event::Gap(_) => self.seam(&[*event], services),
            Event::Open(name, _) | Event::Close(name) if is_seam(name) => {
                self.seam(&[Event::Open(*name, Details::NONE), Event::Close(*name)], services);
            }
            Event::Open(name, details) if name.tag == Tag::Br => {
                self.line_break(*name, details, services)
            }
            Event::Close(name) if name.tag == Tag::Br => {}
            Event::Open(name, details) => self.open(event, *name, details, services),
            Event::Close(name) => self.close(*name, services),
            Event::Text("") => {}
            Event::Text(text) if self.follows_block && is_blank(text) => {
                self.blank(event, services)
            }
            _ => {
                self.release_ends(services);
                self.release_breaks(!matches!(event, Event::End), services);
                self.next.take(event, services);
            }
        }
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
