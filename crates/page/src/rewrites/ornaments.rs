//! Removes what means something only with the page's fonts, styles or scripts.
//!
//! ```html
//! <i class="icon">&#xf09a;</i>          a picture in an icon font
//! <a class="save" href="">Save</a>      a button, which leads nowhere
//! <ul><li class="divider"></li></ul>    an item with nothing to read
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::letters::is_blank;
use crate::page::Page;

pub(super) fn rewrite(page: &mut Page) {
    for node in page.find_where(|node| is_icon(page, node)) {
        page.first_child(node).into_iter().for_each(|glyph| page.remove(glyph));
    }
    for link in page.find(Tag::A) {
        if page.attribute(link, "href").is_some_and(is_blank) && is_styled(page, link) {
            page.remove_attribute(link, "href");
        }
    }
    // Inner items come first, so that no item is searched twice.
    for item in page.find(Tag::Li).into_iter().rev() {
        if is_empty_item(page, item) {
            page.remove(item);
        }
    }
}

/// Whether an element holds just an icon font's glyph. The element must look like an icon, because
/// a private-use character can also be a rare letter, as in a Japanese name.
fn is_icon(page: &Page, node: NodeId) -> bool {
    let is_private = |c| matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..);
    let is_glyph = |text: &str| {
        let text = text.trim_ascii();
        matches!(text.len(), 3 | 4) && text.parse().is_ok_and(is_private)
    };
    let only_child = page.first_child(node).filter(|child| page.last_child(node) == Some(*child));
    only_child.and_then(|child| page.text(child)).is_some_and(is_glyph)
        && (matches!(page.tag(node), Tag::I | Tag::A | Tag::Button)
            || page.attribute_is(node, "aria-hidden", "true")
            || page.classes(node).any(|class| class.contains("icon") || class.starts_with("fa")))
}

/// Whether an element has attributes that Markdown could not have given it.
fn is_styled(page: &Page, node: NodeId) -> bool {
    page.attributes(node).any(|one| !matches!(one.name, "href" | "title"))
}

/// Whether an item is only decoration. A bare `li` stays, as it was left empty on purpose, and so
/// does a numbered item, as removing it would renumber the rest.
fn is_empty_item(page: &Page, item: NodeId) -> bool {
    let has_value = |node, name| page.attribute(node, name).is_some_and(|value| !is_blank(value));
    // Veiled text counts too, because text that only `body`'s colours hide is still written.
    let has_text = |node| page.children(node).any(|child| page.is_lettered(child));
    let is_content = |node| match page.tag(node) {
        Tag::Img => has_value(node, "src") || has_value(node, "alt"),
        Tag::Input => page.attribute_is(node, "type", "checkbox"),
        Tag::Li | Tag::Hr | Tag::Pre | Tag::Blockquote => true,
        _ => has_text(node),
    };
    page.parent(item).is_some_and(|list| matches!(page.tag(list), Tag::Ul | Tag::Menu))
        && !has_text(item)
        && !page.shown_in(item).any(is_content)
        && (is_styled(page, item) || page.children(item).any(|child| page.is_element(child)))
}
