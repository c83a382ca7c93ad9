//! For readable text: the cells of a table that only lays out a page become paragraphs.

use ferrule_markup::names::{Tag, flags};

use super::letters::is_blank;
use super::stage::{Services, Stage, release};
use super::tape::{Details, Event, Name, Tape};

/// What has been seen of a table that may hold data.
#[derive(Debug, Default)]
struct Evidence {
    has_headers: bool,
    /// Some row has text in two cells.
    has_columns: bool,
    /// Some cell has text in two blocks.
    has_prose: bool,
    filled_cells: usize,
    cell_has_text: bool,
    is_new_block: bool,
}

impl Evidence {
    fn note(&mut self, event: &Event) {
        match event {
            Event::Open(Name { tag: Tag::Tr, .. }, _) => self.filled_cells = 0,
            Event::Open(Name { tag: tag @ (Tag::Td | Tag::Th | Tag::Caption), .. }, _) => {
                self.has_headers |= *tag != Tag::Td;
                self.cell_has_text = false;
            }
            Event::Open(name, _) | Event::Close(name) => {
                self.is_new_block |= name.tag.is(flags::BLOCK);
            }
            Event::Text(text) if !is_blank(text) => {
                self.has_prose |= self.cell_has_text && self.is_new_block;
                self.filled_cells += usize::from(!self.cell_has_text);
                self.has_columns |= self.filled_cells > 1;
                (self.cell_has_text, self.is_new_block) = (true, false);
            }
            _ => {}
        }
    }

    fn is_of_data(&self) -> bool {
        self.has_headers || (self.has_columns && !self.has_prose)
    }
}

pub(super) struct Tables<S> {
    next: S,
    /// How many tables are open. One that holds another is for layout.
    depth: usize,
    /// About the innermost, while it is held.
    evidence: Option<Evidence>,
    held: Tape,
}

fn as_paragraph<'e>(event: Event<'e>) -> Event<'e> {
    let is_part = |name: Name| name.tag == Tag::Table || name.tag.is(flags::TABLE_PART);
    match event {
        Event::Open(name, _) if is_part(name) => Event::Open(Name::removed(Tag::P), Details::NONE),
        Event::Close(name) if is_part(name) => Event::Close(Name::removed(Tag::P)),
        other => other,
    }
}

fn is_presentation(table: &Details) -> bool {
    let role = table.get("role").unwrap_or("").trim_ascii();
    role.eq_ignore_ascii_case("presentation") || role.eq_ignore_ascii_case("none")
}

impl<S: Stage> Tables<S> {
    pub fn new(next: S) -> Self {
        Self { next, depth: 0, evidence: None, held: Tape::default() }
    }

    fn release_as_layout(&mut self, services: &mut Services) {
        self.held
            .replay(0..self.held.len(), |event| self.next.take(&as_paragraph(*event), services));
        self.held.clear();
    }

    #[inline(never)]
    fn take_in_table(&mut self, event: &Event, services: &mut Services) {
        if let Event::Open(Name { tag: Tag::Table, .. }, table) = event {
            self.release_as_layout(services);
            self.depth += 1;
            self.evidence = (!is_presentation(table)).then(Evidence::default);
        }
        match &mut self.evidence {
            Some(evidence) => {
                evidence.note(event);
                self.held.push(*event);
            }
            None => self.next.take(&as_paragraph(*event), services),
        }
        if let Event::Close(Name { tag: Tag::Table, .. }) = event {
            self.depth -= 1;
            match self.evidence.take() {
                Some(seen) if seen.is_of_data() => {
                    release(&mut self.held, &mut self.next, services)
                }
                _ => self.release_as_layout(services),
            }
        }
    }
}

impl<S: Stage> Stage for Tables<S> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        if self.depth > 0 || matches!(event, Event::Open(Name { tag: Tag::Table, .. }, _)) {
            self.take_in_table(event, services);
        } else {
            self.next.take(event, services);
        }
    }
}
