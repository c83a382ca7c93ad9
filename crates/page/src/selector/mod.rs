//! CSS selectors, parsed and matched by Servo's `selectors` crate.

mod list;
mod matching;
mod syntax;
mod ticks;

pub use list::{SelectorList, Selectors};
pub(crate) use matching::{Budget, Matcher};
pub(crate) use syntax::{Parsed, Syntax, hash_of_name, hash_of_tag, never_matches, parse};
pub(crate) use ticks::asks_for_tick;
