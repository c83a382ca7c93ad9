//! The words in the classes and ids around each block, such as `sidebar` or `entry`.

use std::collections::HashMap;
use std::ops::Range;

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::scan::word;

use super::blocks::{Block, Outline, Sums};
use super::signals::share;
use crate::page::Page;

/// The model knows a word by its first letters, so that `comment` and `comments` are one.
const WORD_BYTES: usize = 7;

/// The number of each word that a model knows.
#[derive(Debug, Default, Clone)]
pub struct Vocabulary(HashMap<u64, usize, rustc_hash::FxBuildHasher>);

#[inline]
fn key_of(letters: &[u8]) -> u64 {
    let letters = &letters[..letters.len().min(WORD_BYTES)];
    word(letters) | 0x2020_2020_2020_2020
}

impl Vocabulary {
    pub fn new<'w>(words: impl Iterator<Item = &'w str>) -> Self {
        Self(words.enumerate().map(|(number, word)| (key_of(word.as_bytes()), number)).collect())
    }
}

/// Calls `show` for each word of three or more letters in a name such as `shareBar`.
#[inline]
pub fn each_word(name: &str, mut show: impl FnMut(&[u8])) {
    let (bytes, mut at) = (name.as_bytes(), 0);
    while at < bytes.len() {
        let start = at;
        at += 1;
        if bytes[start].is_ascii_alphabetic() {
            at += bytes[at..].iter().take_while(|byte| byte.is_ascii_lowercase()).count();
            // Of the words with two letters, only `ad` means enough to count.
            if at - start > 2 || &bytes[start..at] == b"ad" {
                show(&bytes[start..at.min(start + WORD_BYTES)]);
            }
        }
    }
}

/// Calls `show` for each known word in each element's names, with the element's blocks, the word's
/// number and a weight. A word counts only once for a block. Its weight is low on an element that
/// holds most of the page, such as `<div class="with-sidebar">`.
pub fn each_name(
    page: &Page,
    outline: &Outline,
    vocabulary: &Vocabulary,
    mut show: impl FnMut(Range<usize>, usize, f32),
) {
    let prose = Sums::of(outline.blocks.iter().map(|block| Block::prose(block) + 4.0));
    let all_prose = prose.total();
    // For each word, the end of the last blocks that it has been shown for.
    let mut shown_until = vec![0; vocabulary.0.len()];
    for (index, part) in outline.parts.iter().enumerate().skip(1) {
        let holds = |block: usize| (index..part.end).contains(&outline.blocks[block].part);
        let mut blocks = part.blocks.clone();
        blocks.start += usize::from(!blocks.is_empty() && !holds(blocks.start));
        blocks.end -= usize::from(!blocks.is_empty() && !holds(blocks.end - 1));
        let weight = (2.0 - 2.0 * share(prose.over(&blocks), all_prose)).min(1.0);
        if blocks.is_empty() || weight < 0.1 {
            continue;
        }
        let mut take = |word: &[u8]| {
            if let Some(&number) = vocabulary
                .0
                .get(&key_of(word))
                .filter(|number| shown_until[**number] <= blocks.start)
            {
                shown_until[number] = blocks.end;
                show(blocks.clone(), number, weight);
            }
        };
        names_of(page, part.node).for_each(|name| each_word(name, &mut take));
    }
}

/// The attributes in which pages name their parts, and the name of a custom element.
pub(super) fn names_of<'p>(page: &'p Page, node: NodeId) -> impl Iterator<Item = &'p str> {
    let custom = (page.tag(node) == Tag::Other).then(|| page.name(node));
    let attributes = [
        page.attribute(node, "class"),
        page.attribute(node, "id"),
        page.attribute(node, "data-testid"),
    ];
    attributes.into_iter().flatten().chain(custom)
}
