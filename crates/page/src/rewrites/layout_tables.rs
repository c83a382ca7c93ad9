//! Makes plain blocks of a table that only lays out a page, so that each cell is a paragraph.
//!
//! ```html
//! <table role="presentation"><tr><td><h1>News</h1><p>…</p></td><td>Menu</td></tr></table>
//! ```

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Element;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;
use crate::plan::Outlook;

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    let is_usable = |tag: &Tag| !outlook.drops(&Element::implied(*tag));
    let Some(block) = [Tag::Section, Tag::Article, Tag::Div].into_iter().find(is_usable) else {
        return;
    };
    // All are judged before any changes, since a table in another is a sign of layout.
    let mut parts = page.find(Tag::Table);
    parts.retain(|table| !holds_data(page, *table));
    while let Some(part) = parts.pop() {
        let is_part = |child: &NodeId| page.tag(*child).is(flags::TABLE_PART) && page.shows(*child);
        parts.extend(page.children(part).filter(is_part));
        page.retag(part, block);
    }
}

/// A table holds data if it has headings, or has columns and no prose.
fn holds_data(page: &Page, table: NodeId) -> bool {
    if ["presentation", "none"].iter().any(|role| page.attribute_is(table, "role", role)) {
        return false;
    }
    let (mut has_headings, mut has_columns, mut has_prose) = (false, false, false);
    let (mut filled_cells, mut cell_has_text, mut is_new_block) = (0, false, false);
    let mut open = vec![table];
    for node in page.shown_in(table) {
        while let Some(ended) = open.pop_if(|open| Some(*open) != page.parent(node)) {
            is_new_block |= page.tag(ended).is(flags::BLOCK);
        }
        open.push(node);
        match page.tag(node) {
            Tag::Table => return false,
            Tag::Tr => filled_cells = 0,
            tag @ (Tag::Td | Tag::Th | Tag::Caption) => {
                has_headings |= tag != Tag::Td;
                cell_has_text = false;
            }
            _ if page.is_words(node) => {
                has_prose |= cell_has_text && is_new_block;
                filled_cells += usize::from(!cell_has_text);
                has_columns |= filled_cells > 1;
                (cell_has_text, is_new_block) = (true, false);
            }
            tag => is_new_block |= tag.is(flags::BLOCK),
        }
    }
    has_headings || (has_columns && !has_prose)
}
