//! Which encoding some bytes are read in. HTML, plain text and JSON all ask here.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How many bytes are judged, from the first that is not ASCII. A stream holds back no more.
pub const SAMPLE_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub encoding: &'static Encoding,
    /// Nothing declared the encoding, so statistics chose it.
    pub is_guess: bool,
}

/// Goes by what the first bytes or the caller declare, then valid UTF-8, then what the content
/// declares, and then chardetng's guess. A declaration such as `<meta charset>` comes after UTF-8
/// because it often outlives a "save as UTF-8".
pub fn choose(
    bytes: &[u8],
    given: Option<&'static Encoding>,
    declared_in_content: impl FnOnce() -> Option<&'static Encoding>,
) -> Choice {
    match declared_at_start(bytes, given) {
        Some(encoding) => Choice { encoding, is_guess: false },
        None => choose_by_content(bytes, declared_in_content),
    }
}

/// The second half of [`choose`], for a stream whose start declared nothing and has been passed on.
pub fn choose_by_content(
    bytes: &[u8],
    declared_in_content: impl FnOnce() -> Option<&'static Encoding>,
) -> Choice {
    let certain = |encoding| Choice { encoding, is_guess: false };
    let ascii = Encoding::ascii_valid_up_to(bytes);
    let end = bytes.len().min(ascii + SAMPLE_BYTES);
    if is_utf8(&bytes[ascii..end]) {
        return certain(UTF_8);
    }
    if let Some(encoding) = declared_in_content().or((ascii == end).then_some(UTF_8)) {
        return certain(encoding);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    Choice { encoding: detector.guess(None, Utf8Detection::Deny), is_guess: true }
}

/// The first half of [`choose`], which needs four bytes: a byte-order mark, the caller's word, or two
/// characters of UTF-16. From Latin to Arabic their high byte is a control, which no text starts with.
pub fn declared_at_start(
    bytes: &[u8],
    given: Option<&'static Encoding>,
) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(marked, _)| marked).or(given).or(match bytes {
        [1..=255, 0..=8, 1..=255, 0..=8, ..] => Some(UTF_16LE),
        [0..=8, 1..=255, 0..=8, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    })
}

/// Whether `sample` has a whole character and no fault. Its last character may be cut short.
fn is_utf8(sample: &[u8]) -> bool {
    let valid = Encoding::utf8_valid_up_to(sample);
    valid > 0 && str::from_utf8(&sample[valid..]).err().is_none_or(|e| e.error_len().is_none())
}

#[cfg(test)]
mod tests {
    use encoding_rs::{KOI8_R, WINDOWS_1250, WINDOWS_1252};

    use super::*;

    #[test]
    fn each_step_comes_before_the_next() {
        let polish = WINDOWS_1250.encode("Zażółć gęślą jaźń, proszę pana.").0;
        for (bytes, given, in_content, encoding, is_guess) in [
            ("\u{feff}é".as_bytes(), Some(KOI8_R), None, UTF_8, false),
            ("é".as_bytes(), Some(KOI8_R), None, KOI8_R, false),
            (b"<\0p\0", None, None, UTF_16LE, false),
            (b"\x04\x14\x04\x30", None, None, UTF_16BE, false),
            ("é".as_bytes(), None, Some(KOI8_R), UTF_8, false),
            (b"\xc3\xa9\xc3", None, None, UTF_8, false),
            (b"plain", None, Some(KOI8_R), KOI8_R, false),
            (b"plain", None, None, UTF_8, false),
            (&polish, None, Some(KOI8_R), KOI8_R, false),
            (&polish, None, None, WINDOWS_1250, true),
            (b"caf\xe9", None, None, WINDOWS_1252, true),
        ] {
            let choice = choose(bytes, given, || in_content);
            assert_eq!(choice, Choice { encoding, is_guess }, "{bytes:?}");
        }
    }
}
