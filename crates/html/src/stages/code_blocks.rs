//! For `tidy`: paragraphs that are all in a monospace font, with their white space kept, become one
//! `pre`. That is how Google Docs writes a block of code.

use ferrule_filter::policy::Policy;
use ferrule_markup::names::Tag;
use ferrule_page::appearance::looks::MONOSPACE;
use ferrule_page::appearance::{Role, WhiteSpace};

use super::stage::{Next, Services, Stage, Surroundings, release};
use super::tape::{Details, Event, Name, Tape};

pub(super) struct CodeBlocks<'a> {
    next: Next<'a>,
    is_on: bool,
    /// All since the end of the last line of code, or from the start of a paragraph that may be one.
    held: Tape,
    /// The lines so far, and how much of them is known to be code.
    code: String,
    certain: usize,
    /// Inside the held paragraph: 1 directly in it, and one more for each element.
    depth: usize,
    line_has_code: bool,
}

fn is_code(name: Name, details: &Details) -> bool {
    let seen = details.appearance;
    seen.looks.on & MONOSPACE != 0
        && seen.white_space == Some(WhiteSpace::Kept)
        && details.shown(name).looks.on & MONOSPACE == 0
}

impl<'a> CodeBlocks<'a> {
    pub fn new(policy: &Policy, next: Next<'a>) -> Self {
        let is_on = policy.keeps(Tag::Pre) && !Surroundings::root(policy.context).is_sealed;
        let (held, code) = Default::default();
        Self { next, is_on, held, code, certain: 0, depth: 0, line_has_code: false }
    }

    /// Says whether the event may belong to a block of code.
    fn fits(&mut self, event: &Event) -> bool {
        match (self.depth, event) {
            (0, Event::Open(name, _)) if name.tag == Tag::P => self.line_has_code = false,
            (_, Event::Open(name, _))
                if name.tag == Tag::Br && (self.depth > 0 || self.certain > 0) =>
            {
                self.code.push('\n');
            }
            (1, Event::Open(name, details))
                if matches!(name.tag, Tag::Span | Tag::Other) && is_code(*name, details) =>
            {
                self.line_has_code = true;
            }
            (2, Event::Open(_, details)) if details.appearance.role == Role::Lining => {}
            (1.., Event::Close(_)) => {}
            // Code that is indented with no-break spaces does not run.
            (2.., Event::Text(text)) => self.code.push_str(&text.replace('\u{a0}', " ")),
            (0 | 1, Event::Text(text)) => {
                return text.trim_ascii().is_empty() && self.depth + self.certain > 0;
            }
            _ => return false,
        }
        true
    }

    fn release_all(&mut self, services: &mut Services) {
        if self.certain > 0 {
            let mut start = Tape::default();
            services.make(Tag::Pre, &[], false, &mut start);
            release(&mut start, &mut *self.next, services);
            self.next
                .take(&Event::Text(self.code[..self.certain].trim_end_matches('\n')), services);
            self.next.take(&Event::Close(Name::kept(Tag::Pre)), services);
        }
        release(&mut self.held, &mut *self.next, services);
        self.code.clear();
        (self.certain, self.depth) = (0, 0);
    }
}

impl Stage for CodeBlocks<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        if !(self.is_on && self.fits(event)) {
            if self.held.len() + self.certain > 0 {
                self.release_all(services);
            }
            return self.next.take(event, services);
        }
        self.held.push(*event);
        match event {
            Event::Open(..) => self.depth += 1,
            Event::Close(_) => self.depth -= 1,
            _ => {}
        }
        match event {
            Event::Close(Name { tag: Tag::P, .. }) if self.line_has_code => {
                self.code.push('\n');
                self.certain = self.code.len();
                self.held.clear();
            }
            Event::Close(Name { tag: Tag::P, .. }) => self.release_all(services),
            _ => {}
        }
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
