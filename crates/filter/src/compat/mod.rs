//! What only the drop-ins for other sanitizers, and `ferrule/standard`, need.

mod dialect;
mod inert_css;
mod namespaces;
mod spelling;
pub mod tokens;
mod urls;
mod watched;

pub use dialect::Dialect;
