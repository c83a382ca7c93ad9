//! URLs: parsed, checked and written. The URL standard is the reference.
//!
//! A [`UrlFilter`] holds the URLs in one attribute or style sheet to the [`UrlRules`] of its tag.

mod check;
mod embedded;
mod parse;
mod plain;
mod prefixes;
mod rules;
mod shape;
mod site;
mod srcset;

pub(crate) use check::{UrlFilter, UrlRole};
pub(crate) use embedded::Images;
pub(crate) use parse::parse;
pub(crate) use plain::{is_plain_web_url, is_plainly_fine};
pub(crate) use prefixes::{Prefix, Prefixes};
pub(crate) use rules::{Habits, UrlRules};
pub(crate) use shape::{Shape, scheme_of, shape, significant_text, trim};
pub(crate) use site::{Site, is_external};
pub(crate) use srcset::srcset_urls;
