//! `%f`, `%e`, `%g` and `%a`, and a Float as `%s` writes it.

use crate::arguments::is_integer;
use crate::decimal::{Significant, binary_parts, shift_rounding, write_fixed};
use crate::field::{Spec, ascii, digits, zeros};
use crate::integer::{Integer, Radix};
use crate::{Fault, Value};

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Fixed,
    Scientific,
    General,
    Hex,
}

const DEFAULT_PRECISION: usize = 6;
/// The hexadecimal places of a double.
const HEX_PLACES: usize = 13;

#[inline]
pub fn write(
    value: Value,
    notation: Notation,
    spec: &Spec,
    out: &mut Vec<u16>,
) -> Result<(), Fault> {
    match value {
        Value::Number(number) if notation != Notation::Fixed || !is_integer(number) => {
            write_float(number, notation, spec, out);
        }
        _ if notation == Notation::Fixed => write_whole(&Integer::of(value)?, spec, out),
        _ => write_float(Integer::of(value)?.to_float(), notation, spec, out),
    }
    Ok(())
}

/// Under `%f` an Integer keeps all its digits, and `#` does not give it a point.
fn write_whole(integer: &Integer, spec: &Spec, out: &mut Vec<u16>) {
    let start = out.len();
    spec.write_sign(integer.negative, out);
    let first_digit = out.len();
    integer.write_digits(Radix::Decimal, out);
    if let places @ 1.. = spec.precision.unwrap_or(DEFAULT_PRECISION) {
        ascii(b".", out);
        zeros(places, out);
    }
    spec.pad_number(start, first_digit, b'0', out);
}

#[inline]
fn write_float(number: f64, notation: Notation, spec: &Spec, out: &mut Vec<u16>) {
    let start = out.len();
    spec.write_sign(is_negative(number), out);
    if !number.is_finite() {
        ascii(if number.is_nan() { b"NaN" } else { b"Inf" }, out);
        return spec.pad(start, out.len() - start, out);
    }
    if notation == Notation::Hex {
        ascii(b"0x", out);
    }

    let first_digit = out.len();
    let precision = spec.precision.unwrap_or(DEFAULT_PRECISION);
    let no_fraction: &[u8] = if spec.alternate { b"." } else { b"" };
    match notation {
        Notation::Fixed => {
            write_fixed(number, precision, out);
            if precision == 0 {
                ascii(no_fraction, out);
            }
        }
        Notation::Scientific => {
            Significant::rounded(number, precision + 1).write_scientific(no_fraction, out);
        }
        Notation::General => {
            let count = precision.max(1);
            let mut rounded = Significant::rounded(number, count);
            if !spec.alternate {
                rounded.trim();
            }
            match (-4..count as i32).contains(&rounded.exponent) {
                true => rounded.write_plain(no_fraction, out),
                false => rounded.write_scientific(no_fraction, out),
            }
        }
        Notation::Hex => write_hex(number, spec.precision, no_fraction, out),
    }
    spec.set_case(start, out);
    spec.pad_number(start, first_digit, b'0', out);
}

#[inline]
fn is_negative(number: f64) -> bool {
    number.is_sign_negative() && !number.is_nan()
}

/// Writes `1.8p+3`. The first digit is 1 for all but zero, after rounding and for subnormals too.
fn write_hex(number: f64, precision: Option<usize>, no_fraction: &[u8], out: &mut Vec<u16>) {
    let (mantissa, mut exponent) = match binary_parts(number) {
        (0, _) => (0, 0),
        (mantissa, exponent) => {
            let shift = mantissa.leading_zeros() - 11;
            (mantissa << shift, exponent + 52 - shift as i32)
        }
    };
    let needed = HEX_PLACES.saturating_sub(mantissa.trailing_zeros() as usize / 4);
    let places = precision.unwrap_or(needed);
    let kept = places.min(HEX_PLACES);
    let mut rounded = match (HEX_PLACES - kept) as u32 {
        0 => mantissa,
        dropped => shift_rounding(mantissa.into(), 4 * dropped) as u64,
    };
    if rounded >> (4 * kept) == 2 {
        (rounded, exponent) = (rounded / 2, exponent + 1);
    }

    digits::<16>(rounded >> (4 * kept), 1, out);
    ascii(if places == 0 { no_fraction } else { b"." }, out);
    digits::<16>(rounded & ((1 << (4 * kept)) - 1), kept, out);
    zeros(places - kept, out);
    ascii(if exponent < 0 { b"p-" } else { b"p+" }, out);
    digits::<10>(exponent.unsigned_abs().into(), 1, out);
}

/// Ruby's `Float#to_s`.
pub fn write_shortest(number: f64, out: &mut Vec<u16>) {
    Spec::default().write_sign(is_negative(number), out);
    if !number.is_finite() {
        return ascii(if number.is_nan() { b"NaN" } else { b"Infinity" }, out);
    }
    let shortest = Significant::shortest(number);
    // Sixteen digits before the point are written out only if a fraction follows.
    match shortest.exponent {
        -4..15 => shortest.write_plain(b".0", out),
        15 if shortest.digits.len() > 16 => shortest.write_plain(b".0", out),
        _ => shortest.write_scientific(b".0", out),
    }
}
