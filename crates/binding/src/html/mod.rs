//! `ferrule/html`.

mod batch;
mod diagnostics;
mod handle;
mod hooks;

use ferrule_html::{Format, Job, Sanitizer};
use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::failure::{Failure, Fallible, guarded};
use crate::strings::{self, Scratch};
use handle::{NewPolicy, PolicyHandle};
use hooks::HookFunctions;

impl From<ferrule_html::Error> for Failure {
    fn from(error: ferrule_html::Error) -> Self {
        use ferrule_html::Error::*;
        match &error {
            Policy(_) => Self::new("ERR_POLICY", error),
            Data(_) => Self::new("ERR_DATA", error),
            Hook => Self::new("ERR_INTERNAL", error),
            Limit { limit, .. } => {
                Self::new("ERR_LIMIT", &error).with_text("limit", limit.option())
            }
        }
    }
}

#[napi(ts_return_type = "ExternalObject<'policy'>")]
pub fn compile_policy(env: &Env, json: String) -> Result<NewPolicy> {
    guarded(env, || Ok(NewPolicy(Sanitizer::from_json(&json)?)))
}

#[napi]
pub fn presets_json(env: &Env) -> Result<String> {
    guarded(env, || Ok(ferrule_html::presets_json()))
}

#[inline(always)]
fn run_on_string<'e>(
    env: &'e Env,
    sanitizer: &Sanitizer,
    html: JsString<'e>,
    job: Job,
    outcome: &mut ferrule_html::Outcome,
) -> Fallible<JsString<'e>> {
    let length = strings::length(&html)?;
    sanitizer.check_size(length)?;
    strings::map(env, html, length, |text, out| {
        *outcome = sanitizer.run(text, job, out)?;
        Ok(())
    })
}

/// The common call, with nothing to convert but the string.
#[napi]
pub fn sanitize_string<'e>(
    env: &'e Env,
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] policy: PolicyHandle,
    html: JsString<'e>,
) -> Result<JsString<'e>> {
    guarded(env, || run_on_string(env, policy.0, html, Job::default(), &mut Default::default()))
}

/// Every other synchronous call. Returns the output and, if asked for, the removals as JSON.
#[napi(ts_return_type = "[string, string | null]")]
pub fn run_job<'e>(
    env: &'e Env,
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] policy: PolicyHandle,
    html: Either<JsString<'e>, &[u8]>,
    as_text: bool,
    report: bool,
    mut hooks: Option<HookFunctions<'e>>,
) -> Result<(JsString<'e>, Option<String>)> {
    guarded(env, || {
        let format = if as_text { Format::Text } else { Format::Html };
        let job = Job { format, report, hooks: hooks.as_mut().map(|h| h as _), only: None };
        let mut outcome = Default::default();
        let output = match html {
            Either::A(html) => run_on_string(env, policy.0, html, job, &mut outcome)?,
            Either::B(bytes) => strings::with_scratch(|Scratch { units, out, .. }| {
                policy.0.check_size(bytes.len())?;
                // A hook or another thread could change the caller's bytes under us.
                outcome = policy.0.run(&policy.0.decode(&Vec::from(bytes))?, job, out)?;
                Fallible::Ok(strings::create(env, out, units)?)
            })?,
        };
        Ok((output, report.then(|| outcome.removed_json())))
    })
}

#[napi]
pub fn tokenize<'e>(
    env: &'e Env,
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] policy: PolicyHandle,
    html: JsString<'e>,
) -> Result<JsString<'e>> {
    guarded(env, || {
        let length = strings::length(&html)?;
        policy.0.check_size(length)?;
        strings::map(env, html, length, |text, out| Ok(policy.0.tokens(text, out)?))
    })
}

#[napi]
pub fn escape_html<'e>(env: &'e Env, text: JsString<'e>) -> Result<JsString<'e>> {
    guarded(env, || {
        strings::map(env, text, strings::length(&text)?, |text, out| {
            ferrule_html::escape_html(text, out);
            Ok(())
        })
    })
}

#[napi]
pub fn is_html(env: &Env, text: JsString) -> Result<bool> {
    guarded(env, || Ok(strings::view(&text, ferrule_html::is_html)?))
}
