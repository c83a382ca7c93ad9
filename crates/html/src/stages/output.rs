//! The last stage: a writer.

use super::stage::{Maker, Stage};
use super::tape::{Event, Name};
use crate::names::{Tag, flags};
use crate::write::Writer;

pub(super) struct Output<W> {
    writer: W,
    /// The raw text element that is open.
    raw: Option<Tag>,
}

impl<W> Output<W> {
    pub fn new(writer: W) -> Self {
        Self { writer, raw: None }
    }
}

impl<W: Writer> Stage for Output<W> {
    fn take(&mut self, event: &Event, _: &mut dyn Maker) {
        let writer = &mut self.writer;
        match *event {
            Event::Open(Name { tag, is_kept: false, .. }, _) => writer.unwrapped(tag, true),
            Event::Close(Name { tag, is_kept: false, .. }) => writer.unwrapped(tag, false),
            Event::Open(name @ Name { tag, .. }, details) => {
                writer.start_tag(name.spelling());
                details.attributes().for_each(|one| writer.attribute(one.name, one.value));
                writer.end_start_tag(tag);
                let has_escapes = matches!(tag, Tag::Title | Tag::Textarea);
                self.raw = (tag.is(flags::TEXT_ONLY) && !has_escapes).then_some(tag);
            }
            Event::Close(name) => {
                writer.end_tag(name.spelling(), name.tag);
                self.raw = None;
            }
            Event::Text("") => {}
            Event::Text(text) => match self.raw {
                Some(tag) => drop(writer.raw_text(text, tag)),
                None => writer.text(text),
            },
            Event::Comment(text) => writer.comment(text),
            Event::Doctype(rendering) => writer.doctype(rendering),
            Event::End => writer.finish(),
        }
    }
}
