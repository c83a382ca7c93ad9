//! How a browser would show an element. The filter, the stages and the writers all ask here.
//!
//! It reads the standard's defaults, the element's attributes, its `style` and, where a [`Viewer`]
//! has them, the input's own simple rules.

mod element;
pub mod looks;
mod paste;
mod sheet;
mod style;
mod viewer;

pub use element::{Appearance, Layout, Marker, Sight, WhiteSpace, hides};
pub use paste::Role;
pub use style::Facts;
pub use viewer::Viewer;
