//! The synchronous calls, as bare callbacks: napi-rs's wrapper was a tenth of a comment's time.

use ferrule_html::bits::{ADDRESS, BASE, HOOKS, PREFIX};
use ferrule_html::{Job, Outcome, Overrides};
use napi::bindgen_prelude::*;
use napi::sys::napi_value;
use napi_derive::napi;

use super::PolicyHandle;
use super::hooks::JsHooks;
use crate::bare::{self, Info};
use crate::failure::{Fallible, guarded};
use crate::strings::{self, Created, Scratch};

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

/// Every other call. If there are removals or metadata, it returns the output and those as a string.
fn run_job(
    env: &Env,
    [policy, html, bits, base, prefix, url, ask]: [napi_value; 7],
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
        let mut for_address = Vec::new();
        let address = text_if(bits & ADDRESS != 0, env, url, units, &mut for_address)?;
        let mut outcome = Outcome::default();
        let mut run = |text: &str, out: &mut String| {
            let mut hooks = (bits & HOOKS != 0).then(|| JsHooks::new(env, ask, bits & HOOKS));
            let job = Job {
                hooks: hooks.as_mut().map(|hooks| hooks as _),
                ..Job::from_bits(bits, overrides, address)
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
        if outcome.removed.is_empty() && outcome.metadata.is_none() {
            return Ok(output);
        }
        let details = strings::create_raw(env, &outcome.details(), units)?;
        Ok(bare::create(env, (output, details))?)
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
    url?: string,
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
