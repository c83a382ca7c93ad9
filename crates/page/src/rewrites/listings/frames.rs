//! Removes toolbars and line numbers from a code block's frame, which is the elements that wrap it.
//!
//! ```html
//! <div><div><span>java</span><button>Copy</button></div><div><pre>…</pre></div></div>
//! ```

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::furniture::{Weights, counts_to, is_control, lines_in, says_gutter};
use super::{mentions, outermost_in};
use crate::page::Page;

const MOST_LEVELS: usize = 12;
/// A label that names a file or a language has at most this many letters.
const MOST_IN_TITLE: usize = 60;

/// For each node, how many code blocks it is or holds. The count stops at two.
pub(super) struct Frames(Vec<u8>);

impl Frames {
    pub fn around(page: &Page, listings: &[NodeId]) -> Self {
        let mut counts = vec![0; page.count()];
        for &pre in listings {
            for node in [pre].into_iter().chain(page.ancestors(pre)) {
                if counts[node.index()] == 2 {
                    break;
                }
                counts[node.index()] += 1;
            }
        }
        Self(counts)
    }

    fn count(&self, node: NodeId) -> u8 {
        self.0.get(node.index()).copied().unwrap_or(0)
    }

    /// Returns the wrappers of a `pre` that hold no other code block, nearest first.
    pub fn of(&self, page: &Page, pre: NodeId) -> impl Iterator<Item = NodeId> {
        let is_frame = move |node: &NodeId| {
            self.count(*node) == 1
                && matches!(
                    page.tag(*node),
                    Tag::Div | Tag::Figure | Tag::Span | Tag::Code | Tag::Other
                )
                && page.is_element(*node)
        };
        page.ancestors(pre).take(MOST_LEVELS).take_while(is_frame)
    }

    /// Clears the frame, and returns the short labels in it, one of which may name the language.
    pub fn clear(&self, page: &mut Page, pre: NodeId, weights: &mut Weights) -> Vec<NodeId> {
        let frames: Vec<_> = self.of(page, pre).collect();
        let mut labels = Vec::new();
        let lines = if frames.is_empty() { 0 } else { lines_in(page, pre) };
        for (level, &inner) in [pre].iter().chain(&frames).enumerate() {
            let mut beside = Vec::new();
            let before = page.earlier_siblings(inner).find(|node| !page.is_filler(*node));
            if let Some(gutter) = before.filter(|node| level < frames.len() && page.shows(*node))
                && counts_to(page, gutter, lines)
            {
                page.drop_element(gutter);
            }
            let is_first = self.clear_side(
                page,
                inner,
                weights,
                |page, node| page.previous(node),
                &mut beside,
            );
            let is_last =
                self.clear_side(page, inner, weights, |page, node| page.next(node), &mut beside);
            if !is_first || !is_last || level == frames.len() {
                break;
            }
            labels.extend(beside);
        }
        labels
    }

    /// Removes controls on one side of `start`. Returns `false` if prose or code stops it.
    fn clear_side(
        &self,
        page: &mut Page,
        start: NodeId,
        weights: &mut Weights,
        step: fn(&Page, NodeId) -> Option<NodeId>,
        labels: &mut Vec<NodeId>,
    ) -> bool {
        let mut next = step(page, start);
        while let Some(node) = next {
            next = step(page, node);
            if self.count(node) > 0 || page.is_words(node) {
                return false;
            } else if !page.is_element(node) || !page.shows(node) {
                continue;
            }
            let is_prose = |node| {
                let tag = page.tag(node);
                (tag.is(flags::HEADING)
                    || matches!(tag, Tag::P | Tag::Li | Tag::Table | Tag::Blockquote))
                    && !mentions(page, node, "class", &["header", "lang"])
            };
            if is_prose(node) || page.shown_in(node).any(is_prose) {
                return false;
            }
            weights.measure(page, node);
            let is_unwanted = |node| {
                let weight = weights.of(node);
                (weight.letters == 0 && weight.digits > 0 && says_gutter(page, node))
                    || is_control(page, node, weights)
            };
            let unwanted =
                if is_unwanted(node) { vec![node] } else { outermost_in(page, node, is_unwanted) };
            let gone: usize = unwanted.iter().map(|node| weights.of(*node).letters).sum();
            unwanted.into_iter().for_each(|node| page.drop_element(node));
            match weights.of(node).letters - gone {
                0 => {}
                1..=MOST_IN_TITLE => labels.push(node),
                _ => return false,
            }
        }
        true
    }
}
