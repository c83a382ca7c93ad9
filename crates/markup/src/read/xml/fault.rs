//! Why a file cannot be read, and what all the files of one call share.

use std::cell::{Cell, RefCell};

use crate::error::{Error, Flow, Limit, Stop};
use crate::limits::Limits;

/// Never quotes the file, which is the caller's data.
pub(super) type Problem = &'static str;

pub(super) enum Fault {
    Malformed(Problem),
    NotSvg(Problem),
    Stop(Stop),
}

impl From<Stop> for Fault {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

pub(super) type Read<T = ()> = Result<T, Fault>;

pub(super) fn malformed<T>(problem: Problem) -> Read<T> {
    Err(Fault::Malformed(problem))
}

/// The error for a fault that comes right after the text `before`.
pub(super) fn error_after(before: &str, verdict: &'static str, problem: Problem) -> Error {
    let line = before.bytes().filter(|byte| *byte == b'\n').count() + 1;
    let column = before.chars().rev().take_while(|c| *c != '\n').count() + 1;
    Error::Syntax { verdict, problem, line, column }
}

pub(super) const NOT_XML: &str = "not well-formed XML";

/// One call's reading of a file and of the images in it, which have a single budget between them.
#[derive(Debug)]
pub struct Reading {
    /// What entities may still add. `None` once they have asked for more.
    room: Cell<Option<usize>>,
    error: RefCell<Option<Error>>,
}

impl Reading {
    pub fn new(limits: &Limits, input_bytes: usize) -> Self {
        Self {
            room: Cell::new(Some(limits.expansion_bytes(input_bytes))),
            error: RefCell::new(None),
        }
    }

    pub(super) fn spend(&self, bytes: usize) -> Flow {
        self.room.set(self.room.get().and_then(|room| room.checked_sub(bytes)));
        self.room.get().map(drop).ok_or(Stop::Limit(Limit::Expansion))
    }

    pub(super) fn stop(&self, before: &str, fault: Fault) -> Stop {
        self.error.replace(Some(match fault {
            Fault::Stop(stop) => return stop,
            Fault::Malformed(problem) => error_after(before, NOT_XML, problem),
            Fault::NotSvg(problem) => error_after(before, "not SVG", problem),
        }));
        Stop::Malformed
    }

    /// What the last [`Stop::Malformed`] stands for.
    pub fn take_error(&self) -> Option<Error> {
        self.error.take()
    }
}
