//! Vector search for the next special byte.
//!
//! Runs between special bytes are short, so an inlined 16-byte step beats a call to `memchr`.
//! SSE2 and NEON are part of x86-64 and AArch64 and need no detection.
#![allow(unsafe_code)]

mod kernels;
#[cfg(test)]
mod tests;

use kernels::kernel;

const LANES: usize = 16;

/// The index of the first byte from `from` on that is in `set` or, with `BLANKS`, is at most a
/// space; the length if there is none.
#[inline(always)]
pub fn find<const BLANKS: bool, const N: usize>(bytes: &[u8], from: usize, set: [u8; N]) -> usize {
    find_in_blocks::<BLANKS, N>(bytes, from, set)
        .unwrap_or_else(|from| find_in_rare_tail::<BLANKS, N>(bytes, from, set))
}

/// [`find`] for a value or a piece of text, where most searches reach the end. It is more code, which
/// WebAssembly is spared.
#[inline(always)]
pub fn find_in_short<const BLANKS: bool, const N: usize>(
    bytes: &[u8],
    from: usize,
    set: [u8; N],
) -> usize {
    match find_in_blocks::<BLANKS, N>(bytes, from, set) {
        Ok(at) => at,
        Err(from) if cfg!(target_arch = "wasm32") => {
            find_in_rare_tail::<BLANKS, N>(bytes, from, set)
        }
        Err(from) => find_in_tail::<BLANKS, N>(bytes, from, set),
    }
}

/// Shows the index of each byte that is in `set`. Where they are many, this beats a search for each.
#[inline(always)]
pub fn each_match<const N: usize>(bytes: &[u8], set: [u8; N], mut show: impl FnMut(usize)) {
    const LANE: u64 = (1 << kernel::BITS) - 1;
    for (part, start) in bytes.chunks(LANES).zip((0..).step_by(LANES)) {
        let mut hits = kernel::hits::<false, N>(&last_block(part).0, set);
        while hits != 0 {
            let lane = hits.trailing_zeros() / kernel::BITS;
            if lane as usize >= part.len() {
                break;
            }
            show(start + lane as usize);
            hits &= !(LANE << (lane * kernel::BITS));
        }
    }
}

/// Searches whole blocks. The error is the index at which less than a block is left.
#[inline(always)]
fn find_in_blocks<const BLANKS: bool, const N: usize>(
    bytes: &[u8],
    mut from: usize,
    set: [u8; N],
) -> Result<usize, usize> {
    while let Some(block) = block_at(bytes, from) {
        let hits = kernel::hits::<BLANKS, N>(block, set);
        if hits != 0 {
            return Ok(from + (hits.trailing_zeros() / kernel::BITS) as usize);
        }
        from += LANES;
    }
    Err(from)
}

#[inline(always)]
fn block_at(bytes: &[u8], from: usize) -> Option<&[u8; LANES]> {
    let fits = from < bytes.len().saturating_sub(LANES - 1);
    // SAFETY: `from + LANES` is at most the length, and a byte array needs no alignment.
    fits.then(|| unsafe { &*bytes.as_ptr().add(from).cast() })
}

#[cold]
#[inline(never)]
fn find_in_rare_tail<const BLANKS: bool, const N: usize>(
    bytes: &[u8],
    from: usize,
    set: [u8; N],
) -> usize {
    find_in_tail::<BLANKS, N>(bytes, from, set)
}

/// [`find`], with less than a block left.
#[inline(always)]
fn find_in_tail<const BLANKS: bool, const N: usize>(
    bytes: &[u8],
    from: usize,
    set: [u8; N],
) -> usize {
    if from >= bytes.len() {
        return bytes.len();
    }
    let (block, start) = last_block(bytes);
    let hits = kernel::hits::<BLANKS, N>(&block, set) >> ((from - start) as u32 * kernel::BITS);
    bytes.len().min(from + (hits.trailing_zeros() / kernel::BITS) as usize)
}

/// The last bytes and where they start. Fewer than a block are padded with zeros.
#[inline(always)]
fn last_block(bytes: &[u8]) -> ([u8; LANES], usize) {
    if let Some(block) = bytes.last_chunk() {
        return (*block, bytes.len() - LANES);
    }
    let (low, high) = bytes.split_at(bytes.len().min(8));
    ((u128::from(word(low)) | u128::from(word(high)) << 64).to_le_bytes(), 0)
}

/// The first eight bytes, padded with zeros. Overlapping loads cover every length without a loop.
#[inline(always)]
pub const fn word(bytes: &[u8]) -> u64 {
    let length = bytes.len();
    if let Some(head) = bytes.first_chunk::<8>() {
        u64::from_le_bytes(*head)
    } else if let (Some(head), Some(tail)) = (bytes.first_chunk::<4>(), bytes.last_chunk::<4>()) {
        u32::from_le_bytes(*head) as u64 | (u32::from_le_bytes(*tail) as u64) << (8 * (length - 4))
    } else if length > 0 {
        bytes[0] as u64
            | (bytes[length / 2] as u64) << (8 * (length / 2))
            | (bytes[length - 1] as u64) << (8 * (length - 1))
    } else {
        0
    }
}

/// The last place that `is_wanted`. Any such place must have the first of `pair`, and `distance`
/// bytes on the second, each in lower or in upper case.
#[inline]
pub fn find_last_pair(
    bytes: &[u8],
    pair: [u8; 2],
    distance: usize,
    is_wanted: impl Fn(usize) -> bool,
) -> Option<usize> {
    const STEP: usize = 4 * LANES;
    let [first, second] = pair.map(|byte| byte | 0x20);
    let mut end = bytes.len().saturating_sub(distance);
    while let Some(from) = end.checked_sub(STEP) {
        // With no early exit, the compiler makes vector instructions of this.
        let pairs = bytes[from..][..STEP].iter().zip(&bytes[from + distance..][..STEP]);
        if pairs.fold(false, |any, (a, b)| any | ((a | 0x20 == first) & (b | 0x20 == second)))
            && let Some(at) = (from..end).rfind(|&at| bytes[at] | 0x20 == first && is_wanted(at))
        {
            return Some(at);
        }
        end = from;
    }
    (0..end).rfind(|&at| is_wanted(at))
}

/// Where the white space that starts at `from` ends. Indentation makes such runs long.
#[inline(always)]
pub fn white_space_end(bytes: &[u8], mut from: usize) -> usize {
    while let Some(block) = block_at(bytes, from) {
        let length =
            kernel::hits::<false, 5>(block, *b" \t\n\x0C\r").trailing_ones() / kernel::BITS;
        if (length as usize) < LANES {
            return from + length as usize;
        }
        from += LANES;
    }
    bytes.len() - bytes[from..].trim_ascii_start().len()
}

/// Whether `bytes[from..end]` is all white space. It looks one block further at most: a reader cuts
/// a run of CRLF into a piece for each line, and each would go over the rest of the run.
#[inline(always)]
pub fn is_white_space_between(bytes: &[u8], from: usize, end: usize) -> bool {
    white_space_end(&bytes[..bytes.len().min(end + LANES)], from) >= end
}

/// Where words end that have one space between each two, and no control character.
#[inline]
pub fn words_end(bytes: &[u8], mut at: usize) -> usize {
    while let (Some(here), Some(next)) = (block_at(bytes, at), block_at(bytes, at + 1)) {
        let [blanks, next_blanks] = [here, next].map(|block| kernel::hits::<true, 0>(block, []));
        let ends = blanks & (next_blanks | !kernel::hits::<false, 1>(here, *b" "));
        if ends != 0 {
            return at + (ends.trailing_zeros() / kernel::BITS) as usize;
        }
        at += LANES;
    }
    words_end_scalar(bytes, at)
}

#[inline]
fn words_end_scalar(bytes: &[u8], mut at: usize) -> usize {
    while matches!(bytes[at..], [0x21..=0xff, ..] | [b' ', 0x21..=0xff, ..]) {
        at += 1;
    }
    at
}

/// Whether it is nothing but ASCII white space.
#[inline]
pub fn is_white_space(text: &str) -> bool {
    white_space_end(text.as_bytes(), 0) == text.len()
}

/// Not a `char`, which each comparison would encode anew.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The first byte of U+00A0, and of its neighbours such as `©`.
pub const NBSP_LEAD: u8 = 0xC2;

/// Like [`find`], for a set with [`NBSP_LEAD`] in it that stands for U+00A0 alone.
#[inline(always)]
fn find_special<const N: usize>(bytes: &[u8], mut from: usize, set: [u8; N]) -> usize {
    loop {
        let at = find::<false, N>(bytes, from, set);
        if bytes.get(at) != Some(&NBSP_LEAD) || bytes.get(at + 1) == Some(&0xA0) {
            return at;
        }
        from = at + 1;
    }
}

const TEXT_SPECIALS: [u8; 5] = [b'<', b'>', b'&', b'\r', NBSP_LEAD];

/// The end of the plain text that starts at `from`. Plain text reads and writes as itself: it has
/// no `<`, `>`, `&`, CR or U+00A0.
#[inline(always)]
pub fn plain_end(text: &str, from: usize) -> usize {
    find_special(text.as_bytes(), from, TEXT_SPECIALS)
}

/// Hands the plain text that starts at `from` to `take`, and returns its end.
#[inline(always)]
pub fn take_plain(text: &str, from: usize, take: impl FnOnce(&str)) -> usize {
    let end = plain_end(text, from);
    take(&text[from..end]);
    end
}

/// Appends `text[from..plain_end(text, from)]` while looking for that end, which it returns.
#[inline(always)]
pub fn copy_plain(text: &str, from: usize, out: &mut String) -> usize {
    let (bytes, mut at) = (text.as_bytes(), from);
    out.reserve(text[from..].len() + LANES);
    let length = out.len();
    // SAFETY: blocks that start within `text[from..]` go to the same offsets in the room just
    // reserved, which is one block more than that. The length then takes in those bytes that lie
    // between two character boundaries: `from`, which the slicing above has checked, and an ASCII or
    // lead byte or the end.
    unsafe {
        let out = out.as_mut_vec();
        let room = out.as_mut_ptr().add(length);
        let copy = |block: &[u8; LANES], at: usize| {
            room.add(at - from).cast::<[u8; LANES]>().write(*block);
            kernel::hits::<false, 5>(block, TEXT_SPECIALS)
        };
        let offset = |hits: u64| (hits.trailing_zeros() / kernel::BITS) as usize;
        let end = loop {
            let Some(block) = block_at(bytes, at) else {
                // The last block may overlap what has been copied.
                let (block, start) = last_block(&bytes[from..]);
                break bytes.len().min(from + start + offset(copy(&block, from + start)));
            };
            let hits = copy(block, at);
            if hits != 0 {
                break at + offset(hits);
            }
            at += LANES;
        };
        out.set_len(length + (end - from));
        at = end;
    }
    match bytes[at..] {
        [NBSP_LEAD, next, ..] if next != 0xA0 => copy_plain_slowly(text, at, out),
        _ => at,
    }
}

#[cold]
#[inline(never)]
fn copy_plain_slowly(text: &str, from: usize, out: &mut String) -> usize {
    take_plain(text, from, |plain| out.push_str(plain))
}

/// [`String::push`] for an ASCII character, which the compiler does not inline.
#[inline(always)]
pub fn push_ascii<const BYTE: u8>(out: &mut String) {
    const { assert!(BYTE.is_ascii()) };
    // SAFETY: an ASCII byte is a whole character.
    unsafe { out.as_mut_vec().push(BYTE) }
}

/// How long JavaScript takes this UTF-8 to be.
#[inline]
pub fn utf16_length(text: &[u8]) -> usize {
    // A sum that fits in a byte lets the compiler count a whole vector at once.
    let units = |byte: &u8| u8::from(byte & 0xC0 != 0x80) + u8::from(*byte >= 0xF0);
    let count = |part: &[u8]| usize::from(part.iter().map(units).sum::<u8>());
    if text.is_ascii() { text.len() } else { text.chunks(4 * LANES).map(count).sum() }
}

/// A text of at most one block, which one store appends.
#[derive(Debug, Clone, Copy)]
pub struct Short {
    padded: [u8; LANES],
    length: u8,
}

impl Short {
    pub fn new(text: &str) -> Option<Self> {
        let mut padded = [0; LANES];
        padded.get_mut(..text.len())?.copy_from_slice(text.as_bytes());
        Some(Self { padded, length: text.len() as u8 })
    }

    pub fn as_str(&self) -> &str {
        // SAFETY: these bytes are the whole `str` that it was made of.
        unsafe { std::str::from_utf8_unchecked(&self.padded[..usize::from(self.length)]) }
    }

    #[inline(always)]
    pub fn append_to(&self, out: &mut String) {
        out.reserve(LANES);
        // SAFETY: there is room for the block, whose first `length` bytes are a whole `str`.
        unsafe {
            let out = out.as_mut_vec();
            out.as_mut_ptr().add(out.len()).cast::<[u8; LANES]>().write(self.padded);
            out.set_len(out.len() + usize::from(self.length));
        }
    }
}

/// Plain text with no `"` either. Only this module can make one, so the writer may copy it unread.
#[derive(Debug, Clone, Copy)]
pub struct PlainValue<'a>(&'a str);

impl<'a> PlainValue<'a> {
    #[inline(always)]
    pub fn at(text: &'a str, from: usize) -> Self {
        let end = find_special(text.as_bytes(), from, [b'<', b'>', b'&', b'"', b'\r', NBSP_LEAD]);
        Self(&text[from..end])
    }

    #[inline(always)]
    pub fn as_str(self) -> &'a str {
        self.0
    }
}

/// Where the next character is that passes a test. Each such character starts with one of `leads`.
#[inline]
pub fn find_char<const N: usize>(
    text: &str,
    mut at: usize,
    leads: [u8; N],
    is_wanted: impl Fn(char) -> bool,
) -> Option<usize> {
    loop {
        at = find::<false, N>(text.as_bytes(), at, leads);
        let c = text[at..].chars().next()?;
        if is_wanted(c) {
            return Some(at);
        }
        at += c.len_utf8();
    }
}
