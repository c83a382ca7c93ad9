//! Stands between html5ever's tokenizer and its tree builder, to enforce the limits and to tie
//! tokens to their source, which html5ever does not keep.

use std::cell::{Cell, RefCell};

use html5ever::buffer_queue::BufferQueue;
use html5ever::tendril::StrTendril;
use html5ever::tokenizer::{self, TagKind, Token, TokenSink, TokenSinkResult};
use html5ever::tree_builder::TreeBuilder;
use html5ever::{LocalName, QualName, ns};

use super::builder::{Builder, as_element};
use super::work::Work;
use crate::error::{Flow, Limit, Stop};
use crate::limits::{ATTRIBUTE_BYTES, NODE_BYTES};
use crate::names::{Tag, flags};
use crate::read::arena::{Arena, Kind, NodeId};
use crate::read::event::{Context, Skip};
use crate::read::lenient::{Lenient, Typed, is_real_comment, may_be_text};
use crate::read::syntax::{normalize_newlines, tag};
use crate::read::{Leniency, ReadOptions};

pub(super) struct Feeder<'a, 's> {
    builder: TreeBuilder<NodeId, Builder<'s>>,
    source: &'a str,
    queue: &'a BufferQueue,
    options: &'a ReadOptions<'a>,
    lenient: RefCell<Lenient>,
    is_literal: bool,
    is_fragment: bool,
    most_attributes: usize,
    /// How much of the source has been queued.
    fed: Cell<usize>,
    /// Where the token now being read starts, or a little before.
    token_start: Cell<usize>,
    /// The start of the last tag whose attributes were counted.
    counted: Cell<Option<usize>>,
    /// In raw text, where the only tag is the one that ends it.
    in_raw_text: Cell<bool>,
    /// Escaped start tags in the current text. A mark would end it, which matters in a table.
    unmarked: RefCell<Vec<LocalName>>,
    node_budget: Cell<usize>,
    work: Work,
    most_steps: u64,
    passed: Cell<Option<Limit>>,
}

type Outcome = TokenSinkResult<NodeId>;

impl<'a, 's> Feeder<'a, 's> {
    pub fn new(
        builder: TreeBuilder<NodeId, Builder<'s>>,
        source: &'a str,
        queue: &'a BufferQueue,
        options: &'a ReadOptions<'a>,
    ) -> Self {
        let ReadOptions { context, limits, .. } = *options;
        Self {
            builder,
            source,
            queue,
            options,
            lenient: RefCell::default(),
            is_literal: options.leniency == Leniency::Literal,
            is_fragment: context != Context::Document,
            most_attributes: limits.attributes,
            fed: Cell::new(0),
            token_start: Cell::new(0),
            counted: Cell::new(None),
            in_raw_text: Cell::new(false),
            unmarked: RefCell::default(),
            node_budget: Cell::new(limits.output_bytes(source.len())),
            work: Work::default(),
            most_steps: limits.steps(source.len()),
            passed: Cell::new(None),
        }
    }

    pub fn set_fed(&self, fed: usize) {
        self.fed.set(fed);
    }

    /// Between pieces: looks ahead at the tag that the tokenizer is in, if any.
    pub fn check(&self) -> Flow {
        self.count_attributes();
        self.passed.get().map_or(Ok(()), |limit| Err(Stop::Limit(limit)))
    }

    pub fn finish(self) -> Flow<Arena<'s>> {
        self.check().map(|()| self.builder.sink.into_arena())
    }

    /// How much of the source the tokenizer has consumed.
    fn position(&self) -> usize {
        // The queue has no length. It holds one piece, and at times a few characters put back.
        let Some(front) = self.queue.pop_front() else { return self.fed.get() };
        let position = self.position().saturating_sub(front.len());
        self.queue.push_front(front);
        position
    }

    /// Where the markup now being read starts.
    fn current_markup(&self) -> Option<usize> {
        let bytes = self.source.as_bytes();
        let mut at = self.token_start.get();
        // What makes no token: the LF of a CRLF, and `</>`.
        at += usize::from(bytes.get(at) == Some(&b'\n'));
        while bytes[at..].starts_with(b"</>") {
            at += 3;
        }
        self.token_start.set(at);
        (bytes.get(at) == Some(&b'<')).then_some(at)
    }

    /// Where the tag now being read starts, and where its name does.
    fn current_tag(&self) -> Option<(usize, usize)> {
        let at = self.current_markup()?;
        Some((at, tag::name_start(self.source.as_bytes(), at)?))
    }

    /// Passes the markup now being read on as text, and says whether there is any.
    fn show_as_typed(&self, end: usize) -> bool {
        let Some(typed) = self.current_markup().and_then(|at| self.source.get(at..end)) else {
            return false;
        };
        let typed = normalize_newlines(typed).replace('\0', "\u{fffd}");
        let _ = self.build(Token::CharacterTokens(typed.into()), None);
        true
    }

    /// Whether the comment or doctype now being read is one that nobody meant as such.
    fn is_accident(&self, token: &Token, end: usize) -> bool {
        let typed = self.current_markup().and_then(|at| self.source.get(at..end)).unwrap_or("");
        match token {
            Token::DoctypeToken(_) => self.is_fragment,
            _ => !is_real_comment(typed),
        }
    }

    fn count_attributes(&self) {
        let Some((start, name)) = self.current_tag() else { return };
        // Until the name has ended, a `<` in raw text may yet turn out to be text.
        if self.counted.get() == Some(start)
            || (self.in_raw_text.get() && !self.ends_raw_text(name))
        {
            return;
        }
        self.counted.set(Some(start));
        if tag::read(self.source, name, self.most_attributes, |_| {}).is_err() {
            self.pass(Limit::Attributes);
        }
    }

    /// Text would have been emitted by now if the tokenizer had left the name behind.
    fn ends_raw_text(&self, name: usize) -> bool {
        let seen = &self.source.as_bytes()[name..self.position().max(name)];
        seen.iter().take(16).any(|byte| !byte.is_ascii_alphabetic())
    }

    fn pass(&self, limit: Limit) {
        self.passed.set(self.passed.get().or(Some(limit)));
    }

    /// Builds, and marks the element made for the start tag `name`. Says whether there is one.
    fn build(&self, token: Token, name: Option<&str>) -> (Outcome, bool) {
        let sink = &self.builder.sink;
        let known = sink.arena.borrow().count();
        let outcome = self.builder.process_token(token, 1);
        let mut has_element = false;
        let new_nodes = sink.arena.borrow().made_since(known);
        for node in new_nodes.rev() {
            let Some(element) = sink.element(node) else { continue };
            let (made, attributes) = (&element.name, &element.attributes);
            let is_for = |name: &str| {
                name.eq_ignore_ascii_case(&made.local) || (name, &*made.local) == ("image", "img")
            };
            if !has_element && name.is_some_and(is_for) {
                has_element = true;
                sink.arena.borrow_mut().set_implied(node, false);
            } else if Tag::from_name(&made.local).is(flags::FORMATTING) {
                let size: usize = attributes
                    .iter()
                    .map(|a| ATTRIBUTE_BYTES + a.name.local.len() + a.value.len())
                    .sum();
                match self.node_budget.get().checked_sub(NODE_BYTES + size) {
                    Some(left) => self.node_budget.set(left),
                    None => self.pass(Limit::Nodes),
                }
            }
        }
        if sink.is_too_deep.get() {
            self.pass(Limit::Depth);
        }
        if sink.steps.get() > self.most_steps {
            self.pass(Limit::Work);
        }
        let merged = sink.merged.take();
        if merged.is_some_and(|count| count > self.most_attributes) {
            self.pass(Limit::Attributes);
        }
        (outcome, has_element || merged.is_some())
    }

    /// Leaves a mark where the parser stands. A comment finds that place, and makes way for the mark.
    fn mark(&self, create: impl FnOnce(&mut Arena) -> NodeId) {
        if !self.options.tells_all {
            return;
        }
        let _ = self.build(Token::CommentToken(StrTendril::new()), None);
        let arena = &mut *self.builder.sink.arena.borrow_mut();
        let (comment, mark) = (arena.newest(), create(arena));
        arena.insert_before(comment, mark);
        arena.detach(comment);
    }

    fn mark_skipped(&self, name: &str, why: Skip) {
        self.mark(|arena| arena.create(Kind::Skipped(why), name));
    }

    fn mark_escaped(&self) {
        for name in self.unmarked.take() {
            self.mark_skipped(&name, Skip::Escaped);
        }
    }

    /// Whether the tag now being read is to be shown as it was typed.
    fn is_text(&self, tag: Tag, is_start: bool, end: usize) -> bool {
        if self.in_raw_text.get() || !may_be_text(self.options, tag) {
            return false;
        }
        let is_in_html = !self.adjusted_current_node_present_but_not_in_html_namespace();
        self.current_tag().is_some_and(|(_, start)| {
            let typed = Typed { tag, is_start, source: self.source, start, end };
            self.lenient.borrow_mut().is_text(self.options, typed, is_in_html)
        })
    }

    fn tag(&self, token: tokenizer::Tag, end: usize) -> Outcome {
        if end - self.token_start.get() > self.most_attributes {
            self.count_attributes();
        }
        let (name, kind) = (token.name.clone(), token.kind);
        let (tag, is_start) = (Tag::from_name(&name), kind == TagKind::StartTag);
        self.work.before_tag(&self.builder, &token);
        if self.is_text(tag, is_start, end) && self.show_as_typed(end) {
            if is_start && self.options.tells_all {
                self.unmarked.borrow_mut().push(name);
            }
            return Outcome::Continue;
        }
        self.mark_escaped();
        let self_closing = token.self_closing;
        let is_root = self.is_fragment && !self.is_literal && matches!(tag, Tag::Html | Tag::Body);
        let root_attributes = is_root.then(|| token.attrs.clone());
        let (mut outcome, has_element) =
            self.build(Token::TagToken(token), is_start.then_some(&name));
        self.work.after_tag(&self.builder, tag, kind);
        let is_empty = match outcome {
            Outcome::RawData(_) => self.lenient.borrow_mut().is_empty(
                self.options,
                self.source,
                tag,
                self_closing,
                end,
            ),
            _ => {
                is_start
                    && self_closing
                    && self.options.adds_end_tag(tag)
                    && !self.adjusted_current_node_present_but_not_in_html_namespace()
            }
        };
        if is_empty {
            let end_tag = tokenizer::Tag {
                kind: TagKind::EndTag,
                name: name.clone(),
                self_closing: false,
                attrs: Vec::new(),
                had_duplicate_attributes: false,
            };
            self.work.before_tag(&self.builder, &end_tag);
            let _ = self.build(Token::TagToken(end_tag), None);
            self.work.after_tag(&self.builder, tag, TagKind::EndTag);
            outcome = Outcome::Continue;
        }
        self.in_raw_text.set(matches!(outcome, Outcome::RawData(_) | Outcome::Plaintext));
        if is_start && !has_element {
            if let Some(attributes) = root_attributes {
                let name = QualName::new(None, ns!(html), name);
                self.mark(|arena| {
                    as_element(&name, &attributes, |root| arena.create_root_mark(root))
                });
            } else if !(self.is_literal && self.show_as_typed(end)) {
                self.mark_skipped(&name, Skip::Misplaced);
            } else if self.options.tells_all {
                self.unmarked.borrow_mut().push(name);
            }
        }
        outcome
    }
}

impl TokenSink for Feeder<'_, '_> {
    type Handle = NodeId;

    fn process_token(&self, token: Token, _line: u64) -> Outcome {
        if self.passed.get().is_some() {
            return Outcome::Continue;
        }
        let mut end = self.position();
        let outcome = match token {
            // Not a token of the source, but the tree builder's newline rule counts it.
            Token::ParseError(_) => {
                self.work.parse_error(&self.builder);
                return self.builder.process_token(token, 1);
            }
            Token::TagToken(tag) => self.tag(tag, end),
            Token::CommentToken(_) | Token::DoctypeToken(_)
                if self.is_literal && self.is_accident(&token, end) && self.show_as_typed(end) =>
            {
                Outcome::Continue
            }
            Token::CommentToken(_) => {
                self.mark_escaped();
                self.build(token, None).0
            }
            Token::EOFToken => {
                let unfinished = self.current_tag().filter(|_| !self.in_raw_text.get());
                let is_shown = unfinished.is_some()
                    && self.is_literal
                    && self.show_as_typed(self.source.len());
                self.mark_escaped();
                if let Some((_, name)) = unfinished.filter(|(start, name)| *name == start + 1) {
                    let why = if is_shown { Skip::Escaped } else { Skip::Misplaced };
                    self.mark_skipped(tag::name(self.source, name), why);
                }
                self.build(token, None).0
            }
            Token::CharacterTokens(_) => {
                // The tokenizer may have read the next `<` to learn that the text ends.
                end -= usize::from(end > 0 && self.source.as_bytes()[end - 1] == b'<');
                self.build(token, None).0
            }
            _ => self.build(token, None).0,
        };
        self.token_start.set(end);
        outcome
    }

    fn adjusted_current_node_present_but_not_in_html_namespace(&self) -> bool {
        self.builder.adjusted_current_node_present_but_not_in_html_namespace()
    }
}
