//! What the fuzz targets share. `docs/contributing/testing.md` says how to run them.

mod clock;
#[path = "../../crates/html/tests/properties/confinement.rs"]
mod confinement;
mod css;
pub mod input;
pub mod judge;
mod leeway;
#[path = "../../crates/html/tests/properties/outline.rs"]
pub mod outline;
pub mod page;
#[path = "../../crates/html/tests/properties/pasted.rs"]
mod pasted;
#[path = "../../crates/html/tests/properties/policies.rs"]
pub mod policies;
#[path = "../../crates/html/tests/properties/runs.rs"]
pub mod runs;
#[path = "../../crates/html/tests/properties/sheets.rs"]
mod sheets;
#[path = "../../crates/html/tests/properties/soup.rs"]
mod soup;
pub mod srcset;
pub mod subject;
