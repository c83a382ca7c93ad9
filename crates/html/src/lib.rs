//! Ferrule's HTML sanitizer. `docs/contributing/architecture.md` explains the pipeline.

mod extract;
mod input;
mod invisible;
mod job;
mod outlook;
mod pipeline;
mod sanitizer;
mod scripts;
mod seen;
mod selectors;
mod stages;
mod text;

/// The oracle of the tests and a peer in the benchmarks.
pub use ammonia::clean as ammonia_clean;
pub use ferrule_filter::hooks::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, Reason, Removal, Removed,
    UrlKind,
};
pub use ferrule_filter::policy::{Options, Overrides, presets_json};
pub use ferrule_filter::write::Format;
pub use ferrule_filter::write::escape_html;
pub use ferrule_markup::error::{Error, GiveUp, Limit};
pub use ferrule_markup::names::{common_name_index, common_names};
pub use ferrule_markup::read::Reader;
pub use ferrule_markup::read::decode::{decoding_json, sniff};
pub use ferrule_markup::read::syntax::is_html;
pub use job::{Extraction, Job, Metadata, Outcome, bits};
pub use sanitizer::Sanitizer;
