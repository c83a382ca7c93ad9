//! `ferrule/html`.

mod batch;
mod diagnostics;
mod handle;
mod hooks;
mod run;

use ferrule_html::Sanitizer;
use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::bare;
use crate::failure::{Failure, guarded};
use crate::strings::{self, Created};
use handle::{NewPolicy, PolicyHandle};

impl From<ferrule_html::Error> for Failure {
    fn from(error: ferrule_html::Error) -> Self {
        use ferrule_html::Error::*;
        match &error {
            Policy(_) => Self::new("ERR_POLICY", error),
            Address => Self::new("ERR_INVALID_ARG_VALUE", error),
            Data(_) => Self::new("ERR_DATA", error),
            Syntax { line, column, .. } => Self::new("ERR_DATA", &error)
                .with_number("line", *line)
                .with_number("column", *column),
            Hook | Unsafe => Self::new("ERR_INTERNAL", error),
            Limit { limit, .. } => {
                Self::new("ERR_LIMIT", &error).with_text("limit", limit.option())
            }
        }
    }
}

/// With `retired`, the policy takes the place of the one in that handle, which is returned.
#[napi(ts_return_type = "ExternalObject<'policy'>")]
pub fn compile_policy(
    env: &Env,
    json: String,
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] retired: Option<Unknown>,
) -> Result<Created> {
    guarded(env, || {
        let policy = Sanitizer::from_json(&json)?;
        let Some(retired) = retired else { return Ok(bare::create(env, NewPolicy(policy))?) };
        handle::replace(env, retired, policy)?;
        Ok(retired.raw())
    })
}

/// [`Sanitizer::plain_bytes`] and [`Sanitizer::held_bytes`].
#[napi]
pub fn policy_sizes(
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] policy: PolicyHandle,
) -> (f64, f64) {
    (policy.0.plain_bytes() as f64, policy.0.held_bytes() as f64)
}

/// With a space between each two.
#[napi]
pub fn common_names() -> String {
    ferrule_html::common_names().collect::<Vec<_>>().join(" ")
}

/// [`ferrule_html::decoding_json`]. The label is the policy's `encoding`, or empty.
#[napi]
pub fn decoding_json(env: &Env, bytes: &[u8], label: String) -> Result<String> {
    guarded(env, || Ok(ferrule_html::decoding_json(bytes, &label)))
}

#[napi]
pub fn presets_json(env: &Env) -> Result<String> {
    guarded(env, || Ok(ferrule_html::presets_json()))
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
        strings::map(env, html, length, |text, out| Ok(policy.0.tokens(text, None, out)?))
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
