//! Keeps an element from being read in another namespace than its own.
//!
//! ```html
//! <svg><style><a title="</style><img onerror=go()>">    without `svg`, the `style` is raw text
//! <math><mtext><mglyph><style>                          without `mglyph`, so is this one
//! ```
//!
//! Markup has no way to state a namespace: a parser infers it from the parent. So an element may
//! stand only in a parent under which the right one is inferred.

use ferrule_markup::names::{Namespace, Tag, flags};

/// An element that is to be written.
#[derive(Debug, Clone, Copy)]
pub struct Start<'a> {
    /// The name as it is to be written.
    pub name: &'a str,
    /// The tag that has this name, whatever the element's namespace is.
    pub tag: Tag,
    pub namespace: Namespace,
    /// For MathML's `annotation-xml`: whether its `encoding` may tell a parser to expect HTML.
    pub may_hold_html: bool,
}

impl Start<'_> {
    pub fn html(tag: Tag) -> Self {
        Self { name: tag.name(), tag, namespace: Namespace::Html, may_hold_html: false }
    }
}

/// What the nearest written ancestor holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parent {
    Html,
    TextOnly,
    Svg,
    ForeignObject,
    MathMl,
    MathMlText,
    Annotation,
    /// SVG's `desc` or `title`, or an HTML annotation. A parser reads HTML here, but none is kept.
    Label,
}

impl Parent {
    /// All the variants, in the order of their numbers.
    pub(super) const ALL: [Self; 8] = {
        use Parent::*;
        [Html, TextOnly, Svg, ForeignObject, MathMl, MathMlText, Annotation, Label]
    };

    /// Returns `None` for a void element. Renaming can give one content, which then follows it.
    pub(super) fn of(Start { tag, namespace, may_hold_html, .. }: Start) -> Option<Self> {
        Some(match (namespace, tag) {
            (Namespace::Html, _) if tag.is(flags::VOID) => return None,
            (_, Tag::Style) => Self::TextOnly,
            (Namespace::Html, _) if tag.is(flags::TEXT_ONLY) => Self::TextOnly,
            (Namespace::Html, _) => Self::Html,
            (Namespace::Svg, Tag::ForeignObject) => Self::ForeignObject,
            (Namespace::Svg, Tag::Desc | Tag::Title) => Self::Label,
            (Namespace::MathMl, Tag::AnnotationXml) if may_hold_html => Self::Label,
            (Namespace::Svg, _) => Self::Svg,
            (Namespace::MathMl, Tag::AnnotationXml) => Self::Annotation,
            (Namespace::MathMl, _) if tag.is_mathml_text() => Self::MathMlText,
            (Namespace::MathMl, _) => Self::MathMl,
        })
    }

    pub fn holds_html(self) -> bool {
        matches!(self, Self::Html | Self::ForeignObject | Self::MathMlText)
    }

    pub fn may_hold(self, namespace: Namespace, tag: Tag) -> bool {
        let is_glyph = matches!(tag, Tag::Mglyph | Tag::Malignmark);
        match (self, namespace) {
            (Self::MathMlText, Namespace::Html) => !is_glyph,
            (Self::MathMlText, Namespace::MathMl) => is_glyph || tag == Tag::Math,
            (Self::Html | Self::ForeignObject, Namespace::Html) => true,
            (Self::Html | Self::ForeignObject, Namespace::MathMl) => tag == Tag::Math,
            (Self::Html | Self::ForeignObject, Namespace::Svg)
            | (Self::MathMlText | Self::Annotation | Self::Label, Namespace::Svg) => {
                tag == Tag::Svg
            }
            // Only a hook can give a foreign element a name that ends foreign content.
            (Self::Svg, Namespace::Svg) | (Self::MathMl | Self::Annotation, Namespace::MathMl) => {
                !tag.is(flags::BREAKOUT)
            }
            _ => false,
        }
    }
}

/// Whether a parser may take this `encoding` of an annotation to mean HTML.
pub fn names_html(encoding: &str) -> bool {
    encoding.to_ascii_lowercase().contains("html")
}
