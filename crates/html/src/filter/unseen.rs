//! Plain text leaves out what a reader does not see, whether or not the policy keeps the attribute
//! that hides it.

use super::{Fate, Filter, HookKind, Route};
use crate::appearance::sight::Sight;
use crate::error::Flow;
use crate::event::Element;
use crate::names::{Tag, flags};
use crate::write::Writer;

impl<W: Writer> Filter<'_, '_, W> {
    #[inline(always)]
    pub(super) fn sight_of(&self, element: &Element) -> Sight {
        if self.writer.is_html() {
            return Sight::Inherited;
        }
        match Sight::of(element) {
            Sight::Inherited if self.route == Route::Mute => Sight::Invisible,
            sight => sight,
        }
    }

    /// Leaves the element to `open`, unless nothing of it can be seen.
    #[cold]
    pub(super) fn open_by_sight(
        &mut self,
        element: &Element,
        sight: Sight,
        open: impl FnOnce(&mut Self, &Element) -> Flow,
    ) -> Flow {
        let has_no_children = element.tag == Tag::Img || element.tag.is(flags::TEXT_ONLY);
        if sight == Sight::Gone || (sight == Sight::Invisible && has_no_children) {
            // It takes up no room, so it parts no words.
            self.push_frame(self.policy.rule(element.tag, element.name), Tag::Other, Fate::Dropped);
            self.route = Route::Discard;
            return Ok(());
        }
        open(self, element)?;
        self.route = match (sight, self.route) {
            (Sight::Invisible, Route::Write | Route::Hold) => Route::Mute,
            (Sight::Visible, Route::Mute) if self.observer.has(HookKind::Text) => Route::Hold,
            (Sight::Visible, Route::Mute) => Route::Write,
            (_, route) => route,
        };
        Ok(())
    }
}
