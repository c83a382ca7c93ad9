//! Which of the few tags that a policy asks about are written around a place.

/// A bit for each of the names that are watched.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Ancestors(u8);

impl Ancestors {
    pub const NONE: Self = Self(0);
    pub const MOST: usize = u8::BITS as usize;

    /// Those that hold inside an HTML element of this name.
    #[inline]
    pub fn inside(self, watched: &[Box<str>], name: &str) -> Self {
        watched.iter().position(|one| **one == *name).map_or(self, |at| Self(self.0 | 1 << at))
    }

    pub fn include(self, others: Self) -> bool {
        self.0 & others.0 == others.0
    }
}
