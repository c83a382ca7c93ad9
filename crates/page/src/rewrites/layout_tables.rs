//! Makes plain blocks of a table that only lays out a page, so that each cell is a paragraph.
//!
//! ```html
//! <table role="presentation"><tr><td><h1>News</h1><p>…</p></td><td>Menu</td></tr></table>
//! ```

use std::collections::HashMap;

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Element;
use ferrule_markup::read::arena::NodeId;

use super::data_tables;
use crate::page::Page;
use crate::plan::{Outlook, Output};

/// A cell with more characters than this is a sign that its table is for layout.
const MOST_IN_CELL: usize = 600;
/// A table with more characters than this does not fit in a cell of another.
const MOST_IN_INNER_TABLE: usize = 300;

pub(super) fn rewrite(page: &mut Page, output: Output, outlook: &dyn Outlook) {
    // Text parts a `section` from its neighbours by a blank line, and a `div` only by a line break.
    let block = match output {
        Output::Html => [Tag::Div, Tag::Section].into_iter().find(|tag| outlook.keeps(*tag)),
        _ => [Tag::Section, Tag::Article, Tag::Div]
            .into_iter()
            .find(|tag| !outlook.drops(&Element::implied(*tag))),
    };
    let Some(block) = block else { return };
    // All tables are judged before any is changed. Inner ones go first, as outer ones need them.
    let (tables, mut shapes) = (page.find(Tag::Table), HashMap::new());
    for &table in tables.iter().rev() {
        shapes.insert(table, Shape::of(page, table, &shapes));
    }
    for table in tables {
        if page.tag(table) != Tag::Table {
            continue;
        }
        let shape = &shapes[&table];
        let mut parts = vec![table];
        if shape.holds_data() {
            data_tables::set_out(page, table, output);
            parts.clone_from(&shape.inner_tables);
        }
        while let Some(part) = parts.pop() {
            let is_part =
                |child: &NodeId| page.tag(*child).is(flags::TABLE_PART) && page.shows(*child);
            parts.extend(page.children(part).filter(is_part));
            page.retag(part, block);
        }
    }
}

/// What a table holds, as far as that tells data from layout.
#[derive(Default)]
struct Shape {
    is_presentation: bool,
    has_headings: bool,
    /// Whether some cell has text in more than one block.
    has_prose: bool,
    /// Whether the table holds things that a data cell would not, such as a heading or a long text.
    has_page_parts: bool,
    inner_tables: Vec<NodeId>,
    has_large_table: bool,
    /// These two count the rows that have text, and the rows that have text in several cells.
    filled_rows: usize,
    wide_rows: usize,
    characters: usize,
}

impl Shape {
    fn holds_data(&self) -> bool {
        let is_plain = !self.has_prose && self.inner_tables.is_empty();
        let is_grid = self.wide_rows > 1 && 3 * self.wide_rows >= 2 * self.filled_rows;
        !self.is_presentation
            && !self.has_large_table
            && (self.has_headings && (self.inner_tables.is_empty() || self.wide_rows > 0)
                || (is_plain && self.wide_rows > 0)
                || (is_grid && !self.has_page_parts))
    }

    fn fits_in_cell(&self) -> bool {
        self.inner_tables.is_empty()
            && !self.has_page_parts
            && self.characters <= MOST_IN_INNER_TABLE
    }

    fn of(page: &Page, table: NodeId, inner: &HashMap<NodeId, Self>) -> Self {
        let is_presentation =
            ["presentation", "none"].iter().any(|role| page.attribute_is(table, "role", role));
        let mut shape = Self { is_presentation, ..Self::default() };
        let (mut filled_cells, mut in_cell, mut is_new_block) = (0, 0, false);
        let (mut open, mut next) = (vec![table], page.first_child(table));
        while let Some(node) = next {
            let tag = page.tag(node);
            let is_closed = !page.shows(node) || tag == Tag::Table;
            next = if is_closed { page.after(node, table) } else { page.following(node, table) };
            if !page.shows(node) {
                continue;
            }
            while let Some(ended) = open.pop_if(|open| Some(*open) != page.parent(node)) {
                is_new_block |= page.tag(ended).is(flags::BLOCK);
            }
            open.push(node);
            let mut characters = 0;
            match tag {
                Tag::Table => {
                    shape.inner_tables.push(node);
                    shape.has_large_table |= !inner.get(&node).is_some_and(Self::fits_in_cell);
                    shape.has_page_parts |= !inner.get(&node).is_some_and(Self::holds_data);
                    characters = inner.get(&node).map_or(0, |table| table.characters);
                }
                Tag::Tr => filled_cells = 0,
                Tag::Td | Tag::Th | Tag::Caption => {
                    shape.has_headings |= tag != Tag::Td;
                    in_cell = 0;
                }
                // Such a table is too large for a cell already, so its size no longer matters.
                _ if shape.has_page_parts && page.is_words(node) => characters = 1,
                _ if page.is_words(node) => {
                    let words = page.text(node).unwrap_or("").trim_ascii();
                    let spaces = words.bytes().filter(u8::is_ascii_whitespace).count();
                    characters = words.chars().count() - spaces;
                }
                _ if in_cell == 0 && data_tables::has_value(page, node) => characters = 1,
                _ => {
                    is_new_block |= tag.is(flags::BLOCK);
                    shape.has_page_parts |= tag.is(flags::HEADING)
                        || matches!(
                            tag,
                            Tag::Form | Tag::Nav | Tag::Blockquote | Tag::Hr | Tag::Pre
                        );
                }
            }
            if characters > 0 {
                shape.has_prose |= in_cell > 0 && is_new_block;
                if in_cell == 0 {
                    filled_cells += 1;
                    shape.filled_rows += usize::from(filled_cells == 1);
                    shape.wide_rows += usize::from(filled_cells == 2);
                }
                (in_cell, is_new_block) = (in_cell + characters, false);
                shape.characters += characters;
                shape.has_page_parts |= in_cell > MOST_IN_CELL;
            }
        }
        shape
    }
}
