//! What a page shows and means: its tree, the cascade and the rewrites.
//!
//! All of this is guesswork, and is free to be wrong. It stands in front of the filter, so whatever
//! it makes is filtered like any input.

pub mod appearance;
mod cascade;
pub mod letters;
pub mod metadata;
pub mod numerals;
mod page;
mod plan;
mod rewrites;
mod selector;
mod table_parts;

pub use page::Page;
pub use plan::{Outlook, Output, Plan};
pub use rewrites::{read_base, understand};
pub use selector::{SelectorList, Selectors};
