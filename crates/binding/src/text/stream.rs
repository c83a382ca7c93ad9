//! Pig Latin on the thread pool, a chunk at a time.

use std::sync::{Arc, Mutex};

use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::failure::{Failure, Fallible, guarded};
use crate::pool::pool;
use crate::task::{Background, spawn};

struct Open {
    stream: ferrule_text::PigLatinStream,
    input: Vec<u8>,
    output: String,
}

/// Output is copied into the caller's buffer: a new one for each chunk would pile up until the
/// collector ran. Each `push` must settle before the next call.
#[napi]
pub struct PigLatinStream(Arc<Mutex<Option<Open>>>);

fn with_open<T>(state: &Mutex<Option<Open>>, work: impl FnOnce(&mut Open) -> T) -> Fallible<T> {
    let result = state.try_lock().ok().and_then(|mut open| open.as_mut().map(work));
    result.ok_or_else(|| Failure::new("ERR_INTERNAL", "The stream is busy or closed"))
}

#[napi]
impl PigLatinStream {
    #[napi(constructor)]
    pub fn new(env: &Env, label: Option<String>) -> Result<Self> {
        guarded(env, || {
            let encoding = label.as_deref().and_then(ferrule_text::encoding_named);
            let stream = ferrule_text::PigLatinStream::new(encoding);
            let open = Open { stream, input: Vec::new(), output: String::new() };
            Ok(Self(Arc::new(Mutex::new(Some(open)))))
        })
    }

    /// Resolves to the length of the chunk's output.
    #[napi(ts_return_type = "Promise<number>")]
    pub fn push(&self, env: &Env, chunk: &[u8], last: bool) -> Result<AsyncTask<Background<u32>>> {
        guarded(env, || {
            with_open(&self.0, |open| chunk.clone_into(&mut open.input))?;
            let state = Arc::clone(&self.0);
            Ok(spawn(move || {
                with_open(&state, |Open { stream, input, output }| {
                    output.clear();
                    pool()?.install(|| stream.push(input, last, output))?;
                    Ok(output.len() as u32)
                })?
            }))
        })
    }

    /// Copies the last chunk's output to `target`, which has its length.
    #[napi]
    pub fn copy_output(&self, env: &Env, mut target: BufferSlice) -> Result<()> {
        guarded(env, || with_open(&self.0, |open| target.copy_from_slice(open.output.as_bytes())))
    }

    /// The name of the input's encoding, if it had to be guessed.
    #[napi]
    pub fn guess(&self, env: &Env) -> Result<Option<&'static str>> {
        guarded(env, || with_open(&self.0, |open| open.stream.guess().map(|guess| guess.name())))
    }

    /// Frees the buffers now, since the collector does not know of them.
    #[napi]
    pub fn close(&mut self, env: &Env) -> Result<()> {
        guarded(env, || {
            self.0 = Arc::default();
            Ok(())
        })
    }
}
