//! The rule for one word.

use icu_normalizer::DecomposingNormalizerBorrowed;

use crate::graphemes::split_first;

/// A vowel of the Latin alphabet, with any accents.
fn is_vowel(c: char) -> bool {
    let base = match c {
        // The blocks that hold accented Latin letters, and the angstrom sign.
        '\u{c0}'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' | '\u{212b}' => {
            let mut parts =
                DecomposingNormalizerBorrowed::new_nfd().normalize_iter([c].into_iter());
            parts.next().unwrap_or(c)
        }
        _ => c,
    };
    matches!(
        base.to_ascii_lowercase(),
        'a' | 'e' | 'i' | 'o' | 'u' | 'æ' | 'Æ' | 'œ' | 'Œ' | 'ø' | 'Ø' | 'ı'
    )
}

/// What stays in front, and what goes in the [`ending`].
pub(super) fn split(word: &str) -> (&str, &str) {
    if word.starts_with(is_vowel) {
        return (word, "h");
    }
    let (first, rest) = split_first(word);
    (rest, first)
}

pub(super) fn ending(moved: &str) -> [&str; 3] {
    ["-", moved, "ay"]
}
