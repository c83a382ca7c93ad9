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

#[test]
fn white_space_stays_where_text_has_no_cell_however_it_was_split() {
    let policy = r#"{"context": "tr", "removeTags": ["td", "th"]}"#;
    for html in ["<td>a b\n", "<td>a&#32;b\r\n"] {
        assert_eq!(sanitize(policy, html), " \n");
    }
}

#[test]
fn a_rule_that_hides_the_head_does_not_remove_it() {
    assert_eq!(
        sanitize(r#"{"document": true, "tidy": true}"#, "<style>head{display:none}</style>a"),
        "<html><head></head><body>a</body></html>"
    );
}

#[test]
fn a_long_text_is_not_taken_for_the_marker_of_word_s_list() {
    let words = "<b>7</b> ".repeat(40);
    let html = format!("<p style='mso-list:l0 level1'><span style='mso-list:Ignore'>{words}");
    assert_eq!(sanitize(r#"{"tidy": true}"#, &html).matches('7').count(), 40);
}

#[test]
fn the_encoding_is_declared_inside_a_head_that_a_style_sets_apart() {
    for css in ["head{display:block}", "html{display:flex}"] {
        assert_eq!(
            sanitize(r#"{"document": true, "tidy": true}"#, &format!("<style>{css}</style>é")),
            r#"<html><head><meta charset="utf-8"></head><body>é</body></html>"#
        );
    }
}

#[test]
fn a_whole_document_loses_the_fallback_of_streamed_content() {
    let html = "<body><!--$?--><template id=B:0></template>Wait<!--/$--><p hidden id=S:0>Tea";
    assert_eq!(
        sanitize(r#"{"document": true, "tidy": true}"#, html),
        "<html><head></head><body>Tea</body></html>"
    );
}

#[test]
fn both_readers_give_a_page_the_same_in_any_container() {
    for (context, html, variant) in
        [("colgroup", "<body bgcolor=black>", 1), ("li", "<ul style=list-style:none>a", 42)]
    {
        let policy = format!(
            r##"{{"preset": "email", "styleScope": "#a", "context": "{context}", "removeAttributes": {{"ul": ["type"]}}}}"##
        );
        assert!(compare_readers(&policy, &Sanitizer::from_json(&policy).unwrap(), html, variant));
    }
}

#[test]
fn streamed_cells_get_their_row_and_section() {
    let html = "<table><template id=P:0></template></table><table hidden><tr id=S:0><td>a<td>b";
    let table = "<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>";
    assert!(sanitize(r#"{"tidy": true}"#, html).starts_with(table));
}

#[test]
fn tidy_keeps_the_break_between_hidden_blocks() {
    let html = r#"a<div hidden=""></div><br><div hidden=""></div>b"#;
    assert_eq!(sanitize(r#"{"tidy": true}"#, html), html);
}

#[test]
fn tidy_makes_no_break_that_a_second_pass_would_remove() {
    let html = "<div>a</div>&nbsp;<p></p>&nbsp;";
    assert_eq!(sanitize(r#"{"tidy": true}"#, html), "<div>a</div>&nbsp;&nbsp;");
}

#[test]
fn tidy_leaves_a_drawing_to_the_sheet_that_it_keeps() {
    let html = "<svg><style>text{display:none}g:hover text{display:block}</style><g><text>Tea";
    assert!(sanitize(r#"{"preset": "drawing", "tidy": true}"#, html).contains("<text>Tea</text>"));
}

#[test]
fn a_media_query_with_a_stray_less_than_sign_goes() {
    let policy = r#"{"addTags": ["style"], "styles": ["color"]}"#;
    for query in ["</td> screen", "screen <", "a < b", "(< 1px)", "(1px <=)", "(1px < < width)"] {
        let html = format!("<style>@media {query}{{p{{color:red}}}}b{{color:red}}</style>");
        assert_eq!(sanitize(policy, &html), "<style>b{color:red}</style>", "{query}");
    }
}
