//! Signs and padding. A field is written first, and padded once its length is known.

use crate::{Fault, MAX_UNITS};

#[derive(Clone, Copy, Default)]
pub struct Spec {
    pub space: bool,
    pub alternate: bool,
    pub plus: bool,
    pub left: bool,
    pub zero: bool,
    /// The type is a capital letter.
    pub upper: bool,
    pub width: usize,
    pub precision: Option<usize>,
}

impl Spec {
    #[inline]
    pub fn set_flag(&mut self, flag: u8) {
        *match flag {
            b' ' => &mut self.space,
            b'#' => &mut self.alternate,
            b'+' => &mut self.plus,
            b'-' => &mut self.left,
            _ => &mut self.zero,
        } = true;
    }

    #[inline]
    pub fn write_sign(&self, negative: bool, out: &mut Vec<u16>) {
        match (negative, self.plus, self.space) {
            (true, ..) => ascii(b"-", out),
            (_, true, _) => ascii(b"+", out),
            (.., true) => ascii(b" ", out),
            _ => {}
        }
    }

    /// Puts the field that begins at `start` in upper case, if the type asks for it.
    #[inline]
    pub fn set_case(&self, start: usize, out: &mut [u16]) {
        if self.upper {
            out[start..].iter_mut().for_each(|u| *u = (*u as u8).to_ascii_uppercase().into());
        }
    }

    /// Pads the field that begins at `start` and has this many characters with spaces.
    #[inline]
    pub fn pad(&self, start: usize, characters: usize, out: &mut Vec<u16>) {
        let place = if self.left { out.len() } else { start };
        insert(place, b' ', self.width.saturating_sub(characters), out);
    }

    /// Pads a number; under the flag `0`, with `digit` at `first_digit`.
    #[inline]
    pub fn pad_number(&self, start: usize, first_digit: usize, digit: u8, out: &mut Vec<u16>) {
        let length = out.len() - start;
        match self.zero && !self.left {
            true => insert(first_digit, digit, self.width.saturating_sub(length), out),
            false => self.pad(start, length, out),
        }
    }
}

#[inline]
pub fn insert(place: usize, letter: u8, count: usize, out: &mut Vec<u16>) {
    if count > 0 {
        let end = out.len();
        out.resize(end + count, 0);
        out.copy_within(place..end, place + count);
        out[place..place + count].fill(letter.into());
    }
}

#[inline]
pub fn zeros(count: usize, out: &mut Vec<u16>) {
    out.resize(out.len() + count, b'0'.into());
}

#[inline]
pub fn ascii(text: &[u8], out: &mut Vec<u16>) {
    out.extend(text.iter().map(|&byte| u16::from(byte)));
}

/// Writes at least `least` digits, which must be 64 or fewer.
#[inline]
pub fn digits<const RADIX: u64>(mut number: u64, least: usize, out: &mut Vec<u16>) {
    let (mut buffer, mut start) = ([b'0'; 64], 64);
    while number > 0 {
        start -= 1;
        buffer[start] = b"0123456789abcdef"[(number % RADIX) as usize];
        number /= RADIX;
    }
    ascii(&buffer[start.min(64 - least)..], out);
}

/// Appends text of any length.
#[inline]
pub fn append(text: &[u16], out: &mut Vec<u16>) -> Result<(), Fault> {
    check_length(out.len() + text.len())?;
    out.extend_from_slice(text);
    Ok(())
}

#[inline]
pub fn check_length(units: usize) -> Result<(), Fault> {
    if units > MAX_UNITS { Err(Fault::TooLong) } else { Ok(()) }
}
