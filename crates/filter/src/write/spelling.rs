//! The choices that the HTML writer leaves open. A parser reads the same content from each.

use ferrule_markup::names::Tag;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EmptyAttribute {
    /// `name=""`
    Quoted,
    /// `name`
    Bare,
    LeftOut,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EmptyElement {
    /// `<br>` if it is void, and otherwise `<path></path>`.
    Usual,
    /// `<br />`
    SelfClosed,
    /// `<hr></hr>`
    BothTags,
}

/// Another spelling than the one that a browser's `innerHTML` has.
pub trait Spelling: std::fmt::Debug + Send + Sync {
    /// The name to write for an HTML element that has no [`Tag`].
    fn name<'n>(&'n self, name: &'n str) -> &'n str;
    fn no_break_space(&self) -> &'static str;
    fn empty_attribute(&self, name: &str) -> EmptyAttribute;
    /// Asked about void elements, and SVG elements that hold nothing.
    fn empty_element(&self, name: &str, tag: Tag) -> EmptyElement;
    /// Whether an `&` in text that is followed by `rest` starts a reference that is to stay one.
    fn keeps_reference(&self, rest: &str) -> bool;
    /// `None` for the usual one.
    fn doctype(&self) -> Option<&str>;
    /// Whether all but the content of a document's `body` is left out.
    fn is_body_only(&self) -> bool;
    fn has_crlf(&self) -> bool;
}
