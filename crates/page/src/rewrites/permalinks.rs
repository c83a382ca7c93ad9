//! Removes the link by which a heading leads to itself.
//!
//! ```html
//! <h2 id="setup">Setup<a href="#setup">¶</a></h2>
//! <h2 id="setup"><a href="#setup">Setup</a></h2>
//! <h2 id="setup">Setup</h2><a class="anchor-link" href="#setup">Section titled Setup</a>
//! ```

use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::NodeId;

use crate::letters::is_blank_char;
use crate::page::Page;

/// Larger headings are skipped, so that nested headings do not take quadratic time.
const MOST_NODES: usize = 256;

/// A link to its own heading with one of these in its class is a permalink, even if it has words.
const MARK_CLASSES: [&str; 5] = ["anchor", "permalink", "headerlink", "hash", "self-link"];

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have(Tag::A) {
        return;
    }
    use Tag::*;
    for title in page.find_any([H1, H2, H3, H4, H5, H6, Dt, Caption, Figcaption]) {
        let inside: Vec<_> = page.descendants(title).take(MOST_NODES + 1).collect();
        if inside.len() > MOST_NODES {
            continue;
        }
        let is_content = |node: &NodeId| !page.is_filler(*node);
        let beside = [
            page.earlier_siblings(title).find(is_content),
            page.later_siblings(title).find(is_content),
        ];
        for link in inside.iter().copied().chain(beside.into_iter().flatten()) {
            if page.tag(link) == Tag::A && page.shows(link) {
                judge(page, link, title, &inside);
            }
        }
    }
}

fn judge(page: &mut Page, link: NodeId, title: NodeId, inside: &[NodeId]) {
    let Some((path, id)) = page.attribute(link, "href").and_then(|href| href.split_once('#'))
    else {
        return;
    };
    if page.descendants(link).nth(MOST_NODES).is_some() {
        return;
    }
    let names_it = |node: NodeId| {
        let names = ["id", "name"].into_iter().filter_map(|name| page.attribute(node, name));
        names.into_iter().any(|name| name.strip_prefix("user-content-").unwrap_or(name) == id)
    };
    let around = page.ancestors(title).take(2);
    let is_own =
        [title, link].into_iter().chain(inside.iter().copied()).chain(around).any(names_it);
    let (text, is_inside) = (page.text_in(link), inside.contains(&link));
    let has_other_words = || match is_inside {
        true => page.text_in(title).trim().len() > text.trim().len(),
        false => true,
    };
    let is_mark = if text.chars().all(is_blank_char) {
        is_own && has_other_words()
    } else if text.chars().all(is_mark_char) {
        is_own || (is_inside && path.is_empty())
    } else {
        let says_so = |value: &str| {
            let value = lower_case(value);
            MARK_CLASSES.iter().any(|word| value.contains(word))
        };
        // A link in the title may hold the title's own words, so its text must look like a label.
        let is_label = !is_inside || is_about_links(&text);
        is_own && is_label && (page.classes(link).any(says_so) || is_inside) && has_other_words()
    };
    if is_mark {
        page.remove(link);
    } else if is_own && is_inside && path.is_empty() {
        let is_sign = |node: &NodeId| {
            page.is_element(*node)
                && page.attribute_is(*node, "aria-hidden", "true")
                && page.text_in(*node).chars().all(is_mark_char)
        };
        let signs: Vec<_> = page.children(link).filter(is_sign).collect();
        signs.into_iter().for_each(|sign| page.remove(sign));
        page.unwrap(link);
    }
}

/// Whether `c` can be a permalink's sign. Icon fonts put their signs in the private use area.
fn is_mark_char(c: char) -> bool {
    is_blank_char(c)
        || "¶#§🔗⚓∞☍⛓\u{fe0e}\u{fe0f}".contains(c)
        || matches!(c, '\u{e000}'..='\u{f8ff}')
}

/// Whether a text is one of the labels that such links have for screen readers and icon fonts.
fn is_about_links(text: &str) -> bool {
    let text = lower_case(text.trim_matches(is_mark_char));
    matches!(&*text, "link" | "anchor" | "permalink" | "copy link")
        || [
            "permalink to",
            "link to",
            "direct link",
            "anchor link",
            "copy link to",
            "section titled",
        ]
        .iter()
        .any(|start| text.starts_with(start))
}
