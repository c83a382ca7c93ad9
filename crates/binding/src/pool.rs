//! The threads for work that uses every core.

use std::sync::OnceLock;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::failure::{Failure, Fallible};

/// Starts the threads on first use. If the system refuses one, the next call tries again, which
/// rayon's global pool would never do.
pub fn pool() -> Fallible<&'static ThreadPool> {
    static POOL: OnceLock<ThreadPool> = OnceLock::new();
    if let Some(pool) = POOL.get() {
        return Ok(pool);
    }
    let started = ThreadPoolBuilder::new().build().map_err(|cause| {
        Failure::new("ERR_INTERNAL", format!("A thread could not be started: {cause}"))
    })?;
    Ok(POOL.get_or_init(|| started))
}
