//! What only the drop-ins for other sanitizers need.

mod dialect;
pub(crate) mod tokens;

pub(crate) use dialect::{Dialect, Lexing, Spelling};
