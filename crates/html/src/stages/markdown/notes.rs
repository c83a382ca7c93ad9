//! Keeps track of footnotes, so that each is defined once, and only if something refers to it.
//!
//! A renderer that knows no footnotes takes `[^1]: javascript:go()` for the definition of a link.

use std::collections::HashMap;

#[derive(Debug, Default)]
pub(super) struct Notes {
    /// Each label that has been referred to, and whether its note is still to come.
    is_awaited: HashMap<String, bool>,
}

impl Notes {
    pub fn is_label(label: &str) -> bool {
        (1..=20).contains(&label.len())
            && label.bytes().all(|b| b.is_ascii_digit() || b.is_ascii_lowercase())
    }

    pub fn refer_to(&mut self, label: &str) {
        self.is_awaited.entry(label.into()).or_insert(true);
    }

    /// Says whether a note with this label may be defined now.
    pub fn define(&mut self, label: &str) -> bool {
        self.is_awaited.get_mut(label).is_some_and(std::mem::take)
    }
}

/// Whether a paragraph can follow its label on one line, since it is no address with a title.
pub(super) fn may_follow_label(paragraph: &str) -> bool {
    let mut words =
        paragraph.lines().next().unwrap_or("").split(' ').filter(|word| !word.is_empty());
    let starts_plainly = |word: &str, signs: &str| {
        word.starts_with(|c: char| !c.is_whitespace() && !signs.contains(c))
    };
    words.next().is_some_and(|first| starts_plainly(first, "<") && !first.ends_with('\\'))
        && words.next().is_some_and(|second| starts_plainly(second, "\"'("))
}
