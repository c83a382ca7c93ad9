//! A compiled policy, and the calls that are made on it.

use std::borrow::Cow;
use std::cell::Cell;

use ferrule_filter::compat::tokens;
use ferrule_filter::css;
use ferrule_filter::filter::check_forced_values;
use ferrule_filter::hooks::{Observer, Reason};
use ferrule_filter::policy::{Options, Overrides, Policy};
use ferrule_filter::url::{Images, Site, parse, parse_as_base};
use ferrule_filter::write::Format;
use ferrule_markup::error::{Error, Flow, GiveUp, Limit, Stop};
use ferrule_markup::names::Selected;
use ferrule_markup::read::decode::decode;
use ferrule_markup::read::syntax::prolog;
use ferrule_markup::read::xml::{self, Reading};
use ferrule_markup::read::{ReadOptions, Reader};
use ferrule_markup::scan::BYTE_ORDER_MARK;
use ferrule_page::Selectors;

use crate::job::{Extraction, Job, Outcome};
use crate::pipeline::Run;
use crate::selectors;

/// A checked and compiled policy, which any number of threads may share.
#[derive(Debug)]
pub struct Sanitizer {
    policy: Policy,
    selectors: Option<Selectors>,
}

impl Sanitizer {
    pub fn new(mut options: Options) -> Result<Self, Error> {
        let (select, entries) = options.take_selectors()?;
        let policy = Policy::compile(options)?;
        let selectors = selectors::compile(select.as_deref(), &entries, policy.limits)?;
        check_forced_values(&policy, &policy.site())?;
        Ok(Self { policy, selectors })
    }

    pub fn from_json(json: &str) -> Result<Self, Error> {
        Self::new(Options::from_json(json)?)
    }

    /// ```
    /// let sanitizer = ferrule_html::Sanitizer::from_json(r#"{ "tags": ["b"] }"#)?;
    /// assert_eq!(sanitizer.sanitize("<p><b onclick=go()>Hi")?, "<b>Hi</b>");
    /// # Ok::<(), ferrule_html::Error>(())
    /// ```
    pub fn sanitize(&self, html: &str) -> Result<String, Error> {
        let mut out = String::new();
        self.run(html, Job::default(), &mut out).map(|_| out)
    }

    /// How many bytes of text with no `<`, `>`, `&`, CR, NUL, U+00A0 or U+FEFF are sure to come
    /// back from [`Sanitizer::sanitize`] as they are. A caller may then spare itself the call.
    pub fn plain_bytes(&self) -> usize {
        if self.policy.passes_plain_text() && self.selectors.is_none() {
            self.policy.limits.input_bytes
        } else {
            0
        }
    }

    /// Roughly how much memory it holds.
    pub fn held_bytes(&self) -> usize {
        self.policy.held_bytes()
    }

    /// Lets a caller refuse an input before copying it.
    #[inline]
    pub fn check_size(&self, input_bytes: usize) -> Result<(), Error> {
        let limits = &self.policy.limits;
        if input_bytes > limits.input_bytes {
            return Err(limits.error(Limit::InputBytes, input_bytes));
        }
        Ok(())
    }

    pub fn decode<'b>(&self, bytes: &'b [u8]) -> Result<Cow<'b, str>, Error> {
        self.check_size(bytes.len())?;
        let Policy { encoding, limits, .. } = &self.policy;
        if self.policy.is_file() {
            return xml::decode_file(bytes, *encoding, limits);
        }
        let xhtml = self.policy.is_xml().then(|| xml::decode_xhtml(bytes, *encoding, limits));
        xhtml.flatten().map_or_else(|| decode(bytes, self.policy.encoding), Ok)
    }

    /// Appends the input's tags and texts, unfiltered. The policy says only how to read them.
    /// `only` is as in [`Job`].
    pub fn tokens(&self, html: &str, only: Option<Reader>, out: &mut String) -> Result<(), Error> {
        self.check_size(html.len())?;
        let Policy { context, limits, dialect, .. } = &self.policy;
        tokens::write(html, &dialect.tokens, &ReadOptions::standard(*context, limits), only, out)
    }

    /// Replaces the content of `out` with the result.
    // Inlined for the same reason as `Run::write`.
    #[cfg_attr(target_arch = "wasm32", inline)]
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    pub fn run(&self, html: &str, job: Job, out: &mut String) -> Result<Outcome, Error> {
        let mut site = match job.overrides {
            Overrides { base: None, id_prefix: None } => self.policy.site(),
            overrides => self.site_with(overrides)?,
        };
        self.check_size(html.len())?;
        let html = html.strip_prefix(BYTE_ORDER_MARK).unwrap_or(html);
        if job.as_tree && self.policy.is_xml() {
            return Err(self.no_tree_of_xml());
        }
        if self.policy.is_file() {
            return self.run_file(html, &site, job, out);
        }
        let xhtml = if self.policy.is_xml() { self.read_xhtml(html)? } else { None };
        let html = xhtml.as_deref().unwrap_or(html);
        let html = if self.policy.skips_prolog() { prolog::skip(html) } else { html };
        let has_drawings = self.policy.drawing.is_some() && job.format == Format::Html;
        let selected = if has_drawings { self.selected_in(html, &site) } else { None };
        site.selected = selected.as_deref();
        let mut observer = Observer::new(job.hooks, job.report);
        let run = Run {
            policy: &self.policy,
            selectors: self.selectors.as_ref(),
            site: &site,
            source: html,
            file: None,
            format: job.format,
            as_tree: job.as_tree,
            only: job.only,
        };
        if let Some(extraction) = job.extraction {
            return self.extract(run, extraction, &mut observer, out);
        }
        let outcome = run.write(&mut observer, out);
        self.conclude(outcome, html, &mut observer, out)
    }

    #[inline(never)]
    fn extract(
        &self,
        run: Run,
        Extraction { address, is_metadata_only }: Extraction,
        observer: &mut Observer,
        out: &mut String,
    ) -> Result<Outcome, Error> {
        if address.is_some_and(|text| parse(text).is_none()) {
            return Err(Error::Address);
        }
        // Nothing can be resolved against an address such as `about:blank`.
        let address = address.and_then(parse_as_base);
        let mut site = run.site.clone();
        // The page is a stranger's, so its address must not count as the caller's own site.
        site.page_base = address.as_ref();
        let found = Run { site: &site, ..run }.extract(is_metadata_only, observer, out);
        let flow = found.as_ref().map(|(_, gave_up)| *gave_up).map_err(|stop| *stop);
        let outcome = self.conclude(flow, run.source, observer, out)?;
        Ok(Outcome { metadata: found.ok().map(|(metadata, _)| metadata.into()), ..outcome })
    }

    #[cold]
    fn no_tree_of_xml(&self) -> Error {
        let option = if self.policy.is_file() { "svg" } else { "xhtml" };
        Error::Policy(format!(
            "policy.{option}: it asks for XML, and a hast tree is HTML; leave it out"
        ))
    }

    #[inline(never)]
    fn read_xhtml(&self, source: &str) -> Result<Option<String>, Error> {
        let limits = &self.policy.limits;
        xml::xhtml_as_html(source, limits).map_err(|limit| limits.error(limit, source.len()))
    }

    /// What the style sheets of drawings select by, if that may change the result. A sheet can follow
    /// the elements that it styles, and only rules that are kept count, so this takes a run of its own.
    #[inline(never)]
    fn selected_in(&self, source: &str, site: &Site) -> Option<Box<Selected>> {
        let (policy, is_file) = (&self.policy, self.policy.is_file());
        let has_body = is_file && (source.contains("<body") || source.contains(":body"));
        let mut selected = Box::new(Selected { is_file, has_body, ..Selected::default() });
        if !css::may_test(source, |name| policy.keeps_if_selected(name, &selected)) {
            return has_body.then_some(selected);
        }
        let mut site = site.clone();
        site.selected = Some(&selected);
        let reading = Reading::new(&policy.limits, source.len());
        let file = is_file.then_some(&reading);
        let (observer, out) = (&mut Observer::default(), &mut String::new());
        // The real run reports whatever stops this one.
        let _ = Run {
            policy,
            selectors: self.selectors.as_ref(),
            site: &site,
            source,
            file,
            format: Format::Html,
            as_tree: false,
            only: None,
        }
        .write_shared(observer, out);
        policy.keep_selected(&mut selected);
        Some(selected)
    }

    #[inline(always)]
    fn conclude(
        &self,
        outcome: Flow<Option<GiveUp>>,
        html: &str,
        observer: &mut Observer,
        out: &mut String,
    ) -> Result<Outcome, Error> {
        let gave_up = match outcome {
            Ok(gave_up) => gave_up,
            Err(stop) => {
                // Half a result must not be mistaken for a whole one.
                out.clear();
                match stop {
                    Stop::GiveUp(reason) => Some(reason),
                    Stop::Limit(limit) => return Err(self.policy.limits.error(limit, html.len())),
                    Stop::Hook => return Err(Error::Hook),
                    Stop::Unsafe | Stop::Malformed => return Err(Error::Unsafe),
                }
            }
        };
        Ok(Outcome { removed: observer.take_report(), metadata: None, gave_up })
    }

    #[inline(never)]
    fn run_file(
        &self,
        source: &str,
        site: &Site,
        job: Job,
        out: &mut String,
    ) -> Result<Outcome, Error> {
        if job.extraction.is_some() {
            return Err(Error::Policy(
                "policy.svg: only an HTML page can be extracted from".into(),
            ));
        }
        let reading = &Reading::new(&self.policy.limits, source.len());
        let file = File { sanitizer: self, site, reading, level: 0, stop: &Cell::new(None) };
        let mut observer = Observer::new(job.hooks, job.report);
        let outcome = file.run(source, job.format, &mut observer, out);
        let fault = reading.take_error().filter(|_| outcome == Err(Stop::Malformed));
        self.conclude(outcome, source, &mut observer, out).map_err(|error| fault.unwrap_or(error))
    }

    #[inline(never)]
    fn site_with<'a>(&'a self, overrides: Overrides<'a>) -> Result<Site<'a>, Error> {
        let site = self.policy.site_with(overrides)?;
        if overrides.base.is_some() && self.policy.forces_urls {
            check_forced_values(&self.policy, &site)?;
        }
        Ok(site)
    }
}

/// How deep SVG images may stand in each other.
const MOST_IMAGE_LEVELS: usize = 3;

/// An SVG file, or an image in one.
#[derive(Debug, Clone, Copy)]
struct File<'a> {
    sanitizer: &'a Sanitizer,
    site: &'a Site<'a>,
    reading: &'a Reading,
    level: usize,
    /// What stopped an image and must stop the file too. A URL can only be kept or removed.
    stop: &'a Cell<Option<Stop>>,
}

impl File<'_> {
    #[inline(never)]
    fn run(
        &self,
        source: &str,
        format: Format,
        observer: &mut Observer,
        out: &mut String,
    ) -> Flow<Option<GiveUp>> {
        let is_markup = format == Format::Html;
        let selected = is_markup.then(|| self.sanitizer.selected_in(source, self.site)).flatten();
        let mut site = self.site.clone();
        site.images = Some(self);
        site.selected = selected.as_deref();
        let outcome = Run {
            policy: &self.sanitizer.policy,
            selectors: self.sanitizer.selectors.as_ref(),
            site: &site,
            source,
            file: Some(self.reading),
            format,
            as_tree: false,
            only: None,
        }
        .write_shared(observer, out);
        self.stop.get().map_or(outcome, Err)
    }
}

impl Images for File<'_> {
    fn sanitize(&self, image: &[u8], observer: &mut Observer) -> Result<String, Reason> {
        if self.level == MOST_IMAGE_LEVELS || self.stop.get().is_some() {
            return Err(Reason::Unsafe);
        }
        let source = xml::decode(image, None).or(Err(Reason::Malformed))?;
        let (inner, mut out) = (Self { level: self.level + 1, ..*self }, String::new());
        match observer.nested(|observer| inner.run(&source, Format::Html, observer, &mut out)) {
            Ok(_) => Ok(out),
            Err(stop) => {
                self.stop.set(Some(stop).filter(|stop| *stop != Stop::Malformed));
                Err(Reason::Malformed)
            }
        }
    }
}
