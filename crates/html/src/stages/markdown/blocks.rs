//! Puts blocks into items and quotations, with a blank line wherever two would run together.
//!
//! It writes each block's lines with no indent, and leaves marks for [`Lines`] to set them out by.

use ferrule_markup::names::Tag;
use ferrule_markup::reuse::Reused;

use super::notes::may_follow_label;
use crate::stages::lines::{Indent, Lines, Mark};
use crate::stages::lists::List;
use crate::stages::tape::Details;

/// Deeper items and quotations are paragraphs. Each level adds to every line in it, and renderers
/// give up on deep nesting.
const MOST_LEVELS: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Block {
    Paragraph,
    /// A heading, a rule or fenced code, which can neither go on with a block nor be gone on with.
    Closed,
    Table,
    Quote,
    /// With the last character of its markers.
    List(char),
}

/// The document, an item or a quotation.
#[derive(Debug, Default)]
struct Level {
    last: Option<Block>,
    /// For an item, the index of its list.
    list: Option<usize>,
}

struct OpenList {
    numbers: List,
    is_ordered: bool,
    /// How many levels are around it.
    depth: usize,
    /// The block before it, and the mark between the two.
    previous: Option<(Block, usize)>,
    /// The marks that are to hold its items' markers.
    items: Vec<usize>,
    /// The marks that become blank lines if it is loose.
    gaps: Vec<usize>,
    is_loose: bool,
    starts_empty: bool,
    /// Whether an `li` is open. Its level lasts until the next, to take in what stands between.
    is_in_item: bool,
}

#[derive(Default)]
struct Written {
    text: String,
    marks: Vec<(usize, Option<Mark>)>,
}

ferrule_markup::reusable!(Written { text, marks });

#[derive(Default)]
pub(super) struct Blocks {
    written: Reused<Written>,
    level: Level,
    outer: Vec<Level>,
    lists: Vec<OpenList>,
    /// The label of the open footnote, the mark that is to hold it, and where its text starts.
    note: Option<(String, usize, usize)>,
    /// Whether that footnote starts with a paragraph.
    note_has_lead: bool,
}

impl Blocks {
    pub fn is_in_list(&self) -> bool {
        !self.lists.is_empty()
    }

    pub fn is_at_start_of_item(&self) -> bool {
        self.level.list.is_some() && self.level.last.is_none()
    }

    fn mark(&mut self, mark: Option<Mark>) -> usize {
        let Written { text, marks } = &mut *self.written;
        marks.push((text.len(), mark));
        self.written.marks.len() - 1
    }

    /// Starts a block, and lends the text to write its lines to, each with its line end.
    pub fn start(&mut self, block: Block) -> &mut String {
        use Block::*;
        if self.outer.len() == 1 && self.level.last.is_none() {
            self.note_has_lead = block == Paragraph;
        }
        let Some(last) = self.level.last.replace(block) else { return &mut self.written.text };
        let may_touch = matches!(
            (last, block),
            (Closed, Paragraph)
                | (Closed | Paragraph | List(_), Quote)
                | (Closed | Paragraph | Quote | List(_), Closed | List(_))
        );
        match self.level.list {
            Some(list) if may_touch => {
                let gap = self.mark(None);
                self.lists[list].gaps.push(gap);
            }
            _ => {
                self.mark(Some(Mark::BlankLine));
                self.loosen();
            }
        }
        &mut self.written.text
    }

    /// Gives the list whose item this is blank lines between its items.
    pub fn loosen(&mut self) {
        self.level.list.into_iter().for_each(|list| self.lists[list].is_loose = true);
    }

    pub fn code(&mut self, fence: &str, language: &str, code: &str) {
        let line_end = if code.is_empty() || code.ends_with('\n') { "" } else { "\n" };
        self.start(Block::Closed).extend([fence, language, "\n", code, line_end, fence, "\n"]);
    }

    fn enter(&mut self, list: Option<usize>) {
        self.outer.push(std::mem::replace(&mut self.level, Level { last: None, list }));
    }

    /// Ends an item or a quotation.
    pub fn leave(&mut self) {
        if self.level.last.is_none() {
            self.mark(Some(Mark::EmptyLine));
            self.written.text.push('\n');
            if let Some(list) = self.level.list.map(|list| &mut self.lists[list]) {
                list.starts_empty |= list.items.len() == 1;
            }
        }
        self.mark(Some(Mark::Outdent));
        self.level = self.outer.pop().unwrap_or_default();
    }

    pub fn has_room(&self) -> bool {
        self.outer.len() < MOST_LEVELS
    }

    pub fn open_quote(&mut self) {
        self.start(Block::Quote);
        self.mark(Some(Mark::Indent(Indent::Quote)));
        self.enter(None);
    }

    /// Whether an `li` here could be a footnote, which stands in nothing else.
    pub fn takes_note(&self) -> bool {
        self.outer.is_empty()
    }

    /// Only if [`Blocks::takes_note`].
    pub fn open_note(&mut self, label: &str) {
        self.start(Block::Closed);
        let mark = self.mark(None);
        self.note = Some((format!("[^{label}]:"), mark, self.written.text.len()));
        self.note_has_lead = false;
        self.enter(None);
    }

    pub fn close_note(&mut self) {
        let Some((label, mark, start)) = self.note.take() else { return };
        let is_on_one_line = self.note_has_lead && may_follow_label(&self.written.text[start..]);
        let head = label + if is_on_one_line { " " } else { "\n" };
        self.written.text.insert_str(start, &head);
        self.written.marks[mark..].iter_mut().for_each(|(at, _)| *at += head.len());
        let indent = |spaces: &'static str| Some(Mark::Indent(Indent::Item(spaces.into())));
        if is_on_one_line {
            // An indent applies from the next line on, so it starts after the first.
            let end = start + self.written.text[start..].find('\n').unwrap_or(0);
            self.written.marks[mark] = (end, indent("    "));
        } else {
            self.written.marks[mark].1 = indent("    ");
            self.written.marks.insert(mark, (start + head.len(), Some(Mark::BlankLine)));
        }
        self.mark(Some(Mark::Outdent));
        self.level = self.outer.pop().unwrap_or_default();
    }

    pub fn open_list(&mut self, tag: Tag, details: &Details) {
        self.lists.push(OpenList {
            numbers: List::new(tag, details),
            is_ordered: tag == Tag::Ol,
            depth: self.outer.len(),
            previous: None,
            items: Vec::new(),
            gaps: Vec::new(),
            is_loose: false,
            starts_empty: false,
            is_in_item: false,
        });
    }

    /// Whether an `li` here would be an item of the innermost list.
    pub fn takes_item(&self) -> bool {
        self.lists.last().is_some_and(|list| {
            !list.is_in_item && self.outer.len() == list.depth + list.items.len().min(1)
        })
    }

    /// Only if [`Blocks::takes_item`].
    pub fn open_item(&mut self, details: &Details) {
        let index = self.lists.len() - 1;
        if self.lists[index].items.is_empty() {
            let last = self.level.last;
            self.start(Block::List('-'));
            self.lists[index].previous = last.map(|last| (last, self.written.marks.len() - 1));
        } else {
            self.leave();
            let gap = self.mark(None);
            self.lists[index].gaps.push(gap);
        }
        let marker = self.mark(None);
        let list = &mut self.lists[index];
        list.numbers.add(marker, details);
        list.items.push(marker);
        list.is_in_item = true;
        self.enter(Some(index));
    }

    pub fn close_item(&mut self) {
        self.lists.last_mut().into_iter().for_each(|list| list.is_in_item = false);
    }

    /// A list that `is_implied` by a stray item may go on with the one before.
    pub fn close_list(&mut self, is_implied: bool) {
        if self.lists.last().is_some_and(|list| !list.items.is_empty()) {
            self.leave();
        }
        let Some(list) = self.lists.pop().filter(|list| !list.items.is_empty()) else { return };
        let [usual, other] = if list.is_ordered { ['.', ')'] } else { ['-', '+'] };
        let needs_other = match list.previous {
            // Only another marker parts two lists.
            Some((previous, _)) => previous == Block::List(usual) && !is_implied,
            // `- - -` would be a rule.
            None => list.starts_empty && self.level.list.is_some(),
        };
        let sign = if needs_other { other } else { usual };
        self.level.last = Some(Block::List(sign));
        let mut set = |index: usize, mark| self.written.marks[index].1 = Some(mark);
        let mut may_interrupt = !list.starts_empty;
        for (index, number) in list.numbers.numbers() {
            may_interrupt &= index != list.items[0] || number == 1;
            let marker = format!("{}{sign} ", number.clamp(0, 999_999_999));
            set(index, Mark::Indent(Indent::Item(marker.into())));
        }
        for &index in list.items.iter().filter(|_| !list.is_ordered) {
            set(index, Mark::Indent(Indent::Item(if needs_other { "+ " } else { "- " }.into())));
        }
        list.gaps.iter().filter(|_| list.is_loose).for_each(|gap| set(*gap, Mark::BlankLine));
        if let Some((previous, gap)) = list.previous
            && previous != Block::Closed
            && !may_interrupt
        {
            set(gap, Mark::BlankLine);
        }
    }

    pub fn set_out(&mut self, lines: &mut Lines) {
        let Written { text, marks } = &mut *self.written;
        lines.set(text, marks.drain(..).filter_map(|(at, mark)| Some((at, mark?))));
    }
}
