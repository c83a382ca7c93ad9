//! Counts html5ever's work, so that a budget can end a parse that would take quadratic time.
//!
//! A step is about one look at an open element. The builder counts those itself. What is counted here
//! are the searches that html5ever makes without calling the builder.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use html5ever::tokenizer::{self, TagKind};
use html5ever::tree_builder::{Tracer, TreeBuilder};
use html5ever::{Attribute, LocalName, QualName, ns};

use super::builder;
use crate::names::{Tag, flags};
use crate::read::arena::NodeId;

type Builder<'s> = TreeBuilder<NodeId, builder::Builder<'s>>;

/// string_cache interns long names in this many linked lists, by a hash that anyone can compute.
const NAME_LISTS: u64 = 4096;
const FREE_LINKS: usize = 4;
/// Following a link is a cache miss.
const LINK_STEPS: usize = 64;

#[derive(Default)]
pub(super) struct Work {
    /// The names that this input has put in each of string_cache's lists.
    names: RefCell<HashMap<u64, Vec<LocalName>>>,
    longest_list: Cell<usize>,
    open: Cell<Marking>,
    /// Markers that have outlived their elements in the list of active formatting elements.
    stale_markers: Cell<usize>,
}

/// How many open elements have put a marker in that list.
#[derive(Clone, Copy, Default)]
struct Marking {
    all: usize,
    fragile: usize,
}

/// Whether markers can go stale when such an element is closed.
fn is_fragile(tag: Tag) -> bool {
    matches!(tag, Tag::Applet | Tag::Marquee | Tag::Object | Tag::Template)
}

impl Work {
    pub fn before_tag(&self, builder: &Builder, token: &tokenizer::Tag) {
        let names = token.attrs.iter().map(|a| &a.name.local).chain([&token.name]);
        let interning: usize = names.filter(|n| n.is_dynamic()).map(|n| self.intern(n)).sum();
        builder.sink.spend(interning + self.stale_markers.get());
    }

    pub fn after_tag(&self, builder: &Builder, tag: Tag, kind: TagKind) {
        // An `a` has closed its twin.
        if kind == TagKind::StartTag && tag.is(flags::FORMATTING) && tag != Tag::A {
            count_twins(builder);
        }
        let before = self.open.get();
        if before.fragile == 0 && !is_fragile(tag) {
            return;
        }
        self.open.take();
        each_held(builder, |_, name, _| {
            let (tag, mut open) = (Tag::from_name(&name.local), self.open.get());
            if name.ns == ns!(html) {
                let is_cell = matches!(tag, Tag::Td | Tag::Th | Tag::Caption);
                open.all += usize::from(is_cell || is_fragile(tag));
                open.fragile += usize::from(is_fragile(tag));
                self.open.set(open);
            }
        });
        let after = self.open.get();
        if after.fragile < before.fragile {
            let cleared = usize::from(kind == TagKind::EndTag && is_fragile(tag));
            let stale = before.all.saturating_sub(after.all + cleared);
            self.stale_markers.update(|count| count + stale);
        }
    }

    /// A repeated attribute is interned too, but shows only as a parse error.
    pub fn parse_error(&self, builder: &Builder) {
        builder.sink.spend(search(self.longest_list.get()));
    }

    fn intern(&self, name: &LocalName) -> usize {
        let mut names = self.names.borrow_mut();
        let list = names.entry(name.get_hash() % NAME_LISTS).or_default();
        if !list.contains(name) {
            list.push(name.clone());
            self.longest_list.update(|longest| longest.max(list.len()));
        }
        search(list.len())
    }
}

/// The "Noah's Ark clause" has compared the newest element with each active one of its name, and
/// sorted the attributes of each pair.
fn count_twins(builder: &Builder) {
    let newest = builder.sink.arena.borrow().newest();
    let Some(made) = builder.sink.element(newest) else { return };
    let (own_name, attributes) = (&made.name, &made.attributes);
    // The newest element is the last of the open ones, so the active ones follow it.
    let (own, is_active) = (sorting(attributes), Cell::new(false));
    each_held(builder, |id, name, attributes| {
        if is_active.get() && name.local == own_name.local {
            builder.sink.spend(own + sorting(attributes));
        }
        is_active.update(|was| was || id == newest);
    });
}

fn search(links: usize) -> usize {
    links.saturating_sub(FREE_LINKS) * LINK_STEPS
}

fn sorting(attributes: &[Attribute]) -> usize {
    let names: usize = attributes.iter().map(|a| 8 + a.name.local.len() / 16).sum();
    let values: usize = attributes.iter().map(|a| a.value.len() / 64).sum();
    4 + values + names * (1 + attributes.len().max(1).ilog2() as usize)
}

/// Visits the open elements, and then the active formatting elements.
fn each_held(builder: &Builder, visit: impl Fn(NodeId, &QualName, &[Attribute])) {
    struct Visitor<'a, 's, F>(&'a builder::Builder<'s>, F);

    impl<F: Fn(NodeId, &QualName, &[Attribute])> Tracer for Visitor<'_, '_, F> {
        type Handle = NodeId;

        fn trace_handle(&self, id: &NodeId) {
            let Self(sink, visit) = self;
            sink.spend(2);
            if let Some(made) = sink.element(*id) {
                visit(*id, &made.name, &made.attributes);
            }
        }
    }

    builder.trace_handles(&Visitor(&builder.sink, visit));
}
