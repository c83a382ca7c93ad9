//! Ferrule's HTML sanitizer. `docs/contributing/architecture.md` explains the pipeline.

mod declared;
mod decode;
mod drawing;
mod error;
mod event;
mod filter;
mod finish;
mod last_pass;
mod lenient;
mod limits;
mod mail;
mod names;
mod nesting;
mod policy;
mod read;
mod sanitizer;
mod scan;
mod sight;
mod strays;
mod stream;
mod syntax;
mod tokens;
mod tree;
mod writer;

/// The oracle of the tests and a peer in the benchmarks.
pub use ammonia::clean as ammonia_clean;
pub use decode::sniff;
pub use error::{Error, GiveUp, Limit};
pub use filter::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, LookAhead, Overrides,
    Reason, Removal, Removed, RunTag, Stretch, TextChanges, TextRun, UrlKind, ask_each_text,
};
pub use names::{common_name_index, common_names};
pub use policy::{Options, presets_json};
pub use read::Reader;
pub use sanitizer::{Format, Job, Outcome, Sanitizer};
pub use scan::utf16_length;
pub use syntax::is_html;
pub use writer::escape_html;
