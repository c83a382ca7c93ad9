//! Unpacks an `.svgz` file (RFC 1952), and stops as soon as it passes the limits.

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::inflate::stream::{self, InflateState};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use crate::error::{Error, Limit};
use crate::limits::Limits;

pub(super) const MAGIC: [u8; 2] = [0x1F, 0x8B];

static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// The compressed data of the member that `bytes` start with, and all that follows.
fn after_header(bytes: &[u8]) -> Option<&[u8]> {
    let (&[_, _, 8, flags, ..], mut rest) = bytes.split_first_chunk::<10>()? else { return None };
    let [has_crc, has_extra, has_name, has_comment] = [2, 4, 8, 16].map(|bit| flags & bit != 0);
    if has_extra {
        let (length, extra) = rest.split_first_chunk()?;
        rest = extra.get(u16::from_le_bytes(*length).into()..)?;
    }
    for _ in 0..u8::from(has_name) + u8::from(has_comment) {
        rest = &rest[memchr::memchr(0, rest)? + 1..];
    }
    rest.get(if has_crc { 2 } else { 0 }..)
}

pub(super) fn inflate(bytes: &[u8], limits: &Limits) -> Result<Vec<u8>, Error> {
    let damaged =
        || Error::Data("The file is compressed with gzip, but damaged or cut short".into());
    let most = limits.expansion_bytes(bytes.len());
    let (mut out, mut piece, mut rest) = (Vec::new(), vec![0; 1 << 15], bytes);
    let mut state = Box::new(InflateState::new(DataFormat::Raw));
    while rest.starts_with(&MAGIC) {
        rest = after_header(rest).ok_or_else(damaged)?;
        state.reset_as(stream::MinReset);
        let start = out.len();
        loop {
            let step = stream::inflate(&mut state, rest, &mut piece, MZFlush::None);
            if out.len() + step.bytes_written > most {
                let is_size = most == limits.input_bytes;
                let limit = if is_size { Limit::InputBytes } else { Limit::Expansion };
                return Err(limits.error(limit, bytes.len()));
            }
            out.extend_from_slice(&piece[..step.bytes_written]);
            rest = &rest[step.bytes_consumed..];
            match step.status {
                Ok(MZStatus::StreamEnd) => break,
                Ok(_) if step.bytes_consumed + step.bytes_written > 0 => {}
                _ => return Err(damaged()),
            }
        }
        let sum = CRC.checksum(&out[start..]).to_le_bytes();
        rest = rest.strip_prefix(&sum).and_then(|rest| rest.get(4..)).ok_or_else(damaged)?;
    }
    // Tape drives and some servers pad a file with zeros.
    if rest.iter().all(|byte| *byte == 0) { Ok(out) } else { Err(damaged()) }
}
