//! The stages, which change the events that the filter has kept.
//!
//! The filter writes onto a tape, which is played to a chain of stages. That ends in a guard and a
//! writer. All stages are behind one [`Sink`], since each kind of sink costs a copy of the readers.

mod addresses;
mod charset;
mod drawings;
mod filter_images;
mod intake;
mod lines;
mod linkify;
mod lists;
mod markdown;
mod neighbours;
mod output;
mod readable;
mod stage;
mod tape;
mod tidy;
mod truncate;

use ferrule_filter::filter::Filter;
use ferrule_filter::hooks::Observer;
use ferrule_filter::policy::Policy;
use ferrule_filter::url::Site;
use ferrule_filter::verify;
use ferrule_filter::write::{Findings, Format, Guard, HtmlWriter, TreeWriter, XmlWriter};
use ferrule_markup::error::{Flow, Limit, Stop};
use ferrule_markup::read::{Element, Rendering, Sink, Skip};
use ferrule_markup::reuse::Reused;
use ferrule_markup::scan::plain_end;

use crate::input::Input;
use crate::seen::Viewer;
use crate::text::TextWriter;
use charset::Charset;
use drawings::Drawings;
use filter_images::FilterImages;
use intake::{Intake, Notes};
use lines::Lines;
use linkify::Linkify;
use markdown::{Links, Markdown};
use neighbours::Neighbours;
use output::{Both, Output};
use readable::Readable;
use stage::{Next, Services};
use tape::{Event, Tape};
use tidy::Tidy;
use truncate::Truncate;

const BATCH: usize = 64;

/// Whether any stage has work to do on this input.
#[inline(always)]
pub(crate) fn are_needed(policy: &Policy, format: Format, source: &str) -> bool {
    let is_html = format == Format::Html;
    format == Format::Markdown
        || policy.finishing.applies(is_html)
        // The XML writer stands behind the stages, and so needs no copy of the readers.
        || (is_html && policy.is_xml())
        || (is_html && policy.declares_utf8)
        || (is_html && drawings::are_confined_in(source, policy))
}

/// Reads the input through the filter and the stages, into `out`.
#[inline(never)]
pub(crate) fn run(
    policy: &Policy,
    input: Input,
    site: &Site,
    format: Format,
    as_tree: bool,
    observer: &mut Observer,
    out: &mut String,
) -> Flow<Findings> {
    let most_bytes = policy.limits.output_bytes(input.bytes());
    let (mut scratch, mut findings) = (Scratch::default(), Findings::default());
    let intake = Intake::new(policy, format, as_tree);
    // Both readers must ask hooks in one order, and stop at one place.
    let is_eager = policy.finishing.truncate.is_some() || observer.has_hooks();
    // A hook could refuse a link, and is not asked about text.
    let links = (!observer.has_hooks()).then_some(Links { policy, site });
    let mut finisher = Finisher {
        filter: input.filter(policy, site, observer, intake),
        stages: chain(policy, format, as_tree, links, most_bytes, &mut scratch, &mut findings, out),
        policy,
        tape: Reused::default(),
        depth: 0,
        batch: if is_eager { 0 } else { BATCH },
        is_done: false,
    };
    input.feed(&mut finisher)?;
    finisher.finish()?;
    drop(finisher);
    if as_tree && policy.verify {
        verify::run(policy.widest(), &scratch.html)?;
    }
    if out.len() > most_bytes { Err(Stop::Limit(Limit::Output)) } else { Ok(findings) }
}

/// What the stages write besides the result.
#[derive(Default)]
struct Scratch {
    unset: String,
    measured: String,
    /// The last pass reads HTML, so under `verify` a tree is also written as that.
    html: String,
    html_findings: Findings,
}

/// Links are found in what `tidy` has joined, as a second pass would find them, and before a cut
/// can shorten their addresses.
#[expect(clippy::too_many_arguments)]
fn chain<'a>(
    policy: &'a Policy,
    format: Format,
    as_tree: bool,
    links: Option<Links<'a>>,
    most_bytes: usize,
    Scratch { unset, measured, html, html_findings }: &'a mut Scratch,
    findings: &'a mut Findings,
    out: &'a mut String,
) -> Next<'a> {
    let (options, context) = (&policy.finishing, policy.context);
    let is_html = format == Format::Html;
    let mut next: Next = match options.text {
        _ if as_tree => {
            let writer = TreeWriter::new(out, context, policy.html.keeps_meaning);
            let tree = Box::new(Output::new(Guard::new(&policy.container, writer), findings));
            match policy.verify {
                true => Box::new(Both([tree, markup_output(policy, html_findings, html)])),
                false => tree,
            }
        }
        _ if is_html => markup_output(policy, findings, out),
        _ if format == Format::Markdown => Box::new(Markdown::new(out, most_bytes, links)),
        None => {
            let guard = Guard::new(&policy.container, TextWriter::new(out, context));
            Box::new(Output::new(guard, findings))
        }
        Some(text) => {
            let lines = Lines::new(out, text, most_bytes);
            Box::new(Readable::new(text, policy, unset, lines))
        }
    };
    if is_html && policy.declares_utf8 {
        next = Box::new(Charset::new(next, policy.is_xml()));
    }
    if is_html && policy.is_file() {
        next = Box::new(FilterImages::new(next));
    }
    if is_html && policy.drawing.is_some() {
        next = Box::new(Drawings::new(next, policy.is_xml()));
    }
    if let Some(excerpt) = &options.truncate {
        next = Box::new(Truncate::new(excerpt, policy, is_html, measured, next));
    }
    if options.linkify {
        if options.tidy && is_html {
            // New links can be equal neighbours too.
            next = Box::new(Neighbours::new(context, next));
        }
        next = Box::new(Linkify::new(context, next));
    }
    if options.tidy {
        if is_html {
            next = Box::new(Neighbours::new(context, next));
        }
        next = Box::new(Tidy::new(context, next));
    }
    next
}

fn markup_output<'a>(
    policy: &'a Policy,
    findings: &'a mut Findings,
    out: &'a mut String,
) -> Next<'a> {
    let container = &policy.container;
    match container.xml {
        Some(kind) => {
            Box::new(Output::new(Guard::new(container, XmlWriter::new(out, kind)), findings))
        }
        None => Box::new(Output::new(
            Guard::new(container, HtmlWriter::new(out, &policy.html)),
            findings,
        )),
    }
}

struct Finisher<'p, 'h, 's> {
    filter: Filter<'p, 'h, Intake, Viewer<'p>>,
    stages: Next<'s>,
    /// The filter's may be a drawing's by the time that a stage hears of what came before.
    policy: &'p Policy,
    /// Changes places with the one that the filter writes on.
    tape: Reused<Tape>,
    /// The filter's limit holds on after it has been told its last.
    depth: usize,
    /// How many events are gathered before the stages run.
    batch: usize,
    /// The excerpt is complete. Nothing after it is filtered, reported or shown to a hook.
    is_done: bool,
}

impl Finisher<'_, '_, '_> {
    /// The stages run only at tags, where both readers have said the same.
    #[inline]
    fn after_tag(&mut self) {
        if self.filter.guard.writer().pending() >= self.batch {
            self.run_stages();
        }
    }

    #[inline(never)]
    fn run_stages(&mut self) {
        let Filter { site, observer, guard, .. } = &mut self.filter;
        guard.product::<Notes>().hand_over(&mut self.tape);
        let services = &mut Services { policy: self.policy, site, observer };
        stage::release(&mut self.tape, &mut *self.stages, services);
        self.is_done = self.stages.is_done();
    }

    fn finish(&mut self) -> Flow {
        if !self.is_done {
            self.filter.finish()?;
            self.run_stages();
            let Filter { site, observer, .. } = &mut self.filter;
            self.stages.take(&Event::End, &mut Services { policy: self.policy, site, observer });
        }
        // A hook may have failed on a new link.
        self.filter.checkpoint()
    }
}

impl Sink for Finisher<'_, '_, '_> {
    #[inline(never)]
    fn open(&mut self, element: &Element) -> Flow {
        self.depth += 1;
        if self.is_done {
            let is_too_deep = self.depth > self.policy.limits.depth;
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

    fn takes_text(&self) -> bool {
        !self.is_done && self.filter.takes_text()
    }

    #[inline]
    fn is_done(&self) -> bool {
        self.is_done
    }
}
