//! The tree reader: html5ever, building in an arena. It is the reference for the stream
//! reader and takes whatever that gives up on.

mod builder;
mod feeder;
mod work;

use html5ever::buffer_queue::BufferQueue;
use html5ever::tendril::StrTendril;
use html5ever::tokenizer::{Tokenizer, TokenizerOpts};
use html5ever::tree_builder::{TreeBuilder, TreeBuilderOpts, create_element};
use html5ever::{QualName, TokenizerResult, ns};

use crate::error::Flow;
use crate::limits::Limits;
use crate::read::ReadOptions;
use crate::read::arena::Arena;
use crate::read::event::{Context, Rendering};
use builder::Builder;
use feeder::Feeder;

/// Limits are checked between pieces. html5ever's work on one tag is quadratic, so they are small.
const PIECE_BYTES: usize = 2048;

/// Looks a legacy doctype up in html5ever's copy of the standard's lists.
#[cold]
pub fn rendering_of(doctype: &str) -> Rendering {
    let arena = read(doctype, &ReadOptions::standard(Context::Document, &Limits::default()));
    arena.map_or(Rendering::Quirks, |arena| arena.rendering)
}

pub(super) fn read<'s>(source: &'s str, reading: &ReadOptions) -> Flow<Arena<'s>> {
    let ReadOptions { context, limits, .. } = *reading;
    let scripting_enabled = !reading.parses_noscript;
    let options = TreeBuilderOpts { scripting_enabled, ..TreeBuilderOpts::default() };
    let sink = Builder::new(source, limits.depth, context);
    let builder = match context {
        Context::Document => TreeBuilder::new(sink, options),
        Context::Fragment(tag) => {
            let name = QualName::new(None, ns!(html), tag.name().into());
            let element = create_element(&sink, name, Vec::new());
            // The container is no part of the input, and the stream reader makes no node for it.
            sink.arena.borrow_mut().forget_tags();
            TreeBuilder::new_for_fragment(sink, element, None, options)
        }
    };
    let queue = BufferQueue::default();
    // `discard_bom` would drop a U+FEFF at the start of every piece.
    let options = TokenizerOpts { discard_bom: false, ..TokenizerOpts::default() };
    let tokenizer = Tokenizer::new(Feeder::new(builder, source, &queue, reading), options);
    let mut fed = 0;
    while fed < source.len() {
        let mut end = source.len().min(fed + PIECE_BYTES);
        while !source.is_char_boundary(end) {
            end += 1;
        }
        queue.push_back(StrTendril::from_slice(&source[fed..end]));
        fed = end;
        tokenizer.sink.set_fed(fed);
        while !matches!(tokenizer.feed(&queue), TokenizerResult::Done) {}
        tokenizer.sink.check()?;
    }
    tokenizer.end();
    tokenizer.sink.finish()
}
