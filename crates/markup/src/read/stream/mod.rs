//! The stream reader: the standard's parser in one pass, without a tree.
//!
//! It keeps the stack of open elements and the list of active formatting elements, and reports
//! each push and pop as it happens. Where the standard would move a node that has already been
//! reported, it has to start again, with a draft. Where html5ever departs from the standard, it
//! follows html5ever.

mod body;
mod document;
mod foreign;
mod formatting;
mod moves;
mod rehearsal;
mod spare;
mod stack;
mod table;
mod tokens;

use crate::error::{Flow, GiveUp, Stop};
use crate::names::{Tag, flags};
use crate::read::attribute::Attribute;
use crate::read::event::{Context, Sink};
use crate::read::lenient::Lenient;
use crate::read::{Leniency, ReadOptions};

use formatting::Entry;
pub(super) use rehearsal::Rehearsal;
use spare::Lists;
pub use spare::emptied;
use stack::Open;

/// The standard's insertion modes. Those that take text as it comes are first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Mode {
    InBody,
    InCell,
    InCaption,
    InTemplate,
    InTable,
    InTableBody,
    InRow,
    InColumnGroup,
    Initial,
    BeforeHtml,
    BeforeHead,
    InHead,
    AfterHead,
    AfterBody,
}

/// The tag being processed. Its attributes are in [`Reader::attributes`].
#[derive(Debug, Clone, Copy)]
struct Token<'a> {
    tag: Tag,
    name: &'a str,
    self_closing: bool,
    /// From the name to the `>`.
    source: &'a str,
}

struct Reader<'a, S: ?Sized> {
    source: &'a str,
    at: usize,
    sink: &'a mut S,
    options: ReadOptions<'a>,
    attributes: Vec<Attribute<'a>>,
    most_attributes: usize,
    mode: Mode,
    template_modes: Vec<Mode>,
    /// The stack of open elements: `current` on top of `below`.
    current: Open<'a>,
    below: Vec<Open<'a>>,
    formatting: Vec<Entry<'a>>,
    /// The "form element pointer", as an [`Open::id`].
    form: Option<u32>,
    last_id: u32,
    foster_parenting: bool,
    /// To a parser, quirks mode means only that a table may stand in a paragraph.
    has_quirks: bool,
    /// Whether [`Mode::AfterBody`] stands for "after after body", which differs only for comments.
    is_after_html: bool,
    lenient: Lenient,
    /// What is left for reopened elements.
    node_budget: usize,
}

#[cold]
fn give_up<T>(reason: GiveUp) -> Flow<T> {
    Err(Stop::GiveUp(reason))
}

pub(super) fn read<S: Sink + ?Sized>(source: &str, options: &ReadOptions, sink: &mut S) -> Flow {
    let ReadOptions { context, limits, .. } = *options;
    // NUL has its own rule in nearly every state, and real text has none.
    if memchr::memchr(0, source.as_bytes()).is_some() {
        return give_up(GiveUp::RareSyntax);
    }
    let Lists { attributes, below, formatting } = Lists::take();
    let mut reader = Reader {
        source,
        at: 0,
        sink,
        options: *options,
        attributes,
        most_attributes: limits.attributes,
        mode: Mode::Initial,
        template_modes: Vec::new(),
        current: Open::ROOT,
        below,
        formatting,
        form: None,
        last_id: 0,
        foster_parenting: false,
        has_quirks: false,
        is_after_html: false,
        lenient: Lenient::default(),
        node_budget: limits.output_bytes(source.len()),
    };
    match context {
        Context::Document => {}
        Context::Fragment(Tag::Div) => reader.mode = Mode::InBody,
        Context::Fragment(_) => reader.reset_insertion_mode(),
    }
    reader.read_tokens()?;
    if reader.depth() > 1 || context == Context::Document {
        reader.leave_prologue()?;
        reader.pop_to(1)?;
    }
    let Reader { attributes, below, formatting, .. } = reader;
    Lists { attributes, below, formatting }.leave();
    Ok(())
}

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    /// The "tree construction dispatcher" for a start tag.
    #[inline(always)]
    fn start_tag(&mut self, token: &Token<'a>) -> Flow {
        if !self.current.is_html() && self.is_foreign_start(token.tag) {
            self.start_in_foreign(token)
        } else if self.follows_body_rules(token.tag) {
            self.start_in_body_inlined(token)
        } else {
            self.start_in_mode(token)
        }
    }

    /// A shortcut, which may say no where the mode would lead there too.
    #[inline(always)]
    fn follows_body_rules(&self, tag: Tag) -> bool {
        self.mode == Mode::InBody
            || (self.mode == Mode::InCell
                && !tag.is(flags::TABLE_PART | flags::SCOPE)
                && tag != Tag::Body)
    }

    #[cold]
    #[inline(never)]
    fn start_in_mode(&mut self, token: &Token<'a>) -> Flow {
        match self.mode {
            Mode::InBody => self.start_in_body(token),
            Mode::InCell | Mode::InCaption => self.start_in_cell_or_caption(token),
            Mode::InTemplate => self.start_in_template(token),
            Mode::InTable => self.start_in_table(token),
            Mode::InTableBody => self.start_in_table_body(token),
            Mode::InRow => self.start_in_row(token),
            Mode::InColumnGroup => self.start_in_column_group(token),
            _ => self.start_outside_body(token),
        }
    }

    #[inline(always)]
    fn end_tag(&mut self, token: &Token<'a>) -> Flow {
        if !self.current.is_html() {
            self.end_in_foreign(token)
        } else if self.follows_body_rules(token.tag) {
            self.end_in_body(token)
        } else {
            self.end_in_mode(token)
        }
    }

    #[cold]
    #[inline(never)]
    fn end_in_mode(&mut self, token: &Token<'a>) -> Flow {
        match self.mode {
            Mode::InBody => self.end_in_body(token),
            Mode::InCell => self.end_in_cell(token),
            Mode::InCaption => self.end_in_caption(token),
            Mode::InTemplate if token.tag == Tag::Template => self.end_template(),
            Mode::InTemplate => Ok(()),
            Mode::InTable => self.end_in_table(token),
            Mode::InTableBody => self.end_in_table_body(token),
            Mode::InRow => self.end_in_row(token),
            Mode::InColumnGroup => self.end_in_column_group(token),
            _ => self.end_outside_body(token),
        }
    }

    fn is_literal(&self) -> bool {
        self.options.leniency == Leniency::Literal
    }

    /// Whether text can go to the sink with nothing to do first.
    #[inline(always)]
    fn takes_text(&self) -> bool {
        self.mode <= Mode::InTemplate && !self.must_reconstruct()
    }

    /// The dispatcher for characters. `text` is not empty.
    fn characters(&mut self, mut text: &str) -> Flow {
        if self.current.takes_html_text() {
            if self.is_between_cells() {
                return self.table_text(text);
            } else if self.mode < Mode::Initial {
                self.reconstruct_formatting()?;
            } else {
                text = self.text_outside_body(text)?;
            }
        }
        self.sink.text(text);
        Ok(())
    }
}
