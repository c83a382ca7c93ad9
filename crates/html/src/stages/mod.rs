//! The finishing stages, between the filter and the writer.
//!
//! They are one chain behind one [`Sink`], since each kind of sink costs a copy of the readers.

mod addresses;
mod emphasis;
mod intake;
mod letters;
mod lines;
mod linkify;
mod lists;
mod output;
mod readable;
mod stage;
mod tables;
mod tape;
mod tidy;
mod truncate;

use crate::error::{Flow, Limit, Stop};
use crate::event::{Attribute, Element, Leniency, Rendering, Sink, Skip};
use crate::filter::{Filter, Findings, Site};
use crate::hooks::Observer;
use crate::names::Tag;
use crate::policy::Policy;
use crate::read::Reading;
use crate::scan::plain_end;
use crate::write::{HtmlWriter, TextWriter};
use emphasis::Emphasis;
use intake::Intake;
use lines::Lines;
use linkify::Linkify;
use output::Output;
use readable::Readable;
use stage::{Maker, Next};
use tables::Tables;
use tape::{Event, Tape};
use tidy::Tidy;
use truncate::Truncate;

const BATCH: usize = 64;

/// Reads the input through the filter and the stages, into `out`.
#[inline(never)]
pub(crate) fn run(
    policy: &Policy,
    reading: Reading,
    site: &Site,
    is_html: bool,
    observer: &mut Observer,
    out: &mut String,
) -> Flow<Findings> {
    let most_bytes = policy.limits.output_bytes(reading.source.len());
    let mut scratch = Default::default();
    let intake = Intake::new(policy, is_html);
    // Both readers must ask hooks in one order, and stop at one place.
    let is_eager = policy.finishing.truncate.is_some() || observer.has_hooks();
    let mut finisher = Finisher {
        filter: Filter::new(policy, site, observer, reading.source.len(), intake),
        stages: chain(policy, is_html, most_bytes, &mut scratch, out),
        tape: Tape::default(),
        depth: 0,
        most_depth: policy.limits.depth,
        batch: if is_eager { 0 } else { BATCH },
        is_done: false,
    };
    reading.feed(policy, &mut finisher)?;
    let findings = finisher.finish()?;
    if out.len() > most_bytes { Err(Stop::Limit(Limit::Output)) } else { Ok(findings) }
}

/// Links are found in what `tidy` has joined, as a second pass would find them, and before a cut
/// can shorten their addresses.
fn chain<'a>(
    policy: &'a Policy,
    is_html: bool,
    most_bytes: usize,
    [unset, measured]: &'a mut [String; 2],
    out: &'a mut String,
) -> Next<'a> {
    let (options, context) = (&policy.finishing, policy.context);
    let mut next: Next = match options.text {
        _ if is_html => Box::new(Output::new(HtmlWriter::parting_words(out))),
        None => Box::new(Output::new(TextWriter::new(out, policy))),
        Some(text) => {
            let lines = Lines::new(out, text, most_bytes);
            let readable = Readable::new(text, policy, unset, lines);
            if text.paragraphs { Box::new(Tables::new(readable)) } else { Box::new(readable) }
        }
    };
    if let Some(excerpt) = &options.truncate {
        next = Box::new(Truncate::new(excerpt, policy, is_html, measured, next));
    }
    if options.linkify {
        next = Box::new(Linkify::new(context, next));
    }
    if options.tidy {
        next = Box::new(Tidy::new(context, next));
        if is_html {
            next = Box::new(Emphasis::new(policy, next));
        }
    }
    next
}

struct Finisher<'p, 'h, 's> {
    filter: Filter<'p, 'h, Intake>,
    stages: Next<'s>,
    /// Changes places with the filter's, which stays free for new elements.
    tape: Tape,
    /// The filter's limit holds on after it has been told its last.
    depth: usize,
    most_depth: usize,
    /// How many events are gathered before the stages run.
    batch: usize,
    /// The excerpt is complete. Nothing after it is filtered, reported or shown to a hook.
    is_done: bool,
}

impl Finisher<'_, '_, '_> {
    /// The stages run only at tags, where both readers have said the same.
    #[inline(always)]
    fn after_tag(&mut self) {
        if self.filter.writer().tape.len() >= self.batch {
            self.run_stages();
        }
    }

    #[inline(never)]
    fn run_stages(&mut self) {
        self.filter.writer().hand_over(&mut self.tape);
        stage::release(&mut self.tape, &mut *self.stages, &mut self.filter);
        self.is_done = self.stages.is_done();
    }

    fn finish(mut self) -> Flow<Findings> {
        if !self.is_done {
            self.filter.finish()?;
            self.run_stages();
        }
        self.stages.take(&Event::End, &mut self.filter);
        // A hook may have failed on a new link.
        self.filter.findings()
    }
}

impl Maker for Filter<'_, '_, Intake> {
    fn make(&mut self, tag: Tag, attributes: &[Attribute], are_new: bool, made: &mut Tape) {
        self.write_made(&Element { attributes, ..Element::implied(tag) }, are_new);
        self.writer().hand_over_made(made);
    }
}

impl Sink for Finisher<'_, '_, '_> {
    #[inline(never)]
    fn open(&mut self, element: &Element) -> Flow {
        self.depth += 1;
        if self.is_done {
            let is_too_deep = self.depth > self.most_depth;
            return if is_too_deep { Err(Stop::Limit(Limit::Depth)) } else { Ok(()) };
        }
        self.filter.open(element).map(|()| self.after_tag())
    }

    #[inline(never)]
    fn close(&mut self) -> Flow {
        self.depth = self.depth.saturating_sub(1);
        if self.is_done { Ok(()) } else { self.filter.close().map(|()| self.after_tag()) }
    }

    fn text(&mut self, text: &str) {
        if !self.is_done {
            self.filter.text(text);
        }
    }

    #[inline(never)]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        if self.is_done { plain_end(source, from) } else { self.filter.source_text(source, from) }
    }

    fn comment(&mut self, text: &str) -> Flow {
        if self.is_done { Ok(()) } else { self.filter.comment(text) }
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.filter.doctype(rendering);
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        if !self.is_done {
            self.filter.skipped(name, why);
        }
    }

    #[inline(always)]
    fn escapes(&self, tag: Tag, name: &str) -> bool {
        self.filter.escapes(tag, name)
    }

    #[inline(always)]
    fn may_escape(&self) -> bool {
        self.filter.may_escape()
    }

    fn leniency(&self) -> Leniency {
        self.filter.leniency()
    }

    fn keeps(&self, tag: Tag) -> bool {
        self.filter.keeps(tag)
    }

    fn takes_text(&self) -> bool {
        !self.is_done && self.filter.takes_text()
    }

    fn is_attentive(&self) -> bool {
        self.filter.is_attentive()
    }

    #[inline(always)]
    fn is_done(&self) -> bool {
        self.is_done
    }
}
