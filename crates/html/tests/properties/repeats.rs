//! A `style` value that comes again in one input is treated as it would be alone.

use ferrule_html::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, Job, Removal, Sanitizer,
    UrlKind,
};

use crate::rounds;

const POLICIES: [&str; 6] = [
    r#"{"preset": "editor"}"#,
    r#"{"preset": ["default", "svg"], "styles": ["width", "svg|fill", "svg|color"]}"#,
    r#"{"preset": ["default", "drawing"], "styles": ["color", "animation", "background"]}"#,
    r#"{"styleValues": {"pre span": {"color": ["red"]}, "p": {"width": ["0..9px"]}}}"#,
    r#"{"attributes": {"p": ["style"], "span": ["style"]}, "dialect": {"verbatim": ["style"]}}"#,
    r#"{"tags": ["p", "div", "pre", "table", "tbody", "tr", "td", "x-*"], "styles": ["color", "background"], "attributes": {"*": ["style"]}}"#,
];

const PLACES: [&str; 9] = [
    "<p $>a</p>",
    "<p><span $>a</span></p>",
    "<pre><span $>a</span></pre>",
    "<table><tbody><tr><td $>a</td></tr></tbody></table>",
    "<p><a $>a</a></p>",
    "<p><svg><a $>a</a></svg></p>",
    "<div><svg><foreignObject><p $>a</p></foreignObject></svg></div>",
    "<p><x-a $>a</x-a></p>",
    "<p><x-b $>a</x-b></p>",
];

const VALUES: [&str; 8] = [
    "color: red",
    "color: tan",
    "width: 5px; fill: red",
    "padding: 1px; position: fixed",
    "animation: spin 1s",
    "color: red; width: expression(go())",
    "background: url(https://a.example/b.png)",
    "color: red; background: url('javascript:go()')",
];

/// Writes down each URL, and changes it.
#[derive(Default)]
struct Urls(Vec<String>);

impl Hooks for Urls {
    fn has(&self, kind: HookKind) -> bool {
        kind == HookKind::Url
    }

    fn element(&mut self, _: &str, _: HookAttributes) -> Result<ElementChange, HookFailed> {
        Err(HookFailed)
    }

    fn attribute<'v>(&mut self, _: &str, _: &str, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn url<'v>(&mut self, tag: &str, _: &str, _: UrlKind, url: &'v str) -> Answer<'v> {
        self.0.push(format!("{tag} {url}"));
        Ok(Some(format!("{url}?{tag}").into()))
    }

    fn text<'v>(&mut self, _: Option<&str>, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }
}

/// The results, reports and hook calls of one call for each input, end to end.
fn run(sanitizer: &Sanitizer, inputs: &[String], seed: u64) -> (String, Vec<Removal>, Vec<String>) {
    let (mut all, mut removed, mut urls) = (String::new(), Vec::new(), Urls::default());
    for html in inputs {
        let hooks = (seed & 1 == 0).then_some::<&mut dyn Hooks>(&mut urls);
        let (job, mut out) =
            (Job { hooks, report: seed & 2 == 0, ..Job::default() }, String::new());
        removed.extend(sanitizer.run(html, job, &mut out).unwrap().removed);
        all.push_str(&out);
    }
    (all, removed, urls.0)
}

#[test]
fn a_style_is_filtered_alike_whatever_came_before_it() {
    let (mut reports, mut calls) = (0, 0);
    for json in POLICIES {
        let sanitizer = Sanitizer::from_json(json).unwrap();
        for seed in rounds(24) {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut part = || {
                let value = VALUES[random.usize(..VALUES.len())];
                PLACES[random.usize(..PLACES.len())].replace('$', &format!("style=\"{value}\""))
            };
            let parts: Vec<_> = (0..200).map(|_| part()).collect();
            let together = run(&sanitizer, &[parts.concat()], seed);
            assert_eq!(together, run(&sanitizer, &parts, seed), "seed {seed} under {json}");
            assert!(together.0.contains(" style="), "{json}");
            (reports, calls) = (reports + together.1.len(), calls + together.2.len());
        }
    }
    assert!(reports > 1_000 && calls > 100);
}
