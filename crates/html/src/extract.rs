//! Runs an extraction: one reading of the page gives both its metadata and its main content.

use ferrule_filter::hooks::Observer;
use ferrule_filter::url::UrlFilter;
use ferrule_markup::error::{Flow, GiveUp, Stop};
use ferrule_markup::names::Tag;
use ferrule_markup::read::{Leniency, ReadOptions};
use ferrule_page::{Page, Plan, metadata, read_base};
use url::Url;

use crate::job::Metadata;
use crate::outlook::plan;
use crate::pipeline::Run;

impl Run<'_> {
    /// Gives the metadata and, unless `is_metadata_only`, writes the main content into `out`.
    pub fn extract(
        self,
        is_metadata_only: bool,
        observer: &mut Observer,
        out: &mut String,
    ) -> Flow<(Metadata, Option<GiveUp>)> {
        // `disallowed: 'escape'` is for what people type. It would turn a page's head into text.
        let mut options = ReadOptions { escapes: false, ..self.policy.read_options(false) };
        if options.leniency == Leniency::Literal {
            options.leniency = Leniency::Forgiving;
        }
        let (mut page, gave_up) = self.read_page(options)?;
        read_base(&mut page);
        let metadata = self.metadata(&page, observer);
        if observer.has_failed() {
            return Err(Stop::Hook);
        }
        if is_metadata_only {
            out.clear();
        } else {
            let plan = Plan { extracts: true, ..plan(self.policy, self.selectors, self.format) };
            let findings = self.write_page(&mut page, &plan, observer, out)?;
            self.last_pass(findings, gave_up, out)?;
        }
        Ok((metadata, gave_up))
    }

    fn metadata(self, page: &Page, observer: &mut Observer) -> Metadata {
        let found = metadata::read(page, self.site.base_of_urls().map(Url::as_str));
        let base = self.base_of(page);
        let mut site = self.site.clone();
        site.page_base = base.as_ref();
        let mut first_allowed = |tag: Tag, attribute: &str, candidates: &[String]| {
            let (rules, site) = (&self.policy.rule(tag, tag.name()).urls, &site);
            let mut filter = UrlFilter { rules, site, tag: tag.name(), attribute, observer };
            candidates.iter().find_map(|url| filter.standalone(url))
        };
        [
            ("title", found.title),
            ("author", found.author),
            ("published", found.published),
            ("description", found.description),
            ("siteName", found.site_name),
            ("language", found.language),
            ("url", first_allowed(Tag::A, "href", &found.url)),
            ("image", first_allowed(Tag::Img, "src", &found.image)),
            ("icon", first_allowed(Tag::Img, "src", &found.icon)),
        ]
    }
}
