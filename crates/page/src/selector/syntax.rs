//! The selectors that a browser accepts, and the types in which the `selectors` crate holds them.

use std::fmt;
use std::hash::BuildHasher;

use cssparser::{CowRcStr, ParseError, Parser, ToCss};
use ferrule_markup::names::{has_word, lower_case};
use precomputed_hash::PrecomputedHash;
use rustc_hash::FxBuildHasher;
use selectors::SelectorList;
use selectors::parser::{self, ParseRelative, SelectorParseErrorKind};

/// Parsing and matching recurse, so a selector's length and the depth of its brackets are bounded.
pub(super) const MOST_BYTES: usize = 1024;
const MOST_BRACKETS: u8 = 12;

/// A quick hash of an id or a class. In a filter or an index, a collision costs only counted work.
#[inline]
pub(crate) fn hash_of_name(name: &[u8]) -> u32 {
    FxBuildHasher.hash_one(name) as u32
}

/// The same for a tag's name, in any letter case.
#[inline]
pub(crate) fn hash_of_tag(name: &str) -> u32 {
    !hash_of_name(lower_case(name).as_bytes())
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Word<const IS_TAG: bool>(pub Box<str>);

impl<const IS_TAG: bool> From<&str> for Word<IS_TAG> {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl<const IS_TAG: bool> AsRef<str> for Word<IS_TAG> {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl<const IS_TAG: bool> PrecomputedHash for Word<IS_TAG> {
    fn precomputed_hash(&self) -> u32 {
        if IS_TAG { hash_of_tag(&self.0) } else { hash_of_name(self.0.as_bytes()) }
    }
}

/// A pseudo-class, reduced to what it means on a page that no user has interacted with.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum PseudoClass {
    Always,
    Never,
    Link,
    Checked,
    /// The element has this attribute.
    Has(&'static str),
    /// The element is a control that lacks this attribute.
    Lacks(&'static str),
    /// The inherited value of this attribute is this value, or starts with it and a `-`.
    Inherits(&'static str, Box<str>),
}

/// No pseudo-element holds any of the page's text, so they need not be told apart.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct PseudoElement;

/// The `selectors` crate requires `ToCss`, but no selector is ever written out.
macro_rules! never_written {
    ($($kind:ty),*) => {$(
        impl ToCss for $kind {
            fn to_css<W: fmt::Write>(&self, _: &mut W) -> fmt::Result {
                Err(fmt::Error)
            }
        }
    )*};
}

never_written!(Word<true>, Word<false>, PseudoClass, PseudoElement);

impl parser::NonTSPseudoClass for PseudoClass {
    fn is_active_or_hover(&self) -> bool {
        false
    }

    fn is_user_action_state(&self) -> bool {
        *self == Self::Never
    }
}

impl parser::PseudoElement for PseudoElement {
    fn accepts_state_pseudo_classes(&self) -> bool {
        true
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Syntax;

impl parser::SelectorImpl for Syntax {
    type ExtraMatchingData<'a> = ();
    type AttrValue = Word<false>;
    type Identifier = Word<false>;
    type LocalName = Word<true>;
    type NamespaceUrl = Word<false>;
    type NamespacePrefix = Word<false>;
    type BorrowedNamespaceUrl = Word<false>;
    type BorrowedLocalName = Word<true>;
    type NonTSPseudoClass = PseudoClass;
    type PseudoElement = PseudoElement;
}

type Outcome<T> = Result<T, ParseError<SelectorParseErrorKind>>;

fn unknown<T>() -> Outcome<T> {
    Err(ParseError::custom(SelectorParseErrorKind::UnsupportedPseudoClassOrElement))
}

const NEVER: &str = "active autofill default focus focus-visible focus-within fullscreen hover \
    in-range indeterminate invalid modal out-of-range picture-in-picture placeholder-shown \
    popover-open read-only read-write target user-invalid user-valid valid visited -webkit-autofill \
    -webkit-full-screen";

const PSEUDO_ELEMENTS: &str = "after backdrop before checkmark column cue details-content \
    file-selector-button first-letter first-line grammar-error marker picker-icon placeholder \
    scroll-marker scroll-marker-group search-text selection spelling-error target-text view-transition";

const PSEUDO_ELEMENT_FUNCTIONS: &str = "cue highlight part picker scroll-button slotted \
    view-transition-group view-transition-image-pair view-transition-new view-transition-old";

fn is_listed(list: &str, name: &str) -> bool {
    has_word(list, &lower_case(name))
}

/// Whether no element matches a pseudo-class or a pseudo-element of this name.
pub(crate) fn never_matches(name: &str) -> bool {
    has_word(NEVER, name) || has_word(PSEUDO_ELEMENTS, name)
}

fn pass_over(arguments: &mut Parser) {
    while arguments.next().is_ok() {}
}

impl<'i> parser::Parser<'i> for Syntax {
    type Impl = Self;
    type Error = SelectorParseErrorKind;

    fn parse_nth_child_of(&self) -> bool {
        true
    }

    fn parse_is_and_where(&self) -> bool {
        true
    }

    fn parse_has(&self) -> bool {
        true
    }

    fn parse_parent_selector(&self) -> bool {
        true
    }

    fn parse_host(&self) -> bool {
        true
    }

    fn parse_non_ts_pseudo_class(&self, name: CowRcStr<'i>) -> Outcome<PseudoClass> {
        Ok(match &*lower_case(&name) {
            "link" | "any-link" | "-webkit-any-link" => PseudoClass::Link,
            "checked" => PseudoClass::Checked,
            "disabled" => PseudoClass::Has("disabled"),
            "enabled" => PseudoClass::Lacks("disabled"),
            "required" => PseudoClass::Has("required"),
            "optional" => PseudoClass::Lacks("required"),
            "open" => PseudoClass::Has("open"),
            // A page hides its custom elements only until its script has defined them.
            "defined" => PseudoClass::Always,
            name if is_listed(NEVER, name) => PseudoClass::Never,
            _ => return unknown(),
        })
    }

    fn parse_non_ts_functional_pseudo_class(
        &self,
        name: CowRcStr<'i>,
        arguments: &mut Parser<'i>,
        _after_part: bool,
    ) -> Outcome<PseudoClass> {
        let attribute = match &*lower_case(&name) {
            "lang" => "lang",
            "dir" => "dir",
            "host-context" | "state" => {
                pass_over(arguments);
                return Ok(PseudoClass::Never);
            }
            _ => return unknown(),
        };
        Ok(PseudoClass::Inherits(attribute, (**arguments.expect_ident_or_string()?).into()))
    }

    /// Chromium drops a rule that names another browser's pseudo-element, and pages rely on that.
    fn parse_pseudo_element(&self, name: CowRcStr<'i>) -> Outcome<PseudoElement> {
        let is_known =
            is_listed(PSEUDO_ELEMENTS, &name) || lower_case(&name).starts_with("-webkit-");
        if is_known { Ok(PseudoElement) } else { unknown() }
    }

    fn parse_functional_pseudo_element(
        &self,
        name: CowRcStr<'i>,
        arguments: &mut Parser<'i>,
    ) -> Outcome<PseudoElement> {
        pass_over(arguments);
        if is_listed(PSEUDO_ELEMENT_FUNCTIONS, &name) { Ok(PseudoElement) } else { unknown() }
    }
}

pub(crate) type Parsed = SelectorList<Syntax>;

/// Returns `None` if a browser would reject the selector, or if it is too large. If `is_nested`,
/// the selector may start with a combinator, and the caller must still replace its `&`.
pub(crate) fn parse(text: &str, is_nested: bool) -> Option<Parsed> {
    if text.len() > MOST_BYTES {
        return None;
    }
    let mut input = Parser::new(text);
    input.set_nested_block_limit(MOST_BRACKETS);
    let relative = if is_nested { ParseRelative::ForNesting } else { ParseRelative::No };
    SelectorList::parse(&Syntax, &mut input, relative).ok()
}
