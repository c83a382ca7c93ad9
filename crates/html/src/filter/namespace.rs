//! Which elements may stand in which, once the removed ones are gone.
//!
//! The output has no way to state a namespace: a parser infers it from the parent. An element
//! that would be inferred wrongly is dropped.

use crate::event::Namespace;
use crate::names::{Tag, flags};

/// The nearest ancestor that is kept.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Parent {
    Html,
    TextOnly,
    Svg,
    ForeignObject,
    MathMl,
    MathMlText,
    Annotation,
}

impl Parent {
    pub fn of(namespace: Namespace, tag: Tag) -> Self {
        match (namespace, tag) {
            (_, Tag::Style) => Self::TextOnly,
            (Namespace::Html, _) if tag.is(flags::TEXT_ONLY) => Self::TextOnly,
            (Namespace::Html, _) => Self::Html,
            (Namespace::Svg, Tag::ForeignObject) => Self::ForeignObject,
            (Namespace::Svg, _) => Self::Svg,
            (Namespace::MathMl, Tag::AnnotationXml) => Self::Annotation,
            (Namespace::MathMl, _) if tag.is_mathml_text() => Self::MathMlText,
            (Namespace::MathMl, _) => Self::MathMl,
        }
    }

    pub fn may_hold(self, namespace: Namespace, tag: Tag) -> bool {
        let is_glyph = matches!(tag, Tag::Mglyph | Tag::Malignmark);
        match (self, namespace) {
            (Self::MathMlText, Namespace::Html) => !is_glyph,
            (Self::MathMlText, Namespace::MathMl) => is_glyph || tag == Tag::Math,
            (Self::Html | Self::ForeignObject, Namespace::Html) => true,
            (Self::Html | Self::ForeignObject, Namespace::MathMl) => tag == Tag::Math,
            (Self::Html | Self::ForeignObject, Namespace::Svg)
            | (Self::MathMlText | Self::Annotation, Namespace::Svg) => tag == Tag::Svg,
            // Only a hook can give a foreign element a name that ends foreign content.
            (Self::Svg, Namespace::Svg) | (Self::MathMl | Self::Annotation, Namespace::MathMl) => {
                !tag.is(flags::BREAKOUT)
            }
            _ => false,
        }
    }
}
