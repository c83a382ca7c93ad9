//! Flattens a declarative shadow root into its host, as a browser shows it.
//!
//! ```html
//! <tea-card><template shadowrootmode="open"><h2>Tea</h2><slot></slot></template>Add milk.</tea-card>
//! ```

use std::collections::HashMap;

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::sort;

use crate::page::Page;
use crate::table_parts;

fn is_shadow_root(page: &Page, node: NodeId) -> bool {
    page.tag(node) == Tag::Template
        && ["open", "closed"].iter().any(|mode| page.attribute_is(node, "shadowrootmode", mode))
}

/// Returns the nodes that came out of shadow roots, sorted. The page's sheets do not apply to them.
pub(super) fn rewrite(page: &mut Page) -> Vec<NodeId> {
    let (mut in_shadow, top) = (Vec::new(), page.top());
    let may_have_any = page.may_have(Tag::Template) && page.may_have_attribute("shadowrootmode");
    let mut next = page.first_child(top).filter(|_| may_have_any);
    while let Some(host) = next {
        if page.tag(host) == Tag::Template {
            next = page.after(host, top);
            continue;
        }
        let root = page.children(host).find(|child| is_shadow_root(page, *child));
        root.into_iter().for_each(|root| flatten(page, host, root, &mut in_shadow));
        next = page.following(host, top);
    }
    if may_have_any {
        table_parts::mend(page);
    }
    sort::by(&mut in_shadow, Ord::cmp);
    in_shadow
}

fn flatten(page: &mut Page, host: NodeId, root: NodeId, in_shadow: &mut Vec<NodeId>) {
    page.detach(root);
    let (mut slots, mut next) = (HashMap::new(), page.first_child(root));
    while let Some(node) = next {
        let is_opaque = matches!(page.tag(node), Tag::Template | Tag::Style | Tag::Link);
        next = if is_opaque { page.after(node, root) } else { page.following(node, root) };
        match page.tag(node) {
            // A shadow root's sheets apply only inside it, and would wrongly hide things elsewhere.
            Tag::Style | Tag::Link => page.detach(node),
            Tag::Slot => {
                let name = page.attribute(node, "name").unwrap_or("");
                slots.entry(name.to_owned()).or_insert((node, false));
            }
            _ => in_shadow.push(node),
        }
    }
    while let Some(child) = page.first_child(host) {
        match slots.get_mut(page.attribute(child, "slot").unwrap_or("")) {
            Some((slot, is_filled)) if *is_filled || !page.is_filler(child) => {
                // A slot's own content is only a fallback, so it goes once something is assigned.
                while let Some(fallback) = page.first_child(*slot).filter(|_| !*is_filled) {
                    page.detach(fallback);
                }
                *is_filled = true;
                page.append(*slot, child);
            }
            _ => page.detach(child),
        }
    }
    page.move_children(root, host);
}
