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

pub(crate) use ancestors::Ancestors;
pub use common::{common_name_index, common_names};
pub(crate) use foreign::*;
pub(crate) use kinds::*;
pub(crate) use pattern::{Patterns, glob_matches, is_glob};
pub(crate) use selected::{BODY_MARK, Selected};
pub(crate) use table::NameTable;
pub(crate) use tag::{Tag, flags};
pub(crate) use xml::*;

#[inline]
pub(crate) fn lower_case(text: &str) -> Cow<'_, str> {
    let has_upper = text.bytes().any(|byte| byte.is_ascii_uppercase());
    if has_upper { Cow::Owned(text.to_ascii_lowercase()) } else { Cow::Borrowed(text) }
}
