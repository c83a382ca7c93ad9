//! Finds a page's elements by their tags or attributes, among those that are shown or among all.

use std::cell::Ref;
use std::iter::successors;

use ferrule_markup::names::{Namespace, Tag};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::reuse::Reused;

use super::Page;
use super::roll::{MOST_TAGS, Roll};

impl Page<'_> {
    /// Returns the shown elements that pass a test. They are in document order, except those that
    /// rewrites have made or moved. A caller that removes elements must check [`Page::shows`]
    /// again.
    #[inline]
    pub fn find_where(&self, test: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
        let mut found = Vec::new();
        for &node in self.tables.shown.nodes() {
            if test(node) && self.shows(node) && node > self.top() {
                found.push(node);
            }
        }
        found
    }

    /// The shown HTML elements with this tag, as [`Page::find_where`] gives them.
    #[inline]
    pub fn find(&self, tag: Tag) -> Vec<NodeId> {
        self.find_any([tag])
    }

    /// The same for several tags.
    #[inline]
    pub fn find_any<const N: usize>(&self, tags: [Tag; N]) -> Vec<NodeId> {
        const { assert!(N <= MOST_TAGS) };
        if tags.iter().any(|tag| self.may_have(*tag)) { self.shown_with(&tags) } else { Vec::new() }
    }

    fn shown_with(&self, tags: &[Tag]) -> Vec<NodeId> {
        let mut found = self.tables.shown.with_tags(tags);
        found.retain(|node| self.shows(*node) && *node > self.top());
        found
    }

    /// The shown elements with this attribute, as [`Page::find_where`] gives them.
    #[inline]
    pub fn find_with(&self, attribute: &str) -> Vec<NodeId> {
        match self.may_have_attribute(attribute) {
            true => self.find_where(|node| self.has_attribute(node, attribute)),
            false => Vec::new(),
        }
    }

    /// Returns all nodes in document order, shown or not, except the inert ones inside a
    /// `template`.
    pub fn live_nodes(&self) -> impl Iterator<Item = NodeId> {
        successors(self.first_child(self.top()), |node| match self.tag(*node) {
            Tag::Template => self.after(*node, self.top()),
            _ => self.following(*node, self.top()),
        })
    }

    /// All elements in document order, each with its tag in any namespace. Those inside a `template`
    /// are listed as [`Tag::Other`]. The list is made anew once the tree has changed.
    pub(crate) fn elements(&self) -> Ref<'_, Roll> {
        if self.elements.borrow().as_ref().is_none_or(|(_, version)| *version != self.version()) {
            self.elements.take();
            self.elements.replace(Some((self.list_elements(), self.version())));
        }
        Ref::map(self.elements.borrow(), |all| &*all.as_ref().expect("it has just been made").0)
    }

    fn list_elements(&self) -> Reused<Roll> {
        let mut lent = Reused::<Roll>::default();
        let (all, mut next) = (&mut *lent, self.first_child(NodeId::DOCUMENT));
        while let Some(node) = next {
            next = self.following(node, NodeId::DOCUMENT);
            if self.is_element(node) {
                all.push(node, self.tag_in_any_namespace(node));
                if self.tag(node) == Tag::Template {
                    let inert = self.descendants(node).filter(|inner| self.is_element(*inner));
                    inert.for_each(|inner| _ = all.push(inner, Tag::Other));
                    next = self.after(node, NodeId::DOCUMENT);
                }
            }
        }
        lent
    }

    /// The HTML elements with this tag among the [`Page::live_nodes`].
    #[inline]
    pub fn find_live(&self, tag: Tag) -> Vec<NodeId> {
        self.find_live_any([tag])
    }

    /// The same for several tags.
    #[inline]
    pub fn find_live_any<const N: usize>(&self, tags: [Tag; N]) -> Vec<NodeId> {
        const { assert!(N <= MOST_TAGS) };
        if tags.iter().any(|tag| self.may_have(*tag)) { self.live_with(&tags) } else { Vec::new() }
    }

    fn live_with(&self, tags: &[Tag]) -> Vec<NodeId> {
        let mut found = self.elements().with_tags(tags);
        found.retain(|node| self.namespace(*node) == Namespace::Html && *node > self.top());
        found
    }
}
