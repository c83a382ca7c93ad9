//! What a reader must know before it starts.

use crate::limits::Limits;
use crate::names::{Tag, flags};
use crate::read::event::{Context, Element};
use crate::read::xml::Reading;

/// How far a reader departs from the standard, to lose less of what was typed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Leniency {
    None,
    /// An address in angle brackets is text. A raw text element with no end tag does not take the
    /// rest of the input, if it is self-closed or is a `textarea`, a `title` or an `iframe`.
    Forgiving,
    /// Besides, what a parser would swallow is text.
    Literal,
}

/// Says which tags are shown as they were typed, and so never become elements.
pub trait Escapes {
    fn escapes(&self, tag: Tag, name: &str) -> bool;
    /// Whether an HTML element of this name would be kept, under any name.
    fn admits(&self, tag: Tag) -> bool;
    /// Whether an HTML element with an allowed name would be removed because of its attributes.
    fn refuses(&self, element: &Element) -> bool;
}

#[derive(Clone, Copy)]
pub struct ReadOptions<'a> {
    pub context: Context,
    pub limits: &'a Limits,
    pub leniency: Leniency,
    pub policy: Option<&'a dyn Escapes>,
    /// Whether the tags that the policy does not allow are text.
    pub escapes: bool,
    /// Whether comments, and start tags that made no element, are wanted.
    pub tells_all: bool,
    /// Whether a `noscript` holds markup, as it does when scripting is off.
    pub parses_noscript: bool,
    /// Whether `<a/>` is read as `<a></a>`, as in XHTML.
    pub closes_empty_tags: bool,
    /// Present if the input is an SVG file, and so for the XML reader.
    pub file: Option<&'a Reading>,
}

impl<'a> ReadOptions<'a> {
    /// Exactly as a browser reads.
    pub fn standard(context: Context, limits: &'a Limits) -> Self {
        Self {
            context,
            limits,
            leniency: Leniency::None,
            policy: None,
            escapes: false,
            tells_all: true,
            parses_noscript: false,
            closes_empty_tags: false,
            file: None,
        }
    }

    /// Whether a self-closing start tag that leaves an HTML element current gets an end tag too.
    /// [`super::lenient`] sees to raw text.
    pub(super) fn adds_end_tag(&self, tag: Tag) -> bool {
        self.closes_empty_tags
            && !tag.is(flags::VOID | flags::TEXT_ONLY)
            && !matches!(tag, Tag::Svg | Tag::Math | Tag::Image)
    }

    pub(super) fn escapes(&self, tag: Tag, name: &str) -> bool {
        self.escapes && self.policy.is_some_and(|policy| policy.escapes(tag, name))
    }

    pub(super) fn admits(&self, tag: Tag) -> bool {
        self.policy.is_none_or(|policy| policy.admits(tag))
    }
}
