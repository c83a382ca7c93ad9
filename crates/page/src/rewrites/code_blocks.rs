//! Makes a `pre` of what an editor shows as code: text in a monospace font, with its white space kept.
//!
//! ```html
//! <div style="font-family: Menlo; white-space: pre"><div>if ok:</div><div>  go</div></div>
//! <p><span style="font-family: Consolas; white-space: pre-wrap">if ok:</span></p><p>…
//! ```
//!
//! Code editors copy the first form, and Google Docs the second.

use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use super::listings::make_lines;
use crate::appearance::looks::MONOSPACE;
use crate::appearance::{Appearance, Layout};
use crate::page::Page;
use crate::plan::Outlook;

fn looks_like_code(page: &Page, node: NodeId) -> bool {
    let Appearance { looks, white_space, .. } = page.appearance(node);
    looks.on & MONOSPACE != 0 && *white_space == Some(WhiteSpace::Kept)
}

fn left_of(page: &Page, node: NodeId, outlook: &dyn Outlook) -> Appearance {
    outlook.left_of(&page.element(node, &mut Vec::new()))
}

pub(super) fn from_editors(page: &mut Page, outlook: &dyn Outlook) {
    for block in page.find(Tag::Div) {
        if page.shows(block)
            && looks_like_code(page, block)
            && outlook.keeps(Tag::Pre)
            && left_of(page, block, outlook).white_space.is_none()
        {
            page.rename(block, Tag::Pre);
            page.appearance_mut(block).layout = Layout::Usual;
            make_lines(page, block);
        }
    }
}

pub(super) fn from_paragraphs(page: &mut Page, outlook: &dyn Outlook) {
    if !outlook.keeps(Tag::Pre) {
        return;
    }
    for first in page.find(Tag::P) {
        let Some(mut code) = line_of(page, first, outlook) else { continue };
        let (mut parts, mut certain) = (vec![first], (1, code.len()));
        for node in page.later_siblings(first) {
            if page.tag(node) == Tag::Br {
                code.push('\n');
            } else if let Some(line) = line_of(page, node, outlook) {
                code.extend(["\n", &line]);
                certain = (parts.len() + 1, code.len());
            } else if !page.is_filler(node) {
                break;
            }
            parts.push(node);
        }
        let (pre, text) =
            (page.make(Tag::Pre), page.make_text(code[..certain.1].trim_end_matches('\n')));
        page.append(pre, text);
        page.insert_before(first, pre);
        parts[..certain.0].iter().for_each(|part| page.remove(*part));
    }
}

/// The text of a paragraph that is all code.
fn line_of(page: &Page, paragraph: NodeId, outlook: &dyn Outlook) -> Option<String> {
    (page.tag(paragraph) == Tag::P && page.shows(paragraph)).then_some(())?;
    let (mut line, mut has_code) = (String::new(), false);
    for node in page.shown_in(paragraph) {
        let is_child = page.parent(node) == Some(paragraph);
        match (page.tag(node), page.text(node)) {
            (Tag::Br, _) => line.push('\n'),
            (_, Some(_)) if is_child && page.is_filler(node) => {}
            // Code that is indented with no-break spaces does not run.
            (_, Some(text)) if !is_child => line.push_str(&text.replace('\u{a0}', " ")),
            (Tag::Span | Tag::Font, _)
                if is_child
                    && looks_like_code(page, node)
                    && left_of(page, node, outlook).looks.on & MONOSPACE == 0 =>
            {
                has_code = true;
            }
            _ => return None,
        }
    }
    has_code.then_some(line)
}
