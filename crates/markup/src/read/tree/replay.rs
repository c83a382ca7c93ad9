//! Walks a finished tree, without recursion, and tells a sink what it holds.

use std::borrow::Cow;

use html5ever::{QualName, ns};

use super::arena::{Arena, DOCUMENT, Data};
use crate::error::Flow;
use crate::names::{Namespace, Tag};
use crate::read::attribute::Attribute;
use crate::read::event::{Context, Element, Sink};

pub(super) fn replay(arena: &Arena, context: Context, sink: &mut dyn Sink) -> Flow {
    let nodes = arena.nodes.borrow();
    let root = match context {
        Context::Document => Some(DOCUMENT),
        Context::Fragment(_) => nodes[DOCUMENT as usize].first,
    };
    let mut next = root.and_then(|root| nodes[root as usize].first);
    while let Some(id) = next {
        let mut node = &nodes[id as usize];
        match &node.data {
            Data::Element { name, attributes, implied, .. } => {
                open(name, attributes, *implied, sink)?;
                if node.first.is_some() {
                    next = node.first;
                    continue;
                }
                sink.close()?;
            }
            Data::Text(text) => sink.text(text),
            Data::Comment(text) => sink.comment(text)?,
            Data::Skipped(name, why) => sink.skipped(name, *why),
            Data::Doctype => sink.doctype(arena.rendering.get()),
            Data::Document => {}
        }
        while let (None, Some(parent)) = (node.next, node.parent.filter(|&p| Some(p) != root)) {
            node = &nodes[parent as usize];
            sink.close()?;
        }
        next = node.next;
    }
    Ok(())
}

fn open(
    name: &QualName,
    attributes: &[html5ever::Attribute],
    implied: bool,
    sink: &mut dyn Sink,
) -> Flow {
    let names: Vec<Cow<str>> = attributes.iter().map(|a| qualified(&a.name)).collect();
    let attributes: Vec<Attribute> =
        names.iter().zip(attributes).map(|(name, a)| Attribute { name, value: &a.value }).collect();
    sink.open(&Element {
        tag: Tag::from_name(&name.local),
        namespace: match name.ns {
            ns!(svg) => Namespace::Svg,
            ns!(mathml) => Namespace::MathMl,
            _ => Namespace::Html,
        },
        name: &name.local,
        attributes: &attributes,
        as_typed: false,
        implied,
    })
}

fn qualified(name: &QualName) -> Cow<'_, str> {
    match &name.prefix {
        Some(prefix) if !prefix.is_empty() => Cow::Owned(format!("{prefix}:{}", name.local)),
        _ => Cow::Borrowed(&name.local),
    }
}
