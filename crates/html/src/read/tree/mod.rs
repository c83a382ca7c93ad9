//! The tree reader: html5ever into an arena, then a walk. It is the reference for the stream
//! reader and takes whatever that gives up on.

mod arena;
mod guard;
mod replay;
mod work;

use html5ever::buffer_queue::BufferQueue;
use html5ever::tendril::StrTendril;
use html5ever::tokenizer::{Tokenizer, TokenizerOpts};
use html5ever::tree_builder::{TreeBuilder, TreeBuilderOpts, create_element};
use html5ever::{QualName, TokenizerResult, ns};

use crate::error::Flow;
use crate::event::{Context, Element, Rendering, Sink};
use crate::limits::Limits;
use arena::Arena;
use guard::Guard;

/// Limits are checked between pieces. html5ever's work on one tag is quadratic, so they are small.
const PIECE_BYTES: usize = 2048;

pub(crate) fn read(source: &str, context: Context, limits: &Limits, sink: &mut dyn Sink) -> Flow {
    let arena = parse(source, context, limits, sink)?;
    replay::replay(&arena, context, sink)
}

/// Looks a legacy doctype up in html5ever's copy of the standard's lists.
#[cold]
pub(crate) fn rendering_of(doctype: &str) -> Rendering {
    struct Nobody;
    impl Sink for Nobody {
        fn open(&mut self, _: &Element) -> Flow {
            Ok(())
        }
        fn close(&mut self) -> Flow {
            Ok(())
        }
        fn text(&mut self, _: &str) {}
    }
    let arena = parse(doctype, Context::Document, &Limits::default(), &Nobody);
    arena.map_or(Rendering::Quirks, |arena| arena.rendering.get())
}

fn parse(source: &str, context: Context, limits: &Limits, sink: &dyn Sink) -> Flow<Arena> {
    let options = TreeBuilderOpts::default();
    let arena = Arena::new(limits.depth, context);
    let builder = match context {
        Context::Document => TreeBuilder::new(arena, options),
        Context::Fragment(tag) => {
            let name = QualName::new(None, ns!(html), tag.name().into());
            let element = create_element(&arena, name, Vec::new());
            TreeBuilder::new_for_fragment(arena, element, None, options)
        }
    };
    let queue = BufferQueue::default();
    // `discard_bom` would drop a U+FEFF at the start of every piece.
    let options = TokenizerOpts { discard_bom: false, ..TokenizerOpts::default() };
    let tokenizer =
        Tokenizer::new(Guard::new(builder, source, context, &queue, limits, sink), options);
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
