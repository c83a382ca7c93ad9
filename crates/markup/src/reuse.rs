//! Buffers whose room one call leaves for the thread's next. Allocating them anew is a fifth of the
//! work on a short input. They are always left empty, so nothing of an input reaches another call.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::thread::LocalKey;

/// Room for more bytes than this is given back.
const MOST_KEPT_BYTES: usize = 2 << 20;

/// A list or a text, or a struct of them. [`reusable!`](crate::reusable) makes one of a struct.
pub trait Buffers {
    /// Empties it, and says for how many bytes it has room.
    fn empty(&mut self) -> usize;
}

impl<T> Buffers for Vec<T> {
    #[inline]
    fn empty(&mut self) -> usize {
        self.clear();
        self.capacity() * size_of::<T>()
    }
}

impl Buffers for String {
    #[inline]
    fn empty(&mut self) -> usize {
        self.clear();
        self.capacity()
    }
}

/// Boxes keep small the structs that hold them, which are moved several times in a call.
pub type Spares<T> = RefCell<Vec<Box<T>>>;

pub trait Reusable: Buffers + Default + 'static {
    fn spares() -> &'static LocalKey<Spares<Self>>;
}

/// Lets a struct be [`Reused`]. It takes the struct's name and all of its fields.
#[macro_export]
macro_rules! reusable {
    ($name:ident { $($field:ident),* }) => {
        impl $crate::reuse::Buffers for $name {
            #[inline]
            fn empty(&mut self) -> usize {
                let Self { $($field),* } = self;
                0 $(+ $crate::reuse::Buffers::empty($field))*
            }
        }

        impl $crate::reuse::Reusable for $name {
            #[inline]
            fn spares() -> &'static std::thread::LocalKey<$crate::reuse::Spares<Self>> {
                thread_local! {
                    static SPARES: $crate::reuse::Spares<$name> =
                        const { std::cell::RefCell::new(Vec::new()) };
                }
                &SPARES
            }
        }
    };
}

/// Starts empty, with the room that an earlier one left.
#[derive(Debug)]
pub struct Reused<T: Reusable>(Option<Box<T>>);

impl<T: Reusable> Default for Reused<T> {
    #[inline]
    fn default() -> Self {
        Self(Some(T::spares().with(|spares| spares.borrow_mut().pop()).unwrap_or_default()))
    }
}

impl<T: Reusable> Drop for Reused<T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(mut room) = self.0.take()
            && room.empty() <= MOST_KEPT_BYTES
        {
            T::spares().with(|spares| spares.borrow_mut().push(room));
        }
    }
}

impl<T: Reusable> Deref for Reused<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.as_deref().expect("it is there until it is dropped")
    }
}

impl<T: Reusable> DerefMut for Reused<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.0.as_deref_mut().expect("it is there until it is dropped")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Default)]
    struct Sample {
        text: String,
    }

    reusable!(Sample { text });

    #[test]
    fn room_is_kept_up_to_a_limit_and_content_never() {
        Reused::<Sample>::default().text.push_str("secret");
        let mut next = Reused::<Sample>::default();
        assert!(next.text.is_empty() && next.text.capacity() >= 6);
        next.text.reserve(MOST_KEPT_BYTES + 1);
        drop(next);
        assert_eq!(Reused::<Sample>::default().text.capacity(), 0);
    }
}
