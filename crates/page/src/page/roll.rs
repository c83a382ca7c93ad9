//! A list of elements in which those with a given tag are found quickly. Each rewrite looks for a
//! few tags, and would otherwise have to walk the whole page.

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::scan::each_match;

/// How many tags one search can look for.
pub(crate) const MOST_TAGS: usize = 9;

#[derive(Default)]
pub(crate) struct Roll {
    nodes: Vec<NodeId>,
    /// The tag of each of the nodes.
    tags: Vec<u8>,
}

ferrule_markup::reusable!(Roll { nodes, tags });

impl Roll {
    pub fn nodes(&self) -> &[NodeId] {
        &self.nodes
    }

    /// Returns the node's place in the list.
    #[inline]
    pub fn push(&mut self, node: NodeId, tag: Tag) -> u32 {
        self.nodes.push(node);
        self.tags.push(tag as u8);
        self.tags.len() as u32 - 1
    }

    /// Does nothing if there is no such place.
    pub fn retag(&mut self, place: u32, tag: Tag) {
        self.tags.get_mut(place as usize).into_iter().for_each(|own| *own = tag as u8);
    }

    /// The nodes that have one of `tags`, in order.
    #[inline(never)]
    pub fn with_tags(&self, tags: &[Tag]) -> Vec<NodeId> {
        let mut set = [tags[0] as u8; MOST_TAGS];
        set.iter_mut().zip(tags).for_each(|(slot, tag)| *slot = *tag as u8);
        let mut found = Vec::with_capacity(self.nodes.len().min(256));
        each_match(&self.tags, set, |at| found.push(self.nodes[at]));
        found
    }
}
