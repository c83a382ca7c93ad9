//! The traits that every writer implements.

use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::{Element, Rendering};
use ferrule_markup::scan::{PlainValue, take_plain};

use super::gaps::Parting;
use super::markup::{AttributeMarkup, NameMarkup, TagMarkup};

/// What a call writes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Html,
    Text,
    Markdown,
}

/// Takes the attributes of a start tag. The last two methods do what `attribute` does, only quicker.
pub trait TakesAttributes {
    /// Notes that a URL in this attribute was removed, and why. Only the tree writer uses this.
    fn refused_url(&mut self, _attribute: &str, _reason: &str) {}
    fn attribute(&mut self, name: &str, value: &str);
    fn known_attribute(&mut self, markup: &AttributeMarkup) {
        self.attribute(&markup.name, &markup.value);
    }
    fn plain_attribute(&mut self, name: &NameMarkup, value: PlainValue) {
        self.attribute(name.name(), value.as_str());
    }
}

/// Takes the events that a [`super::Guard`] lets through. Every start gets an end, even that of a
/// void element. Names come from the policy, and `tag` is [`Tag::Other`] for SVG and MathML.
pub trait Writer: TakesAttributes {
    fn is_html(&self) -> bool;
    #[inline]
    fn wants_attributes(&self, _tag: Tag) -> bool {
        self.is_html()
    }
    /// Is shown the input's element that is starting or being unwrapped. `reported` is the number
    /// of removals that were reported before it.
    #[inline]
    fn meet(&mut self, _element: &Element, _tag: Tag, _reported: usize) {}
    /// Says what a writer of text is to do with white space, until the matching end.
    fn start_white_space(&mut self, _white_space: WhiteSpace) {}
    fn end_white_space(&mut self) {}
    fn start_tag(&mut self, _name: &str, _namespace: Namespace) {}
    fn end_start_tag(&mut self, tag: Tag);
    fn end_tag(&mut self, name: &str, tag: Tag, namespace: Namespace);
    #[inline]
    fn known_start_tag(&mut self, markup: &TagMarkup) {
        self.start_tag(markup.name(), Namespace::Html);
    }
    #[inline]
    fn known_end_tag(&mut self, markup: &TagMarkup) {
        self.end_tag(markup.name(), markup.tag, Namespace::Html);
    }
    /// The start or the end of an element whose tags are removed.
    /// In `pre`, a removed `br` or block is a new line.
    fn unwrapped(&mut self, tag: Tag, is_start: bool, is_in_pre: bool);
    /// Keeps the content before and after apart, as markup that was removed did.
    fn part(&mut self, parting: Parting);
    /// Marks the start and the end of an element that is written, but hidden.
    #[inline]
    fn hide(&mut self, _is_start: bool) {}
    fn text(&mut self, text: &str);
    /// As [`ferrule_markup::read::Sink::source_text`].
    #[inline]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        take_plain(source, from, |text| self.text(text))
    }
    /// Writes the text of a `style`, `title`, `textarea` or raw text element, which is not part of
    /// the surrounding lines. `tag` is that element's tag, even in SVG or MathML.
    fn enclosed_text(&mut self, text: &str, tag: Tag, namespace: Namespace);
    fn comment(&mut self, _text: &str) {}
    fn doctype(&mut self, _rendering: Rendering) {}
    fn finish(&mut self) {}
    fn size(&self) -> usize;
}

/// Keeps the words around a removed tag apart. Markup writers call this from [`Writer::unwrapped`].
#[inline(always)]
pub(super) fn stand_in_for(writer: &mut impl Writer, tag: Tag, is_start: bool, is_in_pre: bool) {
    if !tag.is(flags::PARTS_WORDS) {
        return;
    }
    match (is_in_pre, tag) {
        (true, Tag::Br) if is_start => writer.text("\n"),
        (true, Tag::Br) => {}
        (true, _) if tag.is(flags::BLOCK) => writer.part(Parting::Newline),
        _ => writer.part(Parting::Space),
    }
}
