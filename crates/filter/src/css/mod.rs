//! CSS: parsed, checked and written.
//!
//! A [`CssFilter`] applies the [`CssRules`] to a `style` attribute, a single value or a style
//! sheet.

mod confine;
mod filter;
mod keyframes;
mod layers;
pub mod names;
mod patterns;
mod properties;
mod ranges;
mod scope;
mod selected;
mod selector;
mod source;
pub mod stamp;
mod style_values;
mod stylesheet;
mod values;

pub use filter::{CssFilter, CssRules};
pub use keyframes::holds_names;
pub use patterns::{COLOR, ValuePattern, is_color};
pub use properties::{IN_SVG, KEYFRAMES, Styles};
pub use scope::StyleScope;
pub use selected::{may_test, with_names_kept};
pub use style_values::{StyleValues, ValueList};
