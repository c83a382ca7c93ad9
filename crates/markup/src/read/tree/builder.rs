//! Lets html5ever build its tree in an arena, and counts the work that it does.

use std::borrow::Cow;
use std::cell::{Cell, Ref, RefCell};

use html5ever::tendril::StrTendril;
use html5ever::tree_builder::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::{Attribute, QualName, ns};

use crate::names::{Namespace, Tag};
use crate::read::arena::{Arena, Kind, NodeId};
use crate::read::event::{Context, Element, Rendering};

/// An element as html5ever made it, which it goes on asking about.
#[derive(Debug)]
pub(super) struct Made {
    pub name: QualName,
    /// They go into the arena at the end, since a later `html` or `body` tag can add to them.
    pub attributes: Vec<Attribute>,
    holds_html: bool,
    depth: u32,
    /// `depth` holds while this equals the builder's count of moves.
    moves: u32,
}

#[derive(Debug)]
pub(super) struct Builder<'s> {
    pub arena: RefCell<Arena<'s>>,
    /// By node. The last nodes may have no entry.
    elements: RefCell<Vec<Option<Made>>>,
    /// html5ever's document. For a fragment it is apart from the arena's, whose `body` gets the nodes.
    document: NodeId,
    moves: Cell<u32>,
    most_depth: usize,
    pub is_too_deep: Cell<bool>,
    /// A repeated `<html>` or `<body>` has added to an element; its attributes now number this many.
    pub merged: Cell<Option<usize>>,
    /// The work done so far: see [`super::work`].
    pub steps: Cell<u64>,
}

/// Shows an element's name and attributes in our own form.
pub(super) fn as_element<T>(
    name: &QualName,
    attributes: &[Attribute],
    show: impl FnOnce(&Element) -> T,
) -> T {
    let names: Vec<Cow<str>> = attributes.iter().map(|one| qualified(&one.name)).collect();
    let pairs = names.iter().zip(attributes);
    let attributes: Vec<_> =
        pairs.map(|(name, one)| crate::read::Attribute { name, value: &one.value }).collect();
    let namespace = match name.ns {
        ns!(svg) => Namespace::Svg,
        ns!(mathml) => Namespace::MathMl,
        _ => Namespace::Html,
    };
    show(&Element {
        namespace,
        name: &name.local,
        attributes: &attributes,
        ..Element::implied(Tag::from_name(&name.local))
    })
}

fn qualified(name: &QualName) -> Cow<'_, str> {
    match &name.prefix {
        Some(prefix) if !prefix.is_empty() => Cow::Owned(format!("{prefix}:{}", name.local)),
        _ => Cow::Borrowed(&name.local),
    }
}

impl<'s> Builder<'s> {
    pub fn new(source: &'s str, most_depth: usize, context: Context) -> Self {
        let (mut arena, is_fragment) = (Arena::new(source, context), context != Context::Document);
        Self {
            document: if is_fragment { arena.create(Kind::Document, "") } else { NodeId::DOCUMENT },
            arena: RefCell::new(arena),
            elements: RefCell::default(),
            moves: Cell::new(1),
            // A fragment's root element is one level more.
            most_depth: most_depth.saturating_add(usize::from(is_fragment)),
            is_too_deep: Cell::new(false),
            merged: Cell::new(None),
            steps: Cell::new(0),
        }
    }

    pub fn into_arena(self) -> Arena<'s> {
        let mut arena = self.arena.into_inner();
        for (node, made) in arena.made_since(0).zip(self.elements.into_inner()) {
            if let Some(Made { name, attributes, .. }) =
                made.filter(|made| !made.attributes.is_empty())
            {
                as_element(&name, &attributes, |element| arena.add_attributes(node, element));
            }
        }
        if let Some(root) =
            arena.first_child(self.document).filter(|_| self.document != NodeId::DOCUMENT)
        {
            arena.move_children(root, arena.top());
        }
        arena.join_texts();
        arena
    }

    #[inline]
    pub fn spend(&self, steps: usize) {
        self.steps.update(|spent| spent + steps as u64);
    }

    /// `None` unless the node is an element that html5ever has made.
    pub fn element(&self, node: NodeId) -> Option<Ref<'_, Made>> {
        Ref::filter_map(self.elements.borrow(), |all| all.get(node.index())?.as_ref()).ok()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.arena.borrow().parent(node)
    }

    /// Inserts `child` into `parent`, before `next` or else last.
    fn insert(&self, parent: NodeId, next: Option<NodeId>, child: NodeOrText<NodeId>) {
        match child {
            NodeOrText::AppendText(text) => {
                self.arena.borrow_mut().insert_text(parent, next, &text);
            }
            NodeOrText::AppendNode(node) => {
                self.remove_from_parent(&node);
                self.arena.borrow_mut().insert(parent, next, node);
                if self.element(node).is_some() {
                    self.measure(parent, node);
                }
            }
        }
    }

    fn measure(&self, parent: NodeId, node: NodeId) {
        let moves = self.moves.get();
        let known =
            |node| self.element(node).filter(|made| made.moves == moves).map(|made| made.depth);
        let (mut ancestor, mut depth) = (parent, 0);
        while let (Some(above), None) = (self.parent(ancestor), known(ancestor)) {
            (ancestor, depth) = (above, depth + 1);
        }
        self.spend(depth as usize);
        depth += known(ancestor).unwrap_or(0);
        for (node, depth) in [(parent, depth), (node, depth + 1)] {
            if let Some(Some(made)) = self.elements.borrow_mut().get_mut(node.index()) {
                (made.depth, made.moves) = (depth, moves);
            }
        }
        if depth as usize >= self.most_depth {
            self.is_too_deep.set(true);
        }
    }

    fn forget_depths(&self) {
        self.moves.set(self.moves.get() + 1);
    }
}

impl<'s> TreeSink for Builder<'s> {
    type Handle = NodeId;
    type Output = Self;
    type ElemName<'a>
        = Ref<'a, QualName>
    where
        's: 'a;

    fn finish(self) -> Self {
        self
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn set_quirks_mode(&self, mode: QuirksMode) {
        self.arena.borrow_mut().rendering = match mode {
            QuirksMode::NoQuirks => Rendering::Standard,
            QuirksMode::LimitedQuirks => Rendering::LimitedQuirks,
            QuirksMode::Quirks => Rendering::Quirks,
        };
    }

    fn get_document(&self) -> NodeId {
        self.document
    }

    fn elem_name<'a>(&'a self, node: &'a NodeId) -> Ref<'a, QualName> {
        self.spend(1);
        let made = self.element(*node).expect("html5ever asks only for the names of elements");
        Ref::map(made, |made| &made.name)
    }

    fn create_element(
        &self,
        name: QualName,
        attributes: Vec<Attribute>,
        f: ElementFlags,
    ) -> NodeId {
        let node =
            as_element(&name, &[], |element| self.arena.borrow_mut().create_element(element));
        let holds_html = f.mathml_annotation_xml_integration_point;
        let mut all = self.elements.borrow_mut();
        all.resize_with(node.index(), || None);
        all.push(Some(Made { name, attributes, holds_html, depth: 0, moves: 0 }));
        node
    }

    fn create_comment(&self, text: StrTendril) -> NodeId {
        self.arena.borrow_mut().create(Kind::Comment, &text)
    }

    fn create_pi(&self, _: StrTendril, text: StrTendril) -> NodeId {
        self.create_comment(text)
    }

    fn append(&self, parent: &NodeId, child: NodeOrText<NodeId>) {
        self.insert(*parent, None, child);
    }

    fn append_before_sibling(&self, sibling: &NodeId, child: NodeOrText<NodeId>) {
        if let Some(parent) = self.parent(*sibling) {
            self.insert(parent, Some(*sibling), child);
        }
    }

    fn append_based_on_parent_node(
        &self,
        table: &NodeId,
        below: &NodeId,
        child: NodeOrText<NodeId>,
    ) {
        match self.parent(*table) {
            Some(parent) => self.insert(parent, Some(*table), child),
            None => self.insert(*below, None, child),
        }
    }

    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {
        let doctype = self.arena.borrow_mut().create(Kind::Doctype, "");
        self.insert(self.document, None, NodeOrText::AppendNode(doctype));
    }

    /// A template's contents are its children here; the filter drops them.
    fn get_template_contents(&self, template: &NodeId) -> NodeId {
        *template
    }

    fn same_node(&self, a: &NodeId, b: &NodeId) -> bool {
        self.spend(1);
        a == b
    }

    fn add_attrs_if_missing(&self, node: &NodeId, new: Vec<Attribute>) {
        if self.document != NodeId::DOCUMENT || new.is_empty() {
            return;
        }
        if let Some(Some(Made { attributes, .. })) =
            self.elements.borrow_mut().get_mut(node.index())
        {
            for attribute in new {
                self.spend(attributes.len());
                if attributes.iter().all(|old| old.name != attribute.name) {
                    attributes.push(attribute);
                }
            }
            self.arena.borrow_mut().set_implied(*node, false);
            self.merged.set(Some(attributes.len()));
        }
    }

    fn remove_from_parent(&self, node: &NodeId) {
        if self.parent(*node).is_some() {
            self.arena.borrow_mut().detach(*node);
            self.forget_depths();
        }
    }

    fn reparent_children(&self, old: &NodeId, new: &NodeId) {
        while let Some(child) = { self.arena.borrow().first_child(*old) } {
            self.insert(*new, None, NodeOrText::AppendNode(child));
        }
        self.forget_depths();
    }

    fn is_mathml_annotation_xml_integration_point(&self, node: &NodeId) -> bool {
        self.element(*node).is_some_and(|made| made.holds_html)
    }

    fn allow_declarative_shadow_roots(&self, _: &NodeId) -> bool {
        false
    }
}
