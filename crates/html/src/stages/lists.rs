//! The markers of a list's items, by the standard's rules for ordinal values.

use ferrule_markup::names::Tag;

use super::tape::Details;

pub(super) struct List {
    /// `1`, `a`, `A`, `i` or `I`; `None` for bullets.
    numerals: Option<char>,
    start: Option<i64>,
    is_reversed: bool,
    /// For each item, a key of the caller's and its `value`.
    items: Vec<(usize, Option<i64>)>,
}

/// The standard's "rules for parsing integers", which ignore what follows the digits.
pub(super) fn integer(text: Option<&str>) -> Option<i64> {
    let text = text?.trim_ascii_start();
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    text[..text.len() - rest.len()].parse::<i32>().ok().map(i64::from)
}

fn letters(mut number: i64) -> String {
    let mut backwards = Vec::new();
    while number > 0 {
        backwards.push(char::from(b'a' + ((number - 1) % 26) as u8));
        number = (number - 1) / 26;
    }
    backwards.into_iter().rev().collect()
}

fn roman(mut number: i64) -> String {
    const VALUES: [i64; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    let mut text = String::new();
    for (value, numeral) in VALUES.into_iter().zip("m cm d cd c xc l xl x ix v iv i".split(' ')) {
        text.push_str(&numeral.repeat((number / value) as usize));
        number %= value;
    }
    text
}

fn marker(numerals: char, number: i64) -> String {
    let mut text = match numerals {
        'a' | 'A' if number > 0 => letters(number),
        'i' | 'I' if (1..4000).contains(&number) => roman(number),
        _ => number.to_string(),
    };
    if numerals.is_ascii_uppercase() {
        text.make_ascii_uppercase();
    }
    text + ". "
}

impl List {
    pub fn new(tag: Tag, details: &Details) -> Self {
        let own = details.get("type").and_then(|numerals| numerals.parse().ok());
        Self {
            numerals: (tag == Tag::Ol).then_some(own.unwrap_or('1')),
            start: integer(details.get("start")),
            is_reversed: details.get("reversed").is_some(),
            items: Vec::new(),
        }
    }

    pub fn is_numbered(&self) -> bool {
        self.numerals.is_some()
    }

    pub fn add(&mut self, key: usize, item: &Details) {
        if self.numerals.is_some() {
            self.items.push((key, integer(item.get("value"))));
        }
    }

    /// The key and the marker of each numbered item.
    pub fn markers(self) -> impl Iterator<Item = (usize, String)> {
        let numerals = self.numerals.unwrap_or('1');
        self.numbers().map(move |(key, number)| (key, marker(numerals, number)))
    }

    /// The key and the number of each numbered item. A reversed list needs its length for them.
    pub fn numbers(self) -> impl Iterator<Item = (usize, i64)> {
        let (first, step) = if self.is_reversed { (self.items.len() as i64, -1) } else { (1, 1) };
        let mut next = self.start.unwrap_or(first);
        self.items.into_iter().map(move |(key, value)| {
            let number = value.unwrap_or(next);
            next = number + step;
            (key, number)
        })
    }
}

/// How a list is numbered, as its `type` says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Numerals(&'static str);

impl Numerals {
    pub fn as_type(self) -> &'static str {
        self.0
    }
}

/// The kind and the value of a number such as `iv.` or `2.1)`, or `None` for a bullet. `i.` is a letter
/// only where the item before it was one.
pub(super) fn read_marker(text: &str, before: Option<Numerals>) -> Option<(Numerals, i64)> {
    let text = text.trim_matches(super::letters::is_blank_char);
    let word = text.rsplit(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty())?;
    if let Some(number) = integer(Some(word)) {
        return Some((Numerals("1"), number));
    }
    // Word's second bullet is a bare `o`, and Wingdings has others among the letters.
    if word.len() == text.len() || word.len() > 8 || !word.is_ascii() {
        return None;
    }
    let (lower, is_upper) = (word.to_ascii_lowercase(), word.starts_with(char::is_uppercase));
    let (as_roman, as_letters) = if is_upper { ("I", "A") } else { ("i", "a") };
    let is_likely_roman = match before {
        Some(Numerals(kind)) if kind == as_roman || kind == as_letters => kind == as_roman,
        _ => lower == "i" || lower.len() > 1,
    };
    if let Some(number) =
        (1..200).filter(|_| is_likely_roman).find(|number| roman(*number) == lower)
    {
        return Some((Numerals(as_roman), number));
    }
    // After `z`, Word counts `aa`, `bb` and so on.
    let letter = i64::from(lower.as_bytes()[0]) - i64::from(b'a') + 1;
    Some((Numerals(as_letters), letter + 26 * (lower.len() as i64 - 1)))
}
