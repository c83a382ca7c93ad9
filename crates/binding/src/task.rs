//! Work on libuv's thread pool.

use napi::bindgen_prelude::*;

use crate::failure::{Fallible, catching};

/// A closure that owns its input, and whose result or failure settles a promise.
pub struct Background<T>(Option<Box<dyn FnOnce() -> Fallible<T> + Send>>);

/// The body of every asynchronous export.
pub fn spawn<T>(work: impl FnOnce() -> Fallible<T> + Send + 'static) -> AsyncTask<Background<T>>
where
    T: ToNapiValue + TypeName + Send + 'static,
{
    AsyncTask::new(Background(Some(Box::new(work))))
}

impl<T: ToNapiValue + TypeName + Send + 'static> Task for Background<T> {
    type Output = Fallible<T>;
    type JsValue = T;

    fn compute(&mut self) -> Result<Self::Output> {
        self.0.take().map(catching).ok_or_else(|| Error::from_reason("The task has run already"))
    }

    fn resolve(&mut self, env: Env, output: Self::Output) -> Result<T> {
        output.map_err(|failure| failure.into_error(&env))
    }
}
