//! Reads a page's own style sheets, and keeps the rules that could change how its text is shown.

use std::collections::HashMap;

use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::{Arena, NodeId};
use ferrule_markup::sort;
use rustc_hash::FxHashSet;
use selectors::SelectorList;
use selectors::parser::Selector;

use super::conditions::{is_supported, media_holds};
use super::items::{Item, is_plainly_valid, items, needed_names, split_list};
use super::names::Names;
use crate::appearance::{Declarations, OtherRules};
use crate::page::Page;
use crate::selector::{self, Budget, Parsed, Syntax, asks_for_tick, never_matches};

/// How deeply rules and layers may nest.
const MOST_DEPTH: usize = 16;

/// The longest that a nested selector may be, once each `&` is replaced by the parent's selector.
const MOST_NESTED_BYTES: usize = 2048;

pub(super) struct Rule {
    pub selector: Selector<Syntax>,
    pub declarations: Declarations,
    /// A later layer has a higher number, and rules in no layer have the highest.
    pub layer: u32,
    /// Whether the rule is to be matched as if the reader had ticked every box.
    pub supposes_ticks: bool,
}

/// What the blocks around a rule say about it.
#[derive(Clone, Copy, Default)]
struct Place<'p> {
    depth: usize,
    layer: usize,
    /// The selectors of the enclosing rule, and their length in bytes.
    parent: Option<(&'p Parsed, usize)>,
    /// Whether the rule is in `@container` or `@scope`. It may not apply, so it can only reveal
    /// things.
    is_in_doubt: bool,
}

struct Reader<'a> {
    names: &'a Names,
    budget: &'a Budget,
    rules: Vec<Rule>,
    /// Each layer's path: the numbers of the enclosing layers, then its own. Entry 0 means no
    /// layer.
    layers: Vec<Vec<usize>>,
    named_layers: HashMap<(usize, &'a str), usize>,
    /// Whether each media query holds. A sheet repeats a few queries hundreds of times.
    media: HashMap<&'a str, bool>,
    has_import: bool,
}

/// Which sheets stay in the output. They still apply there, so what they hide must not be removed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct KeptSheets {
    pub in_drawings: bool,
    pub elsewhere: bool,
}

/// Returns the `style` elements that apply to a screen and are not kept in the output, and how
/// likely it is that other rules apply too.
pub(super) fn find(page: &Page, kept: KeptSheets) -> (Vec<NodeId>, OtherRules) {
    let (mut sheets, mut has_unread) = (Vec::new(), false);
    let may_have_any = page.may_have(Tag::Style) || page.may_have(Tag::Link);
    let tags = [Tag::Style, Tag::Link, Tag::Svg];
    let mut in_drawings = FxHashSet::default();
    for node in if may_have_any { page.elements().with_tags(&tags) } else { Vec::new() } {
        let attribute = |name| page.attribute(node, name).unwrap_or("");
        let tag = page.tag_in_any_namespace(node);
        if tag == Tag::Style {
            let is_css = matches!(&*lower_case(attribute("type")), "" | "text/css");
            let applies = is_css && media_holds(attribute("media"));
            let is_kept =
                if in_drawings.contains(&node) { kept.in_drawings } else { kept.elsewhere };
            sheets.extend((applies && !is_kept).then_some(node));
            has_unread |= applies && is_kept;
        } else if page.tag(node) == Tag::Link {
            has_unread = has_unread
                || lower_case(attribute("rel")).contains("stylesheet")
                || attribute("as") == "style";
        } else if tag == Tag::Svg && kept.in_drawings && !in_drawings.contains(&node) {
            let inside = page.descendants(node);
            in_drawings
                .extend(inside.filter(|inner| tags.contains(&page.tag_in_any_namespace(*inner))));
        }
    }
    let other_rules = match (has_unread, sheets.is_empty()) {
        (true, _) => OtherRules::Likely,
        (false, true) => OtherRules::Possible,
        (false, false) => OtherRules::None,
    };
    (sheets, other_rules)
}

/// The rules of the sheets in their order, and whether a sheet imports another.
pub(super) fn read(
    arena: &Arena,
    sheets: &[NodeId],
    names: &Names,
    budget: &Budget,
) -> (Vec<Rule>, bool) {
    let (rules, named_layers, media) = Default::default();
    let mut reader = Reader {
        names,
        budget,
        rules,
        layers: vec![Vec::new()],
        named_layers,
        media,
        has_import: false,
    };
    let texts =
        sheets.iter().flat_map(|sheet| arena.children(*sheet)).filter_map(|node| arena.text(node));
    texts.for_each(|css| reader.read_items(css, Place::default()));

    // A layer's own rules beat those of the layers inside it.
    let mut order: Vec<usize> = (0..reader.layers.len()).collect();
    reader.layers.iter_mut().for_each(|path| path.push(usize::MAX));
    sort::by_key(&mut order, |layer| &reader.layers[*layer]);
    let mut ranks = vec![0; order.len()];
    order.into_iter().zip(0..).for_each(|(layer, rank)| ranks[layer] = rank);
    reader.rules.iter_mut().for_each(|rule| rule.layer = ranks[rule.layer as usize]);
    (reader.rules, reader.has_import)
}

impl<'a> Reader<'a> {
    fn read_items(&mut self, css: &'a str, place: Place) {
        if place.depth > MOST_DEPTH {
            return;
        }
        let inner = Place { depth: place.depth + 1, ..place };
        let mut declarations = String::new();
        for Item { prelude, block } in items(css, place.parent.is_some()) {
            match (prelude.strip_prefix('@'), block) {
                (None, None) => declarations.extend([prelude, ";"]),
                (at_rule, block) => {
                    self.add_to_parent(&std::mem::take(&mut declarations), place);
                    match at_rule {
                        Some(at_rule) => self.read_at_rule(at_rule, block, inner),
                        None => self.read_rule(prelude, block.unwrap_or(""), inner),
                    }
                }
            }
        }
        self.add_to_parent(&declarations, place);
    }

    fn read_at_rule(&mut self, rule: &'a str, block: Option<&'a str>, mut place: Place) {
        let (name, rest) =
            rule.split_at(rule.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rule.len()));
        match (&*lower_case(name), block) {
            ("import", None) => self.has_import = true,
            ("layer", None) => rest.split(',').for_each(|name| _ = self.layer(name, place.layer)),
            ("layer", Some(_)) => place.layer = self.layer(rest, place.layer),
            ("media", _) if *self.media.entry(rest).or_insert_with(|| media_holds(rest)) => {}
            ("supports", _) if is_supported(rest) => {}
            ("container" | "scope", _) => place.is_in_doubt = true,
            _ => return,
        }
        block.into_iter().for_each(|block| self.read_items(block, place));
    }

    /// Returns the number of a layer such as `base.reset`. A layer without a name is always new.
    fn layer(&mut self, path: &'a str, outer: usize) -> usize {
        path.trim_ascii().split('.').fold(outer, |outer, name| {
            let new = self.layers.len();
            let layer = match name {
                _ if self.layers[outer].len() == MOST_DEPTH => outer,
                "" => new,
                _ => *self.named_layers.entry((outer, name)).or_insert(new),
            };
            if layer == new {
                self.layers.push([&self.layers[outer][..], &[new]].concat());
            }
            layer
        })
    }

    fn read_rule(&mut self, list: &str, block: &'a str, place: Place) {
        let may_match = |selector: &str| {
            needed_names(selector).all(|(sign, name)| match sign {
                b':' => !never_matches(name),
                _ => self.names.may_have_typed(name.as_bytes()),
            })
        };
        if !split_list(list).any(may_match) {
            return;
        }
        let has_nested = block.contains('{');
        let declarations = if has_nested { Declarations::NONE } else { Declarations::read(block) };
        if !has_nested && declarations.is_empty() {
            return;
        }
        let (mut selectors, mut bytes) = (Vec::new(), 0);
        // Nested rules need every selector, as `&` takes the highest specificity in the list.
        let is_needed = |text: &str| has_nested || may_match(text);
        // One selector that a browser rejects voids the whole rule.
        for text in split_list(list).filter(|text| is_needed(text) || !is_plainly_valid(text)) {
            let Some((parsed, length)) = self.parse(text, place) else { return };
            if is_needed(text) {
                selectors
                    .extend(parsed.slice().iter().filter(|one| !one.has_pseudo_element()).cloned());
                bytes += length;
            }
        }
        if has_nested && !selectors.is_empty() {
            let parent = SelectorList::from_iter(selectors.into_iter());
            self.read_items(block, Place { parent: Some((&parent, bytes)), ..place });
        } else {
            self.add(&selectors, declarations, place);
        }
    }

    fn parse(&self, text: &str, place: Place) -> Option<(Parsed, usize)> {
        let Some((parent, parent_bytes)) = place.parent else {
            return Some((selector::parse(text, false)?, text.len()));
        };
        let bytes = text.len() + parent_bytes.saturating_mul(text.matches('&').count().max(1));
        let fits = bytes <= MOST_NESTED_BYTES && self.budget.spend(bytes);
        Some((selector::parse(text, true).filter(|_| fits)?.replace_parent_selector(parent), bytes))
    }

    fn add_to_parent(&mut self, declarations: &str, place: Place) {
        if let Some((parent, _)) = place.parent.filter(|_| !declarations.is_empty()) {
            self.add(parent.slice(), Declarations::read(declarations), place);
        }
    }

    fn add(&mut self, selectors: &[Selector<Syntax>], declarations: Declarations, place: Place) {
        if declarations.is_empty() || !self.budget.spend(selectors.len() * 32) {
            return;
        }
        let Declarations { normal, important } = declarations;
        let in_doubt = Declarations { normal: normal.showing(), important: important.showing() };
        let mut push = |selector: &Selector<_>, declarations: Declarations, supposes_ticks| {
            if !declarations.is_empty() {
                let (selector, layer) = (selector.clone(), place.layer as u32);
                self.rules.push(Rule { selector, declarations, layer, supposes_ticks });
            }
        };
        for selector in selectors {
            push(selector, if place.is_in_doubt { in_doubt } else { declarations }, false);
            // A reader opens an accordion or a tab by ticking its hidden box.
            if !in_doubt.is_empty() && asks_for_tick(selector, self.budget) {
                push(selector, in_doubt, true);
            }
        }
    }
}
