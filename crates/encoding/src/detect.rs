//! A guess at the encoding of bytes, from what the text functions and the sanitizer know.

use encoding_rs::{ISO_2022_JP, REPLACEMENT, UTF_8};

use crate::Encoding::{self, Binary, Standard};

impl Encoding {
    pub fn detect(bytes: &[u8]) -> Self {
        if ferrule_text::check_start(bytes, None).is_err() {
            return Binary;
        }
        if let Some(declared) = ferrule_labels::declared_at_start(bytes, None) {
            return Standard(declared);
        }
        if is_iso_2022_jp(bytes) {
            return Standard(ISO_2022_JP);
        }
        // Before the sanitizer's rules, since plain text may quote a `<meta>` tag.
        if Standard(UTF_8).is_valid(bytes) {
            return Standard(UTF_8);
        }
        match ferrule_html::sniff(bytes, None) {
            guess if guess == REPLACEMENT || bytes.contains(&0) => Binary,
            guess => Standard(guess),
        }
    }
}

/// Its bytes are all ASCII, so only a switch to two-byte characters gives it away.
fn is_iso_2022_jp(bytes: &[u8]) -> bool {
    bytes.contains(&0x1b)
        && bytes.windows(3).any(|escape| matches!(escape, b"\x1b$B" | b"\x1b$@"))
        && Standard(ISO_2022_JP).is_valid(bytes)
}
