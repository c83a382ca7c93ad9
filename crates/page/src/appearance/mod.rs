//! How a browser would show an element.
//!
//! [`Appearance::new`] is the one function that says so. It takes a [`Style`], which is the result
//! of the cascade where there is a page, and the element's own `style` attribute where there is none.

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
