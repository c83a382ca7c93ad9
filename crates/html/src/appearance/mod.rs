//! How a browser would show an element. The filter, the stages and the writers all ask here.
//!
//! It reads the standard's defaults, the element's attributes, its `style` and, where a [`Viewer`]
//! has them, the input's own simple rules.

mod element;
pub(crate) mod looks;
mod paste;
mod sheet;
mod style;
mod viewer;

pub(crate) use element::{Appearance, Layout, Marker, Sight, WhiteSpace, hides};
pub(crate) use paste::Role;
pub(crate) use style::Facts;
pub(crate) use viewer::Viewer;
