//! The last stage: the guard, with a writer behind it.

use ferrule_filter::write::{Findings, Guard, Start, TakesAttributes, Writer, names_html};
use ferrule_markup::names::Tag;

use super::stage::{Next, Services, Stage};
use super::tape::{Event, Name};

pub(super) struct Output<'a, W> {
    guard: Guard<'a, W>,
    findings: &'a mut Findings,
}

impl<'a, W> Output<'a, W> {
    pub fn new(guard: Guard<'a, W>, findings: &'a mut Findings) -> Self {
        Self { guard, findings }
    }
}

impl<W: Writer> Stage for Output<'_, W> {
    fn take(&mut self, event: &Event, _: &mut Services) {
        let guard = &mut self.guard;
        match *event {
            Event::Open(name @ Name { tag, is_kept, .. }, details) => {
                let own = if tag == Tag::Other { Tag::from_name(name.other) } else { tag };
                let may_hold_html =
                    own == Tag::AnnotationXml && details.get("encoding").is_some_and(names_html);
                let namespace = details.namespace;
                let start = Start { name: name.spelling(), tag: own, namespace, may_hold_html };
                if is_kept && guard.open(start) {
                    details.attributes().for_each(|one| guard.attribute(one.name, one.value));
                    let mut words = details.refused_urls.split_ascii_whitespace();
                    while let (Some(attribute), Some(reason)) = (words.next(), words.next()) {
                        guard.refused_url(attribute, reason);
                    }
                    guard.end_start_tag(tag);
                } else {
                    guard.open_unwrapped(tag);
                }
            }
            Event::Close(_) => guard.close(),
            Event::Text(text) => guard.text(text),
            Event::Gap(parting) => guard.part(parting),
            Event::StartWhiteSpace(white_space) => guard.start_white_space(white_space),
            Event::EndWhiteSpace => guard.end_white_space(),
            Event::Comment(text) => drop(guard.comment(text)),
            Event::Doctype(rendering) => guard.doctype(rendering),
            Event::End => *self.findings = guard.finish(),
        }
    }
}

/// Tells two outputs the same.
pub(super) struct Both<'a>(pub [Next<'a>; 2]);

impl Stage for Both<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        self.0.iter_mut().for_each(|output| output.take(event, services));
    }
}
