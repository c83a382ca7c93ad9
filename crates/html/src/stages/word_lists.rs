//! For `tidy`: Word's lists become lists.
//!
//! ```html
//! <p style="mso-list:l0 level2 lfo1"><span style="mso-list:Ignore">b.</span>Green</p>
//! ```
//!
//! Word writes each item as a paragraph that names its list and its level, and starts with its bullet
//! or number as text. That text says which kind of list it is.

use ferrule_filter::policy::Policy;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Attribute;
use ferrule_page::appearance::{Appearance, Role};

use super::letters::is_blank;
use super::lists::{Numerals, read_marker};
use super::stage::{Next, Services, Stage, release};
use super::tape::{Details, Event, Name, Tape};

/// A list that is open, with an item open in it.
struct Level {
    level: u8,
    /// `None` for bullets.
    numerals: Option<Numerals>,
    next_number: i64,
    list: u16,
    /// A paragraph with this left margin goes on with the item.
    indent: u16,
}

/// A paragraph that is held until its marker has been read.
struct Candidate {
    list: u16,
    level: u8,
    marker: String,
    /// Where the marker starts among the held events, and the depth inside it.
    marker_at: Option<(usize, usize)>,
}

pub(super) struct WordLists<'a> {
    next: Next<'a>,
    is_on: bool,
    levels: Vec<Level>,
    candidate: Option<Candidate>,
    /// The candidate, or the white space and the empty bookmarks since the last item.
    held: Tape,
    open_bookmarks: usize,
    /// How many elements are open from the paragraph of a candidate or an item.
    depth: usize,
    /// What ends that paragraph, if its own tags are left out.
    end: Option<Name<'static>>,
    made: Tape,
}

fn list_tag(numerals: Option<Numerals>) -> Tag {
    if numerals.is_some() { Tag::Ol } else { Tag::Ul }
}

impl<'a> WordLists<'a> {
    pub fn new(policy: &Policy, next: Next<'a>) -> Self {
        let is_on = [Tag::Ul, Tag::Ol, Tag::Li].into_iter().all(|tag| policy.keeps(tag));
        let (levels, held, made) = Default::default();
        Self {
            next,
            is_on,
            levels,
            candidate: None,
            held,
            open_bookmarks: 0,
            depth: 0,
            end: None,
            made,
        }
    }

    fn start(&mut self, tag: Tag, attributes: &[Attribute], services: &mut Services) {
        services.make(tag, attributes, false, &mut self.made);
        release(&mut self.made, &mut *self.next, services);
    }

    fn close_levels(&mut self, kept: usize, services: &mut Services) {
        for Level { numerals, .. } in self.levels.drain(kept..).rev() {
            self.next.take(&Event::Close(Name::kept(Tag::Li)), services);
            self.next.take(&Event::Close(Name::kept(list_tag(numerals))), services);
        }
    }

    /// Ends the lists, and passes on what was held as it came.
    fn give_up(&mut self, services: &mut Services) {
        self.close_levels(0, services);
        release(&mut self.held, &mut *self.next, services);
        (self.candidate, self.open_bookmarks, self.depth) = (None, 0, 0);
    }

    fn take_in_candidate(&mut self, event: &Event, services: &mut Services) {
        let Some(candidate) = &mut self.candidate else { return };
        match (event, candidate.marker_at) {
            (Event::Open(_, details), None) if details.appearance.role == Role::Marker => {
                candidate.marker_at = Some((self.held.len(), self.depth + 1));
            }
            (Event::Text(text), Some(_)) => candidate.marker.push_str(text),
            (Event::Close(_), Some((_, depth))) if depth == self.depth => {
                self.held.push(*event);
                self.depth -= 1;
                return self.start_item(services);
            }
            _ => {}
        }
        let is_text = matches!(event, Event::Text(text) if !is_blank(text));
        let is_over = is_text && candidate.marker_at.is_none();
        self.held.push(*event);
        self.count(event);
        if is_over || self.depth == 0 {
            self.give_up(services);
        }
    }

    fn count(&mut self, event: &Event) {
        match event {
            Event::Open(..) => self.depth += 1,
            Event::Close(_) => self.depth -= 1,
            _ => {}
        }
    }

    fn start_item(&mut self, services: &mut Services) {
        let Some(Candidate { list, level, marker, marker_at: Some((marker_at, _)) }) =
            self.candidate.take()
        else {
            return;
        };
        let held = std::mem::take(&mut self.held);
        let mut events = Vec::new();
        held.replay(0..marker_at, |event| events.push(*event));
        let Some(&Event::Open(name, details)) = events.first() else { return };

        let outer = self.levels.iter().take_while(|open| open.level < level).count();
        let sibling = self.levels.get(outer).filter(|open| open.level == level);
        let (numerals, number) =
            read_marker(&marker, sibling.and_then(|open| open.numerals)).unzip();
        let is_heading = name.tag.is(flags::HEADING);
        if is_heading && numerals.is_some() {
            // A chapter's number, such as `2.1`, says more than a list could.
            self.held = held;
            return self.give_up(services);
        }
        let expected = sibling.map(|open| open.next_number);
        let goes_on = sibling.is_some_and(|open| {
            open.numerals == numerals
                && (open.list == list || number.is_none() || number == expected)
        });
        self.close_levels(outer + usize::from(goes_on), services);

        let value = number.filter(|&number| number != expected.filter(|_| goes_on).unwrap_or(1));
        let value = value.map(|number| number.to_string());
        let numbered = |name| value.as_deref().map(|value| Attribute { name, value });
        if goes_on {
            self.levels.pop();
            self.next.take(&Event::Close(Name::kept(Tag::Li)), services);
        } else {
            let kind = numerals.map(Numerals::as_type).filter(|kind| *kind != "1");
            let all = kind
                .map(|value| Attribute { name: "type", value })
                .into_iter()
                .chain(numbered("start"));
            self.start(list_tag(numerals), &all.collect::<Vec<_>>(), services);
        }
        let own = details
            .attributes()
            .filter(|one| !is_heading && matches!(one.name, "dir" | "lang" | "id"));
        self.start(
            Tag::Li,
            &own.chain(numbered("value").filter(|_| goes_on)).collect::<Vec<_>>(),
            services,
        );
        let (next_number, indent) = (number.unwrap_or(0) + 1, details.appearance.indent);
        self.levels.push(Level { level, numerals, next_number, list, indent });

        self.end = (!is_heading).then_some(Name::removed(Tag::Other));
        if let Some(name) = self.end {
            let looks = details.appearance.looks;
            events[0] =
                Event::Open(name, Details::looking(Appearance { looks, ..Appearance::USUAL }));
        }
        // White space around the marker is not the item's.
        let content = events.iter().filter(|event| !matches!(event, Event::Text(_)));
        content.for_each(|event| self.next.take(event, services));
    }

    /// For what stands beside the paragraphs.
    fn take_between(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Open(name, details) if name.tag == Tag::P || name.tag.is(flags::HEADING) => {
                if self.open_bookmarks > 0 {
                    self.give_up(services);
                }
                let Appearance { role, indent, .. } = details.appearance;
                if let (Role::Item { list, level }, true) = (role, self.is_on) {
                    self.held.clear();
                    self.held.push(*event);
                    self.candidate =
                        Some(Candidate { list, level, marker: String::new(), marker_at: None });
                    return self.count(event);
                }
                let item = self.levels.iter().rposition(|open| open.indent == indent);
                if let Some(index) = item.filter(|_| indent > 0 && name.tag == Tag::P) {
                    self.held.clear();
                    self.close_levels(index + 1, services);
                    (self.end, self.depth) = (None, 1);
                    return self.next.take(event, services);
                }
            }
            Event::Open(name, _) if name.tag == Tag::Span && !self.levels.is_empty() => {
                self.open_bookmarks += 1;
                return self.held.push(*event);
            }
            Event::Close(_) if self.open_bookmarks > 0 => {
                self.open_bookmarks -= 1;
                return self.held.push(*event);
            }
            Event::Text(text) if !self.levels.is_empty() && text.trim_ascii().is_empty() => {
                return self.held.push(*event);
            }
            _ => {}
        }
        if !self.levels.is_empty() {
            self.give_up(services);
        }
        self.next.take(event, services);
    }
}

impl Stage for WordLists<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        if self.depth == 0 {
            return self.take_between(event, services);
        }
        if self.candidate.is_some() {
            return self.take_in_candidate(event, services);
        }
        self.count(event);
        let end = self.end.filter(|_| self.depth == 0).map(Event::Close);
        self.next.take(end.as_ref().unwrap_or(event), services);
    }

    fn is_done(&self) -> bool {
        self.next.is_done()
    }
}
