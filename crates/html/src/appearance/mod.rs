//! How a browser would show an element.

pub(crate) mod looks;
pub(crate) mod sight;
