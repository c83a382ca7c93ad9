//! How an arena's nodes hang together: walking the tree, and moving nodes in it. Nothing recurses.

use std::iter::successors;

use super::{Arena, NodeId};

impl Arena<'_> {
    #[inline]
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.node(node).parent
    }

    #[inline]
    pub fn first_child(&self, node: NodeId) -> Option<NodeId> {
        self.node(node).first
    }

    #[inline]
    pub fn last_child(&self, node: NodeId) -> Option<NodeId> {
        self.node(node).last
    }

    #[inline]
    pub fn previous(&self, node: NodeId) -> Option<NodeId> {
        self.node(node).previous
    }

    #[inline]
    pub fn next(&self, node: NodeId) -> Option<NodeId> {
        self.node(node).next
    }

    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        successors(self.first_child(node), |child| self.next(*child))
    }

    /// The siblings after a node, the nearest first.
    pub fn later_siblings(&self, node: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        successors(self.next(node), |sibling| self.next(*sibling))
    }

    /// The siblings before a node, the nearest first.
    pub fn earlier_siblings(&self, node: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        successors(self.previous(node), |sibling| self.previous(*sibling))
    }

    /// The nearest first.
    pub fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        successors(self.parent(node), |ancestor| self.parent(*ancestor))
    }

    /// All nodes inside `root`, in document order.
    pub fn descendants(&self, root: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        successors(self.first_child(root), move |node| self.following(*node, root))
    }

    /// The next node in document order that is inside `root`.
    #[inline]
    pub fn following(&self, node: NodeId, root: NodeId) -> Option<NodeId> {
        self.first_child(node).or_else(|| self.after(node, root))
    }

    /// The same, but past all that `node` holds.
    #[inline]
    pub fn after(&self, mut node: NodeId, root: NodeId) -> Option<NodeId> {
        while node != root {
            match self.next(node) {
                None => node = self.parent(node)?,
                next => return next,
            }
        }
        None
    }

    /// Takes a node out of the tree, with all that it holds.
    #[inline]
    pub fn detach(&mut self, id: NodeId) {
        let node = self.node_mut(id);
        if let Some(parent) = node.parent.take() {
            let (previous, next) = (node.previous.take(), node.next.take());
            match previous {
                Some(previous) => self.node_mut(previous).next = next,
                None => self.node_mut(parent).first = next,
            }
            match next {
                Some(next) => self.node_mut(next).previous = previous,
                None => self.node_mut(parent).last = previous,
            }
            self.changes += 1;
        }
    }

    /// Moves `node` into `parent`, before `next` or else last.
    #[inline]
    pub fn insert(&mut self, parent: NodeId, next: Option<NodeId>, node: NodeId) {
        if next == Some(node) {
            return;
        }
        self.detach(node);
        self.insert_new(parent, next, node);
    }

    /// [`Arena::insert`] for a node that is not in the tree.
    #[inline(always)]
    pub(in crate::read) fn insert_new(&mut self, parent: NodeId, next: Option<NodeId>, id: NodeId) {
        let previous = match next {
            Some(next) => self.node_mut(next).previous.replace(id),
            None => self.node_mut(parent).last.replace(id),
        };
        match previous {
            Some(previous) => self.node_mut(previous).next = Some(id),
            None => self.node_mut(parent).first = Some(id),
        }
        let node = self.node_mut(id);
        (node.parent, node.previous, node.next) = (Some(parent), previous, next);
        self.changes += 1;
    }

    #[inline]
    pub fn append(&mut self, parent: NodeId, node: NodeId) {
        self.insert(parent, None, node);
    }

    pub fn prepend(&mut self, parent: NodeId, node: NodeId) {
        self.insert(parent, self.first_child(parent), node);
    }

    /// Does nothing if `sibling` has no parent.
    pub fn insert_before(&mut self, sibling: NodeId, node: NodeId) {
        if let Some(parent) = self.parent(sibling) {
            self.insert(parent, Some(sibling), node);
        }
    }

    /// Does nothing if `sibling` has no parent.
    pub fn insert_after(&mut self, sibling: NodeId, node: NodeId) {
        if let Some(parent) = self.parent(sibling) {
            self.insert(parent, self.next(sibling), node);
        }
    }

    /// Moves all children of `from` to the end of `to`.
    pub fn move_children(&mut self, from: NodeId, to: NodeId) {
        while let Some(child) = self.first_child(from) {
            self.append(to, child);
        }
    }

    /// Moves all children of `from` in front of `sibling`, if that has a parent.
    pub fn move_children_before(&mut self, from: NodeId, sibling: NodeId) {
        while let (Some(child), Some(parent)) = (self.first_child(from), self.parent(sibling)) {
            self.insert(parent, Some(sibling), child);
        }
    }
}
