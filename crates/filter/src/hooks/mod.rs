//! What a user's hooks are asked, and what they may answer.

mod memo;
mod observer;
mod report;

pub use observer::Observer;
pub use observer::{Reason, Removal, Removed};
pub use report::write_report;

use std::borrow::Cow;

use ferrule_markup::names::{Namespace, home_of};
use ferrule_markup::read::{Attribute, Repeats};
use ferrule_markup::scan::find;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HookKind {
    Element,
    Attribute,
    Url,
    Text,
}

#[derive(Debug)]
pub struct HookFailed;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ElementChange {
    /// The policy decides what happens to the element.
    Keep,
    Unwrap,
    Drop,
    /// The new tag, and then each attribute's name and value, all with a NUL after them.
    Replace(String),
}

impl ElementChange {
    /// Reads a change as a binding gets it: `unwrap`, `drop`, or the text of a replacement.
    pub fn from_text(text: &str) -> Self {
        match text {
            "unwrap" => Self::Unwrap,
            "drop" => Self::Drop,
            _ => Self::Replace(text.into()),
        }
    }
}

/// Parses the text of an [`ElementChange::Replace`] into a tag and attributes. Of two attributes
/// with the same name the first wins, as in a parser.
pub fn replacement(text: &str) -> (&str, Vec<Attribute<'_>>) {
    let mut start = 0;
    let mut parts = std::iter::from_fn(|| {
        let end = find::<false, 1>(text.as_bytes(), start, [0]);
        (end < text.len()).then(|| &text[std::mem::replace(&mut start, end + 1)..end])
    });
    let tag = parts.next().unwrap_or_default();
    let pairs =
        std::iter::from_fn(|| Some(Attribute { name: parts.next()?, value: parts.next()? }));
    let mut attributes: Vec<_> = pairs.collect();
    Repeats::remove_from(&mut attributes);
    (tag, attributes)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UrlKind {
    /// The browser follows the URL only after a click.
    Link,
    /// The browser fetches the URL by itself.
    Resource,
}

impl UrlKind {
    /// `attribute` is empty in a style sheet.
    pub fn of(tag: &str, attribute: &str) -> Self {
        match (tag, attribute) {
            ("a" | "area", "href" | "xlink:href" | "ping")
            | (_, "cite" | "longdesc" | "action" | "formaction" | "usemap") => Self::Link,
            (_, "href" | "xlink:href") if home_of(tag) == Some(Namespace::MathMl) => Self::Link,
            _ => Self::Resource,
        }
    }
}

/// Names and values, as a browser sees them.
pub type HookAttributes<'a, 'e> = &'a mut dyn Iterator<Item = (Cow<'e, str>, Cow<'e, str>)>;

/// A hook's answer: an owned new value, the borrowed old value, or `None` to remove the item.
pub type Answer<'v> = Result<Option<Cow<'v, str>>, HookFailed>;

/// Callbacks, whose answers are filtered like any input. A method is called only if `has` says so,
/// and none is called after one has failed.
pub trait Hooks {
    fn has(&self, kind: HookKind) -> bool;
    fn element(
        &mut self,
        tag: &str,
        attributes: HookAttributes,
    ) -> Result<ElementChange, HookFailed>;
    fn attribute<'v>(&mut self, tag: &str, name: &str, value: &'v str) -> Answer<'v>;
    fn url<'v>(&mut self, tag: &str, attribute: &str, kind: UrlKind, url: &'v str) -> Answer<'v>;
    fn text<'v>(&mut self, tag: Option<&str>, text: &'v str) -> Answer<'v>;
}
