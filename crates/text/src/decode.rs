//! A stream of bytes to text. It holds bytes back until their encoding can be chosen.

use encoding_rs::{DecoderResult, Encoding, UTF_8};
use ferrule_labels::{SAMPLE_BYTES, choose_by_content, declared_at_start};

use crate::Error;

/// Enough for any byte-order mark, and for two characters of UTF-32.
const START_BYTES: usize = 8;
/// The detector judges a letter by those before it, so this much ASCII waits for what follows.
const CONTEXT_BYTES: usize = 8;

/// Takes the labels of the Encoding Standard, and those of mail and Node.
pub fn encoding_named(label: &str) -> Option<&'static Encoding> {
    ferrule_labels::encoding_named(label.as_bytes())
}

/// Whether `label` names an encoding, or says that it is not known, which means detection.
pub fn is_encoding_label(label: &str) -> bool {
    encoding_named(label).is_some() || ferrule_labels::says_nothing(label.as_bytes())
}

enum State {
    Start(Option<&'static Encoding>),
    /// Only ASCII so far, which every encoding that can be guessed reads alike.
    Ascii,
    Known(encoding_rs::Decoder),
}

/// Invalid bytes are an error: the text may be about to replace its source.
pub struct Decoder {
    state: State,
    /// Bytes that wait for the encoding to be known.
    held: Vec<u8>,
    /// Where in the stream the bytes that are not yet decoded start.
    offset: u64,
    guess: Option<&'static Encoding>,
}

impl Decoder {
    pub fn new(given: Option<&'static Encoding>) -> Self {
        Self { state: State::Start(given), held: Vec::new(), offset: 0, guess: None }
    }

    /// The encoding in use, if it had to be guessed.
    pub fn guess(&self) -> Option<&'static Encoding> {
        self.guess
    }

    /// Appends as much text as is certain. `last` marks the end of the stream.
    pub fn push(&mut self, bytes: &[u8], last: bool, out: &mut String) -> Result<(), Error> {
        let mut joined = std::mem::take(&mut self.held);
        let mut bytes = if joined.is_empty() {
            bytes
        } else {
            joined.extend_from_slice(bytes);
            &joined
        };
        loop {
            // A whole line of UTF-8 does not wait for more: someone may be typing.
            let is_line =
                || bytes.ends_with(b"\n") && !bytes.contains(&0) && str::from_utf8(bytes).is_ok();
            let encoding = match &mut self.state {
                State::Known(decoder) => {
                    return decode(decoder, bytes, last, &mut self.offset, out);
                }
                State::Start(_) if bytes.len() < START_BYTES && !last && !is_line() => break,
                State::Start(given) => {
                    check_start(bytes, *given)?;
                    declared_at_start(bytes, *given)
                }
                State::Ascii => {
                    let ascii = Encoding::ascii_valid_up_to(bytes);
                    let is_ready = last || bytes.len() - ascii > SAMPLE_BYTES || is_line();
                    if !is_ready || ascii == bytes.len() {
                        let kept = if is_ready { 0 } else { CONTEXT_BYTES.min(ascii) };
                        let passed = bytes.split_off(..ascii - kept).unwrap_or_default();
                        out.push_str(&UTF_8.decode_without_bom_handling(passed).0);
                        self.offset += passed.len() as u64;
                        break;
                    }
                    let choice = choose_by_content(bytes, || None);
                    if choice.is_guess && bytes.contains(&0) {
                        return Err(Error::Binary);
                    }
                    self.guess = choice.is_guess.then_some(choice.encoding);
                    self.state = State::Known(choice.encoding.new_decoder_without_bom_handling());
                    continue;
                }
            };
            self.state = encoding.map_or(State::Ascii, |encoding| {
                State::Known(encoding.new_decoder_with_bom_removal())
            });
        }
        self.held = bytes.to_vec();
        Ok(())
    }
}

fn decode(
    decoder: &mut encoding_rs::Decoder,
    mut bytes: &[u8],
    last: bool,
    offset: &mut u64,
    out: &mut String,
) -> Result<(), Error> {
    loop {
        out.reserve(bytes.len() + 16);
        let (result, read) = decoder.decode_to_string_without_replacement(bytes, out, last);
        bytes = &bytes[read..];
        *offset += read as u64;
        match result {
            DecoderResult::InputEmpty => return Ok(()),
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(length, after) => {
                let offset = *offset - u64::from(length + after);
                return Err(Error::Malformed { encoding: decoder.encoding().name(), offset });
            }
        }
    }
}

/// Refuses a stream that starts like gzip or UTF-32, which no encoding here can read.
pub fn check_start(bytes: &[u8], given: Option<&'static Encoding>) -> Result<(), Error> {
    match bytes {
        [0x1f, 0x8b, 8, ..] => Err(Error::Compressed),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(Error::Utf32),
        [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] | [0, 0, 0, 1..=255, 0, 0, 0, 1..=255, ..]
            if given.is_none() =>
        {
            Err(Error::Utf32)
        }
        _ => Ok(()),
    }
}
