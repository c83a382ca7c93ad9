//! The decimal digits of a finite double, without its sign. Rounding goes by the exact binary
//! value, and a true tie goes to the even digit.

use crate::field::{ascii, digits, zeros};

/// No double has more decimal places, or more significant digits, than this.
const MOST_DIGITS: usize = 1074;

/// The magnitude as `mantissa * 2^exponent`.
#[inline]
pub fn binary_parts(number: f64) -> (u64, i32) {
    let bits = number.abs().to_bits();
    let (fraction, biased) = (bits & ((1 << 52) - 1), (bits >> 52) as i32);
    if biased == 0 { (fraction, -1074) } else { (fraction | 1 << 52, biased - 1075) }
}

/// `number / 2^shift`, rounded. `shift` is from 1 to 127.
#[inline]
pub fn shift_rounding(number: u128, shift: u32) -> u128 {
    let (whole, rest, half) = (number >> shift, number & ((1 << shift) - 1), 1 << (shift - 1));
    whole + u128::from(rest > half || (rest == half && whole & 1 == 1))
}

/// Writes `123.45`, with no point if there are no `places`.
#[inline]
pub fn write_fixed(number: f64, places: usize, out: &mut Vec<u16>) {
    match split_in_words(number, places) {
        Some((whole, fraction)) => {
            digits::<10>(whole, 1, out);
            if places > 0 {
                ascii(b".", out);
                digits::<10>(fraction, places, out);
            }
        }
        None => {
            let exact = places.min(MOST_DIGITS);
            ascii(format!("{:.exact$}", number.abs()).as_bytes(), out);
            zeros(places - exact, out);
        }
    }
}

/// The digits before and after the point, where machine words can hold the exact product.
#[inline]
fn split_in_words(number: f64, places: usize) -> Option<(u64, u64)> {
    let (mantissa, exponent) = binary_parts(number);
    let scale = 10u64.checked_pow(places.try_into().ok()?)?;
    let shift = u32::try_from(-exponent).ok().filter(|shift| (1..128).contains(shift))?;
    let scaled = shift_rounding(u128::from(mantissa) * u128::from(scale), shift);
    u64::try_from(scaled).ok().map(|scaled| (scaled / scale, scaled % scale))
}

/// The number `d.ddd * 10^exponent`.
pub struct Significant {
    pub digits: Vec<u8>,
    pub exponent: i32,
}

impl Significant {
    /// Exactly `count` digits, which must be one or more.
    pub fn rounded(number: f64, count: usize) -> Self {
        let places = (count - 1).min(MOST_DIGITS);
        let mut rounded = Self::parse(format!("{:.places$e}", number.abs()));
        rounded.digits.resize(count, b'0');
        rounded
    }

    /// The fewest digits that read back as the number.
    pub fn shortest(number: f64) -> Self {
        // Of two that are equally near, the standard library takes the upper and Ruby the even.
        let mut shortest = Self::parse(zmij::Buffer::new().format_finite(number.abs()).into());
        let leading = shortest.digits.iter().position(|&digit| digit != b'0').unwrap_or(0);
        shortest.digits.drain(..leading);
        shortest.exponent -= leading as i32;
        shortest.trim();
        shortest
    }

    fn parse(mut text: String) -> Self {
        let end = text.find('e').unwrap_or(text.len());
        let power = text.get(end + 1..).and_then(|power| power.parse().ok()).unwrap_or(0);
        text.truncate(end);
        let point = text.find('.').unwrap_or(end);
        let mut digits = text.into_bytes();
        digits.retain(|&byte| byte != b'.');
        Self { digits, exponent: power + point as i32 - 1 }
    }

    /// Drops the zeros at the end.
    pub fn trim(&mut self) {
        self.digits.truncate(self.digits.iter().rposition(|&digit| digit != b'0').unwrap_or(0) + 1);
    }

    /// Writes `1.5e+03`. `no_fraction` stands in for a point with no digits after it.
    pub fn write_scientific(&self, no_fraction: &[u8], out: &mut Vec<u16>) {
        self.write_around_point(1, no_fraction, out);
        ascii(if self.exponent < 0 { b"e-" } else { b"e+" }, out);
        digits::<10>(self.exponent.unsigned_abs().into(), 2, out);
    }

    /// Writes `1500` or `0.0015`.
    pub fn write_plain(&self, no_fraction: &[u8], out: &mut Vec<u16>) {
        if self.exponent >= 0 {
            return self.write_around_point(self.exponent as usize + 1, no_fraction, out);
        }
        ascii(b"0.", out);
        zeros(self.exponent.unsigned_abs() as usize - 1, out);
        ascii(&self.digits, out);
    }

    fn write_around_point(&self, before: usize, no_fraction: &[u8], out: &mut Vec<u16>) {
        let (whole, fraction) = self.digits.split_at(before.min(self.digits.len()));
        ascii(whole, out);
        zeros(before - whole.len(), out);
        ascii(if fraction.is_empty() { no_fraction } else { b"." }, out);
        ascii(fraction, out);
    }
}
