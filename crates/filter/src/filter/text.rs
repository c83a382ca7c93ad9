//! Text that is held until all of it is there: for `onText`, or as a raw text element's content.

use ferrule_markup::names::{Tag, is_inert_in_xml, with_xml_chars};
use ferrule_markup::read::Sink;
use ferrule_markup::scan::{find, take_plain};

use super::value::ValueFilter;
use super::{Filter, Route, Seen};
use crate::css::with_names_kept;
use crate::hooks::{Reason, Removed};
use crate::policy::TagRule;
use crate::write::{Parent, Writer, is_inert};

impl<W: Writer, S: Seen> Filter<'_, '_, W, S> {
    /// [`Sink::source_text`] for text that is not written at once.
    #[cold]
    #[inline(never)]
    pub(super) fn other_text(&mut self, source: &str, from: usize) -> usize {
        match self.route {
            Route::Discard => find::<false, 1>(source.as_bytes(), from, *b"<"),
            _ => take_plain(source, from, |text| self.text(text)),
        }
    }

    /// Writes out the held text, unless it belongs to a text-only element that is still open.
    #[inline]
    pub(super) fn release_text(&mut self) {
        if !self.held.is_empty() && self.guard.scope().parent() != Parent::TextOnly {
            self.write_held_text();
        }
    }

    #[inline(never)]
    fn write_held_text(&mut self) {
        let text = self.observer.ask_text(&self.held, self.guard.parent().map(|(_, name)| name));
        self.guard.text(&text);
        self.held.clear();
    }

    /// Writes the whole text of an element that can hold nothing else.
    pub(super) fn write_content(&mut self, rule: &TagRule) {
        if self.held.is_empty() {
            return;
        }
        if matches!(rule.tag, Tag::Title | Tag::Textarea) {
            return self.write_held_text();
        }
        let (held, is_xml) = (std::mem::take(&mut self.held), self.policy.is_xml());
        let held = if is_xml { with_xml_chars(&held) } else { held.as_str().into() };
        // The writer escapes the text of SVG's `style`, but can escape nothing in HTML's raw text.
        let is_raw_xml = is_xml && self.guard.parent().is_some_and(|(tag, _)| tag != Tag::Other);
        let fits = if is_raw_xml { is_inert_in_xml } else { is_inert };
        let text = if rule.tag != Tag::Style {
            self.observer.ask_text(&held, Some(&rule.name))
        } else if self.policy.dialect.refuses_markup_in_sheets && held.contains('<') {
            return self.observer.removed(Removed::Text, "#text", Some(&rule.name), Reason::Unsafe);
        } else if self.guard.writer().is_html() {
            let mut filter =
                ValueFilter::new(self.policy, self.site, self.observer, rule, "style", "");
            filter.css.is_raw_xml = is_raw_xml;
            let sheet = filter.stylesheet(&held).unwrap_or_default();
            match self.site.selected.filter(|_| self.policy.is_in_drawing()) {
                Some(selected) => with_names_kept(&sheet, selected).into(),
                None => sheet,
            }
        } else {
            return;
        };
        if self.guard.writer().is_html() && !fits(&text) {
            return self.observer.removed(Removed::Text, "#text", Some(&rule.name), Reason::Unsafe);
        }
        self.guard.text(&text);
    }
}
