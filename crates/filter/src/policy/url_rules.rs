//! Builds the URL rules for each tag.

use std::sync::Arc;

use ferrule_markup::names::{Patterns, is_media_tag};

use super::check::Checked;
use super::lists::{ByTag, Names, for_tag};
use super::options::Relative;
use super::resolve::Resolved;
use super::rules::{Action, Policy};
use super::settings::{host, prefixes};
use super::tag_lists::TagLists;
use crate::url::{Habits, Prefixes, UrlRules};

fn shared(schemes: Option<&Names>) -> Arc<[Box<str>]> {
    schemes.into_iter().flatten().map(|scheme| scheme[..].into()).collect()
}

/// Returns the tag's own list, or else the list for `*`.
fn own<'a>(map: &'a Option<ByTag<Names>>, tag: &str) -> Option<&'a Names> {
    for_tag(map.as_ref()?, tag).last()
}

pub(super) struct UrlCompiler<'a> {
    lists: &'a Resolved,
    /// The policy that is being compiled. Only its tag rules are still missing.
    policy: &'a Policy,
    schemes: Arc<[Box<str>]>,
    habits: Option<Arc<dyn Habits>>,
    prefixes: Option<Arc<Prefixes>>,
    attached_backgrounds: bool,
}

impl<'a> UrlCompiler<'a> {
    pub fn new(lists: &'a Resolved, tags: &TagLists, policy: &'a Policy) -> Checked<Self> {
        let urls = &lists.urls;
        let of_images = own(&urls.schemes_by_tag, "img").or(urls.schemes.as_ref());
        let attached_backgrounds = lists.is_mail
            && tags.action("img") == Action::Keep
            && of_images.into_iter().flatten().any(|scheme| scheme == "cid");
        let habits = policy.dialect.urls.clone().map(|habits| Arc::new(habits) as _);
        let prefixes = urls.prefixes.as_ref().map(prefixes).transpose()?.map(Arc::new);
        let schemes = shared(urls.schemes.as_ref());
        Ok(Self { lists, policy, schemes, habits, prefixes, attached_backgrounds })
    }

    pub fn rules(&self, tag: &str) -> Checked<UrlRules> {
        let (urls, policy) = (&self.lists.urls, self.policy);
        let schemes = own(&urls.schemes_by_tag, tag);
        let schemes = schemes.map_or_else(|| self.schemes.clone(), |own| shared(Some(own)));
        let hosts = own(&urls.hosts, tag).map(|hosts| hosts.iter().map(|h| host(h)).collect());
        let hosts: Option<Patterns> = hosts.transpose()?;
        let (is_local_only, loads_nothing) = (tag == "use", policy.is_in_drawing());
        let (data_images, denies_relative) =
            (urls.data_images == Some(true), urls.relative == Some(Relative::Deny));

        let is_open =
            hosts.is_none() && self.prefixes.is_none() && !is_local_only && !loads_nothing;
        let passes = |scheme: &str| is_open && schemes.iter().any(|s| **s == *scheme);
        let may_have_base = policy.base.is_some() || policy.is_mail;
        let needs_scheme =
            policy.dialect.urls.as_ref().is_some_and(|own| own.denies_scheme_relative);
        Ok(UrlRules {
            is_media: is_media_tag(tag),
            data_images: data_images && matches!(tag, "img" | "image" | "feimage"),
            is_embed: matches!(tag, "iframe" | "frame" | "embed" | "object"),
            is_local_only,
            data_backgrounds: data_images && (policy.is_mail || loads_nothing),
            attached_backgrounds: self.attached_backgrounds,
            denies_relative,
            denies_unresolved: policy.is_mail && urls.relative.is_none(),
            loads_nothing,
            fetches_parts: tag == "feimage" && !policy.is_file(),
            habits: self.habits.clone(),
            passes_http: passes("http"),
            passes_https: passes("https"),
            passes_scheme_relative: passes("https") && !may_have_base && !needs_scheme,
            passes_relative: is_open && !denies_relative && !may_have_base,
            passes_in_page: is_open
                && !denies_relative
                && policy.id_prefix.is_none()
                && !policy.is_mail,
            schemes,
            hosts,
            prefixes: self.prefixes.clone(),
        })
    }
}
