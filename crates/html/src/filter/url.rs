//! The URL rules. The `url` crate is the reference.

use std::borrow::Cow;

use url::Url;

use super::css_names::takes_references;
use super::plain_url::{is_plainly_fine, is_scheme_byte, join_plainly};
use super::site::Site;
use super::value::ValueFilter;
use crate::hooks::Reason;
use crate::hooks::{HookKind, UrlKind};
use crate::policy::is_scripting_scheme;

const RASTER_TYPES: [&str; 9] =
    ["png", "jpeg", "jpg", "gif", "webp", "avif", "bmp", "apng", "x-icon"];

/// What a URL is for, which decides whether a browser fetches `#a`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum UrlRole {
    /// An attribute's value. The tag and the attribute say what it is for.
    Attribute,
    /// As in `background: url(#a)`, which fetches the page, or its base, as an image.
    CssImage,
    /// As in `fill: url(#a)`, which names an element.
    CssReference,
}

impl UrlRole {
    /// `property` is in lower case. A custom one counts as an image, since `var()` can make it one.
    pub fn in_property(property: &str) -> Self {
        if takes_references(property) { Self::CssReference } else { Self::CssImage }
    }
}

/// What a URL parser makes of the first characters.
#[derive(Debug, PartialEq, Eq)]
enum Shape {
    /// With its scheme, in lower case.
    Absolute(String),
    /// `//host`, which leaves the site as surely as an absolute URL does.
    SchemeRelative,
    InPage,
    Relative,
}

fn trim(url: &str) -> &str {
    url.trim_matches(|c| c <= ' ')
}

/// The bytes that a URL parser looks at.
fn significant(url: &str) -> impl Iterator<Item = u8> {
    trim(url).bytes().filter(|byte| !matches!(byte, b'\t' | b'\n' | b'\r'))
}

fn shape(url: &str) -> Shape {
    let mut bytes = significant(url);
    match bytes.next() {
        Some(b'#') => Shape::InPage,
        Some(b'/' | b'\\') if matches!(bytes.next(), Some(b'/' | b'\\')) => Shape::SchemeRelative,
        Some(first) if first.is_ascii_alphabetic() => match bytes.find(|b| !is_scheme_byte(*b)) {
            Some(b':') => {
                let scheme = significant(url).take_while(|byte| *byte != b':');
                Shape::Absolute(scheme.map(|byte| char::from(byte.to_ascii_lowercase())).collect())
            }
            _ => Shape::Relative,
        },
        _ => Shape::Relative,
    }
}

/// The URL as sanitize-html reads it: `java\x01script:` and `java<!-- -->script:` have a scheme.
fn without_blanks_and_comments(url: &str) -> String {
    let url = url.replace(|c| c <= ' ', "");
    let (mut kept, mut rest) = (String::with_capacity(url.len()), url.chars());
    while let Some(next) = rest.next() {
        kept.push(next);
        // What stands on the two sides of a comment can join to start another.
        if let Some(before) = kept.strip_suffix("<!--") {
            let Some((_, after)) = rest.as_str().split_once("-->") else { break };
            kept.truncate(before.len());
            rest = after.chars();
        }
    }
    kept + rest.as_str()
}

pub(crate) fn scheme_of(url: &str) -> Option<String> {
    if let Shape::Absolute(scheme) = shape(url) { Some(scheme) } else { None }
}

fn parse(url: &str, shape: &Shape) -> Result<Url, Reason> {
    let parsed = match shape {
        Shape::SchemeRelative => Url::parse(&format!("https:{}", trim(url))),
        _ => Url::parse(url),
    };
    parsed.map_err(|_| Reason::Malformed)
}

/// Whether a link leads to another host than that of `base`.
pub(super) fn is_external(url: &str, base: Option<&Url>) -> bool {
    let parsed = parse(url, &shape(url));
    parsed.is_ok_and(|url| url.has_host() && url.host() != base.and_then(Url::host))
}

fn is_raster_image(url: &str) -> bool {
    let head: Vec<u8> = significant(url).take(24).map(|byte| byte.to_ascii_lowercase()).collect();
    // Photoshop writes `img/png`.
    head.strip_prefix(b"data:image/").or_else(|| head.strip_prefix(b"data:img/")).is_some_and(
        |rest| {
            let ends =
                |kind: &&str| matches!(rest.strip_prefix(kind.as_bytes()), Some([b';' | b',', ..]));
            RASTER_TYPES.iter().any(ends)
        },
    )
}

impl<'a> ValueFilter<'a, '_> {
    pub fn url<'v>(&mut self, url: &'v str) -> Result<Cow<'v, str>, Reason> {
        if !self.observer.has(HookKind::Url) && is_plainly_fine(&self.rule.urls, url) {
            return Ok(url.into());
        }
        self.checked_url(url, UrlRole::Attribute)
    }

    /// A URL in a list, where white space and commas separate.
    pub fn url_in_list<'v>(&mut self, url: &'v str) -> Result<Cow<'v, str>, Reason> {
        let Cow::Owned(new) = self.url(url)? else { return Ok(url.into()) };
        let mut new =
            trim(&new).replace(['\t', '\n', '\r'], "").replace(' ', "%20").replace('\x0C', "%0C");
        if new.starts_with(',') {
            new.insert_str(0, "./");
        }
        if new.ends_with(',') {
            new.replace_range(new.len() - 1.., "%2C");
        }
        if new.is_empty() { Err(Reason::Malformed) } else { Ok(new.into()) }
    }

    /// `usemap`, in which browsers ignore what stands before the `#`.
    pub fn map_name<'v>(&mut self, value: &'v str) -> Result<Cow<'v, str>, Reason> {
        let url = self.url(value)?;
        Ok(match url.split_once('#').map(|(start, name)| (start, self.prefixed(name))) {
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
            UrlRole::CssImage => false,
            UrlRole::CssReference => true,
        }
    }

    /// Applies every URL rule and `onUrl`, with no shortcut.
    pub fn checked_url<'v>(&mut self, url: &'v str, role: UrlRole) -> Result<Cow<'v, str>, Reason> {
        let mut url = self.resolve(url, role, Site::base_of_urls)?;
        // The hook sees URLs from any host, so that it can send them to a proxy.
        if let Some(new) = self.observer.ask_url(self.tag, self.attribute, &url)? {
            // Its answer is the site's own URL, which a message's base must not lead away.
            url = Cow::Owned(self.resolve(&new, role, Site::base)?.into_owned());
        }
        self.check_host(&url, role)?;
        Ok(url)
    }

    /// Applies every rule but `hosts`.
    fn resolve<'v>(
        &self,
        url: &'v str,
        role: UrlRole,
        base_in: fn(&'a Site<'a>) -> Option<&'a Url>,
    ) -> Result<Cow<'v, str>, Reason> {
        let (policy, rules) = (self.policy, &self.rule.urls);
        if is_plainly_fine(rules, url) {
            return Ok(url.into());
        }
        let allows = |scheme: &str| rules.schemes.iter().any(|allowed| **allowed == *scheme);
        // References to a drawing's parts and to image maps are not what `deny` is meant for.
        let is_reference = self.names_part(role) || self.attribute == "usemap";
        let in_css = role != UrlRole::Attribute;
        let is_background = in_css || self.attribute == "background";
        let takes_any = || policy.dialect.takes_any_scheme(self.attribute);
        if policy.dialect.frees_other_urls && !takes_any() {
            let is_allowed = match shape(&without_blanks_and_comments(url)) {
                Shape::Absolute(scheme) => allows(&scheme),
                Shape::SchemeRelative => !policy.dialect.denies_scheme_relative,
                Shape::InPage | Shape::Relative => true,
            };
            if !is_allowed {
                return Err(Reason::UrlScheme);
            }
        }
        let shape = shape(url);
        let base = if let Shape::Relative | Shape::SchemeRelative = shape {
            base_in(self.site)
        } else {
            None
        };
        match (shape, base) {
            (Shape::InPage, _) if is_reference || !policy.denies_relative => {
                let id = &trim(url)[1..];
                Ok(match self.prefixed(id) {
                    // `#top` scrolls without a matching id, so it gets no prefix.
                    _ if !is_reference && !in_css && id.eq_ignore_ascii_case("top") => url.into(),
                    Cow::Owned(id) => format!("#{id}").into(),
                    // With anything before the `#`, Chromium fetches the page to look for the part.
                    _ if self.names_part(role) && !url.starts_with('#') => format!("#{id}").into(),
                    Cow::Borrowed(_) => url.into(),
                })
            }
            (Shape::Relative, None) if rules.is_local_only && policy.dialect.relative_use => {
                Ok(url.into())
            }
            _ if rules.is_local_only => Err(Reason::UrlHost),
            (Shape::InPage | Shape::Relative, _) if policy.denies_relative => {
                Err(Reason::UrlRelative)
            }
            (Shape::Absolute(scheme), _) => {
                let is_allowed = match &*scheme {
                    "data" if rules.data_images && !in_css && is_raster_image(url) => true,
                    "data" if policy.data_backgrounds && is_background && is_raster_image(url) => {
                        true
                    }
                    "cid" if policy.attached_backgrounds && is_background => true,
                    "data" => (rules.is_media || in_css) && (allows("data") || takes_any()),
                    scheme => allows(scheme) || (takes_any() && !is_scripting_scheme(scheme)),
                };
                if !is_allowed {
                    return Err(Reason::UrlScheme);
                }
                let is_fine =
                    policy.dialect.takes_malformed_url(self.attribute) || Url::parse(url).is_ok();
                if is_fine { Ok(url.into()) } else { Err(Reason::Malformed) }
            }
            (Shape::SchemeRelative, None) if takes_any() => Ok(url.into()),
            (Shape::SchemeRelative, _) if policy.dialect.denies_scheme_relative => {
                Err(Reason::UrlScheme)
            }
            // An empty `src` fetches nothing. Resolved, it would fetch the base.
            (_, Some(_)) if trim(url).is_empty() && self.is_resource() => Ok(url.into()),
            (_, Some(base)) if allows(base.scheme()) => join_plainly(base, url)
                .or_else(|| base.join(url).ok().map(String::from))
                .map(Cow::Owned)
                .ok_or(Reason::Malformed),
            (_, Some(_)) => Err(Reason::UrlScheme),
            (Shape::SchemeRelative, None) if !allows("https") && !allows("http") => {
                Err(Reason::UrlScheme)
            }
            (_, None) => Ok(url.into()),
        }
    }

    /// Whether a browser would ask a server for it, without a click.
    fn loads(&self, url: &str, role: UrlRole) -> bool {
        self.is_resource()
            && match shape(url) {
                Shape::InPage => !self.names_part(role),
                Shape::Absolute(scheme) => scheme != "data" && scheme != "cid",
                Shape::Relative | Shape::SchemeRelative => true,
            }
    }

    fn check_host(&self, url: &str, role: UrlRole) -> Result<(), Reason> {
        let rules = &self.rule.urls;
        let needs_listed_host = || self.policy.is_in_drawing() && self.loads(url, role);
        let Some(hosts) = &rules.hosts else {
            return if needs_listed_host() { Err(Reason::UrlHost) } else { Ok(()) };
        };
        let may_lack_host = || !rules.is_embed && !needs_listed_host();
        let is_allowed = match shape(url) {
            Shape::InPage => may_lack_host(),
            Shape::Relative => false,
            shape => match parse(url, &shape)?.host_str() {
                // On an https page, `https:a.org` is a path.
                Some(host) => hosts.matches(host) && has_authority(url),
                None => may_lack_host(),
            },
        };
        if is_allowed { Ok(()) } else { Err(Reason::UrlHost) }
    }
}

/// Whether two slashes come first, or straight after the scheme.
fn has_authority(url: &str) -> bool {
    let after_scheme = significant(url).skip(scheme_of(url).map_or(0, |scheme| scheme.len() + 1));
    after_scheme.take(2).filter(|byte| matches!(byte, b'/' | b'\\')).count() == 2
}

#[cfg(test)]
mod tests {
    use url::ParseError;

    use super::*;
    use crate::filter::plain_url::is_plain_web_url;
    use crate::policy::UrlRules;

    const PARTS: [&str; 32] = [
        "http://",
        "https://",
        "http:",
        "HTTPS://",
        "javascript",
        "java",
        "script",
        ":",
        "/",
        "/",
        "\\",
        "a",
        "b.org",
        ".",
        "-",
        "xn--",
        "0x",
        "1",
        "256",
        "@",
        "[",
        "%",
        "#",
        "?",
        " ",
        "\t",
        "\n",
        "\x01",
        "é",
        "_",
        "+",
        "a.com",
    ];

    #[test]
    fn shortcuts_agree_with_the_url_crate() {
        let open = UrlRules {
            passes_http: true,
            passes_https: true,
            passes_scheme_relative: true,
            passes_relative: true,
            passes_in_page: true,
            ..Default::default()
        };
        let paths_only = UrlRules { passes_relative: true, ..Default::default() };
        let site = Url::parse("https://site.invalid/").unwrap();
        let plain_site = Url::parse("http://site.invalid/").unwrap();
        let mut random = fastrand::Rng::with_seed(7);
        let mut shortcuts = 0;
        for _ in 0..200_000 {
            let url: String = (0..random.usize(..6)).map(|_| PARTS[random.usize(..32)]).collect();
            let parsed = Url::parse(&url);
            let has_no_scheme = parsed == Err(ParseError::RelativeUrlWithoutBase);
            let stays_on_site =
                has_no_scheme && site.join(&url).is_ok_and(|u| u.host() == site.host());
            match shape(&url) {
                Shape::Absolute(scheme) => {
                    assert!(
                        !has_no_scheme && parsed.iter().all(|u| u.scheme() == scheme),
                        "{url:?}"
                    );
                }
                Shape::SchemeRelative => assert!(has_no_scheme && !stays_on_site, "{url:?}"),
                Shape::InPage | Shape::Relative => assert!(stays_on_site, "{url:?}"),
            }
            if let (true, Ok(own)) = (has_authority(&url), parse(&url, &shape(&url))) {
                for joined in [&site, &plain_site].map(|page| page.join(&url)).iter().flatten() {
                    assert_eq!(joined.host(), own.host(), "{url:?}");
                }
            }
            assert!(stays_on_site || !is_plainly_fine(&paths_only, &url), "{url:?}");
            assert!(parsed.is_ok() || !is_plain_web_url(&url), "{url:?}");
            if is_plainly_fine(&open, &url) {
                shortcuts += 1;
                assert!(
                    has_no_scheme || parsed.is_ok_and(|u| u.scheme().starts_with("http")),
                    "{url:?}"
                );
            }
        }
        assert!(shortcuts > 50_000);
    }
}
