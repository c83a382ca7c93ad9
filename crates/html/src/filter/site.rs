//! The options that often change with each input, and so can come with the call.

use std::borrow::Cow;
use std::cell::OnceCell;

use url::Url;

use super::plain_url::is_plain_web_url;
use crate::error::Error;
use crate::policy::{Policy, check_id_prefix, parse_base};

/// Other values for options that the policy has set. Whether it sets them shapes its rules, so one
/// that it leaves out cannot be given here.
#[derive(Debug, Clone, Copy, Default)]
pub struct Overrides<'a> {
    pub base: Option<&'a str>,
    pub id_prefix: Option<&'a str>,
}

#[derive(Debug)]
pub(crate) struct Site<'a> {
    own_base: Option<&'a Url>,
    /// The base given with the call. It is known to be valid, and parsed only once a URL needs it.
    other_base: Option<&'a str>,
    parsed: OnceCell<Option<Box<Url>>>,
    /// A mail's own `<base>`. It resolves URLs, but has no say in which links are external.
    pub message_base: Option<&'a Url>,
    pub id_prefix: Option<&'a str>,
}

impl<'a> Site<'a> {
    #[inline(always)]
    pub fn of(policy: &'a Policy) -> Self {
        let (own_base, id_prefix) = (policy.base.as_ref(), policy.id_prefix.as_deref());
        Self { own_base, other_base: None, parsed: OnceCell::new(), message_base: None, id_prefix }
    }

    pub fn with(policy: &'a Policy, overrides: Overrides<'a>) -> Result<Self, Error> {
        let mut site = Self::of(policy);
        if let Some(base) = overrides.base {
            assert!(policy.base.is_some(), "only a base can be overridden");
            site.other_base = Some(base);
            if !is_plain_web_url(base) {
                site.parsed = Some(Box::new(parse_base(base)?)).into();
            }
        }
        if let Some(prefix) = overrides.id_prefix {
            assert!(policy.id_prefix.is_some(), "only a prefix can be overridden");
            check_id_prefix(prefix)?;
            site.id_prefix = Some(prefix);
        }
        Ok(site)
    }

    pub fn base(&self) -> Option<&Url> {
        let Some(other) = self.other_base else { return self.own_base };
        self.parsed.get_or_init(|| Url::parse(other).ok().map(Box::new)).as_deref()
    }

    /// What relative URLs are resolved against.
    pub fn base_of_urls(&self) -> Option<&Url> {
        self.base().or(self.message_base)
    }

    pub fn prefixed<'v>(&self, id: &'v str) -> Cow<'v, str> {
        match self.id_prefix {
            Some(prefix) if !id.is_empty() && !id.starts_with(prefix) => {
                [prefix, id].concat().into()
            }
            _ => id.into(),
        }
    }

    /// A `target` that is no keyword is a frame's `name`.
    pub fn prefixed_target<'v>(&self, target: &'v str) -> Cow<'v, str> {
        let keywords = ["_blank", "_self", "_parent", "_top"];
        let is_keyword = keywords.iter().any(|word| word.eq_ignore_ascii_case(target));
        if is_keyword { target.into() } else { self.prefixed(target) }
    }
}
