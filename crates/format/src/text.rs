//! `%s`, `%p` and `%c`. Widths and precisions count code points.

use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;

use crate::arguments::is_integer;
use crate::field::{Spec, append, ascii, check_length};
use crate::integer::{self, Integer, NUMERIC, Radix};
use crate::{Fault, Value, float};

#[inline]
pub fn display(value: Value, spec: &Spec, out: &mut Vec<u16>) -> Result<(), Fault> {
    let start = out.len();
    match value {
        Value::Nil => {}
        Value::Bool(flag) => ascii(if flag { b"true" } else { b"false" }, out),
        Value::Text(text) | Value::Spelled(text) => append(cut(text, spec.precision), out)?,
        Value::Number(number) if !is_integer(number) => float::write_shortest(number, out),
        Value::Number(_) | Value::BigInt { .. } => {
            let integer = Integer::of(value)?;
            Spec::default().write_sign(integer.negative, out);
            integer.write_digits(Radix::Decimal, out);
        }
        Value::Other => return Err(Fault::WrongType("a value that has a text")),
    }
    fit(start, spec, out);
    Ok(())
}

pub fn inspect(value: Value, spec: &Spec, out: &mut Vec<u16>) -> Result<(), Fault> {
    let start = out.len();
    match value {
        Value::Nil => ascii(b"nil", out),
        Value::Text(text) => quote(cut(text, spec.precision), out)?,
        _ => return display(value, spec, out),
    }
    fit(start, spec, out);
    Ok(())
}

pub fn character(value: Value, spec: &Spec, out: &mut Vec<u16>) -> Result<(), Fault> {
    let start = out.len();
    match value {
        Value::Text(text) if count(text) == 1 => append(text, out)?,
        Value::Text(_) => return Err(Fault::WrongValue("one character")),
        _ => match integer::saturated(value) {
            Ok(code @ 0..=0x10FFFF) => {
                push(char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER), out);
            }
            Err(NUMERIC) => return Err(Fault::WrongType("a string or a code point")),
            _ => return Err(Fault::WrongValue("a code point")),
        },
    }
    spec.pad(start, 1, out);
    Ok(())
}

/// Applies the precision and the width to the field that begins at `start`.
#[inline]
fn fit(start: usize, spec: &Spec, out: &mut Vec<u16>) {
    out.truncate(start + cut(&out[start..], spec.precision).len());
    if spec.width > 0 {
        spec.pad(start, count(&out[start..]), out);
    }
}

#[inline]
fn starts_character(unit: u16) -> bool {
    !(0xDC00..=0xDFFF).contains(&unit)
}

#[inline]
fn count(text: &[u16]) -> usize {
    text.iter().filter(|&&unit| starts_character(unit)).count()
}

#[inline]
fn cut(text: &[u16], characters: Option<usize>) -> &[u16] {
    let mut starts = (0..text.len()).filter(|&index| starts_character(text[index]));
    characters.and_then(|characters| starts.nth(characters)).map_or(text, |end| &text[..end])
}

fn push(character: char, out: &mut Vec<u16>) {
    out.extend_from_slice(character.encode_utf16(&mut [0; 2]));
}

/// Ruby's `String#inspect`.
fn quote(text: &[u16], out: &mut Vec<u16>) -> Result<(), Fault> {
    let mut characters = char::decode_utf16(text.iter().copied())
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .peekable();
    ascii(b"\"", out);
    while let Some(character) = characters.next() {
        match character {
            '"' | '\\' => ascii(&[b'\\', character as u8], out),
            '#' if matches!(characters.peek(), Some('{' | '$' | '@')) => ascii(b"\\#", out),
            '\x07'..='\r' => ascii(&[b'\\', b"abtnvfr"[character as usize - 7]], out),
            '\x1B' => ascii(b"\\e", out),
            _ if is_printable(character) => push(character, out),
            '\0'..='\u{FFFF}' => ascii(format!("\\u{:04X}", character as u32).as_bytes(), out),
            _ => ascii(format!("\\u{{{:X}}}", character as u32).as_bytes(), out),
        }
        check_length(out.len())?;
    }
    ascii(b"\"", out);
    Ok(())
}

fn is_printable(character: char) -> bool {
    use GeneralCategory::*;
    matches!(character, ' '..='~' | '\u{85}')
        || !matches!(
            CodePointMapData::<GeneralCategory>::new().get(character),
            Control | Unassigned | LineSeparator | ParagraphSeparator
        )
}
