//! Processor time, which a busy machine does not use up.

use std::cell::Cell;
use std::time::Duration;

use cpu_time::ThreadTime;

thread_local! {
    static UNTIMED: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

/// How long `work` takes, less its [`untimed`] parts.
pub fn time(work: impl FnOnce()) -> Duration {
    UNTIMED.take();
    let start = ThreadTime::now();
    work();
    start.elapsed() - UNTIMED.get()
}

/// Runs `work` outside the time budget of an input.
pub fn untimed<T>(work: impl FnOnce() -> T) -> T {
    let (before, start) = (UNTIMED.get(), ThreadTime::now());
    let result = work();
    UNTIMED.set(before + start.elapsed());
    result
}
