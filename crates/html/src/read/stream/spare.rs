//! Lists whose room one call leaves for the next: allocating it was a twentieth of a short call.
//! They are always empty.

use std::cell::Cell;

use super::formatting::Entry;
use super::stack::Open;
use crate::read::event::Attribute;

/// Room for more items than this is given back.
const MOST_KEPT: usize = 256;

#[derive(Default)]
pub(super) struct Lists<'a> {
    pub attributes: Vec<Attribute<'a>>,
    pub below: Vec<Open<'a>>,
    pub formatting: Vec<Entry<'a>>,
}

thread_local! {
    static SPARE: Cell<Option<Lists<'static>>> = const { Cell::new(None) };
}

/// An empty list of a type that differs only in a lifetime. Collecting keeps the allocation.
#[inline(always)]
pub(crate) fn emptied<T, U>(mut list: Vec<T>) -> Vec<U> {
    if list.capacity() > MOST_KEPT {
        return Vec::new();
    }
    list.clear();
    list.into_iter().map(|_| unreachable!("it is empty")).collect()
}

impl Lists<'_> {
    #[inline(always)]
    pub fn take() -> Self {
        SPARE.take().unwrap_or_default()
    }

    #[inline(always)]
    pub fn leave(self) {
        let Self { attributes, below, formatting } = self;
        let (attributes, below) = (emptied(attributes), emptied(below));
        let lists = Lists { attributes, below, formatting: emptied(formatting) };
        SPARE.with(|spare| spare.set(Some(lists)));
    }
}
