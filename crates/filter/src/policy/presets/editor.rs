//! What rich-text editors save: Quill 2, TipTap, Lexical, CKEditor 5, TinyMCE and Trix.
//!
//! Every style has a list of values, so that no length is negative, huge or read from the page.

use super::{Options, add, add_values, checkboxes, default};

const BLOCKS: &str = "p div h1 h2 h3 h4 h5 h6 blockquote pre ul ol li";
const BOXES: &str = "table tr td th";
/// Only these tags may have a width, which is limited to about that of a wide screen.
const SIZED: &str = "table col td th img figure";

const ATTRIBUTES: &[(&str, &str)] = &[
    ("table", "border cellpadding cellspacing width"),
    ("col td th", "width"),
    ("td th", "colwidth data-colwidth data-row"),
    ("pre div", "data-language data-highlight-language"),
    ("pre", "language"),
    ("img", "srcset sizes"),
    (BLOCKS, "data-lexical-indent"),
    ("table", "data-lexical-row-striping data-lexical-frozen-row data-lexical-frozen-column"),
];

/// Trix's `data-trix-attachment` is left out: it holds HTML and URLs, which Trix would show.
const ATTRIBUTE_VALUES: &[(&str, &str, &str)] = &[
    ("a", "target", "_blank"),
    ("a", "rel", "noopener, noreferrer, nofollow, noopener noreferrer, noreferrer noopener"),
    ("a", "rel", "noopener nofollow, noreferrer nofollow, noopener noreferrer nofollow"),
    ("li", "data-list", "bullet, ordered, checked, unchecked"),
    ("ul li", "data-checked", "true, false, "),
    ("ul li", "data-type", "tasklist, taskitem"),
    ("ul", "__lexicallisttype", "check"),
    ("li", "role", "checkbox"),
    ("li", "aria-checked", "true, false"),
    ("li", "tabindex", "-1"),
    ("span", "contenteditable", "false"),
    ("pre code div", "spellcheck", "false"),
    // TipTap copies `data-color` into a style, so it must be a colour.
    ("mark", "data-color", "<color>"),
];

const CLASSES: &[(&str, &str)] = &[
    ("*", "ql-align-center ql-align-right ql-align-justify ql-direction-rtl ql-indent-*"),
    ("*", "ql-size-* ql-font-* ql-color-* ql-bg-*"),
    ("div", "ql-code-block ql-code-block-container attachment-gallery attachment-gallery--*"),
    ("pre", "ql-syntax"),
    ("pre code", "language-*"),
    ("figure", "image table attachment attachment--*"),
    ("figure img", "image_resized image-style-*"),
    ("table", "ck-table-resized"),
    ("ul", "todo-list tox-checklist"),
    ("li", "tox-checklist--checked"),
    ("label span", "todo-list__label todo-list__label_* todo-list__label__description"),
    ("span", "text-tiny text-small text-big text-huge attachment__name attachment__size"),
    ("mark", "marker-yellow marker-green marker-pink marker-blue pen-red pen-green"),
    ("figcaption", "attachment__caption attachment__caption--edited"),
];

/// Sizes above `1em` or `100%` are left out, because they would grow with each level of nesting.
const FONT_SIZES: &str = "\
    6..96px|5..72pt|0.4..6rem|0.5..1em|50..100%, \
    xx-small|x-small|small|medium|large|x-large|xx-large|xxx-large";
const INDENT: &str = "0..800px|0..600pt|0..30em";
const LINE: &str =
    "0..10px|0..8pt|none|hidden|solid|dotted|dashed|double|groove|ridge|inset|outset";

const STYLE_VALUES: &[(&str, &str, &str)] = &[
    ("*", "color background-color", "<color>|inherit"),
    ("*", "font-family", "<name> ..."),
    ("*", "font-size", FONT_SIZES),
    ("*", "font-weight", "normal|bold|100..900"),
    ("*", "font-style", "normal|italic"),
    ("*", "line-height", "normal|1..4|100..400%|1..4em|12..120px"),
    ("*", "text-align", "left|right|center|justify|start|end"),
    ("*", "text-decoration text-decoration-line", "none|underline|line-through ..."),
    ("*", "text-transform", "none|uppercase|lowercase|capitalize"),
    ("*", "white-space", "normal|pre-wrap"),
    (BLOCKS, "margin-left margin-right margin-inline-start text-indent", INDENT),
    (BLOCKS, "padding-left padding-right padding-inline-start", INDENT),
    ("ul ol li", "list-style-type", "none|disc|circle|square|decimal|decimal-leading-zero"),
    ("ul ol li", "list-style-type", "lower-alpha|lower-latin|lower-roman|lower-greek"),
    ("ul ol li", "list-style-type", "upper-alpha|upper-latin|upper-roman"),
    (SIZED, "width min-width", "auto|0..2000px|0..1500pt|0..100%"),
    ("table tr td th img figure", "height", "auto|0..2000px|0..1500pt"),
    ("img", "aspect-ratio", "16..10000 / 1..10000"),
    // `float` does no more than the `align` attribute, which the `default` preset allows.
    ("table img figure", "float", "left|right|none"),
    ("table img figure", "margin-left margin-right", "auto|0..40px"),
    ("img", "display", "block"),
    ("table", "border-collapse", "collapse|separate"),
    ("table", "border-spacing", "0..40px ..."),
    (BOXES, "border-color", "<color> ..."),
    ("td th", "padding", "0..100px ..."),
    ("tr td th", "vertical-align", "top|middle|bottom"),
];

pub(super) fn preset() -> Options {
    let mut preset = checkboxes(default()).with("label", ATTRIBUTES);
    add(&mut preset.classes, CLASSES);
    // Quill draws a list item's bullet or tick on a `span` with this class.
    preset.classes.get_or_insert_default().insert("li span".into(), vec!["ql-ui".into()]);
    add_values(&mut preset.attribute_values, ATTRIBUTE_VALUES);
    add_values(&mut preset.style_values, STYLE_VALUES);
    let borders =
        "border border-width border-style border-top border-right border-bottom border-left";
    add_values(&mut preset.style_values, &[(BOXES, borders, &format!("{LINE}|<color> ..."))]);
    preset.urls.get_or_insert_default().data_images = Some(true);
    preset
}
