//! The first half of `tidy`: looks whose style was removed become tags.
//!
//! The new tags open only where text or an inline element needs them, and close before a block.
//! So a bold `div` or row comes out with a `strong` in each paragraph or cell.

use ferrule_filter::policy::Policy;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Attribute;
use ferrule_page::appearance::looks::{
    BOLD, INHERITED, Looks, MONOSPACE, TAGS, UNDERLINE, look_of,
};

use super::letters::is_blank;
use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Details, Event, Name, Tape};
use super::tidy::is_inline;

/// An open element. Each number is a set of looks.
#[derive(Debug, Clone, Copy)]
struct Frame {
    place: Surroundings,
    /// What its text should have.
    wanted: u8,
    /// What it has from its own tag and those around it.
    given: u8,
    /// How many new tags were open when it began.
    added_before: usize,
    /// What its end tag becomes, if it changes.
    end: End,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum End {
    Same,
    Nothing,
    Span,
}

pub(super) struct Emphasis<'a> {
    next: Next<'a>,
    /// For each look, its best tag that the policy allows.
    tags: [Option<Tag>; TAGS.len()],
    allows_span: bool,
    frame: Frame,
    outer: Vec<Frame>,
    /// The new tags that are open.
    added: Vec<Tag>,
    made: Tape,
}

impl<'a> Emphasis<'a> {
    pub fn new(policy: &Policy, next: Next<'a>) -> Self {
        let allows = |tag: &Tag| policy.keeps(*tag);
        let place = Surroundings::root(policy.context);
        Self {
            next,
            tags: TAGS.map(|choices| choices.iter().copied().find(allows)),
            allows_span: allows(&Tag::Span),
            frame: Frame { place, wanted: 0, given: 0, added_before: 0, end: End::Same },
            outer: Vec::new(),
            added: Vec::new(),
            made: Tape::default(),
        }
    }

    /// The looks that the current element's content has at this point.
    fn present(&self) -> u8 {
        let own = self.added[self.frame.added_before..].iter();
        own.fold(self.frame.given, |looks, tag| looks | look_of(*tag))
    }

    fn add_tags(&mut self, wanted: u8, services: &mut Services) {
        if wanted == 0 || !self.frame.place.takes_new_inline() {
            return;
        }
        let missing = wanted & !self.present();
        for tag in self.tags.into_iter().flatten().filter(|tag| look_of(*tag) & missing != 0) {
            services.make(tag, &[], false, &mut self.made);
            release(&mut self.made, &mut *self.next, services);
            self.added.push(tag);
        }
    }

    fn close_tags(&mut self, services: &mut Services) {
        for tag in self.added.drain(self.frame.added_before..).rev() {
            self.next.take(&Event::Close(Name::kept(tag)), services);
        }
    }

    fn open(&mut self, name: Name, details: &Details, services: &mut Services) {
        let tag = name.tag;
        let place = self.frame.place.inside(name, details);
        let looks = details.appearance.looks;
        let may_matter = looks != Looks::NONE || self.frame.wanted != 0;
        let kept = if may_matter { details.shown(name).looks } else { Looks::NONE };
        let Looks { on, off } = if place.is_sealed { Looks::NONE } else { looks.without(kept) };
        // A typeface for a whole page or table does not make it code.
        let on =
            if is_inline(tag) || matches!(tag, Tag::P | Tag::Other) { on } else { on & !MONOSPACE };
        let on = if tag == Tag::A && name.is_kept { on & !UNDERLINE } else { on };
        let undone = (off | kept.off) & INHERITED;
        let is_void =
            name.is_kept && look_of(tag) & off & !MONOSPACE != 0 && !details.is_unseen(name);

        let runs_on = is_inline(tag) || matches!(tag, Tag::Br | Tag::Img | Tag::Wbr);
        if (name.is_kept && !runs_on) || self.present() & undone != 0 {
            self.close_tags(services);
        }
        let own = match tag {
            _ if is_void || !name.is_kept => 0,
            _ if tag.is(flags::HEADING) || tag == Tag::Th => BOLD,
            Tag::Pre | Tag::Listing | Tag::Kbd | Tag::Samp => MONOSPACE,
            Tag::A if details.has_value("href") => UNDERLINE,
            _ => look_of(tag),
        };
        if name.is_kept && is_inline(tag) {
            self.add_tags(self.frame.wanted & !undone & !own, services);
        }
        let end = match name {
            _ if is_void => self.open_stand_in(details, services),
            Name { is_kept: false, tag: Tag::Other, .. } => End::Nothing,
            _ => {
                self.next.take(&Event::Open(name, *details), services);
                End::Same
            }
        };
        let wanted = self.frame.wanted & !undone | on;
        let given = self.present() | own | kept.on;
        let inner = Frame { place, wanted, given, added_before: self.added.len(), end };
        self.outer.push(std::mem::replace(&mut self.frame, inner));
    }

    /// A tag whose style undoes it goes, but a link to its id must still arrive.
    fn open_stand_in(&mut self, details: &Details, services: &mut Services) -> End {
        let Some(value) = details.get("id").filter(|_| self.allows_span) else {
            return End::Nothing;
        };
        services.make(Tag::Span, &[Attribute { name: "id", value }], false, &mut self.made);
        release(&mut self.made, &mut *self.next, services);
        End::Span
    }

    fn close(&mut self, name: Name, services: &mut Services) {
        self.close_tags(services);
        match self.frame.end {
            End::Same => self.next.take(&Event::Close(name), services),
            End::Span => self.next.take(&Event::Close(Name::kept(Tag::Span)), services),
            End::Nothing => {}
        }
        self.frame = self.outer.pop().unwrap_or(self.frame);
    }
}

impl Stage for Emphasis<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Open(name, details) => return self.open(*name, details, services),
            Event::Close(name) => return self.close(*name, services),
            Event::Text(text) if self.frame.wanted != 0 && !is_blank(text) => {
                self.add_tags(self.frame.wanted, services);
            }
            _ => {}
        }
        self.next.take(event, services);
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
