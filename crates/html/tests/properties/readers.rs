//! Where the stream reader does not give up, it is the tree reader in every respect.

use ferrule_html::{Reader, Sanitizer};

use crate::policies::policies;
use crate::rounds;
use crate::runs::{compare_readers, run};
use crate::soup::{soup, tangle};

/// Returns how many inputs the stream reader finished, and how many there were.
fn compare_on(generate: fn(u64) -> String, inputs: u64, policy_count: usize) -> (u64, u64) {
    let policies = policies(policy_count);
    let (seeds, mut finished) = (rounds(inputs), 0);
    for seed in seeds.clone() {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        finished += u64::from(compare_readers(json, sanitizer, &generate(seed), seed));
    }
    (finished, seeds.end)
}

#[test]
fn both_readers_give_the_same_output_report_and_hook_calls() {
    let (finished, all) = compare_on(soup, 100_000, 211);
    assert!(finished * 4 > all * 3, "the stream reader finished only {finished}");
}

#[test]
fn both_readers_move_nodes_alike() {
    let (finished, all) = compare_on(tangle, 40_000, 101);
    assert!(finished * 5 > all * 4, "the stream reader finished only {finished}");
}

#[test]
fn both_readers_place_what_stands_around_the_head_and_the_body_alike() {
    let parts = "<html>|<head>|</head>|</head>|<body>|</body>|</body>|</html>|</html>|<!--a-->|<!--b-->|<?c>| |d|\
        <meta name=e>|<title>f</title>|<style>g{}</style>|<script>h</script>|<link>|<b>|<p>|<svg>|<desc>|<table>";
    let parts: Vec<_> = parts.split('|').collect();
    let json = r#"{ "document": true, "comments": true, "preset": ["default", "svg"], "tags": ["meta", "title"] }"#;
    let tree = r#"{ "document": true, "dialect": { "tokens": { "tree": true } } }"#;
    let [sanitizer, tree] = [json, tree].map(|json| Sanitizer::from_json(json).unwrap());
    let (seeds, mut finished) = (rounds(30_000), 0);
    for seed in seeds.clone() {
        let mut random = fastrand::Rng::with_seed(seed);
        let html: String = (0..8).map(|_| parts[random.usize(..parts.len())]).collect();
        finished += u64::from(compare_readers(json, &sanitizer, &html, seed));
        assert!(nodes(&tree, &html, None) == nodes(&tree, &html, Some(Reader::Tree)), "{html:?}");
    }
    assert!(finished * 20 > seeds.end * 19, "the stream reader finished only {finished}");
}

#[test]
fn hooks_are_called_once_even_where_the_stream_reader_gives_up() {
    let sanitizer = Sanitizer::from_json("{}").unwrap();
    let mut gave_up = 0;
    for html in rounds(3_000).flat_map(|seed| [soup(seed), tangle(seed)]) {
        let (_, outcome, calls) = run(&sanitizer, &html, None, 5).unwrap();
        assert_eq!(calls, run(&sanitizer, &html, Some(Reader::Tree), 5).unwrap().2, "{html:?}");
        gave_up += usize::from(outcome.gave_up.is_some());
    }
    assert!(gave_up > 100);
}

#[test]
fn tokens_that_straddle_the_tree_readers_pieces_read_alike() {
    let policies = policies(31);
    for seed in rounds(5_000) {
        let html = " ".repeat(1950 + seed as usize % 100) + &soup(seed);
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        let stream = run(sanitizer, &html, Some(Reader::Stream), 3);
        if stream.as_ref().is_ok_and(|(_, outcome, _)| outcome.gave_up.is_none()) {
            let tree = run(sanitizer, &html, Some(Reader::Tree), 3);
            assert_eq!(stream, tree, "seed {seed}: {:?} under {json}", html.trim_start());
        }
    }
}

/// The tokens of `src/compat/tokens/mod.rs`, with adjacent texts as one.
fn nodes(sanitizer: &Sanitizer, html: &str, only: Option<Reader>) -> Vec<(u16, Vec<u16>)> {
    let mut out = String::new();
    sanitizer.tokens(html, only, &mut out).unwrap();
    let (mut units, mut nodes) = (out.encode_utf16(), Vec::<(u16, Vec<u16>)>::new());
    while let Some(letter) = units.next() {
        if letter != u16::from(b'T') || nodes.last().is_none_or(|(last, _)| *last != letter) {
            nodes.push((letter, Vec::new()));
        }
        for _ in 0..if letter == u16::from(b'A') { 2 } else { 1 } {
            let (mut number, mut shift, mut digit) = (0, 0, 0x40);
            while digit & 0x40 != 0 {
                digit = usize::from(units.next().unwrap());
                (number, shift) = (number | (digit & 0x3F) << shift, shift + 6);
            }
            let text = &mut nodes.last_mut().unwrap().1;
            match number % 2 {
                0 => text.extend(units.by_ref().take(number / 2)),
                _ => text
                    .extend(ferrule_html::common_names().nth(number / 2).unwrap().encode_utf16()),
            }
            text.extend((letter == u16::from(b'A')).then_some(0));
        }
    }
    nodes
}

#[test]
fn both_readers_give_hooks_of_the_dom_the_same_nodes() {
    let policy = r#"{ "document": true, "dialect": { "tokens": { "tree": true } } }"#;
    let sanitizer = Sanitizer::from_json(policy).unwrap();
    for seed in rounds(30_000) {
        let start = ["", "<!DOCTYPE html><body>", "<body>"][seed as usize % 3];
        let html = start.to_owned() + &[soup, tangle][seed as usize % 2](seed);
        let [either, tree] = [None, Some(Reader::Tree)].map(|only| nodes(&sanitizer, &html, only));
        assert!(either == tree, "seed {seed}: {html:?}");
    }
}
