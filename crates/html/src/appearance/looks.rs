//! The styles that HTML has tags for.

use crate::css::{Declared, declared};
use crate::names::Tag;

/// For each look, the tags that give it, the best first. A set of looks has a bit for each row.
pub(crate) const TAGS: [&[Tag]; 6] = [
    &[Tag::Strong, Tag::B],
    &[Tag::Em, Tag::I],
    &[Tag::U],
    &[Tag::S, Tag::Del, Tag::Strike],
    &[Tag::Sub],
    &[Tag::Sup],
];

pub(crate) const BOLD: u8 = 1;
const ITALIC: u8 = 1 << 1;
pub(crate) const UNDERLINE: u8 = 1 << 2;
const STRIKE: u8 = 1 << 3;
const SUB: u8 = 1 << 4;
const SUPER: u8 = 1 << 5;

/// A child can undo these. A line or a shift stays, whatever the child says.
pub(crate) const INHERITED: u8 = BOLD | ITALIC;

/// The look that a tag stands for, if it stands for nothing else.
pub(crate) fn look_of(tag: Tag) -> u8 {
    match tag {
        Tag::Strong | Tag::B => BOLD,
        Tag::Em | Tag::I => ITALIC,
        Tag::U => UNDERLINE,
        Tag::S | Tag::Del | Tag::Strike => STRIKE,
        Tag::Sub => SUB,
        Tag::Sup => SUPER,
        _ => 0,
    }
}

/// The looks that a style turns on, and those that it turns off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Looks {
    pub on: u8,
    pub off: u8,
}

impl Looks {
    pub const NONE: Self = Self { on: 0, off: 0 };

    pub fn of(style: &str) -> Self {
        const PROPERTIES: [&str; 6] = [
            "font",
            "font-weight",
            "font-style",
            "text-decoration",
            "text-decoration-line",
            "vertical-align",
        ];
        let mut looks = Self::NONE;
        for one in declared(style, &PROPERTIES) {
            let (settled, on) = meaning(&one);
            looks.on = looks.on & !settled | on;
            looks.off = (looks.off | settled) & !on;
        }
        looks
    }

    /// Without the looks that `other` settles.
    pub fn without(self, other: Self) -> Self {
        let left = !(other.on | other.off);
        Self { on: self.on & left, off: self.off & left }
    }
}

/// The looks that a declaration settles, and which of them it turns on.
fn meaning(one: &Declared) -> (u8, u8) {
    let when = |is_so: bool, look: u8| if is_so { look } else { 0 };
    let is_heavy = |word: &String| word.parse().is_ok_and(|weight: u16| weight >= 600);
    let bold = when(one.has("bold") || one.has("bolder") || one.words.iter().any(is_heavy), BOLD);
    let italic = when(one.has("italic") || one.has("oblique"), ITALIC);
    match one.property {
        _ if one.words.is_empty() || ["inherit", "unset", "revert"].iter().any(|w| one.has(w)) => {
            (0, 0)
        }
        "font" => (BOLD | ITALIC, bold | italic),
        "font-weight" => (BOLD, bold),
        "font-style" => (ITALIC, italic),
        // Editors give `sub` and `sup` a baseline, and shift them by other means.
        "vertical-align" => match when(one.has("sub"), SUB) | when(one.has("super"), SUPER) {
            0 => (0, 0),
            shift => (SUB | SUPER, shift),
        },
        _ => {
            let lines =
                when(one.has("underline"), UNDERLINE) | when(one.has("line-through"), STRIKE);
            (UNDERLINE | STRIKE, lines)
        }
    }
}
