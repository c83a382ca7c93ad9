//! What the finishing stages need of the filter.

use super::Filter;
use crate::event::Element;
use crate::write::Writer;

impl<W: Writer> Filter<'_, '_, W> {
    #[inline(always)]
    pub fn writer(&mut self) -> &mut W {
        &mut self.writer
    }

    /// Writes the start tag of an allowed element that a stage has made, by the policy's rules for
    /// its attributes. Nothing is reported, since it was no part of the input.
    pub fn write_made(&mut self, element: &Element, asks_hooks: bool) {
        let report = self.observer.report.take();
        let hooks = if asks_hooks { None } else { Some(std::mem::take(self.observer)) };
        // The filter has read on, perhaps into a drawing, and will not hear of this element's end.
        let (policy, scope) = (self.policy, self.scope);
        self.policy = self.outside.map_or(policy, |(outside, _)| outside);
        let rule = self.policy.rule(element.tag, element.name);
        self.writer.meet(element, element.tag);
        self.write_attributes(rule, element, element.name);
        self.writer.end_start_tag(element.tag);
        if let Some(observer) = hooks {
            *self.observer = observer;
        }
        (self.policy, self.scope, self.observer.report) = (policy, scope, report);
    }
}
