//! `ferrule/html`.

use std::cell::RefCell;
use std::collections::BTreeMap;

use ferrule_html::bits::{ADDRESS, BASE, HAS_DETAILS, HOOKS, PREFIX};
use ferrule_html::{Error, Job, Outcome, Overrides, Sanitizer};

use crate::hooks::HostHooks;
use crate::host::{
    give, give_changed, give_number, map, take_answer, take_bytes, take_text, with_out,
};

thread_local! {
    /// The host decides which policy is in which slot.
    static POLICIES: RefCell<BTreeMap<u32, Sanitizer>> = const { RefCell::new(BTreeMap::new()) };
}

/// Gives a failure as its message, its code and, if it has them, its limit, line and column.
pub fn settle(result: Result<(), Error>) -> bool {
    let Err(error) = result else { return true };
    give(&error.to_string());
    match error {
        Error::Policy(_) => give("ERR_POLICY"),
        Error::Address => give("ERR_INVALID_ARG_VALUE"),
        Error::Data(_) => give("ERR_DATA"),
        Error::Syntax { line, column, .. } => {
            ["ERR_DATA", ""].into_iter().for_each(give);
            [line, column].into_iter().for_each(|place| give_number(place as u32));
        }
        Error::Hook | Error::Unsafe => give("ERR_INTERNAL"),
        Error::Limit { limit, .. } => ["ERR_LIMIT", limit.option()].into_iter().for_each(give),
    }
    false
}

/// Lends a policy, unless it refuses the next argument for its `length` as JavaScript counts it.
fn with_policy<T>(
    slot: u32,
    length: usize,
    work: impl FnOnce(&Sanitizer) -> Result<T, Error>,
) -> Result<T, Error> {
    POLICIES.with_borrow(|policies| {
        let sanitizer = &policies[&slot];
        sanitizer.check_size(length)?;
        work(sanitizer)
    })
}

/// Runs a job on the next argument, and gives the output.
pub fn run(slot: u32, length: usize, is_bytes: bool, job: Job) -> Result<Outcome, Error> {
    with_policy(slot, length, |sanitizer| {
        with_out(|out| match is_bytes {
            true => take_bytes(|bytes| {
                sanitizer.run(&sanitizer.decode(bytes)?, job, out).inspect(|_| give(out))
            }),
            false => {
                take_text(|text| sanitizer.run(text, job, out).inspect(|_| give_changed(text, out)))
            }
        })
    })
}

/// Gives its two sizes. Leaves the slot as it was if the policy is refused.
#[unsafe(no_mangle)]
extern "C" fn compile_policy(slot: u32) -> bool {
    settle(take_text(Sanitizer::from_json).map(|sanitizer| {
        give_number(sanitizer.plain_bytes() as u32);
        give_number(sanitizer.held_bytes() as u32);
        POLICIES.with_borrow_mut(|policies| policies.insert(slot, sanitizer));
    }))
}

/// Takes the label, and then the bytes.
#[unsafe(no_mangle)]
extern "C" fn decoding_json() -> bool {
    let label = take_answer().unwrap_or_default();
    give(&take_bytes(|bytes| ferrule_html::decoding_json(bytes, &label)));
    true
}

#[unsafe(no_mangle)]
extern "C" fn presets_json() -> bool {
    give(&ferrule_html::presets_json());
    true
}

#[unsafe(no_mangle)]
extern "C" fn common_names() -> bool {
    give(&ferrule_html::common_names().collect::<Vec<_>>().join(" "));
    true
}

/// Takes the base, the prefix and the address, if it has them, and then the input. Gives the output
/// and, if asked for, the removals or the metadata.
#[unsafe(no_mangle)]
extern "C" fn run_job(slot: u32, length: usize, is_bytes: bool, bits: u32) -> bool {
    let mut hooks = (bits & HOOKS != 0).then_some(HostHooks(bits & HOOKS));
    let [base, prefix, address] =
        [BASE, PREFIX, ADDRESS].map(|bit| (bits & bit != 0).then(take_answer).flatten());
    let overrides = Overrides { base: base.as_deref(), id_prefix: prefix.as_deref() };
    let job = Job {
        hooks: hooks.as_mut().map(|hooks| hooks as _),
        ..Job::from_bits(bits, overrides, address.as_deref())
    };
    settle(run(slot, length, is_bytes, job).map(|outcome| {
        if bits & HAS_DETAILS != 0 {
            give(&outcome.details());
        }
    }))
}

#[unsafe(no_mangle)]
extern "C" fn tokenize(slot: u32, length: usize) -> bool {
    let mut out = String::new();
    let done = with_policy(slot, length, |sanitizer| {
        take_text(|text| sanitizer.tokens(text, None, &mut out))
    });
    settle(done.map(|()| give(&out)))
}

#[unsafe(no_mangle)]
extern "C" fn escape_html() -> bool {
    map(ferrule_html::escape_html);
    true
}

/// Gives a string for yes, and none for no.
#[unsafe(no_mangle)]
extern "C" fn is_html() -> bool {
    if take_text(ferrule_html::is_html) {
        give("");
    }
    true
}
