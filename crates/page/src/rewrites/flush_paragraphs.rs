//! Turns a paragraph that has no space above or below it into a `div`, so that it is just a line.
//!
//! ```html
//! <p style="margin:0">Sam</p><p style="margin:0">Desk 4</p>
//! ```
//!
//! Mail programs write each line as such a paragraph, and an empty one for a blank line.

use ferrule_markup::names::Tag;
use ferrule_markup::read::Element;

use crate::page::Page;
use crate::plan::Outlook;

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    if page.may_have(Tag::P) && !outlook.drops(&Element::implied(Tag::Div)) {
        let is_line = |node| page.tag(node) == Tag::P && page.appearance(node).is_flush;
        page.find_where(is_line).into_iter().for_each(|line| page.retag(line, Tag::Div));
    }
}
