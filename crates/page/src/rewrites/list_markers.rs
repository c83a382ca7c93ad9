//! States in plain HTML what stands before the items of a list: a bullet, a box or nothing.
//!
//! ```html
//! <ol><li data-list="bullet">Tea</li></ol>             Quill has every item in an `ol`
//! <li aria-checked="true"><img aria-roledescription="checkbox">Paid</li>       Google Docs
//! <ul style="list-style: none">
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have(Tag::Li) {
        return;
    }
    for node in page.find_where(|node| {
        matches!(page.tag(node), Tag::Ul | Tag::Ol | Tag::Menu | Tag::Dir | Tag::Li)
    }) {
        let tick = tick_of(page, node).filter(|_| page.tag(node) == Tag::Li);
        if tick.is_some() || page.attribute_is(node, "data-list", "bullet") {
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

fn tick_of(page: &Page, item: NodeId) -> Option<bool> {
    match page.attribute(item, "data-list").or(page.attribute(item, "aria-checked"))? {
        "checked" | "true" => Some(true),
        "unchecked" | "false" => Some(false),
        _ => None,
    }
}

fn add_box(page: &mut Page, item: NodeId, is_ticked: bool) {
    let input = page.make(Tag::Input);
    page.set_attribute(input, "type", "checkbox");
    if is_ticked {
        page.set_attribute(input, "checked", "");
    }
    // In a paragraph that starts the item, the box stays on the line of its words.
    let first = page.children(item).find(|child| page.shows(*child) && !page.is_filler(*child));
    let parent = first.filter(|first| page.tag(*first) == Tag::P).unwrap_or(item);
    page.prepend(parent, input);
}
