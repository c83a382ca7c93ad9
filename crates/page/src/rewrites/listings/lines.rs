//! Puts line feeds in the place of the elements that make lines in a `pre`.
//!
//! ```html
//! <pre><div>if ok:</div><div>&nbsp; go</div></pre>
//! <pre><span class="line">if ok:</span><span class="line">  go</span></pre>
//! ```

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::has_class;
use crate::appearance::Layout;
use crate::page::Page;

/// The classes of highlighted lines that a generator's own style sheet turns into blocks.
const BLOCKS: &[&str] = &["gatsby-highlight-code-line"];

/// Whether the tag only lays out lines, and so is not needed once the `pre` has line feeds.
fn is_scaffold(tag: Tag) -> bool {
    matches!(tag, Tag::Div | Tag::P | Tag::Pre | Tag::Ol | Tag::Ul | Tag::Li | Tag::Table)
        || tag.is(flags::TABLE_PART)
}

fn is_block(page: &Page, node: NodeId) -> bool {
    match (page.tag(node), page.appearance(node).layout) {
        (Tag::Td | Tag::Th, _) | (_, Layout::Inline | Layout::Apart) => false,
        (tag, layout) => {
            is_scaffold(tag) || layout == Layout::Block || has_class(page, node, BLOCKS)
        }
    }
}

/// Whether an element says that it is one line, so that it is a line even when it is empty.
fn is_line(page: &Page, node: NodeId, pre: NodeId) -> bool {
    let is_named = |class: &str| {
        matches!(class, "line" | "cl" | "codeline" | "codeLine" | "ace_line")
            || class.ends_with("-line")
    };
    matches!(page.tag(node), Tag::Tr | Tag::Li)
        || (page.tag(node) == Tag::Code
            && page.parent(node) == Some(pre)
            && is_bare_line(page, node))
        || page.has_attribute(node, "data-line")
        || page.has_attribute(node, "data-selectable-paragraph")
        || (page.classes(node).any(is_named) && !has_class(page, node, &["token"]))
}

/// Whether a `code` can be a line. One with another class is a token, as some highlighters write.
fn is_bare_line(page: &Page, code: NodeId) -> bool {
    page.classes(code).all(|class| class.starts_with("lang") || class == "hljs")
}

/// The nearest sibling on one side that is an element or a text.
fn neighbour(page: &Page, mut side: impl Iterator<Item = NodeId>) -> Option<NodeId> {
    side.find(|node| page.is_element(*node) || page.text(*node).is_some_and(|t| !t.is_empty()))
}

/// Removes the white space that only indents the source between blocks.
fn remove_indents(page: &mut Page, nodes: &[NodeId]) {
    for &node in nodes {
        let tag = page.tag(node);
        if !is_scaffold(tag) || page.appearance(node).layout != Layout::Usual {
            continue;
        }
        let is_filler = |other: &NodeId| page.is_filler(*other);
        let before: Vec<_> = page.earlier_siblings(node).take_while(is_filler).collect();
        let after: Vec<_> = page.later_siblings(node).take_while(is_filler).collect();
        for run in [before, after] {
            let text: String = run.iter().filter_map(|other| page.text(*other)).collect();
            if tag.is(flags::TABLE_PART) || text.matches('\n').count() == 1 {
                for other in run {
                    if page.text(other).is_some() {
                        page.remove(other);
                    }
                }
            }
        }
    }
}

/// What the walk through a `pre` has found to change.
#[derive(Default)]
struct Edits {
    /// The line feeds and tabs to put before nodes.
    signs: Vec<(NodeId, &'static str)>,
    /// Texts that only keep an empty line open.
    spacers: Vec<NodeId>,
    /// Whether the line so far has anything on it.
    is_filled: bool,
    /// The line's only text so far, if that is a spacer.
    spacer: Option<NodeId>,
}

impl Edits {
    fn end_line(&mut self, before: NodeId) {
        self.signs.push((before, "\n"));
        self.spacers.extend(self.spacer.take());
        self.is_filled = false;
    }
}

fn plan(page: &Page, pre: NodeId) -> Edits {
    let (mut edits, mut open) = (Edits::default(), vec![(pre, 0)]);
    // A block's start or end needs a line feed only if text stands on both sides of it.
    let (mut is_owed, mut pieces) = (false, 0_usize);
    for node in page.shown_in(pre) {
        let mut ended_line = false;
        while let Some((ended, before)) = open.pop_if(|open| Some(open.0) != page.parent(node)) {
            is_owed |= is_block(page, ended);
            ended_line = is_line(page, ended, pre);
            if ended_line && pieces == before && page.is_element(node) && is_line(page, node, pre) {
                (edits.is_filled, pieces) = (true, pieces + 1);
            }
        }
        let tag = page.tag(node);
        let follows_line = || {
            ended_line
                || neighbour(page, page.earlier_siblings(node))
                    .is_some_and(|other| is_line(page, other, pre))
        };
        if let Some(text) = page.text(node).filter(|text| !text.is_empty()) {
            if std::mem::take(&mut is_owed) && edits.is_filled && !text.starts_with('\n') {
                edits.end_line(node);
            }
            edits.spacer =
                (!edits.is_filled && matches!(text, "\u{a0}" | "\u{200b}")).then_some(node);
            (edits.is_filled, pieces) = (!text.ends_with('\n'), pieces + 1);
        } else if tag == Tag::Br {
            if std::mem::take(&mut is_owed) && edits.is_filled {
                edits.end_line(node);
            }
            edits.end_line(node);
            pieces += 1;
        } else if page.is_element(node) && is_line(page, node, pre) && follows_line() {
            if edits.is_filled {
                edits.end_line(node);
            }
            is_owed = false;
        } else if matches!(tag, Tag::Td | Tag::Th) && edits.is_filled && !is_owed {
            edits.signs.push((node, "\t"));
        } else if tag.is(flags::BLOCK) && !is_scaffold(tag) {
            edits.is_filled = false;
        } else {
            is_owed |= is_block(page, node);
        }
        open.push((node, pieces));
    }
    edits
}

pub(in crate::rewrites) fn make_lines(page: &mut Page, pre: NodeId) {
    let nodes: Vec<_> = page.shown_in(pre).collect();
    remove_indents(page, &nodes);
    let Edits { signs, spacers, .. } = plan(page, pre);
    let has_made_lines = !signs.is_empty();
    for (node, sign) in signs {
        let sign = page.make_text(sign);
        page.insert_before(node, sign);
    }
    spacers.into_iter().for_each(|spacer| page.remove(spacer));
    for node in nodes {
        let tag = page.tag(node);
        if is_scaffold(tag) || tag == Tag::Br || is_block(page, node) && tag == Tag::Span {
            // A hidden row or item is removed, as it cannot stand without its table or list.
            let is_orphan = |child: &NodeId| is_scaffold(page.tag(*child)) && !page.shows(*child);
            let orphans: Vec<_> = page.children(node).filter(is_orphan).collect();
            orphans.into_iter().for_each(|orphan| page.remove(orphan));
            page.unwrap(node);
        } else if page.appearance(node).layout == Layout::Block {
            page.appearance_mut(node).layout = Layout::Usual;
        } else if let Some(text) =
            page.text(node).filter(|t| has_made_lines && t.contains('\u{a0}'))
        {
            // Code that is indented with no-break spaces does not run.
            let text = text.replace('\u{a0}', " ");
            page.set_text(node, &text);
        }
    }
}
