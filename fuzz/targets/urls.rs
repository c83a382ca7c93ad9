//! The URL and srcset filters keep what the url crate says is allowed, and nothing else.

#![no_main]

use std::sync::LazyLock;

use ferrule_fuzz::input::{Input, check};
use ferrule_fuzz::judge::is_in_page;
use ferrule_fuzz::page::Page;
use ferrule_fuzz::srcset;
use ferrule_fuzz::subject::{PLAIN, Subject, WITH_HOOKS, start_tag};
use libfuzzer_sys::fuzz_target;
use serde_json::json;
use url::Url;

const PLACES: [(&str, &str); 5] =
    [("a", "href"), ("img", "src"), ("img", "srcset"), ("a", "ping"), ("q", "cite")];

static SUBJECTS: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    let options = json!({
        "addTags": ["a", "img", "q"],
        "addAttributes": { "*": PLACES.map(|(_, name)| name) },
        "context": null,
        "document": null,
    });
    Subject::many(256, options)
});

fn value_in(html: &str, name: &str) -> Option<String> {
    let elements = Page::parse(html, Some("div"), true).elements.into_inner();
    let mut attributes = elements.iter().flat_map(|element| element.attributes());
    attributes.find(|(key, _)| key == name).map(|(_, value)| value)
}

/// Whether the URL leads to the site that shows it, as `/a` and `https:a` can.
fn is_on_page_site(url: &str) -> bool {
    ["http", "https", "ftp", "ws", "wss"].iter().any(|scheme| {
        ["one", "two"].iter().all(|host| {
            let page = Url::parse(&format!("{scheme}://{host}.invalid/")).expect("a URL");
            page.join(url).is_ok_and(|url| url.host() == page.host())
        })
    })
}

fn filter(input: Input) {
    let (subject, (tag, name)) = (input.pick(&SUBJECTS), PLACES[input.variant as usize % 5]);
    let html = start_tag(tag, name, input.text);
    if input.variant.is_multiple_of(4) {
        subject.sanitize(&html, WITH_HOOKS);
        return;
    }
    let Some(output) = subject.sanitize(&html, PLAIN) else { return };
    let (typed, kept) = (value_in(&html, name).expect("it was written"), value_in(&output, name));
    let case = || format!("{html:?} gave {output:?} under {}", subject.json);
    // Only these options rewrite a URL, and a message's links within the page get a prefix.
    let urls = if name == "srcset" { srcset::urls(&typed) } else { vec![typed.clone()] };
    let is_prefixed = subject.judge.is_on("mail") && urls.iter().any(|url| is_in_page(url));
    let is_as_typed = !subject.json.contains("\"base\"")
        && !subject.json.contains("\"idPrefix\"")
        && !is_prefixed;
    let is_mail = subject.judge.is_on("mail");
    if let (true, "href" | "src" | "cite", Some(kept)) = (is_mail, name, &kept) {
        let is_harmless = if name == "src" {
            kept.trim_matches(|c| c <= ' ').is_empty()
        } else {
            is_in_page(kept)
        };
        assert!(is_harmless || !is_on_page_site(kept), "on the reader's site: {}", case());
    }
    match (name, kept) {
        ("srcset", Some(kept)) if is_as_typed => {
            let mut typed = urls.into_iter();
            let is_part = srcset::urls(&kept).iter().all(|url| typed.any(|other| other == *url));
            assert!(is_part, "a new candidate: {}", case());
        }
        ("srcset" | "ping", _) => {}
        (_, Some(kept)) => assert!(kept == typed || !is_as_typed, "respelled: {}", case()),
        (_, None) => {
            // The judge is more lenient than the filter about media types and odd spellings.
            let is_clear = Url::parse(&typed).is_ok_and(|url| url.scheme() != "data");
            let needs_host = is_mail || subject.json.contains("\"relative\"");
            let is_denied = needs_host && is_on_page_site(&typed);
            let is_due = is_clear && !is_denied && subject.judge.allows_url(tag, &typed, false);
            assert!(!is_due || subject.json.contains("\"hosts\""), "lost: {}", case());
        }
    }
}

fuzz_target!(init: { LazyLock::force(&SUBJECTS); }, |data: &[u8]| check(data, filter));
