//! Hashes each element's tag, id and classes, so that rules can be found or ruled out quickly.

use ferrule_markup::read::arena::NodeId;
use ferrule_markup::scan::find_in_short;

use crate::page::Page;
use crate::selector::{hash_of_name, hash_of_tag};

const WORDS: usize = 1024;

pub(super) struct Names {
    hashes: Vec<u32>,
    /// For each node, where its hashes start and end.
    spans: Vec<(u32, u32)>,
    /// A bit for each of the hashes.
    present: Box<[u64]>,
}

fn place_of(hash: u32) -> (usize, u64) {
    (hash as usize / 64 % WORDS, 1 << (hash % 64))
}

impl Names {
    pub fn of(page: &Page) -> Self {
        let (mut hashes, mut spans) =
            (Vec::with_capacity(page.count()), vec![(0, 0); page.count()]);
        for &node in page.elements().nodes() {
            let start = hashes.len() as u32;
            hashes.push(hash_of_tag(page.name(node)));
            page.classes(node).for_each(|class| hashes.push(hash_of_name(class.as_bytes())));
            hashes.extend(page.attribute(node, "id").map(|id| hash_of_name(id.as_bytes())));
            spans[node.index()] = (start, hashes.len() as u32);
        }
        let mut present = vec![0; WORDS].into_boxed_slice();
        hashes.iter().map(|hash| place_of(*hash)).for_each(|(word, bit)| present[word] |= bit);
        Self { hashes, spans, present }
    }

    #[inline]
    pub fn of_element(&self, node: NodeId) -> &[u32] {
        let (start, end) = self.spans[node.index()];
        &self.hashes[start as usize..end as usize]
    }

    fn may_have(&self, name: &[u8]) -> bool {
        let (word, bit) = place_of(hash_of_name(name));
        self.present[word] & bit != 0
    }

    /// Returns `false` if no element has this id or class. `name` may contain CSS escapes.
    pub fn may_have_typed(&self, name: &[u8]) -> bool {
        if find_in_short::<false, 1>(name, 0, *b"\\") == name.len() {
            return self.may_have(name);
        }
        let is_coded =
            |pair: &[u8]| pair[0] == b'\\' && (pair[1].is_ascii_hexdigit() || pair[1] == b'\\');
        let plain: Vec<u8> = name.iter().copied().filter(|byte| *byte != b'\\').collect();
        self.may_have(&plain) || name.windows(2).any(is_coded)
    }
}
