//! What a page shows and means.

pub mod appearance;
