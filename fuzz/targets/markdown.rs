//! Rendered Markdown holds no raw HTML and no URL that the policy refuses, and has lost no letter.

#![no_main]

use std::sync::LazyLock;

use ferrule_fuzz::input::{check, mutate_html};
use ferrule_fuzz::subject::start_tag;
use ferrule_html::{Error, Format, Job, Sanitizer};
use libfuzzer_sys::{fuzz_mutator, fuzz_target};
use pulldown_cmark::{Event, Options, Parser, Tag};
use serde_json::json;

/// Each has a twin for readable text, which, unlike plain text, leaves out what a style sheet hides.
static SANITIZERS: LazyLock<[[Sanitizer; 2]; 4]> = LazyLock::new(|| {
    let prefixes = json!({ "link": ["/", "https://a.example/in/"], "resource": ["/in/"] });
    [
        json!({ "preset": "markdown" }),
        json!({ "preset": "markdown", "urls": { "prefixes": prefixes } }),
        json!({ "preset": "markdown", "removeTags": ["td", "ul", "pre"], "linkify": true }),
        json!({ "preset": ["email", "svg", "mathml"], "tidy": true }),
    ]
    .map(|policy| {
        let mut twin = policy.clone();
        twin["text"] = json!({ "quotes": true });
        [policy, twin].map(|one| Sanitizer::from_json(&one.to_string()).expect("a valid policy"))
    })
});

/// What marks a control, or an editor's hidden part, in or beside a block of code.
const BESIDE_CODE: &[&str] =
    &["button", "btn", "copy", "toolbar", "-measure", "-announced", "-info", "-raw", "-popup-"];

/// `None` if a limit is passed.
fn convert(sanitizer: &Sanitizer, html: &str, format: Format) -> Option<String> {
    let mut out = String::new();
    match sanitizer.run(html, Job { format, ..Job::default() }, &mut out) {
        Ok(_) => Some(out),
        Err(Error::Limit { .. }) => None,
        Err(error) => panic!("{error}: {html:?}"),
    }
}

/// As a renderer writes it into an attribute, where a backslash is no longer a slash.
fn is_allowed(sanitizer: &Sanitizer, tag: &str, name: &str, url: &str) -> bool {
    // `tidy` removes a link with no text or no address, unless other links can lead to it.
    let tag = format!("{tag} id=a");
    let html = start_tag(&tag, name, &url.replace('\\', "%5C")) + "a";
    sanitizer.sanitize(&html).is_ok_and(|kept| kept.contains(&format!(" {name}=")))
}

/// The text of the rendered Markdown, or else what is forbidden in it.
fn render(sanitizer: &Sanitizer, markdown: &str, options: Options) -> Result<String, String> {
    let mut text = String::new();
    for (event, range) in Parser::new_ext(markdown, options).into_offset_iter() {
        let starts_with =
            |sign: &str, count| markdown[range.clone()].starts_with(&sign.repeat(count));
        match &event {
            // cmark-gfm would misread these three.
            Event::Code(_) if starts_with("`", 81) => return Err("code delimiter".into()),
            Event::Start(Tag::CodeBlock(_)) if starts_with("`", 256) || starts_with("~", 256) => {
                return Err("fence".into());
            }
            Event::Start(Tag::Image { .. }) if starts_with("![^", 1) => return Err("caret".into()),
            Event::InlineMath(tex) | Event::DisplayMath(tex) if tex.contains("\\href{") => {
                return Err("link in a formula".into());
            }
            Event::Text(part)
            | Event::Code(part)
            | Event::InlineMath(part)
            | Event::DisplayMath(part) => text.push_str(part),
            Event::FootnoteReference(label) | Event::Start(Tag::FootnoteDefinition(label))
                if label.bytes().all(|byte| byte.is_ascii_alphanumeric()) =>
            {
                text.push_str(label)
            }
            Event::Start(Tag::Link { dest_url, .. })
                if is_allowed(sanitizer, "a", "href", dest_url) => {}
            Event::Start(Tag::Image { dest_url, .. })
                if is_allowed(sanitizer, "img", "src", dest_url) => {}
            Event::Html(_)
            | Event::InlineHtml(_)
            | Event::FootnoteReference(_)
            | Event::Start(Tag::Link { .. } | Tag::Image { .. } | Tag::FootnoteDefinition(_)) => {
                return Err(format!("{event:?}"));
            }
            _ => {}
        }
    }
    Ok(text)
}

/// In sorted order, since a caption moves above its table.
fn letters(text: &str) -> Vec<char> {
    // An index is lowered only where it holds no markup.
    let level =
        |c| "₀₁₂₃₄₅₆₇₈₉".chars().zip('0'..).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    let mut letters: Vec<_> = text.chars().filter(|c| c.is_alphanumeric()).map(level).collect();
    letters.sort_unstable();
    letters
}

fuzz_target!(init: { LazyLock::force(&SANITIZERS); }, |data: &[u8]| {
    check(data, |input| {
        let ([sanitizer, twin], html) = (input.pick(&*SANITIZERS), input.text);
        let Some(markdown) = convert(sanitizer, html, Format::Markdown) else { return };
        let gfm = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_TASKLISTS;
        let extras = [Options::ENABLE_FOOTNOTES, Options::ENABLE_MATH];
        let all = gfm | extras[0] | extras[1];
        for options in [Options::empty(), gfm, gfm | extras[0], gfm | extras[1], all] {
            if let Err(what) = render(sanitizer, &markdown, options) {
                panic!("forbidden {what} under {options:?} in {markdown:?}: {html:?}");
            }
        }
        // TeX stands for a formula's letters, and a note loses its label and its links back.
        if markdown.contains(['$', '`']) && html.to_ascii_lowercase().contains("math") || markdown.contains("[^") {
            return;
        }
        // A player's notice, a heading's permalink and the label of Word's list item go too.
        let lower = html.to_ascii_lowercase();
        if ["<video", "<audio", "mso-list"].iter().any(|sign| lower.contains(sign))
            || (lower.contains("<a") && lower.contains('#') && (lower.contains("id=") || lower.contains("name=")))
        {
            return;
        }
        // So do a label's copy, and the controls beside code.
        let has_code = lower.contains("<pre") || markdown.contains("```");
        let is_marked = |signs: &[&str]| signs.iter().any(|sign| lower.contains(sign));
        if is_marked(&["aria-hidden"]) || (has_code && is_marked(BESIDE_CODE)) {
            return;
        }
        // A policy that keeps drawings without their labels takes a label's formula out of all but text.
        if lower.contains("<foreignobject") && lower.contains("<math") {
            return;
        }
        let options = if input.variant % 4 == 0 { Options::empty() } else { gfm };
        let shown = render(sanitizer, &markdown, options)
            .unwrap_or_else(|what| panic!("forbidden {what} in {markdown:?}: {html:?}"));
        let Some(text) = convert(twin, html, Format::Text) else { return };
        let mut shown = letters(&shown).into_iter();
        // A block of code loses its line numbers.
        let mut wanted = letters(&text).into_iter().filter(|c| !(has_code && c.is_ascii_digit()));
        let lost = wanted.find(|letter| !shown.any(|one| one == *letter));
        assert_eq!(lost, None, "lost from {markdown:?}: {html:?}");
    });
});

fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    mutate_html(data, size, most, seed)
});
