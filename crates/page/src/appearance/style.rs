//! What some CSS declarations say about an element, and how later ones override earlier ones.

use super::facts::{self, Facts};
use super::paint::Paint;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Style {
    /// The facts that a declaration speaks of, if only to say that they are inherited.
    pub(super) declared: Facts,
    /// Those of them that have a value of their own.
    pub(super) settled: Facts,
    /// Those of them that are so.
    pub(super) on: Facts,
    /// These two count only if [`facts::INK`] and [`facts::GROUND`] are settled.
    pub(super) ink: Paint,
    pub(super) ground: Paint,
}

impl Style {
    pub const NONE: Self =
        Self { declared: 0, settled: 0, on: 0, ink: Paint::Unknown, ground: Paint::Unknown };

    #[inline]
    pub fn then(self, later: Self) -> Self {
        let kept = !later.declared;
        Self {
            declared: self.declared | later.declared,
            settled: self.settled & kept | later.settled,
            on: self.on & kept | later.on,
            ink: if kept & facts::INK == 0 { later.ink } else { self.ink },
            ground: if kept & facts::GROUND == 0 { later.ground } else { self.ground },
        }
    }

    pub(super) fn only(self, facts: Facts) -> Self {
        let Self { declared, settled, on, .. } = self;
        Self { declared: declared & facts, settled: settled & facts, on: on & facts, ..self }
    }

    /// Only what shows an element that might otherwise be hidden.
    pub(crate) fn showing(self) -> Self {
        use facts::*;
        let display = if self.has(NO_BOX) { 0 } else { DISPLAY };
        let hiding = LAYOUT & !DISPLAY | NO_HEIGHT | NO_MAX_HEIGHT | NO_WIDTH | NO_MAX_WIDTH;
        let growing = MIN_HEIGHT | MIN_WIDTH | GROWS | PICTURED;
        let shown = self.only(display | GROUND | hiding & !self.on | growing & self.on);
        Self { ink: Paint::Unknown, ground: Paint::Unknown, ..shown }
    }

    pub(super) fn has(self, facts: Facts) -> bool {
        self.on & facts != 0
    }

    /// `None` if the fact is inherited, or left to the browser.
    pub(super) fn get(self, fact: Facts) -> Option<bool> {
        (self.settled & fact != 0).then_some(self.has(fact))
    }
}
