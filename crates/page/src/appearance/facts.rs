//! The facts that we take from CSS, as a bit each, and the properties that state them.

use std::sync::LazyLock;

use ferrule_markup::names::NameTable;

use super::looks;

pub(super) type Facts = u64;

pub(super) const BOLD: Facts = looks::BOLD as Facts;
pub(super) const ITALIC: Facts = looks::ITALIC as Facts;
pub(super) const UNDERLINE: Facts = looks::UNDERLINE as Facts;
pub(super) const STRIKE: Facts = looks::STRIKE as Facts;
pub(super) const SUB: Facts = looks::SUB as Facts;
pub(super) const SUPER: Facts = looks::SUPER as Facts;
pub(super) const MONOSPACE: Facts = looks::MONOSPACE as Facts;

macro_rules! facts {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        #[expect(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Place { $($name,)* }
        $($(#[$doc])* pub(super) const $name: Facts = 1 << (looks::TAGS.len() + Place::$name as usize);)*
    };
}

facts! {
    NO_BOX,
    BLOCK,
    INLINE,
    /// An inline box that has a size, such as `inline-block`.
    INLINE_BOX,
    CELL,
    /// A flex or grid container, each of whose children is a box.
    ARRANGES,
    /// The container arranges its children in a column.
    STACKS,
    FLOATS,
    INVISIBLE,
    SKIPS_CONTENT,
    TRANSPARENT,
    TINY_TEXT,
    FAR_INDENT,
    /// The element has a transition or an animation.
    MOVES,
    TRANSFORMED,
    /// A `transform` scales the element to nothing, or moves it far off the page.
    TRANSFORMED_AWAY,
    NO_SCALE,
    NO_HEIGHT,
    NO_MAX_HEIGHT,
    MIN_HEIGHT,
    NO_WIDTH,
    NO_MAX_WIDTH,
    MIN_WIDTH,
    /// A flex container may make the element larger than its stated size.
    GROWS,
    CUTS_X,
    CUTS_Y,
    /// The element has padding above or below.
    PADDED,
    SIDE_PADDING,
    SIDE_MARGIN,
    FAR_MARGIN,
    NO_TOP_MARGIN,
    NO_BOTTOM_MARGIN,
    POSITIONED,
    OUT_OF_FLOW,
    FAR_LEFT,
    /// `left` is not `auto`, so `right` does not move the element.
    PINNED_LEFT,
    FAR_RIGHT,
    FAR_TOP,
    FAR_BOTTOM,
    CLIPPED,
    EMPTY_CLIP_PATH,
    KEEPS_LINES,
    KEEPS_SPACES,
    NO_MARKER,
    /// The text colour. This fact is on if that colour is transparent.
    INK,
    /// The background colour.
    GROUND,
    PICTURED,
    /// A shadow, a stroke or a clipped background may draw the text, whatever its colour is.
    DRAWN_TEXT,
}

pub(super) const DISPLAY: Facts = NO_BOX | BLOCK | INLINE | INLINE_BOX | CELL | ARRANGES;
pub(super) const WHITE_SPACE: Facts = KEEPS_LINES | KEEPS_SPACES;

/// Several properties can turn on each of these facts, so no single declaration turns one off.
pub(super) const ONLY_ADDED: Facts =
    MOVES | GROWS | PADDED | SIDE_PADDING | SIDE_MARGIN | DRAWN_TEXT | SUB | SUPER;

/// The facts that an element takes from its parent, unless it states them.
pub(super) const INHERITED: Facts =
    BOLD | ITALIC | MONOSPACE | INVISIBLE | TINY_TEXT | FAR_INDENT | WHITE_SPACE | NO_MARKER | INK;

/// A style needs one of these facts to hide an element or to change how it is placed.
pub(super) const LAYOUT: Facts = DISPLAY
    | INVISIBLE
    | SKIPS_CONTENT
    | TRANSPARENT
    | TINY_TEXT
    | TRANSFORMED_AWAY
    | NO_SCALE
    | CUTS_X
    | CUTS_Y
    | OUT_OF_FLOW
    | EMPTY_CLIP_PATH
    | INK
    | FAR_OFF;

/// The facts that only a negative length turns on.
pub(super) const FAR_OFF: Facts = FAR_INDENT | FAR_MARGIN | FAR_LEFT | FAR_RIGHT | FAR_TOP;

/// How a property's value is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Grammar {
    /// The first list of keywords turns the facts on, and the second turns them off.
    Keywords(&'static str, &'static str),
    /// The facts are on if the value has this keyword among others.
    Has(&'static str),
    /// The facts are on for any value but `none`, `auto`, `normal` and zero.
    Something,
    Display,
    Position,
    WhiteSpace,
    Overflow,
    Opacity,
    Size,
    LeastSize,
    Offset,
    Inset,
    Margin,
    Padding,
    Flex,
    Transform,
    Scale,
    Clip,
    ClipPath,
    Font,
    FontSize,
    FontWeight,
    FontFamily,
    Decoration,
    VerticalAlign,
    ListStyle,
    Colour,
    Background,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Property {
    pub facts: Facts,
    pub grammar: Grammar,
}

use Grammar::*;

const PROPERTIES: &[(&str, Facts, Grammar)] = &[
    ("all", Facts::MAX, Keywords("", "")),
    ("display", DISPLAY, Display),
    ("flex-direction flex-flow", STACKS, Has("column column-reverse")),
    ("float", FLOATS, Keywords("left right inline-start inline-end", "none")),
    ("visibility", INVISIBLE, Keywords("hidden collapse", "visible")),
    ("content-visibility", SKIPS_CONTENT, Keywords("hidden", "visible auto")),
    ("opacity", TRANSPARENT, Opacity),
    ("transition transition-duration animation animation-name will-change", MOVES, Something),
    ("-webkit-transition -webkit-animation -webkit-animation-name", MOVES, Something),
    ("transform -webkit-transform", TRANSFORMED | TRANSFORMED_AWAY, Transform),
    ("scale", NO_SCALE, Scale),
    ("height block-size", NO_HEIGHT, Size),
    ("max-height max-block-size", NO_MAX_HEIGHT, Size),
    ("min-height min-block-size", MIN_HEIGHT, LeastSize),
    ("width inline-size", NO_WIDTH, Size),
    ("max-width max-inline-size", NO_MAX_WIDTH, Size),
    ("min-width min-inline-size", MIN_WIDTH, LeastSize),
    ("flex flex-grow flex-basis -webkit-flex", GROWS, Flex),
    ("overflow", CUTS_X | CUTS_Y, Overflow),
    ("overflow-x", CUTS_X, Overflow),
    ("overflow-y", CUTS_Y, Overflow),
    ("padding", PADDED | SIDE_PADDING, Padding),
    ("padding-top padding-bottom padding-block", PADDED, Something),
    ("padding-left padding-right padding-inline", SIDE_PADDING, Something),
    ("padding-block-start padding-block-end", PADDED, Something),
    ("padding-inline-start padding-inline-end", SIDE_PADDING, Something),
    ("margin", SIDE_MARGIN | FAR_MARGIN | NO_TOP_MARGIN | NO_BOTTOM_MARGIN, Margin),
    ("margin-left", SIDE_MARGIN | FAR_MARGIN, Margin),
    ("margin-top margin-block-start", NO_TOP_MARGIN, Margin),
    ("margin-bottom margin-block-end", NO_BOTTOM_MARGIN, Margin),
    ("margin-right", SIDE_MARGIN, Something),
    ("position", POSITIONED | OUT_OF_FLOW, Position),
    ("left inset-inline-start", FAR_LEFT | PINNED_LEFT, Offset),
    ("right", FAR_RIGHT, Offset),
    ("top inset-block-start", FAR_TOP, Offset),
    ("bottom", FAR_BOTTOM, Offset),
    ("inset", FAR_TOP | FAR_RIGHT | FAR_BOTTOM | FAR_LEFT | PINNED_LEFT, Inset),
    ("text-indent", FAR_INDENT, Offset),
    ("clip", CLIPPED, Clip),
    ("clip-path -webkit-clip-path", EMPTY_CLIP_PATH, ClipPath),
    ("white-space white-space-collapse", KEEPS_LINES | KEEPS_SPACES, WhiteSpace),
    ("list-style list-style-type", NO_MARKER, ListStyle),
    ("font", BOLD | ITALIC | MONOSPACE | TINY_TEXT, Font),
    ("font-size", TINY_TEXT, FontSize),
    ("font-weight", BOLD, FontWeight),
    ("font-style", ITALIC, Has("italic oblique")),
    ("font-family", MONOSPACE, FontFamily),
    ("text-decoration text-decoration-line", UNDERLINE | STRIKE, Decoration),
    ("vertical-align", SUB | SUPER, VerticalAlign),
    ("color", INK, Colour),
    ("background-color", GROUND, Colour),
    ("background-image", PICTURED, Something),
    ("background", GROUND | PICTURED | DRAWN_TEXT, Background),
    ("background-clip -webkit-background-clip", DRAWN_TEXT, Has("text")),
    ("text-shadow -webkit-text-stroke -webkit-text-stroke-width", DRAWN_TEXT, Something),
    ("-webkit-text-fill-color mix-blend-mode", DRAWN_TEXT, Something),
];

impl Property {
    /// `name` is in any letter case.
    #[inline]
    pub fn named(name: &str) -> Option<Self> {
        static ALL: LazyLock<NameTable<Property>> = LazyLock::new(|| {
            let row = |&(names, facts, grammar): &(&'static str, _, _)| {
                names.split(' ').map(move |name| (name, Property { facts, grammar }))
            };
            PROPERTIES.iter().flat_map(row).collect()
        });
        ALL.get(name).copied()
    }
}
