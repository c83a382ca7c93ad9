//! Finds code that is not in a `pre` of its own: in a table, in an editor, or under a header.
//!
//! ```html
//! <table><tr><td data-line-number="1"></td><td class="code">go()</td></tr></table>
//! <div class="cm-content"><div class="cm-line">go()</div></div>
//! <pre><div>python<button>Copy</button></div><div><code>go()</code></div></pre>
//! ```

use ferrule_markup::declarations::{WhiteSpace, each_declaration};
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::sort;

use super::furniture::{is_numbering, says_gutter};
use super::{has_class, language, make_block, mentions, outermost_in};
use crate::appearance::Layout;
use crate::numerals::integer;
use crate::page::Page;
use crate::rewrites::aria_structure::veils;

/// The element that holds the lines in CodeMirror 6 and 5, Monaco, Ace, SyntaxHighlighter,
/// Crayon and EnlighterJS.
const CONTAINERS: &[&str] = &[
    "cm-content",
    "CodeMirror-code",
    "view-lines",
    "ace_text-layer",
    "syntaxhighlighter",
    "crayon-pre",
    "urvanov-syntax-highlighter-pre",
    "enlighter",
];

pub(super) fn from_containers(page: &mut Page) {
    for node in page.find(Tag::Div) {
        if has_class(page, node, CONTAINERS) {
            make_block(page, node, Tag::Pre);
            sort_lines(page, node);
        }
    }
    for code in page.find(Tag::Code) {
        let look = page.appearance(code);
        let parent = page.parent(code).map(|parent| page.tag(parent));
        let is_alone_with_lines = || {
            let mut others = page.earlier_siblings(code).chain(page.later_siblings(code));
            let mut texts = page.descendants(code).take(64).filter_map(|node| page.text(node));
            parent == Some(Tag::Div)
                && others.all(|other| page.is_filler(other))
                && texts.any(|text| text.contains('\n'))
        };
        if look.white_space == Some(WhiteSpace::Kept)
            && parent != Some(Tag::Pre)
            && (look.layout == Layout::Block || is_alone_with_lines())
        {
            wrap(page, code);
        }
    }
}

fn wrap(page: &mut Page, code: NodeId) -> NodeId {
    let pre = page.make(Tag::Pre);
    page.insert_before(code, pre);
    page.append(pre, code);
    pre
}

/// Sorts the lines by their `top` style, as some editors list them in the order of drawing.
fn sort_lines(page: &mut Page, pre: NodeId) {
    let place = |line: NodeId| {
        let mut top = None;
        each_declaration(page.attribute(line, "style")?, |name, value| {
            top = if name == "top" { integer(Some(value)) } else { top };
        });
        Some((top?, line))
    };
    let lines: Option<Vec<_>> =
        page.children(pre).filter(|child| !page.is_filler(*child)).map(place).collect();
    let mut lines = lines.unwrap_or_default();
    sort::by(&mut lines, Ord::cmp);
    lines.into_iter().for_each(|(_, line)| page.append(pre, line));
}

pub(super) fn from_tables(page: &mut Page) {
    for table in page.find(Tag::Table) {
        let Some(Columns { title, gutters, cells }) = columns_of_code(page, table) else {
            continue;
        };
        gutters.into_iter().for_each(|gutter| page.remove(gutter));
        let captions = outermost_in(page, table, |node| page.tag(node) == Tag::Caption);
        for caption in captions.into_iter().chain(title) {
            if !page.ancestors(caption).take(3).any(|around| veils(page, around)) {
                page.insert_before(table, caption);
                make_block(page, caption, Tag::Div);
            }
        }
        let has_own_pre =
            matches!(cells[..], [cell] if page.shown_in(cell).any(|n| page.tag(n) == Tag::Pre));
        make_block(page, table, if has_own_pre { Tag::Div } else { Tag::Pre });
        let mut parts = vec![table];
        while let Some(part) = parts.pop() {
            for child in page.children(part).collect::<Vec<_>>() {
                if !page.tag(child).is(flags::TABLE_PART) {
                    continue;
                } else if page.shows(child) && has_own_pre {
                    make_block(page, child, Tag::Div);
                } else if !page.shows(child) {
                    page.remove(child);
                }
                parts.push(child);
            }
        }
    }
}

struct Columns {
    /// A cell across the top, such as a file's name.
    title: Option<NodeId>,
    gutters: Vec<NodeId>,
    cells: Vec<NodeId>,
}

/// The cells of line numbers and the cells of code, if the table holds nothing else.
fn columns_of_code(page: &Page, table: NodeId) -> Option<Columns> {
    let mut rows = Vec::new();
    for node in page.shown_in(table) {
        match page.tag(node) {
            Tag::Table | Tag::Thead => return None,
            Tag::Tr => rows.push(node),
            _ => {}
        }
    }
    let (mut gutters, mut cells) = (Vec::new(), Vec::new());
    let mut title = None;
    for (index, row) in rows.into_iter().enumerate() {
        let start = gutters.len();
        gutters.extend(page.children(row).filter(|n| page.is_element(*n) && page.shows(*n)));
        if index == 0 && gutters.len() == 1 {
            title = gutters.pop();
            continue;
        }
        (gutters.len() > start + 1).then_some(())?;
        cells.extend(gutters.pop());
        gutters[start..].iter().all(|gutter| is_numbering(page, *gutter)).then_some(())?;
    }
    let (gutter, cell) = (*gutters.first()?, *cells.first()?);
    let holds = |root, tags: &[Tag]| page.shown_in(root).any(|n| tags.contains(&page.tag(n)));
    let is_marked =
        says_gutter(page, gutter) || page.shown_in(gutter).any(|n| says_gutter(page, n));
    // Several numbers in one cell are a gutter, since a column of data has one in each cell.
    let is_stacked = cells.len() == 1
        && (holds(gutter, &[Tag::Pre])
            || page.text_in(gutter).split_whitespace().nth(1).is_some()
            || page.shown_in(gutter).filter(|node| page.is_words(*node)).nth(1).is_some());
    let is_in_code =
        page.ancestors(table).take(2).any(|n| matches!(page.tag(n), Tag::Pre | Tag::Code));
    let is_code = is_in_code
        || holds(cell, &[Tag::Pre])
        || mentions(page, cell, "class", &["code", "line"])
        || (is_marked && holds(cell, &[Tag::Code]))
        || (is_marked && mentions(page, table, "class", &["code", "highlight"]));
    let is_whole_row = has_class(page, gutter, &["number"]) && holds(gutter, &[Tag::Code]);
    ((is_code && (is_marked || is_stacked)) || is_whole_row).then_some(Columns {
        title,
        gutters,
        cells,
    })
}

/// If a `pre` holds a whole widget with a header, makes the code inside it the `pre` instead.
pub(super) fn narrow(page: &mut Page, pre: NodeId) -> NodeId {
    let inner = outermost_in(page, pre, |node| matches!(page.tag(node), Tag::Pre | Tag::Code));
    let [core] = inner[..] else { return pre };
    let path: Vec<_> = page.ancestors(core).take_while(|node| *node != pre).collect();
    let (mut has_header, mut has_button) = (false, false);
    for &node in path.iter().chain([&core]) {
        for other in page.earlier_siblings(node).chain(page.later_siblings(node)) {
            match page.tag(other) {
                _ if page.is_words(other) => return pre,
                _ if !page.shows(other) => {}
                Tag::Button => has_button = true,
                tag if page.shown_in(other).any(|node| page.is_words(node)) => {
                    if !tag.is(flags::BLOCK) {
                        return pre;
                    }
                    has_header = true;
                    has_button |= page.shown_in(other).any(|node| page.tag(node) == Tag::Button);
                }
                _ => {}
            }
        }
    }
    let is_sure = has_button
        || [pre, core].iter().any(|node| has_class(page, *node, CONTAINERS))
        || language::of_code(page, core).is_some();
    if !has_header || !is_sure {
        return pre;
    }
    make_block(page, pre, Tag::Div);
    if page.tag(core) == Tag::Pre { core } else { wrap(page, core) }
}
