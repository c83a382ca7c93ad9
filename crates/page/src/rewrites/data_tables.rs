//! Prepares a table of data for the text and Markdown writers, which write rows in source order.
//!
//! ```html
//! <table><tfoot>…</tfoot><tbody><tr><th>Export<td><svg aria-label="Yes">…</svg></table>
//! ```

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::Sight;
use crate::letters::is_blank;
use crate::numerals::integer;
use crate::page::Page;
use crate::plan::Output;

/// A longer label is a description, not a value.
const MOST_IN_LABEL: usize = 80;

fn children_of(page: &Page, parent: NodeId, tags: &[Tag]) -> Vec<NodeId> {
    page.children(parent).filter(|n| tags.contains(&page.tag(*n)) && page.shows(*n)).collect()
}

fn cells_of(page: &Page, row: NodeId) -> Vec<NodeId> {
    children_of(page, row, &[Tag::Td, Tag::Th])
}

fn has_words(page: &Page, root: NodeId) -> bool {
    page.shown_in(root).any(|node| page.is_words(node) || page.tag(node) == Tag::Img)
}

/// Orders the row groups and spells out icons. `table` must not contain another table of data.
pub(super) fn set_out(page: &mut Page, table: NodeId, output: Output) {
    if let Some(&head) = children_of(page, table, &[Tag::Thead]).first() {
        let first = page
            .children(table)
            .find(|n| matches!(page.tag(*n), Tag::Tbody | Tag::Tfoot | Tag::Thead));
        first
            .filter(|first| *first != head)
            .into_iter()
            .for_each(|first| page.insert_before(first, head));
    }
    children_of(page, table, &[Tag::Tfoot]).into_iter().for_each(|foot| page.append(table, foot));
    let mut all_rows = Vec::new();
    for group in children_of(page, table, &[Tag::Thead, Tag::Tbody, Tag::Tfoot]) {
        let rows = children_of(page, group, &[Tag::Tr]);
        for (index, &row) in rows.iter().enumerate() {
            for cell in cells_of(page, row) {
                end_span(page, cell, rows.len() - index);
                say_values(page, cell);
                if output == Output::Markdown {
                    part_items(page, cell);
                }
            }
        }
        all_rows.extend(rows);
    }
    if output == Output::Markdown && has_only_row_headings(page, &all_rows) {
        let (row, cell) = (page.make(Tag::Tr), page.make(Tag::Th));
        page.append(row, cell);
        page.insert_before(all_rows[0], row);
    }
}

/// Limits a cell's `rowspan` to the rows that are left in its group, as a browser does.
fn end_span(page: &mut Page, cell: NodeId, rows_left: usize) {
    if integer(page.attribute(cell, "rowspan")).is_some_and(|n| n == 0 || n > rows_left as i64) {
        page.set_attribute(cell, "rowspan", &rows_left.to_string());
    }
}

/// Whether the table has row headings but no header row, so that its first row is data too.
fn has_only_row_headings(page: &Page, rows: &[NodeId]) -> bool {
    let Some(&first) = rows.first() else { return false };
    let cells = cells_of(page, first);
    let is_filled = |cell: NodeId, tag| page.tag(cell) == tag && has_words(page, cell);
    let starts_with_heading =
        |row: &NodeId| cells_of(page, *row).first().is_some_and(|cell| page.tag(*cell) == Tag::Th);
    page.parent(first).is_some_and(|group| page.tag(group) != Tag::Thead)
        && cells.first().is_some_and(|cell| is_filled(*cell, Tag::Th))
        && cells.iter().any(|cell| is_filled(*cell, Tag::Td))
        && (rows.len() == 1 || rows[1..].iter().any(starts_with_heading))
}

fn tick_of(page: &Page, node: NodeId) -> Option<&'static str> {
    let is_one =
        |name| ["checkbox", "radio", "switch"].iter().any(|k| page.attribute_is(node, name, k));
    let is_ticked = match page.tag(node) {
        Tag::Input if is_one("type") => page.has_attribute(node, "checked"),
        _ if is_one("role") => page.attribute_is(node, "aria-checked", "true"),
        _ => return None,
    };
    Some(if is_ticked { "[x]" } else { "[ ]" })
}

fn label_of(page: &Page, node: NodeId) -> Option<String> {
    let title = || {
        (page.namespace(node) == Namespace::Svg).then_some(())?;
        let title = page.children(node).find(|child| page.is_named(*child, "title"))?;
        Some(page.children(title).filter_map(|child| page.text(child)).collect())
    };
    let may_be_icon = matches!(page.tag(node), Tag::I | Tag::Span | Tag::Div | Tag::Other);
    let own = (page.attribute(node, "aria-label"))
        .or_else(|| page.attribute(node, "title").filter(|_| may_be_icon));
    let label: String = own.map(str::to_owned).or_else(title)?;
    (!is_blank(&label) && label.len() <= MOST_IN_LABEL).then_some(label)
}

/// Whether an element is a checkbox, or may be an icon that stands for a word.
pub(super) fn has_value(page: &Page, node: NodeId) -> bool {
    let may_be_icon = matches!(page.tag(node), Tag::I | Tag::Span | Tag::Other);
    page.is_element(node)
        && (tick_of(page, node).is_some() || (may_be_icon && label_of(page, node).is_some()))
}

/// Writes each checkbox as text. In a cell without words, it also writes the labels of icons.
fn say_values(page: &mut Page, cell: NodeId) {
    let is_mute = !has_words(page, cell);
    let mut next = page.first_child(cell);
    while let Some(node) = next {
        if !page.is_element(node)
            || !page.shows(node)
            || page.appearance(node).sight == Sight::Invisible
        {
            next = page.after(node, cell);
            continue;
        }
        let tick = tick_of(page, node).map(str::to_owned);
        let Some(value) = tick.or_else(|| is_mute.then(|| label_of(page, node)).flatten()) else {
            next = page.following(node, cell);
            continue;
        };
        next = page.after(node, cell);
        let is_last = next.is_none() && page.first_child(node).is_none_or(|_| is_mute);
        let text = page.make_text(&format!("{}{}", value.trim(), if is_last { "" } else { " " }));
        match page.tag(node) {
            Tag::A => page.append(node, text),
            _ => page.insert_before(node, text),
        }
        if page.tag(node) == Tag::Input {
            page.remove(node);
        }
    }
}

/// Adds semicolons between list items and inner rows, because a Markdown cell is a single line.
fn part_items(page: &mut Page, cell: NodeId) {
    let (mut ends, mut last) = (Vec::new(), None);
    for node in page.shown_in(cell) {
        if page.is_words(node) {
            last = Some(node);
        } else if matches!(page.tag(node), Tag::Li | Tag::Tr) {
            let is_first = !page.earlier_siblings(node).any(|other| page.is_element(other));
            ends.extend(last.take().filter(|_| !is_first).map(|words| (words, node)));
        }
    }
    for (words, item) in ends {
        let text = page.text(words).unwrap_or("").trim_end().to_owned();
        if text.ends_with(['.', ',', ';', ':', '!', '?', '。', '、']) {
            continue;
        }
        // The semicolon goes outside any inline element, such as a link, that holds the last words.
        let is_inline = |node: &NodeId| !page.tag(*node).is(flags::PARTS_WORDS) && *node != item;
        let end = page.ancestors(words).take(8).take_while(is_inline).last().unwrap_or(words);
        let sign = page.make_text(";");
        page.set_text(words, &text);
        page.insert_after(end, sign);
    }
}
