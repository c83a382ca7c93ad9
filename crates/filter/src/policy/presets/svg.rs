//! Allows SVG that has no animations and no style sheets.

use ferrule_markup::names::SVG_TAGS;

use super::{Options, add, none, words};
use crate::css::IN_SVG;

/// Attributes that are CSS properties too, and mean next to nothing outside SVG.
const PAINT: &str = "\
    fill fill-opacity fill-rule stroke stroke-dasharray stroke-dashoffset stroke-linecap \
    stroke-linejoin stroke-miterlimit stroke-opacity stroke-width stop-color stop-opacity opacity \
    clip-rule flood-color flood-opacity marker-start marker-mid marker-end paint-order \
    text-anchor dominant-baseline vector-effect shape-rendering";

/// Attributes that are CSS properties too, and would restyle HTML as well.
const PRESENTATION: &str = "\
    x y width height transform transform-origin color display visibility clip-path mask mask-type \
    filter font-family font-size font-size-adjust font-stretch font-style font-variant font-weight \
    letter-spacing word-spacing text-decoration alignment-baseline baseline-shift direction \
    unicode-bidi writing-mode color-interpolation color-interpolation-filters image-rendering \
    text-rendering";

/// These properties are attributes on only a few tags, or are ones that drawing programs write.
const MORE_STYLES: &str = "\
    cx cy r rx ry d lighting-color overflow marker isolation mix-blend-mode enable-background \
    transform-box font font-feature-settings font-kerning font-variant-* font-variation-settings \
    line-height inline-size text-align text-decoration-* text-indent text-orientation \
    text-transform white-space white-space-collapse background-color color-scheme \
    vertical-align";

/// Without these, a `switch` would show its first child to every reader.
pub(super) const CONDITIONS: &str = "requiredExtensions systemLanguage";

const ATTRIBUTES: &[(&str, &str)] = &[
    ("svg", "xmlns xmlns:xlink version role aria-label aria-hidden focusable"),
    ("svg symbol marker pattern", "viewBox preserveAspectRatio"),
    ("circle ellipse radialGradient", "cx cy r"),
    ("ellipse rect", "rx ry"),
    ("line linearGradient", "x1 y1 x2 y2"),
    ("path", "d pathLength"),
    ("polygon polyline", "points"),
    ("image", "preserveAspectRatio"),
    ("image use textPath pattern linearGradient radialGradient", "href xlink:href"),
    ("linearGradient radialGradient", "gradientUnits gradientTransform spreadMethod"),
    ("radialGradient", "fx fy fr"),
    ("stop", "offset"),
    ("clipPath", "clipPathUnits"),
    ("mask", "maskUnits maskContentUnits"),
    ("marker", "markerWidth markerHeight markerUnits orient refX refY"),
    ("pattern", "patternUnits patternContentUnits patternTransform"),
    ("text tspan textPath", "dx dy rotate textLength lengthAdjust startOffset"),
    ("filter", "filterUnits primitiveUnits"),
    ("symbol marker pattern", "overflow"),
    ("svg g text tspan textPath", "xml:space"),
];

pub(super) const FILTER_ATTRIBUTES: &str = "\
    x y width height in in2 result mode type values operator k1 k2 k3 k4 dx dy z stdDeviation \
    radius scale flood-color flood-opacity lighting-color tableValues slope intercept amplitude \
    exponent offset order kernelMatrix divisor bias targetX targetY edgeMode preserveAlpha \
    surfaceScale diffuseConstant specularConstant specularExponent azimuth elevation pointsAtX \
    pointsAtY pointsAtZ limitingConeAngle xChannelSelector yChannelSelector baseFrequency \
    numOctaves seed stitchTiles color-interpolation-filters";

/// Allows `id` and all the presentation attributes on `tag`.
pub(super) fn add_presentation(preset: &mut Options, tag: &str) {
    add(&mut preset.attributes, &[(tag, "id"), (tag, PRESENTATION), (tag, PAINT)]);
}

pub(super) fn preset() -> Options {
    let mut preset = none().with(SVG_TAGS, ATTRIBUTES).with("", &[(SVG_TAGS, CONDITIONS)]);
    for tag in SVG_TAGS.split(' ').filter(|tag| !matches!(*tag, "title" | "desc")) {
        if tag.starts_with("fe") {
            add(&mut preset.attributes, &[(tag, FILTER_ATTRIBUTES)]);
        } else {
            add_presentation(&mut preset, tag);
        }
    }
    let in_svg = [PRESENTATION, MORE_STYLES].into_iter().flat_map(words);
    let in_svg = in_svg.map(|name| format!("{IN_SVG}{name}"));
    preset.styles = Some(words(PAINT).into_iter().chain(in_svg).collect());
    preset
}
