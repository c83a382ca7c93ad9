//! CSS selectors, parsed and matched by Servo's `selectors` crate.

mod list;
mod matching;
mod syntax;

pub use list::{SelectorList, Selectors};
pub(crate) use matching::{Budget, Matcher};
pub(crate) use syntax::{
    Parsed, Syntax, asks_for_tick, hash_of_name, hash_of_tag, never_matches, parse,
};
