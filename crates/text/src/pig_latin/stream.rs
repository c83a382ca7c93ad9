//! Pig Latin on a stream of bytes, in memory that depends only on the size of its chunks.

use encoding_rs::Encoding;
use rayon::prelude::*;

use super::{pig_latin, word};
use crate::{Decoder, Error};

/// A thread's share of a chunk. Less does not pay for waking the thread.
const PIECE_BYTES: usize = 128 << 10;
/// A word that grows longer is passed on before its end has come.
const HELD_BYTES: usize = 64 << 10;

/// Gives what [`pig_latin`] gives for the whole text, and ends the last line.
pub struct PigLatinStream {
    decoder: Decoder,
    /// Between chunks, the start of a word or a CR that may go on in the next.
    text: String,
    /// The ending of a long word whose start has been passed on.
    owed: Option<String>,
    /// The output ends in a word, so another on the same line needs a space.
    after_word: bool,
    /// The input so far does not end in a line break.
    in_line: bool,
    /// The threads' buffers.
    pieces: Vec<String>,
}

impl PigLatinStream {
    pub fn new(encoding: Option<&'static Encoding>) -> Self {
        Self {
            decoder: Decoder::new(encoding),
            text: String::new(),
            owed: None,
            after_word: false,
            in_line: false,
            pieces: Vec::new(),
        }
    }

    /// See [`Decoder::guess`].
    pub fn guess(&self) -> Option<&'static Encoding> {
        self.decoder.guess()
    }

    /// Appends as much output as is certain. `last` marks the end of the stream.
    pub fn push(&mut self, bytes: &[u8], last: bool, out: &mut String) -> Result<(), Error> {
        let mut text = std::mem::take(&mut self.text);
        self.decoder.push(bytes, last, &mut text)?;
        if !text.is_empty() {
            self.in_line = !text.ends_with(['\r', '\n']);
        }
        if last && self.in_line {
            text.push('\n');
        }

        let rest = self.continue_long_word(&text, out);
        let whole = match rest.strip_suffix('\r') {
            _ if last => rest,
            Some(before) => before,
            None => rest.trim_end_matches(|c: char| !c.is_whitespace()),
        };
        self.translate(whole, out);
        let mut held = rest.len() - whole.len();
        if held > HELD_BYTES {
            self.start_long_word(&rest[whole.len()..], out)?;
            held = 0;
        }
        text.drain(..text.len() - held);
        self.text = text;
        Ok(())
    }

    fn start_long_word(&mut self, start: &str, out: &mut String) -> Result<(), Error> {
        let (stem, moved) = word::split(start);
        if stem.is_empty() {
            return Err(Error::LongGrapheme { limit: HELD_BYTES });
        }
        append(stem, &mut self.after_word, out);
        self.owed = Some(word::ending(moved).concat());
        Ok(())
    }

    /// Returns the text after the long word, if one is under way.
    fn continue_long_word<'t>(&mut self, text: &'t str, out: &mut String) -> &'t str {
        if self.owed.is_none() {
            return text;
        }
        let (more, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
        out.push_str(more);
        out.extend(self.owed.take_if(|_| !rest.is_empty()));
        rest
    }

    fn translate(&mut self, text: &str, out: &mut String) {
        let inputs = cut(text);
        if self.pieces.len() < inputs.len() {
            self.pieces.resize(inputs.len(), String::new());
        }
        let outputs = &mut self.pieces[..inputs.len()];
        let work = |(input, output): (&&str, &mut String)| {
            output.clear();
            pig_latin(input, output);
        };
        match inputs.len() {
            1 => inputs.iter().zip(&mut *outputs).for_each(work),
            _ => inputs.par_iter().zip(&mut *outputs).for_each(work),
        }
        outputs.iter().for_each(|output| append(output, &mut self.after_word, out));
    }
}

/// Joins output that was made as if at the start of a line to what came before.
fn append(output: &str, after_word: &mut bool, out: &mut String) {
    if output.is_empty() {
        return;
    }
    if *after_word && !output.starts_with('\n') {
        out.push(' ');
    }
    out.push_str(output);
    *after_word = !output.ends_with('\n');
}

/// Cuts after a space or LF, which splits neither a word nor a CRLF.
fn cut(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while let Some(beyond) = text.as_bytes().get(PIECE_BYTES..)
        && let Some(gap) = beyond.iter().position(|byte| matches!(byte, b' ' | b'\n'))
    {
        let (piece, rest) = text.split_at(PIECE_BYTES + gap + 1);
        pieces.push(piece);
        text = rest;
    }
    pieces.push(text);
    pieces
}
