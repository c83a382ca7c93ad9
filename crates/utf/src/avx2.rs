//! Blocks of twice the size, where the processor has AVX2. Each function gives `None` if it has
//! not, or if the text is shorter than a block.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use crate::{Lossless, copy_ascii, decode, encode};

const BLOCK: usize = 32;

#[inline(always)]
fn is_worthwhile(length: usize) -> bool {
    length >= BLOCK && is_x86_feature_detected!("avx2")
}

#[inline(always)]
pub(crate) fn to_utf8(units: &[u16], bytes: &mut Vec<u8>) -> Option<(usize, Lossless)> {
    #[target_feature(enable = "avx2")]
    fn run(units: &[u16], bytes: &mut Vec<u8>) -> (usize, Lossless) {
        encode(units, bytes, |from, to| copy_ascii(from, to, |from, to| narrow_block(from, to)))
    }
    // SAFETY: the processor has AVX2.
    is_worthwhile(units.len()).then(|| unsafe { run(units, bytes) })
}

#[inline(always)]
pub(crate) fn to_utf16(text: &str, units: &mut Vec<u16>) -> Option<usize> {
    #[target_feature(enable = "avx2")]
    fn run(text: &str, units: &mut Vec<u16>) -> usize {
        decode(text, units, |from, to| copy_ascii(from, to, |from, to| widen_block(from, to)))
    }
    // SAFETY: the processor has AVX2.
    is_worthwhile(text.len()).then(|| unsafe { run(text, units) })
}

#[inline]
#[target_feature(enable = "avx2")]
fn ascii_length(bytes: __m256i) -> Option<usize> {
    let high_bits = _mm256_movemask_epi8(bytes);
    (high_bits != 0).then_some(high_bits.trailing_zeros() as usize)
}

#[inline]
#[target_feature(enable = "avx2")]
fn narrow_block(from: &[u16; BLOCK], to: &mut [u8; BLOCK]) -> Option<usize> {
    // SAFETY: the unaligned loads and the store cover exactly the two arrays.
    unsafe {
        let low = _mm256_loadu_si256(from.as_ptr().cast());
        let high = _mm256_loadu_si256(from[BLOCK / 2..].as_ptr().cast());
        // Packing reads units as signed: from 0x8000 on, only the signed kind sets the high bit.
        let flagged =
            _mm256_or_si256(_mm256_packus_epi16(low, high), _mm256_packs_epi16(low, high));
        // Each half of a register is packed by itself, so the middle quarters change places.
        let bytes = _mm256_permute4x64_epi64::<0b11_01_10_00>(flagged);
        _mm256_storeu_si256(to.as_mut_ptr().cast(), bytes);
        ascii_length(bytes)
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn widen_block(from: &[u8; BLOCK], to: &mut [u16; BLOCK]) -> Option<usize> {
    // SAFETY: the unaligned load and the stores cover exactly the two arrays.
    unsafe {
        let bytes = _mm256_loadu_si256(from.as_ptr().cast());
        let (low, high) = (_mm256_castsi256_si128(bytes), _mm256_extracti128_si256::<1>(bytes));
        _mm256_storeu_si256(to.as_mut_ptr().cast(), _mm256_cvtepu8_epi16(low));
        _mm256_storeu_si256(to[BLOCK / 2..].as_mut_ptr().cast(), _mm256_cvtepu8_epi16(high));
        ascii_length(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_equals_its_portable_twin_for_every_unit_in_every_place() {
        for (unit, place) in (0..=u16::MAX).flat_map(|unit| (0..BLOCK).map(move |at| (unit, at))) {
            let mut units = [0x61; BLOCK];
            units[place] = unit;
            let (mut ours, mut theirs) = (Vec::new(), Vec::new());
            let result = to_utf8(&units, &mut ours);
            assert_eq!(result.is_some(), is_x86_feature_detected!("avx2"));
            let Some(result) = result else { return };
            assert_eq!(result, crate::portable_to_utf8(&units, &mut theirs));
            assert_eq!(ours[..result.0], theirs[..result.0]);
        }
    }
}
