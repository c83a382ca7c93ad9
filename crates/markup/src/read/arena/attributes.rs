//! The attributes of an arena's elements. Names are in lower case and unique, and values are decoded.

use super::{Arena, Node, NodeId, Span};
use crate::names::{Words, lower_case};
use crate::read::{Attribute, Element};
use crate::reuse::Buffers;
use crate::scan::word;

#[derive(Debug, Clone, Copy)]
pub(super) struct Pair {
    /// The first eight bytes of the name, which tell most names apart.
    head: u64,
    name: Span,
    value: Span,
}

/// What the arena's filters take from a name. For a name that is written out, it is a constant.
#[derive(Clone, Copy)]
struct Key {
    head: u64,
    /// The name's place in a [`NameSet`].
    place: usize,
    /// The name's bit in a node. The three commonest questions have bits of their own.
    bit: u32,
}

impl Key {
    #[inline(always)]
    fn of(name: &str) -> Self {
        const CLASS: u64 = word(b"class");
        const ID: u64 = word(b"id");
        const STYLE: u64 = word(b"style");
        let head = word(name.as_bytes());
        let place = ((head ^ name.len() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 54) as usize;
        let bit = match head {
            CLASS => 1,
            ID => 2,
            STYLE => 4,
            _ => 8 << ((place * 29) >> 10),
        };
        Self { head, place, bit }
    }
}

/// The names that a whole page has, as a bit for each [`Key::place`].
#[derive(Debug, Default)]
pub(super) struct NameSet([u64; 16]);

impl Buffers for NameSet {
    fn empty(&mut self) -> usize {
        self.0.fill(0);
        0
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
        let Key { head, bit, .. } = Key::of(name);
        if self.node(node).attribute_bits & bit == 0 { None } else { self.value(node, head, name) }
    }

    fn value(&self, node: NodeId, head: u64, name: &str) -> Option<&str> {
        let pair = self.pairs(node).iter().find(|pair| self.is_named_so(pair, head, name))?;
        Some(self.text_of(pair.value))
    }

    #[inline]
    fn is_named_so(&self, pair: &Pair, head: u64, name: &str) -> bool {
        pair.head == head
            && pair.name.length as usize == name.len()
            && (name.len() <= 8 || self.text_of(pair.name) == name)
    }

    fn find(&self, node: NodeId, name: &str) -> Option<usize> {
        let head = Key::of(name).head;
        self.pairs(node).iter().position(|pair| self.is_named_so(pair, head, name))
    }

    #[inline(always)]
    pub fn has_attribute(&self, node: NodeId, name: &str) -> bool {
        self.attribute(node, name).is_some()
    }

    /// Whether the attribute is this keyword, in any letter case.
    #[inline]
    pub fn attribute_is(&self, node: NodeId, name: &str, keyword: &str) -> bool {
        self.attribute(node, name)
            .is_some_and(|value| value.trim_ascii().eq_ignore_ascii_case(keyword))
    }

    pub fn classes(&self, node: NodeId) -> Words<'_> {
        Words(self.attribute(node, "class").unwrap_or(""))
    }

    /// `false` means that no element has ever had this attribute.
    #[inline(always)]
    pub fn may_have_attribute(&self, name: &str) -> bool {
        let place = Key::of(name).place;
        self.lender.attribute_names.0[place / 64] >> (place % 64) & 1 != 0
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

    /// Puts an attribute last in the list. The caller then counts it among its node's.
    #[inline(always)]
    fn push_attribute(&mut self, key: Key, name: &str, value: Span) {
        let pair = Pair { head: key.head, name: self.store(name), value };
        self.storage.attributes.push(pair);
        self.lender.attribute_names.0[key.place / 64] |= 1 << (key.place % 64);
    }

    /// The place of a value in the source, if it stands there and has nothing to decode. Values come
    /// in order, so one search answers for all of those before the next `&`.
    #[inline]
    fn verbatim_span(&mut self, value: &str) -> Option<Span> {
        let start = value.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        let rest = self.source.as_bytes().get(start..).filter(|rest| !rest.is_empty())?;
        if start > self.verbatim.end {
            self.verbatim = start..start + memchr::memchr2(b'&', b'\r', rest).unwrap_or(rest.len());
        }
        (self.verbatim.start <= start && start + value.len() <= self.verbatim.end)
            .then_some(Span { start: start as u32, length: value.len() as u32 })
    }

    /// Gives a node that has no attributes those of `element`.
    pub fn add_attributes(&mut self, node: NodeId, element: &Element) {
        let (start, mut bits) = (self.storage.attributes.len() as u32, 0);
        let mut repeats = element.repeats();
        for (index, Attribute { name, value }) in element.attributes.iter().enumerate() {
            let name = lower_case(name);
            let key = Key::of(&name);
            if bits & key.bit == 0 || !repeats.at(index) {
                let value = match self.verbatim_span(value) {
                    Some(span) => span,
                    None => self.store(&element.decode(value)),
                };
                self.push_attribute(key, &name, value);
                bits |= key.bit;
            }
        }
        let length = self.storage.attributes.len() as u32 - start;
        let node = self.node_mut(node);
        (node.attributes, node.attribute_bits) = (Span { start, length }, bits);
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
            None => {
                let (key, value) = (Key::of(name), self.store(value));
                self.push_attribute(key, name, value);
                let node = self.node_mut(node);
                node.attributes.length += 1;
                node.attribute_bits |= key.bit;
            }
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
