//! Cuts what a page shows into blocks of text, and notes which blocks each element holds.

use std::ops::Range;

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::landmarks::{self, Landmarks, bit};
use super::letters::Letters;
use super::signals::Signal;
use crate::page::Page;

const NO_TEXT_YET: usize = usize::MAX;

/// A run of text that a browser shows on lines of its own, such as a paragraph or a cell.
#[derive(Debug, Clone)]
pub(super) struct Block {
    /// The index of the innermost of the [`Outline::parts`] that holds all of the block's text.
    pub part: usize,
    /// The block's range in [`Outline::texts`].
    pub texts: Range<usize>,
    pub letters: Letters,
    /// These four give how much of the text is in links, links within the page, bold and italics.
    pub linked: u32,
    pub linked_locally: u32,
    pub bold: u32,
    pub italic: u32,
    pub ends_in_link: bool,
    /// These two count the page's images and controls up to the end of the block.
    pub images: u32,
    pub controls: u32,
}

impl Block {
    pub fn length(&self) -> f32 {
        self.letters.length as f32
    }

    /// Estimates how much of the block is running text. Links and short blocks do not count.
    pub fn prose(&self) -> f32 {
        let unlinked = (self.letters.length - self.linked) as f32;
        (unlinked - 40.0).clamp(0.0, 1200.0)
    }
}

/// An element that is shown.
#[derive(Debug, Clone)]
pub(super) struct Part {
    pub node: NodeId,
    /// The first part is the page itself, and is its own parent.
    pub parent: usize,
    /// The blocks that have text inside the element.
    pub blocks: Range<usize>,
    /// The index just past the last part that is inside this one.
    pub end: usize,
    pub landmarks: Landmarks,
    pub images: u32,
    style: Style,
}

#[derive(Debug, Clone, Copy, Default)]
struct Style {
    is_link: bool,
    is_local_link: bool,
    is_bold: bool,
    is_italic: bool,
}

#[derive(Debug, Default)]
pub struct Outline {
    /// The blocks, parts and texts are each in document order.
    pub(super) blocks: Vec<Block>,
    pub(super) parts: Vec<Part>,
    /// The text nodes that are not blank.
    pub(super) texts: Vec<NodeId>,
}

struct Cutter<'c> {
    page: &'c Page<'c>,
    outline: Outline,
    current: usize,
    /// Whether the next text continues the last block.
    is_open: bool,
    /// The outermost part that has been current since the last text.
    outermost: usize,
    follows_break: bool,
    images: u32,
    controls: u32,
}

impl Outline {
    pub fn of(page: &Page) -> Self {
        let body = page.find(Tag::Body).first().copied();
        let (top, style) = (body.unwrap_or(page.top()), Style::default());
        let (nodes, mut outline) = (page.count(), Self::default());
        outline.parts.reserve(nodes / 2);
        outline.blocks.reserve(nodes / 8);
        outline.texts.reserve(nodes / 4);
        outline.parts.push(Part {
            node: top,
            parent: 0,
            blocks: 0..0,
            end: 0,
            landmarks: 0,
            images: 0,
            style,
        });
        let (current, is_open, outermost, follows_break, images, controls) = Default::default();
        let mut cutter =
            Cutter { page, outline, current, is_open, outermost, follows_break, images, controls };
        let mut next = page.first_child(top);
        while let Some(node) = next {
            while page.parent(node) != Some(cutter.outline.parts[cutter.current].node) {
                cutter.close();
            }
            let is_entered = page.shows(node) && cutter.take(node);
            next = if is_entered { page.following(node, top) } else { page.after(node, top) };
        }
        while cutter.current != 0 {
            cutter.close();
        }
        cutter.close();
        cutter.outline
    }

    pub fn count(&self) -> usize {
        self.blocks.len()
    }

    /// The pieces of one block's text.
    pub fn text_of<'p>(&'p self, page: &'p Page, block: usize) -> impl Iterator<Item = &'p str> {
        self.texts[self.blocks[block].texts.clone()].iter().filter_map(|node| page.text(*node))
    }
}

/// Whether the tag's text is never shown on the page, even if the policy keeps the tag.
pub(super) fn is_unwritten(tag: Tag) -> bool {
    matches!(tag, Tag::Style | Tag::Title | Tag::Template)
}

impl Cutter<'_> {
    fn parts_blocks(&self, part: &Part) -> bool {
        let tag = self.page.tag(part.node);
        let is_in_code = self.outline.parts[part.parent].landmarks & bit(Signal::InCode) != 0;
        !is_in_code
            && (tag.is(flags::BLOCK)
                || matches!(tag, Tag::Td | Tag::Th | Tag::Button | Tag::Select))
    }

    /// Adds a node to the outline, and says whether its children should be visited.
    fn take(&mut self, node: NodeId) -> bool {
        let page = self.page;
        if page.is_white_space(node) {
            return false;
        } else if let Some(text) = page.text(node) {
            self.text(node, text);
            return false;
        }
        let (outer, tag) = (&self.outline.parts[self.current], page.tag(node));
        let mut style = outer.style;
        match tag {
            Tag::A => {
                let href = page.attribute(node, "href");
                style.is_link |= href.is_some();
                style.is_local_link = href.is_some_and(|href| href.starts_with('#'));
            }
            Tag::B | Tag::Strong => style.is_bold = true,
            Tag::I | Tag::Em => style.is_italic = true,
            Tag::Input | Tag::Select | Tag::Textarea | Tag::Button => self.controls += 1,
            // Two breaks in a row end a paragraph.
            Tag::Br if outer.landmarks & bit(Signal::InCode) == 0 => {
                self.is_open &= !std::mem::replace(&mut self.follows_break, true);
            }
            _ => {}
        }
        let landmarks = landmarks::inside(page, node, outer.landmarks);
        let part = Part {
            node,
            parent: self.current,
            blocks: NO_TEXT_YET..NO_TEXT_YET,
            end: 0,
            landmarks,
            images: self.images,
            style,
        };
        self.images += u32::from(tag == Tag::Img);
        self.is_open &= !self.parts_blocks(&part);
        self.current = self.outline.parts.len();
        self.outline.parts.push(part);
        page.namespace(node) != Namespace::Svg && !is_unwritten(tag)
    }

    fn close(&mut self) {
        let (count, end) = (self.outline.count(), self.outline.parts.len());
        self.is_open &= !self.parts_blocks(&self.outline.parts[self.current]);
        let part = &mut self.outline.parts[self.current];
        (part.blocks, part.end) = (part.blocks.start.min(count)..count, end);
        part.images = self.images - part.images;
        self.current = part.parent;
        self.outermost = self.outermost.min(self.current);
    }

    fn text(&mut self, node: NodeId, text: &str) {
        let Outline { blocks, parts, texts } = &mut self.outline;
        let mut letters = blocks
            .last()
            .filter(|_| self.is_open)
            .map_or_else(Letters::default, |last| last.letters);
        let before = letters.length;
        letters.add(text.trim_ascii());
        if letters.length == before {
            return;
        }
        if !std::mem::replace(&mut self.is_open, true) {
            let (linked, linked_locally, bold, italic, ends_in_link, images, controls) =
                Default::default();
            let (part, texts) = (self.current, texts.len()..texts.len());
            blocks.push(Block {
                part,
                texts,
                letters,
                linked,
                linked_locally,
                bold,
                italic,
                ends_in_link,
                images,
                controls,
            });
            self.outermost = self.current;
        }
        texts.push(node);
        let (index, style) = (blocks.len() - 1, parts[self.current].style);
        let (block, added) =
            (&mut blocks[index], |is_so: bool| u32::from(is_so) * (letters.length - before));
        (block.letters, block.texts.end, block.part) =
            (letters, texts.len(), block.part.min(self.outermost));
        block.linked += added(style.is_link);
        block.linked_locally += added(style.is_local_link);
        block.bold += added(style.is_bold);
        block.italic += added(style.is_italic);
        (block.ends_in_link, block.images, block.controls) =
            (style.is_link, self.images, self.controls);
        (self.outermost, self.follows_break) = (self.current, false);
        // The open parts that have had no text yet start with this block.
        let mut part = self.current;
        while parts[part].blocks.start == NO_TEXT_YET {
            parts[part].blocks.start = index;
            part = parts[part].parent;
        }
    }
}

/// Running totals, which give the sum of an amount over any range of blocks in constant time.
#[derive(Debug)]
pub(super) struct Sums(Vec<f64>);

impl Sums {
    pub fn of(amounts: impl ExactSizeIterator<Item = f32>) -> Self {
        let (mut sums, mut sum) = (vec![0.0; amounts.len() + 1], 0.0);
        for (slot, amount) in sums[1..].iter_mut().zip(amounts) {
            sum += f64::from(amount);
            *slot = sum;
        }
        Self(sums)
    }

    #[inline]
    pub fn over(&self, blocks: &Range<usize>) -> f32 {
        (self.0[blocks.end] - self.0[blocks.start]) as f32
    }

    pub fn total(&self) -> f32 {
        self.over(&(0..self.0.len() - 1))
    }
}
