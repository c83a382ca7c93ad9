//! Text to bytes.

use std::borrow::Cow;

use encoding_rs::{EncoderResult, UTF_16BE, mem};

use crate::pairs::Pairs;
use crate::{Encoding, Error, room};

impl Encoding {
    /// A lone surrogate counts as U+FFFD. With `replace`, a character that the encoding lacks
    /// becomes `?`. `bytes` is space for the result, and only ever grows.
    pub fn encode<'b>(
        self,
        units: &[u16],
        replace: bool,
        bytes: &'b mut Vec<u8>,
    ) -> Result<&'b [u8], Error> {
        let written = match self {
            Self::Ascii => narrow(units, 0x7f, replace, room(bytes, units.len())),
            Self::Latin1 | Self::Binary => narrow(units, 0xff, replace, room(bytes, units.len())),
            Self::Standard(standard) if self.is_utf16() => {
                Ok(utf16(units, standard == UTF_16BE, room(bytes, units.len() * 2)))
            }
            Self::Standard(standard) => by_standard(standard, units, replace, bytes),
        };
        Ok(&bytes[..written.map_err(|offset| Error::Unmappable { encoding: self, offset })?])
    }

    /// How many bytes the character takes on its own, if the encoding has it.
    pub fn code_length(self, character: char) -> Option<usize> {
        let mut units = [0; 2];
        self.encode(character.encode_utf16(&mut units), false, &mut Vec::new())
            .ok()
            .map(<[u8]>::len)
    }
}

/// The number of bytes written, or the index of a character that the encoding lacks.
type Written = Result<usize, usize>;

/// For the encodings whose bytes are the code points up to `highest`.
fn narrow(units: &[u16], highest: u8, replace: bool, bytes: &mut [u8]) -> Written {
    if units.iter().fold(0, |bits, unit| bits | unit) <= highest.into() {
        mem::convert_utf16_to_latin1_lossy(units, bytes);
        return Ok(units.len());
    }
    let mut written = 0;
    for character in char::decode_utf16(units.iter().copied()) {
        let byte = character.ok().and_then(|character| u8::try_from(character).ok());
        // Up to the first fault, each unit has given one byte.
        bytes[written] =
            byte.filter(|byte| *byte <= highest).or(replace.then_some(b'?')).ok_or(written)?;
        written += 1;
    }
    Ok(written)
}

fn utf16(units: &[u16], is_big_endian: bool, bytes: &mut [u8]) -> usize {
    let mut units = Cow::from(units);
    if mem::utf16_valid_up_to(&units) < units.len() {
        mem::ensure_utf16_validity(units.to_mut());
    }
    for (pair, unit) in bytes.as_chunks_mut().0.iter_mut().zip(&*units) {
        *pair = if is_big_endian { unit.to_be_bytes() } else { unit.to_le_bytes() };
    }
    bytes.len()
}

fn by_standard(
    standard: &'static encoding_rs::Encoding,
    units: &[u16],
    replace: bool,
    bytes: &mut Vec<u8>,
) -> Written {
    let mut encoder = standard.new_encoder();
    let per_unit = if standard.is_single_byte() { 1 } else { 2 };
    let (mut read, mut written) = Pairs::of(standard, units.len())
        .map_or((0, 0), |pairs| pairs.encode(units, room(bytes, units.len() * 2)));
    loop {
        // Room for the usual case. Text that needs more comes round again.
        let target = &mut room(bytes, written + (units.len() - read) * per_unit + 16)[written..];
        let step = encoder.encode_from_utf16_without_replacement(&units[read..], target, true);
        (read, written) = (read + step.1, written + step.2);
        match step.0 {
            EncoderResult::InputEmpty => return Ok(written),
            EncoderResult::OutputFull => {}
            // Even ISO-2022-JP is by now in a state that has ASCII's question mark.
            EncoderResult::Unmappable(_) if replace => {
                room(bytes, written + 1)[written] = b'?';
                written += 1;
            }
            EncoderResult::Unmappable(character) => return Err(read - character.len_utf16()),
        }
    }
}
