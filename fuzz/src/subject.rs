//! A sanitizer, together with the judge of its output.

use ferrule_html::{Error, Sanitizer, escape_html};
use serde_json::{Map, Value};

use crate::judge::Judge;
use crate::policies::edited_policies;
use crate::runs::run;

/// Variants of [`run`] that give HTML.
pub const PLAIN: u64 = 1;
pub const REPORTING: u64 = 3;
pub const WITH_HOOKS: u64 = 5;

pub struct Subject {
    pub json: String,
    pub sanitizer: Sanitizer,
    pub judge: Judge,
}

impl Subject {
    /// The property tests' policies, with `options` laid over each. `null` takes an option away.
    pub fn many(count: usize, options: Value) -> Vec<Self> {
        let policies = edited_policies(count, |json| {
            let mut policy: Map<String, Value> = serde_json::from_str(&json).expect("JSON");
            policy.extend(options.as_object().cloned().expect("an object"));
            policy.retain(|_, value| !value.is_null());
            Value::from(policy).to_string()
        });
        let subject =
            |(json, sanitizer): (String, _)| Self { judge: Judge::new(&json), json, sanitizer };
        policies.into_iter().map(subject).collect()
    }

    /// The output, unless a limit is passed. Panics if it holds anything forbidden.
    pub fn sanitize(&self, html: &str, variant: u64) -> Option<String> {
        let output = match run(&self.sanitizer, html, None, variant) {
            Ok((output, ..)) => output,
            Err(Error::Limit { .. }) => return None,
            Err(error) => panic!("{error}: {html:?} under {}", self.json),
        };
        if let Err(what) = self.judge.html(&output) {
            panic!(
                "forbidden {what} in {output:?}, variant {variant}: {html:?} under {}",
                self.json
            );
        }
        Some(output)
    }
}

/// `<tag name="value">`.
pub fn start_tag(tag: &str, name: &str, value: &str) -> String {
    let mut html = format!("<{tag} {name}=\"");
    escape_html(value, &mut html);
    html + "\">"
}
