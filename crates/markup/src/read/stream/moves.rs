//! The two main rules that put content elsewhere than at the end: foster parenting, and the adoption
//! agency's "furthest block". Both need a draft.

use std::borrow::Cow;

use super::stack::{Open, Role};
use super::{Mode, Reader, give_up};
use crate::error::{Flow, GiveUp};
use crate::names::{Tag, flags};
use crate::read::event::{Context, Moves, Sink};
use crate::read::syntax::{entity, tag};

/// Only formatting elements this close below the furthest block go along with it.
const MOST_CARRIED: usize = 3;

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    pub(super) fn draft(&mut self) -> Flow<&mut dyn Moves> {
        self.sink.draft().map_or(give_up(GiveUp::NeedsDraft), Ok)
    }

    /// The index of the outermost open element that later markup could still change, move or put
    /// something in front of. In a document, a later `html` or `body` tag adds attributes.
    #[cold]
    pub(super) fn first_unsettled(&self) -> Option<usize> {
        if self.options.context == Context::Document {
            return Some(0);
        }
        let mut is_formatted = false;
        self.below.iter().chain([&self.current]).position(|open| {
            is_formatted |= open.is(flags::FORMATTING);
            open.is(flags::TABLE_FRAME) || (is_formatted && open.is(flags::SPECIAL))
        })
    }

    /// Sends the next element or text in front of the table.
    #[cold]
    pub(super) fn foster(&mut self) -> Flow {
        match self.in_table_scope(|tag| tag == Tag::Table) {
            Some(table) => self.draft().map(|draft| draft.foster_before(table)),
            None => give_up(GiveUp::FosterParenting),
        }
    }

    /// The "in table text" mode. `first` has been read, and may be only the start of the text.
    pub(super) fn table_text(&mut self, first: &str) -> Flow {
        let is_blank = |text: &str| text.trim_ascii_start().is_empty();
        if is_blank(first) && (self.sink.draft().is_none() || self.mode == Mode::InColumnGroup) {
            // Should more follow that is not blank, it will stop the reader then.
            self.sink.text(first);
            return Ok(());
        }
        if self.mode == Mode::InColumnGroup {
            return give_up(GiveUp::FosterParenting);
        }
        self.draft()?;
        let text: Cow<str> = match self.rest_of_text()? {
            "" => first.into(),
            rest => [first, &entity::decode_text(rest)].concat().into(),
        };
        if !is_blank(&text) {
            self.foster_parented(Self::reconstruct_formatting)?;
            if self.current.is(flags::TABLE_FRAME) {
                self.foster()?;
            }
        }
        self.sink.text(&text);
        Ok(())
    }

    /// Reads on to the tag, comment or end of input that is sure to end a text.
    fn rest_of_text(&mut self) -> Flow<&'a str> {
        let (source, start) = (self.source, self.at);
        let bytes = source.as_bytes();
        self.at = memchr::memchr(b'<', &bytes[start..]).map_or(bytes.len(), |end| start + end);
        let is_end = match tag::name_start(bytes, self.at).map(|at| tag::name(source, at)) {
            Some(name) => !self.options.escapes(Tag::from_name(name), name),
            None => matches!(bytes[self.at..], [] | [b'<', b'!', b'-' | b'[', ..]),
        };
        if is_end { Ok(&source[start..self.at]) } else { give_up(GiveUp::FosterParenting) }
    }

    /// One round of the adoption agency, for the formatting element at `position` in the list and
    /// the furthest block at `block` on the stack.
    #[cold]
    pub(super) fn adopt(&mut self, position: usize, block: usize) -> Flow {
        self.draft()?;
        let index = self.formatting[position].index;
        // The standard's stack no longer has such a parent, and would not return to it.
        if self.below[index - 1..block].iter().any(|open| open.role == Role::Removed) {
            return give_up(GiveUp::MisnestedFormatting);
        }
        // The elements above the block shift, which is work too.
        self.spend(self.depth() - index)?;
        let carried = self.move_entries(position, block)?;
        self.draft()?.adopt(index, &carried, block);

        self.below.push(self.current);
        let copy = Open { in_paragraph: self.below[block].in_paragraph, ..self.below[index] };
        let moved: Vec<Open> =
            carried.iter().chain([&block]).map(|&at| self.below[at]).chain([copy]).collect();
        self.below.splice(index..=block, moved);
        self.current = self.below.pop().unwrap_or(copy);
        // Ids bound how many entries can follow an element's own, and one more now may.
        self.last_id += 1;
        Ok(())
    }

    /// Points the list at the stack as it will be, and returns the indices, as they are, of the
    /// elements that are carried. A copy takes over the id and the entry of its original.
    fn move_entries(&mut self, position: usize, block: usize) -> Flow<Vec<usize>> {
        let index = self.formatting[position].index;
        let first =
            self.formatting.iter().rposition(|entry| entry.is_marker()).map_or(0, |m| m + 1);
        let mut recent = self.formatting.split_off(first);
        recent.retain(|entry| {
            let is_between = self.is_open(entry) && (index + 1..block).contains(&entry.index);
            !is_between || block - entry.index <= MOST_CARRIED
        });
        let open_at =
            |at: usize| recent.iter().position(|entry| entry.index == at && self.is_open(entry));
        let nearest = block.saturating_sub(MOST_CARRIED).max(index + 1)..block;
        let (carried, positions): (Vec<usize>, Vec<usize>) =
            nearest.filter_map(|at| Some((at, open_at(at)?))).unzip();
        let Some(own) = open_at(index) else { return give_up(GiveUp::MisnestedFormatting) };

        let copy_index = index + carried.len() + 1;
        for entry in recent.iter_mut().filter(|entry| entry.index > block) {
            entry.index -= block - copy_index;
        }
        for (new_index, &at) in (index..).zip(&positions).chain([(copy_index, &own)]) {
            recent[at].index = new_index;
            self.spend(recent[at].size()?)?;
        }
        // The "bookmark".
        if let Some(&innermost) = positions.last() {
            let entry = recent.remove(own);
            recent.insert(innermost + usize::from(innermost < own), entry);
        }
        self.formatting.append(&mut recent);
        Ok(carried)
    }
}
