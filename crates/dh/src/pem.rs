use encoding_rs::UTF_8;
use pem_rfc7468::{Decoder, LineEnding};

use crate::Error;

const LABEL: &str = "DH PARAMETERS";

pub fn encode(der: &[u8]) -> Result<String, Error> {
    pem_rfc7468::encode_string(LABEL, LineEnding::LF, der).map_err(|_| Error::BrokenPem)
}

/// The crate reads one block in the strict form. Real files have a byte-order mark, indentation,
/// other line lengths, or a certificate beside the parameters, so the block is first cut out.
pub fn decode(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let (text, ..) = UTF_8.decode(bytes);
    let (begin, end) = (format!("-----BEGIN {LABEL}-----"), format!("-----END {LABEL}-----"));
    let (_, rest) = text.split_once(&begin).ok_or_else(|| why_absent(&text))?;
    let (body, _) = rest.split_once(&end).ok_or(Error::BrokenPem)?;
    let base64: String = body.split_whitespace().collect();

    let block = format!("{begin}\n{base64}\n{end}\n");
    let mut der = Vec::new();
    Decoder::new_wrapped(block.as_bytes(), base64.len().max(4))
        .and_then(|mut decoder| decoder.decode_to_end(&mut der).map(drop))
        .map_err(|_| Error::BrokenPem)?;
    Ok(der)
}

fn why_absent(text: &str) -> Error {
    if text.contains("-----BEGIN X9.42 DH") {
        Error::X942
    } else if text.contains("-----BEGIN ") {
        Error::OtherPem
    } else {
        Error::NotParameters
    }
}
