//! The values that a template asks for.

use crate::Fault;

#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Nil,
    Bool(bool),
    /// An Integer of Ruby if it is a safe integer other than -0, and otherwise a Float.
    Number(f64),
    /// The magnitude has its least significant word first.
    BigInt {
        negative: bool,
        magnitude: &'a [u64],
    },
    Text(&'a [u16]),
    /// A value that the caller has spelled out itself, so `%p` adds no quotes.
    Spelled(&'a [u16]),
    /// A value that no directive takes.
    Other,
}

/// Whether `number` counts as an Integer.
#[inline]
pub(crate) fn is_integer(number: f64) -> bool {
    number.abs() < (1u64 << 53) as f64 && (number as i64 as f64).to_bits() == number.to_bits()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key<'a> {
    /// From 0.
    Index(usize),
    /// A part of the template.
    Name(&'a [u16]),
}

/// What a value is needed for, so that a source can spell out types of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Want {
    Itself,
    Text,
    Inspection,
}

pub trait Arguments {
    /// Fails with [`Fault::Missing`] or [`Fault::Stopped`].
    fn get(&mut self, key: Key, want: Want) -> Result<Value<'_>, Fault>;
}

impl Arguments for &[Value<'_>] {
    fn get(&mut self, key: Key, _: Want) -> Result<Value<'_>, Fault> {
        match key {
            Key::Index(index) if index < self.len() => Ok(self[index]),
            _ => Err(Fault::Missing),
        }
    }
}
