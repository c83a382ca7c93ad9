//! Sees to it that an `feImage` in an SVG file refers only to what stands before it.
//!
//! ```html
//! <feImage href="#later"/>    with no such element yet, Firefox fetches the file itself as an image
//! ```
//!
//! A `filter` that looks ahead moves to the end of the file, since a filter works from anywhere.
//! A reference that still has no target there is removed.

use std::collections::HashSet;

use ferrule_filter::hooks::{Reason, Removed};
use ferrule_filter::write::TakesAttributes;
use ferrule_markup::names::Namespace;
use ferrule_markup::read::Attribute;

use super::stage::{Next, Services, Stage, release};
use super::tape::{Details, Event, Name, Tape};

pub(super) struct FilterImages<'a> {
    out: Checked<'a>,
    depth: usize,
    /// The depth of the `filter` that is being held.
    holds_at: Option<usize>,
    held: Tape,
    moved: Tape,
}

/// The id that the attribute refers to, if it is an `feImage`'s source.
fn reference<'v>(element: Name, attribute: &Attribute<'v>) -> Option<&'v str> {
    let is_source = element.spelling() == "feImage" && attribute.name.ends_with("href");
    attribute.value.strip_prefix('#').filter(|_| is_source)
}

/// A browser decodes a reference, so one with an escape may not name the id that it spells.
fn target<'v>(element: Name, details: &Details<'v>) -> Option<&'v str> {
    details.get("id").filter(|id| element.is_kept && !id.is_empty() && !id.contains('%'))
}

impl<'a> FilterImages<'a> {
    pub fn new(next: Next<'a>) -> Self {
        let out = Checked { next, ids: Ids::default() };
        Self { out, depth: 0, holds_at: None, held: Tape::default(), moved: Tape::default() }
    }

    fn release_filter(&mut self, services: &mut Services) {
        let (mut own_ids, mut looks_ahead) = (HashSet::new(), false);
        self.held.replay(0..self.held.len(), |event| {
            let Event::Open(name, details) = *event else { return };
            let mut references = details.attributes().filter_map(|one| reference(name, &one));
            looks_ahead |= references.any(|id| !own_ids.contains(id) && !self.out.ids.has(id));
            own_ids.extend(target(name, &details));
        });
        if looks_ahead {
            self.held.replay(0..self.held.len(), |event| self.moved.push(*event));
            self.held.clear();
        } else {
            release(&mut self.held, &mut self.out, services);
        }
    }
}

impl Stage for FilterImages<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Open(name, details) => {
                let is_svg = name.is_kept && details.namespace == Namespace::Svg;
                if is_svg && name.spelling() == "filter" && self.depth > 0 {
                    self.holds_at.get_or_insert(self.depth);
                }
                self.depth += 1;
            }
            Event::Close(_) => {
                self.depth -= 1;
                if self.depth == 0 {
                    release(&mut self.moved, &mut self.out, services);
                }
            }
            _ => {}
        }
        if self.holds_at.is_none() {
            return self.out.take(event, services);
        }
        self.held.push(*event);
        if self.holds_at.take_if(|depth| *depth == self.depth).is_some() {
            self.release_filter(services);
        }
    }
}

/// Passes events on, less the references to an id that it has not passed on.
struct Checked<'a> {
    next: Next<'a>,
    ids: Ids,
}

impl Stage for Checked<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        let Event::Open(name, details) = *event else { return self.next.take(event, services) };
        if name.spelling() == "feImage" {
            let mut made = Tape::default();
            for attribute in details.attributes() {
                if reference(name, &attribute).is_none_or(|id| self.ids.has(id)) {
                    made.attribute(attribute.name, attribute.value);
                } else {
                    let (tag, observer) = (Some(name.spelling()), &mut services.observer);
                    observer.removed(Removed::Attribute, attribute.name, tag, Reason::UrlHost);
                }
            }
            made.push(Event::Open(name, details.without_attributes()));
            release(&mut made, &mut *self.next, services);
        } else {
            self.next.take(event, services);
        }
        self.ids.unhashed.extend(target(name, &details).into_iter().flat_map(|id| [id, "\0"]));
    }
}

/// A set that is built only when asked, since most files have many ids and no `feImage`.
#[derive(Default)]
struct Ids {
    /// Each before a NUL, which no XML holds.
    unhashed: String,
    hashed: HashSet<String>,
}

impl Ids {
    fn has(&mut self, id: &str) -> bool {
        self.hashed.extend(self.unhashed.split_terminator('\0').map(String::from));
        self.unhashed.clear();
        self.hashed.contains(id)
    }
}
