//! One character at a time.

use encoding_rs::DecoderResult;

use crate::Encoding;

#[derive(Debug, PartialEq, Eq)]
pub enum Character {
    Found {
        value: char,
        length: usize,
    },
    /// The bytes end before the character does.
    NeedsMore,
    Invalid,
}

impl Encoding {
    /// A byte-order mark is a character here, and an escape sequence is part of the one after it.
    pub fn first_character(self, bytes: &[u8]) -> Character {
        let mut decoder = match (self, bytes) {
            (_, []) => return Character::NeedsMore,
            (Self::Standard(standard), _) => standard.new_decoder_without_bom_handling(),
            (Self::Ascii, [0x80..=0xff, ..]) => return Character::Invalid,
            (_, [byte, ..]) => return Character::Found { value: char::from(*byte), length: 1 },
        };
        let mut units = [0; 8];
        for (byte, length) in bytes.chunks(1).zip(1..) {
            let (result, _, written) =
                decoder.decode_to_utf16_without_replacement(byte, &mut units, false);
            if result != DecoderResult::InputEmpty {
                return Character::Invalid;
            }
            if let Some(Ok(value)) = char::decode_utf16(units[..written].iter().copied()).next() {
                return Character::Found { value, length };
            }
        }
        Character::NeedsMore
    }
}
