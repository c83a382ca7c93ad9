//! The attributes of an arena's elements. Names are in lower case and unique, and values are decoded.

use super::{Arena, Node, NodeId, Span};
use crate::names::lower_case;
use crate::read::{Attribute, Element};

#[derive(Debug, Clone, Copy)]
pub(super) struct Pair {
    name: Span,
    value: Span,
}

/// The three commonest questions have bits of their own. Other names share theirs.
#[inline(always)]
fn bit_of(name: &str) -> u32 {
    match name.as_bytes() {
        b"class" => 1,
        b"id" => 2,
        b"style" => 4,
        [first, .., last] => {
            8 << ((usize::from(*first) + 7 * usize::from(*last) + 3 * name.len()) % 29)
        }
        _ => 8,
    }
}

/// The names that a whole page has. It has many bits, since a page has many more names than a node.
#[derive(Debug, Default)]
pub(super) struct NameSet([u64; 16]);

impl NameSet {
    #[inline(always)]
    fn place_of(name: &str) -> (usize, u64) {
        let byte = |at: usize| name.as_bytes().get(at).map_or(0, |byte| usize::from(*byte));
        let length = name.len();
        let hash =
            length + 11 * byte(0) + 61 * byte(length / 2) + 389 * byte(length.wrapping_sub(1));
        (hash / 64 % 16, 1 << (hash % 64))
    }
}

impl Arena<'_> {
    #[inline]
    fn pairs(&self, node: NodeId) -> &[Pair] {
        let Span { start, length } = self.node(node).attributes;
        &self.storage.attributes[start as usize..][..length as usize]
    }

    pub fn attributes(&self, node: NodeId) -> impl ExactSizeIterator<Item = Attribute<'_>> + Clone {
        let attribute = |pair: &Pair| Attribute {
            name: self.text_of(pair.name),
            value: self.text_of(pair.value),
        };
        self.pairs(node).iter().map(attribute)
    }

    /// `name` is in lower case.
    // Inlined, so that the bit of a name that is written out is a constant.
    #[inline(always)]
    pub fn attribute(&self, node: NodeId, name: &str) -> Option<&str> {
        if self.node(node).attribute_bits & bit_of(name) == 0 {
            None
        } else {
            self.value(node, name)
        }
    }

    fn value(&self, node: NodeId, name: &str) -> Option<&str> {
        self.find(node, name).map(|at| self.text_of(self.pairs(node)[at].value))
    }

    fn find(&self, node: NodeId, name: &str) -> Option<usize> {
        let is_it = |pair: &Pair| {
            pair.name.length as usize == name.len() && self.text_of(pair.name) == name
        };
        self.pairs(node).iter().position(is_it)
    }

    #[inline(always)]
    pub fn has_attribute(&self, node: NodeId, name: &str) -> bool {
        let bit = bit_of(name);
        self.node(node).attribute_bits & bit != 0 && self.find(node, name).is_some()
    }

    /// Whether the attribute is this keyword, in any letter case.
    #[inline]
    pub fn attribute_is(&self, node: NodeId, name: &str, keyword: &str) -> bool {
        self.attribute(node, name)
            .is_some_and(|value| value.trim_ascii().eq_ignore_ascii_case(keyword))
    }

    pub fn classes(&self, node: NodeId) -> impl Iterator<Item = &str> + Clone {
        self.attribute(node, "class").unwrap_or("").split_ascii_whitespace()
    }

    /// `false` means that no element has ever had this attribute.
    #[inline(always)]
    pub fn may_have_attribute(&self, name: &str) -> bool {
        let (word, bit) = NameSet::place_of(name);
        self.attribute_names.0[word] & bit != 0
    }

    /// Puts the node's attributes last in the list, where they can change and grow. A copy of an
    /// element shares those of its original until then.
    fn reopen_attributes(&mut self, node: NodeId) {
        let Span { start, length } = self.node(node).attributes;
        let (all, start) = (&mut self.storage.attributes, start as usize);
        let new_start = all.len() as u32;
        all.extend_from_within(start..start + length as usize);
        self.node_mut(node).attributes.start = new_start;
    }

    #[inline]
    fn push_attribute(&mut self, node: NodeId, name: &str, value: &str) {
        let (pair, bit) = (Pair { name: self.store(name), value: self.store(value) }, bit_of(name));
        self.storage.attributes.push(pair);
        let (word, on_page) = NameSet::place_of(name);
        self.attribute_names.0[word] |= on_page;
        let node = self.node_mut(node);
        node.attributes.length += 1;
        node.attribute_bits |= bit;
    }

    /// Gives a node that has no attributes those of `element`.
    pub fn add_attributes(&mut self, node: NodeId, element: &Element) {
        self.node_mut(node).attributes =
            Span { start: self.storage.attributes.len() as u32, length: 0 };
        let mut repeats = element.repeats();
        for (index, Attribute { name, value }) in element.attributes.iter().enumerate() {
            let name = lower_case(name);
            if self.node(node).attribute_bits & bit_of(&name) == 0 || !repeats.at(index) {
                self.push_attribute(node, &name, &element.decode(value));
            }
        }
    }

    /// Gives `to` the attributes of `from`, in the place of its own.
    pub fn share_attributes(&mut self, from: NodeId, to: NodeId) {
        let Node { attributes, attribute_bits, .. } = *self.node(from);
        let to = self.node_mut(to);
        (to.attributes, to.attribute_bits) = (attributes, attribute_bits);
    }

    /// `name` is in lower case.
    pub fn set_attribute(&mut self, node: NodeId, name: &str, value: &str) {
        self.reopen_attributes(node);
        match self.find(node, name) {
            None => self.push_attribute(node, name, value),
            Some(at) => {
                let at = self.node(node).attributes.start as usize + at;
                self.storage.attributes[at].value = self.store(value);
            }
        }
    }

    /// Gives `to` the attribute that `from` has under `name`, if it has one, as `new_name`.
    pub fn copy_attribute(&mut self, from: NodeId, name: &str, to: NodeId, new_name: &str) {
        if let Some(value) = self.attribute(from, name).map(str::to_owned) {
            self.set_attribute(to, new_name, &value);
        }
    }

    pub fn remove_attribute(&mut self, node: NodeId, name: &str) {
        let Some(at) = self.find(node, name) else { return };
        self.reopen_attributes(node);
        let start = self.node(node).attributes.start as usize;
        self.storage.attributes.remove(start + at);
        self.node_mut(node).attributes.length -= 1;
    }
}
