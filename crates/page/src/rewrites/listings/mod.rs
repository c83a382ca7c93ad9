//! Reduces what a highlighter or an embedded editor wrote to a `pre` that holds only the code.
//!
//! ```html
//! <div class="highlight-python"><button>Copy</button>
//!   <pre><div class="line"><span class="lineno">1</span>go()</div></pre></div>
//! ```

mod frames;
mod furniture;
mod language;
mod lines;
mod shapes;

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

pub(super) use self::lines::make_lines;
use crate::appearance::Layout;
use crate::page::Page;
use crate::plan::{Outlook, Output};

pub(super) fn rewrite(page: &mut Page, output: Output, outlook: &dyn Outlook) {
    if !outlook.keeps(Tag::Pre) || !outlook.keeps(Tag::Div) {
        return;
    }
    shapes::from_tables(page);
    shapes::from_containers(page);
    if !page.may_have(Tag::Pre) {
        return;
    }
    let mut listings = outermost(page, |node| page.tag(node) == Tag::Pre);
    listings.retain_mut(|pre| {
        if furniture::is_gutter(page, *pre) {
            page.drop_element(*pre);
            return false;
        }
        *pre = shapes::narrow(page, *pre);
        true
    });
    let frames = frames::Frames::around(page, &listings);
    let mut weights = furniture::Weights::default();
    for pre in listings {
        furniture::clear(page, pre, &mut weights);
        let labels = frames.clear(page, pre, &mut weights);
        if output == Output::Markdown {
            language::state(page, pre, &frames, &labels);
        }
        make_lines(page, pre);
    }
}

/// The shown elements that pass a test and are in no other that does, in document order.
fn outermost(page: &Page, test: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
    outermost_in(page, page.top(), test)
}

fn outermost_in(page: &Page, root: NodeId, test: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
    let (mut found, mut next) = (Vec::new(), page.first_child(root));
    while let Some(node) = next {
        let is_open = page.is_element(node) && page.shows(node);
        let passes = is_open && test(node);
        found.extend(passes.then_some(node));
        next = if is_open && !passes { page.following(node, root) } else { page.after(node, root) };
    }
    found
}

/// Whether the element has one of these classes.
fn has_class(page: &Page, node: NodeId, names: &[&str]) -> bool {
    page.classes(node).any(|class| names.contains(&class))
}

/// Whether an attribute holds one of these pieces, in any letter case.
fn mentions(page: &Page, node: NodeId, attribute: &str, pieces: &[&str]) -> bool {
    page.attribute(node, attribute).is_some_and(|value| {
        pieces.iter().any(|piece| {
            value
                .as_bytes()
                .windows(piece.len())
                .any(|at| at.eq_ignore_ascii_case(piece.as_bytes()))
        })
    })
}

fn make_block(page: &mut Page, node: NodeId, tag: Tag) {
    page.rename(node, tag);
    page.appearance_mut(node).layout = Layout::Usual;
}
