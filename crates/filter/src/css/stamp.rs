//! The name that ties a drawing to its style sheets: a hash of those sheets.
//!
//! Two drawings share a stamp only if their sheets are the same, and then neither can change the
//! other. The hash is a cryptographic one, so that no sheet can be made to fit another's stamp.

use sha2::{Digest, Sha256};

pub use ferrule_markup::names::STAMP_ATTRIBUTE as ATTRIBUTE;

/// What the filter writes while the hash is unknown. No element ever bears it.
pub const BLANK: &str = "svg-00000000000000000000";

/// Its first letter is no hexadecimal digit, so two stamps cannot overlap.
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

/// `css` with `stamp` in the place of every stamp in it, whoever wrote that.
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
