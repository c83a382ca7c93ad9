//! A pass with no output, which learns whether the stream reader will finish.

use crate::error::{Flow, Limit, Stop};
use crate::event::{Context, Element, Leniency, Sink};
use crate::limits::Limits;
use crate::names::Tag;
use crate::scan::find;

/// Is shown each element, and how many are open around it.
type Scout<'s> = &'s mut dyn FnMut(&Element, usize);

/// `Ok` if [`super::read`] would finish for `audience`, which is only asked what it wants.
#[inline(never)]
pub(crate) fn rehearse<'s>(
    source: &str,
    context: Context,
    limits: &Limits,
    audience: &'s dyn Sink,
    scout: Option<Scout<'s>>,
) -> Flow {
    let (may_escape, most_depth) = (audience.may_escape(), limits.depth);
    let mut rehearsal = Rehearsal { audience, scout, may_escape, depth: 0, most_depth };
    super::read(source, context, limits, &mut rehearsal)
}

struct Rehearsal<'s> {
    audience: &'s dyn Sink,
    scout: Option<Scout<'s>>,
    may_escape: bool,
    depth: usize,
    most_depth: usize,
}

impl Sink for Rehearsal<'_> {
    #[inline(always)]
    fn open(&mut self, element: &Element) -> Flow {
        if self.depth >= self.most_depth {
            return Err(Stop::Limit(Limit::Depth));
        }
        if let Some(scout) = &mut self.scout {
            scout(element, self.depth);
        }
        self.depth += 1;
        Ok(())
    }

    #[inline(always)]
    fn close(&mut self) -> Flow {
        self.depth -= 1;
        Ok(())
    }

    fn text(&mut self, _: &str) {}

    #[inline(always)]
    fn source_text(&mut self, source: &str, from: usize) -> usize {
        find::<false, 1>(source.as_bytes(), from, *b"<")
    }

    #[inline(always)]
    fn escapes(&self, tag: Tag, name: &str) -> bool {
        self.audience.escapes(tag, name)
    }

    #[inline(always)]
    fn may_escape(&self) -> bool {
        self.may_escape
    }

    fn keeps(&self, tag: Tag) -> bool {
        self.audience.keeps(tag)
    }

    fn leniency(&self) -> Leniency {
        self.audience.leniency()
    }

    fn takes_text(&self) -> bool {
        false
    }

    fn is_attentive(&self) -> bool {
        self.audience.is_attentive()
    }
}
