//! The ways of hiding text that an element's content inherits, and can undo.

use super::element::{Appearance, Sight};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Veil {
    /// By `visibility`, which hides images too.
    pub is_invisible: bool,
    has_tiny_text: bool,
    has_unseen_colour: bool,
}

impl Veil {
    /// The veil inside an element that stands under this one.
    #[inline]
    pub fn inside(self, element: &Appearance) -> Self {
        Self {
            is_invisible: match element.sight {
                Sight::Invisible => true,
                Sight::Visible => false,
                _ => self.is_invisible,
            },
            has_tiny_text: element.has_tiny_text.unwrap_or(self.has_tiny_text),
            has_unseen_colour: element.has_unseen_colour.unwrap_or(self.has_unseen_colour),
        }
    }

    #[inline]
    pub fn hides_text(self) -> bool {
        self != Self::default()
    }
}
