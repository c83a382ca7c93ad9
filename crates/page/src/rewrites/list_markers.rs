//! States each list item's marker in plain HTML: a bullet, a checkbox or nothing.
//!
//! ```html
//! <ol><li data-list="bullet">Tea</li></ol>             Quill has every item in an `ol`
//! <li aria-checked="true"><img aria-roledescription="checkbox">Paid</li>       Google Docs
//! <li data-checked="true"><label><input type="checkbox"></label><div>Paid      Tiptap
//! <ul style="list-style: none">
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have(Tag::Li) {
        return;
    }
    for node in page.find_any([Tag::Ul, Tag::Ol, Tag::Menu, Tag::Dir, Tag::Li]) {
        let tick = if page.tag(node) == Tag::Li { tick_of(page, node) } else { None };
        if tick.is_some() || has_bullet(page, node) {
            page.set_attribute(node, "type", "disc");
        } else if page.appearance(node).has_markers == Some(false) {
            page.set_attribute(node, "type", "none");
        }
        tick.into_iter().for_each(|is_ticked| add_box(page, node, is_ticked));
    }
    for image in page.find_with("aria-roledescription") {
        if page.tag(image) == Tag::Img
            && page.attribute_is(image, "aria-roledescription", "checkbox")
        {
            page.remove(image);
        }
    }
}

/// Whether an editor has marked the item as unnumbered, even if it is in an `ol`.
pub(super) fn has_bullet(page: &Page, item: NodeId) -> bool {
    matches!(page.attribute(item, "data-list"), Some("bullet" | "checked" | "unchecked"))
}

fn tick_of(page: &Page, item: NodeId) -> Option<bool> {
    let own = ["data-list", "aria-checked", "data-checked"].map(|name| page.attribute(item, name));
    let of_list = page.parent(item).and_then(|list| page.attribute(list, "data-checked"));
    let drawn = first_shown(page, item).and_then(|first| {
        page.classes(first).find(|class| matches!(*class, "checkbox-on" | "checkbox-off"))
    });
    own.into_iter().chain([of_list, drawn]).find_map(|state| match state? {
        "checked" | "true" | "checkbox-on" => Some(true),
        "unchecked" | "false" | "checkbox-off" => Some(false),
        _ => None,
    })
}

fn first_shown(page: &Page, parent: NodeId) -> Option<NodeId> {
    page.children(parent).find(|child| page.shows(*child) && !page.is_filler(*child))
}

/// Whether a node is only the editor's own drawing of the box.
fn is_control(page: &Page, node: NodeId) -> bool {
    const MOST_NODES: usize = 8;
    let is_part = |node: NodeId| {
        page.is_filler(node)
            || matches!(page.tag(node), Tag::Label | Tag::Span | Tag::Div | Tag::Input)
    };
    is_part(node)
        && page.descendants(node).nth(MOST_NODES).is_none()
        && page.descendants(node).all(is_part)
}

fn add_box(page: &mut Page, item: NodeId, is_ticked: bool) {
    if let Some(control) = first_shown(page, item).filter(|first| is_control(page, *first)) {
        page.remove(control);
    }
    let input = page.make(Tag::Input);
    page.set_attribute(input, "type", "checkbox");
    if is_ticked {
        page.set_attribute(input, "checked", "");
    }
    // The checkbox goes inside the item's first paragraph, to stay on the line of its words.
    let mut parent = item;
    while let Some(block) =
        first_shown(page, parent).filter(|first| matches!(page.tag(*first), Tag::P | Tag::Div))
    {
        parent = block;
    }
    page.prepend(parent, input);
}
