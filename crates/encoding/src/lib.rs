//! The encodings of the Encoding Standard, and those that it leaves out: true US-ASCII and
//! ISO-8859-1, raw bytes, and UTF-16 as an output. Text is UTF-16, as JavaScript has it.

mod character;
mod decode;
mod detect;
mod encode;
mod error;
mod names;
mod pairs;

pub use character::Character;
pub use decode::{DecodeOptions, Text};
pub use error::Error;
pub use names::ALL;

use encoding_rs::{EUC_JP, GB18030, GBK, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Ascii,
    Latin1,
    /// Converts as [`Self::Latin1`] does, but makes no claim that the bytes are text.
    Binary,
    Standard(&'static encoding_rs::Encoding),
}

impl Encoding {
    /// The fewest bytes that a character takes.
    pub fn min_length(self) -> usize {
        if self.is_utf16() { 2 } else { 1 }
    }

    /// The most bytes that a character takes.
    pub fn max_length(self) -> usize {
        let Self::Standard(standard) = self else { return 1 };
        match standard {
            _ if standard.is_single_byte() => 1,
            // Two bytes between two escape sequences.
            _ if standard == ISO_2022_JP => 8,
            // GBK reads the four-byte sequences of gb18030, though it writes none.
            _ if [UTF_8, UTF_16LE, UTF_16BE, GB18030, GBK].contains(&standard) => 4,
            _ if standard == EUC_JP => 3,
            _ => 2,
        }
    }

    fn is_utf16(self) -> bool {
        self == Self::Standard(UTF_16LE) || self == Self::Standard(UTF_16BE)
    }
}

/// The first `length` items of a buffer that only ever grows, so that reuse clears nothing.
fn room<T: Copy + Default>(buffer: &mut Vec<T>, length: usize) -> &mut [T] {
    if buffer.len() < length {
        buffer.resize(length, T::default());
    }
    &mut buffer[..length]
}
