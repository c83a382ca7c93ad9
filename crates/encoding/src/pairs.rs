//! A fast path for the East Asian encodings: one look-up and no branch for each character of one
//! or two bytes. The tables hold encoding_rs's own answers, and it takes over at whatever they lack.

use std::hint::select_unpredictable;
use std::sync::OnceLock;

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GB18030, GBK, SHIFT_JIS};

use crate::Character;
use crate::Encoding::Standard;

/// A shorter input is not worth building the tables for.
const LEAST_LENGTH: usize = 64;
const MISSING: u16 = 0xffff;

type Table = Box<[u16; 1 << 16]>;

pub struct Pairs {
    /// By an ASCII byte, or by two bytes with the first one high.
    units: Table,
    /// By UTF-16 unit: one byte, or two with the first one low.
    bytes: Table,
}

impl Pairs {
    pub fn of(encoding: &'static Encoding, length: usize) -> Option<&'static Self> {
        static TABLES: [OnceLock<Pairs>; 6] = [const { OnceLock::new() }; 6];
        let encodings = [SHIFT_JIS, GBK, GB18030, EUC_JP, EUC_KR, BIG5];
        let index = encodings.iter().position(|other| *other == encoding)?;
        (length >= LEAST_LENGTH).then(|| TABLES[index].get_or_init(|| Self::build(encoding)))
    }

    fn build(encoding: &'static Encoding) -> Self {
        let empty = || vec![MISSING; 1 << 16].try_into().expect("the length is the table's");
        let mut pairs = Self { units: empty(), bytes: empty() };
        let mut scratch = Vec::new();
        for code in (0..=0xff_u16).chain(0x8140..=0xfefe) {
            let source = &code.to_be_bytes()[usize::from(code <= 0xff)..];
            let Character::Found { value, length } = Standard(encoding).first_character(source)
            else {
                continue;
            };
            let (Ok(unit), true) = (u16::try_from(value), length == source.len()) else { continue };
            // Four pairs of Big5 stand for a letter and an accent.
            if encoding != BIG5 || !matches!(code, 0x8862 | 0x8864 | 0x88a3 | 0x88a5) {
                pairs.units[usize::from(code)] = unit;
            }
            pairs.bytes[usize::from(unit)] =
                match Standard(encoding).encode(&[unit], false, &mut scratch) {
                    Ok(&[only]) => only.into(),
                    Ok(&[first, second]) => u16::from_le_bytes([first, second]),
                    _ => MISSING,
                };
        }
        pairs
    }

    /// Decodes some whole characters from the start. Gives the bytes read and the units written.
    pub fn decode(&self, bytes: &[u8], units: &mut [u16]) -> (usize, usize) {
        let (mut read, mut written) = (0, 0);
        while let (Some(&[first, second]), Some(slot)) =
            (bytes.get(read..read + 2), units.get_mut(written))
        {
            let pair = u16::from_be_bytes([first, second]);
            *slot = self.units[usize::from(select_unpredictable(first < 0x80, first.into(), pair))];
            if *slot == MISSING {
                break;
            }
            (read, written) = (read + 1 + usize::from(first >> 7), written + 1);
        }
        (read, written)
    }

    /// Encodes some whole characters from the start. Gives the units read and the bytes written.
    pub fn encode(&self, units: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        let mut written = 0;
        for (read, &unit) in units.iter().enumerate() {
            let code = self.bytes[usize::from(unit)];
            match bytes.get_mut(written..written + 2) {
                Some(slot) if code != MISSING => slot.copy_from_slice(&code.to_le_bytes()),
                _ => return (read, written),
            }
            written += 1 + usize::from(code > 0xff);
        }
        (units.len(), written)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ALL;

    fn all_tables() -> impl Iterator<Item = (&'static Encoding, &'static Pairs)> {
        ALL.into_iter().filter_map(|encoding| match encoding {
            Standard(standard) => Some((standard, Pairs::of(standard, LEAST_LENGTH)?)),
            _ => None,
        })
    }

    #[test]
    fn every_pair_decodes_as_in_encoding_rs() {
        for (encoding, pairs) in all_tables() {
            let mut found = 0;
            for bytes in (0..=u16::MAX).map(u16::to_be_bytes) {
                let mut units = [0; 2];
                let (read, written) = pairs.decode(&bytes, &mut units);
                let (text, has_errors) = encoding.decode_without_bom_handling(&bytes[..read]);
                assert!(!has_errors && text.encode_utf16().eq(units[..written].iter().copied()));
                found += usize::from(read == 2);
            }
            assert!(found > 7000, "{encoding:?}");
        }
    }

    #[test]
    fn every_unit_encodes_as_in_encoding_rs() {
        for (encoding, pairs) in all_tables() {
            let mut found = 0;
            for unit in 0..=u16::MAX {
                let mut bytes = [0; 2];
                let (read, written) = pairs.encode(&[unit], &mut bytes);
                let text = String::from_utf16(&[unit][..read]).unwrap();
                assert_eq!(*encoding.encode(&text).0, bytes[..written]);
                found += read;
            }
            assert!(found > 7000, "{encoding:?}");
        }
    }
}
