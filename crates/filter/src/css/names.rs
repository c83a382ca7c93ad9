//! The CSS names that the filter treats specially. Callers must pass names in lower case.
//!
//! Confined CSS must not read the page around it, as these do:
//!
//! ```css
//! p { background: if(style(--role: admin): url(https://a.example/admin)) }
//! body { width: calc(sibling-count() * 1px) }
//! p:read-write { background: url(https://a.example/in-an-editor) }
//! ```
//!
//! Browsers keep adding such features, so functions and pseudo-classes come from allow-lists.

use std::sync::LazyLock;

use ferrule_markup::names::NameTable;

use crate::url::UrlRole;

/// This function and the properties below run script in some old browser.
const SCRIPT_FUNCTION: &str = "expression";
const SCRIPT_PROPERTIES: [&str; 4] = ["behavior", "-ms-behavior", "-moz-binding", "-o-link"];

pub(super) const MATH: &str = "\
    calc min max clamp round mod rem abs sign sin cos tan asin acos atan atan2 pow sqrt hypot log exp";

pub(super) const EASINGS: &str = "cubic-bezier steps linear";

/// The functions whose strings are URLs.
const URL_FUNCTIONS: &str = "url src image image-set";

const COLOURS: &str = "\
    rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix contrast-color light-dark icc-color \
    device-cmyk";

/// `from`, `to` and `color-stop` are parts of `-webkit-gradient()`, and `type` of `image-set()`.
const IMAGES: &str = "\
    linear-gradient radial-gradient conic-gradient repeating-linear-gradient \
    repeating-radial-gradient repeating-conic-gradient gradient from to color-stop cross-fade type";

const TRANSFORMS: &str = "\
    matrix matrix3d perspective rotate rotate3d rotatex rotatey rotatez scale scale3d scalex scaley \
    scalez skew skewx skewy translate translate3d translatex translatey translatez";

const FILTERS: &str =
    "blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia";

const SHAPES: &str = "circle ellipse inset path polygon ray rect shape xywh";

const GRIDS: &str = "fit-content minmax repeat";

const FONT_VARIANTS: &str = "annotation character-variant ornaments styleset stylistic swash";

const FONT_DESCRIPTORS: &str = "\
    src unicode-range font-family font-style font-weight font-stretch font-width font-variant \
    font-display font-feature-settings font-variation-settings size-adjust ascent-override \
    descent-override line-gap-override";

/// Functions of `@media` and `@supports` that ask about the browser alone.
const CONDITIONS: &str = "and or not selector font-format font-tech";

/// Pseudo-classes and pseudo-elements that depend on nothing above or beside their element.
/// `:disabled` is not one: it asks for a `fieldset` among the ancestors.
const OWN_PSEUDOS: &str = "\
    root scope empty link visited any-link target hover active focus focus-visible focus-within \
    checked required optional placeholder-shown open before after first-letter first-line marker \
    selection placeholder input-placeholder focus-inner details-marker details-content scrollbar \
    scrollbar-thumb scrollbar-track";

const SIBLING_PSEUDOS: &str =
    "first-child last-child only-child first-of-type last-of-type only-of-type";

/// The properties in which `url(#a)` names an element. In any other, a browser fetches it.
const REFERRING_PROPERTIES: &str = "\
    fill stroke marker marker-start marker-mid marker-end clip-path filter backdrop-filter mask \
    mask-image offset offset-path";

/// What an allowed pseudo-class or pseudo-element depends on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Pseudo {
    /// The element itself, or what it holds.
    Own,
    /// The element's place among its siblings.
    Siblings,
    /// `:nth-child(…)` and its kind, which count siblings.
    Nth,
    /// `:is(…)` and its kind, which hold more selectors for the same element.
    SameElement,
    /// `:has(…)`.
    Relatives,
    /// `:lang(…)` and `:dir(…)`.
    Inherited,
}

/// Whether `word`, in any letter case, is in a list that spaces separate.
pub(super) fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|other| other.eq_ignore_ascii_case(word))
}

/// The name without a browser's prefix.
pub(super) fn unprefixed(name: &str) -> &str {
    let prefixes = ["-webkit-", "-moz-", "-ms-", "-o-"];
    prefixes.iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(name)
}

pub fn is_script_function(name: &str) -> bool {
    name == SCRIPT_FUNCTION
}

pub fn is_script_property(name: &str) -> bool {
    SCRIPT_PROPERTIES.contains(&name)
}

pub(super) fn takes_urls(function: &str) -> bool {
    is_among(URL_FUNCTIONS, unprefixed(function))
}

pub fn takes_references(property: &str) -> bool {
    static ALL: LazyLock<NameTable<()>> = LazyLock::new(|| table(&[REFERRING_PROPERTIES]));
    ALL.get(unprefixed(property)).is_some()
}

/// Whether a confined value may use the function. `var()` reads only what an element inherits.
pub(super) fn is_confined_function(name: &str) -> bool {
    static ALL: LazyLock<NameTable<()>> = LazyLock::new(|| {
        let drawn = [URL_FUNCTIONS, COLOURS, IMAGES, TRANSFORMS, FILTERS, SHAPES];
        table(&[&drawn[..], &[MATH, EASINGS, GRIDS, FONT_VARIANTS, "var"]].concat())
    });
    ALL.get(unprefixed(name)).is_some()
}

/// Whether `word` is an SVG paint that is neither a colour nor a URL.
pub(super) fn is_paint_keyword(word: &str) -> bool {
    is_among("none context-fill context-stroke", word)
}

pub(super) fn is_font_descriptor(name: &str) -> bool {
    is_among(FONT_DESCRIPTORS, name)
}

pub(super) fn is_condition_function(name: &str) -> bool {
    is_among(CONDITIONS, name)
}

/// A pseudo-class or a pseudo-element without arguments, if confined CSS may use it.
pub(super) fn plain_pseudo(name: &str) -> Option<Pseudo> {
    let own = is_among(OWN_PSEUDOS, unprefixed(name)).then_some(Pseudo::Own);
    own.or_else(|| is_among(SIBLING_PSEUDOS, name).then_some(Pseudo::Siblings))
}

/// A pseudo-class with arguments, if confined CSS may use it.
pub(super) fn functional_pseudo(name: &str) -> Option<Pseudo> {
    match name {
        "nth-child" | "nth-last-child" | "nth-of-type" | "nth-last-of-type" => Some(Pseudo::Nth),
        "is" | "where" | "not" => Some(Pseudo::SameElement),
        "has" => Some(Pseudo::Relatives),
        "lang" | "dir" => Some(Pseudo::Inherited),
        _ => None,
    }
}

/// Whether the property sets or uses a name that the whole page shares: that of a counter, an
/// anchor, a timeline, a trigger or a view transition. A pattern in `styles` can let these in.
pub(super) fn shares_names_with_page(property: &str) -> bool {
    let families = ["counter-", "anchor-", "position-anchor", "position-try", "view-transition-"];
    !property.starts_with("--")
        && (families.iter().any(|family| property.starts_with(family))
            || property.split('-').any(|word| matches!(word, "timeline" | "trigger")))
}

fn table(lists: &[&'static str]) -> NameTable<()> {
    lists.iter().flat_map(|list| list.split(' ')).map(|name| (name, ())).collect()
}

/// Says what a `url()` in the property is for. In a custom property it counts as an image, because
/// `var()` can pass it to a property that fetches it.
pub fn url_role_in(property: &str) -> UrlRole {
    if takes_references(property) { UrlRole::CssReference } else { UrlRole::CssImage }
}
