//! From the options that a user writes to the tables that the filter reads.
//!
//! `options` is the JSON shape, `resolve` lays it over the `presets`, `check` refuses what is
//! unsafe or contradictory, and `compile` builds the `rules`.

mod check;
mod compile;
mod file;
mod finishing;
mod lists;
mod namespaces;
mod options;
mod output;
mod overrides;
mod places;
mod presets;
mod resolve;
mod rules;
mod selected;
mod selectors;
mod settings;
mod tag_lists;
mod tag_rules;
mod url_rules;

pub use finishing::Excerpt;
pub use options::Options;
pub use options::{Disallowed, QuotedReplies, TextOptions};
pub use overrides::Overrides;
pub use presets::presets_json;
pub use rules::{Action, AttributeRule, Policy, TagRule};
pub use selectors::DropEntry;
