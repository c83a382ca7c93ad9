//! Names of elements and attributes, and how they are looked up.

mod ancestors;
mod common;
mod foreign;
mod kinds;
mod pattern;
mod selected;
mod table;
mod tag;
mod xml;

use std::borrow::Cow;

pub use ancestors::Ancestors;
pub use common::{common_name_index, common_names};
pub use foreign::*;
pub use kinds::*;
pub use pattern::{Patterns, glob_matches, is_glob};
pub use selected::{BODY_MARK, Selected};
pub use table::NameTable;
pub use tag::{Tag, TagSet, flags};
pub use xml::*;

#[inline]
pub fn lower_case(text: &str) -> Cow<'_, str> {
    let has_upper = text.bytes().any(|byte| byte.is_ascii_uppercase());
    if has_upper { Cow::Owned(text.to_ascii_lowercase()) } else { Cow::Borrowed(text) }
}
