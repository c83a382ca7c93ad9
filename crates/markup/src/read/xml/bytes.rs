//! An XML file's bytes to text. Unlike HTML's, its encoding is never guessed.

use std::borrow::Cow;

use encoding_rs::{Encoding, REPLACEMENT, UTF_8};

use super::fault::{NOT_XML, error_after};
use super::{gzip, xhtml_as_html};
use crate::error::Error;
use crate::limits::Limits;
use crate::read::decode::xml_label;

/// [`decode`] for a file that may be compressed.
pub fn decode_file<'b>(
    bytes: &'b [u8],
    given: Option<&'static Encoding>,
    limits: &Limits,
) -> Result<Cow<'b, str>, Error> {
    if !bytes.starts_with(&gzip::MAGIC) {
        return decode(bytes, given);
    }
    Ok(decode(&gzip::inflate(bytes, limits)?, given)?.into_owned().into())
}

/// [`decode`], if the bytes are well-formed XHTML. Any others are to be decoded as HTML.
pub fn decode_xhtml<'b>(
    bytes: &'b [u8],
    given: Option<&'static Encoding>,
    limits: &Limits,
) -> Option<Cow<'b, str>> {
    decode(bytes, given).ok().filter(|text| !matches!(xhtml_as_html(text, limits), Ok(None)))
}

/// By a byte-order mark, the caller's word, the XML declaration, or else as UTF-8.
pub fn decode<'b>(
    bytes: &'b [u8],
    given: Option<&'static Encoding>,
) -> Result<Cow<'b, str>, Error> {
    let encoding =
        ferrule_labels::declared_at_start(bytes, given).map_or_else(|| declared(bytes), Ok)?;
    let (text, is_damaged) = encoding.decode_with_bom_removal(bytes);
    if !is_damaged {
        return Ok(text);
    }
    let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
    Err(error_after(before, NOT_XML, "its bytes are not valid in its encoding"))
}

fn declared(bytes: &[u8]) -> Result<&'static Encoding, Error> {
    match xml_label(bytes).map(ferrule_labels::encoding_named) {
        None => Ok(UTF_8),
        // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        Some(Some(encoding)) if encoding != REPLACEMENT => Ok(encoding.output_encoding()),
        Some(_) => Err(error_after("", NOT_XML, "it declares an encoding that is not supported")),
    }
}
