//! CSS: parsed, checked and written.
//!
//! A [`CssFilter`] holds a `style` attribute, a single value or a style sheet to the [`CssRules`].

mod confine;
mod declarations;
mod filter;
mod keyframes;
mod layers;
pub(crate) mod names;
mod patterns;
mod properties;
mod ranges;
mod scope;
mod selected;
mod selector;
pub(crate) mod stamp;
mod style_values;
mod stylesheet;
mod values;

pub(crate) use declarations::{each_declaration, next_declaration};
pub(crate) use filter::{CssFilter, CssRules};
pub(crate) use keyframes::holds_names;
pub(crate) use patterns::{COLOR, ValuePattern, is_color};
pub(crate) use properties::{IN_SVG, KEYFRAMES, Styles};
pub(crate) use scope::StyleScope;
pub(crate) use selected::{may_test, with_names_kept};
pub(crate) use style_values::{StyleValues, ValueList};
