//! Opens the panels of an accordion, as a reader would to read the whole page.
//!
//! ```html
//! <button aria-expanded="false" aria-controls="a1">Is it free?</button><div id="a1" hidden>Yes.</div>
//! ```
//!
//! Menus open in the same way, so this runs only for `extract`, which then removes the menus.

use std::collections::HashSet;

use crate::appearance::Sight;
use crate::page::Page;

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have_attribute("aria-expanded") {
        return;
    }
    let buttons = page.live_nodes().filter(|node| {
        page.attribute_is(*node, "aria-expanded", "false")
            && !page.has_attribute(*node, "aria-haspopup")
    });
    let ids: HashSet<&str> =
        buttons.filter_map(|button| page.attribute(button, "aria-controls")).collect();
    let is_closed_panel = |node: &_| {
        matches!(page.appearance(*node).sight, Sight::Gone | Sight::Blank)
            && page.attribute(*node, "id").is_some_and(|id| ids.contains(id))
    };
    let panels: Vec<_> = page.live_nodes().filter(is_closed_panel).collect();
    panels.into_iter().for_each(|panel| page.appearance_mut(panel).sight = Sight::Inherited);
}
