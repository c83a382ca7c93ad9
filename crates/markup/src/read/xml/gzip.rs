//! Unpacks an `.svgz` file, and stops as soon as it passes `limits.inputBytes`.

use std::io::Read;

use flate2::bufread::GzDecoder;

use crate::error::{Error, Limit};
use crate::limits::Limits;

pub(super) const MAGIC: [u8; 2] = [0x1F, 0x8B];

pub(super) fn inflate(bytes: &[u8], limits: &Limits) -> Result<Vec<u8>, Error> {
    let (mut out, mut rest) = (Vec::new(), bytes);
    // A file may have several members, and zeros may pad the last.
    while rest.iter().any(|byte| *byte != 0) {
        let room = (limits.input_bytes + 1 - out.len()) as u64;
        GzDecoder::new(&mut rest).take(room).read_to_end(&mut out).map_err(|_| {
            Error::Data("The file is compressed with gzip, but damaged or cut short".into())
        })?;
        if out.len() > limits.input_bytes {
            return Err(limits.error(Limit::InputBytes, out.len()));
        }
    }
    Ok(out)
}
