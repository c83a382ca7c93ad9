//! The finishing stages keep the filter's promises, under any policy and on either reader.

use fastrand::Rng;
use ferrule_html::{Error, Reader, Sanitizer};

use crate::outline::check_placement;
use crate::policies::policies;
use crate::rounds;
use crate::runs::{compare_readers, run};
use crate::soup::{nest, soup, tangle};

const WORK: [&str; 10] = [
    " www.a.org ",
    "https://b.a.org/(c)",
    "a@a.org",
    "<span>",
    "<a>",
    "<p>&nbsp;</p>",
    "<span style='font:italic bold 1em a'>",
    "<b style=font-weight:normal>",
    "<div style=text-decoration:underline>",
    " one two ",
];

/// Soup with something for the stages to do before some of its tags.
fn input(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let html = [soup, tangle, nest][random.usize(..3)](seed);
    let more = |random: &mut Rng| WORK.get(random.usize(..3 * WORK.len())).copied().unwrap_or("");
    html.split('<').map(|part| [part, more(&mut random)].concat()).collect::<Vec<_>>().join("<")
}

/// Each policy as JSON with one of these options, compiled with it and without.
fn finishing(options: &[&str]) -> Vec<(String, Sanitizer, Sanitizer)> {
    // A dialect is private to the drop-ins, which have no finishing options.
    let public = policies(300).into_iter().filter(|(json, _)| !json.contains("dialect"));
    let all = public.zip(options.iter().cycle());
    all.filter_map(|((json, plain), more)| {
        let json = format!("{{{more}{}{}", if json == "{}" { "" } else { ", " }, &json[1..]);
        match Sanitizer::from_json(&json) {
            Ok(sanitizer) => Some((json, sanitizer, plain)),
            Err(Error::Policy(message)) if message.starts_with("policy.linkify") => None,
            Err(error) => panic!("{json}: {error}"),
        }
    })
    .collect()
}

const LASTING: [&str; 3] =
    [r#""tidy": true"#, r#""linkify": true"#, r#""tidy": true, "linkify": true"#];

const ALL: [&str; 6] = [
    LASTING[0],
    LASTING[1],
    LASTING[2],
    r#""truncate": {"length": 9}"#,
    r#""truncate": {"length": 30, "ellipsis": "<"}, "tidy": true, "linkify": true"#,
    r#""text": {"links": true, "lists": true, "paragraphs": true, "quotes": true, "wrap": 9}"#,
];

#[test]
fn finished_output_parses_as_written_whatever_the_hooks_do() {
    let policies = finishing(&ALL);
    for seed in rounds(20_000) {
        let ((json, sanitizer, _), html) = (&policies[seed as usize % policies.len()], input(seed));
        if let Ok((out, ..)) = run(sanitizer, &html, None, if seed % 3 == 0 { 5 } else { 1 }) {
            check_placement(json, &out)
                .unwrap_or_else(|fault| panic!("{fault}\nseed {seed}: {html:?} under {json}"));
        }
    }
}

#[test]
fn both_readers_finish_alike_though_one_stops_early() {
    let (policies, mut finished) = (finishing(&ALL), 0);
    for seed in rounds(20_000) {
        let ((json, sanitizer, _), html) = (&policies[seed as usize % policies.len()], input(seed));
        // What is not read passes no limit.
        if run(sanitizer, &html, Some(Reader::Tree), seed).is_ok() || !json.contains("truncate") {
            finished += u64::from(compare_readers(json, sanitizer, &html, seed));
        }
    }
    assert!(finished * 2 > rounds(20_000).end, "the stream reader finished only {finished}");
}

#[test]
fn a_second_pass_changes_nothing_where_it_does_not_without_the_stages() {
    let (policies, mut changed) = (finishing(&LASTING), 0);
    for seed in rounds(20_000) {
        let (json, sanitizer, plain) = &policies[seed as usize % policies.len()];
        let html = input(seed);
        let (Ok(before), Ok(once)) = (plain.sanitize(&html), sanitizer.sanitize(&html)) else {
            continue;
        };
        changed += u64::from(before != once);
        // `rename` comes after the rewrites, so only a second pass sees a `br` that it makes in a `pre`.
        if json.contains("tidy") && json.contains(r#""center": "br""#) && once.contains("<pre") {
            continue;
        }
        // A new link is one level deeper, and may have more attributes than the limit allows.
        if let (Ok(twice), true) =
            (sanitizer.sanitize(&once), plain.sanitize(&before) == Ok(before))
        {
            assert_eq!(twice, once, "seed {seed}: {html:?} under {json}");
        }
    }
    assert!(changed * 4 > rounds(20_000).end, "the stages changed only {changed}");
}
