//! Character references.

use std::borrow::Cow;

use html5ever::data::{C1_REPLACEMENTS, NAMED_ENTITIES};

use crate::scan::{find, find_in_short};

/// The length of `&CounterClockwiseContourIntegral;` without its `&`.
const LONGEST_NAME: usize = 32;
/// The longest name that is recognised without a semicolon, such as `frac12`.
const LONGEST_LEGACY_NAME: usize = 6;

/// Room for the one or two characters of a reference.
pub type Buffer = [u8; 8];

/// Decodes what starts with the `&` at `at`, and says where that ends. An `&` that starts no
/// reference stands for itself.
#[inline]
pub fn read<'b>(
    source: &str,
    at: usize,
    in_attribute: bool,
    buffer: &'b mut Buffer,
) -> (&'b str, usize) {
    let rest = &source[at + 1..];
    let (text, length) = match rest.as_bytes() {
        [b'a', b'm', b'p', b';', ..] => ("&", 4),
        [b'l', b't', b';', ..] => ("<", 3),
        [b'g', b't', b';', ..] => (">", 3),
        [b'q', b'u', b'o', b't', b';', ..] => ("\"", 5),
        [b'n', b'b', b's', b'p', b';', ..] => ("\u{a0}", 5),
        [b'#', digits @ ..] => match numeric(digits) {
            Some((character, length)) => (&*character.encode_utf8(buffer), 1 + length),
            None => ("&", 0),
        },
        _ => named(rest, in_attribute, buffer).unwrap_or(("&", 0)),
    };
    (text, at + 1 + length)
}

/// The "numeric character reference state", after `&#`.
fn numeric(bytes: &[u8]) -> Option<(char, usize)> {
    let (radix, start) = if matches!(bytes.first()?, b'x' | b'X') { (16, 1) } else { (10, 0) };
    let (mut code, mut end) = (0u32, start);
    while let Some(digit) = bytes.get(end).and_then(|&b| char::from(b).to_digit(radix)) {
        code = code.saturating_mul(radix).saturating_add(digit);
        end += 1;
    }
    let character = match code {
        0 => None,
        0x80..=0x9F => C1_REPLACEMENTS[code as usize - 0x80].or(char::from_u32(code)),
        _ => char::from_u32(code),
    };
    let length = end + usize::from(bytes.get(end) == Some(&b';'));
    (end > start).then_some((character.unwrap_or(char::REPLACEMENT_CHARACTER), length))
}

/// The "named character reference state", after `&`.
fn named<'b>(rest: &str, in_attribute: bool, buffer: &'b mut Buffer) -> Option<(&'b str, usize)> {
    let bytes = rest.as_bytes();
    let word = bytes.iter().take(LONGEST_NAME).take_while(|b| b.is_ascii_alphanumeric()).count();
    // The table also holds every prefix of a name, as zeros.
    let look_up = |length: usize| {
        NAMED_ENTITIES.get(&rest[..length]).filter(|codes| codes.0 != 0).map(|c| (*c, length))
    };
    let whole = if bytes.get(word) == Some(&b';') { look_up(word + 1) } else { None };
    let ((first, second), length) = whole.or_else(|| {
        if !in_attribute {
            (2..=word.min(LONGEST_LEGACY_NAME)).rev().find_map(look_up)
        } else if bytes.get(word) != Some(&b'=') {
            look_up(word)
        } else {
            None
        }
    })?;
    let mut size = char::from_u32(first)?.encode_utf8(buffer).len();
    if second != 0 {
        size += char::from_u32(second)?.encode_utf8(&mut buffer[size..]).len();
    }
    Some((str::from_utf8(&buffer[..size]).ok()?, length))
}

/// An attribute's value, with references decoded and newlines normalized.
#[inline]
pub fn decode_value(source: &str) -> Cow<'_, str> {
    decode(source, true)
}

/// The same for the text of `title` and `textarea`.
pub fn decode_text(source: &str) -> Cow<'_, str> {
    decode(source, false)
}

#[inline]
fn decode(source: &str, in_attribute: bool) -> Cow<'_, str> {
    match find_in_short::<false, 2>(source.as_bytes(), 0, [b'&', b'\r']) {
        at if at == source.len() => Cow::Borrowed(source),
        at => Cow::Owned(decode_from(source, at, in_attribute)),
    }
}

#[inline(never)]
fn decode_from(source: &str, mut at: usize, in_attribute: bool) -> String {
    let bytes = source.as_bytes();
    let mut decoded = String::with_capacity(source.len());
    let mut buffer = Buffer::default();
    let mut from = 0;
    while at < bytes.len() {
        decoded.push_str(&source[from..at]);
        let (text, end) = match bytes[at..] {
            [b'\r', b'\n', ..] => ("\n", at + 2),
            [b'\r', ..] => ("\n", at + 1),
            _ => read(source, at, in_attribute, &mut buffer),
        };
        decoded.push_str(text);
        from = end;
        at = find::<false, 2>(bytes, from, [b'&', b'\r']);
    }
    decoded.push_str(&source[from..]);
    decoded
}

/// The character and the length of one of the commonest references, if `bytes` starts with it.
#[inline(always)]
pub fn common(bytes: &[u8]) -> Option<(char, usize)> {
    Some(match bytes {
        [b'&', b'l', b't', b';', ..] => ('<', 4),
        [b'&', b'g', b't', b';', ..] => ('>', 4),
        [b'&', b'a', b'm', b'p', b';', ..] => ('&', 5),
        [b'&', b'q', b'u', b'o', b't', b';', ..] => ('"', 6),
        [b'&', b'#', b'3', b'9', b';', ..] => ('\'', 5),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_length_bounds_cover_the_whole_table() {
        for (name, _) in NAMED_ENTITIES.entries().filter(|(_, codes)| codes.0 != 0) {
            let most = if name.ends_with(';') { LONGEST_NAME } else { LONGEST_LEGACY_NAME };
            assert!((2..=most).contains(&name.len()), "{name}");
        }
    }
}
