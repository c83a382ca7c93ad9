//! The LZ4 frame format, around lz4_flex's blocks.
//!
//! That crate's own frame reader takes input that is cut between blocks for whole, fails at a
//! skippable frame, and cannot tell the size of the output before it makes it.

mod compress;
mod decompress;
mod error;
mod frame;

pub use compress::compress;
pub use decompress::{decompress, decompress_at_once, decompress_into, decompressed_length};
pub use error::{Error, Fault};
