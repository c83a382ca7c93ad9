//! The names of SVG and MathML, and those of them that the HTML standard spells in mixed case.

use std::sync::LazyLock;

use super::table::NameTable;
use super::tag::Tag;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Namespace {
    Html,
    Svg,
    MathMl,
}

/// [`Tag::Other`] for SVG and MathML, so that no HTML rule matches it.
#[inline]
pub fn html_tag(namespace: Namespace, tag: Tag) -> Tag {
    if namespace == Namespace::Html { tag } else { Tag::Other }
}

/// The elements of still SVG, but for those whose names HTML has too.
pub const SVG_TAGS: &str = "\
    svg circle clipPath defs desc ellipse g image line linearGradient marker mask path pattern \
    polygon polyline radialGradient rect stop switch symbol text textPath title tspan use filter \
    feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting \
    feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR \
    feGaussianBlur feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting \
    feSpotLight feTile feTurbulence";

pub const MATHML_TAGS: &str = "\
    math annotation menclose merror mfenced mfrac mi mlabeledtr mmultiscripts mn mo mover mpadded \
    mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr \
    munder munderover none semantics";

const SVG_ELEMENTS: &str = "\
    altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath \
    feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting \
    feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR \
    feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight \
    feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient \
    radialGradient textPath";

const SVG_ATTRIBUTES: &str = "\
    attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant \
    edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength \
    keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits \
    markerWidth maskContentUnits maskUnits numOctaves pathLength patternContentUnits \
    patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha \
    preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur requiredExtensions \
    requiredFeatures specularConstant specularExponent spreadMethod startOffset stdDeviation \
    stitchTiles surfaceScale systemLanguage tableValues targetX targetY textLength viewBox \
    viewTarget xChannelSelector yChannelSelector zoomAndPan";

fn table(names: &'static str) -> NameTable<&'static str> {
    names.split(' ').map(|name| (name, name)).collect()
}

/// How the parser spells `name`, which is in lower case.
#[inline]
pub fn element_spelling(namespace: Namespace, name: &str) -> &str {
    static SVG: LazyLock<NameTable<&str>> = LazyLock::new(|| table(SVG_ELEMENTS));
    match namespace {
        Namespace::Svg => SVG.get(name).copied().unwrap_or(name),
        _ => name,
    }
}

/// How the parser spells `name`, which is in lower case, on an element of this namespace.
#[inline]
pub fn attribute_spelling(namespace: Namespace, name: &str) -> &str {
    static SVG: LazyLock<NameTable<&str>> = LazyLock::new(|| table(SVG_ATTRIBUTES));
    match namespace {
        Namespace::Svg => SVG.get(name).copied().unwrap_or(name),
        Namespace::MathMl if name == "definitionurl" => "definitionURL",
        _ => name,
    }
}

/// Whether an attribute's spelling depends on its element's namespace.
pub fn is_respelled(name: &str) -> bool {
    [Namespace::Svg, Namespace::MathMl].iter().any(|&space| attribute_spelling(space, name) != name)
}

/// The one kind of foreign content that has an element of this name.
pub fn home_of(name: &str) -> Option<Namespace> {
    static HOMES: LazyLock<NameTable<Namespace>> = LazyLock::new(|| {
        let svg = SVG_TAGS.split(' ').map(|name| (name, Namespace::Svg));
        svg.chain(MATHML_TAGS.split(' ').map(|name| (name, Namespace::MathMl))).collect()
    });
    HOMES.get(name).copied()
}

/// Whether there is such an element. A name that is unknown here may be one of any kind.
pub fn exists_in(namespace: Namespace, name: &str, tag: Tag) -> bool {
    match (home_of(name), tag) {
        (Some(home), _) => home == namespace,
        (_, Tag::A | Tag::Style | Tag::Font | Tag::ForeignObject) => namespace == Namespace::Svg,
        (_, Tag::AnnotationXml | Tag::Mglyph | Tag::Malignmark) => namespace == Namespace::MathMl,
        _ => tag == Tag::Other,
    }
}
