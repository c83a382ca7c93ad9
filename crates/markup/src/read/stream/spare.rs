//! Lists whose room one call leaves for the next: allocating it was a twentieth of a short call.
//! They are always empty.

use std::cell::RefCell;

use super::formatting::Entry;
use super::stack::Open;
use crate::read::attribute::Attribute;

/// Room for more items than this is given back.
const MOST_KEPT: usize = 256;

#[derive(Default)]
pub(super) struct Lists<'a> {
    pub attributes: Vec<Attribute<'a>>,
    pub below: Vec<Open<'a>>,
    pub formatting: Vec<Entry<'a>>,
}

thread_local! {
    static SPARE: RefCell<Lists<'static>> = const {
        RefCell::new(Lists { attributes: Vec::new(), below: Vec::new(), formatting: Vec::new() })
    };
}

/// An empty list of a type that differs only in a lifetime. Collecting keeps the allocation.
#[inline(always)]
pub fn emptied<T, U>(mut list: Vec<T>) -> Vec<U> {
    if list.capacity() > MOST_KEPT {
        return Vec::new();
    }
    list.clear();
    list.into_iter().map(|_| unreachable!("it is empty")).collect()
}

impl Lists<'_> {
    #[inline(always)]
    pub fn take() -> Self {
        SPARE.take()
    }

    #[inline(always)]
    pub fn leave(self) {
        // One by one: the processor stalls on copying a whole that it has just put together.
        SPARE.with_borrow_mut(|spare| {
            spare.attributes = emptied(self.attributes);
            spare.below = emptied(self.below);
            spare.formatting = emptied(self.formatting);
        });
    }
}
