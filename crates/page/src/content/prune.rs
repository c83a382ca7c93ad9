//! Takes the unlikely blocks off the page, with the elements that held nothing else.

use std::ops::Range;

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::NodeId;
use rustc_hash::FxHashSet;

use super::blocks::{Block, Outline, Sums, is_unwritten};
use super::signals::share;
use crate::appearance::Sight;
use crate::page::Page;

/// The threshold is lowered by this factor, as losing content is worse than keeping clutter.
const LENIENCE: f32 = 0.9;

/// A figure, a table or code stays if content is within this many blocks on both sides of it.
const NEAR: usize = 2;

pub(super) fn keep_likely(page: &mut Page, outline: &Outline, chances: &[f32]) {
    let Outline { blocks, parts, texts } = outline;
    let mut chosen = choose(page, outline, chances);
    add_notes(page, outline, &mut chosen);
    let (Some(first), Some(last)) =
        (chosen.iter().position(|is| *is), chosen.iter().rposition(|is| *is))
    else {
        return;
    };
    for (block, _) in blocks.iter().zip(&chosen).filter(|(_, is_chosen)| !**is_chosen) {
        texts[block.texts.clone()].iter().for_each(|text| page.remove(*text));
    }
    let kept =
        Sums::of(blocks.iter().zip(&chosen).map(|(block, is)| f32::from(*is) * block.length()));
    let lengths = Sums::of(blocks.iter().map(Block::length));
    let is_chosen = |index: Option<usize>| index.and_then(|index| chosen.get(index)) == Some(&true);
    let mut index = 1;
    while let Some(part) = parts.get(index) {
        let outer = &parts[part.parent].blocks;
        let stays = match part.blocks.is_empty() {
            false => kept.over(&part.blocks) > 0.0,
            // An element without text, such as a picture, stays beside content if its parent is
            // mostly content. Empty parts of a table always stay.
            true => {
                let is_beside =
                    |at: Option<usize>| is_chosen(at) && at.is_some_and(|at| outer.contains(&at));
                let at = part.blocks.start;
                let is_in_table = page.tag(part.node).is(flags::TABLE_PART);
                is_in_table
                    || (kept.over(outer) > 0.6 * lengths.over(outer)
                        && (is_beside(Some(at)) || is_beside(at.checked_sub(1))))
            }
        };
        if !stays {
            page.remove(part.node);
        }
        index = if stays && !part.blocks.is_empty() { index + 1 } else { part.end };
    }
    unwrap_frame(page, outline, first..last + 1);
    sweep(page, parts[0].node);
}

/// Returns the lowest chance at which a block stays, chosen to maximize the expected F1 score. It
/// is never above the highest chance, so that the likeliest block always stays.
fn least_chance(blocks: &[Block], chances: &[f32]) -> f32 {
    let pairs = || blocks.iter().map(Block::length).zip(chances.iter().copied());
    let all_content: f32 = pairs().map(|(length, chance)| length * chance).sum();
    // The best threshold is half of the F1 score that it gives, so a few rounds settle on it.
    let highest = chances.iter().copied().fold(0.0, f32::max);
    (0..4).fold(highest / 2.0, |least, _| {
        let kept = pairs().filter(|(_, chance)| *chance >= least);
        let (length, content) = kept.fold((0.0, 0.0), |(all, content), (length, chance)| {
            (all + length, content + length * chance)
        });
        share(content, length + all_content).min(highest)
    })
}

/// Says which blocks stay. Code, formulas, tables and figures stay or go whole.
fn choose(page: &Page, outline: &Outline, chances: &[f32]) -> Vec<bool> {
    let Outline { blocks, parts, .. } = outline;
    let least = least_chance(blocks, chances) * LENIENCE;
    let mut chosen: Vec<bool> = chances.iter().map(|chance| *chance >= least).collect();
    let lengths = Sums::of(blocks.iter().map(Block::length));
    let content =
        Sums::of(blocks.iter().zip(chances).map(|(block, chance)| block.length() * chance));
    let mut index = 1;
    while let Some(part) = parts.get(index) {
        let is_whole = is_indivisible(page, part.node) && !part.blocks.is_empty();
        if is_whole {
            let is_likely = content.over(&part.blocks) >= least * lengths.over(&part.blocks);
            let (before, after) = (&chosen[..part.blocks.start], &chosen[part.blocks.end..]);
            let is_amid = before.iter().rev().take(NEAR).any(|is| *is)
                && after.iter().take(NEAR).any(|is| *is);
            let is_linked = blocks[part.blocks.clone()]
                .iter()
                .all(|block| block.linked * 2 > block.letters.length);
            // At the edge of the content, the element stays if its siblings are mostly content.
            let outer = &parts[part.parent].blocks;
            let others = |sums: &Sums| sums.over(outer) - sums.over(&part.blocks);
            // A figure in front of the content goes with the headline, which is metadata.
            let leads = page.tag(part.node) != Tag::Figure && after.first() == Some(&true);
            let is_at_edge = (leads || before.last() == Some(&true))
                && others(&content) > 0.7 * others(&lengths);
            chosen[part.blocks.clone()].fill(is_likely || ((is_amid || is_at_edge) && !is_linked));
        }
        index = if is_whole { part.end } else { index + 1 };
    }
    chosen
}

fn is_indivisible(page: &Page, node: NodeId) -> bool {
    match page.tag(node) {
        Tag::Code => page.attribute_is(node, "class", "math-display"),
        tag => matches!(tag, Tag::Table | Tag::Figure | Tag::Pre | Tag::Math),
    }
}

/// A footnote stays if a block that stays refers to it, wherever the note stands.
fn add_notes(page: &Page, outline: &Outline, chosen: &mut [bool]) {
    if page.citations.is_empty() {
        return;
    }
    let staying = outline.blocks.iter().zip(&*chosen).filter(|(_, is_chosen)| **is_chosen);
    let texts: FxHashSet<_> =
        staying.flat_map(|(block, _)| &outline.texts[block.texts.clone()]).collect();
    let cited = page.citations.iter().filter(|(text, _)| texts.contains(text));
    let notes: FxHashSet<_> = cited.map(|(_, note)| *note).collect();
    let mut index = 1;
    while let Some(part) = outline.parts.get(index) {
        let is_note = notes.contains(&part.node);
        if is_note {
            chosen[part.blocks.clone()].fill(true);
        }
        index = if is_note { part.end } else { index + 1 };
    }
}

/// Unwraps the generic elements, such as `div` and `main`, that enclose all of the content.
fn unwrap_frame(page: &mut Page, outline: &Outline, content: Range<usize>) {
    let holds_all =
        |blocks: &Range<usize>| blocks.start <= content.start && content.end <= blocks.end;
    let is_frame = |tag| {
        matches!(
            tag,
            Tag::Div
                | Tag::Main
                | Tag::Article
                | Tag::Section
                | Tag::Form
                | Tag::Span
                | Tag::Center
                | Tag::Other
        )
    };
    let frames: Vec<_> = outline.parts[1..]
        .iter()
        .filter(|part| holds_all(&part.blocks))
        .map(|part| part.node)
        .collect();
    for node in frames {
        if is_frame(page.tag(node)) {
            page.unwrap(node);
        }
    }
}

/// Removes what is hidden, and the white space that stood between the things that have gone.
fn sweep(page: &mut Page, root: NodeId) {
    let mut next = page.first_child(root);
    while let Some(node) = next {
        let is_spare = if page.is_element(node) {
            // Ruby annotations and the sources of formulas do not count as shown, but must stay.
            let belongs = page.namespace(node) != Namespace::Html
                || matches!(page.appearance(node).sight, Sight::Aside | Sight::Blank);
            is_unwritten(page.tag(node)) || !(page.shows(node) || belongs)
        } else {
            let follows_space = match page.previous(node) {
                Some(previous) => page.is_filler(previous),
                None => page.parent(node) == Some(root),
            };
            page.text(node).is_none() || (page.is_filler(node) && follows_space)
        };
        let keeps_spaces =
            page.tag(node).is(flags::SKIPS_NEWLINE) || page.appearance(node).white_space.is_some();
        let is_entered = page.shows(node) && !is_spare && !keeps_spaces;
        next = if is_entered { page.following(node, root) } else { page.after(node, root) };
        if is_spare {
            page.remove(node);
        }
    }
    page.last_child(root)
        .filter(|last| page.is_filler(*last))
        .into_iter()
        .for_each(|last| page.remove(last));
}
