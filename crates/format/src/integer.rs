//! `%d`, `%b`, `%o` and `%x`.

use num_bigint::BigUint;

use crate::field::{Spec, ascii, digits, insert};
use crate::{Fault, MAX_BITS, Value};

pub const NUMERIC: Fault = Fault::WrongType("a number or a bigint");
const FINITE: Fault = Fault::WrongValue("finite");

#[derive(Clone, Copy, PartialEq)]
pub enum Radix {
    Binary = 2,
    Octal = 8,
    Decimal = 10,
    Hex = 16,
}

enum Magnitude {
    Small(u64),
    Large(BigUint),
}

pub struct Integer {
    pub negative: bool,
    magnitude: Magnitude,
}

impl Integer {
    /// Cuts off a fraction.
    #[inline]
    pub fn of(value: Value) -> Result<Self, Fault> {
        let (negative, magnitude) = match value {
            Value::Number(number) if number.abs() < u64::MAX as f64 => {
                (number <= -1.0, Magnitude::Small(number.abs() as u64))
            }
            Value::Number(number) if number.is_finite() => {
                let (mantissa, exponent) = crate::decimal::binary_parts(number);
                (number < 0.0, Magnitude::Large(BigUint::from(mantissa) << exponent))
            }
            Value::Number(_) => return Err(FINITE),
            Value::BigInt { negative, magnitude } => {
                match magnitude.iter().rposition(|&word| word != 0) {
                    None => (false, Magnitude::Small(0)),
                    Some(0) => (negative, Magnitude::Small(magnitude[0])),
                    Some(last) if last >= MAX_BITS / 64 => return Err(Fault::TooManyBits),
                    Some(_) => {
                        let bytes: Vec<_> =
                            magnitude.iter().flat_map(|word| word.to_le_bytes()).collect();
                        (negative, Magnitude::Large(BigUint::from_bytes_le(&bytes)))
                    }
                }
            }
            _ => return Err(NUMERIC),
        };
        Ok(Self { negative, magnitude })
    }

    /// The nearest double, or an infinity.
    pub fn to_float(&self) -> f64 {
        let magnitude = match &self.magnitude {
            Magnitude::Small(small) => *small as f64,
            Magnitude::Large(large) if large.bits() > 1024 => f64::INFINITY,
            Magnitude::Large(large) => large.to_string().parse().unwrap_or(f64::INFINITY),
        };
        if self.negative { -magnitude } else { magnitude }
    }

    #[inline]
    pub fn write_digits(&self, radix: Radix, out: &mut Vec<u16>) {
        match (&self.magnitude, radix) {
            (Magnitude::Small(small), Radix::Binary) => digits::<2>(*small, 1, out),
            (Magnitude::Small(small), Radix::Octal) => digits::<8>(*small, 1, out),
            (Magnitude::Small(small), Radix::Decimal) => digits::<10>(*small, 1, out),
            (Magnitude::Small(small), Radix::Hex) => digits::<16>(*small, 1, out),
            (Magnitude::Large(large), _) => ascii(large.to_str_radix(radix as u32).as_bytes(), out),
        }
    }

    /// Writes a negative number's two's complement, with one of its endless leading digits, and
    /// returns that digit.
    fn write_complement(mut self, radix: Radix, out: &mut Vec<u16>) -> u8 {
        // -n is !(n - 1).
        match &mut self.magnitude {
            Magnitude::Small(small) => *small -= 1,
            Magnitude::Large(large) => *large -= 1u32,
        }
        let start = out.len();
        ascii(b"0", out);
        if !matches!(self.magnitude, Magnitude::Small(0)) {
            self.write_digits(radix, out);
        }
        for unit in &mut out[start..] {
            let digit = char::from(*unit as u8).to_digit(16).unwrap_or(0);
            *unit = b"0123456789abcdef"[radix as usize - 1 - digit as usize].into();
        }
        out[start] as u8
    }
}

/// A width, a precision or a code point.
pub fn saturated(value: Value) -> Result<isize, Fault> {
    Ok(Integer::of(value)?.to_float() as isize)
}

#[inline]
pub fn write(value: Value, radix: Radix, spec: &Spec, out: &mut Vec<u16>) -> Result<(), Fault> {
    let integer = Integer::of(value)?;
    let is_zero = matches!(integer.magnitude, Magnitude::Small(0));
    let complement = integer.negative && radix != Radix::Decimal && !spec.plus && !spec.space;

    let start = out.len();
    spec.write_sign(integer.negative && !complement, out);
    match radix {
        Radix::Binary if spec.alternate && !is_zero => ascii(b"0b", out),
        Radix::Hex if spec.alternate && !is_zero => ascii(b"0x", out),
        _ => {}
    }

    // The two dots of a complement count towards the precision.
    let body = out.len();
    let (first_digit, filler) = if complement {
        ascii(b"..", out);
        (body + 2, integer.write_complement(radix, out))
    } else {
        if !is_zero || spec.precision != Some(0) {
            integer.write_digits(radix, out);
        }
        if radix == Radix::Octal && spec.alternate && out.get(body) != Some(&b'0'.into()) {
            insert(body, b'0', 1, out);
        }
        (body, b'0')
    };
    match spec.precision {
        Some(precision) => {
            insert(first_digit, filler, precision.saturating_sub(out.len() - body), out);
            spec.pad(start, out.len() - start, out);
        }
        None => spec.pad_number(start, first_digit, filler, out),
    }
    spec.set_case(start, out);
    Ok(())
}
