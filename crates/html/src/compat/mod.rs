//! What only the drop-ins for other sanitizers need.

mod dialect;
mod inert_css;
mod spelling;
pub(crate) mod tokens;
mod urls;

pub(crate) use dialect::Dialect;
