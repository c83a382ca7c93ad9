//! Reads a message as the lines that a reader sees. Empty lines are left out.

use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::SUMMARY;
use super::clients::{Divider, Role, role_of, top_border};
use crate::appearance::Appearance;
use crate::letters::{is_blank, is_blank_char};
use crate::page::Page;
use crate::plan::Outlook;

/// How a line is set off as quoted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Quoting {
    /// A mail program has marked the line as part of another message.
    Cited,
    /// The line is in a `blockquote`, which may quote anything or only indent.
    Indented,
    /// The line starts with `>`.
    Typed,
}

/// What the elements around a line say of it.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Setting {
    pub quoting: Option<Quoting>,
    /// The outermost element with [`Role::Thread`].
    pub thread: Option<NodeId>,
    pub may_attribute: bool,
    pub is_forwarded: bool,
    pub is_signature: bool,
    pub is_bold: bool,
    keeps_line_ends: bool,
}

/// A place in a text, in bytes. For any other node the offset is 0.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    pub node: NodeId,
    pub offset: usize,
}

pub(super) struct Line {
    /// The line's words with single spaces between them. This is empty for an image or an `hr`.
    pub text: String,
    pub start: Place,
    pub end: Place,
    pub setting: Setting,
    pub divider: Divider,
    /// Whether the line is only a rule, such as an `hr` or a row of dashes.
    pub is_rule: bool,
}

pub(super) struct Message {
    pub lines: Vec<Line>,
    /// For each node, whether it is or holds part of a line. Unseen elements such as `style` count
    /// too if they are outside all quotations, so that they are not removed with the thread.
    has_content: Vec<bool>,
}

impl Message {
    /// Whether a node holds more than empty lines. A node that was made later always counts.
    pub fn has_content(&self, node: NodeId) -> bool {
        self.has_content.get(node.index()) != Some(&false)
    }
}

struct Reader<'p, 's> {
    page: &'p Page<'s>,
    message: Message,
    is_in_line: bool,
    needs_space: bool,
    /// What stands above the next line.
    divider: Divider,
}

pub(super) fn read(page: &Page, outlook: &dyn Outlook) -> Message {
    let message = Message { lines: Vec::new(), has_content: vec![false; page.count()] };
    let mut reader =
        Reader { page, message, is_in_line: false, needs_space: false, divider: Divider::None };
    let (mut open, mut setting) = (Vec::new(), Setting::default());
    let mut next = page.first_child(page.top());
    loop {
        if let Some(node) = next {
            next = page.next(node);
            if let Some(inner) = reader.enter(node, setting, outlook) {
                open.push((node, std::mem::replace(&mut setting, inner)));
                next = page.first_child(node);
            }
        } else if let Some((node, outer)) = open.pop() {
            reader.pass_edge(node);
            (next, setting) = (page.next(node), outer);
        } else {
            reader.end_line();
            return reader.message;
        }
    }
}

/// Marks of direction count as white space, since they stand around names and dates.
fn is_gap(c: char) -> bool {
    is_blank_char(c) || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

impl Reader<'_, '_> {
    /// Takes in a node, and gives the setting of its children if they are to be read.
    fn enter(&mut self, node: NodeId, outer: Setting, outlook: &dyn Outlook) -> Option<Setting> {
        let page = self.page;
        if !page.is_element(node) {
            self.add_text(node, page.text(node)?, outer);
            return None;
        }
        let tag = page.tag(node);
        let appearance = match page.has_appearances() {
            true => *page.appearance(node),
            false => Appearance::of(&page.element(node, &mut Vec::new())),
        };
        if appearance.sight.hides_all()
            || tag == Tag::Head
            || tag.is(flags::IN_HEAD)
            || (!matches!(tag, Tag::Html | Tag::Body) && outlook.drops(&page.bare_element(node)))
        {
            if outer.quoting.is_none() && outer.thread.is_none() {
                self.note_content(node);
            }
            return None;
        }
        self.pass_edge(node);
        let role = role_of(page, node);
        let named = if role == Some(Role::Header) { Divider::Named } else { Divider::None };
        self.divider = self.divider.max(named).max(top_border(page, node));
        if matches!(tag, Tag::Hr | Tag::Img | Tag::Video | Tag::Audio | Tag::Iframe)
            || page.namespace(node) != Namespace::Html
        {
            let place = Place { node, offset: 0 };
            self.extend_line(place, place, outer).is_rule = tag == Tag::Hr;
            self.pass_edge(node);
            return None;
        }
        let quoting = match role {
            Some(Role::Quotation) => Some(Quoting::Cited),
            _ => (tag == Tag::Blockquote).then_some(Quoting::Indented),
        };
        Some(Setting {
            quoting: outer.quoting.or(quoting),
            thread: outer.thread.or((role == Some(Role::Thread)).then_some(node)),
            may_attribute: outer.may_attribute || role == Some(Role::Attribution),
            is_forwarded: outer.is_forwarded || role == Some(Role::Forward),
            is_signature: outer.is_signature || role == Some(Role::Signature),
            is_bold: outer.is_bold || matches!(tag, Tag::B | Tag::Strong | Tag::Th),
            keeps_line_ends: appearance
                .white_space
                .map_or(outer.keeps_line_ends || tag == Tag::Pre, |own| own != WhiteSpace::Folded),
        })
    }

    /// Passes the start or the end of an element. The cells of a row make one line.
    fn pass_edge(&mut self, node: NodeId) {
        match self.page.tag(node) {
            Tag::Td | Tag::Th => self.needs_space = true,
            tag if tag == Tag::Tr || tag.is(flags::PARTS_WORDS) => self.end_line(),
            _ => {}
        }
    }

    fn add_text(&mut self, node: NodeId, text: &str, setting: Setting) {
        let mut offset = 0;
        for part in text.split_inclusive(|c| c == '\n' && setting.keeps_line_ends) {
            let (start, end) = (Place { node, offset }, offset + part.len());
            offset = end;
            let mut needs_space = self.needs_space;
            if is_blank(part) {
                needs_space = true;
            } else {
                let line = self.extend_line(start, Place { node, offset }, setting);
                for c in part.chars() {
                    if !is_gap(c) {
                        line.text.extend((needs_space && !line.text.is_empty()).then_some(' '));
                        line.text.push(c);
                    }
                    needs_space = is_gap(c);
                }
            }
            self.needs_space = needs_space;
            if setting.keeps_line_ends && part.ends_with('\n') {
                self.end_line();
            }
        }
    }

    fn extend_line(&mut self, start: Place, end: Place, setting: Setting) -> &mut Line {
        self.note_content(start.node);
        let lines = &mut self.message.lines;
        if !std::mem::replace(&mut self.is_in_line, true) {
            let divider = std::mem::take(&mut self.divider);
            lines.push(Line { text: String::new(), start, end, setting, divider, is_rule: false });
        }
        let last = lines.len() - 1;
        lines[last].end = end;
        &mut lines[last]
    }

    fn end_line(&mut self) {
        let was_in_line = std::mem::take(&mut self.is_in_line);
        let Some(line) = self.message.lines.last_mut().filter(|_| was_in_line) else { return };
        if line.text.starts_with('>') {
            line.setting.quoting.get_or_insert(Quoting::Typed);
        }
        line.is_rule |= line.text == SUMMARY
            || (line.text.len() >= 8 && line.text.bytes().all(|byte| b"-_=".contains(&byte)));
        if line.is_rule {
            self.divider = line.divider.max(Divider::Rule);
        }
    }

    fn note_content(&mut self, node: NodeId) {
        for node in [node].into_iter().chain(self.page.ancestors(node)) {
            if std::mem::replace(&mut self.message.has_content[node.index()], true) {
                break;
            }
        }
    }
}
