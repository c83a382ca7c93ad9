//! Grapheme boundaries: unicode-segmentation, behind a shortcut for common characters.

use unicode_segmentation::UnicodeSegmentation;

/// Two of these never join, except for CR and LF.
#[inline]
fn stands_alone(c: char) -> bool {
    c < '\u{300}'
        || matches!(c,
            '\u{370}'..='\u{482}' // Greek and Cyrillic
            | '\u{2010}'..='\u{2027}' // dashes and quotes
            | '\u{3041}'..='\u{3096}' // hiragana
            | '\u{30a0}'..='\u{30ff}' // katakana
            | '\u{4e00}'..='\u{9fff}' // Han
        )
}

/// The first grapheme, which is empty only if the text is, and the rest.
#[inline]
pub(crate) fn split_first(text: &str) -> (&str, &str) {
    let mut chars = text.chars();
    let length = match (chars.next(), chars.next()) {
        (Some(a), Some(b)) if a != '\r' && stands_alone(a) && stands_alone(b) => a.len_utf8(),
        _ => text.graphemes(true).next().map_or(0, str::len),
    };
    text.split_at(length)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_stands_alone_joins_nothing_of_its_kind() {
        for c in ('\0'..=char::MAX).filter(|&c| stands_alone(c)) {
            assert_eq!(format!("a{c}{c}a").graphemes(true).count(), 4, "{c:?}");
        }
    }
}
