//! Which attributes a drawing may keep because its style sheets select by them.

use std::collections::HashSet;

use ferrule_markup::names::{
    STAMP_ATTRIBUTE, Selected, Tag, is_local_name, is_scripting_attribute, is_writable_name,
};

use super::rules::Policy;

impl Policy {
    /// Whether the attribute `name`, in lower case, is kept only if a style sheet selects by it.
    /// The policy must allow `data-sheet` on drawings, and must allow neither the name nor its
    /// alias.
    pub fn keeps_if_selected(&self, name: &str, selected: &Selected) -> bool {
        let policy = self.widest();
        let is_allowed = |name: &str| policy.rules().iter().any(|rule| rule.allows(name));
        is_writable_name(name)
            && is_local_name(name)
            && !is_scripting_attribute(name)
            && policy.rule(Tag::Svg, "svg").allows(STAMP_ATTRIBUTE)
            && !is_allowed(name)
            && !is_allowed(&selected.alias(name))
    }

    /// Fills `selected.kept` with the attributes that style sheets asked for and that may be kept.
    pub fn keep_selected(&self, selected: &mut Selected) {
        let asked: HashSet<String> = selected.asked.take();
        // Two attributes must not end up with one name.
        let is_unique = |name: &str| {
            let alias = selected.alias(name);
            alias == name || !asked.contains(&alias)
        };
        let kept = asked.iter().filter(|name| self.keeps_if_selected(name, selected));
        selected.kept = kept.filter(|name| is_unique(name)).cloned().collect();
    }
}
