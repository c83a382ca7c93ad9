//! From the options that a user writes to the tables that the filter reads.
//!
//! `options` is the JSON shape, `resolve` lays it over the `presets`, `check` refuses what is
//! unsafe or contradictory, and `compile` builds the `rules`.

mod check;
mod compile;
mod finishing;
mod kinds;
mod lists;
mod options;
mod output;
mod pattern;
mod presets;
mod resolve;
mod rules;
mod settings;
mod style_scope;
mod styles;
mod tag_lists;
mod tag_rules;

pub(crate) use check::check_id_prefix;
pub(crate) use finishing::Excerpt;
pub(crate) use kinds::{ValueKind, is_animation_tag, is_scripting_attribute, is_scripting_scheme};
pub(crate) use lists::Names;
pub use options::Options;
pub(crate) use options::{Disallowed, TextOptions};
pub use presets::presets_json;
pub(crate) use rules::{Action, AttributeRule, Policy, TagRule, UrlRules};
pub(crate) use settings::parse_base;
pub(crate) use style_scope::StyleScope;
pub(crate) use tag_rules::home_of;
