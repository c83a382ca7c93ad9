//! Allows SVG as tools export it: the `svg` preset, and what is safe only inside a drawing.

use ferrule_markup::error::Error;
use ferrule_markup::names::BODY_MARK;

use super::union::union_of;
use super::{Names, Options, PresetChoice, add, mathml, svg, words};
use crate::css::KEYFRAMES;
use crate::policy::lists::for_tag;

/// The SVG elements that the `svg` preset lacks, except `a` and `style`, which HTML has too.
pub(in crate::policy) const DRAWING_TAGS: &str =
    "animate animateMotion animateTransform set mpath feImage foreignObject view";

const LABEL_TAGS: &str = "\
    div span p br hr h1 h2 h3 h4 h5 h6 b i u s strike strong em sub sup small big font code pre \
    blockquote ul ol li table thead tbody tfoot tr td th img";

const ANIMATIONS: &str = "animate animateMotion animateTransform set";

const ATTRIBUTES: &[(&str, &str)] = &[
    // Mermaid's sheets select by these `data-` attributes. Others could steer the page's scripts.
    ("*", "id class data-id data-look data-et data-color-id data-sheet lang role aria-label"),
    ("*", "aria-hidden aria-labelledby aria-describedby aria-roledescription pointer-events"),
    ("a foreignObject g svg switch text", "requiredExtensions requiredFeatures systemLanguage"),
    (ANIMATIONS, svg::CONDITIONS),
    ("mpath feImage", svg::CONDITIONS),
    ("circle ellipse line polygon polyline rect", "pathLength"),
    ("foreignObject svg", "overflow"),
    ("*", "xml:lang"),
    ("a", "xml:space"),
    ("image marker pattern svg symbol", "clip overflow"),
    ("symbol", "refX refY"),
    ("view", "viewBox preserveAspectRatio zoomAndPan"),
    ("div", BODY_MARK.0),
    ("filter", "href xlink:href"),
    ("filter g svg", "lighting-color"),
    ("feConvolveMatrix feDiffuseLighting feSpecularLighting", "kernelUnitLength"),
    ("feDiffuseLighting feDropShadow feFlood feSpecularLighting", "color"),
    ("textPath", "method side spacing path"),
    ("style", "type media"),
    ("a", "href xlink:href target"),
    ("feImage", "href xlink:href preserveAspectRatio"),
    ("feImage", svg::FILTER_ATTRIBUTES),
    (ANIMATIONS, "href xlink:href attributeName attributeType from to by values begin end dur"),
    (ANIMATIONS, "min max restart repeatCount repeatDur fill calcMode keyTimes keySplines"),
    (ANIMATIONS, "additive accumulate"),
    ("animateTransform", "type"),
    ("animateMotion", "path keyPoints rotate"),
    ("mpath", "href xlink:href"),
    (LABEL_TAGS, "xmlns align dir hidden"),
    ("font", "color face size"),
    ("ol", "start reversed type"),
    ("li", "value"),
    ("hr", "size width"),
    ("table", "border cellpadding cellspacing"),
    ("table tr td th", "width height valign bgcolor"),
    ("td th", "colspan rowspan"),
    ("img", "src alt width height"),
];

/// `position` and `z-index` are left out, because they could move the drawing out of its place.
const STYLES: &str = "\
    --* animation animation-* -webkit-animation -webkit-animation-* transition transition-* \
    -webkit-transform -webkit-transform-origin translate rotate scale offset offset-* mask-* \
    pointer-events cursor user-select background background-* border border-* box-shadow \
    box-sizing outline margin margin-* padding padding-* min-width max-width min-height max-height \
    flex flex-* gap align-* justify-* float clear list-style list-style-* table-layout \
    vertical-align overflow-* object-fit font-* text-* word-* hyphens tab-size";

/// What this preset adds to `svg`.
fn additions() -> Options {
    // MathML is allowed because a label in a `foreignObject` may hold a formula.
    let formulas = mathml::preset();
    let mut added =
        Options { tags: formulas.tags, attributes: formulas.attributes, ..Options::default() };
    added = added.with(DRAWING_TAGS, ATTRIBUTES).with("a style", &[]);
    added = added.with(LABEL_TAGS, &[]);
    svg::add_presentation(&mut added, "a");
    svg::add_presentation(&mut added, "foreignObject");
    added.styles = Some([words(STYLES), words(KEYFRAMES)].concat());
    added
}

pub(super) fn preset() -> Options {
    let (mut preset, added) = (svg::preset(), additions());
    preset.tags.get_or_insert_default().extend(added.tags.into_iter().flatten());
    preset.styles.get_or_insert_default().extend(added.styles.into_iter().flatten());
    for (tag, names) in added.attributes.iter().flatten() {
        add(&mut preset.attributes, &[(tag, &names.join(" "))]);
    }
    preset.urls.get_or_insert_default().data_images = Some(true);
    preset.confine_drawings = Some(true);
    preset
}

fn take_out<'a>(list: &mut Names, names: impl Iterator<Item = &'a String>) {
    let names: Vec<_> = names.collect();
    list.retain(|name| !names.contains(&name));
}

/// Returns the options for the HTML around drawings: `user`, in lower case, without what this
/// preset adds to `svg`. Each entry is judged alone, so that a shorter list never allows more.
pub(in crate::policy) fn outside_drawings(mut user: Options) -> Result<Options, Error> {
    let names = match &mut user.preset {
        Some(PresetChoice::One(name)) => std::slice::from_mut(name),
        Some(PresetChoice::Union(names)) => names,
        None => &mut [],
    };
    let is_joined = names.iter().any(|name| name == "drawing");
    names.iter_mut().filter(|name| *name == "drawing").for_each(|name| *name = "svg".into());
    // Whatever another of the chosen presets allows stays allowed outside drawings.
    let others = if is_joined { union_of(user.preset.as_ref())? } else { Options::default() };
    let has = |list: Option<&Names>, name: &String| list.is_some_and(|list| list.contains(name));

    let added = additions().in_lower_case();
    if let Some(tags) = &mut user.tags {
        // `style` always goes, because a sheet outside a drawing would restyle the page.
        let is_inner = |tag: &&String| *tag == "style" || !has(others.tags.as_ref(), tag);
        take_out(tags, added.tags.iter().flatten().filter(is_inner));
    }
    if let Some(styles) = &mut user.styles {
        let all = added.styles.iter().flatten();
        take_out(styles, all.filter(|name| !has(others.styles.as_ref(), name)));
    }
    let (added, others) = (added.attributes.unwrap_or_default(), others.attributes);
    for (tag, names) in user.attributes.iter_mut().flatten() {
        let of_others = || others.iter().flat_map(|by_tag| for_tag(by_tag, tag)).flatten();
        let all = added.get(tag).into_iter().flatten();
        take_out(names, all.filter(|name| of_others().all(|other| other != *name)));
    }
    Ok(user)
}
