//! Sanitizing off the main thread.
//!
//! A batch runs on one of rayon's threads, of which there is one for each core; libuv has four
//! whatever the machine, and the application needs them for files. Inputs and outputs lie end to
//! end in buffers that are reused, because fresh memory costs as much as the sanitizing.

use std::cell::RefCell;
use std::ops::Range;

use ferrule_html::bits::HAS_DETAILS;
use ferrule_html::{Job, Overrides, Sanitizer};
use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use super::PolicyHandle;
use crate::failure::{Failure, Fallible, catching, guarded};
use crate::pool::pool;
use crate::strings::{self, Scratch};

/// The main thread keeps batches for reuse, up to this many and this large in all.
const KEPT_BATCHES: usize = 16;
const KEPT_BYTES: usize = 8 << 20;

/// A place in one of the buffers of a [`Strings`].
enum Item {
    Units(Range<usize>),
    Bytes(Range<usize>),
}

#[derive(Default)]
struct Strings {
    items: Vec<Item>,
    units: Vec<u16>,
    bytes: Vec<u8>,
}

impl Strings {
    fn push_bytes(&mut self, bytes: &[u8]) {
        self.items.push(Item::Bytes(self.bytes.len()..self.bytes.len() + bytes.len()));
        self.bytes.extend_from_slice(bytes);
    }

    fn push_units(&mut self, append: impl FnOnce(&mut Vec<u16>) -> Result<()>) -> Fallible<()> {
        let start = self.units.len();
        append(&mut self.units)?;
        self.items.push(Item::Units(start..self.units.len()));
        Ok(())
    }

    /// Keeps ASCII as bytes. `units` is only scratch space.
    fn push_text(&mut self, text: &str, units: &mut Vec<u16>) -> Fallible<()> {
        if text.is_ascii() {
            self.push_bytes(text.as_bytes());
            return Ok(());
        }
        self.push_units(|all| {
            all.extend_from_slice(strings::to_utf16(text, units));
            Ok(())
        })
    }

    fn clear(&mut self) {
        self.items.clear();
        self.units.clear();
        self.bytes.clear();
    }

    fn held_bytes(&self) -> usize {
        self.units.capacity() * 2 + self.bytes.capacity()
    }
}

#[derive(Default)]
struct Batch {
    inputs: Strings,
    /// Bytes are ASCII here.
    outputs: Strings,
    bits: u32,
    base: Option<String>,
    id_prefix: Option<String>,
    address: Option<String>,
}

thread_local! {
    static SPARE: RefCell<Vec<Batch>> = const { RefCell::new(Vec::new()) };
}

fn at(index: usize) -> impl Fn(Failure) -> Failure {
    move |failure| failure.with_number("index", index)
}

impl Batch {
    fn add(&mut self, sanitizer: &Sanitizer, html: Either<JsString, &[u8]>) -> Fallible<()> {
        match html {
            Either::A(string) => {
                let length = strings::length(&string)?;
                sanitizer.check_size(length)?;
                self.inputs.push_units(|units| strings::append_units(&string, length, units))
            }
            Either::B(bytes) => {
                sanitizer.check_size(bytes.len())?;
                self.inputs.push_bytes(bytes);
                Ok(())
            }
        }
    }

    fn sanitize(
        &mut self,
        sanitizer: &Sanitizer,
        index: usize,
        scratch: &mut Scratch,
    ) -> Fallible<()> {
        let (inputs, Scratch { units, bytes, out, .. }) = (&self.inputs, scratch);
        let html = match &inputs.items[index] {
            Item::Units(range) => strings::to_utf8(&inputs.units[range.clone()], bytes).into(),
            Item::Bytes(range) => sanitizer.decode(&inputs.bytes[range.clone()])?,
        };
        let overrides =
            Overrides { base: self.base.as_deref(), id_prefix: self.id_prefix.as_deref() };
        let job = Job::from_bits(self.bits, overrides, self.address.as_deref());
        let outcome = sanitizer.run(&html, job, out)?;
        self.outputs.push_text(out, units)?;
        if self.bits & HAS_DETAILS != 0 {
            self.outputs.push_text(&outcome.details(), units)?;
        }
        Ok(())
    }

    fn run(&mut self, sanitizer: &Sanitizer) -> Fallible<()> {
        strings::with_scratch(|scratch| {
            (0..self.inputs.items.len()).try_for_each(|index| {
                catching(|| self.sanitize(sanitizer, index, scratch)).map_err(at(index))
            })
        })
    }

    fn finish(self, env: &Env) -> Fallible<Vec<strings::Created>> {
        let Strings { items, units, bytes } = &self.outputs;
        let create = |item: &Item| match item {
            Item::Units(range) => strings::create_utf16(env, &units[range.clone()]),
            Item::Bytes(range) => strings::create_latin1(env, &bytes[range.clone()]),
        };
        let results =
            items.iter().enumerate().map(|(index, item)| create(item).map_err(at(index))).collect();
        self.recycle();
        results
    }

    fn recycle(mut self) {
        self.inputs.clear();
        self.outputs.clear();
        SPARE.with_borrow_mut(|spare| {
            let all = spare.iter().chain([&self]).flat_map(|batch| [&batch.inputs, &batch.outputs]);
            if all.map(Strings::held_bytes).sum::<usize>() <= KEPT_BYTES
                && spare.len() < KEPT_BATCHES
            {
                spare.push(self);
            }
        });
    }
}

/// Gives each output, followed by its metadata if the job extracts. Rejects for the first
/// item that fails, with its `index`.
#[napi(ts_return_type = "Promise<string[]>")]
pub fn sanitize_batch<'e>(
    env: &'e Env,
    #[napi(ts_arg_type = "ExternalObject<'policy'>")] policy: PolicyHandle,
    htmls: Vec<Either<JsString, &[u8]>>,
    bits: u32,
    base: Option<String>,
    id_prefix: Option<String>,
    url: Option<String>,
) -> Result<Object<'e>> {
    guarded(env, || {
        let (pool, sanitizer) = (pool()?, policy.0.clone());
        let mut batch = SPARE.with_borrow_mut(Vec::pop).unwrap_or_default();
        (batch.bits, batch.base, batch.id_prefix, batch.address) = (bits, base, id_prefix, url);
        let mut htmls = htmls.into_iter().enumerate();
        // The items before one that is refused still run, since one of them may fail first.
        let added =
            htmls.try_for_each(|(index, html)| batch.add(&sanitizer, html).map_err(at(index)));
        let (deferred, promise) = env.create_deferred()?;
        pool.spawn(move || {
            let outcome = batch.run(&sanitizer).and(added);
            deferred.resolve(move |env: Env| {
                catching(|| outcome.and_then(|()| batch.finish(&env)))
                    .map_err(|failure| failure.into_error(&env))
            });
        });
        Ok(promise)
    })
}
