//! The markers of a list's items, by the standard's rules for ordinal values.

use ferrule_markup::names::Tag;

use ferrule_page::numerals::{integer, letters, roman};

use super::tape::Details;

pub(super) struct List {
    /// `1`, `a`, `A`, `i` or `I`; `None` for bullets.
    numerals: Option<char>,
    start: Option<i64>,
    is_reversed: bool,
    /// For each item, a key of the caller's and its `value`.
    items: Vec<(usize, Option<i64>)>,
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
