//! URLs: parsed, checked and written. The URL standard is the reference.
//!
//! A [`UrlFilter`] applies a tag's [`UrlRules`] to the URLs in one attribute or style sheet.

mod check;
mod embedded;
mod parse;
mod plain;
mod prefixes;
mod rules;
mod shape;
mod site;
mod srcset;
mod standalone;

pub use check::{UrlFilter, UrlRole};
pub use embedded::Images;
pub use parse::parse;
pub use plain::{is_plain_web_url, is_plainly_fine};
pub use prefixes::{Prefix, Prefixes};
pub use rules::{Habits, UrlRules};
pub use shape::{Shape, scheme_of, shape, significant_text, trim};
pub use site::{Site, is_external};
pub use standalone::parse_as_base;
