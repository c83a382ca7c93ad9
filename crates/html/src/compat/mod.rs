//! What only the drop-ins for other sanitizers need.

mod dialect;
mod spelling;
pub(crate) mod tokens;

pub(crate) use dialect::{Dialect, Lexing};
pub(crate) use spelling::OriginalSpelling;
