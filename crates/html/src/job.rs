//! What one call asks for, and what it gets besides its output.

use ferrule_filter::hooks::{Hooks, Removal, write_report};
use ferrule_filter::policy::Overrides;
use ferrule_filter::write::Format;
use ferrule_markup::error::GiveUp;
use ferrule_markup::read::Reader;

/// A job as one number, which is how both bindings get it from `src/backend/job.ts`.
pub mod bits {
    /// One for each kind of hook.
    pub const HOOKS: u32 = 0xF;
    pub(super) const AS_TEXT: u32 = 1 << 4;
    pub(super) const REPORT: u32 = 1 << 5;
    pub const BASE: u32 = 1 << 6;
    pub const PREFIX: u32 = 1 << 7;
    pub(super) const AS_MARKDOWN: u32 = 1 << 8;
    pub(super) const EXTRACT: u32 = 1 << 9;
    pub(super) const METADATA_ONLY: u32 = 1 << 10;
    pub const ADDRESS: u32 = 1 << 11;
    pub(super) const AS_TREE: u32 = 1 << 12;
    /// With one of these, the caller wants [`super::Outcome::details`].
    pub const HAS_DETAILS: u32 = REPORT | EXTRACT;
}

#[derive(Default)]
pub struct Job<'h> {
    pub format: Format,
    /// Whether the HTML is written as a list of its nodes. Only the writer differs, so it is no [`Format`].
    pub as_tree: bool,
    pub hooks: Option<&'h mut dyn Hooks>,
    pub report: bool,
    pub overrides: Overrides<'h>,
    /// Present if the call wants a page's main content and metadata, and not all of the input.
    pub extraction: Option<Extraction<'h>>,
    /// For tests: one reader alone, and no last pass.
    pub only: Option<Reader>,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Extraction<'a> {
    /// Where the page came from. It has not been checked.
    pub address: Option<&'a str>,
    /// Whether the output is left empty.
    pub is_metadata_only: bool,
}

impl<'h> Job<'h> {
    /// The job that [`bits`] describe, without its hooks.
    #[inline(always)]
    pub fn from_bits(bits: u32, overrides: Overrides<'h>, address: Option<&'h str>) -> Self {
        let has = |bit: u32| bits & bit != 0;
        Self {
            format: match bits & (bits::AS_TEXT | bits::AS_MARKDOWN) {
                0 => Format::Html,
                bits::AS_TEXT => Format::Text,
                _ => Format::Markdown,
            },
            as_tree: has(bits::AS_TREE),
            report: has(bits::REPORT),
            overrides,
            extraction: has(bits::EXTRACT)
                .then_some(Extraction { address, is_metadata_only: has(bits::METADATA_ONLY) }),
            ..Self::default()
        }
    }
}

/// Each field's name in JavaScript, and its value. The URLs are absolute and have passed the policy.
pub type Metadata = [(&'static str, Option<String>); 9];

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    /// Empty unless a report was asked for.
    pub removed: Vec<Removal>,
    /// Present after an extraction.
    pub metadata: Option<Box<Metadata>>,
    /// With `only`, this means that there is no output.
    pub gave_up: Option<GiveUp>,
}

impl Outcome {
    /// The metadata of an extraction as JSON, or else the report of removals.
    pub fn details(&self) -> String {
        let Some(metadata) = &self.metadata else {
            return write_report(&self.removed);
        };
        let members = metadata.each_ref().map(|(name, value)| {
            format!("\"{name}\":{}", serde_json::to_string(value).expect("a text is plain data"))
        });
        format!("{{{}}}", members.join(","))
    }
}
