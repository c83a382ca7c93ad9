use lz4_flex::block::{compress_into, get_maximum_output_size};

use crate::frame::{self, CONTENT_CHECKSUM, INDEPENDENT, MAGIC, STORED, VERSION};

const HEADER_BYTES: usize = 7;
const WORD_BYTES: usize = 4;

/// One frame of independent blocks with a content checksum, as the `lz4` command writes.
pub fn compress(input: &[u8]) -> Vec<u8> {
    // The smallest block size that holds the input, since readers allocate by it.
    let fits = |code: &u8| input.len() <= frame::block_bytes(*code);
    let code = [0x40, 0x50, 0x60].into_iter().find(fits).unwrap_or(0x70);
    let descriptor = [VERSION | INDEPENDENT | CONTENT_CHECKSUM, code];
    let blocks = input.chunks(frame::block_bytes(code));

    let most = blocks.clone().map(|block| WORD_BYTES + get_maximum_output_size(block.len()));
    let mut out = vec![0; HEADER_BYTES + most.sum::<usize>() + 2 * WORD_BYTES];
    out[..4].copy_from_slice(&MAGIC.to_le_bytes());
    out[4..6].copy_from_slice(&descriptor);
    out[6] = frame::header_checksum(&descriptor);

    let mut written = HEADER_BYTES;
    for block in blocks {
        let (head, body) = out[written..].split_at_mut(WORD_BYTES);
        let (length, mark) = match compress_into(block, body).expect("the worst case has room") {
            length if length < block.len() => (length, 0),
            _ => {
                body[..block.len()].copy_from_slice(block);
                (block.len(), STORED)
            }
        };
        head.copy_from_slice(&(length as u32 | mark).to_le_bytes());
        written += WORD_BYTES + length;
    }
    out.truncate(written);
    // The end mark is a block of no length.
    out.extend([0, frame::checksum(input)].map(u32::to_le_bytes).as_flattened());
    out
}
