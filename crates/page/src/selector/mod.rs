//! CSS selectors, parsed and matched by Servo's `selectors` crate.

mod list;
mod matching;
mod syntax;

pub use list::{SelectorList, Selectors};
pub(crate) use matching::{Budget, Matcher};
pub(crate) use syntax::{Kind, Parsed, Syntax, hash_of, parse};
