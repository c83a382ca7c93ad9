//! Names of elements and attributes, and how they are looked up.

mod foreign;
mod table;
mod tag;

pub(crate) use foreign::{attribute_spelling, element_spelling};
pub(crate) use table::NameTable;
pub(crate) use tag::{Tag, flags};
