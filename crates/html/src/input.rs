//! Where the filter's events come from.

use ferrule_filter::filter::Filter;
use ferrule_filter::hooks::Observer;
use ferrule_filter::policy::Policy;
use ferrule_filter::url::Site;
use ferrule_filter::write::Writer;
use ferrule_markup::error::Flow;
use ferrule_markup::read::{Attempt, Sink};

use crate::seen::{Replay, Viewer};

#[derive(Clone, Copy)]
pub(crate) enum Input<'a> {
    Reader(Attempt<'a>),
    Page(&'a Replay<'a>),
}

impl<'a> Input<'a> {
    /// The length of the source.
    #[inline]
    pub fn bytes(self) -> usize {
        match self {
            Self::Reader(attempt) => attempt.source.len(),
            Self::Page(replay) => replay.page.source().len(),
        }
    }

    /// A filter for these events.
    #[inline(always)]
    pub fn filter<'h, W: Writer>(
        self,
        policy: &'a Policy,
        site: &'a Site<'a>,
        observer: &'a mut Observer<'h>,
        writer: W,
    ) -> Filter<'a, 'h, W, Viewer<'a>> {
        let replay = if let Self::Page(replay) = self { Some(replay) } else { None };
        Filter::new(policy, site, observer, Viewer::new(replay, policy), writer, self.bytes())
    }

    /// Uses a copy of the stream reader that is compiled for this kind of sink.
    #[inline(always)]
    pub fn feed(self, sink: &mut impl Sink) -> Flow {
        match self {
            Self::Reader(attempt) => attempt.read(sink),
            Self::Page(_) => self.feed_shared(sink),
        }
    }

    pub fn feed_shared(self, sink: &mut dyn Sink) -> Flow {
        match self {
            Self::Reader(attempt) => attempt.read_shared(sink),
            Self::Page(Replay { page, node }) => page.replay(sink, |next| node.set(next)),
        }
    }
}
