//! Two passes: one adds up the output's length, and one fills exactly that much memory. Content
//! of a middling size needs only the second.

use lz4_flex::block;

use crate::error::{Error, Fault};
use crate::frame::{Block, Reader};

/// How far back a match can reach.
const WINDOW_BYTES: usize = 64 << 10;
const LEAST_MATCH: usize = 4;

/// `scratch` is for [`decompress_at_once`].
pub fn decompress(input: &[u8], limit: usize, scratch: &mut Vec<u8>) -> Result<Vec<u8>, Error> {
    if let Some(content) = decompress_at_once(input, limit, scratch) {
        return Ok(content.to_vec());
    }
    let length = decompressed_length(input, limit)?;
    let mut out = Vec::new();
    out.try_reserve_exact(length).map_err(|_| Error::OutOfMemory)?;
    out.resize(length, 0);
    decompress_into(input, &mut out)?;
    Ok(out)
}

/// Counting costs more than copying, so this tries whether the content fits in `scratch`, which it
/// grows to 2 MiB at most. It leaves errors, and input too small to gain, to the two passes.
pub fn decompress_at_once<'s>(
    input: &[u8],
    limit: usize,
    scratch: &'s mut Vec<u8>,
) -> Option<&'s [u8]> {
    if !(1 << 10..=512 << 10).contains(&input.len()) {
        return None;
    }
    let room = (input.len() * 16).min(2 << 20).min(limit);
    scratch.resize(room.max(scratch.len()), 0);
    let length = fill(input, &mut scratch[..room]).ok()?;
    Some(&scratch[..length])
}

/// Counts, and allocates nothing. A size that a header declares is checked, not believed.
pub fn decompressed_length(input: &[u8], limit: usize) -> Result<usize, Error> {
    let (mut reader, mut total) = (Reader::new(input), 0_usize);
    while let Some(frame) = reader.next_frame()? {
        let start = total;
        while let Some(block) = reader.next_block(&frame)? {
            let sum = total.checked_add(frame.block_length(count(&block), block.offset)?);
            total = sum.filter(|sum| *sum <= limit).ok_or(Error::TooLarge { limit })?;
        }
        reader.content_checksum(&frame)?;
        frame.verify_length(total - start)?;
    }
    Ok(total)
}

/// A block is a run of sequences, each of some literal bytes and then, but for the last, a match.
fn count(&Block { bytes, is_stored, .. }: &Block) -> Option<usize> {
    if is_stored {
        return Some(bytes.len());
    }
    // Four bits hold a length; at their highest, it goes on in bytes.
    let extend = |nibble: u8, read: &mut usize| {
        let (mut length, mut goes_on) = (usize::from(nibble), nibble == 0xf);
        while goes_on {
            let byte = *bytes.get(*read)?;
            *read += 1;
            (length, goes_on) = (length + usize::from(byte), byte == 0xff);
        }
        Some(length)
    };
    let (mut read, mut total) = (0, 0);
    loop {
        let token = *bytes.get(read)?;
        read += 1;
        let literals = extend(token >> 4, &mut read)?;
        (read, total) = (read + literals, total + literals);
        if read == bytes.len() {
            return Some(total);
        }
        // Past the match's distance.
        read += 2;
        total += LEAST_MATCH + extend(token & 0xf, &mut read)?;
    }
}

/// Succeeds only if it fills `out`, whose length is [`decompressed_length`].
pub fn decompress_into(input: &[u8], out: &mut [u8]) -> Result<(), Error> {
    if fill(input, out)? == out.len() { Ok(()) } else { Err(Fault::Length.at(0)) }
}

fn fill(input: &[u8], out: &mut [u8]) -> Result<usize, Error> {
    let (mut reader, mut written) = (Reader::new(input), 0);
    while let Some(frame) = reader.next_frame()? {
        let start = written;
        while let Some(Block { offset, bytes, is_stored, checksum }) = reader.next_block(&frame)? {
            checksum.map_or(Ok(()), |checksum| checksum.verify(bytes))?;
            let (before, rest) = out.split_at_mut(written);
            let length = if is_stored {
                let target = rest.get_mut(..bytes.len());
                target.map(|target| target.copy_from_slice(bytes)).map(|()| bytes.len())
            } else if frame.is_linked() {
                let window = &before[start.max(written.saturating_sub(WINDOW_BYTES))..];
                block::decompress_into_with_dict(bytes, rest, window).ok()
            } else {
                block::decompress_into(bytes, rest).ok()
            };
            written += frame.block_length(length, offset)?;
        }
        frame.verify_length(written - start)?;
        if let Some(checksum) = reader.content_checksum(&frame)? {
            checksum.verify(&out[start..written])?;
        }
    }
    Ok(written)
}
