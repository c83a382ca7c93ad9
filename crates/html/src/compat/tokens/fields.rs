//! Writes one token, in the form that [`super`] describes.

use crate::scan::utf16_length;

pub(super) fn push_text(out: &mut String, text: &str) {
    if !text.is_empty() {
        push(out, 'T', text);
    }
}

#[inline(always)]
pub(super) fn push(out: &mut String, letter: char, field: &str) {
    out.push(letter);
    push_field(out, field);
}

pub(super) fn push_field(out: &mut String, text: &str) {
    let mut length = utf16_length(text.as_bytes());
    while length >= 0x40 {
        out.push(char::from(length as u8 & 0x3F | 0x40));
        length >>= 6;
    }
    out.push(char::from(length as u8));
    out.push_str(text);
}
