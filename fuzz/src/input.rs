//! An input is three bytes of choices, and then text.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use fastrand::Rng;

use crate::clock::time;
use crate::pasted::pasted;
use crate::sheets::styled;
use crate::soup::{nest, soup, tangle};

const HEADER: usize = 3;

/// Short inputs cannot show quadratic time, so one in this many is stretched.
const STRETCH_ONE_IN: usize = 4096;
const STRETCHED_BYTES: usize = 256 * 1024;

const BUDGET: Duration = Duration::from_secs(5);

pub struct Input<'t> {
    policy: usize,
    pub variant: u64,
    pub text: &'t str,
}

impl Input<'_> {
    pub fn pick<'p, T>(&self, policies: &'p [T]) -> &'p T {
        &policies[self.policy % policies.len()]
    }
}

/// Calls `target` with what `data` stands for, and panics if it takes too long.
pub fn check(data: &[u8], target: impl Fn(Input)) {
    let Some((&[low, high, variant], text)) = data.split_first_chunk::<HEADER>() else { return };
    let (policy, variant) = (u16::from_le_bytes([low, high]).into(), variant.into());
    let timed = |bytes: &[u8]| {
        let text = &*String::from_utf8_lossy(bytes);
        time(|| target(Input { policy, variant, text }))
    };
    let spent = timed(text);
    assert!(spent < BUDGET, "took {spent:?}");

    // Chosen by a hash, so that a failure repeats but an input's mutants are not all slow.
    let mut hasher = DefaultHasher::new();
    data.hash(&mut hasher);
    let mut random = Rng::with_seed(hasher.finish());
    if !text.is_empty() && random.usize(..STRETCH_ONE_IN) == 0 {
        let (before, rest) = text.split_at(random.usize(..text.len()));
        let (part, after) = rest.split_at(random.usize(1..=rest.len().min(24)));
        let (mut long, is_numbered) = (before.to_vec(), random.bool());
        while long.len() < STRETCHED_BYTES {
            long.extend(part);
            // Some look-ups are slow only among names that differ.
            if is_numbered {
                long.extend(long.len().to_string().bytes());
            }
        }
        let spent = timed(&[&long, after].concat());
        let parts = [before, part, after].map(String::from_utf8_lossy);
        assert!(spent < BUDGET, "took {spent:?} repeating the middle of {parts:?}, {is_numbered}");
    }
}

/// libFuzzer's mutations, and now and then markup from the property tests' generator.
pub fn mutate_html(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    if size < HEADER || !seed.is_multiple_of(16) {
        return libfuzzer_sys::fuzzer_mutate(data, size, max_size);
    }
    let mut random = Rng::with_seed(seed.into());
    let mut mutant = data[..random.usize(HEADER..=size)].to_vec();
    random.fill(&mut mutant[..HEADER]);
    let generate = [soup, soup, nest, tangle, styled, styled, pasted, pasted][random.usize(..8)];
    mutant.extend(generate(random.u64(..)).bytes());
    mutant.truncate(max_size);
    data[..mutant.len()].copy_from_slice(&mutant);
    mutant.len()
}
