//! Says which URLs Markdown can hold as they are, without escapes.

/// Whether `byte` needs no escape in any link's destination.
#[inline(always)]
pub(super) fn is_plain(byte: u8) -> bool {
    static IS_PLAIN: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], b'!');
        while byte <= b'~' {
            table[byte as usize] = !matches!(byte, b'<' | b'>' | b'`' | b'|' | b'"' | b'&' | b'('..=b')' | b'['..=b']');
            byte += 1;
        }
        table
    };
    IS_PLAIN[usize::from(byte)]
}

/// Whether the parentheses in `text` are in simple pairs, which need no backslashes.
pub(super) fn has_paired_parentheses(text: &str) -> bool {
    let mut signs = text.bytes().filter(|byte| matches!(byte, b'(' | b')'));
    signs.try_fold(b')', |last, sign| (sign != last).then_some(sign)) == Some(b')')
}

/// Whether `<text>` is a link that leads to `text`, and shows it as it is.
pub(super) fn fits_angle_brackets(text: &str) -> bool {
    (text.starts_with("https://") || text.starts_with("http://"))
        // markdown-it would show the text decoded.
        && text.bytes().all(|byte| is_plain(byte) && byte != b'%')
        && !text.contains("xn--")
}
