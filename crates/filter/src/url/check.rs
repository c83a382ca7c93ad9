//! Applies the URL rules, which guard against URLs like these:
//!
//! ```html
//! <a href=" java&#9;script:go()">  <iframe src="data:text/html,…">  <img src="\\tracker.example">
//! ```

use std::borrow::Cow;

use ferrule_markup::names::is_scripting_scheme;
use url::Url;

use super::embedded::{self, is_font, is_svg_image, is_untyped_image};
use super::parse::{join, parse, parse_alone};
use super::plain::{is_plainly_fine, join_plainly};
use super::rules::{Habits, UrlRules};
use super::shape::{
    Shape, has_authority, is_raster_image, may_be_path, shape, significant_text, trim,
};
use super::site::Site;
use crate::hooks::{HookKind, Observer, Reason, Removed, UrlKind};

/// What a URL is for, which decides whether a browser fetches `#a`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UrlRole {
    /// An attribute's value. The tag and the attribute say what it is for.
    Attribute,
    /// As in `background: url(#a)`, which fetches the page, or its base, as an image.
    CssImage,
    /// As in `fill: url(#a)`, which names an element.
    CssReference,
    /// The `src` of a `@font-face`.
    Font,
}

pub struct UrlFilter<'a, 'h> {
    pub rules: &'a UrlRules,
    pub site: &'a Site<'a>,
    pub tag: &'a str,
    /// Empty in a style sheet.
    pub attribute: &'a str,
    pub observer: &'a mut Observer<'h>,
}

fn joined(base: &Url, url: &str) -> Result<Cow<'static, str>, Reason> {
    join(base, url).map(|url| String::from(url).into()).ok_or(Reason::Malformed)
}

impl<'a> UrlFilter<'a, '_> {
    /// Reports that a part of the attribute or style sheet was removed.
    pub fn removed(&mut self, kind: Removed, name: &str, reason: Reason) {
        self.observer.removed(kind, name, Some(self.tag), reason);
    }

    pub fn url<'v>(&mut self, url: &'v str) -> Result<Cow<'v, str>, Reason> {
        if !self.observer.has(HookKind::Url) && self.needs_no_check(url) {
            return Ok(url.into());
        }
        self.checked_url(url, UrlRole::Attribute)
    }

    /// The shortcut is off if the input has its own base, which the compiled rules cannot know.
    #[inline]
    fn needs_no_check(&self, url: &str) -> bool {
        self.site.page_base.is_none() && is_plainly_fine(self.rules, url)
    }

    /// Checks a list of URLs with white space between them, as in `ping`.
    pub fn list(&mut self, value: &str) -> Result<String, Reason> {
        self.check_habits(value)?;
        let urls = value.split_ascii_whitespace().map(|url| self.url_in_list(url));
        Ok(urls.collect::<Result<Vec<_>, _>>()?.join(" "))
    }

    fn check_habits(&self, value: &str) -> Result<(), Reason> {
        let allows = |scheme: &str| self.rules.allows(scheme);
        match &self.rules.habits {
            Some(habits) if habits.refuses(value, self.attribute, &allows) => {
                Err(Reason::UrlScheme)
            }
            _ => Ok(()),
        }
    }

    /// Checks a URL in a list. A changed URL is escaped, so that no space or comma splits it.
    pub(super) fn url_in_list<'v>(&mut self, url: &'v str) -> Result<Cow<'v, str>, Reason> {
        let Cow::Owned(new) = self.url(url)? else { return Ok(url.into()) };
        let mut new = significant_text(&new).replace(' ', "%20").replace('\x0C', "%0C");
        if new.starts_with(',') {
            new.insert_str(0, "./");
        }
        if new.ends_with(',') {
            new.replace_range(new.len() - 1.., "%2C");
        }
        if new.is_empty() { Err(Reason::Malformed) } else { Ok(new.into()) }
    }

    /// Checks `usemap`, and prefixes the name after the `#`, which is all that browsers read.
    pub fn map_name<'v>(&mut self, value: &'v str) -> Result<Cow<'v, str>, Reason> {
        let url = self.url(value)?;
        Ok(match url.split_once('#').map(|(start, name)| (start, self.site.prefixed(name))) {
            Some((start, Cow::Owned(name))) => format!("{start}#{name}").into(),
            _ => url,
        })
    }

    fn is_resource(&self) -> bool {
        UrlKind::of(self.tag, self.attribute) == UrlKind::Resource
    }

    /// Whether `#a` here names a part of a drawing, and is neither a link nor something to fetch.
    fn names_part(&self, role: UrlRole) -> bool {
        match role {
            UrlRole::Attribute => {
                self.attribute.ends_with("href")
                    && !matches!(self.tag, "a" | "area" | "base" | "image" | "link")
            }
            UrlRole::CssImage | UrlRole::Font => false,
            UrlRole::CssReference => true,
        }
    }

    /// Applies every URL rule and `onUrl`, with no shortcut.
    pub fn checked_url<'v>(&mut self, url: &'v str, role: UrlRole) -> Result<Cow<'v, str>, Reason> {
        let earlier = self.observer.url_refusal;
        let checked = self.apply_rules(url, role);
        self.observer.url_refusal = earlier.or(checked.as_ref().err().copied());
        checked
    }

    fn apply_rules<'v>(&mut self, url: &'v str, role: UrlRole) -> Result<Cow<'v, str>, Reason> {
        let mut url = self.resolve(url, role, Site::base_of_urls)?;
        // The hook sees URLs from any host, so that it can send them to a proxy.
        let answer = match self.observer.has(HookKind::Url) {
            true => self.observer.ask_url(self.tag, self.attribute, &significant_text(&url))?,
            false => None,
        };
        if let Some(new) = &answer {
            // The hook's answer comes from the caller, so the input's base must not apply to it.
            url = Cow::Owned(self.resolve(new, role, Site::base)?.into_owned());
        }
        self.check_host(&url, role)?;
        self.check_prefix(&url, role)?;
        if self.rules.denies_unresolved && answer.is_none() && self.reaches_own_site(&url, role) {
            return Err(Reason::UrlRelative);
        }
        match self.site.images.filter(|_| is_svg_image(&url)) {
            Some(images) => embedded::sanitized(&url, images, self.observer).map(Cow::Owned),
            None => Ok(url),
        }
    }

    /// Applies every rule but `hosts` and `prefixes`.
    fn resolve<'v>(
        &self,
        url: &'v str,
        role: UrlRole,
        base_in: fn(&'a Site<'a>) -> Option<&'a Url>,
    ) -> Result<Cow<'v, str>, Reason> {
        let rules = self.rules;
        if self.needs_no_check(url) {
            return Ok(url.into());
        }
        let allows = |scheme: &str| rules.allows(scheme);
        // References to a drawing's parts and to image maps are not what `deny` is meant for.
        let is_reference = self.names_part(role) || self.attribute == "usemap";
        let in_css = role != UrlRole::Attribute;
        let is_background = in_css || self.attribute == "background";
        let takes_any = || rules.takes_any_scheme(self.attribute);
        let habits = rules.habits.as_deref();
        self.check_habits(url)?;
        let shape = shape(url);
        let base = if let Shape::Relative | Shape::SchemeRelative = shape {
            base_in(self.site)
        } else {
            None
        };
        match (shape, base) {
            (Shape::InPage, _) if is_reference || !rules.denies_relative => {
                let id = &trim(url)[1..];
                Ok(match self.site.prefixed(id) {
                    // `#top` scrolls without a matching id, so it gets no prefix.
                    _ if !is_reference && !in_css && id.eq_ignore_ascii_case("top") => url.into(),
                    Cow::Owned(id) => format!("#{id}").into(),
                    // With anything before the `#`, Chromium fetches the page to look for the part.
                    _ if self.names_part(role) && !url.starts_with('#') => format!("#{id}").into(),
                    Cow::Borrowed(_) => url.into(),
                })
            }
            (Shape::Relative, None)
                if rules.is_local_only && habits.is_some_and(Habits::takes_relative_use) =>
            {
                Ok(url.into())
            }
            _ if rules.is_local_only => Err(Reason::UrlHost),
            (Shape::InPage | Shape::Relative, _) if rules.denies_relative => {
                Err(Reason::UrlRelative)
            }
            (Shape::Absolute(scheme), _) => {
                let is_image = || {
                    is_raster_image(url)
                        || (self.site.images.is_some()
                            && (is_svg_image(url) || is_untyped_image(url)))
                };
                let is_allowed = match &*scheme {
                    "data" if role == UrlRole::Font => is_font(url),
                    "data" if rules.data_images && !in_css && is_image() => true,
                    "data" if rules.data_backgrounds && is_background && is_image() => true,
                    "cid" if rules.attached_backgrounds && is_background => true,
                    "data" => (rules.is_media || in_css) && (allows("data") || takes_any()),
                    scheme => allows(scheme) || (takes_any() && !is_scripting_scheme(scheme)),
                };
                if !is_allowed {
                    return Err(Reason::UrlScheme);
                }
                if may_be_path(url, &scheme) {
                    if rules.denies_relative {
                        return Err(Reason::UrlRelative);
                    }
                    if let Some(base) = base_in(self.site) {
                        return joined(base, url);
                    }
                }
                let is_fine = rules.takes_malformed(self.attribute) || parse(url).is_some();
                if is_fine { Ok(url.into()) } else { Err(Reason::Malformed) }
            }
            (Shape::SchemeRelative, None) if takes_any() => Ok(url.into()),
            // An empty `src` fetches nothing. Resolved, it would fetch the base.
            (_, Some(_)) if trim(url).is_empty() && self.is_resource() => Ok(url.into()),
            (_, Some(base)) if allows(base.scheme()) => {
                join_plainly(base, url).map_or_else(|| joined(base, url), |url| Ok(url.into()))
            }
            (_, Some(_)) => Err(Reason::UrlScheme),
            (Shape::SchemeRelative, None) if !allows("https") && !allows("http") => {
                Err(Reason::UrlScheme)
            }
            (_, None) => Ok(url.into()),
        }
    }

    /// Whether a browser would request the URL without a click.
    fn loads(&self, url: &str, role: UrlRole) -> bool {
        self.is_resource()
            && match shape(url) {
                Shape::InPage => self.rules.fetches_parts || !self.names_part(role),
                Shape::Absolute(scheme) => scheme != "data" && scheme != "cid",
                Shape::Relative | Shape::SchemeRelative => true,
            }
    }

    /// Whether the URL leads to the page's own server, with or without a click.
    fn reaches_own_site(&self, url: &str, role: UrlRole) -> bool {
        match shape(url) {
            _ if self.attribute == "usemap" => false,
            Shape::InPage => self.loads(url, role),
            // An empty `src` fetches nothing.
            Shape::Relative => !(trim(url).is_empty() && self.is_resource()),
            Shape::SchemeRelative => false,
            Shape::Absolute(scheme) => may_be_path(url, &scheme),
        }
    }

    fn check_prefix(&self, url: &str, role: UrlRole) -> Result<(), Reason> {
        let Some(prefixes) = &self.rules.prefixes else { return Ok(()) };
        let kind = UrlKind::of(self.tag, self.attribute);
        let stays_in_page = match kind {
            UrlKind::Link => shape(url) == Shape::InPage,
            UrlKind::Resource => !self.loads(url, role),
        };
        let is_allowed = stays_in_page || prefixes.allow(kind, url, self.site.base());
        if is_allowed { Ok(()) } else { Err(Reason::UrlPrefix) }
    }

    fn check_host(&self, url: &str, role: UrlRole) -> Result<(), Reason> {
        let rules = self.rules;
        let needs_listed_host = || rules.loads_nothing && self.loads(url, role);
        let Some(hosts) = &rules.hosts else {
            return if needs_listed_host() { Err(Reason::UrlHost) } else { Ok(()) };
        };
        let may_lack_host = || !rules.is_embed && !needs_listed_host();
        let is_allowed = match shape(url) {
            Shape::InPage => may_lack_host(),
            Shape::Relative => false,
            shape => match parse_alone(url, &shape).ok_or(Reason::Malformed)?.host_str() {
                // On an https page, `https:a.org` is a path.
                Some(host) => hosts.matches(host) && has_authority(url),
                None => may_lack_host(),
            },
        };
        if is_allowed { Ok(()) } else { Err(Reason::UrlHost) }
    }
}
