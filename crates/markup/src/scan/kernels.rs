//! Compares a block of 16 bytes with a set of bytes, in the instructions of each kind of processor.
//!
//! `hits` gives `BITS` bits for each byte, which are set if the byte is in the set.

#[cfg(target_arch = "x86_64")]
pub(super) mod kernel {
    use std::arch::x86_64::*;

    pub const BITS: u32 = 1;

    #[inline(always)]
    pub fn hits<const BLANKS: bool, const N: usize>(block: &[u8; 16], set: [u8; N]) -> u64 {
        // SAFETY: every x86-64 CPU has SSE2, and the unaligned load reads exactly `block`.
        unsafe {
            let bytes = _mm_loadu_si128(block.as_ptr().cast());
            let mut hits = if BLANKS {
                _mm_cmpeq_epi8(_mm_min_epu8(bytes, _mm_set1_epi8(b' ' as i8)), bytes)
            } else {
                _mm_setzero_si128()
            };
            for wanted in set {
                hits = _mm_or_si128(hits, _mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted as i8)));
            }
            u64::from(_mm_movemask_epi8(hits) as u16)
        }
    }
}

#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
pub(super) mod kernel {
    use std::arch::aarch64::*;

    pub const BITS: u32 = 4;

    #[inline(always)]
    pub fn hits<const BLANKS: bool, const N: usize>(block: &[u8; 16], set: [u8; N]) -> u64 {
        // SAFETY: every AArch64 CPU has NEON, and the load reads exactly `block`.
        unsafe {
            let bytes = vld1q_u8(block.as_ptr());
            let mut hits = if BLANKS { vcleq_u8(bytes, vdupq_n_u8(b' ')) } else { vdupq_n_u8(0) };
            for wanted in set {
                hits = vorrq_u8(hits, vceqq_u8(bytes, vdupq_n_u8(wanted)));
            }
            // NEON has no movemask; narrowing leaves four bits for each lane.
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(hits))))
        }
    }
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub(super) mod kernel {
    use std::arch::wasm32::*;

    pub const BITS: u32 = 1;

    #[inline(always)]
    pub fn hits<const BLANKS: bool, const N: usize>(block: &[u8; 16], set: [u8; N]) -> u64 {
        const { assert!(N <= 16) };
        // SAFETY: the load needs no alignment, and reads exactly `block`.
        let bytes = unsafe { v128_load(block.as_ptr().cast()) };
        let mut hits = if BLANKS { u8x16_le(bytes, u8x16_splat(b' ')) } else { u8x16_splat(0) };
        // Not a loop, which a build for size would not unroll.
        macro_rules! compare {
            ($($index:literal)*) => {$(
                if let Some(&wanted) = set.get($index) {
                    hits = v128_or(hits, u8x16_eq(bytes, u8x16_splat(wanted)));
                }
            )*};
        }
        compare!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
        u64::from(u8x16_bitmask(hits))
    }
}

#[cfg(not(any(
    target_arch = "x86_64",
    all(target_arch = "aarch64", target_endian = "little"),
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
pub(super) mod kernel {
    pub const BITS: u32 = 1;

    #[inline(always)]
    pub fn hits<const BLANKS: bool, const N: usize>(block: &[u8; 16], set: [u8; N]) -> u64 {
        let is_hit = |byte: u8| (BLANKS && byte <= b' ') || set.contains(&byte);
        block.iter().enumerate().fold(0, |hits, (i, &byte)| hits | u64::from(is_hit(byte)) << i)
    }
}
