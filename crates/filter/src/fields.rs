//! Writes a list as one string, which `src/html/fields.ts` cuts up: JSON cost more than the sanitizing.
//! A letter says what comes next, and its fields follow.
//!
//! A field starts with a number, six bits to a character, the lowest first. The seventh bit says that
//! more follow. Half of an even number is the length of the text after it, in UTF-16 units. Half of an
//! odd one is a position among the common names, which JavaScript need not cut out or hash.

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
