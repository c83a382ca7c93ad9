//! Writes a list as one string for `src/html/fields.ts`, because JSON would cost more than the
//! sanitizing. Each item is a letter that gives its kind, followed by its fields.
//!
//! A field starts with a number, which is written six bits to a character, lowest first. A set
//! seventh bit means that more characters follow. If the number is even, half of it is the length
//! of the text that follows, in UTF-16 units. If it is odd, half of it is an index into the common
//! names, which saves JavaScript from slicing and hashing a name.

use ferrule_markup::names::common_name_index;
use ferrule_markup::scan::utf16_length;

pub(crate) fn push_text(out: &mut String, text: &str) {
    if !text.is_empty() {
        push(out, 'T', text);
    }
}

#[inline(always)]
pub(crate) fn push(out: &mut String, letter: char, field: &str) {
    out.push(letter);
    push_field(out, field);
}

/// [`push`], for the name of a tag or an attribute.
#[inline(always)]
pub(crate) fn push_name(out: &mut String, letter: char, name: &str) {
    out.push(letter);
    match common_name_index(name) {
        Some(index) => push_number(out, 2 * index as usize + 1),
        None => push_field(out, name),
    }
}

pub(crate) fn push_field(out: &mut String, text: &str) {
    push_number(out, 2 * utf16_length(text.as_bytes()));
    out.push_str(text);
}

#[inline(always)]
fn push_number(out: &mut String, mut number: usize) {
    while number >= 0x40 {
        out.push(char::from(number as u8 & 0x3F | 0x40));
        number >>= 6;
    }
    out.push(char::from(number as u8));
}
