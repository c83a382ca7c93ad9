//! Names of elements and attributes, and how they are looked up.

mod ancestors;
mod common;
mod foreign;
mod kinds;
mod pattern;
mod selected;
mod table;
mod tag;
mod words;
mod xml;

use std::borrow::Cow;

use crate::scan::word;

pub use ancestors::Ancestors;
pub use common::{common_name_index, common_names};
pub use foreign::*;
pub use kinds::*;
pub use pattern::{Patterns, glob_matches, is_glob};
pub use selected::{BODY_MARK, Selected};
pub use table::NameTable;
pub use tag::{Tag, TagSet, flags};
pub use words::{Words, has_word};
pub use xml::*;

#[inline]
pub fn lower_case(text: &str) -> Cow<'_, str> {
    let has_upper = text.as_bytes().chunks(8).any(|part| table::key(part) != word(part));
    if has_upper { Cow::Owned(text.to_ascii_lowercase()) } else { Cow::Borrowed(text) }
}
