//! Markup to events, by one of three readers.
//!
//! The tree reader is the reference. The stream reader gives its exact result or gives up. The
//! XML reader is for SVG files.

pub mod arena;
mod attribute;
pub mod decode;
mod draft;
mod event;
mod lenient;
mod options;
mod stream;
pub mod syntax;
mod tree;
pub mod xml;

pub use attribute::{Attribute, COMPARED_NAMES, Repeats};
pub use event::{Context, Element, Rendering, Sink, Skip};
pub use options::{Escapes, Leniency, ReadOptions};
pub use stream::emptied;

use crate::error::{Flow, GiveUp, Limit, Stop};
use arena::Arena;
use draft::Draft;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reader {
    Stream,
    Tree,
}

/// Each is slower than the one before, and takes more inputs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Method {
    Stream,
    /// The stream reader, filling an arena so that nodes can move.
    Draft,
    /// The reader that never gives up: the tree reader, or for a file the XML reader.
    Tree,
}

/// One try at reading an input. If it gives up, whatever its sink has been told is void.
#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    method: Method,
    pub source: &'a str,
    options: &'a ReadOptions<'a>,
}

impl Attempt<'_> {
    /// Reads with a copy of the stream reader that is compiled for this kind of sink.
    #[inline(always)]
    pub fn read_inlined(self, sink: &mut impl Sink) -> Flow {
        match self.method {
            Method::Stream => stream::read(self.source, self.options, sink),
            _ => self.read_shared(sink),
        }
    }

    /// The same, but not in WebAssembly, where each copy is 20 kB more to download.
    #[inline(always)]
    pub fn read(self, sink: &mut impl Sink) -> Flow {
        if cfg!(target_arch = "wasm32") { self.read_shared(sink) } else { self.read_inlined(sink) }
    }

    /// Reads with the copy that all rarer sinks share.
    #[inline(never)]
    pub fn read_shared(self, sink: &mut dyn Sink) -> Flow {
        match (self.method, self.options.file) {
            (Method::Stream, _) => stream::read(self.source, self.options, sink),
            (_, Some(reading)) => xml::read(self.source, self.options.limits, reading, sink),
            _ => self.read_whole(self.source)?.replay(sink, |_| {}),
        }
    }

    /// `source` is the attempt's own, with the longer life that the arena needs.
    #[inline(never)]
    fn read_whole(self, source: &str) -> Flow<Arena<'_>> {
        let arena = if self.method == Method::Tree && self.options.file.is_none() {
            tree::read(source, self.options)?
        } else {
            let mut draft = Draft::new(source, self.options);
            let method = if self.method == Method::Draft { Method::Stream } else { self.method };
            Attempt { method, source, ..self }.read(&mut draft)?;
            draft.finish()
        };
        if arena.has_overflowed() { Err(Stop::Limit(Limit::Nodes)) } else { Ok(arena) }
    }

    /// Gives up now if reading would give up later. A draft tells a sink nothing until it has
    /// been read whole.
    #[inline(never)]
    pub fn rehearse(self) -> Flow {
        match self.method {
            Method::Stream => self.read(&mut stream::Rehearsal::new(self.options.limits.depth)),
            Method::Draft | Method::Tree => Ok(()),
        }
    }
}

/// Makes attempts until one finishes, and says why the stream reader gave up, if it did. With
/// `only`, the other reader gets no turn.
#[inline(always)]
pub fn read_with<T>(
    source: &str,
    options: &ReadOptions,
    only: Option<Reader>,
    mut run: impl FnMut(Attempt) -> Flow<T>,
) -> Flow<(T, Option<GiveUp>)> {
    let mut method = if only == Some(Reader::Tree) || options.file.is_some() {
        Method::Tree
    } else {
        Method::Stream
    };
    let mut gave_up = None;
    loop {
        (method, gave_up) = match (run(Attempt { method, source, options }), method) {
            (Err(Stop::GiveUp(GiveUp::NeedsDraft)), Method::Stream) => (Method::Draft, None),
            (Err(Stop::GiveUp(reason)), Method::Stream | Method::Draft) if only.is_none() => {
                (Method::Tree, Some(reason))
            }
            (outcome, _) => return Ok((outcome?, gave_up)),
        };
    }
}

/// Reads the whole input into an arena. The rest is as for [`read_with`].
#[inline]
pub fn read_whole<'s>(
    source: &'s str,
    options: &ReadOptions,
    only: Option<Reader>,
) -> Flow<(Arena<'s>, Option<GiveUp>)> {
    read_with(source, options, only, |attempt| attempt.read_whole(source))
}
