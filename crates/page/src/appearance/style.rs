//! What some CSS declarations say about an element, and how later ones override earlier ones.

use super::facts::{self, Facts};
use super::paint::Paint;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Style {
    /// The facts that some declaration mentions, even if only to inherit them.
    pub(super) declared: Facts,
    /// The declared facts that have a value of their own, rather than an inherited one.
    pub(super) settled: Facts,
    /// The settled facts that are true.
    pub(super) on: Facts,
    /// `ink` and `ground` are valid only if [`facts::INK`] and [`facts::GROUND`] are settled.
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

    /// Keeps only the facts that can reveal an element, for a rule that may or may not apply.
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
