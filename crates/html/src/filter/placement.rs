//! Keeps an element from standing where a parser would not leave it.
//!
//! Removing or renaming an element can bring together two that a parser keeps apart, such as a list
//! item and another. Written as they are, the inner would close the outer, and the end tags that
//! were left over would close elements of the page.

use super::{Fate, Filter, Parent, Route};
use crate::error::Flow;
use crate::event::{Element, Namespace, html_tag};
use crate::hooks::Reason;
use crate::names::{Tag, flags};
use crate::policy::{Action, TagRule};
use crate::write::Writer;
use crate::write::nesting::Fit;

impl<'p, W: Writer> Filter<'p, '_, W> {
    /// Says whether the element can be kept here, after closing what a parser would close for it.
    pub(super) fn make_room(&mut self, namespace: Namespace, rule: &TagRule) -> bool {
        let is_placed_as_html = namespace == Namespace::Html || self.parent.holds_html();
        if !self.policy.guards_nesting || !is_placed_as_html {
            return true;
        }
        let tag = html_tag(namespace, rule.tag);
        self.scope = self.scope.decided_by(tag);
        if self.scope.fit(tag) == Fit::EndsAncestor {
            self.end_ancestors(tag);
        }
        let fit = self.scope.fit(tag);
        self.has_strays |= fit == Fit::Stray && !matches!(tag, Tag::Style | Tag::Template);
        matches!(fit, Fit::Fits | Fit::Stray)
    }

    /// Leaves them open if that would break up a table or a drawing, or show what they hide.
    fn end_ancestors(&mut self, tag: Tag) {
        let kept = self.frames.iter().enumerate().rev().filter(|(_, frame)| frame.fate.is_kept());
        let outermost = kept
            .take_while(|(_, frame)| frame.fate != Fate::KeptForeign && !frame.tag.is(flags::SCOPE))
            .find(|(_, frame)| frame.outer_scope.fit(tag) != Fit::EndsAncestor);
        let Some((first, _)) = outermost.filter(|_| !self.scope.is_hidden()) else { return };
        for index in (first..self.frames.len()).rev() {
            let frame = self.frames[index];
            if frame.fate.is_kept() {
                self.close_kept(frame);
                self.frames[index].fate = Fate::Unwrapped;
            }
        }
        self.writer.expect_ends(self.frames.len() - first);
    }

    /// The allowed element that a parser would make up in the place of one that is not allowed.
    pub(super) fn stand_in(&self, element: &Element) -> Option<Tag> {
        let tag = match html_tag(element.namespace, element.tag) {
            Tag::Thead | Tag::Tfoot => Tag::Tbody,
            Tag::Frameset => Tag::Body,
            _ => return None,
        };
        let is_wanted = self.policy.keeps_meaning
            && self.parent == Parent::Html
            && self.policy.rule(tag, tag.name()).in_html == Action::Keep
            && self.scope.fit(tag) == Fit::Fits;
        is_wanted.then_some(tag)
    }

    pub(super) fn keep_stand_in(&mut self, element: &Element, tag: Tag) -> Flow {
        self.observer.removed_element(element, Reason::NotAllowed);
        self.keep(&Element::implied(tag), self.policy.rule(tag, tag.name()))?;
        if let (Tag::Body, Some(frame)) = (tag, self.frames.last_mut()) {
            // White space may follow a `frameset`, but would move into a `body`.
            frame.outer_route = Route::Discard;
        }
        Ok(())
    }
}
