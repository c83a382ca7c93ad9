//! Whether a reader sees an element's text, as far as the element itself says so.

use crate::css::declared;
use crate::names::{Namespace, Tag};
use crate::read::Element;
use crate::scan::find;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sight {
    /// As its parent's.
    Inherited,
    /// Nothing in it is seen.
    Gone,
    /// `visibility`, which a descendant may set otherwise.
    Invisible,
    Visible,
}

impl Sight {
    #[inline(always)]
    pub fn of(element: &Element) -> Self {
        let may_hide = element.namespace != Namespace::Html
            || is_aside(element.tag)
            || element.tag == Tag::Dialog
            || element.attributes.iter().any(|a| is_hiding_attribute(a.name));
        if may_hide { Self::by_the_book(element) } else { Self::Inherited }
    }

    #[inline(never)]
    fn by_the_book(element: &Element) -> Self {
        let is_named = |names: &[&str]| names.iter().any(|n| element.name.eq_ignore_ascii_case(n));
        let is_never_seen = match element.namespace {
            Namespace::Html => is_aside(element.tag),
            Namespace::Svg => is_named(&["desc", "metadata", "style", "title"]),
            Namespace::MathMl => is_named(&["annotation", "annotation-xml", "mphantom"]),
        };
        if is_never_seen {
            return Self::Gone;
        }
        let mut is_gone = match (element.namespace, element.tag) {
            // A page hides itself only until its script has run.
            (Namespace::Html, Tag::Html | Tag::Body) => return Self::Inherited,
            (Namespace::Html, Tag::Dialog) if element.get("open").is_none() => true,
            (Namespace::Html, _) => element.get("hidden").is_some(),
            _ => element.get("display").is_some_and(|value| value.trim_ascii() == "none"),
        };
        let mut sight = Self::Inherited;
        if let Some(style) = element.get("style").filter(|style| is_gone || may_hide(style)) {
            for one in declared(&style, &["display", "visibility"]) {
                match (one.property, one.words.first().map(String::as_str)) {
                    ("display", Some(word)) => is_gone = word == "none",
                    (_, Some("hidden" | "collapse")) => sight = Self::Invisible,
                    (_, Some("visible")) => sight = Self::Visible,
                    _ => {}
                }
            }
        }
        if is_gone { Self::Gone } else { sight }
    }
}

/// Ruby readings, which stand beside the text and are no part of it, and a field's suggestions.
#[inline(always)]
fn is_aside(tag: Tag) -> bool {
    matches!(tag, Tag::Rp | Tag::Rt | Tag::Rtc | Tag::Datalist)
}

#[inline(always)]
fn is_hiding_attribute(name: &str) -> bool {
    name.eq_ignore_ascii_case("style") || name.eq_ignore_ascii_case("hidden")
}

/// `false` spares most styles the parser. Both properties end in `y`.
fn may_hide(style: &str) -> bool {
    let (bytes, mut at) = (style.as_bytes(), 0);
    loop {
        at = find::<false, 3>(bytes, at, *b"yY\\") + 1;
        let Some((before, after)) = bytes.split_at_checked(at) else { return false };
        let ends_in = |name: &[u8]| {
            before.len() >= name.len() && before[at - name.len()..].eq_ignore_ascii_case(name)
        };
        let value = after.strip_prefix(b":").map(<[u8]>::trim_ascii_start);
        // Block, flex, grid, inline and table.
        let is_shown = matches!(value, Some([b'b' | b'f' | b'g' | b'i' | b't', ..]));
        if ends_in(b"\\") || ends_in(b"visibility") || (ends_in(b"display") && !is_shown) {
            return true;
        }
    }
}
