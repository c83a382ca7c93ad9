//! Puts one run together: a reader or a page, the filter, any stages, the guard and a writer.

use std::cell::Cell;

use ferrule_filter::hooks::Observer;
use ferrule_filter::policy::Policy;
use ferrule_filter::url::Site;
use ferrule_filter::verify;
use ferrule_filter::write::{Findings, Format, HtmlWriter};
use ferrule_markup::error::{Flow, GiveUp};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::read::xml::Reading;
use ferrule_markup::read::{ReadOptions, Reader, read_whole, read_with};
use ferrule_page::{Page, Plan, Selectors, understand};
use url::Url;

use crate::input::Input;
use crate::outlook::{PolicyOutlook, plan};
use crate::seen::Replay;
use crate::stages;
use crate::text::TextWriter;

#[derive(Clone, Copy)]
pub(crate) struct Run<'a> {
    pub policy: &'a Policy,
    pub selectors: Option<&'a Selectors>,
    pub site: &'a Site<'a>,
    pub source: &'a str,
    /// Present if the source is an SVG file.
    pub file: Option<&'a Reading>,
    pub format: Format,
    /// As in [`crate::Job`].
    pub as_tree: bool,
    /// For tests: one reader alone, and no last pass.
    pub only: Option<Reader>,
}

impl<'a> Run<'a> {
    /// Writes the result into `out`, and says why the stream reader gave up, if it did.
    // Inlined, so that a caller with no hooks or report sets up none. WebAssembly is built for size,
    // and may share one copy.
    #[cfg_attr(target_arch = "wasm32", inline)]
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    pub fn write(self, observer: &mut Observer, out: &mut String) -> Flow<Option<GiveUp>> {
        let Self { policy, source, file, format, only, .. } = self;
        let options = ReadOptions { file, ..policy.read_options(observer.is_reporting()) };
        let plan = plan(policy, self.selectors, format);
        let (findings, gave_up) = if plan.needs_page() {
            self.through_page(&plan, options, observer, out)?
        } else {
            // A hook's call cannot be taken back, so the reader first shows that it will finish. A
            // comparison of the readers counts the calls even of hooks that have no effects.
            let rehearses = observer.has_hooks() && (!policy.has_pure_hooks || only.is_some());
            let has_stages = self.has_stages();
            read_with(
                source,
                &options,
                only,
                #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
                |attempt| {
                    if rehearses {
                        attempt.rehearse()?;
                    }
                    if has_stages || format != Format::Html {
                        return self.write_from(Input::Reader(attempt), has_stages, observer, out);
                    }
                    let (input, writer) =
                        (Input::Reader(attempt), HtmlWriter::new(out, &policy.html));
                    let mut filter = input.filter(policy, self.site, observer, writer);
                    attempt.read_inlined(&mut filter)?;
                    filter.finish()
                },
            )?
        };
        self.last_pass(findings, gave_up, out).map(|()| gave_up)
    }

    /// The writer of trees stands behind the stages, and so needs no copy of the readers.
    #[inline]
    fn has_stages(self) -> bool {
        self.as_tree || stages::are_needed(self.policy, self.format, self.source)
    }

    /// Has ammonia look at a result for which the policy or the findings call for that.
    #[inline(always)]
    pub fn last_pass(self, findings: Findings, gave_up: Option<GiveUp>, out: &str) -> Flow {
        let Self { policy, format, only, .. } = self;
        let is_unproven = policy.container.scope.is_none() || gave_up.is_some();
        let is_checked = policy.verify || (findings.has_unusual && is_unproven);
        if format == Format::Html && only.is_none() && is_checked && !self.as_tree {
            verify::run(policy.widest(), out)?;
        }
        Ok(())
    }

    /// [`Run::write`], in the one copy that all rarer callers share.
    #[inline(never)]
    pub fn write_shared(self, observer: &mut Observer, out: &mut String) -> Flow<Option<GiveUp>> {
        self.write(observer, out)
    }

    #[inline(never)]
    fn through_page(
        self,
        plan: &Plan,
        options: ReadOptions,
        observer: &mut Observer,
        out: &mut String,
    ) -> Flow<(Findings, Option<GiveUp>)> {
        let (mut page, gave_up) = self.read_page(options)?;
        Ok((self.write_page(&mut page, plan, observer, out)?, gave_up))
    }

    #[inline]
    pub fn read_page(self, options: ReadOptions) -> Flow<(Page<'a>, Option<GiveUp>)> {
        // Rewrites look at comments, and at the `html` and `body` tags that a fragment ignores.
        let options = ReadOptions { tells_all: true, ..options };
        let (arena, gave_up) = read_whole(self.source, &options, self.only)?;
        Ok((Page::new(arena), gave_up))
    }

    /// What the input says that its URLs are resolved against: its `base`, or else its address.
    pub fn base_of(self, page: &Page) -> Option<Url> {
        let Self { policy, site, .. } = self;
        // A message has no address of its own, so there the caller's base outranks the input's.
        let is_outranked = policy.is_mail && site.base().is_some() && site.page_base.is_none();
        let href = page.base.as_deref().filter(|_| !is_outranked);
        href.and_then(|href| site.resolve_page_base(href)).or_else(|| site.page_base.cloned())
    }

    /// Rewrites a page as the plan says, and writes it through the filter.
    pub fn write_page(
        self,
        page: &mut Page,
        plan: &Plan,
        observer: &mut Observer,
        out: &mut String,
    ) -> Flow<Findings> {
        let Self { policy, format, .. } = self;
        understand(page, plan, &PolicyOutlook { policy, is_html: format == Format::Html })?;
        let base = self.base_of(page);
        let mut site = self.site.clone();
        site.page_base = base.as_ref();
        let replay = Replay { page, node: Cell::new(NodeId::DOCUMENT) };
        let (run, has_stages) = (Run { site: &site, ..self }, self.has_stages());
        run.write_from(Input::Page(&replay), has_stages, observer, out)
    }

    #[inline(never)]
    fn write_from(
        self,
        input: Input,
        has_stages: bool,
        observer: &mut Observer,
        out: &mut String,
    ) -> Flow<Findings> {
        let Self { policy, site, format, .. } = self;
        match format {
            _ if has_stages => {
                stages::run(policy, input, site, format, self.as_tree, observer, out)
            }
            Format::Html => {
                let mut filter =
                    input.filter(policy, site, observer, HtmlWriter::new(out, &policy.html));
                input.feed_shared(&mut filter)?;
                filter.finish()
            }
            _ => {
                let mut filter =
                    input.filter(policy, site, observer, TextWriter::new(out, policy.context));
                input.feed(&mut filter)?;
                filter.finish()
            }
        }
    }
}
