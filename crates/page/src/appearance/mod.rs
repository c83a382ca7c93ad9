//! Works out how a browser would show an element.
//!
//! [`Appearance::new`] makes that decision from a [`Style`]. With a page, the style is the result
//! of the cascade. Without one, it comes from the element's `style` attribute alone.

mod attributes;
mod colours;
mod declarations;
mod element;
mod facts;
pub mod looks;
mod paint;
mod parts;
mod style;
mod values;
mod veil;

pub use declarations::{Declarations, Interest};
pub use element::{Appearance, Around, Layout, OtherRules, Sight};
pub use paint::Paint;
pub use style::Style;
pub use veil::Veil;
