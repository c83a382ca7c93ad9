//! Hostile style sheets stay in their container or their drawing, and a second pass keeps them.

use ferrule_html::Sanitizer;

use crate::confinement::Home;
use crate::outline::check_placement;
use crate::policies::policies;
use crate::rounds;
use crate::runs::compare_readers;
use crate::sheets::styled;

/// What stands between each `start` and the next `end`.
fn between<'h>(html: &'h str, start: &'h str, end: &'h str) -> impl Iterator<Item = &'h str> {
    html.split(start).skip(1).filter_map(move |rest| rest.split(end).next())
}

fn sheets(html: &str) -> impl Iterator<Item = String> {
    let texts = between(html, "<style", "</style>").filter_map(|element| element.split_once('>'));
    texts.map(|(_, css)| css.replace("&gt;", ">").replace("&amp;", "&"))
}

/// Shows `judge` each output, which must also be stable and stay in its place.
fn check(options: &str, judge: impl Fn(&str) -> bool) {
    let (mut with_rules, mut with_nested, mut with_layers) = (0, 0, 0);
    for more in ["", r#", "idPrefix": "u-", "verify": true"#, r#", "disallowed": "escape""#] {
        let json = format!("{{{options}{more}}}");
        let sanitizer = Sanitizer::from_json(&json).unwrap();
        for html in rounds(4_000).map(styled) {
            let once = sanitizer.sanitize(&html).unwrap();
            assert!(judge(&once), "{once:?} from {html:?} under {json}");
            assert_eq!(sanitizer.sanitize(&once).unwrap(), once, "{html:?} under {json}");
            assert_eq!(check_placement(&json, &once), Ok(()), "{html:?} under {json}");
            with_rules += usize::from(once.contains('{'));
            with_nested += usize::from(sheets(&once).any(|css| css.contains('&')));
            with_layers += usize::from(once.contains("@layer "));
        }
    }
    assert!(with_rules > 1_000 && with_nested > 200 && with_layers > 200);
}

#[test]
fn every_rule_starts_at_the_container() {
    let options = r##""preset": ["email", "svg"], "styleScope": "#mail""##;
    check(options, |html| sheets(html).all(|css| Home::Container("#mail").confines(&css)));
}

#[test]
fn every_rule_starts_in_a_drawing_whose_stamp_is_its_own() {
    for presets in [r#""drawing""#, r#"["default", "media", "drawing", "mathml"]"#] {
        check(&format!(r#""preset": {presets}"#), |html| {
            let stamps: Vec<_> = between(html, " data-sheet=\"", "\"").map(String::from).collect();
            !html.contains("svg-0123456789abcdef0123")
                && sheets(html).all(|css| Home::Drawing(&stamps).confines(&css))
        });
    }
}

#[test]
fn the_readers_agree_on_drawings_and_messages() {
    let policies = policies(211);
    for seed in rounds(5_000) {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        compare_readers(json, sanitizer, &styled(seed), seed);
    }
}

#[test]
fn the_judge_finds_rules_that_reach_out() {
    let home = Home::Container("#mail");
    assert!(home.confines("#mail a + b,#mail:not(br) > :has(~ p){}@media all{#mail{}}"));
    let selectors = ["p", "#mail a,b", "#mail ~ a", "#mail:has(+ a)", "#mail :is(a b)", "a #mail"];
    for selector in selectors {
        assert!(!home.confines(&format!("@media all{{{selector}{{}}}}")), "{selector}");
    }
    assert!(home.confines("@layer a-svg-0;#mail{top:0;& a{};:where(#mail) & + a{}}"));
    for nested in ["& + a", "+ a", "a &", ":not(&)", "&:has(~ a)", ":where(#mail, a) &"] {
        assert!(!home.confines(&format!("#mail{{top:0;@layer{{{nested}{{}}}}}}")), "{nested}");
    }
    for css in ["@keyframes spin{to{}}", "@layer a;", "@layer a.b-svg-0{}", "@layer{a{}}", "& a{}"]
    {
        assert!(!home.confines(css), "{css}");
    }
}
