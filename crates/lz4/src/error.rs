use std::fmt;

#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    /// `offset` is the start of the part of the input that is at fault.
    Data {
        fault: Fault,
        offset: usize,
    },
    TooLarge {
        limit: usize,
    },
    OutOfMemory,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Cut,
    NotAFrame,
    Header,
    Dictionary,
    Block,
    Checksum,
    Length,
}

impl Fault {
    pub(crate) fn at(self, offset: usize) -> Error {
        Error::Data { fault: self, offset }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Data { fault, offset } => {
                let what = match fault {
                    Fault::Cut => "is cut short",
                    Fault::NotAFrame => "has something other than a frame",
                    Fault::Header => "has a corrupt or unsupported frame header",
                    Fault::Dictionary => "needs a dictionary for the frame",
                    Fault::Block => "has a corrupt block",
                    Fault::Checksum => "does not match its checksum",
                    Fault::Length => "is not of the size declared for the frame",
                };
                write!(f, "The LZ4 input {what} at byte {offset}")
            }
            Self::TooLarge { limit } => {
                write!(f, "The output would be larger than maxOutputBytes, {limit} bytes")
            }
            Self::OutOfMemory => f.write_str("There is not enough memory for the output"),
        }
    }
}

impl std::error::Error for Error {}
