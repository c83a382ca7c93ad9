//! Bytes to text.

use encoding_rs::{DecoderResult, UTF_8};

use crate::pairs::Pairs;
use crate::{Encoding, Error, room};

#[derive(Clone, Copy, Default)]
pub struct DecodeOptions {
    /// A malformed sequence becomes U+FFFD instead of an error.
    pub replace: bool,
    /// The encoding's own byte-order mark stays, as U+FEFF.
    pub keep_bom: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Text<'t> {
    /// The input itself, in which each byte is its code point.
    Latin1(&'t [u8]),
    Utf16(&'t [u16]),
}

impl Encoding {
    /// `units` is space for the result, and only ever grows.
    pub fn decode<'t>(
        self,
        bytes: &'t [u8],
        options: DecodeOptions,
        units: &'t mut Vec<u16>,
    ) -> Result<Text<'t>, Error> {
        let ascii = || encoding_rs::Encoding::ascii_valid_up_to(bytes);
        let standard = match self {
            Self::Latin1 | Self::Binary => return Ok(Text::Latin1(bytes)),
            Self::Ascii if bytes.is_ascii() => return Ok(Text::Latin1(bytes)),
            Self::Ascii if !options.replace => {
                return Err(Error::Malformed { encoding: self, offset: ascii() });
            }
            Self::Ascii => {
                let units = room(units, bytes.len());
                for (unit, &byte) in units.iter_mut().zip(bytes) {
                    *unit = if byte.is_ascii() { byte.into() } else { 0xfffd };
                }
                return Ok(Text::Utf16(units));
            }
            Self::Standard(standard) => standard,
        };
        if standard.is_ascii_compatible() && ascii() == bytes.len() {
            return Ok(Text::Latin1(bytes));
        }

        let mut read = match encoding_rs::Encoding::for_bom(bytes) {
            Some((marked, length)) if marked == standard && !options.keep_bom => length,
            _ => 0,
        };
        let mut decoder = standard.new_decoder_without_bom_handling();
        // No byte gives more than one unit, and a decoder wants a few to spare.
        let units = room(units, bytes.len() / self.min_length() + 8);
        let mut written = 0;
        if let Some(pairs) = Pairs::of(standard, bytes.len()) {
            (read, written) = pairs.decode(bytes, units);
        }
        loop {
            let (source, target) = (&bytes[read..], &mut units[written..]);
            let step = decoder.decode_to_utf16_without_replacement(source, target, true);
            (read, written) = (read + step.1, written + step.2);
            match step.0 {
                DecoderResult::InputEmpty => return Ok(Text::Utf16(&units[..written])),
                DecoderResult::OutputFull => unreachable!("there is room for the worst case"),
                DecoderResult::Malformed(..) if options.replace => {
                    units[written] = 0xfffd;
                    written += 1;
                }
                DecoderResult::Malformed(length, after) => {
                    let offset = read - usize::from(length + after);
                    return Err(Error::Malformed { encoding: self, offset });
                }
            }
        }
    }

    /// Whether [`Self::decode`] would succeed without replacement. Allocates nothing.
    pub fn is_valid(self, mut bytes: &[u8]) -> bool {
        let mut decoder = match self {
            Self::Latin1 | Self::Binary => return true,
            Self::Ascii => return bytes.is_ascii(),
            Self::Standard(standard) if standard == UTF_8 => {
                return encoding_rs::Encoding::utf8_valid_up_to(bytes) == bytes.len();
            }
            Self::Standard(standard) => standard.new_decoder_without_bom_handling(),
        };
        let mut units = [0; 1024];
        loop {
            match decoder.decode_to_utf16_without_replacement(bytes, &mut units, true) {
                (DecoderResult::OutputFull, read, _) => bytes = &bytes[read..],
                (result, ..) => return result == DecoderResult::InputEmpty,
            }
        }
    }
}
