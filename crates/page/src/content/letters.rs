//! Counts what a text is made of, in a way that holds for any script.

use crate::letters::{is_blank_char, is_ideographic};

#[derive(Debug, Clone, Copy, Default)]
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
    pub has_currency: bool,
    /// The last character, other than a closing quotation mark or bracket.
    pub last: char,
    /// A hash that is equal for two texts with the same letters and digits.
    pub hash: u32,
}

pub(super) fn is_stop(c: char) -> bool {
    matches!(c, '.' | '!' | '?' | '。' | '！' | '？' | '؟' | '।' | '۔' | '։' | '።')
}

impl Letters {
    pub fn add(&mut self, text: &str) {
        for c in text.chars() {
            if c.is_ascii_alphanumeric() {
                self.length += 1;
                self.digits += u32::from(c.is_ascii_digit());
                self.capitals += u32::from(c.is_ascii_uppercase());
                self.hash = self.hash.wrapping_mul(31).wrapping_add(u32::from(c) | 0x20);
                self.last = c;
            } else if c != ' ' {
                self.add_other(c);
            }
        }
    }

    fn add_other(&mut self, c: char) {
        if is_blank_char(c) {
            return;
        }
        self.length += if is_ideographic(c) { 3 } else { 1 };
        match c {
            '"' | '\'' | ')' | '”' | '“' | '’' | '」' | '』' | '）' => return,
            ',' | ';' | '，' | '、' | '،' | '；' => self.commas += 1,
            '|' | '»' | '›' | '>' | '·' | '•' | '→' | '/' => self.separators += 1,
            '©' => self.has_copyright = true,
            '$' | '€' | '£' | '¥' | '₹' | '₩' | '₽' | '円' => self.has_currency = true,
            _ if is_stop(c) => self.stops += 1,
            '\u{c0}'..='\u{1fff}' | '\u{3040}'.. => {
                self.capitals += u32::from(c < '\u{590}' && c.is_uppercase());
                self.hash = self.hash.wrapping_mul(31).wrapping_add(u32::from(c));
            }
            _ => {}
        }
        self.last = c;
    }
}
