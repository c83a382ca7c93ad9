//! What an attribute's value means to a browser, and so how it must be checked.

use std::sync::LazyLock;

use super::table::NameTable;

/// The attribute that ties a confined drawing to its style sheets.
pub const STAMP_ATTRIBUTE: &str = "data-sheet";

/// The attributes that a browser parses as CSS, but that take no URL: those of SVG, and from `depth`
/// on those of MathML and HTML.
const PRESENTATION: &str = "\
    alignment-baseline baseline-shift buffered-rendering clip clip-rule color color-interpolation \
    color-interpolation-filters color-rendering cx cy d direction display dominant-baseline \
    fill-opacity fill-rule flood-color flood-opacity font font-family font-size font-size-adjust \
    font-stretch font-style font-variant font-weight font-width glyph-orientation-horizontal \
    glyph-orientation-vertical gradienttransform height image-rendering letter-spacing \
    lighting-color mask-type opacity overflow paint-order patterntransform pointer-events r rx ry \
    shape-rendering stop-color stop-opacity stroke-dasharray stroke-dashoffset stroke-linecap \
    stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-decoration \
    text-overflow text-rendering transform transform-origin unicode-bidi vector-effect visibility \
    white-space width word-spacing writing-mode x y \
    depth linethickness lspace mathbackground mathcolor mathsize maxsize minsize rspace voffset \
    align valign";

fn is_presentation(attribute: &str) -> bool {
    static ALL: LazyLock<NameTable<()>> =
        LazyLock::new(|| PRESENTATION.split(' ').map(|name| (name, ())).collect());
    ALL.get(attribute).is_some()
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ValueKind {
    Text,
    Url,
    /// URLs separated by white space.
    UrlList,
    Srcset,
    Style,
    /// An SVG presentation attribute, which is a CSS value and may hold `url()`.
    Paint,
    /// Any other attribute that is a CSS value. Where CSS is confined, its functions are checked.
    Presentation,
    Class,
    /// Gives an element a name.
    Id,
    /// Refers to elements by their names.
    IdList,
    /// `usemap`: a URL, of which only the name after `#` counts.
    MapName,
    /// Names a frame or a window.
    Target,
    /// `http-equiv`, which can turn `content` into a URL to go to.
    Pragma,
    /// `attributeName`, through which an SVG animation sets another attribute.
    AnimationTarget,
    /// On an SVG animation, what it sets that attribute to.
    AnimationValues,
    /// On an SVG animation, when it starts or ends.
    Timing,
    /// The `title` of a `style`, which switches off the page's sheets that have another title.
    SheetTitle,
    /// `data-sheet`, by which an element could take on the rules of a confined drawing.
    Stamp,
}

impl ValueKind {
    /// Whether [`ValueKind::of`] treats this tag unlike the rest.
    pub fn depends_on(tag: &str) -> bool {
        matches!(
            tag,
            "a" | "applet"
                | "area"
                | "embed"
                | "form"
                | "frame"
                | "iframe"
                | "img"
                | "map"
                | "object"
                | "style"
        )
    }

    /// Whether it is mere text on most tags and under most policies.
    pub fn is_mostly_text(self) -> bool {
        matches!(
            self,
            Self::Text
                | Self::Target
                | Self::AnimationValues
                | Self::Timing
                | Self::Presentation
                | Self::SheetTitle
        )
    }

    /// Both names are in lower case.
    pub fn of(tag: &str, attribute: &str) -> Self {
        match (tag, attribute) {
            (_, "href" | "src" | "cite" | "action" | "formaction" | "poster" | "background")
            | (_, "longdesc" | "manifest" | "icon" | "lowsrc" | "dynsrc" | "xml:base")
            | (_, "codebase" | "classid" | "definitionurl" | "altimg" | "pluginspage")
            | ("object", "data")
            | ("applet" | "embed", "code" | "object") => Self::Url,
            // In XML any prefix can be bound to XLink.
            (_, name) if name.ends_with(":href") => Self::Url,
            (_, "ping" | "archive" | "profile" | "attributionsrc") => Self::UrlList,
            (_, "srcset" | "imagesrcset") => Self::Srcset,
            (_, "style") => Self::Style,
            (_, "fill" | "stroke" | "filter" | "clip-path" | "mask" | "cursor" | "marker")
            | (_, "marker-start" | "marker-mid" | "marker-end") => Self::Paint,
            (_, "class") => Self::Class,
            (_, "id")
            | ("a" | "map" | "img" | "form" | "frame" | "iframe" | "embed" | "object", "name") => {
                Self::Id
            }
            (
                _,
                "for" | "headers" | "list" | "form" | "itemref" | "popovertarget" | "commandfor",
            )
            | (_, "interestfor" | "aria-actions")
            | (_, "aria-labelledby" | "aria-describedby" | "aria-controls" | "aria-owns")
            | (_, "aria-details" | "aria-errormessage" | "aria-flowto" | "aria-activedescendant") => {
                Self::IdList
            }
            (_, "usemap") => Self::MapName,
            (_, "target" | "formtarget") => Self::Target,
            (_, "http-equiv") => Self::Pragma,
            (_, "attributename") => Self::AnimationTarget,
            (_, "from" | "to" | "by" | "values") => Self::AnimationValues,
            (_, "begin" | "end") => Self::Timing,
            ("style", "title") => Self::SheetTitle,
            (_, STAMP_ATTRIBUTE) => Self::Stamp,
            (_, name) if is_presentation(name) => Self::Presentation,
            _ => Self::Text,
        }
    }
}

/// Event handlers, and `srcdoc`, which is a whole document. `name` is in lower case.
pub fn is_scripting_attribute(name: &str) -> bool {
    name.starts_with("on") || name == "srcdoc"
}

/// `script`, and `plaintext`, which has no end tag and so would swallow the page around it.
pub fn is_forbidden_tag(name: &str) -> bool {
    matches!(name, "script" | "plaintext")
}

pub fn is_scripting_scheme(scheme: &str) -> bool {
    matches!(scheme, "javascript" | "vbscript" | "livescript")
}

/// Whether what the element loads is only ever shown or played, whatever its type.
pub fn is_media_tag(name: &str) -> bool {
    matches!(name, "img" | "source" | "video" | "audio" | "track" | "image" | "feimage")
}

/// An SVG element that sets another's attribute. The name is in any letter case.
pub fn is_animation_tag(name: &str) -> bool {
    let all = ["animate", "animateColor", "animateMotion", "animateTransform", "set"];
    all.iter().any(|tag| tag.eq_ignore_ascii_case(name))
}

/// Whether the writer can emit `name` as it is, in HTML of any kind.
pub fn is_writable_name(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_:.".contains(&b))
}
