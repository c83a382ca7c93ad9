//! Kinds of characters.

/// Whether `c` is Chinese or Japanese, in which a line may end between any two characters.
pub fn is_ideographic(c: char) -> bool {
    matches!(c,
        '\u{2e80}'..='\u{312f}' // radicals, punctuation, kana and Bopomofo
        | '\u{3190}'..='\u{a4cf}' // Han and Yi
        | '\u{f900}'..='\u{faff}'
        | '\u{fe30}'..='\u{fe4f}'
        | '\u{ff01}'..='\u{ff9f}' // full-width and half-width forms
        | '\u{20000}'..='\u{3ffff}'
    )
}

/// Whether `c` belongs to a script that has no spaces between words.
pub fn is_spaceless(c: char) -> bool {
    is_ideographic(c)
        || matches!(c,
            '\u{e00}'..='\u{109f}' // Thai, Lao, Tibetan and Myanmar
            | '\u{1780}'..='\u{17ff}' // Khmer
        )
}

/// Whether `c` may follow a Latin word without a space, as a Korean particle does.
pub fn adjoins_latin(c: char) -> bool {
    is_spaceless(c) || matches!(c, '\u{ac00}'..='\u{d7af}')
}

/// Emoji, arrows and other signs that stand for no sound.
pub fn is_pictograph(c: char) -> bool {
    matches!(c,
        '©' | '®' | '™' | '‼' | '⁉' | 'ℹ' | '•' | '\u{fe0f}'
        | '\u{2190}'..='\u{21ff}' // arrows
        | '\u{2300}'..='\u{23ff}'
        | '\u{2460}'..='\u{27bf}' // shapes and dingbats
        | '\u{2900}'..='\u{297f}'
        | '\u{2b00}'..='\u{2bff}'
        | '\u{1f000}'..='\u{1faff}'
    )
}

/// White space of any kind, and what has no width.
pub fn is_blank_char(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{ad}' | '\u{34f}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

#[inline]
pub fn is_blank(text: &str) -> bool {
    !text.as_bytes().first().is_some_and(u8::is_ascii_graphic) && text.chars().all(is_blank_char)
}

/// The length in bytes of the first grapheme.
#[inline]
pub fn grapheme_length(text: &str) -> usize {
    use unicode_segmentation::UnicodeSegmentation;
    match text.as_bytes() {
        [b' '..0x7f, ..0x80, ..] | [..0x80] => 1,
        _ => text.graphemes(true).next().map_or(0, str::len),
    }
}
