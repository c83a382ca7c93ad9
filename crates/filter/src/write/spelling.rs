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

/// A way to write HTML that differs from a browser's `innerHTML`.
pub trait Spelling: std::fmt::Debug + Send + Sync {
    /// The name to write for an HTML element that has no [`Tag`].
    fn name<'n>(&'n self, name: &'n str) -> &'n str;
    fn no_break_space(&self) -> &'static str;
    fn empty_attribute(&self, name: &str) -> EmptyAttribute;
    /// Says how to write a void element, or an SVG element that has no content.
    fn empty_element(&self, name: &str, tag: Tag) -> EmptyElement;
    /// Whether an `&` before `rest` starts a character reference that must be left unescaped.
    fn keeps_reference(&self, rest: &str) -> bool;
    /// Returns the doctype to write, or `None` for the usual one.
    fn doctype(&self) -> Option<&str>;
    /// Whether only the content of a document's `body` is written.
    fn is_body_only(&self) -> bool;
    fn has_crlf(&self) -> bool;
}
