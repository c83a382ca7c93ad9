//! The options that often change with each input, and so can come with the call.

use super::check::{Checked, check_id_prefix};
use super::rules::Policy;
use super::settings::parse_base;
use crate::url::{Site, is_plain_web_url};

/// New values for options that the policy sets. An option that the policy leaves out cannot be
/// given here, because the compiled rules depend on whether it is set.
#[derive(Debug, Clone, Copy, Default)]
pub struct Overrides<'a> {
    pub base: Option<&'a str>,
    pub id_prefix: Option<&'a str>,
}

impl Policy {
    #[inline]
    pub fn site(&self) -> Site<'_> {
        Site::new(self.base.as_ref(), self.id_prefix.as_deref())
    }

    pub fn site_with<'a>(&'a self, overrides: Overrides<'a>) -> Checked<Site<'a>> {
        let mut site = self.site();
        if let Some(base) = overrides.base {
            assert!(self.base.is_some(), "only a base can be overridden");
            site.set_base(base, (!is_plain_web_url(base)).then(|| parse_base(base)).transpose()?);
        }
        if let Some(prefix) = overrides.id_prefix {
            assert!(self.id_prefix.is_some(), "only a prefix can be overridden");
            check_id_prefix(prefix)?;
            site.id_prefix = Some(prefix);
        }
        Ok(site)
    }
}
