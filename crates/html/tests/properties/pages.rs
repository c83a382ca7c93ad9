//! Calls that build a page keep the promises of those that do not.

use ferrule_html::{Sanitizer, presets_json};

use crate::outline::check_placement;
use crate::pasted::pasted;
use crate::policies::{PAGE_OPTIONS, page_policies};
use crate::rounds;
use crate::runs::{compare_readers, run};
use crate::soup::{nest, soup, tangle};

fn input(seed: u64) -> String {
    match seed % 8 {
        0 => pasted(seed) + &soup(seed),
        1 => tangle(seed) + &pasted(seed),
        2 => pasted(seed).replacen('x', &nest(seed), 1),
        _ => pasted(seed),
    }
}

#[test]
fn both_readers_give_the_same_page() {
    let (policies, mut finished) = (page_policies(211), 0);
    for seed in rounds(20_000) {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        finished += u64::from(compare_readers(json, sanitizer, &input(seed), seed));
    }
    assert!(finished * 4 > rounds(20_000).end * 3, "the stream reader finished only {finished}");
}

#[test]
fn a_rewritten_page_parses_as_written_whatever_the_hooks_do() {
    let policies = page_policies(211);
    for seed in rounds(20_000) {
        let ((json, sanitizer), html) = (&policies[seed as usize % policies.len()], input(seed));
        if let Ok((out, ..)) = run(sanitizer, &html, None, if seed % 3 == 0 { 5 } else { 1 }) {
            check_placement(json, &out)
                .unwrap_or_else(|fault| panic!("{fault}\nseed {seed}: {html:?} under {json}"));
        }
    }
}

#[test]
fn a_rewritten_page_is_unchanged_by_a_second_pass() {
    let presets: serde_json::Value = serde_json::from_str(&presets_json()).unwrap();
    let names = presets.as_object().unwrap().keys().filter(|name| *name != "ammonia");
    let extras = [
        "",
        r#", "document": true"#,
        r##", "styleScope": "#mail""##,
        r#", "removeTags": ["td"]"#,
        r#", "removeTags": ["tr"]"#,
        r#", "removeTags": ["caption", "tbody"]"#,
    ];
    let mut all = Vec::new();
    for name in names {
        for (options, extra) in PAGE_OPTIONS.iter().flat_map(|one| extras.map(|more| (one, more))) {
            let json = format!(r#"{{"preset": "{name}", {options}{extra}}}"#);
            all.push((Sanitizer::from_json(&json).unwrap(), json));
        }
    }
    for seed in rounds(30_000) {
        let ((sanitizer, json), html) = (&all[seed as usize / 8 % all.len()], input(seed));
        let once = sanitizer.sanitize(&html).unwrap();
        assert_eq!(sanitizer.sanitize(&once).unwrap(), once, "{html:?} under {json}");
    }
}

#[test]
fn the_generator_reaches_the_rewrites() {
    let policy = r#"{"tidy": true, "mail": true, "styles": ["background-color"]}"#;
    let sanitizer = Sanitizer::from_json(policy).unwrap();
    let pairs: Vec<_> =
        (0..2_000).map(pasted).map(|html| (sanitizer.sanitize(&html).unwrap(), html)).collect();
    for made in ["<ol", "<pre", "<strong", "<h3", "background-color:black"] {
        let count = pairs.iter().filter(|(out, html)| out.contains(made) && !html.contains(made));
        assert!(count.count() > 10, "{made}");
    }
}
