//! The fast path: short ASCII words, with copies of a fixed size and no branch on their letters.

/// A word must end within this many bytes.
const WINDOW: usize = 16;
const STAGING_BYTES: usize = 1024;
/// The most that one step writes: a space, the window, an ending and a line break.
const STEP_BYTES: usize = 1 + WINDOW + 4 + 1;

/// Each letter's bit is at its place in the alphabet.
const VOWELS: u32 = 1 << 0 | 1 << 4 | 1 << 8 | 1 << 14 | 1 << 20;

/// Output on its way to a `String`, which cannot be written past its end.
pub(super) struct Staging([u8; STAGING_BYTES]);

impl Staging {
    pub fn new() -> Self {
        Self([0; STAGING_BYTES])
    }

    /// Translates up to the first thing that it cannot, and returns how many bytes that was.
    #[inline]
    pub fn translate(&mut self, text: &[u8], after_word: &mut bool, out: &mut String) -> usize {
        let mut read = 0;
        loop {
            let (taken, written) = self.fill(&text[read..], after_word);
            read += taken;
            out.push_str(simdutf8::basic::from_utf8(&self.0[..written]).expect("ASCII"));
            if written + STEP_BYTES <= STAGING_BYTES {
                return read;
            }
        }
    }

    /// Returns the bytes read and written.
    #[inline]
    fn fill(&mut self, text: &[u8], after_word: &mut bool) -> (usize, usize) {
        let (mut read, mut written, mut space) = (0, 0, *after_word);
        while let Some(window) = text[read..].first_chunk::<{ WINDOW + 1 }>()
            && let Some(room) = self.0[written..].first_chunk_mut::<STEP_BYTES>()
        {
            let length = printable_length(window);
            let next = window[length];
            if !matches!(next, b' ' | b'\n' | b'\t') && !window[length..].starts_with(b"\r\n") {
                break;
            }
            let mut end = 0;
            if length > 0 {
                let letter = (window[0] | 0x20).wrapping_sub(b'a');
                let is_vowel = (VOWELS >> letter.min(31)) & 1 == 1;
                let (start, skip) = (usize::from(space), usize::from(!is_vowel));
                let moved = std::hint::select_unpredictable(is_vowel, b'h', window[0]);
                room[0] = b' ';
                put(room, start, get::<WINDOW>(window, skip));
                end = start + length - skip + 4;
                put(room, end - 4, [b'-', moved, b'a', b'y']);
                space = true;
            }
            (read, written) = (read + length + 1, written + end);
            if next == b'\n' {
                room[end] = b'\n';
                written += 1;
                space = false;
            }
        }
        *after_word = space;
        (read, written)
    }
}

#[inline(always)]
fn get<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    *bytes[at..].first_chunk().expect("inside the window")
}

/// Unlike `copy_from_slice`, this is never a call to `memcpy`.
#[inline(always)]
fn put<const N: usize>(bytes: &mut [u8], at: usize, value: [u8; N]) {
    *bytes[at..].first_chunk_mut().expect("inside the room") = value;
}

/// How many bytes from `!` to DEL the window starts with, up to [`WINDOW`].
#[inline]
fn printable_length(window: &[u8; WINDOW + 1]) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    let half = |at: usize| {
        let bytes = u64::from_le_bytes(get(window, at));
        // A borrow can flag a wrong byte, but only after a right one.
        let stops = (bytes.wrapping_sub(ONES * 0x21) | bytes) & (ONES * 0x80);
        stops.trailing_zeros() as usize / 8
    };
    let (low, high) = (half(0), half(8));
    std::hint::select_unpredictable(low < 8, low, 8 + high)
}
