//! Adapts an arena's elements to the `selectors` crate, and counts the work of matching them.

use std::cell::Cell;

use ferrule_markup::names::{Tag, has_word};
use ferrule_markup::read::arena::{Arena, NodeId};
use selectors::attr::{AttrSelectorOperation, CaseSensitivity, NamespaceConstraint};
use selectors::bloom::BloomFilter;
use selectors::context::{
    MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode,
    SelectorCaches,
};
use selectors::matching::{ElementSelectorFlags, matches_selector};
use selectors::parser::Selector;
use selectors::{Element, OpaqueElement};

use super::syntax::{PseudoClass, PseudoElement, Syntax, Word};

/// `:has()` recurses as it descends, so it looks no deeper than this.
const MOST_DESCENT: u8 = 128;

/// The steps that matching may still take. Many rules on many elements would take quadratic time.
#[derive(Debug)]
pub(crate) struct Budget {
    steps: Cell<usize>,
    /// Whether `:has()` left out elements that lay too deep.
    was_cut_short: Cell<bool>,
}

impl Budget {
    pub fn new(steps: usize) -> Self {
        Self { steps: Cell::new(steps), was_cut_short: Cell::new(false) }
    }

    pub fn for_input(bytes: usize) -> Self {
        Self::new(bytes.saturating_mul(16).saturating_add(1 << 20))
    }

    /// Whether every answer so far has been exact.
    pub fn has_sufficed(&self) -> bool {
        !self.is_spent() && !self.was_cut_short.get()
    }

    /// Spends `steps`, and says whether any are left.
    #[inline]
    pub fn spend(&self, steps: usize) -> bool {
        self.steps.set(self.steps.get().saturating_sub(steps));
        !self.is_spent()
    }

    #[inline]
    pub fn is_spent(&self) -> bool {
        self.steps.get() == 0
    }
}

/// Matches selectors against one arena. Once its budget is spent, its answers mean nothing.
pub(crate) struct Matcher<'a> {
    arena: &'a Arena<'a>,
    budget: &'a Budget,
    caches: SelectorCaches,
    supposes_ticks: bool,
}

impl<'a> Matcher<'a> {
    pub fn new(arena: &'a Arena<'a>, budget: &'a Budget) -> Self {
        Self { arena, budget, caches: SelectorCaches::default(), supposes_ticks: false }
    }

    /// A matcher to which `:checked` matches every box that a reader could tick.
    pub fn supposing_ticks(&self) -> Self {
        Self { supposes_ticks: true, ..Self::new(self.arena, self.budget) }
    }

    pub fn matches(&mut self, selector: &Selector<Syntax>, node: NodeId) -> bool {
        let mut context = MatchingContext::new(
            MatchingMode::Normal,
            None,
            &mut self.caches,
            QuirksMode::NoQuirks,
            NeedsSelectorFlags::No,
            MatchingForInvalidation::No,
        );
        let (arena, budget, supposes_ticks) = (self.arena, self.budget, self.supposes_ticks);
        let element = Counted { arena, budget, node, descent: 0, supposes_ticks };
        self.budget.spend(selector.len())
            && matches_selector(selector, 0, None, &element, &mut context)
    }
}

#[derive(Debug, Clone, Copy)]
struct Counted<'a> {
    arena: &'a Arena<'a>,
    budget: &'a Budget,
    node: NodeId,
    descent: u8,
    supposes_ticks: bool,
}

impl<'a> Counted<'a> {
    fn first_element(&self, nodes: impl Iterator<Item = NodeId>) -> Option<Self> {
        let mut nodes = nodes.take_while(|_| self.budget.spend(2));
        nodes.find(|node| self.arena.is_element(*node)).map(|node| Self { node, ..*self })
    }

    fn attribute(&self, name: &str) -> Option<&'a str> {
        self.budget.spend(1 + self.arena.attributes(self.node).len() / 4).then_some(())?;
        let value = self.arena.attribute(self.node, name)?;
        self.budget.spend(value.len() / 8).then_some(value)
    }

    fn inherits(&self, name: &str, wanted: &str) -> bool {
        let mut chain = std::iter::successors(Some(*self), Self::parent_element);
        let value = chain.find_map(|element| element.attribute(name));
        let value = value.unwrap_or(if name == "dir" { "ltr" } else { "" });
        value.get(..wanted.len()).is_some_and(|start| start.eq_ignore_ascii_case(wanted))
            && matches!(value.as_bytes().get(wanted.len()), None | Some(b'-'))
    }
}

impl Element for Counted<'_> {
    type Impl = Syntax;

    fn opaque(&self) -> OpaqueElement {
        OpaqueElement::new(self.arena.identity(self.node))
    }

    fn parent_element(&self) -> Option<Self> {
        self.first_element(self.arena.parent(self.node).into_iter())
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.first_element(self.arena.earlier_siblings(self.node))
    }

    fn next_sibling_element(&self) -> Option<Self> {
        self.first_element(self.arena.later_siblings(self.node))
    }

    fn first_element_child(&self) -> Option<Self> {
        let below = Self { descent: self.descent + 1, ..*self };
        let child = below.first_element(self.arena.children(self.node))?;
        if self.descent == MOST_DESCENT {
            self.budget.was_cut_short.set(true);
            return None;
        }
        Some(child)
    }

    fn is_html_element_in_html_document(&self) -> bool {
        // The arena holds the names of all attributes in lower case, those of SVG too.
        true
    }

    fn has_local_name(&self, name: &Word<true>) -> bool {
        self.budget.spend(1) && self.arena.name(self.node).eq_ignore_ascii_case(&name.0)
    }

    fn has_namespace(&self, _: &Word<false>) -> bool {
        false
    }

    fn is_same_type(&self, other: &Self) -> bool {
        let name = self.arena.name(self.node);
        self.budget.spend(name.len() / 8) && name.eq_ignore_ascii_case(self.arena.name(other.node))
    }

    fn attr_matches(
        &self,
        _: &NamespaceConstraint<&Word<false>>,
        name: &Word<true>,
        operation: &AttrSelectorOperation<&Word<false>>,
    ) -> bool {
        let wanted = match operation {
            AttrSelectorOperation::WithValue { value, .. } => value.0.len(),
            AttrSelectorOperation::Exists => 0,
        };
        // A search that ignores case can compare the whole of `wanted` at every position.
        self.attribute(&name.0).is_some_and(|value| {
            self.budget.spend(value.len().saturating_mul(wanted / 8) / 8)
                && operation.eval_str(value)
        })
    }

    fn match_non_ts_pseudo_class(
        &self,
        class: &PseudoClass,
        _: &mut MatchingContext<Syntax>,
    ) -> bool {
        use Tag::*;
        let has = |name| self.attribute(name).is_some();
        self.budget.spend(1);
        match class {
            PseudoClass::Always => true,
            PseudoClass::Never => false,
            PseudoClass::Link => self.is_link(),
            PseudoClass::Checked if self.supposes_ticks => self.arena.tag(self.node) == Input,
            PseudoClass::Checked => has("checked") || has("selected"),
            PseudoClass::Has(name) => has(name),
            PseudoClass::Lacks(name) => {
                matches!(self.arena.tag(self.node), Button | Input | Select | Textarea)
                    && !has(name)
            }
            PseudoClass::Inherits(name, value) => self.inherits(name, value),
        }
    }

    fn is_link(&self) -> bool {
        matches!(self.arena.tag(self.node), Tag::A | Tag::Area) && self.attribute("href").is_some()
    }

    fn has_id(&self, id: &Word<false>, _: CaseSensitivity) -> bool {
        self.attribute("id") == Some(&id.0)
    }

    fn has_class(&self, name: &Word<false>, _: CaseSensitivity) -> bool {
        self.attribute("class").is_some_and(|list| has_word(list, &name.0))
    }

    fn is_empty(&self) -> bool {
        let is_content = |node| self.arena.is_element(node) || self.arena.text(node).is_some();
        !self.arena.children(self.node).take_while(|_| self.budget.spend(1)).any(is_content)
    }

    fn is_root(&self) -> bool {
        self.arena.parent(self.node) == Some(NodeId::DOCUMENT)
    }

    fn is_html_slot_element(&self) -> bool {
        self.arena.tag(self.node) == Tag::Slot
    }

    fn add_element_unique_hashes(&self, _: &mut BloomFilter) -> bool {
        false
    }

    // The rest is trivial, since an arena has no pseudo-elements, shadow trees or states.

    fn match_pseudo_element(&self, _: &PseudoElement, _: &mut MatchingContext<Syntax>) -> bool {
        false
    }

    fn is_pseudo_element(&self) -> bool {
        false
    }

    fn parent_node_is_shadow_root(&self) -> bool {
        false
    }

    fn containing_shadow_host(&self) -> Option<Self> {
        None
    }

    fn has_custom_state(&self, _: &Word<false>) -> bool {
        false
    }

    fn imported_part(&self, _: &Word<false>) -> Option<Word<false>> {
        None
    }

    fn is_part(&self, _: &Word<false>) -> bool {
        false
    }

    fn apply_selector_flags(&self, _: ElementSelectorFlags) {}
}
