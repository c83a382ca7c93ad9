//! Mends the tables into which a rewrite has moved rows or cells.
//!
//! ```html
//! <table><template id="P:0"></template></table><table hidden><tr id="S:0"><td>Tea</td></tr></table>
//! ```
//!
//! A row or a cell gets the parents that a parser would give it. Outside a table it becomes a `div`.

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;

pub(crate) fn mend(page: &mut Page) {
    let is_part = |node: &NodeId| page.tag(*node).is(flags::TABLE_PART);
    for part in page.live_nodes().filter(is_part).collect::<Vec<_>>() {
        fit(page, part);
    }
}

fn fit(page: &mut Page, part: NodeId) {
    use Tag::*;
    // The loop stops at the top, which may stand for a container that is itself part of a table.
    while let Some(parent) = page.parent(part).filter(|parent| *parent != page.top()) {
        let lacking = match (page.tag(parent), page.tag(part)) {
            (Table, Tr | Td | Th) => Tbody,
            (Table, Col) => Colgroup,
            (Thead | Tbody | Tfoot, Td | Th) => Tr,
            (Table, _) | (Thead | Tbody | Tfoot, Tr) | (Tr, Td | Th) | (Colgroup, Col) => return,
            _ => return page.retag(part, Div),
        };
        let previous = page.earlier_siblings(part).find(|node| !page.is_filler(*node));
        let outer = previous.filter(|node| page.tag(*node) == lacking).unwrap_or_else(|| {
            let outer = page.make(lacking);
            page.insert_before(part, outer);
            outer
        });
        // The filler between the two moves along with the part, so that it is skipped only once.
        while page.parent(part) == Some(parent) {
            page.next(outer).into_iter().for_each(|next| page.append(outer, next));
        }
    }
}
