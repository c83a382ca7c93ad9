//! Ferrule's HTML sanitizer. `docs/contributing/architecture.md` explains the pipeline.

mod appearance;
mod compat;
mod css;
mod error;
mod filter;
mod hooks;
mod limits;
mod mail;
mod names;
mod policy;
mod read;
mod sanitizer;
mod scan;
mod stages;
mod url;
mod verify;
mod write;

/// The oracle of the tests and a peer in the benchmarks.
pub use ammonia::clean as ammonia_clean;
pub use error::{Error, GiveUp, Limit};
pub use hooks::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, Reason, Removal, Removed,
    RunTag, TextChanges, TextRun, UrlKind, ask_each_text,
};
pub use names::{common_name_index, common_names};
pub use policy::{Options, Overrides, presets_json};
pub use read::Reader;
pub use read::decode::{decoding_json, sniff};
pub use read::syntax::is_html;
pub use sanitizer::{Job, Outcome, Sanitizer};
pub use scan::utf16_length;
pub use write::Format;
pub use write::escape_html;
