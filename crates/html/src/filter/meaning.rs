//! What an element that is removed leaves behind, so that a reader sees what the author meant.

use super::value::words;
use super::{Fate, Filter};
use crate::appearance::sight::Sight;
use crate::error::Flow;
use crate::event::{Attribute, Element, Namespace, Sink};
use crate::hooks::Reason;
use crate::names::Tag;
use crate::policy::{Action, TagRule};
use crate::read::syntax::{comment, tag};
use crate::write::Writer;
use crate::write::nesting::Fit;

/// Whether taking its tags away would show what they keep from the reader.
pub(super) fn conceals(element: &Element) -> bool {
    match element.namespace {
        Namespace::Html => {
            element.get("hidden").is_some_and(|value| !value.eq_ignore_ascii_case("until-found"))
        }
        Namespace::MathMl => ["annotation", "annotation-xml", "mphantom"]
            .iter()
            .any(|name| element.name.eq_ignore_ascii_case(name)),
        Namespace::Svg => {
            ["metadata", "flowRoot"].iter().any(|name| element.name.eq_ignore_ascii_case(name))
        }
    }
}

/// KaTeX follows each formula with a copy in HTML, which needs its own style sheet.
pub(super) fn is_katex_copy(element: &Element) -> bool {
    element.get("class").is_some_and(|list| words(&list).any(|class| class == "katex-html"))
}

/// What has just come, and may make the next element a formula's second copy.
#[derive(Debug, Clone, Copy)]
pub(super) enum Lead {
    /// The text of a formula, in the formula's place.
    Formula,
    /// The start of a `span` that a style hides, whose frame is the last of this many.
    UnseenSpan(usize),
}

pub(super) fn declares_encoding(element: &Element) -> bool {
    let names_charset = || {
        element.get("http-equiv").is_some_and(|name| name.eq_ignore_ascii_case("content-type"))
            && element.get("content").is_some_and(|c| c.to_ascii_lowercase().contains("charset"))
    };
    element.tag == Tag::Meta && (element.get("charset").is_some() || names_charset())
}

impl<'p, W: Writer> Filter<'p, '_, W> {
    pub(super) fn note(&mut self, lead: Lead) {
        if self.policy.keeps_meaning {
            (self.lead, self.is_wary) = (Some(lead), true);
        }
    }

    #[inline(always)]
    pub(super) fn note_if_unseen(&mut self, element: &Element, tag: Tag) {
        let may_be_style =
            |a: &Attribute| a.name.len() == "style".len() && a.name.as_bytes()[0] | 32 == b's';
        if tag == Tag::Span && element.attributes.iter().any(may_be_style) {
            self.note_if_styled_away(element);
        }
    }

    #[inline(never)]
    fn note_if_styled_away(&mut self, element: &Element) {
        let drops_formulas = self.policy.rule(Tag::Math, "math").in_foreign != Action::Keep;
        let says_none = || element.attributes.iter().any(|a| a.value.contains("none"));
        if drops_formulas && says_none() && Sight::of(element) == Sight::Gone {
            self.note(Lead::UnseenSpan(self.frames.len()));
        }
    }

    pub(super) fn is_second_copy(&self, lead: Lead, element: &Element) -> bool {
        match lead {
            Lead::Formula => is_katex_copy(element),
            // MediaWiki hides each formula beside a picture of it.
            Lead::UnseenSpan(depth) => element.tag == Tag::Math && self.frames.len() == depth,
        }
    }

    /// The result is text, to be saved as UTF-8, whatever the source's encoding was.
    pub(super) fn declare_utf8(&mut self, element: &Element, rule: &'p TagRule) {
        let is_repeat = std::mem::replace(&mut self.has_charset, true);
        if is_repeat || !self.make_room(Namespace::Html, rule) {
            return self.unwrap(element, rule, Reason::Misplaced);
        }
        self.push_frame(rule, Tag::Meta, Fate::Unwrapped);
        self.writer.meet(element, Tag::Meta);
        self.writer.start_tag("meta");
        self.writer.attribute("charset", "utf-8");
        self.writer.end_start_tag(Tag::Meta);
        self.writer.end_tag("meta", Tag::Meta);
        self.writer.expect_ends(1);
    }

    /// Takes the images in the text of a `noscript` as if they stood in its place.
    #[cold]
    pub(super) fn rescue_images(&mut self, source: &str) -> Flow {
        if self.scope.fit(Tag::Img) == Fit::Never {
            return Ok(());
        }
        let (bytes, mut at, mut attributes) = (source.as_bytes(), 0, Vec::new());
        // The reader saw only text here.
        let forecast = self.forecast.take();
        while let Some(start) = memchr::memchr(b'<', &bytes[at..]).map(|offset| at + offset) {
            at = start + 1;
            if bytes[at..].starts_with(b"!--") {
                at = comment::read(source, at + 3).1;
            } else if let Some(name) = tag::name_start(bytes, start) {
                attributes.clear();
                let most = self.policy.limits.attributes;
                let Some(read) = tag::read(source, name, most, |a| attributes.push(a))? else {
                    break;
                };
                if name == at && Tag::from_name(read.name) == Tag::Img {
                    let (attributes, image) = (&*attributes, Element::implied(Tag::Img));
                    self.open(&Element { attributes, as_typed: true, implied: false, ..image })?;
                    self.close()?;
                }
                at = read.end;
            }
        }
        self.forecast = forecast;
        Ok(())
    }
}
