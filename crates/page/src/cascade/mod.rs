//! The cascade: how each element looks under the page's own style sheets and its `style`.

mod conditions;
mod index;
mod items;
mod names;
mod sheets;

use std::hash::BuildHasher;

use ferrule_markup::names::Namespace;
use ferrule_markup::read::arena::{Arena, Kind, NodeId};
use rustc_hash::FxBuildHasher;

use crate::appearance::{Appearance, Around, Declarations, Layout, OtherRules, Sight, Style};
use crate::page::Page;
use crate::selector::{Budget, Matcher};
use index::Index;
use names::Names;
pub(crate) use sheets::KeptSheets;

/// Fills `appearances` with an entry for each node. The page's sheets do not apply to the nodes in
/// `sealed`, which must be sorted.
pub(crate) fn run(
    page: &Page,
    kept: KeptSheets,
    sealed: &[NodeId],
    appearances: &mut Vec<Appearance>,
) {
    let (sheets, mut other_rules) = sheets::find(page, kept);
    if !sheets.is_empty() {
        let (names, budget) = (Names::of(page), Budget::for_input(page.source().len()));
        let (rules, has_import) = sheets::read(page, &sheets, &names, &budget);
        other_rules = if has_import { OtherRules::Likely } else { other_rules };
        let index = (!rules.is_empty())
            .then(|| Index::new(rules, names, Matcher::new(page, &budget), &budget));
        walk(page, index, other_rules, sealed, appearances);
        if !budget.is_spent() {
            return;
        }
    }
    // Sheets that exceed the budget are ignored, since applying only some rules could hide content.
    other_rules = if sheets.is_empty() { other_rules } else { OtherRules::Likely };
    walk(page, None, other_rules, sealed, appearances);
}

/// A cache of parsed `style` values, because mail and pasted text repeat a few values many times.
struct RecentStyles<'a> {
    slots: Vec<(&'a str, Declarations)>,
    count: usize,
}

impl<'a> RecentStyles<'a> {
    fn new(arena: &Arena) -> Self {
        Self { slots: Vec::new(), count: (arena.count() / 2).clamp(1, 512) }
    }

    fn read(&mut self, css: &'a str) -> Declarations {
        self.slots.resize(self.count, ("", Declarations::NONE));
        let slot = &mut self.slots[FxBuildHasher.hash_one(css) as usize % self.count];
        if slot.0 != css {
            *slot = (css, Declarations::read(css));
        }
        slot.1
    }
}

fn walk(
    page: &Page,
    mut index: Option<Index>,
    other_rules: OtherRules,
    sealed: &[NodeId],
    appearances: &mut Vec<Appearance>,
) {
    let arena: &Arena = page;
    appearances.clear();
    appearances.resize(arena.count(), Appearance::USUAL);
    if index.is_none() && !Appearance::may_be_unusual(arena) {
        return;
    }
    let mut recent = RecentStyles::new(arena);
    let mut open = vec![(NodeId::DOCUMENT, Around::top(other_rules))];
    // These are the open invisible elements in which no visible descendant has been found yet.
    let mut invisible: Vec<NodeId> = Vec::new();
    for &node in page.elements().nodes() {
        while let Some((ended, _)) = open.pop_if(|(open, _)| Some(*open) != arena.parent(node)) {
            index.iter_mut().for_each(|index| index.leave(ended));
            invisible.pop_if(|last| *last == ended);
        }
        let Some(&(_, around)) = open.last() else { return };
        let rules = match &mut index {
            Some(index) if sealed.binary_search(&node).is_err() => index.declarations_for(node),
            _ => None,
        };
        let style = match (rules, arena.attribute(node, "style").map(|css| recent.read(css))) {
            (None, None) => Style::NONE,
            (Some(only), None) | (None, Some(only)) => only.alone(),
            (Some(rules), Some(own)) => {
                rules.normal.then(own.normal).then(rules.important).then(own.important)
            }
        };
        let (mut appearance, inside) =
            Appearance::new(&arena.bare_element(node), &(arena, node), style, around);
        if appearance.children != Layout::Usual && !has_several_boxes(arena, node) {
            appearance.children = Layout::Usual;
        }
        if appearance.sight == Sight::Visible {
            invisible
                .drain(..)
                .for_each(|outer| appearances[outer.index()].sight = Sight::Invisible);
        } else if appearance.sight == Sight::Invisible && arena.namespace(node) == Namespace::Html {
            appearance.sight = Sight::Blank;
            invisible.extend(arena.first_child(node).map(|_| node));
        }
        appearances[node.index()] = appearance;
        if arena.first_child(node).is_some() {
            index.iter_mut().for_each(|index| index.enter(node));
            open.push((node, inside));
        }
    }
}

/// Whether a container has more than one item. With only one, flex layout sets nothing apart.
fn has_several_boxes(arena: &Arena, container: NodeId) -> bool {
    let is_box = |child: &NodeId| {
        matches!(arena.kind(*child), Kind::Element | Kind::Text) && !arena.is_white_space(*child)
    };
    arena.children(container).filter(is_box).nth(1).is_some()
}
