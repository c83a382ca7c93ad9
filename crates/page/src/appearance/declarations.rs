//! Reads a list of declarations for the facts that it states.

use ferrule_markup::declarations::each_declaration;

use super::facts::{self, Grammar, Property};
use super::parts::Value;
use super::style::Style;
use super::values::style_of;

/// A list of declarations, such as a rule's or a `style` attribute's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Declarations {
    pub normal: Style,
    pub important: Style,
}

/// Which styles a caller without a page has to look at.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Interest {
    /// The styles that hide an element, or part it from its neighbours.
    Layout,
    /// The layout styles, and also those that control white space.
    Text,
}

impl Declarations {
    pub const NONE: Self = Self { normal: Style::NONE, important: Style::NONE };

    pub fn read(css: &str) -> Self {
        Self::read_if(css, |_, _| true)
    }

    /// Reads only the declarations that `counts` accepts, given their name and value.
    pub fn read_if(css: &str, counts: impl Fn(&str, &str) -> bool) -> Self {
        let mut all = Self::NONE;
        each_declaration(css, |name, value| {
            if let Some(property) = Property::named(name).filter(|_| counts(name, value)) {
                all.add(property, value);
            }
        });
        all
    }

    #[inline(never)]
    fn add(&mut self, property: Property, value: &str) {
        let Some(value) = Value::read(value) else { return };
        let style = if value.is_important { &mut self.important } else { &mut self.normal };
        *style = style.then(style_of(property, &value).unwrap_or(Style::NONE));
    }

    pub fn is_empty(&self) -> bool {
        self.normal.declared | self.important.declared == 0
    }

    /// The style of an element that has no other declarations.
    pub fn alone(self) -> Style {
        self.normal.then(self.important)
    }

    /// Whether we read this property, and know that CSS would reject the value.
    pub(crate) fn is_rejected(name: &str, value: &str) -> bool {
        Property::named(name).is_some_and(|property| {
            Value::read(value).and_then(|v| style_of(property, &v)).is_none()
        })
    }

    /// A quick test of a `style` attribute. Returns `false` if removing the properties that
    /// `is_kept` rejects cannot change anything that `interest` covers.
    #[inline(never)]
    pub fn may_matter(css: &str, interest: Interest, is_kept: impl Fn(&str) -> bool) -> bool {
        let inherited = if interest == Interest::Text { facts::WHITE_SPACE } else { 0 };
        let mut lost = Self::NONE;
        each_declaration(css, |name, value| {
            if let Some(property) = Property::named(name)
                && property.facts & (facts::LAYOUT | inherited) != 0
                && !is_plainly_harmless(property, value)
                && !is_kept(name)
            {
                lost.add(property, value);
            }
        });
        let styles = [lost.normal, lost.important];
        styles.iter().any(|style| style.has(facts::LAYOUT) || style.settled & inherited != 0)
    }
}

/// Recognizes common colours, margins and font sizes that hide nothing, to save parsing them.
#[inline]
fn is_plainly_harmless(property: Property, value: &str) -> bool {
    let value = value.trim_ascii().as_bytes();
    match property.grammar {
        Grammar::FontSize => matches!(value, [b'2'..=b'9', ..] | [b'1', b'0'..=b'9', ..]),
        Grammar::Colour => match value {
            [b'#', digits @ ..] => matches!(digits.len(), 3 | 6),
            [b'r', b'g', b'b', b'(', channels @ ..] => {
                !channels.contains(&b'/')
                    && channels.iter().filter(|byte| **byte == b',').count() < 3
            }
            _ => false,
        },
        Grammar::Margin | Grammar::Offset | Grammar::Inset => !value.contains(&b'-'),
        _ => false,
    }
}
