//! A document's nodes in one vector, for whatever needs more than one event at a time.
//!
//! The stream reader fills an arena when nodes have to move, html5ever builds its tree in one, and
//! a page is one. Names and texts point into the source wherever they stand there unchanged.

mod attributes;
mod links;
mod replay;

use std::num::NonZeroU32;
use std::ops::Range;

use crate::names::{Namespace, Tag, TagSet, html_tag};
use crate::read::{Context, Element, Rendering, Skip};
use crate::reuse::Reused;
use crate::scan::is_white_space;
use attributes::{NameSet, Pair};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(NonZeroU32);

impl NodeId {
    pub const DOCUMENT: Self = Self(NonZeroU32::MIN);

    /// Its place in a table with an entry for each of [`Arena::count`] nodes.
    #[inline]
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Document,
    Doctype,
    Element,
    Text,
    Comment,
    /// Marks the place of a start tag that made no element, or of an element that was dropped.
    Skipped(Skip),
}

/// A part of the source or, past the source's length, of [`Storage::text`].
#[derive(Debug, Clone, Copy, Default)]
struct Span {
    start: u32,
    length: u32,
}

#[derive(Debug, Clone, Copy)]
struct Node {
    parent: Option<NodeId>,
    first: Option<NodeId>,
    last: Option<NodeId>,
    previous: Option<NodeId>,
    next: Option<NodeId>,
    /// An element's name, or the text of any other node.
    text: Span,
    /// A part of [`Storage::attributes`].
    attributes: Span,
    /// A bit for the name of each attribute, so that most searches end without a comparison.
    attribute_bits: u32,
    kind: Kind,
    tag: Tag,
    namespace: Namespace,
    quality: Quality,
}

/// One more fact about a node.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Quality {
    None,
    /// See [`Element::implied`].
    Implied,
    /// The node is a text of only white space. Half of a page's texts are, and most rewrites ask.
    WhiteSpace,
}

impl Quality {
    #[inline]
    fn of_element(is_implied: bool) -> Self {
        if is_implied { Self::Implied } else { Self::None }
    }

    #[inline]
    fn of_text(text: &str) -> Self {
        let starts_word = text.as_bytes().first().is_some_and(|first| *first > b' ');
        if !starts_word && is_white_space(text) { Self::WhiteSpace } else { Self::None }
    }
}

#[derive(Debug, Default)]
struct Storage {
    nodes: Vec<Node>,
    attributes: Vec<Pair>,
    text: String,
}

crate::reusable!(Storage { nodes, attributes, text });

/// The part of an arena that stays on the heap, so that moving the arena is cheap.
#[derive(Debug, Default)]
struct Lender {
    /// Its room moves into the arena for a call, since reading through a box costs a step per node.
    storage: Storage,
    attribute_names: NameSet,
}

crate::reusable!(Lender { storage, attribute_names });

#[derive(Debug)]
pub struct Arena<'s> {
    source: &'s str,
    storage: Storage,
    lender: Reused<Lender>,
    top: NodeId,
    pub rendering: Rendering,
    tags: TagSet,
    changes: usize,
    /// A part of the source that is known to have no `&` and no CR.
    verbatim: Range<usize>,
    has_root_marks: bool,
    has_overflowed: bool,
}

impl<'s> Arena<'s> {
    /// An empty document. A fragment gets an `html` and a `body` to stand in, as it will in a page.
    #[inline]
    pub fn new(source: &'s str, context: Context) -> Self {
        let mut lender = Reused::<Lender>::default();
        let mut arena = Self {
            source,
            storage: std::mem::take(&mut lender.storage),
            lender,
            top: NodeId::DOCUMENT,
            rendering: Rendering::Standard,
            tags: TagSet::default(),
            changes: 0,
            verbatim: 0..0,
            has_root_marks: false,
            has_overflowed: false,
        };
        arena.create(Kind::Document, "");
        if context != Context::Document {
            for tag in [Tag::Html, Tag::Body] {
                let node = arena.create_element(&Element::implied(tag));
                arena.append(arena.top, node);
                arena.top = node;
            }
        }
        arena
    }

    pub fn source(&self) -> &'s str {
        self.source
    }

    /// The node whose children are the input: the document, or the `body` around a fragment.
    #[inline]
    pub fn top(&self) -> NodeId {
        self.top
    }

    /// How many nodes have been made, whether or not they are in the tree.
    #[inline]
    pub fn count(&self) -> usize {
        self.storage.nodes.len()
    }

    /// The node that was made last.
    pub fn newest(&self) -> NodeId {
        NodeId(NonZeroU32::new(self.count() as u32).unwrap_or(NonZeroU32::MAX))
    }

    /// The nodes that have been made since there were `count`.
    pub fn made_since(&self, count: usize) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (count as u32 + 1..=self.count() as u32).filter_map(NonZeroU32::new).map(NodeId)
    }

    /// A number that grows whenever the tree or a tag in it changes.
    pub fn version(&self) -> usize {
        self.changes
    }

    /// Whether text was lost because there were over 4 GiB of it.
    pub fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    /// `false` means that no element of any namespace has ever had this tag.
    #[inline]
    pub fn may_have(&self, tag: Tag) -> bool {
        self.tags.contains(tag)
    }

    /// Makes [`Arena::may_have`] answer as it does for an empty fragment.
    pub(super) fn forget_tags(&mut self) {
        self.tags = TagSet::default();
        [Tag::Html, Tag::Body].into_iter().for_each(|tag| self.tags.insert(tag));
    }

    #[inline]
    fn node(&self, id: NodeId) -> &Node {
        &self.storage.nodes[id.index()]
    }

    #[inline]
    fn node_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.storage.nodes[id.index()]
    }

    #[inline]
    fn text_of(&self, Span { start, length }: Span) -> &str {
        let (start, length) = (start as usize, length as usize);
        match start.checked_sub(self.source.len()) {
            None => &self.source[start..start + length],
            Some(start) => &self.storage.text[start..start + length],
        }
    }

    /// Copies `text` unless it is a part of the source.
    #[inline]
    fn store(&mut self, text: &str) -> Span {
        let start = text.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        if start < self.source.len() && text.len() <= self.source.len() - start {
            return Span { start: start as u32, length: text.len() as u32 };
        }
        self.copy(text)
    }

    fn copy(&mut self, text: &str) -> Span {
        let start = self.source.len() + self.storage.text.len();
        if u32::try_from(start + text.len()).is_err() {
            self.has_overflowed = true;
            return Span::default();
        }
        self.storage.text.push_str(text);
        Span { start: start as u32, length: text.len() as u32 }
    }

    /// Makes a node that is not yet in the tree. Elements come from [`Arena::create_element`].
    #[inline]
    pub fn create(&mut self, kind: Kind, text: &str) -> NodeId {
        let quality = if kind == Kind::Text { Quality::of_text(text) } else { Quality::None };
        let text = self.store(text);
        self.push_node(kind, text, quality)
    }

    #[inline]
    fn push_node(&mut self, kind: Kind, text: Span, quality: Quality) -> NodeId {
        self.storage.nodes.push(Node {
            parent: None,
            first: None,
            last: None,
            previous: None,
            next: None,
            text,
            attributes: Span::default(),
            attribute_bits: 0,
            kind,
            tag: Tag::Other,
            namespace: Namespace::Html,
            quality,
        });
        self.newest()
    }

    #[inline]
    pub fn create_element(&mut self, element: &Element) -> NodeId {
        // A known tag's name is found from the tag.
        let name =
            if element.tag == Tag::Other { self.store(element.name) } else { Span::default() };
        let id = self.push_node(Kind::Element, name, Quality::None);
        let node = self.node_mut(id);
        (node.tag, node.namespace, node.quality) =
            (element.tag, element.namespace, Quality::of_element(element.implied));
        self.tags.insert(element.tag);
        if !element.attributes.is_empty() {
            self.add_attributes(id, element);
        }
        id
    }

    /// Makes the mark of an `html` or a `body` tag in a fragment, which keeps the tag's attributes.
    pub fn create_root_mark(&mut self, element: &Element) -> NodeId {
        let mark = self.create(Kind::Skipped(Skip::Misplaced), element.name);
        self.add_attributes(mark, element);
        self.has_root_marks = true;
        mark
    }

    pub fn has_root_marks(&self) -> bool {
        self.has_root_marks
    }

    /// Makes an implied element with the same name and attributes, and no children.
    pub fn copy_element(&mut self, original: NodeId) -> NodeId {
        let (parent, first, last, previous, next) = Default::default();
        let node = Node {
            parent,
            first,
            last,
            previous,
            next,
            quality: Quality::Implied,
            ..*self.node(original)
        };
        self.storage.nodes.push(node);
        self.newest()
    }

    /// Something whose address tells this node from all others.
    pub fn identity(&self, node: NodeId) -> &impl Sized {
        self.node(node)
    }

    #[inline]
    pub fn kind(&self, node: NodeId) -> Kind {
        self.node(node).kind
    }

    #[inline]
    pub fn is_element(&self, node: NodeId) -> bool {
        self.kind(node) == Kind::Element
    }

    /// The tag of an HTML element. Any other node has [`Tag::Other`].
    #[inline]
    pub fn tag(&self, node: NodeId) -> Tag {
        let node = self.node(node);
        html_tag(node.namespace, node.tag)
    }

    #[inline]
    pub fn tag_in_any_namespace(&self, node: NodeId) -> Tag {
        self.node(node).tag
    }

    #[inline]
    pub fn namespace(&self, node: NodeId) -> Namespace {
        self.node(node).namespace
    }

    /// An element's name, in any letter case unless it has a [`Tag`].
    #[inline]
    pub fn name(&self, node: NodeId) -> &str {
        let node = self.node(node);
        if node.tag == Tag::Other { self.text_of(node.text) } else { node.tag.name() }
    }

    /// Whether the node is an element of this name, in any namespace.
    pub fn is_named(&self, node: NodeId, name: &str) -> bool {
        self.is_element(node) && self.name(node).eq_ignore_ascii_case(name)
    }

    /// The text of a text node.
    #[inline]
    pub fn text(&self, node: NodeId) -> Option<&str> {
        let node = self.node(node);
        (node.kind == Kind::Text).then(|| self.text_of(node.text))
    }

    /// Whether the node is a text of nothing but ASCII white space.
    #[inline]
    pub fn is_white_space(&self, node: NodeId) -> bool {
        self.node(node).quality == Quality::WhiteSpace
    }

    pub fn comment(&self, node: NodeId) -> Option<&str> {
        let node = self.node(node);
        (node.kind == Kind::Comment).then(|| self.text_of(node.text))
    }

    /// Changes the text of a text node.
    pub fn set_text(&mut self, node: NodeId, text: &str) {
        self.node_mut(node).text = self.store(text);
        self.node_mut(node).quality = Quality::of_text(text);
    }

    /// Makes the node an HTML element with this tag.
    pub fn rename(&mut self, node: NodeId, tag: Tag) {
        let node = self.node_mut(node);
        (node.tag, node.namespace) = (tag, Namespace::Html);
        self.tags.insert(tag);
        self.changes += 1;
    }

    /// See [`Element::implied`].
    pub fn set_implied(&mut self, node: NodeId, implied: bool) {
        self.node_mut(node).quality = Quality::of_element(implied);
    }

    /// Turns a node into a mark of its own name, without its children.
    pub fn mark_skipped(&mut self, node: NodeId, why: Skip) {
        while let Some(child) = self.first_child(node) {
            self.detach(child);
        }
        let Node { tag, text, .. } = *self.node(node);
        let text = if tag == Tag::Other { text } else { self.copy(tag.name()) };
        let node = self.node_mut(node);
        (node.kind, node.tag, node.text) = (Kind::Skipped(why), Tag::Other, text);
        (node.attributes, node.attribute_bits) = Default::default();
        self.changes += 1;
    }

    /// Puts text into `parent`, before `next` or else last. It joins the text before it, if that
    /// takes no more than one copy. Otherwise [`Arena::join_texts`] must follow, and this says so.
    #[inline]
    pub fn insert_text(&mut self, parent: NodeId, next: Option<NodeId>, text: &str) -> bool {
        let previous = next.map_or(self.last_child(parent), |next| self.previous(next));
        match previous.filter(|previous| self.kind(*previous) == Kind::Text) {
            _ if text.is_empty() => false,
            Some(previous) if self.extend_text(previous, text) => false,
            previous => {
                let node = self.create(Kind::Text, text);
                self.insert_new(parent, next, node);
                previous.is_some()
            }
        }
    }

    fn extend_text(&mut self, node: NodeId, text: &str) -> bool {
        let mut span = self.node(node).text;
        let (start, end) = (span.start as usize, (span.start + span.length) as usize);
        if start < self.source.len() {
            let rest = &self.source[end..];
            if !rest.starts_with(text) {
                span = self.copy(&self.source[start..end]);
                span.length += self.copy(text).length;
            } else {
                span.length += text.len() as u32;
            }
        } else if end == self.source.len() + self.storage.text.len() {
            span.length += self.copy(text).length;
        } else {
            return false;
        }
        let node = self.node_mut(node);
        node.text = span;
        if node.quality == Quality::WhiteSpace {
            node.quality = Quality::of_text(text);
        }
        true
    }

    /// Makes each run of adjacent text nodes one node.
    pub fn join_texts(&mut self) {
        let mut at = self.following(NodeId::DOCUMENT, NodeId::DOCUMENT);
        while let Some(node) = at {
            let next_text =
                |arena: &Self| arena.next(node).filter(|next| arena.text(*next).is_some());
            if let (Some(first), Some(_)) = (self.text(node), next_text(self)) {
                let mut all = first.to_owned();
                while let Some(next) = next_text(self) {
                    all.extend(self.text(next));
                    self.detach(next);
                }
                self.set_text(node, &all);
            }
            at = self.following(node, NodeId::DOCUMENT);
        }
    }
}

impl Drop for Arena<'_> {
    fn drop(&mut self) {
        std::mem::swap(&mut self.storage, &mut self.lender.storage);
    }
}
