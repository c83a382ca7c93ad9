//! The native half of `ferrule/path`. An answer of `undefined` leaves the call to Node.

use ferrule_path::node;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use super::call::{Answer, Call, MAX_UNITS, export};
use crate::failure::{Fallible, guarded};

/// Node has its own error for a string that is too long.
#[inline]
fn built(out: &[u16]) -> Fallible<Answer> {
    Ok(if out.len() > MAX_UNITS { Answer::Undefined } else { Answer::Built })
}

#[napi(
    ts_return_type = "Record<'join' | 'resolve' | 'relative', (...paths: string[]) => string | undefined>"
)]
pub fn path_functions(env: &Env) -> Result<Object<'_>> {
    guarded(env, || {
        let mut functions = Object::new(env)?;
        export!(env, functions, "join", |Call { strings, out, .. }| {
            node::join(strings.iter(), out);
            built(out)
        });
        export!(env, functions, "resolve", |Call { strings, out, .. }| {
            node::resolve(strings.iter(), out);
            built(out)
        });
        export!(env, functions, "relative", |Call { strings, spare, out }| {
            node::relative([strings.get(0), strings.get(1), strings.get(2)], spare, out);
            built(out)
        });
        Ok(functions)
    })
}
