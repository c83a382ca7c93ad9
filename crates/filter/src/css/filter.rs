//! The CSS filter's rules and state.

use cssparser::{ParseError, Parser};
use ferrule_markup::names::Ancestors;

use super::properties::Styles;
use super::scope::StyleScope;
use super::style_values::StyleValues;
use crate::hooks::Reason;
use crate::url::UrlFilter;

#[derive(Debug)]
pub struct CssRules {
    /// The allowed properties. `None` allows all of them.
    pub properties: Option<Styles>,
    pub scope: Option<StyleScope>,
    pub allows_keyframes: bool,
    /// Whether `background` keeps its colour where its image is refused.
    pub saves_backgrounds: bool,
    /// Whether the id and the classes of `body` are on a child of the container, as a message's are.
    pub has_body_wrapper: bool,
    /// Whether CSS for a dark colour scheme is removed. Such CSS needs a dark canvas, which a
    /// message does not get when it is shown inside a page.
    pub stays_light: bool,
    /// Whether the CSS is in an SVG file, which may embed fonts.
    pub is_file: bool,
}

pub struct CssFilter<'a, 'h> {
    pub rules: &'a CssRules,
    /// Whether this tag is exempt from the list of allowed properties.
    pub takes_any_property: bool,
    /// Whether the CSS is from `setAttributes`. That is written whole, so even its unlisted
    /// properties must be checked.
    pub is_forced: bool,
    pub is_in_svg: bool,
    /// Whether the CSS is an HTML `style` element's in XML output, where `&` cannot be escaped.
    pub is_raw_xml: bool,
    pub values: &'a StyleValues,
    pub ancestors: Ancestors,
    /// How many blocks of rules are open.
    pub depth: u8,
    /// Whether a URL has been checked, which depends on the site and may call a hook.
    pub has_met_url: bool,
    pub urls: UrlFilter<'a, 'h>,
}

/// How deep blocks of any kind may stand in each other. It is cssparser's usual limit.
const MOST_BLOCKS: u8 = 75;

impl CssFilter<'_, '_> {
    /// A parser for a piece of the innermost open block.
    pub(super) fn parser<'s>(&self, piece: &'s str) -> Parser<'s> {
        let mut parser = Parser::new(piece);
        parser.set_nested_block_limit(MOST_BLOCKS - self.depth);
        parser
    }
}

pub(super) type Parsed<T = ()> = Result<T, ParseError<Reason>>;

pub(super) fn refuse<T>(reason: Reason) -> Parsed<T> {
    Err(ParseError::custom(reason))
}

pub(super) fn reason_of(error: ParseError<Reason>) -> Reason {
    match error.kind {
        cssparser::ParseErrorKind::Custom(reason) => reason,
        cssparser::ParseErrorKind::Basic(_) => Reason::Malformed,
    }
}
