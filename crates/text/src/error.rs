use std::fmt;

/// No message holds any of the input.
#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    /// The bytes at `offset` are not valid in the encoding.
    Malformed {
        encoding: &'static str,
        offset: u64,
    },
    Utf32,
    Compressed,
    /// The bytes are not UTF-8 and hold NUL, as those of a picture do.
    Binary,
    /// A stream cannot hold back a word's first grapheme, which is longer than `limit` bytes.
    LongGrapheme {
        limit: usize,
    },
    UnknownWord {
        index: usize,
    },
    UnknownId {
        index: usize,
    },
    LongResult {
        limit: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Malformed { encoding, offset } => write!(
                f,
                "The input is not valid {encoding} at byte {offset}; mend it, or name its encoding"
            ),
            Self::Utf32 => f.write_str("UTF-32 is not supported; save the file as UTF-8"),
            Self::Compressed => f.write_str("The input is compressed; pipe it through gunzip"),
            Self::Binary => f.write_str("The input is binary data, not text"),
            Self::UnknownWord { index } => write!(f, "Word {index} is not in the vocabulary"),
            Self::UnknownId { index } => {
                write!(f, "The id at index {index} is not in the vocabulary")
            }
            Self::LongResult { limit } => write!(f, "The result would reach {limit} bytes"),
            Self::LongGrapheme { limit } => {
                write!(f, "A word starts with a grapheme of more than {limit} bytes")
            }
        }
    }
}

impl std::error::Error for Error {}
