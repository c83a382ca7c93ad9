//! The choice between the two readers.

use crate::error::{Flow, GiveUp, Stop};
use crate::event::{Context, Sink};
use crate::limits::Limits;
use crate::{stream, tree};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reader {
    Stream,
    Tree,
}

impl Reader {
    pub(crate) fn read(
        self,
        source: &str,
        context: Context,
        limits: &Limits,
        sink: &mut impl Sink,
    ) -> Flow {
        match self {
            Self::Stream => stream::read(source, context, limits, sink),
            Self::Tree => tree::read(source, context, limits, sink),
        }
    }
}

/// Makes an attempt with the stream reader and, if that gives up, another with the tree reader.
pub(crate) fn read_either<T>(
    mut attempt: impl FnMut(Reader) -> Flow<T>,
) -> Flow<(T, Option<GiveUp>)> {
    match attempt(Reader::Stream) {
        Err(Stop::GiveUp(reason)) => Ok((attempt(Reader::Tree)?, Some(reason))),
        outcome => Ok((outcome?, None)),
    }
}
