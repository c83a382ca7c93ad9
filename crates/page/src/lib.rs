//! What a page shows and means: its tree, the cascade and the rewrites.
//!
//! All of this is guesswork, and may be wrong without harm to safety. It runs before the filter, so
//! its result is filtered like any input.

pub mod appearance;
mod cascade;
pub mod content;
pub mod letters;
pub mod metadata;
pub mod numerals;
mod page;
mod plan;
mod rewrites;
mod selector;
mod table_parts;

use ferrule_markup::error::Flow;

pub use page::Page;
pub use plan::{Outlook, Output, Plan};
pub use rewrites::{read_base, rewrite};
pub use selector::{SelectorList, Selectors};

/// Rewrites a page into plain HTML as the plan asks, and for `extract` keeps only the main content.
pub fn understand(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) -> Flow {
    rewrite(page, plan, outlook)?;
    if plan.extracts && !plan.selects() {
        content::keep_main(page);
    }
    Ok(())
}
