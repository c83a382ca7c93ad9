//! The synchronous calls, as bare callbacks: napi-rs's wrapper was a tenth of a comment's time.

use ferrule_html::{Format, Job, Outcome, Overrides};
use napi::bindgen_prelude::*;
use napi::sys::napi_value;
use napi_derive::napi;

use super::PolicyHandle;
use super::hooks::JsHooks;
use crate::bare::{self, Info};
use crate::failure::{Fallible, guarded};
use crate::strings::{self, Created, Scratch};

/// The bits of a job, as in `src/backend/job.ts`. The lowest four are its hooks.
const HOOKS: u32 = 0xF;
const AS_TEXT: u32 = 1 << 4;
const REPORT: u32 = 1 << 5;
const BASE: u32 = 1 << 6;
const PREFIX: u32 = 1 << 7;
const AS_MARKDOWN: u32 = 1 << 8;

/// The common call, with nothing to convert but the string.
#[inline(always)]
fn sanitize_string(env: &Env, [policy, html]: [napi_value; 2]) -> Fallible<Created> {
    let PolicyHandle(sanitizer) = bare::read(env, policy)?;
    strings::with_scratch(|Scratch { units, bytes, out, .. }| {
        strings::read_any(env, html, units, |length| Ok(sanitizer.check_size(length)?))?;
        strings::map_units(env, html, units, bytes, out, |text, out| {
            Ok(sanitizer.run(text, Job::default(), out).map(drop)?)
        })
    })
}

/// Every other call. With a report, it returns the output and the removals as JSON.
fn run_job(
    env: &Env,
    [policy, html, bits, base, prefix, ask]: [napi_value; 6],
) -> Fallible<Created> {
    let (PolicyHandle(sanitizer), bits) = (bare::read(env, policy)?, bare::read::<u32>(env, bits)?);
    // A hook may compile so many policies that this one is retired.
    let own = (bits & HOOKS != 0).then(|| sanitizer.clone());
    let sanitizer = own.as_deref().unwrap_or_else(|| sanitizer);
    strings::with_scratch(|Scratch { units, bytes, out, extras: [for_base, for_prefix] }| {
        let overrides = Overrides {
            base: text_if(bits & BASE != 0, env, base, units, for_base)?,
            id_prefix: text_if(bits & PREFIX != 0, env, prefix, units, for_prefix)?,
        };
        let mut outcome = Outcome::default();
        let mut run = |text: &str, out: &mut String| {
            let mut hooks = (bits & HOOKS != 0).then(|| JsHooks::new(env, ask, bits & HOOKS));
            let job = Job {
                format: match bits & (AS_TEXT | AS_MARKDOWN) {
                    0 => Format::Html,
                    AS_TEXT => Format::Text,
                    _ => Format::Markdown,
                },
                report: bits & REPORT != 0,
                overrides,
                hooks: hooks.as_mut().map(|hooks| hooks as _),
                only: None,
            };
            outcome = sanitizer.run(text, job, out).map_err(|error| {
                let own = hooks.as_mut().and_then(|hooks| hooks.failure.take());
                own.unwrap_or_else(|| error.into())
            })?;
            Ok(())
        };
        let output = if strings::read_any(env, html, units, |size| Ok(sanitizer.check_size(size)?))?
        {
            strings::map_units(env, html, units, bytes, out, run)?
        } else {
            let given: &[u8] = bare::read(env, html)?;
            sanitizer.check_size(given.len())?;
            // A hook or another thread could change the caller's bytes under us.
            run(&sanitizer.decode(&Vec::from(given))?, out)?;
            strings::create_raw(env, out, units)?
        };
        if bits & REPORT == 0 {
            return Ok(output);
        }
        let removed = strings::create_raw(env, &outcome.removed_json(), units)?;
        Ok(bare::create(env, (output, removed))?)
    })
}

#[inline(always)]
fn text_if<'b>(
    is_given: bool,
    env: &Env,
    value: napi_value,
    units: &mut Vec<u16>,
    bytes: &'b mut Vec<u8>,
) -> Fallible<Option<&'b str>> {
    let is_text = is_given && strings::read_any(env, value, units, |_| Ok(()))?;
    Ok(is_text.then(|| strings::to_utf8(units, bytes)))
}

#[napi(ts_return_type = "{
  sanitizeString: (policy: ExternalObject<'policy'>, html: string) => string,
  runJob: (
    policy: ExternalObject<'policy'>,
    html: string | Uint8Array,
    bits: number,
    base?: string,
    idPrefix?: string,
    ask?: (kind: number, ...given: (string | number)[]) => string | null | undefined | false,
  ) => string | [string, string],
}")]
pub fn html_functions(env: &Env) -> Result<Object<'_>> {
    guarded(env, || {
        let mut functions = Object::new(env)?;
        bare::export!(env, functions, "sanitizeString", |info: Info, env: &Env| {
            sanitize_string(env, info.first(env)?)
        });
        bare::export!(env, functions, "runJob", |info: Info, env: &Env| run_job(
            env,
            info.first(env)?
        ));
        Ok(functions)
    })
}
