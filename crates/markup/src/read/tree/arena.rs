//! The tree that html5ever builds: nodes in one vector, so that freeing it needs no recursion.

use std::borrow::Cow;
use std::cell::{Cell, Ref, RefCell};

use html5ever::tendril::StrTendril;
use html5ever::tree_builder::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::{Attribute, QualName};

use crate::read::event::{Context, Rendering, Skip};

pub(super) type Id = u32;

pub(super) const DOCUMENT: Id = 0;

#[derive(Debug)]
pub(super) enum Data {
    Document,
    Doctype,
    Element {
        name: QualName,
        attributes: Vec<Attribute>,
        implied: bool,
        holds_html: bool,
    },
    Text(StrTendril),
    Comment(StrTendril),
    /// Marks the place of a start tag that made no element.
    Skipped(StrTendril, Skip),
}

#[derive(Debug)]
pub(super) struct Node {
    pub data: Data,
    pub parent: Option<Id>,
    pub first: Option<Id>,
    pub next: Option<Id>,
    last: Option<Id>,
    previous: Option<Id>,
    /// Holds while `moves` equals the arena's.
    depth: u32,
    moves: u32,
}

#[derive(Debug)]
pub(super) struct Arena {
    pub nodes: RefCell<Vec<Node>>,
    /// How often nodes have been moved, which outdates the depths.
    moves: Cell<u32>,
    most_depth: usize,
    is_fragment: bool,
    pub is_too_deep: Cell<bool>,
    /// A repeated `<html>` or `<body>` has added to an element; its attributes now number this many.
    pub merged: Cell<Option<usize>>,
    /// The work done so far: see [`super::work`].
    pub steps: Cell<u64>,
    pub rendering: Cell<Rendering>,
}

impl Arena {
    pub fn new(most_depth: usize, context: Context) -> Self {
        let is_fragment = context != Context::Document;
        let arena = Self {
            nodes: RefCell::default(),
            moves: Cell::new(1),
            // A fragment's root element is one level more.
            most_depth: most_depth.saturating_add(usize::from(is_fragment)),
            is_fragment,
            is_too_deep: Cell::new(false),
            merged: Cell::new(None),
            steps: Cell::new(0),
            rendering: Cell::new(Rendering::Standard),
        };
        arena.create(Data::Document);
        arena
    }

    #[inline]
    pub fn spend(&self, steps: usize) {
        self.steps.update(|spent| spent + steps as u64);
    }

    fn create(&self, data: Data) -> Id {
        let mut nodes = self.nodes.borrow_mut();
        let (parent, first, last, previous, next) = Default::default();
        nodes.push(Node { data, parent, first, last, previous, next, depth: 0, moves: 0 });
        (nodes.len() - 1) as Id
    }

    fn parent(&self, id: Id) -> Option<Id> {
        self.nodes.borrow()[id as usize].parent
    }

    /// Inserts `child` into `parent`, before `next` or else last.
    fn insert(&self, parent: Id, next: Option<Id>, child: NodeOrText<Id>) {
        if let NodeOrText::AppendNode(id) = child {
            self.remove_from_parent(&id);
        }
        let previous = match next {
            Some(next) => self.nodes.borrow()[next as usize].previous,
            None => self.nodes.borrow()[parent as usize].last,
        };
        let id = match child {
            NodeOrText::AppendNode(id) => id,
            NodeOrText::AppendText(text) => {
                if let Some(previous) = previous
                    && let Data::Text(old) = &mut self.nodes.borrow_mut()[previous as usize].data
                {
                    return old.push_tendril(&text);
                }
                self.create(Data::Text(text))
            }
        };
        let nodes = &mut self.nodes.borrow_mut()[..];
        nodes[id as usize].parent = Some(parent);
        link(nodes, parent, previous, Some(id));
        link(nodes, parent, Some(id), next);
        if matches!(nodes[id as usize].data, Data::Element { .. }) {
            self.measure(nodes, parent, id);
        }
    }

    fn measure(&self, nodes: &mut [Node], parent: Id, id: Id) {
        let moves = self.moves.get();
        let (mut ancestor, mut depth) = (&nodes[parent as usize], 0);
        while let (Some(above), false) = (ancestor.parent, ancestor.moves == moves) {
            (ancestor, depth) = (&nodes[above as usize], depth + 1);
        }
        self.spend(depth as usize);
        if ancestor.moves == moves {
            depth += ancestor.depth;
        }
        for (id, depth) in [(parent, depth), (id, depth + 1)] {
            (nodes[id as usize].depth, nodes[id as usize].moves) = (depth, moves);
        }
        if depth as usize >= self.most_depth {
            self.is_too_deep.set(true);
        }
    }

    fn forget_depths(&self) {
        self.moves.set(self.moves.get() + 1);
    }
}

/// Makes two children of `parent` neighbours. `None` is the edge.
fn link(nodes: &mut [Node], parent: Id, left: Option<Id>, right: Option<Id>) {
    match left {
        Some(left) => nodes[left as usize].next = right,
        None => nodes[parent as usize].first = right,
    }
    match right {
        Some(right) => nodes[right as usize].previous = left,
        None => nodes[parent as usize].last = left,
    }
}

impl TreeSink for Arena {
    type Handle = Id;
    type Output = Self;
    type ElemName<'a> = Ref<'a, QualName>;

    fn finish(self) -> Self {
        self
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn set_quirks_mode(&self, mode: QuirksMode) {
        self.rendering.set(match mode {
            QuirksMode::NoQuirks => Rendering::Standard,
            QuirksMode::LimitedQuirks => Rendering::LimitedQuirks,
            QuirksMode::Quirks => Rendering::Quirks,
        });
    }

    fn get_document(&self) -> Id {
        DOCUMENT
    }

    fn elem_name<'a>(&'a self, id: &'a Id) -> Ref<'a, QualName> {
        self.spend(1);
        Ref::map(self.nodes.borrow(), |nodes| match &nodes[*id as usize].data {
            Data::Element { name, .. } => name,
            _ => unreachable!("html5ever asks only for the names of elements"),
        })
    }

    fn create_element(&self, name: QualName, attributes: Vec<Attribute>, f: ElementFlags) -> Id {
        let holds_html = f.mathml_annotation_xml_integration_point;
        self.create(Data::Element { name, attributes, implied: true, holds_html })
    }

    fn create_comment(&self, text: StrTendril) -> Id {
        self.create(Data::Comment(text))
    }

    fn create_pi(&self, _: StrTendril, text: StrTendril) -> Id {
        self.create_comment(text)
    }

    fn append(&self, parent: &Id, child: NodeOrText<Id>) {
        self.insert(*parent, None, child);
    }

    fn append_before_sibling(&self, sibling: &Id, child: NodeOrText<Id>) {
        if let Some(parent) = self.parent(*sibling) {
            self.insert(parent, Some(*sibling), child);
        }
    }

    fn append_based_on_parent_node(&self, table: &Id, below: &Id, child: NodeOrText<Id>) {
        match self.parent(*table) {
            Some(parent) => self.insert(parent, Some(*table), child),
            None => self.insert(*below, None, child),
        }
    }

    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {
        self.insert(DOCUMENT, None, NodeOrText::AppendNode(self.create(Data::Doctype)));
    }

    /// A template's contents are its children here; the filter drops them.
    fn get_template_contents(&self, template: &Id) -> Id {
        *template
    }

    fn same_node(&self, a: &Id, b: &Id) -> bool {
        self.spend(1);
        a == b
    }

    fn add_attrs_if_missing(&self, id: &Id, new: Vec<Attribute>) {
        if self.is_fragment || new.is_empty() {
            return;
        }
        let node = &mut self.nodes.borrow_mut()[*id as usize];
        if let Data::Element { attributes, implied, .. } = &mut node.data {
            for attribute in new {
                self.spend(attributes.len());
                if attributes.iter().all(|old| old.name != attribute.name) {
                    attributes.push(attribute);
                }
            }
            *implied = false;
            self.merged.set(Some(attributes.len()));
        }
    }

    fn remove_from_parent(&self, id: &Id) {
        let nodes = &mut self.nodes.borrow_mut()[..];
        let node = &mut nodes[*id as usize];
        if let Some(parent) = node.parent.take() {
            let (previous, next) = (node.previous.take(), node.next.take());
            link(nodes, parent, previous, next);
            self.forget_depths();
        }
    }

    fn reparent_children(&self, old: &Id, new: &Id) {
        while let Some(child) = { self.nodes.borrow()[*old as usize].first } {
            self.insert(*new, None, NodeOrText::AppendNode(child));
        }
        self.forget_depths();
    }

    fn is_mathml_annotation_xml_integration_point(&self, id: &Id) -> bool {
        matches!(self.nodes.borrow()[*id as usize].data, Data::Element { holds_html: true, .. })
    }

    fn allow_declarative_shadow_roots(&self, _: &Id) -> bool {
        false
    }
}
