use std::fmt;

use crate::Encoding;

#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    /// `offset` counts bytes.
    Malformed { encoding: Encoding, offset: usize },
    /// `offset` counts UTF-16 units.
    Unmappable { encoding: Encoding, offset: usize },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Malformed { encoding, offset } => {
                write!(f, "The input is not valid {} at byte {offset}", encoding.name())
            }
            Self::Unmappable { encoding, offset } => {
                write!(f, "The character at index {offset} does not exist in {}", encoding.name())
            }
        }
    }
}

impl std::error::Error for Error {}
