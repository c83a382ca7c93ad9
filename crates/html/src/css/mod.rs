//! CSS: parsed, checked and written.

pub(crate) mod stamp;
