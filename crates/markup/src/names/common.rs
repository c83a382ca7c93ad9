//! Numbers for the commonest names, so that JavaScript need not make a string of each.

use std::sync::LazyLock;

use super::table::NameTable;
use super::tag::Tag;

const ATTRIBUTES: &str = "\
    align alt aria-hidden aria-label border class colspan content data-src datetime height href id \
    itemprop itemscope itemtype lang loading name rel role rowspan sizes src srcset start target \
    type valign value width";

pub fn common_names() -> impl Iterator<Item = &'static str> {
    Tag::known().map(Tag::name).chain(ATTRIBUTES.split(' '))
}

/// Its position in [`common_names`], if it is spelled exactly so.
#[inline]
pub fn common_name_index(name: &str) -> Option<u32> {
    static INDICES: LazyLock<NameTable<u32>> = LazyLock::new(|| common_names().zip(0..).collect());
    // Of the bytes that can match, only a capital letter lacks this bit.
    INDICES.get(name).copied().filter(|_| name.bytes().fold(0x20, |all, byte| all & byte) != 0)
}
