//! Works out one element's appearance from the standard's defaults, its attributes and its style.

use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Namespace, Tag, flags, html_tag};
use ferrule_markup::read::Element;
use ferrule_markup::read::arena::Arena;

use super::attributes::Attributes;
use super::colours::Colours;
use super::declarations::Declarations;
use super::facts::*;
use super::looks::{self, Looks};
use super::style::Style;
use super::values::is_monospace;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sight {
    /// The element is as visible as its parent.
    Inherited,
    /// The element shows nothing, and takes up no room.
    Gone,
    /// The element shows nothing but keeps its room, as a transparent one does.
    Blank,
    /// The element can be seen but is not part of the text, like a ruby annotation.
    Aside,
    /// The element has `visibility: hidden`, which a descendant may undo.
    Invisible,
    Visible,
}

impl Sight {
    /// Whether nothing in the element is a part of the text, whatever its descendants say.
    #[inline]
    pub fn hides_all(self) -> bool {
        matches!(self, Self::Gone | Self::Blank | Self::Aside)
    }
}

/// How an element is placed relative to the words around it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// The element is placed as its tag usually is.
    Usual,
    /// The element runs on with the words, although its tag is a block's.
    Inline,
    /// The element is on the same line as the words but set apart, like a button.
    Apart,
    Block,
}

impl Layout {
    pub fn of_tag(tag: Tag) -> Self {
        if matches!(tag, Tag::Button | Tag::Select) { Self::Apart } else { Self::Usual }
    }
}

/// Whether rules that were not read could apply to an element, besides those in its [`Style`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OtherRules {
    /// The input has only its own style sheets, and they have all been read.
    None,
    /// The input names no style sheet, but it may be part of a page that has one.
    Possible,
    /// There are sheets that have not been read.
    Likely,
}

/// What an element's appearance takes from its ancestors and from the page.
#[derive(Debug, Clone, Copy)]
pub struct Around {
    other_rules: OtherRules,
    colours: Colours,
    /// The parent is a flex or grid container, which makes a box of each child.
    is_arranged: bool,
}

impl Around {
    pub const fn top(other_rules: OtherRules) -> Self {
        Self { other_rules, colours: Colours::UNKNOWN, is_arranged: false }
    }
}

/// How an element looks. A field that is `None` is inherited from the parent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Appearance {
    pub sight: Sight,
    pub layout: Layout,
    /// How the element places its children, which matters for a flex or grid container.
    pub children: Layout,
    pub white_space: Option<WhiteSpace>,
    /// Whether its text is too small to read, or indented off the page.
    pub has_tiny_text: Option<bool>,
    /// Whether its text is transparent, or has the colour of its background.
    pub has_unseen_colour: Option<bool>,
    /// Whether the items of a list have a bullet or a number.
    pub has_markers: Option<bool>,
    /// Whether the element may take up room even without text, as a spacer does.
    pub has_size: bool,
    /// Whether it is a paragraph with no space above or below it.
    pub is_flush: bool,
    pub looks: Looks,
}

impl Appearance {
    pub const USUAL: Self = Self {
        sight: Sight::Inherited,
        layout: Layout::Usual,
        children: Layout::Usual,
        white_space: None,
        has_tiny_text: None,
        has_unseen_colour: None,
        has_markers: None,
        has_size: false,
        is_flush: false,
        looks: Looks::NONE,
    };

    /// Returns an element's appearance from its tag and attributes alone, for callers without a
    /// page.
    pub fn of(element: &Element) -> Self {
        Self::of_kept(element, |_, _| true)
    }

    /// Like [`Appearance::of`], but counts only the declarations in `style` that `is_kept` accepts.
    pub fn of_kept(element: &Element, is_kept: impl Fn(&str, &str) -> bool) -> Self {
        let style = element.get("style").map(|css| Declarations::read_if(&css, is_kept).alone());
        Self::alone(element, style.unwrap_or(Style::NONE))
    }

    /// Like [`Appearance::of`], but as if the element had no `style`.
    pub fn unstyled(element: &Element) -> Self {
        Self::alone(element, Style::NONE)
    }

    #[inline(never)]
    fn alone(element: &Element, style: Style) -> Self {
        Self::new(element, element, style, Around::top(OtherRules::Likely)).0
    }

    /// Returns `false` if, without a style sheet, every element looks as its tag usually does.
    pub(crate) fn may_be_unusual(arena: &Arena) -> bool {
        use Tag::*;
        ["style", "hidden", "text"].into_iter().any(|name| arena.may_have_attribute(name))
            || [Font, Button, Select, Dialog, Datalist, Rp, Rt, Rtc, Svg, Math]
                .into_iter()
                .any(|tag| arena.may_have(tag))
    }

    /// Returns how an element looks under `style`, and the [`Around`] for its children. Only the
    /// name and namespace of `element` are used, since `attributes` gives the rest.
    #[inline(always)]
    pub(crate) fn new(
        element: &Element,
        attributes: &impl Attributes,
        style: Style,
        around: Around,
    ) -> (Self, Around) {
        // Most elements have no style. Passing the constant lets the compiler simplify their case.
        match style.declared {
            0 => Self::under(element, attributes, Style::NONE, around),
            _ => Self::under(element, attributes, style, around),
        }
    }

    #[inline(always)]
    fn under(
        element: &Element,
        attributes: &impl Attributes,
        style: Style,
        around: Around,
    ) -> (Self, Around) {
        let tag = html_tag(element.namespace, element.tag);
        let is_named = around.other_rules != OtherRules::None
            && (attributes.has("class") || attributes.has("id"));
        let (mut colours, has_own_ink) = around.colours.inside(element, attributes, style);
        let is_in_doubt = around.other_rules == OtherRules::Likely && is_named;
        if is_in_doubt {
            colours = Colours::UNKNOWN;
        }
        let has_other_colours = has_own_ink || is_in_doubt || colours != around.colours;
        // A control sets its own font size, and so does a table in quirks mode.
        let may_resize_text = || {
            matches!(tag, Tag::Table | Tag::Font | Tag::Button | Tag::Select | Tag::Textarea)
                || is_named
        };
        let takes_indent = || {
            matches!(tag, Tag::Button | Tag::Td | Tag::Th)
                || is_a_box(element, style, around.is_arranged)
        };
        let indent = if style.has(FAR_INDENT) && !takes_indent() { 0 } else { FAR_INDENT };
        let has_tiny_text = match tag {
            Tag::Html | Tag::Body => None,
            _ => style.get(TINY_TEXT | indent).or_else(|| may_resize_text().then_some(false)),
        };
        let by_face =
            tag == Tag::Font && attributes.get("face").is_some_and(|face| is_monospace(&face));
        let (settled, on) = (style.settled as u8 & looks::ALL, style.on as u8 & looks::ALL);
        let on = on | if by_face { looks::MONOSPACE & !settled } else { 0 };
        let appearance = Self {
            sight: sight(element, attributes, style, around.is_arranged),
            layout: layout(element, style, around.is_arranged),
            children: match (style.has(ARRANGES), style.has(STACKS)) {
                (false, _) => Layout::Usual,
                (true, false) => Layout::Apart,
                (true, true) => Layout::Block,
            },
            white_space: style.get(KEEPS_LINES).map(|keeps_lines| match keeps_lines {
                _ if style.has(KEEPS_SPACES) => WhiteSpace::Kept,
                true => WhiteSpace::Lines,
                false => WhiteSpace::Folded,
            }),
            has_tiny_text,
            has_unseen_colour: has_other_colours.then(|| colours.hide_text()),
            has_markers: style.get(NO_MARKER).map(|has_none| !has_none),
            has_size: style.settled & (NO_HEIGHT | NO_WIDTH) != 0
                || style.has(MIN_HEIGHT | MIN_WIDTH | PADDED | SIDE_PADDING | SIDE_MARGIN),
            is_flush: tag == Tag::P && is_flush(attributes, style, around),
            looks: Looks { on, off: settled & !on },
        };
        (appearance, Around { colours, is_arranged: style.has(ARRANGES), ..around })
    }
}

/// Whether a paragraph has no space above or below it. If a sheet was not read, only margins in
/// `style` count, because that sheet may restore the margins that a reset removed.
#[inline]
fn is_flush(attributes: &impl Attributes, style: Style, around: Around) -> bool {
    let is_sure = || {
        around.other_rules != OtherRules::Likely
            || attributes.get("style").is_some_and(|css| css.contains("margin"))
    };
    style.has(NO_TOP_MARGIN)
        && style.has(NO_BOTTOM_MARGIN)
        && !style.has(PADDED)
        && !around.is_arranged
        && is_sure()
}

#[inline(always)]
fn layout(element: &Element, style: Style, is_arranged: bool) -> Layout {
    let tag = element.tag;
    let is_on_a_line = !is_arranged && !style.has(FLOATS | OUT_OF_FLOW);
    match tag {
        _ if element.namespace != Namespace::Html => Layout::Usual,
        _ if tag == Tag::Br || tag.is(flags::TABLE_PART | flags::TABLE_FRAME) => Layout::Usual,
        Tag::Div | Tag::P if is_on_a_line && style.has(INLINE) => Layout::Inline,
        Tag::Div | Tag::P if is_on_a_line && style.has(INLINE_BOX) => Layout::Apart,
        _ if tag.is(flags::BLOCK) => Layout::Usual,
        // A float, such as a paragraph's first letter, and a flex item stay beside what follows.
        _ if style.has(BLOCK) && !is_arranged && !style.has(FLOATS) => Layout::Block,
        _ if style.has(BLOCK | CELL) => Layout::Apart,
        _ => Layout::of_tag(tag),
    }
}

#[inline(always)]
fn sight(
    element: &Element,
    attributes: &impl Attributes,
    style: Style,
    is_arranged: bool,
) -> Sight {
    let is_named =
        |names: &[&str]| names.iter().any(|name| element.name.eq_ignore_ascii_case(name));
    let by_default = match (element.namespace, element.tag) {
        // A page hides itself only until its script has run.
        (Namespace::Html, Tag::Html | Tag::Head | Tag::Body) => return Sight::Inherited,
        (Namespace::Html, Tag::Datalist) => return Sight::Gone,
        (Namespace::Html, Tag::Dialog) if !attributes.has("open") => Sight::Gone,
        (Namespace::Html, tag) => match attributes.get("hidden") {
            // `until-found` counts as visible, because searching the page opens such a section.
            Some(value) if !value.eq_ignore_ascii_case("until-found") => Sight::Gone,
            _ if matches!(tag, Tag::Rp | Tag::Rt | Tag::Rtc) => Sight::Aside,
            _ => Sight::Inherited,
        },
        (Namespace::Svg, _) if is_named(&["metadata", "flowRoot"]) => return Sight::Gone,
        (Namespace::Svg, _) if is_named(&["desc", "style", "title"]) => return Sight::Aside,
        (Namespace::MathMl, _) if is_named(&["annotation", "annotation-xml", "mphantom"]) => {
            return Sight::Gone;
        }
        _ if attributes.get("display").is_some_and(|value| value.trim_ascii() == "none") => {
            Sight::Gone
        }
        _ => Sight::Inherited,
    };
    let is_html = element.namespace == Namespace::Html;
    match (by_default, style.get(NO_BOX), style.get(INVISIBLE)) {
        (_, Some(true), _) | (Sight::Gone, None, _) => Sight::Gone,
        _ if is_html && (is_off_the_page(style) || has_no_size(element, style, is_arranged)) => {
            Sight::Gone
        }
        _ if is_html && is_faded(element, style) => {
            if style.has(OUT_OF_FLOW) {
                Sight::Gone
            } else {
                Sight::Blank
            }
        }
        (Sight::Aside, ..) => Sight::Aside,
        (.., Some(true)) => Sight::Invisible,
        (.., Some(false)) => Sight::Visible,
        (.., None) => Sight::Inherited,
    }
}

/// Whether the element is moved or clipped out of sight. Opposite offsets do not count, nor does a
/// negative margin with padding, because those only stretch an element across the page.
#[inline]
fn is_off_the_page(style: Style) -> bool {
    let is_offset = (style.has(FAR_LEFT) && !style.has(FAR_RIGHT))
        || (style.has(FAR_RIGHT) && !style.has(PINNED_LEFT))
        || (style.has(FAR_TOP) && !style.has(FAR_BOTTOM));
    (style.has(POSITIONED) && is_offset)
        || (style.has(OUT_OF_FLOW) && style.has(CLIPPED))
        || (style.has(FAR_MARGIN) && !style.has(SIDE_PADDING | FLOATS | POSITIONED))
}

/// Whether an element has lines of its own, rather than running along those of its parent.
fn is_a_box(element: &Element, style: Style, is_arranged: bool) -> bool {
    match style.settled & DISPLAY {
        _ if is_arranged || style.has(FLOATS | OUT_OF_FLOW) => true,
        0 => element.tag.is(flags::BLOCK),
        _ => !style.has(INLINE),
    }
}

/// Whether the element is collapsed to nothing. Padding rules that out, as it gives a video's frame
/// its height. So does a transition, which means that the box opens.
#[inline]
fn has_no_size(element: &Element, style: Style, is_arranged: bool) -> bool {
    if !style.has(CUTS_X | CUTS_Y | SKIPS_CONTENT) {
        return false;
    }
    let takes_size =
        element.tag != Tag::Table && !style.has(CELL) && is_a_box(element, style, is_arranged);
    let is_flat = |size, most, least| {
        !style.has(least) && (style.has(most) || (style.has(size) && !style.has(GROWS)))
    };
    let is_empty = style.has(SKIPS_CONTENT)
        || is_flat(NO_HEIGHT, NO_MAX_HEIGHT, MIN_HEIGHT | PADDED)
        || is_flat(NO_WIDTH, NO_MAX_WIDTH, MIN_WIDTH);
    takes_size && is_empty && !style.has(MOVES)
}

/// Whether the element is transparent or shrunk away. An animated element or a transparent image
/// does not count, because it is probably about to fade in.
#[inline]
fn is_faded(element: &Element, style: Style) -> bool {
    let is_transparent =
        style.has(TRANSPARENT) && !style.has(TRANSFORMED) && element.tag != Tag::Img;
    let can_transform = element.tag.is(flags::PARTS_WORDS | flags::VOID)
        || style.has(BLOCK | INLINE_BOX | CELL | FLOATS | OUT_OF_FLOW);
    let is_shrunk = can_transform && style.has(TRANSFORMED_AWAY | NO_SCALE);
    (is_transparent || is_shrunk || style.has(EMPTY_CLIP_PATH)) && !style.has(MOVES)
}
