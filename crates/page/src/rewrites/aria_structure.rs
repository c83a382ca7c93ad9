//! Makes tables and lists of elements whose roles say that they are such.
//!
//! ```html
//! <div role="table"><div role="row"><span role="cell">Tea</span></div></div>
//! <div role="list"><div role="listitem">Tea</div></div>
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::appearance::{Layout, Sight};
use crate::page::Page;
use crate::plan::Outlook;

fn has_role(page: &Page, node: NodeId, roles: &[&str]) -> bool {
    roles.iter().any(|role| page.attribute_is(node, "role", role))
}

/// Whether the element's tag has no meaning of its own, and so can be replaced.
fn is_generic(page: &Page, node: NodeId) -> bool {
    matches!(page.tag(node), Tag::Div | Tag::Span | Tag::P | Tag::Section)
        || (page.tag(node) == Tag::Other && page.name(node).contains('-'))
}

/// Gives a generic element this tag, or wraps any other element in a new one that has the tag.
fn restate(page: &mut Page, node: NodeId, tag: Tag) -> NodeId {
    if is_generic(page, node) {
        page.retag(node, tag);
        page.appearance_mut(node).layout = Layout::Usual;
        return node;
    }
    let outer = page.make(tag);
    page.insert_before(node, outer);
    page.append(outer, node);
    outer
}

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    if !page.may_have_attribute("role") {
        return;
    }
    let keeps = |tags: &[Tag]| tags.iter().all(|tag| outlook.keeps(*tag));
    let has_lists = keeps(&[Tag::Ul, Tag::Li]);
    let has_tables = keeps(&[Tag::Table, Tag::Tr, Tag::Td, Tag::Th]);
    for node in page.find_with("role") {
        if has_lists && has_role(page, node, &["list"]) && is_generic(page, node) {
            restate(page, node, Tag::Ul);
        } else if has_lists && has_role(page, node, &["listitem"]) && page.tag(node) != Tag::Li {
            let around = (page.ancestors(node).take(4).map(|outer| page.tag(outer)))
                .find(|tag| matches!(tag, Tag::Ul | Tag::Ol | Tag::Li));
            if matches!(around, Some(Tag::Ul | Tag::Ol)) {
                restate(page, node, Tag::Li);
            }
        } else if has_tables && is_table(page, node) && is_generic(page, node) {
            make_table(page, node);
        }
    }
}

fn is_table(page: &Page, node: NodeId) -> bool {
    has_role(page, node, &["table", "grid", "treegrid"])
}

/// Whether an element hides text that would be seen if it were moved out.
pub(super) fn veils(page: &Page, node: NodeId) -> bool {
    let look = page.appearance(node);
    look.sight == Sight::Invisible
        || look.has_tiny_text == Some(true)
        || look.has_unseen_colour == Some(true)
}

/// Each row with its cells, and what stands outside the rows, such as a title.
struct Parts {
    rows: Vec<(NodeId, Vec<NodeId>)>,
    others: Vec<NodeId>,
}

fn parts_of(page: &Page, table: NodeId) -> Option<Parts> {
    let (mut rows, mut others) = (Vec::<(NodeId, Vec<NodeId>)>::new(), Vec::new());
    let (mut next, mut after_row) = (page.first_child(table), None);
    let mut is_in_row = false;
    while let Some(node) = next {
        is_in_row &= Some(node) != after_row;
        let mut is_whole = true;
        if !page.shows(node) {
            // A hidden node adds nothing to the table.
        } else if has_role(page, node, &["cell", "gridcell", "columnheader", "rowheader"]) {
            rows.last_mut().filter(|_| is_in_row)?.1.push(node);
        } else if is_table(page, node) || matches!(page.tag(node), Tag::Table | Tag::Img) {
            return None;
        } else if has_role(page, node, &["row"]) {
            (!is_in_row).then(|| rows.push((node, Vec::new())))?;
            (is_in_row, after_row, is_whole) = (true, page.after(node, table), false);
        } else if page.is_words(node) || page.tag(node) == Tag::A {
            (!is_in_row).then(|| others.push(node))?;
        } else {
            is_whole = false;
        }
        // Cells are moved out of their wrappers, so give up if a wrapper hides its text.
        (is_whole || !veils(page, node)).then_some(())?;
        next = if is_whole { page.after(node, table) } else { page.following(node, table) };
    }
    rows.iter().any(|row| !row.1.is_empty()).then_some(Parts { rows, others })
}

fn make_table(page: &mut Page, table: NodeId) {
    let Some(Parts { rows, others }) = parts_of(page, table) else { return };
    let old: Vec<_> = page.children(table).collect();
    let (caption, body) = (page.make(Tag::Caption), page.make(Tag::Tbody));
    for other in others {
        let space = page.make_text(" ");
        page.append(caption, other);
        page.append(caption, space);
    }
    for (old_row, cells) in rows {
        let row = page.make(Tag::Tr);
        page.append(body, row);
        for (index, cell) in cells.into_iter().enumerate() {
            let is_heading = has_role(page, cell, &["columnheader", "rowheader"]);
            let made = restate(page, cell, if is_heading { Tag::Th } else { Tag::Td });
            page.copy_attribute(cell, "aria-colspan", made, "colspan");
            page.copy_attribute(cell, "aria-rowspan", made, "rowspan");
            page.append(row, made);
            if index == 0 && page.tag(old_row) == Tag::A {
                let link = page.copy_element(old_row);
                page.move_children(made, link);
                page.append(made, link);
            }
        }
    }
    for child in old {
        if page.parent(child) == Some(table) {
            page.remove(child);
        }
    }
    if page.first_child(caption).is_some() {
        page.append(table, caption);
    }
    page.append(table, body);
    restate(page, table, Tag::Table);
}
