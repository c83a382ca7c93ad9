//! One element's appearance, apart from what it inherits.

use ferrule_markup::names::{Namespace, Tag, flags, html_tag};
use ferrule_markup::read::{Attribute, Element};

use super::looks::{self, Looks};
use super::paste::Role;
use super::style::{self, Facts, Style, is_monospace};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sight {
    /// As its parent's.
    Inherited,
    /// Nothing in it is seen.
    Gone,
    /// It can be seen or found, but is no part of the text, as a ruby reading is not.
    Aside,
    /// `visibility`, which a descendant may set otherwise.
    Invisible,
    Visible,
}

/// How an element stands to the words around it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// As its tag says.
    Usual,
    Inline,
    /// On their line, but apart from them, as a button is.
    Apart,
    Block,
}

impl Layout {
    pub fn of_tag(tag: Tag) -> Self {
        if matches!(tag, Tag::Button | Tag::Select) { Self::Apart } else { Self::Usual }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WhiteSpace {
    Folded,
    /// Line ends are kept, and spaces are folded.
    Lines,
    Kept,
}

/// What stands before a list's item, or in the place of a checkbox.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    Usual,
    None,
    Bullet,
    Box { is_ticked: bool },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Appearance {
    pub sight: Sight,
    pub layout: Layout,
    /// That of its children, as in a flex container.
    pub children: Layout,
    /// `None` is inherited, here and in the next.
    pub white_space: Option<WhiteSpace>,
    pub has_tiny_text: Option<bool>,
    /// Whether it may show something with no text in it, as a spacer does.
    pub has_size: bool,
    pub looks: Looks,
    pub marker: Marker,
    pub role: Role,
    /// Where a paste is read, its left margin in points. One that is stated is at least 1.
    pub indent: u16,
}

/// Whether this attribute alone hides an HTML element.
#[inline]
pub fn hides(name: &str, value: &str) -> bool {
    let is_gone = || {
        let attributes = &[Attribute { name, value }];
        Appearance::of(&Element { attributes, ..Element::implied(Tag::Div) }).sight == Sight::Gone
    };
    name == "hidden" || (name == "style" && value.contains("none") && is_gone())
}

fn own_style(element: &Element) -> [Style; 2] {
    element.get("style").map_or_else(Default::default, |css| Style::read(&css))
}

impl Appearance {
    pub const USUAL: Self = Self {
        sight: Sight::Inherited,
        layout: Layout::Usual,
        children: Layout::Usual,
        white_space: None,
        has_tiny_text: None,
        has_size: false,
        looks: Looks::NONE,
        marker: Marker::Usual,
        role: Role::None,
        indent: 0,
    };

    /// By the element alone.
    pub fn of(element: &Element) -> Self {
        Self::with_rules(element, Default::default())
    }

    /// What is left of it when its style states only the `kept` facts, and `hidden` may be removed.
    pub fn after_filter(element: &Element, kept: Facts, keeps_hidden: bool) -> Self {
        let [usual, important] = if kept.0 == 0 { Default::default() } else { own_style(element) };
        Self::by_style(element, usual.then(important).only(kept.0), keeps_hidden)
    }

    pub(super) fn with_rules(element: &Element, [rules, important_rules]: [Style; 2]) -> Self {
        let [own, important] = own_style(element);
        Self::by_style(element, rules.then(own).then(important_rules).then(important), true)
    }

    fn by_style(element: &Element, style: Style, reads_hidden: bool) -> Self {
        let tag = html_tag(element.namespace, element.tag);
        let layout = match tag {
            _ if element.namespace != Namespace::Html || tag == Tag::Br => Layout::Usual,
            _ if tag.is(flags::TABLE_PART | flags::TABLE_FRAME) => Layout::Usual,
            _ if style.has(style::BLOCK) && !tag.is(flags::BLOCK) => Layout::Block,
            _ if style.has(style::CELL) && !tag.is(flags::BLOCK) => Layout::Apart,
            Tag::Div | Tag::P if style.has(style::INLINE) => Layout::Inline,
            _ => Layout::of_tag(tag),
        };
        let by_face =
            tag == Tag::Font && element.get("face").is_some_and(|face| is_monospace(&face));
        let looks = style.only(looks::ALL.into());
        let on = looks.on as u8 | if by_face { looks::MONOSPACE & !looks.settled as u8 } else { 0 };
        Self {
            sight: sight(element, style, reads_hidden),
            layout,
            children: match (style.has(style::ARRANGES), style.has(style::STACKS)) {
                (false, _) => Layout::Usual,
                (true, false) => Layout::Apart,
                (true, true) => Layout::Block,
            },
            white_space: style.get(style::KEEPS_LINES).map(|keeps_lines| match keeps_lines {
                _ if style.has(style::KEEPS_SPACES) => WhiteSpace::Kept,
                true => WhiteSpace::Lines,
                false => WhiteSpace::Folded,
            }),
            has_tiny_text: style.get(style::TINY_TEXT),
            has_size: style.settled & style::SIZED != 0,
            looks: Looks { on, off: looks.settled as u8 & !on },
            marker: marker(element, tag, style),
            ..Self::USUAL
        }
    }
}

fn sight(element: &Element, style: Style, reads_hidden: bool) -> Sight {
    let is_named =
        |names: &[&str]| names.iter().any(|name| element.name.eq_ignore_ascii_case(name));
    let by_default = match (element.namespace, element.tag) {
        // A page hides itself only until its script has run.
        (Namespace::Html, Tag::Html | Tag::Body) => return Sight::Inherited,
        (Namespace::Html, Tag::Datalist) => return Sight::Gone,
        (Namespace::Html, Tag::Dialog) if element.get("open").is_none() => Sight::Gone,
        (Namespace::Html, tag) => match element.get("hidden").filter(|_| reads_hidden) {
            Some(value) if !value.eq_ignore_ascii_case("until-found") => Sight::Gone,
            Some(_) => Sight::Aside,
            None if matches!(tag, Tag::Rp | Tag::Rt | Tag::Rtc) => Sight::Aside,
            None => Sight::Inherited,
        },
        (Namespace::Svg, _) if is_named(&["metadata", "flowRoot"]) => return Sight::Gone,
        (Namespace::Svg, _) if is_named(&["desc", "style", "title"]) => return Sight::Aside,
        (Namespace::MathMl, _) if is_named(&["annotation", "annotation-xml", "mphantom"]) => {
            return Sight::Gone;
        }
        _ if element.get("display").is_some_and(|value| value.trim_ascii() == "none") => {
            Sight::Gone
        }
        _ => Sight::Inherited,
    };
    let by_default =
        if by_default == Sight::Gone && style.shows_box() { Sight::Inherited } else { by_default };
    match (by_default, style.get(style::INVISIBLE)) {
        _ if style.has(style::NO_BOX) || is_out_of_sight(element, style) => Sight::Gone,
        (Sight::Inherited, Some(true)) => Sight::Invisible,
        (Sight::Inherited, Some(false)) => Sight::Visible,
        (sight, _) => sight,
    }
}

/// The ways to hide an element that still has a box.
fn is_out_of_sight(element: &Element, style: Style) -> bool {
    if element.namespace != Namespace::Html {
        return false;
    }
    let is_block = element.tag.is(flags::BLOCK) && element.tag != Tag::Table;
    let has_a_size = !style.has(style::INLINE) && (is_block || style.shows_box());
    // Padding gives a video's frame its height, and what can move or load is about to fade in.
    (has_a_size
        && style.has(style::FLAT)
        && style.has(style::CUTS_OVERFLOW)
        && !style.has(style::PADDED))
        || (style.has(style::TRANSPARENT) && !style.has(style::MOVES) && element.tag != Tag::Img)
        || (style.has(style::POSITIONED) && style.has(style::OUT_OF_VIEW))
}

fn marker(element: &Element, tag: Tag, style: Style) -> Marker {
    let says =
        |name, word: &str| element.get(name).is_some_and(|value| value.eq_ignore_ascii_case(word));
    match tag {
        Tag::Input if says("type", "checkbox") => {
            Marker::Box { is_ticked: element.get("checked").is_some() }
        }
        // Quill has every item in an `ol`, and Google Docs draws its boxes as images.
        Tag::Li if says("data-list", "bullet") => Marker::Bullet,
        Tag::Li if says("data-list", "checked") || says("aria-checked", "true") => {
            Marker::Box { is_ticked: true }
        }
        Tag::Li if says("data-list", "unchecked") || says("aria-checked", "false") => {
            Marker::Box { is_ticked: false }
        }
        _ => match style.get(style::NO_MARKER) {
            Some(true) => Marker::None,
            _ => Marker::Usual,
        },
    }
}
