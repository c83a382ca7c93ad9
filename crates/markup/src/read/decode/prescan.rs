//! "Prescan a byte stream to determine its encoding", over the whole input, since a browser also
//! obeys a `<meta>` that it meets later.

use encoding_rs::Encoding;
use memchr::{memchr, memmem};

/// The encoding that a `<meta>` names, or else an XML declaration.
pub(super) fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    in_meta(bytes).or_else(|| ferrule_labels::encoding_named(xml_label(bytes)?))
}

/// The label in the XML declaration that `bytes` start with.
pub(crate) fn xml_label(bytes: &[u8]) -> Option<&[u8]> {
    let rest = bytes.strip_prefix(b"<?xml").filter(|rest| !rest.starts_with(b"-"))?;
    let declaration = &rest[..memchr(b'>', rest)?];
    let rest = &declaration[memmem::find(declaration, b"encoding")?..];
    rest.split(|byte| matches!(byte, b'"' | b'\'')).nth(1)
}

fn in_meta(bytes: &[u8]) -> Option<&'static Encoding> {
    let mut rest = bytes;
    loop {
        rest = &rest[memchr(b'<', rest)? + 1..];
        match rest {
            [b'!', b'-', b'-', ..] => rest = &rest[memmem::find(rest, b"-->")?..],
            [first, ..] | [b'/', first, ..] if first.is_ascii_alphabetic() => {
                let is_meta = rest.get(..4).is_some_and(|name| name.eq_ignore_ascii_case(b"meta"))
                    && rest.get(4).is_some_and(|next| next.is_ascii_whitespace() || *next == b'/');
                if is_meta {
                    rest = &rest[4..];
                    if let Some(encoding) = meta(&mut rest)? {
                        return Some(encoding);
                    }
                } else {
                    take_until(&mut rest, |byte| byte.is_ascii_whitespace() || byte == b'>')?;
                    while attribute(&mut rest)?.is_some() {}
                }
            }
            [b'!' | b'/' | b'?', ..] => rest = &rest[memchr(b'>', rest)?..],
            _ => {}
        }
    }
}

/// Here and below, the outer `None` means that the input has ended.
fn take_until<'b>(rest: &mut &'b [u8], stop: impl Fn(u8) -> bool) -> Option<&'b [u8]> {
    rest.split_off(..rest.iter().position(|byte| stop(*byte))?)
}

fn meta(rest: &mut &[u8]) -> Option<Option<&'static Encoding>> {
    let (mut pragma, mut content, mut charset) = (None, None, None);
    while let Some((name, value)) = attribute(rest)? {
        match &*name.to_ascii_lowercase() {
            b"http-equiv" => pragma.get_or_insert(value),
            b"content" => content.get_or_insert(value),
            b"charset" => charset.get_or_insert(value),
            _ => continue,
        };
    }
    let has_pragma = pragma.is_some_and(|value| value.eq_ignore_ascii_case(b"content-type"));
    let label = charset.or(content.filter(|_| has_pragma).and_then(label_in_content));
    Some(label.and_then(|label| {
        Encoding::for_label(label).or_else(|| ferrule_labels::encoding_named(label))
    }))
}

/// "Get an attribute".
fn attribute<'b>(rest: &mut &'b [u8]) -> Option<Option<(&'b [u8], &'b [u8])>> {
    take_until(rest, |byte| !byte.is_ascii_whitespace() && byte != b'/')?;
    if rest[0] == b'>' {
        return Some(None);
    }
    let ends_name = |byte: &u8| byte.is_ascii_whitespace() || b"=/>".contains(byte);
    let name = rest.split_off(..1 + rest[1..].iter().position(ends_name)?)?;
    let Some(after) = rest.trim_ascii_start().strip_prefix(b"=") else {
        return Some(Some((name, b"")));
    };
    *rest = after.trim_ascii_start();
    let value = match *rest.first()? {
        quote @ (b'"' | b'\'') => {
            let length = memchr(quote, &rest[1..])?;
            &rest.split_off(..length + 2)?[1..=length]
        }
        _ => take_until(rest, |byte| byte.is_ascii_whitespace() || byte == b'>')?,
    };
    Some(Some((name, value)))
}

/// "Extracting a character encoding from a meta element".
fn label_in_content(mut content: &[u8]) -> Option<&[u8]> {
    loop {
        let at = content.windows(7).position(|word| word.eq_ignore_ascii_case(b"charset"))?;
        content = content[at + 7..].trim_ascii_start();
        if let Some(label) = content.strip_prefix(b"=") {
            return match label.trim_ascii_start() {
                [quote @ (b'"' | b'\''), rest @ ..] => Some(&rest[..memchr(*quote, rest)?]),
                label => label.split(|byte| byte.is_ascii_whitespace() || *byte == b';').next(),
            };
        }
    }
}
