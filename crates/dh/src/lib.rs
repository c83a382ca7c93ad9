//! Diffie-Hellman parameters in the forms of PKCS #3. There is no arithmetic here, and no key.

mod pem;
mod text;

use std::fmt;

use der::asn1::UintRef;
use der::{Decode, Encode};

/// The numbers are big-endian.
#[derive(Debug, PartialEq)]
pub struct Parameters {
    pub prime: Vec<u8>,
    pub generator: Vec<u8>,
    /// The recommended bits of a private key.
    pub private_length: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    NotParameters,
    OtherPem,
    X942,
    BrokenPem,
    BrokenDer,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::NotParameters => "The input is neither PEM text nor the bytes of DER",
            Self::OtherPem => "The PEM text has no DH PARAMETERS block",
            Self::X942 => "These are X9.42 parameters; only those of PKCS #3 can be read",
            Self::BrokenPem => "The DH PARAMETERS block is cut off or is not Base64",
            Self::BrokenDer => "The DER is cut off, corrupt or not that of PKCS #3 parameters",
        })
    }
}

impl std::error::Error for Error {}

impl From<der::Error> for Error {
    fn from(_: der::Error) -> Self {
        Self::BrokenDer
    }
}

const SEQUENCE: u8 = 0x30;

impl Parameters {
    /// Reads DER, or the first block of parameters in PEM text.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        // The tag of a sequence is also the digit 0, with which text can begin.
        Self::from_der(bytes).or_else(|broken| match pem::decode(bytes) {
            Err(Error::NotParameters) if bytes.first() == Some(&SEQUENCE) => Err(broken),
            der => Self::from_der(&der?),
        })
    }

    fn from_der(der: &[u8]) -> Result<Self, Error> {
        let numbers = Vec::<UintRef>::from_der(der)?;
        let (prime, generator, private_length) = match numbers[..] {
            [prime, generator] => (prime, generator, None),
            // X9.42 has the order of the subgroup in this place.
            [_, _, third] if third.as_bytes().len() > 4 => return Err(Error::X942),
            [prime, generator, length] => (prime, generator, Some(small(length.as_bytes()) as u32)),
            _ => return Err(Error::BrokenDer),
        };
        let [prime, generator] = [prime, generator].map(|number| number.as_bytes().to_vec());
        Ok(Self { prime, generator, private_length })
    }

    pub fn to_der(&self) -> Result<Vec<u8>, Error> {
        let length = self.private_length.map(u32::to_be_bytes);
        let numbers = [&self.prime[..], &self.generator[..]]
            .into_iter()
            .chain(length.as_ref().map(|bytes| &bytes[..]))
            .map(UintRef::new)
            .collect::<Result<Vec<_>, _>>()?;
        Ok(numbers.to_der()?)
    }

    pub fn to_pem(&self) -> Result<String, Error> {
        pem::encode(&self.to_der()?)
    }
}

/// The value of up to eight bytes.
fn small(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
}
