//! Bytes to text: a byte-order mark, the caller's word, UTF-8, `<meta>`, and then a guess.

mod prescan;
mod western;

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, REPLACEMENT, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252, X_USER_DEFINED};

use crate::error::Error;

/// How much the detector reads, from the first byte that is not ASCII. More adds only time.
const DETECTION_BYTES: usize = 1 << 20;

/// As in a browser, a malformed sequence becomes U+FFFD.
pub(crate) fn decode<'b>(
    bytes: &'b [u8],
    given: Option<&'static Encoding>,
) -> Result<Cow<'b, str>, Error> {
    let encoding = sniff(bytes, given);
    if encoding == REPLACEMENT {
        let message =
            "The input declares an encoding that is unsafe to decode; set policy.encoding";
        return Err(Error::Data(message.into()));
    }
    Ok(encoding.decode_with_bom_removal(bytes).0)
}

/// The encoding that HTML in `bytes` is read in.
pub fn sniff(bytes: &[u8], given: Option<&'static Encoding>) -> &'static Encoding {
    evident(bytes, given).unwrap_or_else(|| detect(bytes))
}

/// How far the text that `bytes` are read as can be trusted, as a JSON object:
///
/// - `encoding` is the name of the encoding.
/// - `isDamaged` says whether a malformed sequence becomes U+FFFD.
/// - `guessedFrom` counts the bytes above ASCII, if their statistics alone chose the encoding, and
///   is otherwise 0.
pub fn decoding_json(bytes: &[u8], label: &str) -> String {
    let evident = evident(bytes, ferrule_labels::encoding_named(label.as_bytes()));
    let encoding = evident.unwrap_or_else(|| detect(bytes));
    let (_, is_damaged) = encoding.decode_with_bom_removal(bytes);
    let is_sure = evident.is_some() || encoding == WINDOWS_1252 && western::is_plausible(bytes);
    let count = if is_sure { 0 } else { bytes.iter().filter(|byte| !byte.is_ascii()).count() };
    let name = encoding.name();
    format!(r#"{{"encoding":"{name}","isDamaged":{is_damaged},"guessedFrom":{count}}}"#)
}

/// The encoding, if it takes no guess.
fn evident(bytes: &[u8], given: Option<&'static Encoding>) -> Option<&'static Encoding> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    if let Some(encoding) = marked.or(given).or_else(|| unmarked_utf16(bytes)) {
        return Some(encoding);
    }
    // A `<meta>` outlives a "save as UTF-8", and other encodings seldom form UTF-8 by chance.
    // ISO-2022-JP is all ASCII, so that much is no evidence.
    let ascii = Encoding::ascii_valid_up_to(bytes);
    if ascii < bytes.len() && ascii + Encoding::utf8_valid_up_to(&bytes[ascii..]) == bytes.len() {
        return Some(UTF_8);
    }
    match prescan::declared(bytes) {
        Some(encoding) if encoding == X_USER_DEFINED => Some(WINDOWS_1252),
        // A claim of UTF-8 or UTF-16 outlives an editor's "save as ANSI", so the bytes decide.
        Some(encoding) if encoding.output_encoding() != UTF_8 || encoding == REPLACEMENT => {
            Some(encoding)
        }
        _ => is_utf8(bytes).then_some(UTF_8),
    }
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let bytes = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(64)..];
    let sample = &bytes[..bytes.len().min(DETECTION_BYTES)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == bytes.len());
    let guess = detector.guess(None, Utf8Detection::Deny);
    if guess != WINDOWS_1252 && western::is_likelier_than(guess, sample) {
        WINDOWS_1252
    } else {
        guess
    }
}

/// Markup is ASCII, so in UTF-16 its NUL bytes all stand on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(1024)].chunks_exact(2);
    let is_ascii =
        |low: u8, high: u8| high == 0 && (low.is_ascii_graphic() || low.is_ascii_whitespace());
    let little = units.clone().filter(|unit| is_ascii(unit[0], unit[1])).count();
    let big = units.clone().filter(|unit| is_ascii(unit[1], unit[0])).count();
    let is_clear =
        |most: usize, least: usize| most >= 2 && most * 4 >= units.len() && most > least * 8;
    if bytes.len() % 2 == 1 {
        None
    } else if is_clear(little, big) {
        Some(UTF_16LE)
    } else {
        is_clear(big, little).then_some(UTF_16BE)
    }
}

/// Valid UTF-8, or UTF-8 with a few damaged bytes, which no other encoding resembles.
fn is_utf8(bytes: &[u8]) -> bool {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return true;
    }
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= 4 * bad
}
