//! Recognizes the `data:` URLs that only SVG files may hold: SVG images, fonts and untyped images.

use base64ct::{Base64, Encoding};
use data_url::DataUrl;

use crate::hooks::{Observer, Reason};

/// Sanitizes the SVG images inside a file.
pub trait Images: std::fmt::Debug {
    fn sanitize(&self, image: &[u8], observer: &mut Observer) -> Result<String, Reason>;
}

/// Whether the URL holds a raster image without an image type, as some editors write it. A browser
/// recognizes such an image by its first bytes.
pub(super) fn is_untyped_image(url: &str) -> bool {
    let Ok(url) = DataUrl::process(url) else { return false };
    let mut start = Vec::new();
    // Returning an error stops the decoding after four bytes.
    let _ = url.decode(|bytes| {
        start.extend(bytes.iter().take(4));
        if start.len() < 4 { Ok(()) } else { Err(()) }
    });
    let signatures: [&[u8]; 4] = [b"\x89PNG", b"\xFF\xD8\xFF", b"GIF8", b"RIFF"];
    matches!(&*url.mime_type().subtype, "plain" | "octet-stream")
        && signatures.iter().any(|signature| start.starts_with(signature))
}

pub(super) fn is_svg_image(url: &str) -> bool {
    DataUrl::process(url).is_ok_and(|url| url.mime_type().matches("image", "svg+xml"))
}

/// Many types count as a font, because tools label fonts in many ways. That is safe, since a
/// browser reads the bytes only as a font.
pub(super) fn is_font(url: &str) -> bool {
    DataUrl::process(url).is_ok_and(|url| {
        let kind = url.mime_type();
        kind.type_ == "font"
            || ["font", "woff", "octet-stream"].iter().any(|word| kind.subtype.contains(word))
    })
}

/// The `data:` URL of an SVG image, with the image sanitized.
pub(super) fn sanitized(
    url: &str,
    images: &dyn Images,
    observer: &mut Observer,
) -> Result<String, Reason> {
    let url = DataUrl::process(url).or(Err(Reason::Malformed))?;
    let (image, part) = url.decode_to_vec().or(Err(Reason::Malformed))?;
    let image = Base64::encode_string(images.sanitize(&image, observer)?.as_bytes());
    let part = part.map(|part| format!("#{}", part.to_percent_encoded())).unwrap_or_default();
    Ok(format!("data:image/svg+xml;base64,{image}{part}"))
}
