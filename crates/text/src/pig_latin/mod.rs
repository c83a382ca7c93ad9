//! Pig Latin, line by line and word by word.

mod ascii;
mod stream;
mod word;

pub use stream::PigLatinStream;

/// Appends the translation. Words are joined by one space, and LF, CRLF and CR all become LF.
pub fn pig_latin(text: &str, out: &mut String) {
    out.reserve(text.len() * 2);
    let mut staging = ascii::Staging::new();
    let mut after_word = false;
    let mut rest = text;
    loop {
        rest = &rest[staging.translate(rest.as_bytes(), &mut after_word, out)..];
        // One step of what the fast path leaves.
        let Some(c) = rest.chars().next() else { return };
        let length = match c {
            '\r' | '\n' => {
                out.push('\n');
                after_word = false;
                if rest.starts_with("\r\n") { 2 } else { 1 }
            }
            _ if c.is_whitespace() => c.len_utf8(),
            _ => {
                let length = rest.find(char::is_whitespace).unwrap_or(rest.len());
                let (stem, moved) = word::split(&rest[..length]);
                out.extend([if after_word { " " } else { "" }, stem]);
                out.extend(word::ending(moved));
                after_word = true;
                length
            }
        };
        rest = &rest[length..];
    }
}
