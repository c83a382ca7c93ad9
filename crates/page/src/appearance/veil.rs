//! A veil is a way of hiding text that descendants inherit but can undo, such as a tiny font.

use super::element::{Appearance, Sight};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Veil {
    /// Whether `visibility` hides the content. Unlike the other veils, this hides images too.
    pub is_invisible: bool,
    has_tiny_text: bool,
    has_unseen_colour: bool,
}

impl Veil {
    /// Returns the veil inside `element`, given that `self` is the veil around it.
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
