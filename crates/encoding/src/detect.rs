//! A guess at the encoding of bytes, from what the text functions and the sanitizer know.

use encoding_rs::{ISO_2022_JP, REPLACEMENT, UTF_8};

use crate::Encoding::{self, Binary, Standard};

impl Encoding {
    pub fn detect(bytes: &[u8]) -> Self {
        match ferrule_text::encoding_from_start(bytes, None) {
            Ok((Some(marked), _)) => return Standard(marked),
            Ok((None, _)) => {}
            // UTF-32 or gzip.
            Err(_) => return Binary,
        }
        if is_iso_2022_jp(bytes) {
            return Standard(ISO_2022_JP);
        }
        let has_nul = bytes.contains(&0);
        let is_utf8 = Standard(UTF_8).is_valid(bytes);
        // Before the sanitizer's rules, since plain text may quote a `<meta>` tag.
        if is_utf8 && !has_nul {
            return Standard(UTF_8);
        }
        match Standard(ferrule_html::sniff(bytes, None)) {
            guess if guess.is_utf16() => guess,
            _ if is_utf8 => Standard(UTF_8),
            guess if has_nul || guess == Standard(REPLACEMENT) => Binary,
            guess => guess,
        }
    }
}

/// Its bytes are all ASCII, so only a switch to two-byte characters gives it away.
fn is_iso_2022_jp(bytes: &[u8]) -> bool {
    bytes.contains(&0x1b)
        && bytes.windows(3).any(|escape| matches!(escape, b"\x1b$B" | b"\x1b$@"))
        && Standard(ISO_2022_JP).is_valid(bytes)
}
