//! What fuzzing has found, each as its simplest input.

use ferrule_html::Sanitizer;

use crate::runs::{compare_readers, run};

fn sanitize(policy: &str, html: &str) -> String {
    Sanitizer::from_json(policy).unwrap().sanitize(html).unwrap()
}

#[test]
fn a_verbatim_value_does_not_undo_a_rewritten_part() {
    let policy = |option: &str| {
        format!(
            r#"{{"preset": "email", "dialect": {{"verbatim": ["", "style", "srcset"]}}, {option}}}"#
        )
    };
    let base = policy(r#""urls": {"base": "https://a.org/", "hosts": {"img": ["a.org"]}}"#);
    assert_eq!(
        sanitize(&base, r#"<img srcset="b 2x" style="background: url(c)">"#),
        r#"<img srcset="https://a.org/b 2x" style="background:url(&quot;https://a.org/c&quot;)">"#
    );
    assert_eq!(
        sanitize(&policy(r#""idPrefix": "u-""#), "<style>#a { color: red }</style>"),
        "<style>#u-a{color:red}</style>"
    );
}

#[test]
fn watching_attributes_hides_no_url_from_its_hook() {
    let policy = r#"{"dialect": {}, "hooked": {"attributes": {}}}"#;
    let (sanitizer, html) = (Sanitizer::from_json(policy).unwrap(), "<img alt=&amp; src=a>");
    assert!(compare_readers(policy, &sanitizer, html, 5));
    assert_eq!(run(&sanitizer, "<img src=a>", None, 5).unwrap().2[1], r#"url img src "a""#);
}

/// Were each word looked for in a list, this would take minutes.
#[test]
fn a_report_on_a_long_rel_ends() {
    let sanitizer = Sanitizer::from_json(r#"{"addAttributes": {"a": ["rel"]}}"#).unwrap();
    let words: String = (0..200_000).map(|number| format!("{number} ")).collect();
    let (_, outcome, _) = run(&sanitizer, &format!("<a rel='{words}opener'>"), None, 3).unwrap();
    assert_eq!(outcome.removed.iter().map(|item| &*item.name).collect::<Vec<_>>(), ["rel"]);
}

#[test]
fn a_tag_cut_short_after_the_body_is_reported_outside_a_dropped_element() {
    let sanitizer = Sanitizer::from_json(r#"{"document": true, "dropContent": ["nav"]}"#).unwrap();
    let (_, outcome, _) = run(&sanitizer, "<nav></body><ol ", None, 3).unwrap();
    assert_eq!(outcome.removed.iter().map(|item| &*item.name).collect::<Vec<_>>(), ["nav", "ol"]);
}

#[test]
fn a_report_does_not_split_escaped_tags_that_move_out_of_a_table() {
    let sanitizer = Sanitizer::from_json(r#"{"disallowed": "escape"}"#).unwrap();
    let (html, outcome, _) = run(&sanitizer, "<table><x> <y> <tr>", None, 3).unwrap();
    assert_eq!(html, "&lt;x&gt; &lt;y&gt; <table><tbody><tr></tr></tbody></table>");
    assert_eq!(outcome.removed.iter().map(|item| &*item.name).collect::<Vec<_>>(), ["x", "y"]);
}

#[test]
fn the_last_pass_judges_a_url_with_many_escapes_as_it_is() {
    let many = "&amp;".repeat(200);
    let html = format!(r#"<img alt="{many}" src="https://a{many}.org/?{many}">{many}"#);
    assert_eq!(sanitize(r#"{"verify": true}"#, &html), html);
}

#[test]
fn formatting_left_by_a_template_does_not_reopen_in_the_head() {
    for end in ["", "</head>"] {
        assert_eq!(
            sanitize(r#"{"document": true}"#, &format!("<template><b><object></template>{end} x"))
                .replace(' ', ""),
            "<html><head></head><body><b>x</b></body></html>"
        );
    }
}
