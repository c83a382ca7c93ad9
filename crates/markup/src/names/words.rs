//! Lists whose words are parted by ASCII white space, as the classes of an element are.

use crate::scan::find_in_short;

/// The words of a list. It gives what `split_ascii_whitespace` gives, in fewer steps.
#[derive(Debug, Clone)]
pub struct Words<'l>(pub &'l str);

impl<'l> Iterator for Words<'l> {
    type Item = &'l str;

    fn next(&mut self) -> Option<&'l str> {
        let list = Some(self.0.trim_ascii_start()).filter(|list| !list.is_empty())?;
        let word;
        (word, self.0) =
            list.split_at(find_in_short::<false, 5>(list.as_bytes(), 0, *b" \t\n\x0C\r"));
        Some(word)
    }
}

/// Whether `word` is one of the [`Words`] of `list`.
pub fn has_word(list: &str, word: &str) -> bool {
    let (list, word, mut at) = (list.as_bytes(), word.as_bytes(), 0);
    let Some(&first) = word.first() else { return false };
    let is_edge = |at: usize| list.get(at).is_none_or(u8::is_ascii_whitespace);
    loop {
        at = find_in_short::<false, 1>(list, at, [first]);
        let Some(found) = list.get(at..at + word.len()) else { return false };
        if is_edge(at.wrapping_sub(1)) && is_edge(at + word.len()) && found == word {
            return !word.iter().any(u8::is_ascii_whitespace);
        }
        at += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_agree_with_the_standard_library() {
        let parts = ["a", "b", "é", "A", " ", "\n", "\t", "\x0B", "\0", "abababababababab"];
        let mut random = fastrand::Rng::with_seed(1);
        let mut text = |most: usize| -> String {
            (0..random.usize(..most)).map(|_| parts[random.usize(..parts.len())]).collect()
        };
        for _ in 0..50_000 {
            let (list, word) = (text(12), text(4));
            assert!(Words(&list).eq(list.split_ascii_whitespace()), "{list:?}");
            let expected = list.split_ascii_whitespace().any(|one| one == word);
            assert_eq!(has_word(&list, &word), expected, "{word:?} in {list:?}");
        }
    }
}
