//! Reads markup: names, scanning, decoding, limits, CSS declarations and the three readers.
//!
//! Nothing here knows of a policy. `docs/contributing/architecture.md` explains the pipeline.

pub mod colour_scheme;
pub mod declarations;
pub mod error;
pub mod limits;
pub mod names;
pub mod read;
pub mod reuse;
pub mod scan;
pub mod sort;
pub mod srcset;
