//! Seeded property tests on generated tag soup. `FERRULE_ROUNDS=100 cargo test` runs them longer.

mod ammonia_oracle;
mod confinement;
mod findings;
mod finishing;
mod outline;
mod pages;
mod pasted;
mod placement;
mod policies;
mod readers;
mod repeats;
mod runs;
mod sheets;
mod shortcuts;
mod soup;
mod styled;

fn rounds(usual: u64) -> std::ops::Range<u64> {
    let factor = std::env::var("FERRULE_ROUNDS").map_or(1, |n| n.parse().expect("a whole number"));
    0..usual * factor
}
