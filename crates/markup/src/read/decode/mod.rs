//! HTML's bytes to text.

mod prescan;

use std::borrow::Cow;

use encoding_rs::{Encoding, REPLACEMENT, WINDOWS_1252, X_USER_DEFINED};
use ferrule_labels::Choice;

use crate::error::Error;
pub(crate) use prescan::xml_label;

/// As in a browser, a malformed sequence becomes U+FFFD.
pub fn decode<'b>(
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
    choose(bytes, given).encoding
}

/// How far the text that `bytes` are read as can be trusted, as a JSON object:
///
/// - `encoding` is the name of the encoding.
/// - `isDamaged` says whether a malformed sequence becomes U+FFFD.
/// - `isGuess` says whether statistics chose the encoding.
pub fn decoding_json(bytes: &[u8], label: &str) -> String {
    let given = ferrule_labels::encoding_named(label.as_bytes());
    let Choice { encoding, is_guess } = choose(bytes, given);
    let (_, is_damaged) = encoding.decode_with_bom_removal(bytes);
    let name = encoding.name();
    format!(r#"{{"encoding":"{name}","isDamaged":{is_damaged},"isGuess":{is_guess}}}"#)
}

fn choose(bytes: &[u8], given: Option<&'static Encoding>) -> Choice {
    ferrule_labels::choose(bytes, given, || {
        Some(match prescan::declared(bytes)? {
            encoding if encoding == X_USER_DEFINED => WINDOWS_1252,
            encoding if encoding == REPLACEMENT => REPLACEMENT,
            // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
            encoding => encoding.output_encoding(),
        })
    })
}
