//! The built-in policies. Each is an ordinary set of options.

mod code;
mod drawing;
mod editor;
mod email;
mod mathml;
mod svg;
mod union;

use super::lists::{ByTag, IndexMap, Names};
use super::options::{Links, Options, PresetChoice, Rel, Urls};
pub(super) use drawing::{DRAWING_TAGS, outside_drawings};
pub(super) use union::union_of;

pub(super) const NAMES: [&str; 11] = [
    "default", "ammonia", "none", "markdown", "email", "media", "svg", "drawing", "mathml",
    "editor", "code",
];

/// The content of these elements is not for reading, so it is dropped as that of `script` is.
const NOT_CONTENT: &str = "iframe noembed noframes noscript plaintext template textarea title xmp";

/// These attributes change what an element means, but ammonia's defaults lack them.
const MEANINGFUL_ATTRIBUTES: &[(&str, &str)] = &[
    ("*", "dir hidden translate"),
    ("ol", "reversed type"),
    ("li", "value type"),
    ("data", "value"),
    ("time", "datetime"),
    ("details", "open"),
    ("th", "abbr"),
    ("tfoot", "align char charoff"),
];

const MEDIA_ATTRIBUTES: &[(&str, &str)] = &[
    ("video audio", "src controls loop muted preload"),
    ("video", "poster playsinline width height"),
    ("source", "src srcset sizes type media width height"),
    ("track", "src kind srclang label default"),
    ("img", "src srcset sizes alt width height loading decoding"),
    ("video audio picture img", "hidden"),
];

fn words(list: &str) -> Names {
    list.split_ascii_whitespace().map(String::from).collect()
}

fn sorted<'a>(names: impl IntoIterator<Item = &'a str>) -> Names {
    let mut names: Names = names.into_iter().map(String::from).collect();
    ferrule_markup::sort::by(&mut names, Ord::cmp);
    names
}

fn add(map: &mut Option<ByTag<Names>>, rows: &[(&str, &str)]) {
    for (tags, names) in rows {
        for tag in words(tags) {
            map.get_or_insert_default().entry(tag).or_default().extend(words(names));
        }
    }
}

/// Each row holds tags, then attributes or properties, and then values with `, ` between them.
fn add_values(map: &mut Option<ByTag<IndexMap<String, Names>>>, rows: &[(&str, &str, &str)]) {
    for (tags, names, values) in rows {
        for tag in words(tags) {
            let lists = map.get_or_insert_default().entry(tag).or_default();
            for name in words(names) {
                lists.entry(name).or_default().extend(values.split(", ").map(String::from));
            }
        }
    }
}

impl Options {
    fn with(mut self, tags: &str, attributes: &[(&str, &str)]) -> Self {
        self.tags.get_or_insert_default().extend(words(tags));
        add(&mut self.attributes, attributes);
        self
    }

    fn dropping(mut self, tags: &str) -> Self {
        self.drop_content.get_or_insert_default().extend(words(tags));
        self
    }
}

fn ammonia() -> Options {
    let lists = ammonia::Builder::default();
    let mut by_tag = lists.clone_tag_attributes();
    by_tag.insert("*", lists.clone_generic_attributes());
    let attributes: ByTag<Names> = (sorted(by_tag.keys().copied()).into_iter())
        .map(|tag| (tag.clone(), sorted(by_tag[tag.as_str()].iter().copied())))
        .collect();
    let rel = lists.get_link_rel().map(|rel| Rel::Value(rel.into()));
    Options {
        tags: Some(sorted(lists.clone_tags())),
        attributes: Some(attributes),
        drop_content: Some(sorted(lists.clone_clean_content_tags())),
        urls: Some(Urls { schemes: Some(sorted(lists.clone_url_schemes())), ..Urls::default() }),
        links: Some(Links { rel, ..Links::default() }),
        ..Options::default()
    }
}

fn none() -> Options {
    let (tags, attributes) = (Some(Names::new()), Some(ByTag::default()));
    Options { tags, attributes, ..ammonia().dropping(NOT_CONTENT) }
}

fn default() -> Options {
    ammonia().dropping(NOT_CONTENT).with("address main section tfoot", MEANINGFUL_ATTRIBUTES)
}

/// Allows the ticks of a task list, which a reader cannot change.
fn checkboxes(preset: Options) -> Options {
    let checkbox = [("type", "checkbox"), ("disabled", "")].map(|(k, v)| (k.into(), v.into()));
    let set_attributes = Some(ByTag::from_iter([("input".into(), ByTag::from_iter(checkbox))]));
    Options { set_attributes, ..preset.with("input", &[("input", "checked")]) }
}

fn markdown() -> Options {
    let mut preset = checkboxes(default()).with(
        "",
        &[
            ("a", "data-footnote-ref data-footnote-backref aria-describedby aria-label"),
            ("section", "data-footnotes"),
            ("div p h1 h2 h3 h4 h5 h6", "align"),
        ],
    );
    add(
        &mut preset.classes,
        &[
            ("code pre", "language-*"),
            ("ul ol", "contains-task-list footnotes-list"),
            ("li", "task-list-item footnote-item"),
            ("input", "task-list-item-checkbox"),
            ("section div", "footnotes"),
            ("hr", "footnotes-sep"),
            ("h2", "sr-only"),
            ("sup a", "footnote-ref"),
            ("a", "footnote-backref data-footnote-backref"),
        ],
    );
    // Any id could shadow one of the page's own, so only those of footnotes pass.
    let ids = IndexMap::from_iter([("id".into(), words("fn* footnote-* user-content-*"))]);
    preset.attribute_values =
        Some(words("a li h2 sup").into_iter().map(|t| (t, ids.clone())).collect());
    preset.named_anchors = Some(true);
    preset.styles = Some(words("text-align"));
    preset
}

fn media() -> Options {
    let preset = none().with("audio img picture source track video", MEDIA_ATTRIBUTES);
    Options { noscript_images: Some(true), ..preset }
}

pub(super) fn by_name(name: &str) -> Option<Options> {
    let mut preset = match name {
        "default" => default(),
        "ammonia" => ammonia(),
        "none" => none(),
        "markdown" => markdown(),
        "email" => email::preset(),
        "media" => media(),
        "svg" => svg::preset(),
        "drawing" => drawing::preset(),
        "mathml" => mathml::preset(),
        "editor" => editor::preset(),
        "code" => code::preset(),
        _ => return None,
    };
    if let (Some(dropped), Some(tags)) = (&mut preset.drop_content, &preset.tags) {
        dropped.retain(|tag| !tags.contains(tag));
    }
    preset.keep_meaning = (name != "ammonia").then_some(true);
    preset.preset = Some(PresetChoice::One(name.into()));
    Some(preset)
}

/// Returns JSON that maps each preset's name to a policy that gives the same results.
pub fn presets_json() -> String {
    let all: IndexMap<_, _> = NAMES.iter().map(|name| (name, by_name(name))).collect();
    serde_json::to_string(&all).expect("options are plain data")
}
