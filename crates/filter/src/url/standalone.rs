//! Handles URLs that the caller passes or receives outside any markup.

use ferrule_markup::names::is_scripting_scheme;
use url::Url;

use super::check::UrlFilter;
use super::parse::parse;
use super::shape::has_authority;

/// Parses a URL against which others can be resolved.
pub fn parse_as_base(text: &str) -> Option<Url> {
    parse(text).filter(|url| !url.cannot_be_a_base() && !is_scripting_scheme(url.scheme()))
}

impl UrlFilter<'_, '_> {
    /// Returns the URL if it passes the rules and means the same on any page.
    pub fn standalone(&mut self, url: &str) -> Option<String> {
        let checked = self.url(url).ok()?;
        // `https:a.org` parses by itself, but the rules have judged it as a path.
        let parsed =
            parse(&checked).filter(|url| has_authority(&checked) || url.scheme() == "data");
        parsed.map(String::from)
    }
}
