use std::fmt;

use crate::{MAX_BITS, MAX_UNITS, MAX_WIDTH};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Error {
    pub fault: Fault,
    /// The index in the template of the directive's `%`.
    pub position: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    /// The template is wrong in this way.
    Malformed(&'static str),
    Missing,
    /// The last value that was asked for should have been this.
    WrongType(&'static str),
    /// It has the right type, but should have been this.
    WrongValue(&'static str),
    TooWide,
    TooLong,
    TooManyBits,
    /// The source of the arguments gave up, and knows why.
    Stopped,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "At position {} of the format: ", self.position)?;
        match self.fault {
            Fault::Malformed(reason) => f.write_str(reason),
            Fault::Missing => f.write_str("the argument is missing"),
            Fault::WrongType(expected) | Fault::WrongValue(expected) => {
                write!(f, "the argument must be {expected}")
            }
            Fault::TooWide => write!(f, "the width or precision is over {MAX_WIDTH}"),
            Fault::TooLong => write!(f, "the result is over {MAX_UNITS} characters long"),
            Fault::TooManyBits => write!(f, "the integer has over {MAX_BITS} bits"),
            Fault::Stopped => f.write_str("the argument could not be read"),
        }
    }
}

impl std::error::Error for Error {}
