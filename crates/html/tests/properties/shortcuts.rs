//! The filter copies plain attributes unread. That must give what its full checks give.

use ferrule_html::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, Job, Reader, UrlKind,
};

use crate::policies::policies;
use crate::rounds;
use crate::soup::{nest, soup, tangle};

/// Changes nothing, but has to see every attribute.
struct Onlooker;

impl Hooks for Onlooker {
    fn has(&self, kind: HookKind) -> bool {
        kind == HookKind::Attribute
    }

    fn element(&mut self, _: &str, _: HookAttributes) -> Result<ElementChange, HookFailed> {
        Err(HookFailed)
    }

    fn attribute<'v>(&mut self, _: &str, _: &str, value: &'v str) -> Answer<'v> {
        Ok(Some(value.into()))
    }

    fn url<'v>(&mut self, _: &str, _: &str, _: UrlKind, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn text<'v>(&mut self, _: Option<&str>, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }
}

#[test]
fn neither_a_report_nor_an_idle_hook_changes_an_attribute() {
    let policies = policies(211);
    for seed in rounds(20_000) {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        let html = soup(seed);
        let only = Some(if seed % 2 == 0 { Reader::Stream } else { Reader::Tree });
        let run = |report, hooks| {
            let mut out = String::new();
            let outcome =
                sanitizer.run(&html, Job { report, hooks, only, ..Job::default() }, &mut out);
            outcome.map(|outcome| outcome.gave_up.is_none().then_some(out))
        };
        let mut onlooker = Onlooker;
        let expected = run(true, Some(&mut onlooker));
        if expected != Ok(None) {
            assert_eq!(run(true, None), expected, "{html:?} under {json}");
            assert_eq!(run(false, None), expected, "{html:?} under {json}");
        }
    }
}

#[test]
fn plain_text_passes_wherever_the_policy_says_that_it_does() {
    let texts = ["", " ", "\n a  b\t", "see https://a.org, www.a.org or a@a.org", "é \"語\" 🌻 ©"];
    let policies = policies(211);
    let passing: Vec<_> = policies.iter().filter(|(_, policy)| policy.plain_bytes() > 0).collect();
    assert!(passing.len() > 20);
    for ((json, sanitizer), text) in passing.iter().flat_map(|one| texts.map(|text| (one, text))) {
        assert_eq!(sanitizer.sanitize(text).unwrap(), text, "under {json}");
    }
}

/// Changes texts in every way. With an idle hook beside it, the filter cannot put its calls off.
struct Editor {
    is_alone: bool,
    calls: Vec<String>,
}

impl Hooks for Editor {
    fn has(&self, kind: HookKind) -> bool {
        kind == HookKind::Text || (kind == HookKind::Element && !self.is_alone)
    }

    fn element(&mut self, _: &str, _: HookAttributes) -> Result<ElementChange, HookFailed> {
        Ok(ElementChange::Keep)
    }

    fn attribute<'v>(&mut self, _: &str, _: &str, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn url<'v>(&mut self, _: &str, _: &str, _: UrlKind, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn text<'v>(&mut self, tag: Option<&str>, text: &'v str) -> Answer<'v> {
        self.calls.push(format!("{tag:?} {text:?}"));
        Ok([None, Some("\n<a"), Some(" "), Some(text), Some(text)][self.calls.len() % 5]
            .map(Into::into))
    }
}

#[test]
fn putting_off_the_text_hook_changes_neither_its_calls_nor_the_result() {
    // A dialect's hooks may be asked twice, so they cannot count their calls as this one does.
    let policies: Vec<_> =
        policies(211).into_iter().filter(|(json, _)| !json.contains("dialect")).collect();
    for seed in rounds(8_000) {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        let html = [soup, tangle, nest][seed as usize % 3](seed).repeat(if seed % 500 == 0 {
            300
        } else {
            1
        });
        let [deferred, direct] = [true, false].map(|is_alone| {
            let (mut editor, mut out) = (Editor { is_alone, calls: Vec::new() }, String::new());
            let job = Job { hooks: Some(&mut editor), report: true, ..Job::default() };
            sanitizer.run(&html, job, &mut out).ok().map(|outcome| (out, outcome, editor.calls))
        });
        assert_eq!(deferred, direct, "{html:?} under {json}");
    }
}
