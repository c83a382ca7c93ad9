//! The "looks": text styles such as bold, for which HTML has tags.

use ferrule_markup::names::Tag;

/// For each look, the tags that give it, the best first. A set of looks has a bit for each row.
pub const TAGS: [&[Tag]; 7] = [
    &[Tag::Strong, Tag::B],
    &[Tag::Em, Tag::I],
    &[Tag::U],
    &[Tag::S, Tag::Del, Tag::Strike],
    &[Tag::Sub],
    &[Tag::Sup],
    &[Tag::Code, Tag::Tt],
];

pub const BOLD: u8 = 1;
pub const ITALIC: u8 = 1 << 1;
pub const UNDERLINE: u8 = 1 << 2;
pub const STRIKE: u8 = 1 << 3;
pub const SUB: u8 = 1 << 4;
pub const SUPER: u8 = 1 << 5;
pub const MONOSPACE: u8 = 1 << 6;
pub const ALL: u8 = (1 << TAGS.len()) - 1;

/// A child can turn these looks off. It cannot undo an underline, a strike, `sub` or `sup`.
pub const INHERITED: u8 = BOLD | ITALIC | MONOSPACE;

/// The look that a tag stands for, if it stands for nothing else.
#[inline]
pub fn look_of(tag: Tag) -> u8 {
    match tag {
        Tag::Strong | Tag::B => BOLD,
        Tag::Em | Tag::I => ITALIC,
        Tag::U => UNDERLINE,
        Tag::S | Tag::Del | Tag::Strike => STRIKE,
        Tag::Sub => SUB,
        Tag::Sup => SUPER,
        Tag::Code | Tag::Tt => MONOSPACE,
        _ => 0,
    }
}

/// The looks that a style turns on, and those that it turns off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Looks {
    pub on: u8,
    pub off: u8,
}

impl Looks {
    pub const NONE: Self = Self { on: 0, off: 0 };

    /// Leaves out the looks that `other` turns on or off.
    pub fn without(self, other: Self) -> Self {
        let left = !(other.on | other.off);
        Self { on: self.on & left, off: self.off & left }
    }
}
