//! The pipeline: a reader, the filter, a writer and, where needed, ammonia.

use std::borrow::Cow;

use crate::decode::decode;
use crate::error::{Error, Flow, GiveUp, Stop};
use crate::filter::{Filter, Hooks, Observer, Removal, check_forced_values};
use crate::last_pass;
use crate::limits::Limit;
use crate::policy::{Options, Policy};
use crate::read::{Pass, Reader, read_with};
use crate::writer::{HtmlWriter, TextWriter, Writer, respell};

/// A checked and compiled policy, which any number of threads may share.
#[derive(Debug)]
pub struct Sanitizer {
    policy: Policy,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Html,
    Text,
}

/// What one call asks for.
#[derive(Default)]
pub struct Job<'h> {
    pub format: Format,
    pub hooks: Option<&'h mut dyn Hooks>,
    pub report: bool,
    /// For tests: one reader alone, and no last pass.
    pub only: Option<Reader>,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    /// Empty unless a report was asked for.
    pub removed: Vec<Removal>,
    /// With `only`, this means that there is no output.
    pub gave_up: Option<GiveUp>,
}

impl Outcome {
    pub fn removed_json(&self) -> String {
        serde_json::to_string(&self.removed).expect("removals are plain data")
    }
}

impl Sanitizer {
    pub fn new(options: Options) -> Result<Self, Error> {
        let policy = Policy::compile(options)?;
        check_forced_values(&policy)?;
        Ok(Self { policy })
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
        decode(bytes, self.policy.encoding)
    }

    /// Appends the input's tags and texts, unfiltered. Only the policy's limits apply.
    pub fn tokens(&self, html: &str, out: &mut String) -> Result<(), Error> {
        self.check_size(html.len())?;
        let limits = &self.policy.limits;
        crate::tokens::write(html, limits.attributes, out)
            .map_err(|_| limits.error(Limit::Attributes, html.len()))
    }

    /// Replaces the content of `out` with the result.
    pub fn run(&self, html: &str, job: Job, out: &mut String) -> Result<Outcome, Error> {
        self.check_size(html.len())?;
        let html = html.strip_prefix('\u{feff}').unwrap_or(html);
        let mut observer = Observer::new(job.hooks, job.report);
        let gave_up = match self.steps(html, job.format, job.only, &mut observer, out) {
            Ok(gave_up) => gave_up,
            Err(stop) => {
                // Half a result must not be mistaken for a whole one.
                out.clear();
                match stop {
                    Stop::GiveUp(reason) => Some(reason),
                    Stop::Limit(limit) => return Err(self.policy.limits.error(limit, html.len())),
                    Stop::Hook => return Err(Error::Hook),
                }
            }
        };
        Ok(Outcome { removed: observer.report.unwrap_or_default(), gave_up })
    }

    fn steps(
        &self,
        html: &str,
        format: Format,
        only: Option<Reader>,
        observer: &mut Observer,
        out: &mut String,
    ) -> Flow<Option<GiveUp>> {
        // A dialect's own hooks have no effects, but a comparison of readers counts their calls.
        let may_ask_twice = self.policy.dialect.watch.is_some() && only.is_none();
        let attempt = |pass: Pass| {
            if pass == Pass::Stream && observer.has_hooks() && !may_ask_twice {
                // A hook's call cannot be taken back, so the reader first shows that it will finish.
                let rehearsal = &mut Observer::new(None, observer.is_reporting());
                self.filter::<TextWriter>(pass, html, rehearsal, out)?;
            }
            match format {
                Format::Html => self.filter::<HtmlWriter>(pass, html, observer, out),
                Format::Text => self.filter::<TextWriter>(pass, html, observer, out),
            }
        };
        let (kept_unusual, gave_up) = read_with(only, attempt)?;
        if only.is_some() {
            return Ok(None);
        }
        if format == Format::Html && (kept_unusual || gave_up.is_some() || self.policy.verify) {
            last_pass::run(&self.policy, out, observer)?;
        }
        if let (Format::Html, Some(spelling)) = (format, &self.policy.dialect.spelling) {
            *out = respell(out, spelling);
        }
        Ok(gave_up)
    }

    fn filter<'o, W: Writer<'o>>(
        &self,
        pass: Pass,
        html: &str,
        observer: &mut Observer,
        out: &'o mut String,
    ) -> Flow<bool> {
        let policy = &self.policy;
        let mut filter = Filter::<W>::new(policy, observer, html.len(), out);
        pass.read(html, policy.context, &policy.limits, &mut filter)?;
        filter.finish()
    }
}
