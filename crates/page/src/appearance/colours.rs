//! Finds text that has no colour, or the colour of what is behind it.

use ferrule_markup::names::{Namespace, Tag};
use ferrule_markup::read::Element;

use super::attributes::Attributes;
use super::facts;
use super::paint::Paint;
use super::style::Style;

/// The colour of the text in a place, and of what is behind it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Colours {
    ink: Paint,
    ground: Paint,
    is_drawn_otherwise: bool,
}

impl Colours {
    pub const UNKNOWN: Self =
        Self { ink: Paint::Unknown, ground: Paint::Unknown, is_drawn_otherwise: false };

    /// Returns the colours inside an element, and whether the element sets its own text colour.
    #[inline(always)]
    pub fn inside(
        self,
        element: &Element,
        attributes: &impl Attributes,
        style: Style,
    ) -> (Self, bool) {
        use Tag::*;
        // A browser gives these elements their own colours, and a drawing's text ignores `color`.
        let is_painted = element.namespace != Namespace::Html
            || matches!(element.tag, Button | Input | Select | Textarea | Mark | Dialog);
        let by_attribute = |name| attributes.get(name).map(|value| Paint::of_attribute(&value));
        let ink = match element.tag {
            _ if element.namespace == Namespace::Svg => Some(Paint::Unknown),
            _ if style.settled & facts::INK != 0 => Some(style.ink),
            _ if style.declared & facts::INK != 0 => None,
            Font => by_attribute("color"),
            Body => by_attribute("text"),
            tag => (is_painted || tag == A).then_some(Paint::Unknown),
        };
        let has_colour_attributes =
            matches!(element.tag, Body | Table | Thead | Tbody | Tfoot | Tr | Td | Th);
        let ground = match style.settled & facts::GROUND {
            _ if style.has(facts::PICTURED) => Paint::Unknown,
            _ if has_colour_attributes && attributes.has("background") => Paint::Unknown,
            0 if has_colour_attributes => by_attribute("bgcolor").unwrap_or(Paint::Clear),
            0 if is_painted => Paint::Unknown,
            0 => Paint::Clear,
            _ => style.ground,
        };
        let inner = Self {
            ink: ink.unwrap_or(self.ink),
            ground: match ground {
                // The background is unknown, because a positioned element may overlap a picture.
                _ if style.has(facts::POSITIONED | facts::TRANSFORMED) => Paint::Unknown,
                Paint::Clear => self.ground,
                own => own,
            },
            is_drawn_otherwise: self.is_drawn_otherwise || style.has(facts::DRAWN_TEXT),
        };
        (inner, ink.is_some())
    }

    pub fn hide_text(self) -> bool {
        let is_unseen = match (self.ink, self.ground) {
            (Paint::Clear, _) => true,
            (Paint::Solid(ink), Paint::Solid(ground)) => {
                (0..3).all(|at| ink[at].abs_diff(ground[at]) <= 3)
            }
            _ => false,
        };
        is_unseen && !self.is_drawn_otherwise
    }
}
