//! Generates policies that use every option. The fuzz targets include this file too.

use fastrand::Rng;
use ferrule_html::{Error, Sanitizer};
use serde_json::{Map, Value};

/// A policy takes at most one choice from each row.
const CHOICES: &[&[&str]] = &[
    &[
        r#""preset": "ammonia""#,
        r#""preset": "none""#,
        r#""preset": "markdown""#,
        r#""preset": "email""#,
        r#""preset": ["default", "svg", "mathml"]"#,
        r#""preset": "drawing""#,
        r#""preset": ["default", "media", "drawing"]"#,
        r#""preset": ["email", "media", "drawing", "mathml"]"#,
    ],
    &[
        r#""addTags": ["*", "template", "title", "textarea", "xmp", "iframe", "style", "noscript"]"#,
        r#""addTags": ["*", "template"]"#,
        r#""addTags": ["x-*", "form", "select", "option", "font", "nobr"]"#,
    ],
    &[
        r#""removeTags": ["tbody", "p"]"#,
        r#""removeTags": ["td", "caption", "ul", "object"]"#,
        r#""removeTags": ["tr", "caption"]"#,
        r#""removeTags": ["td", "th"]"#,
        r#""dropContent": ["em", "li", "o:*"]"#,
    ],
    &[r#""addAttributes": {"*": ["*"]}"#, r#""addAttributes": {"*": ["data-*", "srcset", "rel"]}"#],
    &[r#""removeAttributes": {"*": ["title"]}"#],
    &[r#""attributeValues": {"*": {"type": ["hidden"]}}"#],
    &[r#""setAttributes": {"img": {"alt": "<picture>"}, "b": {"lang": "en"}}"#],
    &[r#""classes": {"*": ["a", "language-*"]}"#],
    &[r#""styles": ["color", "background"]"#],
    &[r#""disallowed": "escape""#, r#""disallowed": "drop""#],
    &[r#""rename": {"i": "b", "h1": "h2", "center": "br"}"#],
    &[
        r#""urls": {"relative": "deny", "schemes": ["https"]}"#,
        r#""urls": {"base": "https://a.org/d/", "hosts": {"img": ["a.org"]}, "dataImages": true}"#,
        r#""urls": {"schemesByTag": {"img": ["data", "http"]}, "hosts": {"a": ["*.a.org"]}}"#,
    ],
    &[r#""links": {"rel": false}"#, r#""links": {"target": "_blank", "externalOnly": true}"#],
    &[r##""styleScope": "#mail""##],
    &[r#""idPrefix": "u-""#],
    &[r#""comments": true"#],
    &[
        r#""document": true"#,
        r#""document": true"#,
        r#""document": true"#,
        r#""context": "table""#,
        r#""context": "tbody""#,
        r#""context": "tr""#,
        r#""context": "td""#,
        r#""context": "caption""#,
        r#""context": "colgroup""#,
        r#""context": "select""#,
        r#""context": "form""#,
        r#""context": "li""#,
        r#""context": "p""#,
    ],
    &[r#""limits": {"depth": 12, "attributes": 2}"#, "\"limits\": {}", "\"limits\": {}"],
    // As the two drop-ins set it.
    &[
        r#""dialect": {"urls": {}, "foreignOnly": ["svg", "math", "path", "mi", "foreignobject"],
            "verbatim": ["", "class", "style", "srcset"],
            "watched": {"names": ["a"], "uriSafe": ["title"]}}, "hooked": {"attributes": {"*": ["id"]}}"#,
        r#""dialect": {"urls": {"deniesSchemeRelative": true, "checkedAttributes": ["title", "href"]},
            "foreignOnly": [],
            "omitsImplied": true, "keepsForeignText": true, "verbatim": ["", "class"],
            "spelling": {"tags": {"selfClosing": ["img", "hr", "path", "use", "x-y", "textarea"],
                "quotedWhenEmpty": ["alt"], "droppedWhenEmpty": ["href", "class"]}}},
            "hooked": {"attributes": {"a": ["lang"]}}"#,
    ],
];

pub fn policies(count: usize) -> Vec<(String, Sanitizer)> {
    edited_policies(count, |json| json)
}

/// Options that build a page. The last does so only for text.
pub const PAGE_OPTIONS: [&str; 7] = [
    r#""tidy": true"#,
    r#""quotedReplies": "fold""#,
    r#""quotedReplies": "drop""#,
    r#""mail": true"#,
    r#""noscriptImages": true"#,
    r#""tidy": true, "mail": true, "noscriptImages": true"#,
    r#""text": {"links": true, "lists": true, "paragraphs": true}"#,
];

/// Policies that each have one of the [`PAGE_OPTIONS`].
pub fn page_policies(count: usize) -> Vec<(String, Sanitizer)> {
    let mut options = PAGE_OPTIONS.iter().cycle();
    edited_policies(count, |json| {
        let mut policy: Map<String, Value> = serde_json::from_str(&json).expect("JSON");
        // A dialect is private to the drop-ins, which have none of these options.
        policy.retain(|name, _| name != "dialect" && name != "hooked");
        let more = format!("{{{}}}", options.next().expect("a cycle has no end"));
        policy.append(&mut serde_json::from_str(&more).expect("JSON"));
        Value::from(policy).to_string()
    })
}

pub fn edited_policies(
    count: usize,
    mut edit: impl FnMut(String) -> String,
) -> Vec<(String, Sanitizer)> {
    let random = &mut Rng::with_seed(1);
    let candidates = std::iter::repeat_with(|| {
        let chosen = CHOICES.iter().filter_map(|row| {
            let choice = row[random.usize(..row.len())];
            (random.usize(..if row.len() > 2 { 3 } else { 6 }) < 2).then_some(choice)
        });
        edit(format!("{{{}}}", chosen.collect::<Vec<_>>().join(", ")))
    });
    let compiled = candidates.filter_map(|json| match Sanitizer::from_json(&json) {
        Ok(sanitizer) => Some((json, sanitizer)),
        // Some presets lack links, or the tags that are renamed to.
        Err(Error::Policy(message))
            if message.starts_with("policy.rename") || message.starts_with("policy.linkify") =>
        {
            None
        }
        Err(error) => panic!("{json}: {error}"),
    });
    compiled.take(count).collect()
}
