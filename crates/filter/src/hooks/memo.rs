//! Caches the filtered forms of recent `style` values, which mail and pastes repeat many times.

use std::ops::Range;

use ferrule_markup::names::Ancestors;

const MOST_ENTRIES: usize = 64;
const MOST_BYTES: usize = 32 * 1024;

/// The context that decides how a value without URLs is filtered: the addresses of the policy's
/// rules and of the tag's, the ancestors, and whether the element is in SVG.
pub type Place = ([usize; 2], Ancestors, bool);

struct Entry {
    place: Place,
    /// `value` and `kept` are ranges of [`StyleMemo::text`].
    value: Range<usize>,
    kept: Range<usize>,
    removals: usize,
}

/// The cache is emptied when it is full, which bounds its memory and the time of a search.
#[derive(Default)]
pub(super) struct StyleMemo {
    entries: Vec<Entry>,
    text: String,
}

impl StyleMemo {
    /// What was kept of the value, and how many parts were removed.
    pub fn get(&self, place: Place, value: &str) -> Option<(&str, usize)> {
        let entry = self.entries.iter().find(|entry| {
            entry.value.end - entry.value.start == value.len()
                && entry.place == place
                && self.text[entry.value.clone()] == *value
        })?;
        Some((&self.text[entry.kept.clone()], entry.removals))
    }

    pub fn add(&mut self, place: Place, value: &str, kept: &str, removals: usize) {
        let bytes = value.len() + kept.len();
        if bytes > MOST_BYTES {
            return;
        }
        if self.entries.len() == MOST_ENTRIES || self.text.len() + bytes > MOST_BYTES {
            self.entries.clear();
            self.text.clear();
        }
        let [value, kept] = [value, kept].map(|text| {
            self.text.push_str(text);
            self.text.len() - text.len()..self.text.len()
        });
        self.entries.push(Entry { place, value, kept, removals });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stays_small_and_knows_the_last_value() {
        let place = ([0, 0], Ancestors::NONE, false);
        let mut memo = StyleMemo::default();
        for number in 0..2_000 {
            let value = format!("{number};").repeat(1 + number / 4);
            memo.add(place, &value, &value[1..], number);
            memo.add(place, &"a".repeat(MOST_BYTES + 1), "", 0);
            assert_eq!(memo.get(place, &value), Some((&value[1..], number)));
            assert!(memo.entries.len() <= MOST_ENTRIES && memo.text.len() <= MOST_BYTES);
        }
    }
}
