//! A sink that fills an arena, and so can move nodes that it has already been told of.

use super::event::{Element, Moves, Outside, Rendering, Sink, Skip};
use super::options::ReadOptions;
use crate::error::{Flow, GiveUp, Stop};
use crate::names::Tag;
use crate::read::arena::{Arena, Kind, NodeId};

/// A parent, and the child to go in front of.
type Place = (NodeId, Option<NodeId>);

pub(super) struct Draft<'s> {
    arena: Arena<'s>,
    /// At the same indices as on the reader's stack.
    open: Vec<NodeId>,
    /// Where the next node goes, if that is not the end of the current node.
    elsewhere: Option<Place>,
    /// The document's `head`, once a node has been sent back into it.
    head: Option<NodeId>,
    has_split_texts: bool,
    most_depth: usize,
    tells_all: bool,
}

impl<'s> Draft<'s> {
    #[inline]
    pub fn new(source: &'s str, options: &ReadOptions) -> Self {
        let arena = Arena::new(source, options.context);
        let mut open = Vec::with_capacity(32);
        open.push(arena.top());
        // The XML reader has no other reader behind it, and keeps to the limit itself.
        let most_depth = if options.file.is_some() { usize::MAX } else { options.limits.depth };
        Self {
            arena,
            open,
            elsewhere: None,
            head: None,
            has_split_texts: false,
            most_depth,
            tells_all: options.tells_all,
        }
    }

    #[inline]
    pub fn finish(mut self) -> Arena<'s> {
        if self.has_split_texts {
            self.arena.join_texts();
        }
        self.arena
    }

    /// "The appropriate place for inserting a node".
    #[inline]
    fn take_place(&mut self) -> Place {
        let current = self.open.last().copied().unwrap_or(NodeId::DOCUMENT);
        self.elsewhere.take().unwrap_or((current, None))
    }

    #[inline]
    fn put(&mut self, node: NodeId) {
        let (parent, next) = self.take_place();
        self.arena.insert_new(parent, next, node);
    }
}

impl Moves for Draft<'_> {
    fn foster_before(&mut self, index: usize) {
        let table = self.open[index];
        self.elsewhere = Some((self.arena.parent(table).unwrap_or(NodeId::DOCUMENT), Some(table)));
    }

    fn send_to(&mut self, parent: Outside) {
        let (arena, html) = (&self.arena, self.open[1]);
        let find_head = || arena.children(html).find(|child| arena.tag(*child) == Tag::Head);
        let parent = match parent {
            Outside::Document => NodeId::DOCUMENT,
            Outside::Html => html,
            Outside::Head => *self.head.get_or_insert_with(|| find_head().unwrap_or(html)),
        };
        self.elsewhere = Some((parent, None));
    }

    fn adopt(&mut self, formatting: usize, carried: &[usize], block: usize) {
        let Self { arena, open, .. } = self;
        let mut moved: Vec<_> =
            carried.iter().map(|index| arena.copy_element(open[*index])).collect();
        let copy = arena.copy_element(open[formatting]);
        arena.move_children(open[block], copy);
        moved.extend([open[block], copy]);
        arena.insert_after(open[formatting], moved[0]);
        moved.windows(2).for_each(|pair| arena.append(pair[0], pair[1]));
        open.splice(formatting..=block, moved);
    }
}

impl Sink for Draft<'_> {
    #[inline(never)]
    fn open(&mut self, element: &Element) -> Flow {
        // A fostered element is deeper on the stack than in the tree, whose depth is the limit.
        if self.open.len() > self.most_depth {
            return Err(Stop::GiveUp(GiveUp::DeepNesting));
        }
        let node = self.arena.create_element(element);
        self.put(node);
        self.open.push(node);
        Ok(())
    }

    #[inline]
    fn close(&mut self) -> Flow {
        self.open.pop();
        Ok(())
    }

    #[inline]
    fn text(&mut self, text: &str) {
        let (parent, next) = self.take_place();
        self.has_split_texts |= self.arena.insert_text(parent, next, text);
    }

    fn comment(&mut self, text: &str) -> Flow {
        let node = self.arena.create(Kind::Comment, text);
        self.put(node);
        Ok(())
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.arena.rendering = rendering;
        let node = self.arena.create(Kind::Doctype, "");
        self.put(node);
    }

    fn skipped(&mut self, name: &str, why: Skip) {
        if self.tells_all {
            let node = self.arena.create(Kind::Skipped(why), name);
            self.put(node);
        }
    }

    fn skipped_root(&mut self, element: &Element) {
        if self.tells_all {
            let node = self.arena.create_root_mark(element);
            self.put(node);
        }
    }

    #[inline]
    fn draft(&mut self) -> Option<&mut dyn Moves> {
        Some(self)
    }
}
