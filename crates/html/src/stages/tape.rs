//! What the stages say to each other, and a place to hold it back.

use std::ops::Range;

use ferrule_filter::write::{Parting, TakesAttributes};
use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Namespace, Tag};
use ferrule_markup::read::{Attribute, Element, Rendering};
use ferrule_page::appearance::Appearance;

use crate::seen::tag_shapes_text;

/// Every `Open` gets its `Close`, a void element's too.
#[derive(Debug, Clone, Copy)]
pub(super) enum Event<'a> {
    /// `<a href="b">`, or the place of a start tag that is removed.
    Open(Name<'a>, Details<'a>),
    /// `</a>`
    Close(Name<'a>),
    Text(&'a str),
    /// The words on either side stay apart, as they did around a `<button>`. It becomes a space or a
    /// new line only where there is none.
    Gap(Parting),
    /// For plain text, `<p style="white-space: pre">` has this just inside it.
    StartWhiteSpace(WhiteSpace),
    EndWhiteSpace,
    /// `<!--a-->`
    Comment(&'a str),
    /// `<!DOCTYPE html>`
    Doctype(Rendering),
    /// The input has ended.
    End,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Name<'a> {
    /// [`Tag::Other`] for SVG and MathML.
    pub tag: Tag,
    /// Otherwise its tags are removed, and it only parts the text around it.
    pub is_kept: bool,
    /// The spelling of a [`Tag::Other`].
    pub other: &'a str,
}

impl<'a> Name<'a> {
    pub fn kept(tag: Tag) -> Self {
        Self { tag, is_kept: true, other: "" }
    }

    pub fn spelled(tag: Tag, spelling: &'a str) -> Self {
        Self { tag, is_kept: true, other: if tag == Tag::Other { spelling } else { "" } }
    }

    pub fn removed(tag: Tag) -> Self {
        Self { tag, is_kept: false, other: "" }
    }

    pub fn spelling(&self) -> &'a str {
        if self.tag == Tag::Other { self.other } else { self.tag.name() }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Details<'a> {
    pub namespace: Namespace,
    /// How many removals had been reported when the filter met the element.
    pub reported: u32,
    /// For a tree: each attribute that lost a URL, and the reason, with a space after every word.
    /// They stand apart from the attributes, so that no stage treats a tree otherwise than HTML.
    pub refused_urls: &'a str,
    /// The names and values of the attributes that are kept, end to end.
    text: &'a str,
    lengths: &'a [(usize, usize)],
}

impl<'a> Details<'a> {
    pub const NONE: Self =
        Self { namespace: Namespace::Html, reported: 0, refused_urls: "", text: "", lengths: &[] };

    pub fn attributes(&self) -> impl Iterator<Item = Attribute<'a>> + use<'a> {
        let mut rest = self.text;
        self.lengths.iter().map(move |&(name, value)| {
            let (name, after) = rest.split_at(name);
            let (value, after) = after.split_at(value);
            rest = after;
            Attribute { name, value }
        })
    }

    pub fn without_attributes(self) -> Self {
        Self { text: "", lengths: &[], ..self }
    }

    pub fn has_attributes_of(&self, other: &Details) -> bool {
        (self.text, self.lengths) == (other.text, other.lengths)
    }

    pub fn is_bare(&self) -> bool {
        self.lengths.is_empty()
    }

    pub fn get(&self, name: &str) -> Option<&'a str> {
        self.attributes().find(|attribute| attribute.name == name).map(|found| found.value)
    }

    /// For an `input`: `[x] ` or `[ ] `, or nothing unless it is a checkbox.
    pub fn checkbox(&self) -> &'static str {
        match self.get("type").filter(|kind| kind.eq_ignore_ascii_case("checkbox")) {
            None => "",
            Some(_) if self.get("checked").is_some() => "[x] ",
            Some(_) => "[ ] ",
        }
    }

    /// Whether the attribute is there and is not blank.
    pub fn has_value(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| !value.trim_ascii().is_empty())
    }

    /// The element's appearance in the result.
    pub fn shown(&self, name: Name) -> Appearance {
        let is_telling = |a: &Attribute| matches!(a.name, "hidden" | "style" | "open" | "display");
        let attributes: Vec<_> = self.attributes().filter(is_telling).collect();
        let (namespace, attributes) = (self.namespace, &*attributes);
        let element =
            Element { namespace, name: name.spelling(), attributes, ..Element::implied(name.tag) };
        if name.is_kept && (!attributes.is_empty() || tag_shapes_text(&element)) {
            Appearance::of(&element)
        } else {
            Appearance::USUAL
        }
    }

    /// Whether nothing in the element will be a part of the result's text.
    pub fn is_unseen(&self, name: Name) -> bool {
        self.shown(name).sight.hides_all()
    }
}

#[derive(Debug, Clone, Copy)]
enum Entry {
    Open {
        tag: Tag,
        is_kept: bool,
        namespace: Namespace,
        reported: u32,
        refused: u32,
        spelling: u32,
    },
    Close {
        tag: Tag,
        is_kept: bool,
    },
    Text,
    Comment,
    Gap(Parting),
    StartWhiteSpace(WhiteSpace),
    EndWhiteSpace,
    Doctype(Rendering),
    Erased,
}

/// An event, and where its parts of the tape end.
#[derive(Debug, Clone, Copy)]
struct Item {
    entry: Entry,
    text: usize,
    lengths: usize,
}

/// Events in order. The start tag's attributes come first, then its refused URLs and its spelling.
#[derive(Debug, Default)]
pub(super) struct Tape {
    items: Vec<Item>,
    text: String,
    lengths: Vec<(usize, usize)>,
}

ferrule_markup::reusable!(Tape { items, text, lengths });

impl TakesAttributes for Tape {
    /// Gives the next `Open` one more attribute.
    #[inline]
    fn attribute(&mut self, name: &str, value: &str) {
        self.text.push_str(name);
        self.text.push_str(value);
        self.lengths.push((name.len(), value.len()));
    }
}

impl Tape {
    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn bytes(&self) -> usize {
        self.text.len()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.items.clear();
        self.text.clear();
        self.lengths.clear();
    }

    /// Keeps the first `count` events.
    pub fn truncate(&mut self, count: usize) {
        let (text, lengths) = self.start_of(count);
        self.items.truncate(count);
        self.text.truncate(text);
        self.lengths.truncate(lengths);
    }

    pub fn erase(&mut self, index: usize) {
        self.items[index].entry = Entry::Erased;
    }

    /// Adds the text that `write` appends. If the last event is a text, it becomes part of that.
    #[inline(always)]
    pub fn extend_text<T>(&mut self, write: impl FnOnce(&mut String) -> T) -> T {
        let before = self.text.len();
        let result = write(&mut self.text);
        let (text, lengths) = (self.text.len(), self.lengths.len());
        match self.items.last_mut() {
            Some(last @ Item { entry: Entry::Text, .. }) => last.text = text,
            _ if text == before => {}
            _ => self.items.push(Item { entry: Entry::Text, text, lengths }),
        }
        result
    }

    #[inline(always)]
    pub fn push(&mut self, event: Event) {
        let (entry, text) = match event {
            Event::Open(Name { tag, is_kept, other }, details) => {
                let Details { namespace, reported, refused_urls, text, lengths } = details;
                if !lengths.is_empty() {
                    self.text.push_str(text);
                    self.lengths.extend_from_slice(lengths);
                }
                if !refused_urls.is_empty() {
                    self.text.push_str(refused_urls);
                }
                let (refused, spelling) = (refused_urls.len() as u32, other.len() as u32);
                (Entry::Open { tag, is_kept, namespace, reported, refused, spelling }, other)
            }
            Event::Close(Name { tag, is_kept, other }) => (Entry::Close { tag, is_kept }, other),
            Event::Text(text) => (Entry::Text, text),
            Event::Comment(text) => (Entry::Comment, text),
            Event::Doctype(rendering) => (Entry::Doctype(rendering), ""),
            Event::Gap(parting) => (Entry::Gap(parting), ""),
            Event::StartWhiteSpace(white_space) => (Entry::StartWhiteSpace(white_space), ""),
            Event::EndWhiteSpace => (Entry::EndWhiteSpace, ""),
            Event::End => return,
        };
        if !text.is_empty() {
            self.text.push_str(text);
        }
        self.items.push(Item { entry, text: self.text.len(), lengths: self.lengths.len() });
    }

    fn start_of(&self, index: usize) -> (usize, usize) {
        let before = index.checked_sub(1).map(|index| self.items[index]);
        before.map_or((0, 0), |item| (item.text, item.lengths))
    }

    /// Shows each event in `range` to `visit`.
    #[inline(always)]
    pub fn replay<'t>(&'t self, range: Range<usize>, mut visit: impl FnMut(&Event<'t>)) {
        let mut from = self.start_of(range.start);
        for item in &self.items[range] {
            let (text, lengths) = std::mem::replace(&mut from, (item.text, item.lengths));
            let text = &self.text[text..item.text];
            visit(&match item.entry {
                Entry::Open { tag, is_kept, namespace, reported, refused, spelling } => {
                    let (text, other) = text.split_at(text.len() - spelling as usize);
                    let (text, refused_urls) = text.split_at(text.len() - refused as usize);
                    let lengths = &self.lengths[lengths..item.lengths];
                    let details = Details { namespace, reported, refused_urls, text, lengths };
                    Event::Open(Name { tag, is_kept, other }, details)
                }
                Entry::Close { tag, is_kept } => Event::Close(Name { tag, is_kept, other: text }),
                Entry::Text => Event::Text(text),
                Entry::Comment => Event::Comment(text),
                Entry::Doctype(rendering) => Event::Doctype(rendering),
                Entry::Gap(parting) => Event::Gap(parting),
                Entry::StartWhiteSpace(white_space) => Event::StartWhiteSpace(white_space),
                Entry::EndWhiteSpace => Event::EndWhiteSpace,
                Entry::Erased => continue,
            });
        }
    }

    /// The attributes of a tape that holds one `Open` of a known tag.
    pub fn details(&self) -> Details<'_> {
        Details { text: &self.text, lengths: &self.lengths, ..Details::NONE }
    }
}
