//! Hashes each element's tag, id and classes, so that rules can be found or ruled out quickly.

use ferrule_markup::read::arena::{Arena, NodeId};

use crate::selector::{Kind, hash_of};

const WORDS: usize = 1024;

pub(super) struct Names {
    hashes: Vec<u32>,
    /// For each node, where its hashes start. They end where those of the next node start.
    starts: Vec<u32>,
    /// A bit for each of the hashes.
    present: Box<[u64]>,
}

fn place_of(hash: u32) -> (usize, u64) {
    (hash as usize / 64 % WORDS, 1 << (hash % 64))
}

impl Names {
    pub fn of(arena: &Arena) -> Self {
        let (mut hashes, mut starts) = (Vec::new(), Vec::with_capacity(arena.count() + 1));
        for node in arena.made_since(0) {
            starts.push(hashes.len() as u32);
            if arena.is_element(node) {
                hashes.push(hash_of(Kind::Tag, arena.name(node).bytes()));
                let names = arena.classes(node).chain(arena.attribute(node, "id"));
                hashes.extend(names.map(|name| hash_of(Kind::Name, name.bytes())));
            }
        }
        starts.push(hashes.len() as u32);
        let mut present = vec![0; WORDS].into_boxed_slice();
        hashes.iter().map(|hash| place_of(*hash)).for_each(|(word, bit)| present[word] |= bit);
        Self { hashes, starts, present }
    }

    #[inline]
    pub fn of_element(&self, node: NodeId) -> &[u32] {
        &self.hashes[self.starts[node.index()] as usize..self.starts[node.index() + 1] as usize]
    }

    /// Returns `false` if no element has this id or class. `name` may contain CSS escapes.
    pub fn may_have_typed(&self, name: &[u8]) -> bool {
        let is_coded =
            |pair: &[u8]| pair[0] == b'\\' && (pair[1].is_ascii_hexdigit() || pair[1] == b'\\');
        let (word, bit) =
            place_of(hash_of(Kind::Name, name.iter().copied().filter(|byte| *byte != b'\\')));
        self.present[word] & bit != 0 || (name.contains(&b'\\') && name.windows(2).any(is_coded))
    }
}
