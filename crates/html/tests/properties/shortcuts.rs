//! The filter copies plain attributes unread. That must give what its full checks give.

use ferrule_html::{ElementChange, HookFailed, HookKind, Hooks, Job, Reader};

use crate::policies::policies;
use crate::rounds;
use crate::soup::soup;

type Answer = Result<Option<String>, HookFailed>;

/// Changes nothing, but has to see every attribute.
struct Onlooker;

impl Hooks for Onlooker {
    fn has(&self, kind: HookKind) -> bool {
        kind == HookKind::Attribute
    }

    fn element(&mut self, _: &str, _: Vec<(String, String)>) -> Result<ElementChange, HookFailed> {
        Err(HookFailed)
    }

    fn attribute(&mut self, _: &str, _: &str, value: &str) -> Answer {
        Ok(Some(value.into()))
    }

    fn url(&mut self, _: &str, _: &str, _: &str) -> Answer {
        Err(HookFailed)
    }

    fn text(&mut self, _: Option<&str>, _: &str) -> Answer {
        Err(HookFailed)
    }
}

#[test]
fn neither_a_report_nor_an_idle_hook_changes_an_attribute() {
    let policies = policies(211);
    for seed in rounds(20_000) {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        let html = soup(seed);
        // One reader at a time: a report can change the choice, and with it the last pass.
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
