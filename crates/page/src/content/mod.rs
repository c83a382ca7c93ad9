//! Finds a page's main content.
//!
//! The page is cut into blocks of text. A small fitted model gives each block a chance of being
//! content, in three passes. The first looks at the block and its ancestors, and the other two also
//! at the chances of nearby blocks. Unlikely blocks are then removed. `examples/fit` fits the
//! model.

mod blocks;
mod context;
mod evidence;
mod headline;
mod landmarks;
mod letters;
mod model;
mod names;
mod prune;
mod signals;
mod surroundings;

use std::sync::LazyLock;

pub use blocks::Outline;
pub use context::with_context;
pub use evidence::evidence;
pub use model::{KNOTS, Model, PASSES, Tally, chance, judge, knots_of};
pub use names::{Vocabulary, each_name, each_word};
pub use signals::{Signal, Signals};
pub use surroundings::Surroundings;

use crate::page::Page;

static MODEL: LazyLock<Model> = LazyLock::new(|| Model::parse(include_str!("model.txt")));

/// Takes all but the main content off a page that has been surveyed.
pub(crate) fn keep_main(page: &mut Page) {
    let outline = Outline::of(page);
    let chances = MODEL.chances(page, &outline);
    prune::keep_likely(page, &outline, &chances);
}
