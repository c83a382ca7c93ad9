//! The options of the finishing stages, compiled.

use super::check::{Checked, refuse};
use super::options::{Options, TextOptions, TruncateOptions};

#[derive(Debug)]
pub struct Excerpt {
    pub length: usize,
    pub ellipsis: Box<str>,
}

#[derive(Debug, Default)]
pub struct Finishing {
    pub tidy: bool,
    pub linkify: bool,
    pub truncate: Option<Excerpt>,
    pub text: Option<TextOptions>,
}

impl Finishing {
    pub(super) fn new(user: &Options, allows_links: bool) -> Checked<Self> {
        let linkify = user.linkify == Some(true);
        if linkify && !allows_links {
            return refuse("linkify", "the policy must allow <a> and its href");
        }
        if let Some(wrap) = user.text.and_then(|text| text.wrap) {
            whole("text.wrap", Some(wrap), 1)?;
        }
        let truncate = user.truncate.as_ref().map(|TruncateOptions { length, ellipsis }| {
            let ellipsis = ellipsis.as_deref().unwrap_or("…").into();
            whole("truncate.length", *length, 0).map(|length| Excerpt { length, ellipsis })
        });
        let tidy = user.tidy == Some(true);
        Ok(Self { tidy, linkify, truncate: truncate.transpose()?, text: user.text })
    }

    /// Whether a run needs any stage.
    #[inline]
    pub fn applies(&self, is_html: bool) -> bool {
        self.tidy | self.linkify | self.truncate.is_some() | (!is_html & self.text.is_some())
    }
}

fn whole(option: &str, given: Option<f64>, least: u8) -> Checked<usize> {
    match given {
        Some(value) if value >= least.into() && value.fract() == 0.0 => Ok(value as usize),
        _ => refuse(option, format!("must be a whole number, {least} or more")),
    }
}
