//! The list of active formatting elements, and the adoption agency algorithm but for its moves.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::stack::element;
use super::{Reader, Token, give_up};
use crate::error::{Flow, GiveUp, Stop};
use crate::limits::{ATTRIBUTE_BYTES, NODE_BYTES};
use crate::names::{Namespace, Tag, flags};
use crate::read::attribute::Attribute;
use crate::read::event::{Element, Sink};
use crate::read::syntax::tag;

const ADOPTION_ROUNDS: usize = 8;

/// A search through more entries than this is charged to the budget, so that it is not repeated
/// for every tag of a long input.
const FREE_ENTRIES: usize = 512;

/// Attributes in a form that is equal exactly when the standard calls them the same. The hash
/// comes first, since hundreds of entries may differ only in their last attribute.
type Signature = (u64, Box<[(String, String)]>);

#[derive(Debug)]
pub(super) struct Entry<'a> {
    /// [`Tag::Other`] for a marker, which points at the root and so is always open.
    tag: Tag,
    /// Read again when needed, which is rare, rather than copied every time.
    source: &'a str,
    pub index: usize,
    id: u32,
    signature: OnceCell<Signature>,
}

/// What a copy of an element takes from the budget. It is more than the tree reader counts, so
/// that the limit is left to that reader alone.
fn copy_size(token: &Token, attributes: &[Attribute]) -> usize {
    NODE_BYTES + ATTRIBUTE_BYTES * attributes.len() + 2 * token.source.len()
}

impl<'a> Entry<'a> {
    #[inline]
    pub fn is_marker(&self) -> bool {
        self.tag == Tag::Other
    }

    pub fn size(&self) -> Flow<usize> {
        self.token().map(|(token, attributes)| copy_size(&token, &attributes))
    }

    fn token(&self) -> Flow<(Token<'a>, Vec<Attribute<'a>>)> {
        let mut attributes = Vec::new();
        tag::read(self.source, 0, usize::MAX, |a| attributes.push(a))?;
        let (tag, source) = (self.tag, self.source);
        Ok((Token { tag, name: tag.name(), self_closing: false, source }, attributes))
    }

    fn signature(&self) -> Flow<&Signature> {
        if let Some(known) = self.signature.get() {
            return Ok(known);
        }
        let (token, attributes) = self.token()?;
        let mut pairs: Box<[_]> = element(&token, Namespace::Html, &attributes)
            .decoded()
            .map(|(name, value)| (name.to_ascii_lowercase(), Cow::into_owned(value)))
            .collect();
        crate::sort::by(&mut pairs, Ord::cmp);
        let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one(&pairs);
        Ok(self.signature.get_or_init(|| (hash, pairs)))
    }
}

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    #[inline]
    pub(super) fn is_open(&self, entry: &Entry) -> bool {
        self.open_at(entry.index).is_some_and(|open| open.id == entry.id)
    }

    /// The positions of the entries for `tag` after the last marker, newest first.
    #[inline]
    fn entries_for(&self, tag: Tag) -> impl Iterator<Item = usize> {
        let recent = self.formatting.iter().enumerate().rev();
        let recent = recent.take_while(|(_, entry)| !entry.is_marker());
        recent.filter(move |(_, entry)| entry.tag == tag).map(|(position, _)| position)
    }

    pub(super) fn push_marker(&mut self) {
        let signature = OnceCell::new();
        self.formatting.push(Entry { tag: Tag::Other, source: "", index: 0, id: 0, signature });
    }

    pub(super) fn clear_formatting_to_marker(&mut self) {
        while self.formatting.pop().is_some_and(|entry| !entry.is_marker()) {}
    }

    #[inline]
    pub(super) fn must_reconstruct(&self) -> bool {
        self.formatting.last().is_some_and(|entry| !self.is_open(entry))
    }

    /// "Reconstruct the active formatting elements".
    #[inline]
    pub(super) fn reconstruct_formatting(&mut self) -> Flow {
        if self.must_reconstruct() { self.reopen() } else { Ok(()) }
    }

    pub(super) fn spend(&mut self, size: usize) -> Flow {
        let left = self.node_budget.checked_sub(size);
        self.node_budget = left.ok_or(Stop::GiveUp(GiveUp::ManyReopenedElements))?;
        Ok(())
    }

    #[cold]
    fn reopen(&mut self) -> Flow {
        let last_open = self.formatting.iter().rposition(|entry| self.is_open(entry));
        for position in last_open.map_or(0, |last| last + 1)..self.formatting.len() {
            let (token, attributes) = self.formatting[position].token()?;
            self.spend(copy_size(&token, &attributes))?;
            self.push_html(token.tag, token.name)?;
            let typed = element(&token, Namespace::Html, &attributes);
            self.sink.open(&Element { implied: true, ..typed })?;
            let entry = &mut self.formatting[position];
            (entry.index, entry.id) = (self.below.len(), self.current.id);
        }
        Ok(())
    }

    /// What comes before the insertion of a formatting element.
    #[inline(always)]
    pub(super) fn before_formatting(&mut self, token: &Token<'a>) -> Flow {
        let is_first = self.formatting.last().is_none_or(Entry::is_marker);
        if is_first && token.tag != Tag::Nobr {
            Ok(())
        } else {
            self.before_inner_formatting(token)
        }
    }

    #[cold]
    #[inline(never)]
    fn before_inner_formatting(&mut self, token: &Token<'a>) -> Flow {
        if token.tag == Tag::A {
            let earlier = self.entries_for(Tag::A).next();
            if let Some(position) = earlier {
                let id = self.formatting[position].id;
                self.adoption_agency(token)?;
                // Out of scope: it would leave the stack while its content goes on.
                if self.formatting.get(position).is_some_and(|entry| entry.id == id) {
                    return give_up(GiveUp::MisnestedFormatting);
                }
            }
        }
        self.reconstruct_formatting()?;
        if token.tag == Tag::Nobr && self.in_scope(Tag::Nobr).is_some() {
            self.adoption_agency(token)?;
            self.reconstruct_formatting()?;
        }
        Ok(())
    }

    /// "Push onto the list of active formatting elements" the current node.
    #[inline(always)]
    pub(super) fn push_formatting(&mut self, token: &Token<'a>) -> Flow {
        let (Token { tag, source, .. }, index, id) = (*token, self.below.len(), self.current.id);
        let entry = || Entry { tag, source, index, id, signature: OnceCell::new() };
        if self.formatting.len() >= 3 && self.entries_for(tag).nth(2).is_some() {
            return self.push_among_twins(entry());
        }
        // `push` would build it on the stack first, and then stall on copying it.
        self.formatting.extend(std::iter::once_with(entry));
        Ok(())
    }

    /// The "Noah's Ark clause".
    #[cold]
    fn push_among_twins(&mut self, new: Entry<'a>) -> Flow {
        self.spend(self.formatting.len().saturating_sub(FREE_ENTRIES) / 4)?;
        let mut twins = Vec::new();
        for position in self.entries_for(new.tag) {
            let old = &self.formatting[position];
            if old.source == new.source || old.signature()? == new.signature()? {
                twins.push(position);
            }
        }
        if let [_, _, .., earliest] = twins[..] {
            self.formatting.remove(earliest);
        }
        self.formatting.push(new);
        Ok(())
    }

    fn adoption_agency(&mut self, token: &Token<'a>) -> Flow {
        if self.forget_current_formatting(token.tag) {
            self.pop()
        } else {
            self.close_misnested(token)
        }
    }

    /// The adoption agency's usual case: the newest entry is the current node, which is to be popped.
    #[inline]
    pub(super) fn forget_current_formatting(&mut self, tag: Tag) -> bool {
        let id = self.current.id;
        self.formatting.pop_if(|entry| entry.id == id && entry.tag == tag).is_some()
    }

    #[cold]
    pub(super) fn close_misnested(&mut self, token: &Token<'a>) -> Flow {
        let is_listed = |position: usize| self.formatting[position].id == self.current.id;
        if self.current.tag == token.tag && !self.entries_for(token.tag).any(is_listed) {
            // Markers that outlive their elements can hide the current node's own entry.
            // Only elements made since can have put anything after it.
            let recent = (self.last_id - self.current.id) as usize + 1;
            if self.formatting.iter().rev().take(recent).any(|entry| entry.id == self.current.id) {
                return give_up(GiveUp::MisnestedFormatting);
            }
            return self.pop();
        }
        for _ in 0..ADOPTION_ROUNDS {
            let newest = self.entries_for(token.tag).next();
            let Some(position) = newest else { return self.end_any_other(token) };
            let Entry { index, id, .. } = self.formatting[position];
            if self.is_open(&self.formatting[position]) {
                if self.find_open(|open| open.id == id, |open| open.is(flags::SCOPE)).is_none() {
                    return Ok(());
                }
                let is_block = |&at: &usize| self.open_at(at).is_some_and(|o| o.is(flags::SPECIAL));
                if let Some(block) = (index..self.depth()).find(is_block) {
                    self.adopt(position, block)?;
                    continue;
                }
                self.pop_to(index)?;
            }
            self.formatting.remove(position);
            break;
        }
        Ok(())
    }
}
