//! What all stages have in common.

use super::tape::{Details, Event, Name, Tape};
use crate::event::{Attribute, Context, Namespace};
use crate::names::{Tag, flags};

/// Takes a document in order, and passes it on changed.
pub(super) trait Stage {
    fn take(&mut self, event: &Event, maker: &mut dyn Maker);
    /// Whether nothing but [`Event::End`] will make any more difference.
    fn is_done(&self) -> bool {
        false
    }
}

pub(super) type Next<'a> = Box<dyn Stage + 'a>;

/// Passes all that was held on.
pub(super) fn release(held: &mut Tape, next: &mut dyn Stage, maker: &mut dyn Maker) {
    held.replay(0..held.len(), |event| next.take(event, maker));
    held.clear();
}

/// The filter, for a stage that wants a new element.
pub(super) trait Maker {
    /// Fills `made` with the `Open` that the policy makes of an allowed tag. Hooks are asked about
    /// the attributes if they `are_new`.
    fn make(&mut self, tag: Tag, attributes: &[Attribute], are_new: bool, made: &mut Tape);
}

/// What the elements that are kept around a spot allow there.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    /// In a drawing, a formula, a `select` or a `template`, where no tag comes or goes.
    pub is_sealed: bool,
    /// A parser would leave a new inline element here.
    pub takes_inline: bool,
    pub takes_links: bool,
}

impl Place {
    pub fn root(context: Context) -> Self {
        let open = Self { is_sealed: false, takes_inline: true, takes_links: true };
        let tag = match context {
            Context::Document => Tag::Html,
            Context::Fragment(tag) => tag,
        };
        open.inside(Name::kept(tag), &Details::NONE)
    }

    #[inline]
    pub fn inside(self, name: Name, details: &Details) -> Self {
        use Tag::*;
        let Name { tag, is_kept: true, .. } = name else { return self };
        let is_sealed = self.is_sealed
            || details.namespace != Namespace::Html
            || matches!(tag, Select | Option | Optgroup | Template);
        let is_frame =
            tag.is(flags::TABLE_FRAME | flags::TEXT_ONLY) || matches!(tag, Colgroup | Head | Html);
        let bars_links = tag.is(flags::TEXT_ONLY)
            || matches!(tag, A | Button | Code | Kbd | Listing | Pre | Samp);
        Self {
            is_sealed,
            takes_inline: !is_sealed && !is_frame,
            takes_links: self.takes_links && !is_sealed && !bars_links,
        }
    }
}
