//! Counts what a text is made of, in a way that holds for any script.

use std::sync::LazyLock;

use crate::letters::{is_blank_char, is_ideographic};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Letters {
    /// The number of characters other than white space. An ideograph counts as three letters.
    pub length: u32,
    pub digits: u32,
    pub capitals: u32,
    pub commas: u32,
    /// The marks that end a sentence.
    pub stops: u32,
    /// Signs such as `|` and `»`, which stand between the links of a menu.
    pub separators: u32,
    pub has_copyright: bool,
    pub currencies: u32,
    /// The last character, other than a closing quotation mark or bracket.
    pub last: char,
    /// A hash that is equal for two texts with the same letters and digits.
    pub hash: u32,
}

pub(super) fn is_stop(c: char) -> bool {
    matches!(c, '.' | '!' | '?' | '。' | '！' | '？' | '؟' | '।' | '۔' | '։' | '።')
}

/// What one ASCII character does to [`Letters`], so that most text is counted without a branch.
#[derive(Clone, Copy)]
struct Step {
    /// What it adds to each of [`Letters::counts`], with [`COUNT_BITS`] for each.
    counts: u64,
    /// It multiplies the hash by `factor`, and then adds `term`.
    factor: u32,
    term: u32,
}

const COUNT_BITS: usize = 9;
const MOST_IN_COUNT: usize = (1 << COUNT_BITS) - 1;

static STEPS: LazyLock<[Step; 128]> = LazyLock::new(|| {
    std::array::from_fn(|byte| {
        let [mut from_0, from_1] = [0, 1].map(|hash| {
            let mut letters = Letters { hash, ..Letters::default() };
            letters.add_char(char::from(byte as u8));
            letters
        });
        let pack = |all: u64, count: &mut u32| all << COUNT_BITS | u64::from(*count);
        let counts = from_0.counts().into_iter().rev().fold(0, pack);
        Step { counts, factor: from_1.hash - from_0.hash, term: from_0.hash }
    })
});

/// Whether a character can be [`Letters::last`].
fn can_be_last(c: char) -> bool {
    !is_blank_char(c) && !matches!(c, '"' | '\'' | ')' | '”' | '“' | '’' | '」' | '』' | '）')
}

impl Letters {
    fn counts(&mut self) -> [&mut u32; 7] {
        let Self { length, digits, capitals, commas, stops, separators, currencies, .. } = self;
        [length, digits, capitals, commas, stops, separators, currencies]
    }

    pub fn add(&mut self, text: &str) {
        let (steps, mut rest) = (&*STEPS, text);
        while let Some(first) = rest.chars().next() {
            let length = match first.is_ascii() {
                true => self.add_ascii(&rest.as_bytes()[..rest.len().min(MOST_IN_COUNT)], steps),
                false => {
                    self.add_char(first);
                    first.len_utf8()
                }
            };
            rest = &rest[length..];
        }
        self.last = text.chars().rfind(|c| can_be_last(*c)).unwrap_or(self.last);
    }

    /// Adds the ASCII characters that `bytes` starts with, and returns their number.
    #[inline]
    fn add_ascii(&mut self, bytes: &[u8], steps: &[Step; 128]) -> usize {
        let (mut counts, mut length, mut hash) = (0, 0, self.hash);
        for step in bytes.iter().map_while(|byte| steps.get(usize::from(*byte))) {
            hash = hash.wrapping_mul(step.factor).wrapping_add(step.term);
            (counts, length) = (counts + step.counts, length + 1);
        }
        self.hash = hash;
        for (index, count) in self.counts().into_iter().enumerate() {
            *count += (counts >> (index * COUNT_BITS)) as u32 & MOST_IN_COUNT as u32;
        }
        length
    }

    fn add_char(&mut self, c: char) {
        if is_blank_char(c) {
            return;
        }
        self.length += if is_ideographic(c) { 3 } else { 1 };
        match c {
            _ if c.is_ascii_alphanumeric() => {
                self.digits += u32::from(c.is_ascii_digit());
                self.capitals += u32::from(c.is_ascii_uppercase());
                self.hash = self.hash.wrapping_mul(31).wrapping_add(u32::from(c) | 0x20);
            }
            _ if !can_be_last(c) => {}
            ',' | ';' | '，' | '、' | '،' | '；' => self.commas += 1,
            '|' | '»' | '›' | '>' | '·' | '•' | '→' | '/' => self.separators += 1,
            '©' => self.has_copyright = true,
            '$' | '€' | '£' | '¥' | '₹' | '₩' | '₽' | '円' => self.currencies += 1,
            _ if is_stop(c) => self.stops += 1,
            '\u{c0}'..='\u{1fff}' | '\u{3040}'.. => {
                self.capitals += u32::from(c < '\u{590}' && c.is_uppercase());
                self.hash = self.hash.wrapping_mul(31).wrapping_add(u32::from(c));
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_counts_as_its_characters_do() {
        let mut random = fastrand::Rng::with_seed(37);
        let rare = ['é', 'Ж', '茶', '。', '」', '€', '©', '\u{a0}'];
        for round in 0..2000 {
            let next = |_| match random.usize(..1 + round) {
                0 => rare[random.usize(..rare.len())],
                _ if round % 2 == 0 => '7',
                _ => char::from(random.u8(..128)),
            };
            let text: String = (0..round).map(next).collect();
            let [mut whole, mut one_by_one] = [Letters::default(); 2];
            whole.add(&text);
            text.chars().for_each(|c| one_by_one.add_char(c));
            assert_eq!(whole, Letters { last: whole.last, ..one_by_one }, "{text:?}");
        }
    }
}
