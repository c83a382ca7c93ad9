//! XML's namespaces, and the characters that it allows in a document and in a name.

use std::borrow::Cow;

use super::foreign::Namespace;

pub const XLINK_URI: &str = "http://www.w3.org/1999/xlink";

impl Namespace {
    pub fn uri(self) -> &'static str {
        match self {
            Self::Html => "http://www.w3.org/1999/xhtml",
            Self::Svg => "http://www.w3.org/2000/svg",
            Self::MathMl => "http://www.w3.org/1998/Math/MathML",
        }
    }
}

/// Whether the attribute declares a namespace.
pub fn is_declaration(attribute: &str) -> bool {
    attribute == "xmlns" || attribute.starts_with("xmlns:")
}

pub fn is_xml_char(c: char) -> bool {
    !matches!(c, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}')
}

/// Where the first character is that XML forbids.
pub fn find_forbidden(text: &str) -> Option<usize> {
    // With no branch for each byte, this becomes vector code. U+FFFE and U+FFFF start with 0xEF.
    let is_suspect =
        |b: u8| ((b < b' ') & (b != b'\t') & (b != b'\n') & (b != b'\r')) | (b == 0xEF);
    let has_suspect =
        |block: &[u8; 16]| block.iter().fold(false, |any, byte| any | is_suspect(*byte));
    let (blocks, rest) = text.as_bytes().as_chunks();
    let is_in_rest = match text.as_bytes().last_chunk() {
        Some(last) => has_suspect(last),
        None => rest.iter().copied().any(is_suspect),
    };
    if !is_in_rest && !blocks.iter().any(has_suspect) {
        return None;
    }
    text.find(|c| !is_xml_char(c))
}

/// Replaces what XML forbids. Leaving it out would join what it parts, as in `java\x01script:`.
pub fn with_xml_chars(text: &str) -> Cow<'_, str> {
    let replaced = |c: char| match c {
        '\x0C' => ' ',
        _ if is_xml_char(c) => c,
        _ => char::REPLACEMENT_CHARACTER,
    };
    match find_forbidden(text) {
        Some(_) => text.chars().map(replaced).collect(),
        None => text.into(),
    }
}

/// Whether XML can hold this raw text as it is. HTML would not decode an escape in it.
pub fn is_inert_in_xml(raw_text: &str) -> bool {
    !raw_text.contains(['<', '&']) && !raw_text.contains("]]>")
}

#[inline]
fn starts_name(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || c == '_';
    }
    matches!(c, '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
        | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'
        | '\u{200D}' | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}'
        | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}' | '\u{10000}'..='\u{EFFFF}')
}

/// Whether it is a name with no prefix.
pub fn is_local_name(name: &str) -> bool {
    let goes_on = |c: char| {
        matches!(c, '-' | '.' | '0'..='9')
            || starts_name(c)
            || matches!(c, '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}' | '\u{2040}')
    };
    name.starts_with(starts_name) && name.chars().all(goes_on)
}

/// The prefix, which may be empty, and the local name. `None` if XML has no such name.
pub fn split_name(name: &str) -> Option<(&str, &str)> {
    // Nearly every name is a word in lower case.
    if !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return Some(("", name));
    }
    match name.bytes().position(|byte| byte == b':') {
        None => is_local_name(name).then_some(("", name)),
        Some(at) => Some((&name[..at], &name[at + 1..]))
            .filter(|(prefix, local)| is_local_name(prefix) && is_local_name(local)),
    }
}
