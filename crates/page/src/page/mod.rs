//! A page: an arena of nodes, how each of them looks, and which of them a reader will get to see.

mod find;
mod roll;

use std::cell::RefCell;
use std::iter::successors;
use std::ops::{Deref, DerefMut};

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::{Arena, Kind, NodeId};
use ferrule_markup::read::{Element, Skip};
use ferrule_markup::reuse::{Buffers, Reused};

use crate::appearance::{Appearance, Sight, Veil};
use crate::letters::is_blank;
use crate::plan::Outlook;
use roll::Roll;

/// How much of a node reaches the reader.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Showing {
    /// The node and its content are hidden or removed, or the policy will drop them.
    Nothing,
    /// The element's own text is hidden, but a descendant's text may be visible.
    Veiled,
    All,
}

/// What a page knows of its nodes, besides what the arena holds.
#[derive(Default)]
struct Tables {
    /// Each node's appearance. This is empty before the cascade, and later nodes may have no entry.
    appearances: Vec<Appearance>,
    /// How much of each node is shown. A node that has no entry counts as shown.
    showing: Vec<Showing>,
    /// The elements that were shown when the page was surveyed, in order, and then those made since.
    shown: Roll,
    /// Each node's place in `shown`, or else [`NOT_SHOWN`]. Later nodes may have no entry.
    places: Vec<u32>,
}

const NOT_SHOWN: u32 = u32::MAX;

ferrule_markup::reusable!(Tables { appearances, showing, shown, places });

pub struct Page<'s> {
    arena: Arena<'s>,
    tables: Reused<Tables>,
    /// What [`Page::elements`] last gave, and the arena's version at that time.
    elements: RefCell<Option<(Reused<Roll>, usize)>>,
    /// The text of each reference to a footnote, and the element that holds its note.
    pub(crate) citations: Vec<(NodeId, NodeId)>,
    /// The address in the page's own `base`.
    pub base: Option<String>,
}

impl<'s> Deref for Page<'s> {
    type Target = Arena<'s>;

    fn deref(&self) -> &Arena<'s> {
        &self.arena
    }
}

impl DerefMut for Page<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.arena
    }
}

impl<'s> Page<'s> {
    #[inline]
    pub fn new(arena: Arena<'s>) -> Self {
        let (tables, elements, citations, base) = Default::default();
        Self { arena, tables, elements, citations, base }
    }

    /// Has the cascade, which is `fill`, give each node its appearance.
    pub(crate) fn set_appearances(&mut self, fill: impl FnOnce(&Self, &mut Vec<Appearance>)) {
        let mut appearances = std::mem::take(&mut self.tables.appearances);
        fill(self, &mut appearances);
        self.tables.appearances = appearances;
    }

    /// Whether the cascade has run. Otherwise an element looks as its own attributes say.
    pub fn has_appearances(&self) -> bool {
        !self.tables.appearances.is_empty()
    }

    pub(crate) fn appearances(&self) -> &[Appearance] {
        &self.tables.appearances
    }

    #[inline]
    pub fn appearance(&self, node: NodeId) -> &Appearance {
        self.tables.appearances.get(node.index()).unwrap_or(&Appearance::USUAL)
    }

    pub(crate) fn appearance_mut(&mut self, node: NodeId) -> &mut Appearance {
        self.tables.appearances.resize(self.arena.count(), Appearance::USUAL);
        &mut self.tables.appearances[node.index()]
    }

    /// Returns the appearance of a node that a hook has turned into `element`. If the page's sheets
    /// hid the node, it stays hidden.
    pub fn appearance_after_hook(&self, node: NodeId, element: &Element) -> Appearance {
        let mut list = Vec::new();
        let own_before = Appearance::of(&self.element(node, &mut list));
        let (before, own) = (*self.appearance(node), Appearance::of(element));
        match own == own_before {
            true => before,
            false if before.sight == own_before.sight => own,
            false => Appearance { sight: before.sight, ..own },
        }
    }

    /// Notes which nodes are shown. [`Page::find`] and [`Page::shows`] depend on it.
    pub(crate) fn survey(&mut self, outlook: &dyn Outlook) {
        let (arena, Tables { appearances, showing, shown, places }) =
            (&self.arena, &mut *self.tables);
        showing.clear();
        showing.resize(arena.count(), Showing::Nothing);
        shown.empty();
        places.clear();
        places.resize(arena.count(), NOT_SHOWN);
        showing[NodeId::DOCUMENT.index()] = Showing::All;
        let (mut veils, mut next) = (Vec::new(), arena.first_child(NodeId::DOCUMENT));
        while let Some(node) = next {
            let parent = arena.parent(node).unwrap_or(NodeId::DOCUMENT);
            let around = showing[parent.index()];
            if arena.is_element(node) {
                let appearance = &appearances[node.index()];
                let is_frame = node <= arena.top();
                if appearance.sight.hides_all()
                    || (!is_frame && outlook.drops(&arena.bare_element(node)))
                {
                    next = arena.after(node, NodeId::DOCUMENT);
                    continue;
                }
                // Only elements whose text is veiled are on this stack.
                while veils
                    .pop_if(|(open, _)| around == Showing::Veiled && *open != parent)
                    .is_some()
                {}
                let outer = veils.last().filter(|_| around == Showing::Veiled);
                let veil = outer.map_or(Veil::default(), |(_, veil)| *veil).inside(appearance);
                veils.extend(veil.hides_text().then_some((node, veil)));
                showing[node.index()] =
                    if veil.hides_text() { Showing::Veiled } else { Showing::All };
                places[node.index()] = shown.push(node, arena.tag(node));
            } else if around == Showing::All && arena.kind(node) == Kind::Text {
                showing[node.index()] = Showing::All;
            }
            next = arena.following(node, NodeId::DOCUMENT);
        }
    }

    /// Whether a node is an element or a text that is not hidden, removed, or dropped by the
    /// policy.
    #[inline]
    pub fn shows(&self, node: NodeId) -> bool {
        self.tables.showing.get(node.index()) != Some(&Showing::Nothing)
    }

    /// Whether an element is shown, and so is any text that stands directly in it.
    pub fn shows_text(&self, node: NodeId) -> bool {
        self.tables.showing.get(node.index()).is_none_or(|showing| *showing == Showing::All)
    }

    /// The shown elements and texts inside `root`, in document order.
    pub fn shown_in(&self, root: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        let step = move |node: &NodeId| match self.shows(*node) {
            true => self.following(*node, root),
            false => self.after(*node, root),
        };
        successors(self.first_child(root), step).filter(|node| self.shows(*node))
    }

    /// The shown texts inside `root`, end to end.
    pub fn text_in(&self, root: NodeId) -> String {
        self.shown_in(root).filter_map(|node| self.text(node)).collect()
    }

    /// Whether a node is a shown text with more than white space.
    #[inline]
    pub fn is_words(&self, node: NodeId) -> bool {
        self.is_lettered(node) && self.shows(node)
    }

    /// Whether a node is a text with more than white space, whether or not it is shown.
    #[inline]
    pub fn is_lettered(&self, node: NodeId) -> bool {
        !self.is_white_space(node) && self.text(node).is_some_and(|text| !is_blank(text))
    }

    /// Whether a node is a comment, a mark, or the white space that indents the source.
    #[inline]
    pub fn is_filler(&self, node: NodeId) -> bool {
        !matches!(self.kind(node), Kind::Element | Kind::Text) || self.is_white_space(node)
    }

    /// Makes an element that is not yet in the tree. Since nobody typed it, no report lists it.
    pub fn make(&mut self, tag: Tag) -> NodeId {
        let node = self.create_element(&Element::implied(tag));
        let Tables { shown, places, .. } = &mut *self.tables;
        places.resize(node.index(), NOT_SHOWN);
        places.push(shown.push(node, tag));
        node
    }

    pub fn make_text(&mut self, text: &str) -> NodeId {
        self.create(Kind::Text, text)
    }

    /// Makes the node an HTML element with this tag.
    pub fn rename(&mut self, node: NodeId, tag: Tag) {
        self.arena.rename(node, tag);
        let Tables { shown, places, .. } = &mut *self.tables;
        shown.retag(places.get(node.index()).copied().unwrap_or(NOT_SHOWN), tag);
    }

    /// Changes an element's tag. The report then leaves the element out, as nobody typed that tag.
    pub fn retag(&mut self, node: NodeId, tag: Tag) {
        self.rename(node, tag);
        self.set_implied(node, true);
    }

    fn hide(&mut self, root: NodeId) {
        self.tables.showing.resize(self.arena.count(), Showing::All);
        let mut next = Some(root);
        while let Some(node) = next {
            next = match std::mem::replace(&mut self.tables.showing[node.index()], Showing::Nothing)
            {
                Showing::Nothing => self.after(node, root),
                _ => self.following(node, root),
            };
        }
    }

    /// Removes a node and its content without listing it in the report.
    pub fn remove(&mut self, node: NodeId) {
        self.hide(node);
        self.detach(node);
    }

    /// Takes out an element, with all that it holds, and leaves a mark so that the report lists it.
    pub fn drop_element(&mut self, node: NodeId) {
        self.hide(node);
        self.mark_skipped(node, Skip::Dropped);
    }

    /// Puts the content of a shown element in its place. What the element hid stays hidden.
    pub fn unwrap(&mut self, node: NodeId) {
        let outer = *self.appearance(node);
        let is_veil = |one: Option<bool>| one.is_some();
        let changes_veil = outer.sight != Sight::Inherited
            || is_veil(outer.has_tiny_text)
            || is_veil(outer.has_unseen_colour);
        while let Some(child) = self.first_child(node).filter(|_| self.parent(node).is_some()) {
            if self.text(child).is_some() && !self.shows(child) {
                self.detach(child);
                continue;
            }
            self.insert_before(node, child);
            if changes_veil && self.is_element(child) {
                let own = self.appearance_mut(child);
                own.sight = if own.sight == Sight::Inherited { outer.sight } else { own.sight };
                own.has_tiny_text = own.has_tiny_text.or(outer.has_tiny_text);
                own.has_unseen_colour = own.has_unseen_colour.or(outer.has_unseen_colour);
            }
        }
        self.remove(node);
    }
}
