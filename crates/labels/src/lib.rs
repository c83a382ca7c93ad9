//! Finds the encoding of some bytes, or the one that a label names. The labels are those of the
//! Encoding Standard, and those that mail, Windows, Node, Ruby and iconv use beside them.

mod choose;

pub use choose::{Choice, SAMPLE_BYTES, choose, choose_by_content, declared_at_start};
use encoding_rs::{self as rs, Encoding};

/// The encoding that `label` names. Those that are unsafe to decode have no name here.
pub fn encoding_named(label: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_label_no_replacement(label).or_else(|| {
        let folded = fold(label);
        let name = folded.strip_prefix('x').unwrap_or(&folded);
        Encoding::for_label_no_replacement(folded.as_bytes())
            .or_else(|| alias(name))
            .or_else(|| code_page(name))
    })
}

/// Whether `label` is what a sender writes who does not know the encoding, as in RFC 1428.
pub fn says_nothing(label: &[u8]) -> bool {
    let nothing = ["unknown8bit", "unknown", "xunknown", "8bit", "default", "defaultcharset"];
    nothing.contains(&fold(label).as_str())
}

/// Lower case, without a header's quotes and the separators that spellings differ in.
fn fold(label: &[u8]) -> String {
    let label = match label.trim_ascii() {
        [b'"', quoted @ .., b'"'] => quoted,
        bare => bare,
    };
    let kept = label.iter().filter(|byte| !matches!(byte, b'-' | b'_'));
    kept.map(|byte| char::from(byte.to_ascii_lowercase())).collect()
}

fn alias(folded: &str) -> Option<&'static Encoding> {
    Some(match folded {
        "usascii" | "646" | "iso646us" => rs::WINDOWS_1252,
        "utf16" | "utf16le" | "ucs2" => rs::UTF_16LE,
        "utf16be" => rs::UTF_16BE,
        "shiftjis" | "windows31j" | "mskanji" | "sjiswin" => rs::SHIFT_JIS,
        "eucjp" | "eucjpms" | "ujis" => rs::EUC_JP,
        "iso2022jp" | "iso2022jpms" => rs::ISO_2022_JP,
        "euccn" => rs::GBK,
        "euckr" | "uhc" | "ksc56011987" => rs::EUC_KR,
        "big5hkscs" => rs::BIG5,
        "koi8r" => rs::KOI8_R,
        "koi8u" => rs::KOI8_U,
        "tis620" => rs::WINDOWS_874,
        "iso885916" | "latin10" => rs::ISO_8859_16,
        "latin7" => rs::ISO_8859_13,
        "latin8" => rs::ISO_8859_14,
        "latin9" => rs::ISO_8859_15,
        "macroman" => rs::MACINTOSH,
        "maccyrillic" => rs::X_MAC_CYRILLIC,
        _ => return None,
    })
}

/// A code page of Windows, by its number: `cp932`, `ms936`, `windows-949`.
fn code_page(folded: &str) -> Option<&'static Encoding> {
    let prefixes = ["cp", "ms", "windows", "win"];
    Some(match prefixes.into_iter().find_map(|prefix| folded.strip_prefix(prefix))? {
        "866" => rs::IBM866,
        "874" => rs::WINDOWS_874,
        "932" => rs::SHIFT_JIS,
        "936" => rs::GBK,
        "949" | "51949" => rs::EUC_KR,
        "950" => rs::BIG5,
        "1250" => rs::WINDOWS_1250,
        "1251" => rs::WINDOWS_1251,
        "1252" | "28591" => rs::WINDOWS_1252,
        "1253" => rs::WINDOWS_1253,
        "1254" => rs::WINDOWS_1254,
        "1255" => rs::WINDOWS_1255,
        "1256" => rs::WINDOWS_1256,
        "1257" => rs::WINDOWS_1257,
        "1258" => rs::WINDOWS_1258,
        "20866" => rs::KOI8_R,
        "21866" => rs::KOI8_U,
        "50220" | "50221" => rs::ISO_2022_JP,
        "51932" => rs::EUC_JP,
        "54936" => rs::GB18030,
        "65001" => rs::UTF_8,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_name_their_encoding() {
        for (label, name) in [
            ("cp932", "Shift_JIS"),
            ("CP-936", "GBK"),
            ("x-windows-949", "EUC-KR"),
            ("MS950", "Big5"),
            (" \"utf_8\" ", "UTF-8"),
            ("latin-1", "windows-1252"),
            ("ISO8859_2", "ISO-8859-2"),
            ("win1251", "windows-1251"),
        ] {
            assert_eq!(encoding_named(label.as_bytes()).map(Encoding::name), Some(name), "{label}");
        }
    }

    #[test]
    fn other_labels_name_none() {
        for label in ["", "cp", "cp437", "utf-7", "iso-2022-kr", "hz_gb_2312", "unknown-8bit"] {
            assert_eq!(encoding_named(label.as_bytes()), None, "{label}");
            assert_eq!(says_nothing(label.as_bytes()), label == "unknown-8bit", "{label}");
        }
    }
}
