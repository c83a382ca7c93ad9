//! Sanitizing off the main thread.

use ferrule_html::{Job, Sanitizer};
use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;
use rayon::prelude::*;

use super::CompiledPolicy;
use crate::failure::{Failure, Fallible, catching, guarded};
use crate::strings::{self, Prepared, Scratch};
use crate::task::{Background, spawn};

/// An input, copied so that another thread may read it.
enum Item {
    Units(Vec<u16>),
    Bytes(Vec<u8>),
    Refused(Failure),
}

fn copy(sanitizer: &Sanitizer, html: Either<JsString, &[u8]>) -> Fallible<Item> {
    match html {
        Either::A(string) => {
            let (length, mut units) = (strings::length(&string)?, Vec::new());
            sanitizer.check_size(length)?;
            strings::read_units(&string, length, &mut units)?;
            Ok(Item::Units(units))
        }
        Either::B(bytes) => {
            sanitizer.check_size(bytes.len())?;
            Ok(Item::Bytes(bytes.into()))
        }
    }
}

fn sanitize(sanitizer: &Sanitizer, item: Item) -> Fallible<Prepared> {
    strings::with_scratch(|Scratch { units, bytes, out }| {
        match item {
            Item::Units(html) => {
                sanitizer.run(strings::to_utf8(&html, bytes), Job::default(), out)?
            }
            Item::Bytes(html) => sanitizer.run(&sanitizer.decode(&html)?, Job::default(), out)?,
            Item::Refused(failure) => return Err(failure),
        };
        Ok(Prepared::new(out, units))
    })
}

/// Rejects for the first item that fails, with its `index`.
#[napi(ts_return_type = "Promise<string[]>")]
pub fn sanitize_batch(
    env: &Env,
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] policy: &External<CompiledPolicy>,
    htmls: Vec<Either<JsString, &[u8]>>,
) -> Result<AsyncTask<Background<Vec<Prepared>>>> {
    guarded(env, || {
        let sanitizer = policy.0.clone();
        let items =
            htmls.into_iter().map(|html| copy(&sanitizer, html).unwrap_or_else(Item::Refused));
        let items: Vec<Item> = items.collect();
        Ok(spawn(move || {
            let one = |(index, item)| {
                catching(|| sanitize(&sanitizer, item)).map_err(|f| f.with_number("index", index))
            };
            let results: Vec<_> = match items.len() {
                1 => items.into_iter().enumerate().map(one).collect(),
                _ => items.into_par_iter().enumerate().map(one).collect(),
            };
            results.into_iter().collect()
        }))
    })
}
