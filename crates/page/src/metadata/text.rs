//! Makes plain texts of attributes and elements, and compares them.

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::read::syntax::entity::decode_value;

use crate::appearance::Appearance;
use crate::letters::{is_blank, is_spaceless};
use crate::page::Page;

/// A longer value is content that was put in the wrong place.
const MOST_BYTES: usize = 8192;

/// An element with more nodes or text than this is too large to be a heading or a byline.
const MOST_NODES: usize = 120;
const MOST_ELEMENT_BYTES: usize = 600;

/// Folds white space, and gives nothing for a text that shows nothing.
pub(super) fn folded(text: &str) -> Option<String> {
    let mut out = String::new();
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    for word in words.filter(|word| !word.is_empty()) {
        out.push_str(if out.is_empty() { "" } else { " " });
        out.extend(word.split('\u{ad}'));
    }
    (!is_blank(&out) && out.len() <= MOST_BYTES).then_some(out)
}

/// A declared value as plain text. Generators escape such values twice, and leave HTML in them.
pub(super) fn plain(value: &str) -> Option<String> {
    // These values come from a template that was never filled in.
    let is_unfilled = matches!(value.trim_ascii(), "undefined" | "null" | "[object Object]")
        || (value.starts_with("{{") && value.ends_with("}}"));
    if is_unfilled || value.len() > MOST_BYTES {
        return None;
    }
    let text = decode_value(value);
    // A lone start tag is kept, since it is probably text, as in "The <table> element".
    let has_markup = ["</", "<br", "<p>", "/>", "=\""].iter().any(|sign| text.contains(sign));
    if has_markup { folded(&without_tags(&text)) } else { folded(&text) }
}

fn without_tags(mut text: &str) -> String {
    let mut out = String::new();
    while let Some((before, rest)) = text.split_once('<') {
        out.push_str(before);
        let name = rest.strip_prefix('/').unwrap_or(rest);
        let tag = Tag::from_name(name.split([' ', '>', '/', '\n', '<']).next().unwrap_or(""));
        if tag == Tag::Other {
            out.push('<');
            text = rest;
            continue;
        }
        text = rest.split_once('>').map_or("", |(_, after)| after);
        if matches!(tag, Tag::Script | Tag::Style) && !rest.starts_with('/') {
            text = text.find("</").map_or("", |end| &text[end..]);
        }
        out.push_str(if tag.is(flags::PARTS_WORDS) { " " } else { "" });
    }
    out + text
}

/// Whether a node's content is hidden or not for reading, judging by its own tag and attributes.
pub(super) fn is_unseen(page: &Page, node: NodeId) -> bool {
    let may_hide = || page.has_attribute(node, "hidden") || page.has_attribute(node, "style");
    page.tag(node).swallows_content()
        || matches!(page.tag(node), Tag::Rt | Tag::Rp)
        || page.namespace(node) == Namespace::Svg
        || (page.is_element(node)
            && may_hide()
            && Appearance::of(&page.element(node, &mut Vec::new())).sight.hides_all())
}

/// The text of a short element, without that of its controls.
pub(super) fn of_element(page: &Page, root: NodeId) -> Option<String> {
    let (mut text, mut next) = (String::new(), page.first_child(root));
    for _ in 0..MOST_NODES {
        let Some(node) = next else {
            return folded(&text).filter(|text| text.len() <= MOST_ELEMENT_BYTES);
        };
        let parts = |node| page.tag(node).is(flags::PARTS_WORDS);
        if parts(node) || page.previous(node).is_some_and(parts) {
            text.push(' ');
        }
        let own = page.text(node).unwrap_or("");
        if text.len() + own.len() > MOST_BYTES {
            break;
        }
        text.push_str(own);
        let is_passed_over = is_unseen(page, node) || page.tag(node) == Tag::Button;
        next = if is_passed_over { page.after(node, root) } else { page.following(node, root) };
    }
    None
}

/// Reduces a text to its letters and digits in lower case, so that two spellings compare equal.
pub(super) fn key(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The words of a text. In a script that has no spaces, each character counts as one.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    (text.split(|c: char| !c.is_alphanumeric())).flat_map(|run| run.split_inclusive(is_spaceless))
}

pub(super) fn is_address(text: &str) -> bool {
    text.contains("://") || text.starts_with(['/', '#']) || text.starts_with("www.")
}
