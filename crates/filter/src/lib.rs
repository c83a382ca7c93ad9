//! What the sanitizer's promises rest on: the policy, the filter, the guard and the markup writers.
//!
//! `docs/contributing/architecture.md` says which files to read, and in which order.

pub mod compat;
pub mod css;
mod fields;
pub mod filter;
pub mod hooks;
pub mod policy;
pub mod url;
pub mod verify;
pub mod write;
