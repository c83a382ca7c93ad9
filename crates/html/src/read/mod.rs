//! The choice between the two readers.

pub(crate) mod decode;
mod lenient;
pub(crate) mod stream;
pub(crate) mod syntax;
pub(crate) mod tree;

use crate::error::{Flow, GiveUp, Stop};
use crate::event::{Context, Sink};
use crate::limits::Limits;
use crate::policy::Policy;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reader {
    Stream,
    Tree,
}

/// One attempt to read. Each is slower than the one before, and takes more.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pass {
    Stream,
    /// The stream reader, with its events held back so that nodes can move.
    Draft,
    Tree,
}

impl Pass {
    pub fn read(
        self,
        source: &str,
        context: Context,
        limits: &Limits,
        sink: &mut impl Sink,
    ) -> Flow {
        match self {
            Self::Stream => stream::read(source, context, limits, sink),
            _ => self.read_slowly(source, context, limits, sink),
        }
    }

    /// With no copy of a reader for this kind of sink, and so never without a draft.
    pub fn read_slowly(
        self,
        source: &str,
        context: Context,
        limits: &Limits,
        sink: &mut dyn Sink,
    ) -> Flow {
        match self {
            Self::Stream | Self::Draft => stream::read_via_draft(source, context, limits, sink),
            Self::Tree => tree::read(source, context, limits, sink),
        }
    }
}

/// One attempt on a user's input.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Reading<'a> {
    pub pass: Pass,
    pub source: &'a str,
    /// Whether the stream reader must first show that it will finish.
    pub rehearses: bool,
}

impl Reading<'_> {
    #[inline(always)]
    pub fn feed(self, Policy { context, limits, .. }: &Policy, sink: &mut impl Sink) -> Flow {
        if self.rehearses && self.pass == Pass::Stream {
            stream::rehearse(self.source, *context, limits, sink, None)?;
        }
        self.pass.read(self.source, *context, limits, sink)
    }
}

/// Makes attempts until one finishes, and says why the stream reader gave up, if it did. With
/// `only`, the other reader gets no turn.
#[inline(always)]
pub(crate) fn read_with<T>(
    only: Option<Reader>,
    mut attempt: impl FnMut(Pass) -> Flow<T>,
) -> Flow<(T, Option<GiveUp>)> {
    let mut pass = if only == Some(Reader::Tree) { Pass::Tree } else { Pass::Stream };
    let mut gave_up = None;
    loop {
        (pass, gave_up) = match (attempt(pass), pass) {
            (Err(Stop::GiveUp(GiveUp::NeedsDraft)), Pass::Stream) => (Pass::Draft, None),
            (Err(Stop::GiveUp(reason)), Pass::Stream | Pass::Draft) if only.is_none() => {
                (Pass::Tree, Some(reason))
            }
            (outcome, _) => return Ok((outcome?, gave_up)),
        };
    }
}
