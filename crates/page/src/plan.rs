//! What a call wants of its page, and the little that a rewrite may know of the policy.

use ferrule_markup::names::Tag;
use ferrule_markup::read::Element;

use crate::appearance::Appearance;
use crate::selector::Selectors;

/// What the page will be written as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Html,
    PlainText,
    /// Text that is laid out for a reader. `paragraphs` says whether blank lines part its blocks.
    ReadableText {
        paragraphs: bool,
    },
    Markdown,
}

/// The options of a call that bear on its page.
#[derive(Debug, Clone, Copy)]
pub struct Plan<'a> {
    pub output: Output,
    pub tidy: bool,
    pub is_mail: bool,
    /// Whether the page's style sheets will be confined to a container, which stands in for `body`.
    pub has_style_scope: bool,
    /// Whether the result may have a `div` around it.
    pub takes_wrapper: bool,
    pub noscript_images: bool,
    /// Whether the thread that a reply quotes is removed.
    pub drops_replies: bool,
    /// Whether that thread is put into a `details`.
    pub folds_replies: bool,
    pub selectors: Option<&'a Selectors>,
    /// Whether only the main content is wanted. With `select`, its matches are the main content.
    pub extracts: bool,
}

impl Plan<'_> {
    pub(crate) fn selects(&self) -> bool {
        self.selectors.is_some_and(|selectors| selectors.select.is_some())
    }

    /// Whether the call has to read the whole input before it writes.
    #[inline]
    pub fn needs_page(&self) -> bool {
        self.tidy
            || self.is_mail
            || self.noscript_images
            || self.drops_replies
            || self.folds_replies
            || self.selectors.is_some()
            || self.is_for_reading()
    }

    /// Whether the output is meant for reading: extracted content, readable text or Markdown.
    #[inline]
    pub(crate) fn is_for_reading(&self) -> bool {
        self.extracts || matches!(self.output, Output::ReadableText { .. } | Output::Markdown)
    }

    /// Whether the output is laid out in paragraphs, as Markdown and most readable text are.
    pub(crate) fn is_typeset(&self) -> bool {
        matches!(self.output, Output::Markdown | Output::ReadableText { paragraphs: true })
    }
}

/// Predicts what the filter will do with an element. A rewrite asks, so that it makes only tags
/// that will be kept, and never moves text out of an element that will be dropped.
pub trait Outlook {
    fn keeps(&self, tag: Tag) -> bool;
    /// Whether an `svg` will stay with the `style` elements in it.
    fn keeps_drawing_sheets(&self) -> bool;
    /// Whether the result will have this attribute. Text and Markdown have none.
    fn keeps_attribute(&self, tag: Tag, name: &str) -> bool;
    /// Whether the element will be removed with all that it holds. Only its name counts.
    fn drops(&self, element: &Element) -> bool;
    /// Returns how the element will look with only the attributes that the filter keeps.
    fn left_of(&self, element: &Element) -> Appearance;
}
