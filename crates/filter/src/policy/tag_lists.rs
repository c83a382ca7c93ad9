//! Decides from a policy's lists whether a tag is kept, removed or dropped.

use ferrule_markup::names::{Patterns, is_forbidden_tag};

use super::options::Disallowed;
use super::resolve::Resolved;
use super::rules::Action;

pub(super) struct TagLists {
    allowed: Patterns,
    removed: Patterns,
    dropped: Patterns,
    dropped_by_preset: Patterns,
    escapes: bool,
    /// Whether a name in any list beats a pattern in `dropped`.
    names_win: bool,
}

impl TagLists {
    pub fn new(lists: &Resolved, disallowed: Disallowed, names_win: bool) -> Self {
        Self {
            allowed: lists.tags.iter().collect(),
            removed: lists.remove_tags.iter().collect(),
            dropped: lists.drop_content.iter().collect(),
            dropped_by_preset: lists.preset_drop_content.iter().collect(),
            escapes: disallowed == Disallowed::Escape,
            names_win,
        }
    }

    pub fn removes(&self, name: &str) -> bool {
        self.removed.matches(name) || is_forbidden_tag(name)
    }

    pub fn action(&self, name: &str) -> Action {
        let is_removed = self.removes(name);
        // These tags act on the whole page, so a pattern does not allow them: they must be named.
        let needs_naming = matches!(name, "base" | "link" | "meta");
        let is_named = self.allowed.names(name) || self.removed.names(name);
        if self.names_win && is_named && !self.dropped.names(name) {
            if self.removed.names(name) || is_forbidden_tag(name) {
                Action::Disallow
            } else {
                Action::Keep
            }
        } else if self.dropped.matches(name) {
            Action::Drop
        } else if self.allowed.names(name) && !is_removed {
            Action::Keep
        } else if self.dropped_by_preset.matches(name) || name == "style" {
            Action::Drop
        } else if self.allowed.matches(name) && !is_removed && !needs_naming {
            Action::Keep
        } else if name == "template" && !self.escapes {
            // A template's content is never shown, so unwrapping it would reveal it.
            Action::Drop
        } else {
            Action::Disallow
        }
    }
}
