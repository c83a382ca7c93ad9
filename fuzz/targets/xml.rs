//! An SVG file and XHTML come out well-formed, safe and stable. roxmltree is the judge, since it
//! shares no code with the reader, and the last pass judges them as HTML.

#![no_main]

use std::sync::LazyLock;

use ferrule_fuzz::input::{check, mutate_html};
use ferrule_fuzz::judge::is_in_page;
use ferrule_html::{Error, Sanitizer};
use libfuzzer_sys::{fuzz_mutator, fuzz_target};
use roxmltree::{Document, Node, ParsingOptions};
use serde_json::json;
use url::Url;

const SVG: &str = "http://www.w3.org/2000/svg";
const XHTML: &str = "http://www.w3.org/1999/xhtml";
const MATHML: &str = "http://www.w3.org/1998/Math/MathML";
const XLINK: &str = "http://www.w3.org/1999/xlink";

/// Each with the option that makes it XML.
static SUBJECTS: LazyLock<Vec<(&str, Sanitizer)>> = LazyLock::new(|| {
    let wide = json!({
        "preset": ["default", "drawing", "mathml"], "comments": true, "styles": ["*"],
        "addTags": ["*", "style", "textarea", "xmp", "iframe", "template"],
        "addAttributes": { "*": ["*"] },
    });
    let policies = [json!({}), json!({ "preset": "drawing", "removeTags": ["td", "g"] }), wide];
    let both = policies.into_iter().flat_map(|policy| {
        ["svg", "xhtml"].map(|kind| {
            let mut policy = policy.clone();
            (policy[kind], policy["verify"]) = (true.into(), true.into());
            (kind, Sanitizer::from_json(&policy.to_string()).unwrap())
        })
    });
    both.collect()
});

fn judge(node: Node, is_file: bool) {
    let (name, space) = (node.tag_name().name(), node.tag_name().namespace());
    assert!(!node.is_pi() && name != "script");
    if is_file && node.is_element() {
        let is_in_label = node.ancestors().any(|one| one.has_tag_name((SVG, "foreignObject")));
        assert!(space == Some(SVG) || (matches!(space, Some(XHTML | MATHML)) && is_in_label));
        assert!(node.namespaces().all(|one| [SVG, XHTML, MATHML, XLINK].contains(&one.uri())));
    }
    for attribute in node.attributes() {
        let (own, value) = (attribute.name(), attribute.value());
        assert!(!own.starts_with("on") && own != "srcdoc" || attribute.namespace().is_some());
        if !matches!(own, "href" | "src") || attribute.namespace().is_some_and(|_| own == "src") {
            continue;
        }
        let scheme = Url::parse(value).map(|url| url.scheme().to_owned());
        assert_ne!(scheme.as_deref(), Ok("javascript"));
        if is_file && matches!(name, "image" | "img" | "use" | "feImage" | "iframe") {
            let is_embedded = matches!(scheme.as_deref(), Ok("data" | "cid"));
            assert!(is_in_page(value) || is_embedded, "{value} loads");
        }
    }
}

fuzz_target!(init: { LazyLock::force(&SUBJECTS); }, |data: &[u8]| {
    check(data, |input| {
        let ((kind, sanitizer), text) = (input.pick(&SUBJECTS), input.text);
        let is_file = *kind == "svg";
        // Few mutants would keep a root and its declarations intact.
        let root = format!(r#"<svg xmlns="{SVG}" xmlns:h="{XHTML}" xmlns:x="{XLINK}">"#);
        let source = match input.variant % 6 {
            3 if !is_file => format!("<!DOCTYPE html [<!ENTITY e '{text}'>]><pre>&e;</pre>"),
            4 if !is_file => format!("<style><![CDATA[{text}]]></style><p><![CDATA[{text}]]></p>"),
            _ if !is_file => text.into(),
            0 => text.into(),
            1 => format!("{root}{text}</svg>"),
            2 => format!(r#"{root}<foreignObject><div xmlns="{XHTML}">{text}</div></foreignObject></svg>"#),
            4 => format!("<!DOCTYPE svg [<!ATTLIST a {text}>]>{root}<a/></svg>"),
            5 => format!(r#"{root}<g a="" data-a=""/><style><![CDATA[{text}]]></style><foreignObject><h:body/></foreignObject></svg>"#),
            _ => format!("<!DOCTYPE svg [<!ENTITY e '{text}'>]>{root}<style>&e;</style>&e;</svg>"),
        };
        let output = match sanitizer.sanitize(&source) {
            Err(Error::Syntax { .. } | Error::Limit { .. }) => return,
            result => result.unwrap_or_else(|error| panic!("{error}: {source:?}")),
        };
        let whole = if is_file { output.clone() } else { format!(r#"<div xmlns="{XHTML}">{output}</div>"#) };
        let document = Document::parse_with_options(&whole, ParsingOptions::default());
        let document = document.unwrap_or_else(|error| panic!("{error}: {output:?}"));
        document.descendants().for_each(|node| judge(node, is_file));
        match sanitizer.sanitize(&output) {
            Err(Error::Limit { .. }) => {}
            again => assert_eq!(again.as_ref(), Ok(&output), "{source:?}"),
        }
    });
});

fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    mutate_html(data, size, most, seed)
});
