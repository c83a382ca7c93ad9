//! Output that is parsed again holds nothing that the policy forbids, and stays in its place.

#![no_main]

use std::sync::LazyLock;

use ferrule_fuzz::input::{check, mutate_html};
use ferrule_fuzz::outline::check_placement;
use ferrule_fuzz::subject::{PLAIN, REPORTING, Subject, WITH_HOOKS};
use libfuzzer_sys::{fuzz_mutator, fuzz_target};
use serde_json::json;

static SUBJECTS: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    // A dialect is private to the drop-ins, which have no finishing options.
    let finishing = [
        json!({ "dialect": null, "tidy": true, "linkify": true }),
        json!({ "dialect": null, "tidy": true, "truncate": { "length": 30, "ellipsis": "<" } }),
        json!({ "dialect": null, "mail": true, "noscriptImages": true }),
        json!({ "dialect": null, "tidy": true, "mail": true, "noscriptImages": true }),
    ];
    let finishing = finishing.into_iter().flat_map(|options| Subject::many(128, options));
    Subject::many(1024, json!({})).into_iter().chain(finishing).collect()
});

fuzz_target!(init: { LazyLock::force(&SUBJECTS); }, |data: &[u8]| {
    check(data, |input| {
        let variant = [PLAIN, PLAIN, REPORTING, WITH_HOOKS][input.variant as usize % 4];
        let subject = input.pick(&SUBJECTS);
        if let Some(output) = subject.sanitize(input.text, variant)
            && let Err(fault) = check_placement(&subject.json, &output)
        {
            panic!("{fault}\nvariant {variant}: {:?} under {}", input.text, subject.json);
        }
    });
});

fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    mutate_html(data, size, most, seed)
});
