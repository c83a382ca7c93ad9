//! Finds the few ancestors of each block that the signals describe.

use std::ops::Range;

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;
use foldhash::HashMap;

use super::blocks::{Block, Outline, Sums};
use crate::page::Page;

/// The least lengths of text that make an element a passage or a section.
const PASSAGE: f32 = 400.0;
const SECTION: f32 = 2000.0;

/// The ancestors of a block that matter, each as an index into the outline's parts.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Around {
    /// `group` is the smallest ancestor with several blocks, and `outer_group` the next with more.
    pub group: usize,
    pub outer_group: usize,
    pub passage: usize,
    pub section: usize,
    /// The nearest ancestor that has several blocks and two or more similar siblings, and how many
    /// such elements there are.
    pub card: Option<(usize, u32)>,
    pub article: Option<usize>,
    pub is_in_comment: bool,
    /// A hash that is equal for two elements whose ancestors have the same tags and classes.
    path: u32,
}

#[derive(Debug)]
pub struct Surroundings {
    /// There is an entry for each of the outline's parts.
    parts: Vec<Around>,
    /// For each block, a number below `kinds` that it shares with its kin, which have its `path`.
    pub(super) kin: Vec<usize>,
    pub(super) kinds: usize,
    pub(super) lengths: Sums,
}

/// Hashes the tag and the start of the first class, without the digits that differ between posts.
fn likeness(page: &Page, node: NodeId) -> u32 {
    let class = page
        .classes(node)
        .next()
        .unwrap_or("")
        .bytes()
        .take(24)
        .filter(|byte| !byte.is_ascii_digit());
    class.fold(page.tag(node) as u32, |hash, byte| hash.wrapping_mul(131).wrapping_add(byte.into()))
}

impl Surroundings {
    pub fn of(page: &Page, outline: &Outline) -> Self {
        let lengths = Sums::of(outline.blocks.iter().map(Block::length));
        let with_text =
            || outline.parts.iter().enumerate().skip(1).filter(|(_, part)| !part.blocks.is_empty());
        let mut likenesses = vec![0; outline.parts.len()];
        let mut siblings: HashMap<(usize, u32), u32> = HashMap::default();
        for (index, part) in with_text() {
            likenesses[index] = likeness(page, part.node);
            if part.blocks.len() > 1 {
                *siblings.entry((part.parent, likenesses[index])).or_default() += 1;
            }
        }
        let mut parts = vec![Around::default(); outline.parts.len()];
        for (index, part) in with_text() {
            let (mut own, length) = (parts[part.parent], lengths.over(&part.blocks));
            own.path = (own.path.rotate_left(7) ^ likenesses[index]).wrapping_mul(0x9E37_79B1);
            if part.blocks.len() > 1 {
                let is_smaller = part.blocks.len() < outline.parts[own.group].blocks.len();
                (own.outer_group, own.group) =
                    (if is_smaller { own.group } else { own.outer_group }, index);
                own.passage = if length >= PASSAGE { index } else { own.passage };
                own.section = if length >= SECTION { index } else { own.section };
                let alike = siblings[&(part.parent, likenesses[index])];
                own.card = (alike >= 3).then_some((index, alike)).or(own.card);
                let is_comment = |name| {
                    page.attribute(part.node, name).is_some_and(|names| names.contains("omment"))
                };
                let is_most = length > 0.9 * lengths.total();
                own.is_in_comment |= !is_most && (is_comment("id") || is_comment("class"));
            }
            own.article = own.article.or((page.tag(part.node) == Tag::Article).then_some(index));
            parts[index] = own;
        }
        let mut kinds = HashMap::default();
        let mut kind_of = |block: &Block| {
            let next = kinds.len();
            *kinds.entry(parts[block.part].path).or_insert(next)
        };
        let kin = outline.blocks.iter().map(&mut kind_of).collect();
        Self { parts, kin, kinds: kinds.len(), lengths }
    }

    #[inline]
    pub(super) fn around(&self, block: &Block) -> &Around {
        &self.parts[block.part]
    }

    /// The sum of an amount over each set of kin.
    pub(super) fn by_kin(&self, amounts: impl Iterator<Item = f32>) -> Vec<f32> {
        let mut sums = vec![0.0; self.kinds];
        self.kin.iter().zip(amounts).for_each(|(kind, amount)| sums[*kind] += amount);
        sums
    }
}

/// For each part, the smallest part that holds both it and the `target` blocks.
pub(super) fn joined_with(outline: &Outline, target: &Range<usize>) -> Vec<usize> {
    let mut joints = vec![0; outline.parts.len()];
    for (index, part) in outline.parts.iter().enumerate() {
        let holds = part.blocks.start <= target.start && target.end <= part.blocks.end;
        joints[index] = if holds { index } else { joints[part.parent] };
    }
    joints
}
