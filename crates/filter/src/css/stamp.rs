//! A stamp is a hash of a drawing's style sheets, which ties those sheets to that drawing.
//!
//! Two drawings share a stamp only if their sheets are the same, so neither can restyle the other.
//! The hash is cryptographic, so that nobody can craft a sheet that has another drawing's stamp.

use sha2::{Digest, Sha256};

pub use ferrule_markup::names::STAMP_ATTRIBUTE as ATTRIBUTE;

/// The filter writes this placeholder until the hash is known. No element ever has it.
pub const BLANK: &str = "svg-00000000000000000000";

/// The `s` is not a hexadecimal digit, so two stamps cannot overlap.
const START: &str = "svg-";

pub fn is_stamp(text: &[u8]) -> bool {
    let is_digit = |byte: &u8| matches!(byte, b'0'..=b'9' | b'a'..=b'f');
    text.len() == BLANK.len()
        && text.strip_prefix(START.as_bytes()).is_some_and(|hash| hash.iter().all(is_digit))
}

pub fn of(text: &str) -> String {
    let hash = Sha256::digest(text);
    let digits = hash.iter().map(|byte| format!("{byte:02x}"));
    digits.take((BLANK.len() - START.len()) / 2).fold(START.into(), |all, two| all + &two)
}

/// Replaces every stamp in `css` with `stamp`, including any that the author forged.
pub fn restamped(css: &str, stamp: &str) -> String {
    let (mut out, mut copied) = (String::with_capacity(css.len()), 0);
    for (at, _) in css.match_indices(START) {
        if css.as_bytes().get(at..at + BLANK.len()).is_some_and(is_stamp) {
            out.extend([&css[copied..at], stamp]);
            copied = at + BLANK.len();
        }
    }
    out + &css[copied..]
}
