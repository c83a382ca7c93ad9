//! Holds a document's events back, for input whose nodes have to move.
//!
//! The standard only ever moves open elements and new content, so in a list of events in document
//! order each move is a few insertions. No tree is needed.

use std::ops::Range;

use super::give_up;
use crate::error::{Flow, GiveUp};
use crate::names::{Namespace, Tag};
use crate::read::attribute::Attribute;
use crate::read::event::{Element, Moves, Rendering, Sink, Skip};

/// An index into [`Draft::links`].
type Id = usize;

/// The list is a ring, in which this stands before the first event and after the last.
const EDGE: Id = 0;

/// A part of [`Draft::text`].
type Span = Range<usize>;

#[derive(Debug, Clone)]
enum Event {
    Open { tag: Tag, namespace: Namespace, name: Span, attributes: Range<usize>, implied: bool },
    Close,
    Text(Span),
    Comment(Span),
    Doctype(Rendering),
    Skipped(Span, Skip),
}

#[derive(Debug)]
struct Link {
    event: Event,
    previous: Id,
    next: Id,
}

#[derive(Debug, Clone, Copy)]
struct OpenElement {
    start: Id,
    /// Its content goes before this.
    end: Id,
}

#[derive(Debug)]
pub struct Draft {
    links: Vec<Link>,
    text: String,
    /// Names, and values as typed.
    attributes: Vec<(Span, Span)>,
    /// At the same indices as on the reader's stack.
    open: Vec<OpenElement>,
    /// Where the next element or text goes, if not into the current node.
    fostered: Option<Id>,
    most_depth: usize,
}

impl Draft {
    pub fn new(source_bytes: usize, most_depth: usize) -> Self {
        Self {
            links: vec![Link { event: Event::Close, previous: EDGE, next: EDGE }],
            text: String::with_capacity(source_bytes),
            attributes: Vec::new(),
            open: vec![OpenElement { start: EDGE, end: EDGE }],
            fostered: None,
            most_depth,
        }
    }

    fn copy(&mut self, index: usize, before: Id) -> Id {
        let mut event = self.links[self.open[index].start].event.clone();
        if let Event::Open { implied, .. } = &mut event {
            *implied = true;
        }
        self.insert(before, event)
    }

    fn insert(&mut self, next: Id, event: Event) -> Id {
        let id = self.links.len();
        let previous = std::mem::replace(&mut self.links[next].previous, id);
        self.links[previous].next = id;
        self.links.push(Link { event, previous, next });
        id
    }

    /// "The appropriate place for inserting a node".
    fn take_place(&mut self) -> Id {
        self.fostered.take().or(self.open.last().map(|place| place.end)).unwrap_or(EDGE)
    }

    fn append(&mut self, event: Event) {
        let before = self.take_place();
        self.insert(before, event);
    }

    fn store(&mut self, text: &str) -> Span {
        self.text.push_str(text);
        self.text.len() - text.len()..self.text.len()
    }

    pub fn replay(&self, sink: &mut dyn Sink) -> Flow {
        let text = |span: &Span| &self.text[span.clone()];
        let mut list = Vec::new();
        let mut id = self.links[EDGE].next;
        while id != EDGE {
            match &self.links[id].event {
                &Event::Open { tag, namespace, ref name, ref attributes, implied } => {
                    let pairs = self.attributes[attributes.clone()].iter();
                    list.clear();
                    list.extend(pairs.map(|(n, v)| Attribute { name: text(n), value: text(v) }));
                    let (name, attributes) = (text(name), &*list);
                    let as_typed = true;
                    sink.open(&Element { tag, namespace, name, attributes, as_typed, implied })?;
                }
                Event::Close => sink.close()?,
                Event::Text(span) => sink.text(text(span)),
                Event::Comment(span) => sink.comment(text(span))?,
                Event::Doctype(rendering) => sink.doctype(*rendering),
                Event::Skipped(span, why) => sink.skipped(text(span), *why),
            }
            id = self.links[id].next;
        }
        Ok(())
    }
}

impl Moves for Draft {
    fn foster_before(&mut self, index: usize) {
        self.fostered = Some(self.open[index].start);
    }

    fn adopt(&mut self, formatting: usize, carried: &[usize], block: usize) {
        let OpenElement { start, end } = self.open[block];
        for _ in formatting..block {
            self.insert(start, Event::Close);
        }
        let mut places: Vec<OpenElement> = carried
            .iter()
            .map(|&index| OpenElement { start: self.copy(index, start), end })
            .collect();
        places.push(OpenElement { start, end });
        places.push(OpenElement { start: self.copy(formatting, self.links[start].next), end });
        self.open.splice(formatting..=block, places);
    }
}

impl Sink for Draft {
    fn open(&mut self, element: &Element) -> Flow {
        // A fostered element is deeper on the stack than in the tree, whose depth is the limit.
        if self.open.len() > self.most_depth {
            return give_up(GiveUp::DeepNesting);
        }
        let first = self.attributes.len();
        for attribute in element.attributes {
            let pair = (self.store(attribute.name), self.store(attribute.value));
            self.attributes.push(pair);
        }
        let Element { tag, namespace, implied, .. } = *element;
        let (name, attributes) = (self.store(element.name), first..self.attributes.len());
        let end = self.take_place();
        let start = self.insert(end, Event::Open { tag, namespace, name, attributes, implied });
        self.open.push(OpenElement { start, end });
        Ok(())
    }

    fn close(&mut self) -> Flow {
        self.append(Event::Close);
        self.open.pop();
        Ok(())
    }

    fn text(&mut self, text: &str) {
        let (span, before) = (self.store(text), self.take_place());
        let previous = self.links[before].previous;
        match &mut self.links[previous].event {
            // Text comes in as many pieces as it has references.
            Event::Text(last) if last.end == span.start => last.end = span.end,
            _ if span.is_empty() => {}
            _ => drop(self.insert(before, Event::Text(span))),
        }
    }

    fn comment(&mut self, text: &str) -> Flow {
        let span = self.store(text);
        self.append(Event::Comment(span));
        Ok(())
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.append(Event::Doctype(rendering));
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        let span = self.store(name);
        self.append(Event::Skipped(span, why));
    }

    fn draft(&mut self) -> Option<&mut dyn Moves> {
        Some(self)
    }
}
