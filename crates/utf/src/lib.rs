//! UTF-16 to UTF-8 and back. Markup is mostly ASCII, which these take a block at a time in loops
//! that the compiler vectorizes; on stable Rust, encoding_rs's took a fifth of a whole call.
//!
//! Both write into a buffer that only ever grows, and return the length of the result.

#[cfg(target_arch = "x86_64")]
mod avx2;

const BLOCK: usize = 16;

/// How many units are encoded one by one before the room for them is checked again.
const STRETCH: usize = 256;

#[inline(always)]
fn make_room<T: Copy + Default>(buffer: &mut Vec<T>, length: usize) {
    if buffer.len() < length {
        buffer.resize(length + length / 8, T::default());
    }
}

/// How many bytes at its start are ASCII, unless all are.
#[inline(always)]
fn ascii_length(block: &[u8; BLOCK]) -> Option<usize> {
    if block.is_ascii() {
        return None;
    }
    let high_bits = u128::from_le_bytes(*block) & u128::from_le_bytes([0x80; BLOCK]);
    Some(high_bits.trailing_zeros() as usize / 8)
}

/// Copies the ASCII at the start of `from`, and returns its length. Some of what follows in `to`
/// is overwritten. `block` copies a block and gives its [`ascii_length`].
#[inline(always)]
fn copy_ascii<const N: usize, A: Copy + Into<u16>, B: From<u8>>(
    from: &[A],
    to: &mut [B],
    block: impl Fn(&[A; N], &mut [B; N]) -> Option<usize>,
) -> usize {
    let to = &mut to[..from.len()];
    let mut done = 0;
    for (from, to) in from.as_chunks().0.iter().zip(to.as_chunks_mut().0) {
        if let Some(length) = block(from, to) {
            return done + length;
        }
        done += N;
    }
    // The last block overlaps what is done.
    if let (Some(last), Some(room)) = (from.last_chunk(), to.last_chunk_mut()) {
        return from.len() - N + block(last, room).unwrap_or(N);
    }
    for (from, to) in from.iter().zip(to) {
        let ascii @ ..0x80 = (*from).into() else { break };
        *to = B::from(ascii as u8);
        done += 1;
    }
    done
}

#[inline(always)]
fn narrow_block(from: &[u16; BLOCK], to: &mut [u8; BLOCK]) -> Option<usize> {
    if from.iter().fold(0, |all, unit| all | unit) < 0x80 {
        *to = from.map(|unit| unit as u8);
        return None;
    }
    // Saturated, so that all but ASCII has its high bit set.
    *to = from.map(|unit| unit.min(0xFF) as u8);
    ascii_length(to)
}

#[inline(always)]
fn widen_block(from: &[u8; BLOCK], to: &mut [u16; BLOCK]) -> Option<usize> {
    // With `map`, this is compiled a byte at a time.
    for (unit, byte) in to.iter_mut().zip(from) {
        *unit = u16::from(*byte);
    }
    ascii_length(from)
}

/// The same as [`str::is_ascii`], which takes up to 31 bytes at the end one by one.
#[inline(always)]
pub fn is_ascii(text: &str) -> bool {
    let bytes = text.as_bytes();
    match bytes.last_chunk::<{ 2 * BLOCK }>() {
        Some(last) => bytes[..bytes.len() / last.len() * last.len()].is_ascii() && last.is_ascii(),
        None => bytes.is_ascii(),
    }
}

/// Whether there was no lone surrogate.
pub type Lossless = bool;

/// The result is valid UTF-8: a lone surrogate becomes U+FFFD.
#[inline]
pub fn to_utf8(units: &[u16], bytes: &mut Vec<u8>) -> (usize, Lossless) {
    #[cfg(target_arch = "x86_64")]
    if let Some(result) = avx2::to_utf8(units, bytes) {
        return result;
    }
    portable_to_utf8(units, bytes)
}

#[inline]
pub fn to_utf16(text: &str, units: &mut Vec<u16>) -> usize {
    #[cfg(target_arch = "x86_64")]
    if let Some(written) = avx2::to_utf16(text, units) {
        return written;
    }
    portable_to_utf16(text, units)
}

#[inline(never)]
fn portable_to_utf8(units: &[u16], bytes: &mut Vec<u8>) -> (usize, Lossless) {
    encode(units, bytes, |from, to| copy_ascii(from, to, narrow_block))
}

#[inline(never)]
fn portable_to_utf16(text: &str, units: &mut Vec<u16>) -> usize {
    decode(text, units, |from, to| copy_ascii(from, to, widen_block))
}

/// `narrow_ascii` does what [`copy_ascii`] does.
#[inline(always)]
fn encode(
    units: &[u16],
    bytes: &mut Vec<u8>,
    narrow_ascii: impl Fn(&[u16], &mut [u8]) -> usize,
) -> (usize, Lossless) {
    let (mut read, mut written, mut is_lossless) = (0, 0, true);
    while read < units.len() {
        // Room for ASCII and one stretch of anything: the worst case would triple the memory.
        make_room(bytes, written + (units.len() - read) + 3 * STRETCH + 4);
        let bytes = &mut bytes[..];
        let ascii = narrow_ascii(&units[read..], &mut bytes[written..]);
        (read, written) = (read + ascii, written + ascii);
        let end = units.len().min(read + STRETCH);
        while read < end {
            let (unit, to) = (units[read], &mut bytes[written..written + 4]);
            let tail = |shift: u32| 0x80 | (unit >> shift) as u8 & 0x3F;
            if unit < 0x80 {
                // One ASCII unit, such as a space between words, is not worth a block.
                if units.get(read + 1).is_none_or(|next| *next < 0x80) {
                    break;
                }
                to[0] = unit as u8;
                written += 1;
            } else if unit < 0x800 {
                to[..2].copy_from_slice(&[0xC0 | (unit >> 6) as u8, tail(0)]);
                written += 2;
            } else if !(0xD800..0xE000).contains(&unit) {
                to[..3].copy_from_slice(&[0xE0 | (unit >> 12) as u8, tail(6), tail(0)]);
                written += 3;
            } else {
                let pair = char::decode_utf16(units[read..].iter().copied()).next();
                let pair = pair.and_then(Result::ok);
                written += pair.unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(to).len();
                read += usize::from(pair.is_some());
                is_lossless &= pair.is_some();
            }
            read += 1;
        }
    }
    (written, is_lossless)
}

#[inline(always)]
fn decode(
    text: &str,
    units: &mut Vec<u16>,
    widen_ascii: impl Fn(&[u8], &mut [u16]) -> usize,
) -> usize {
    make_room(units, text.len());
    let (bytes, units) = (text.as_bytes(), &mut units[..]);
    let bits = |byte: u8, shift: u32| u16::from(byte & 0x3F) << shift;
    let (mut read, mut written) = (0, 0);
    while read < bytes.len() {
        let ascii = widen_ascii(&bytes[read..], &mut units[written..]);
        (read, written) = (read + ascii, written + ascii);
        loop {
            let (unit, length) = match bytes[read..] {
                [a @ ..0x80, 0x80..=0xFF, ..] => (u16::from(a), 1),
                [a @ 0x80..0xE0, b, ..] => (bits(a, 6) | bits(b, 0), 2),
                [a @ 0xE0..0xF0, b, c, ..] => (bits(a, 12) | bits(b, 6) | bits(c, 0), 3),
                [0xF0..=0xFF, ..] => {
                    let character = text[read..].chars().next().unwrap_or_default();
                    written += character.encode_utf16(&mut units[written..]).len();
                    read += 4;
                    continue;
                }
                _ => break,
            };
            units[written] = unit;
            (read, written) = (read + length, written + 1);
        }
    }
    written
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_as_the_standard_library(units: &[u16]) {
        let text = String::from_utf16_lossy(units);
        assert_eq!(is_ascii(&text), text.is_ascii());
        for to_utf8 in [to_utf8, portable_to_utf8] {
            let mut bytes = Vec::new();
            let (length, is_lossless) = to_utf8(units, &mut bytes);
            assert_eq!(is_lossless, String::from_utf16(units).is_ok());
            assert_eq!(&bytes[..length], text.as_bytes());
        }
        for to_utf16 in [to_utf16, portable_to_utf16] {
            let mut back = Vec::new();
            let length = to_utf16(&text, &mut back);
            assert_eq!(back[..length], text.encode_utf16().collect::<Vec<_>>());
        }
    }

    #[test]
    fn both_equal_the_standard_library_at_every_length_and_alignment() {
        let odd: [&[u16]; 10] = [
            &[],
            &[0x80],
            &[0x13C],
            &[0x8A9E],
            &[0xD83C, 0xDF3B],
            &[0xD83C],
            &[0xDF3B],
            &[0x8000],
            &[0x20, 0x44F],
            &[0xE9, 0x61, 0x61],
        ];
        for (before, after) in (0..5 * BLOCK).flat_map(|b| (0..4 * BLOCK + 2).map(move |a| (b, a)))
        {
            for (odd, times) in odd.iter().flat_map(|odd| [1, 2, 40].map(|times| (odd, times))) {
                let units = [vec![0x61; before], odd.repeat(times), vec![0x7F; after]].concat();
                assert_as_the_standard_library(&units);
            }
        }
    }

    #[test]
    fn every_unit_and_every_character_is_transcoded() {
        assert_as_the_standard_library(&(0..=u16::MAX).collect::<Vec<_>>());
        let text: String = ('\0'..=char::MAX).collect();
        assert_as_the_standard_library(&text.encode_utf16().collect::<Vec<_>>());
    }

    #[test]
    fn a_pair_may_straddle_the_end_of_a_stretch() {
        for before in STRETCH - 2..STRETCH + 2 {
            assert_as_the_standard_library(&[vec![0x8A9E; before], vec![0xD83C, 0xDF3B]].concat());
        }
    }
}
