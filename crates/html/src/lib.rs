//! Ferrule's HTML sanitizer. `docs/architecture.md` explains the pipeline.

mod decode;
mod error;
mod event;
mod filter;
mod last_pass;
mod limits;
mod names;
mod policy;
mod read;
mod sanitizer;
mod scan;
mod stream;
mod syntax;
mod tokens;
mod tree;
mod writer;

/// The oracle of the tests and a peer in the benchmarks.
pub use ammonia::clean as ammonia_clean;
pub use decode::sniff;
pub use error::{Error, GiveUp};
pub use filter::{ElementChange, HookFailed, HookKind, Hooks, Reason, Removal, Removed};
pub use limits::Limit;
pub use policy::{Options, presets_json};
pub use read::Reader;
pub use sanitizer::{Format, Job, Outcome, Sanitizer};
pub use syntax::is_html;
pub use writer::escape_html;
