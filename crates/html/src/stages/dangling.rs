//! Removes the references in an SVG file for which Firefox would ask the server.
//!
//! ```html
//! <feImage href="#missing"/>    with no such element, it fetches the file itself as an image
//! ```
//!
//! The element may come later, so events are held from the first such reference on.

use std::collections::HashSet;

use super::stage::{Next, Services, Stage, release};
use super::tape::{Event, Name, Tape};
use crate::hooks::{Reason, Removed};
use crate::read::Attribute;
use crate::write::TakesAttributes;

pub(super) struct Dangling<'a> {
    next: Next<'a>,
    /// The ids that are kept, each before a NUL, which no XML holds.
    ids: String,
    held: Tape,
}

/// The id that the attribute refers to, if it is one that could dangle.
fn reference<'v>(element: Name, attribute: &Attribute<'v>) -> Option<&'v str> {
    let is_source = element.spelling() == "feImage" && attribute.name.ends_with("href");
    attribute.value.strip_prefix('#').filter(|_| is_source)
}

impl<'a> Dangling<'a> {
    pub fn new(next: Next<'a>) -> Self {
        Self { next, ids: String::new(), held: Tape::default() }
    }

    fn release_held(&mut self, services: &mut Services) {
        // A browser decodes a reference, so one with an escape may not name the id that it spells.
        let ids = self.ids.split('\0').filter(|id| !id.is_empty() && !id.contains('%'));
        let (ids, mut made) = (ids.collect::<HashSet<_>>(), Tape::default());
        self.held.replay(0..self.held.len(), |event| {
            let Event::Open(name, details) = *event else { return self.next.take(event, services) };
            for attribute in details.attributes() {
                if reference(name, &attribute).is_none_or(|id| ids.contains(id)) {
                    made.attribute(attribute.name, attribute.value);
                } else {
                    let tag = Some(name.spelling());
                    services.observer.removed(
                        Removed::Attribute,
                        attribute.name,
                        tag,
                        Reason::UrlHost,
                    );
                }
            }
            made.push(Event::Open(name, details.without_attributes()));
            release(&mut made, &mut *self.next, services);
        });
    }
}

impl Stage for Dangling<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        let mut holds = self.held.len() > 0;
        match event {
            Event::Open(name, details) if name.is_kept => {
                self.ids.extend(details.get("id").into_iter().flat_map(|id| [id, "\0"]));
                holds |= name.spelling() == "feImage"
                    && details.attributes().any(|one| reference(*name, &one).is_some());
            }
            Event::End if std::mem::take(&mut holds) => self.release_held(services),
            _ => {}
        }
        if holds { self.held.push(*event) } else { self.next.take(event, services) }
    }
}
