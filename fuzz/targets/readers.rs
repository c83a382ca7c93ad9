//! Where the stream reader finishes, it gives the tree reader's output, report and hook calls.

#![no_main]

use std::sync::LazyLock;

use ferrule_fuzz::input::{check, mutate_html};
use ferrule_fuzz::policies::{page_policies, policies};
use ferrule_fuzz::runs::compare_readers;
use ferrule_html::Sanitizer;
use libfuzzer_sys::{fuzz_mutator, fuzz_target};

static POLICIES: LazyLock<Vec<(String, Sanitizer)>> =
    LazyLock::new(|| policies(1024).into_iter().chain(page_policies(512)).collect());

fuzz_target!(init: { LazyLock::force(&POLICIES); }, |data: &[u8]| {
    check(data, |input| {
        let (json, sanitizer) = input.pick(&POLICIES);
        compare_readers(json, sanitizer, input.text, input.variant);
    });
});

fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    mutate_html(data, size, most, seed)
});
