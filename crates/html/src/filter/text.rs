//! Text that is held until all of it is there: for `onText`, or as a raw text element's content.

use super::value::ValueFilter;
use super::{Fate, Filter, Frame, Parent, Route};
use crate::hooks::{Reason, Removed};
use crate::names::Tag;
use crate::scan::{find, take_plain};
use crate::write::Writer;

impl<'p, W: Writer> Filter<'p, '_, W> {
    /// [`crate::event::Sink::source_text`] for text that is not written at once.
    #[inline(never)]
    pub(super) fn other_text(&mut self, source: &str, from: usize) -> usize {
        match self.route {
            Route::Hold => take_plain(source, from, |text| self.held.push_str(text)),
            _ => find::<false, 1>(source.as_bytes(), from, *b"<"),
        }
    }

    /// Passes the text held for `onText` on.
    #[inline(always)]
    pub(super) fn release_text(&mut self) {
        if !self.held.is_empty() && self.parent != Parent::TextOnly {
            self.write_held_text();
        }
    }

    #[inline(never)]
    fn write_held_text(&mut self) {
        if self.defer_held_text() {
            return;
        }
        let parent = self.frames.iter().rev().find_map(|frame| match frame.fate {
            Fate::Kept => Some(&*frame.rule.name),
            Fate::KeptByName | Fate::KeptForeign => self.names.last().map(|name| &**name),
            _ => None,
        });
        let text = self.observer.ask_text(&self.held, parent);
        self.has_strays |= self.scope.is_between_cells() && !text.trim_ascii().is_empty();
        self.writer.text(&text);
        self.held.clear();
    }

    /// Writes the whole text of an element that can hold nothing else.
    pub(super) fn write_content(&mut self, Frame { rule, tag, .. }: Frame<'p>) {
        if matches!(tag, Tag::Title | Tag::Textarea) {
            return self.write_held_text();
        }
        let held = std::mem::take(&mut self.held);
        let text = if rule.tag != Tag::Style {
            self.observer.ask_text(&held, Some(&rule.name))
        } else if self.writer.is_html() {
            let (policy, site, observer) = (self.policy, self.site, &mut *self.observer);
            let mut filter = ValueFilter {
                policy,
                site,
                rule,
                tag: "style",
                attribute: "",
                is_in_svg: false,
                observer,
            };
            filter.rewritten(&held, ValueFilter::stylesheet).unwrap_or_default()
        } else {
            return;
        };
        if tag == Tag::Other {
            // In SVG a style sheet is ordinary text.
            self.writer.text(&text);
        } else if !self.writer.raw_text(&text, tag) {
            self.observer.removed(Removed::Text, "#text", Some(&rule.name), Reason::Unsafe);
        }
    }
}
