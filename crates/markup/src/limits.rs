//! Budgets that keep time and memory in proportion to the input.

use crate::error::{Error, Limit};

const MIB: usize = 1 << 20;

/// What a reopened element counts against [`Limits::output_bytes`], besides its attributes.
pub const NODE_BYTES: usize = 64;

/// What each of its attributes counts, besides the name and the value.
pub const ATTRIBUTE_BYTES: usize = 32;

/// The longest tag name that a pattern allows. Reports and hooks repeat it for each attribute.
pub const MOST_NAME_BYTES: usize = 256;

/// html5ever's buffers have 32-bit lengths, and decoding can triple a text.
pub const MOST_INPUT_BYTES: usize = 1024 * MIB;

#[derive(Debug, Clone, Copy)]
pub struct Limits {
    pub input_bytes: usize,
    pub depth: usize,
    pub attributes: usize,
    pub output_ratio: f64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { input_bytes: 64 * MIB, depth: 4096, attributes: 1024, output_ratio: 32.0 }
    }
}

impl Limits {
    #[inline]
    pub fn output_bytes(&self, input_bytes: usize) -> usize {
        // x86 converts only signed integers in one step.
        let bytes = (self.output_ratio * input_bytes as i64 as f64) as i64;
        MIB.saturating_add(usize::try_from(bytes).unwrap_or(usize::MAX))
    }

    /// What entities and default attributes may add to XML.
    pub fn expansion_bytes(&self, input_bytes: usize) -> usize {
        self.output_bytes(input_bytes).min(self.input_bytes)
    }

    /// What a tree builder may spend on searches, in looks at one element.
    pub fn steps(&self, input_bytes: usize) -> u64 {
        (self.output_bytes(input_bytes) as u64).saturating_mul(2).saturating_add(30 * MIB as u64)
    }

    /// For reading our own output, to which the filter may have added attributes and elements.
    pub fn for_output(self) -> Self {
        let depth = self.depth.saturating_mul(2).saturating_add(3);
        Self { attributes: usize::MAX, depth, ..self }
    }

    pub fn error(&self, limit: Limit, input_bytes: usize) -> Error {
        let max = match limit {
            Limit::InputBytes => self.input_bytes,
            Limit::Depth => self.depth,
            Limit::Attributes => self.attributes,
            Limit::Output | Limit::Nodes | Limit::Work => self.output_bytes(input_bytes),
            Limit::Expansion => self.expansion_bytes(input_bytes),
        };
        Error::Limit { limit, max }
    }
}
