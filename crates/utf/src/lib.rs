//! UTF-16 to UTF-8 and back. Markup is mostly ASCII, which these take a block at a time in loops
//! that the compiler vectorizes; on stable Rust, encoding_rs's took a fifth of a whole call.
//!
//! Both write into a buffer that only ever grows, and return the length of the result.

const BLOCK: usize = 16;

#[inline(always)]
fn make_room<T: Copy + Default>(buffer: &mut Vec<T>, length: usize) {
    if buffer.len() < length {
        buffer.resize(length + length / 8, T::default());
    }
}

/// Copies whole blocks for as long as they are ASCII, and says how many units that was.
#[inline(always)]
fn narrow_ascii(units: &[u16], bytes: &mut [u8]) -> usize {
    let mut done = 0;
    for (from, to) in units.as_chunks::<BLOCK>().0.iter().zip(bytes.as_chunks_mut::<BLOCK>().0) {
        if from.iter().fold(0, |all, unit| all | unit) >= 0x80 {
            break;
        }
        *to = from.map(|unit| unit as u8);
        done += BLOCK;
    }
    done
}

#[inline(always)]
fn widen_ascii(bytes: &[u8], units: &mut [u16]) -> usize {
    let mut done = 0;
    for (from, to) in bytes.as_chunks::<BLOCK>().0.iter().zip(units.as_chunks_mut::<BLOCK>().0) {
        if u128::from_ne_bytes(*from) & u128::from_ne_bytes([0x80; BLOCK]) != 0 {
            break;
        }
        *to = from.map(u16::from);
        done += BLOCK;
    }
    done
}

/// The result is valid UTF-8: a lone surrogate becomes U+FFFD.
pub fn to_utf8(units: &[u16], bytes: &mut Vec<u8>) -> usize {
    let (mut read, mut written) = (0, 0);
    while read < units.len() {
        // Room for ASCII and one block of anything: the worst case would triple the memory.
        make_room(bytes, written + (units.len() - read) + 3 * BLOCK);
        let bytes = &mut bytes[..];
        let ascii = narrow_ascii(&units[read..], &mut bytes[written..]);
        (read, written) = (read + ascii, written + ascii);
        let block_end = units.len().min(read + BLOCK);
        while read < block_end {
            let unit = units[read];
            read += 1;
            if unit < 0x80 {
                bytes[written] = unit as u8;
                written += 1;
                continue;
            }
            let code = match (unit, units.get(read)) {
                (0xD800..0xDC00, Some(low @ 0xDC00..0xE000)) => {
                    read += 1;
                    0x1_0000 + (u32::from(unit - 0xD800) << 10 | u32::from(low - 0xDC00))
                }
                _ => u32::from(unit),
            };
            let character = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
            written += character.encode_utf8(&mut bytes[written..]).len();
        }
    }
    written
}

pub fn to_utf16(text: &str, units: &mut Vec<u16>) -> usize {
    make_room(units, text.len());
    let (mut rest, units, mut written) = (text, &mut units[..], 0);
    while !rest.is_empty() {
        let ascii = widen_ascii(rest.as_bytes(), &mut units[written..]);
        written += ascii;
        let mut characters = rest[ascii..].chars();
        for character in characters.by_ref().take(BLOCK) {
            written += character.encode_utf16(&mut units[written..]).len();
        }
        rest = characters.as_str();
    }
    written
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_equal_the_standard_library_at_every_length_and_alignment() {
        let odd: [&[u16]; 8] =
            [&[], &[0x80], &[0x13C], &[0x8A9E], &[0xD83C, 0xDF3B], &[0xD83C], &[0xDF3B], &[0x8000]];
        for (before, after) in (0..3 * BLOCK).flat_map(|b| (0..2 * BLOCK + 2).map(move |a| (b, a)))
        {
            for (odd, times) in odd.iter().flat_map(|odd| [1, 2, 40].map(|times| (odd, times))) {
                let units = [vec![0x61; before], odd.repeat(times), vec![0x7F; after]].concat();
                let text = String::from_utf16_lossy(&units);
                let (mut bytes, mut back) = (Vec::new(), Vec::new());
                let length = to_utf8(&units, &mut bytes);
                assert_eq!(&bytes[..length], text.as_bytes());
                let length = to_utf16(&text, &mut back);
                assert_eq!(back[..length], text.encode_utf16().collect::<Vec<_>>());
            }
        }
    }
}
