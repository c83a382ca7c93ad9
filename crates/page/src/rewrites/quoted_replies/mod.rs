//! Drops or folds the earlier messages that a reply quotes.
//!
//! ```html
//! <div>Yes please.</div>
//! <div>On 8 Jan 2024, at 10:00, Desk wrote:</div><blockquote type="cite">Restart it?</blockquote>
//! ```
//!
//! Mail programs nest a quotation in many ways, and some do not enclose it at all. So the message is
//! read as lines, the thread is found among those, and the tree is then cut at its two ends.

mod clients;
mod cut;
mod header;
mod lines;
mod thread;
mod wording;

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::Skip;
use ferrule_markup::read::arena::NodeId;

use crate::appearance::Appearance;
use crate::page::Page;
use crate::plan::Outlook;

/// The summary of a folded thread, which needs no translation.
const SUMMARY: &str = "…";

pub(super) fn drop(page: &mut Page, outlook: &dyn Outlook) {
    let message = lines::read(page, outlook);
    let Some(thread) = thread::find(&message.lines) else { return };
    let (is_first, is_last) = (thread.start == 0, thread.end == message.lines.len());
    let nodes = cut::isolate(page, &message, thread, |_| true);
    let mark = gather(page, Tag::Blockquote, &nodes);
    if is_last {
        cut::trim_before(page, &message, mark);
    } else if !is_first
        && !ends_line(page, page.earlier_siblings(mark))
        && !ends_line(page, page.later_siblings(mark))
    {
        let line_break = make(page, Tag::Br);
        page.insert_before(mark, line_break);
    }
    page.mark_skipped(mark, Skip::Quoted);
}

pub(super) fn fold(page: &mut Page, outlook: &dyn Outlook) {
    if !outlook.keeps(Tag::Details) || !outlook.keeps(Tag::Summary) {
        return;
    }
    let message = lines::read(page, outlook);
    let Some(thread) = thread::find(&message.lines) else { return };
    if message.lines[..thread.end].iter().any(|line| is_our_summary(page, line)) {
        return;
    }
    let holds_details =
        |tag: Tag| !tag.is(flags::TABLE_FRAME) && !matches!(tag, Tag::P | Tag::Ul | Tag::Ol);
    let nodes = cut::isolate(page, &message, thread, holds_details);
    let details = gather(page, Tag::Details, &nodes);
    let (summary, dots) = (make(page, Tag::Summary), page.make_text(SUMMARY));
    page.append(summary, dots);
    page.prepend(details, summary);
}

fn is_our_summary(page: &Page, line: &lines::Line) -> bool {
    line.text == SUMMARY
        && page.parent(line.start.node).is_some_and(|parent| page.tag(parent) == Tag::Summary)
}

/// Makes an element. After the cascade it needs an appearance, which the survey will read.
fn make(page: &mut Page, tag: Tag) -> NodeId {
    let node = page.make(tag);
    if page.has_appearances() {
        *page.appearance_mut(node) = Appearance::USUAL;
    }
    node
}

/// Puts a run of siblings into a new element, which takes their place.
fn gather(page: &mut Page, tag: Tag, nodes: &[NodeId]) -> NodeId {
    let holder = make(page, tag);
    nodes.iter().take(1).for_each(|first| page.insert_before(*first, holder));
    nodes.iter().for_each(|node| page.append(holder, *node));
    holder
}

/// Whether the nearest of these siblings parts the words on its two sides.
fn ends_line(page: &Page, mut siblings: impl Iterator<Item = NodeId>) -> bool {
    let nearest = siblings.find(|node| !page.is_filler(*node));
    nearest.is_some_and(|node| page.tag(node).is(flags::PARTS_WORDS))
}
