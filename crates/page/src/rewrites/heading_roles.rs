//! Makes a heading of a paragraph that says it is one.
//!
//! ```html
//! <p role="heading" aria-level="2">Budget</p>
//! ```

use ferrule_markup::names::Tag;

use crate::appearance::Layout;
use crate::numerals::integer;
use crate::page::Page;
use crate::plan::Outlook;

const HEADINGS: [Tag; 6] = [Tag::H1, Tag::H2, Tag::H3, Tag::H4, Tag::H5, Tag::H6];

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    for node in page.find_with("role") {
        if matches!(page.tag(node), Tag::P | Tag::Div) && page.attribute_is(node, "role", "heading")
        {
            let level = integer(page.attribute(node, "aria-level")).unwrap_or(2).clamp(1, 6);
            let tag = HEADINGS[level as usize - 1];
            if outlook.keeps(tag) {
                page.rename(node, tag);
                page.appearance_mut(node).layout = Layout::Usual;
            }
        }
    }
}
