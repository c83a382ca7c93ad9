//! Finds the selectors that depend on a ticked box.

use selectors::parser::{Component, RelativeSelector, Selector};
use selectors::visitor::SelectorVisitor;

use super::matching::Budget;
use super::syntax::{PseudoClass, Syntax};

/// The visit ends early when a method returns `false`.
struct UntilTick<'b>(&'b Budget);

impl SelectorVisitor for UntilTick<'_> {
    type Impl = Syntax;

    fn visit_simple_selector(&mut self, component: &Component<Syntax>) -> bool {
        self.0.spend(1) && !matches!(component, Component::NonTSPseudoClass(PseudoClass::Checked))
    }

    fn visit_relative_selector_list(&mut self, list: &[RelativeSelector<Syntax>]) -> bool {
        list.iter().all(|relative| relative.selector.visit(self))
    }
}

/// Whether `:checked` stands anywhere in the selector. Once the budget is spent, the answer means
/// nothing.
pub(crate) fn asks_for_tick(selector: &Selector<Syntax>, budget: &Budget) -> bool {
    !selector.visit(&mut UntilTick(budget))
}
