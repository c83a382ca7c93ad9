//! The layout of frames: headers, blocks and checksums, with the blocks left unread.

use twox_hash::XxHash32;

use crate::error::{Error, Fault};

pub const MAGIC: u32 = 0x184d_2204;
const LEGACY_MAGIC: u32 = 0x184c_2102;
const LEGACY_BLOCK_BYTES: usize = 8 << 20;

// The bits of a header's first byte.
pub const VERSION: u8 = 0x40;
pub const INDEPENDENT: u8 = 0x20;
const BLOCK_CHECKSUMS: u8 = 0x10;
const CONTENT_SIZE: u8 = 0x08;
pub const CONTENT_CHECKSUM: u8 = 0x04;
const RESERVED: u8 = 0x82;
const DICTIONARY: u8 = 0x01;

/// In a block's length: its bytes are not compressed.
pub const STORED: u32 = 1 << 31;

pub fn checksum(bytes: &[u8]) -> u32 {
    XxHash32::oneshot(0, bytes)
}

pub fn header_checksum(descriptor: &[u8]) -> u8 {
    (checksum(descriptor) >> 8) as u8
}

/// The most that a block holds, by a header's second byte: 64 KiB for 0x40, up to 4 MiB for 0x70.
pub fn block_bytes(code: u8) -> usize {
    1 << (8 + 2 * (code >> 4))
}

pub struct Frame {
    offset: usize,
    block_bytes: usize,
    content_size: Option<u64>,
    flags: u8,
    is_legacy: bool,
}

impl Frame {
    /// Whether a block may refer to those before it.
    pub fn is_linked(&self) -> bool {
        self.flags & INDEPENDENT == 0
    }

    /// The length of a block's content, unless it has none or too much.
    pub fn block_length(&self, length: Option<usize>, offset: usize) -> Result<usize, Error> {
        length.filter(|length| *length <= self.block_bytes).ok_or(Fault::Block.at(offset))
    }

    pub fn verify_length(&self, length: usize) -> Result<(), Error> {
        match self.content_size {
            Some(size) if size != length as u64 => Err(Fault::Length.at(self.offset)),
            _ => Ok(()),
        }
    }
}

pub struct Block<'i> {
    pub offset: usize,
    pub bytes: &'i [u8],
    pub is_stored: bool,
    pub checksum: Option<Checksum>,
}

pub struct Checksum {
    offset: usize,
    value: u32,
}

impl Checksum {
    pub fn verify(self, bytes: &[u8]) -> Result<(), Error> {
        if checksum(bytes) == self.value { Ok(()) } else { Err(Fault::Checksum.at(self.offset)) }
    }
}

/// For each frame: [`Self::next_frame`], [`Self::next_block`] until there is none, and then
/// [`Self::content_checksum`].
pub struct Reader<'i> {
    input: &'i [u8],
    offset: usize,
}

impl<'i> Reader<'i> {
    pub fn new(input: &'i [u8]) -> Self {
        Self { input, offset: 0 }
    }

    pub fn next_frame(&mut self) -> Result<Option<Frame>, Error> {
        // Empty input is cut short like any other.
        while self.offset == 0 || self.offset < self.input.len() {
            let offset = self.offset;
            match self.word()? {
                MAGIC => return self.header(offset).map(Some),
                LEGACY_MAGIC => {
                    return Ok(Some(Frame {
                        offset,
                        block_bytes: LEGACY_BLOCK_BYTES,
                        content_size: None,
                        flags: INDEPENDENT,
                        is_legacy: true,
                    }));
                }
                magic if is_skippable(magic) => {
                    let length = self.word()?;
                    self.take(length as usize)?;
                }
                _ => return Err(Fault::NotAFrame.at(offset)),
            }
        }
        Ok(None)
    }

    fn header(&mut self, offset: usize) -> Result<Frame, Error> {
        let start = self.offset;
        let [flags, code] = self.array()?;
        if flags & (VERSION | RESERVED) != VERSION || !matches!(code, 0x40 | 0x50 | 0x60 | 0x70) {
            return Err(Fault::Header.at(offset));
        }
        let content_size = (flags & CONTENT_SIZE != 0).then(|| self.array()).transpose()?;
        let dictionary = (flags & DICTIONARY != 0).then(|| self.word()).transpose()?;
        if [header_checksum(&self.input[start..self.offset])] != self.array()? {
            return Err(Fault::Header.at(offset));
        }
        if dictionary.is_some() {
            return Err(Fault::Dictionary.at(offset));
        }
        let content_size = content_size.map(u64::from_le_bytes);
        Ok(Frame { offset, block_bytes: block_bytes(code), content_size, flags, is_legacy: false })
    }

    pub fn next_block(&mut self, frame: &Frame) -> Result<Option<Block<'i>>, Error> {
        let offset = self.offset;
        if frame.is_legacy {
            return self.next_legacy_block();
        }
        let word = self.word()?;
        let length = (word & !STORED) as usize;
        if word == 0 {
            return Ok(None);
        }
        if length > frame.block_bytes {
            return Err(Fault::Block.at(offset));
        }
        let bytes = self.take(length)?;
        let checksum = self.checksum_if(frame.flags & BLOCK_CHECKSUMS != 0)?;
        Ok(Some(Block { offset, bytes, is_stored: word & STORED != 0, checksum }))
    }

    /// A legacy frame has no end mark: it lasts until the input ends or another frame starts.
    fn next_legacy_block(&mut self) -> Result<Option<Block<'i>>, Error> {
        let offset = self.offset;
        if offset == self.input.len() {
            return Ok(None);
        }
        let word = self.word()?;
        if word == MAGIC || word == LEGACY_MAGIC || is_skippable(word) {
            self.offset = offset;
            return Ok(None);
        }
        let bytes = self.take(word as usize)?;
        Ok(Some(Block { offset, bytes, is_stored: false, checksum: None }))
    }

    pub fn content_checksum(&mut self, frame: &Frame) -> Result<Option<Checksum>, Error> {
        self.checksum_if(frame.flags & CONTENT_CHECKSUM != 0)
    }

    fn checksum_if(&mut self, is_there: bool) -> Result<Option<Checksum>, Error> {
        let offset = self.offset;
        is_there.then(|| Ok(Checksum { offset, value: self.word()? })).transpose()
    }

    fn word(&mut self) -> Result<u32, Error> {
        self.array().map(u32::from_le_bytes)
    }

    fn array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        Ok(self.take(N)?.try_into().expect("N bytes were taken"))
    }

    fn take(&mut self, length: usize) -> Result<&'i [u8], Error> {
        let bytes = self.input[self.offset..].get(..length).ok_or(Fault::Cut.at(self.offset))?;
        self.offset += length;
        Ok(bytes)
    }
}

fn is_skippable(magic: u32) -> bool {
    magic & !0xf == 0x184d_2a50
}
