//! Bare Node-API callbacks that take strings.
//!
//! The work on a path takes less time than the bookkeeping of a `#[napi]` wrapper, which cannot
//! take a variable number of arguments either.
#![allow(unsafe_code)]

use std::cell::RefCell;
use std::ops::Range;
use std::ptr::null_mut;

use encoding_rs::mem;
use napi::bindgen_prelude::*;
use napi::{JsError, check_status, sys};

use crate::failure::{Failure, Fallible, guarded};

/// The longest string of V8 on every platform.
pub const MAX_UNITS: usize = (1 << 28) - 16;
/// A thread keeps its buffers after a call with up to this many units.
const KEPT_UNITS: usize = 1 << 16;
/// The bits of each end of a range in one small integer: see `src/pathname/part.ts`.
const END_BITS: usize = 15;

/// What a function returns to JavaScript.
pub enum Answer {
    Undefined,
    Flag(bool),
    /// The text in [`Call::out`].
    Built,
    /// A part of the first argument. JavaScript slices a string faster than Node-API makes one.
    Part(Range<usize>),
    /// An array of the first argument before the range, and in it.
    Split(Range<usize>),
}

/// The arguments of a call, end to end.
pub struct Strings {
    units: Vec<u16>,
    ranges: Vec<Range<usize>>,
    mended: bool,
}

impl Strings {
    /// An argument that was left out is empty.
    #[inline]
    pub fn get(&self, index: usize) -> &[u16] {
        self.ranges.get(index).map_or(&[], |range| &self.units[range.clone()])
    }

    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[u16]> {
        self.ranges.iter().map(|range| &self.units[range.clone()])
    }

    /// Replaces each lone surrogate with U+FFFD.
    #[inline]
    pub fn mend(&mut self) -> &Self {
        if may_hold_surrogate(&self.units) {
            self.mended = true;
            for range in &self.ranges {
                mem::ensure_utf16_validity(&mut self.units[range.clone()]);
            }
        }
        self
    }

    /// Appends a value, or returns false if it is not a string.
    #[inline(always)]
    fn read(&mut self, env: sys::napi_env, value: sys::napi_value) -> bool {
        let start = self.units.len();
        // To ask for the length first would take a second call, so a full buffer means "again".
        let mut wanted = 256;
        loop {
            self.units.reserve(wanted);
            let (room, mut written) = (self.units.spare_capacity_mut(), 0);
            let (buffer, size) = (room.as_mut_ptr().cast(), room.len());
            // SAFETY: the handle is live, and at most `size` units are written, a NUL included.
            let status =
                unsafe { sys::napi_get_value_string_utf16(env, value, buffer, size, &mut written) };
            if status != sys::Status::napi_ok {
                return false;
            }
            if written + 1 < size {
                // SAFETY: the call has initialized `written` units of the spare capacity.
                unsafe { self.units.set_len(start + written) };
                self.ranges.push(start..start + written);
                return true;
            }
            wanted = size * 2;
        }
    }
}

#[inline(always)]
fn may_hold_surrogate(units: &[u16]) -> bool {
    let union = |units: &[u16]| units.iter().fold(0, |bits, unit| bits | unit);
    // The last block overlaps the others, which spares a loop over the remainder.
    let bits = match units.last_chunk::<32>() {
        Some(last) => {
            units.as_chunks::<32>().0.iter().fold(union(last), |bits, block| bits | union(block))
        }
        None => union(units),
    };
    bits >= 0xD800
}

/// A call's arguments and buffers. Only their memory is reused by the next call.
pub struct Call {
    pub strings: Strings,
    pub spare: [Vec<u16>; 2],
    pub out: Vec<u16>,
}

thread_local! {
    static CALL: RefCell<Call> = const { RefCell::new(Call::new()) };
}

impl Call {
    const fn new() -> Self {
        let strings = Strings { units: Vec::new(), ranges: Vec::new(), mended: false };
        Self { strings, spare: [Vec::new(), Vec::new()], out: Vec::new() }
    }

    #[inline(always)]
    fn start(&mut self, env: sys::napi_env, values: &[sys::napi_value]) -> bool {
        self.out.clear();
        self.strings.units.clear();
        self.strings.ranges.clear();
        self.strings.mended = false;
        values.iter().all(|&value| self.strings.read(env, value))
    }

    #[inline(always)]
    fn convert(
        &self,
        env: &Env,
        values: &[sys::napi_value],
        answer: Answer,
    ) -> Fallible<sys::napi_value> {
        let (first, intact) = (self.strings.get(0), !self.strings.mended);
        match answer {
            Answer::Undefined => Ok(null_mut()),
            Answer::Flag(flag) => to_value(env, flag),
            Answer::Built => match values {
                [same, ..] if intact && self.out == first => Ok(*same),
                _ => create(env, &self.out),
            },
            Answer::Part(range) if intact && range.end < 1 << END_BITS => {
                to_value(env, (range.start << END_BITS | range.end) as i32)
            }
            Answer::Part(range) => create(env, &first[range]),
            Answer::Split(range) => to_value(
                env,
                vec![create(env, &first[..range.start])?, create(env, &first[range])?],
            ),
        }
    }
}

#[inline(always)]
fn to_value(env: &Env, value: impl ToNapiValue) -> Fallible<sys::napi_value> {
    // SAFETY: `env` is that of the running call.
    Ok(unsafe { ToNapiValue::to_napi_value(env.raw(), value) }?)
}

#[inline(always)]
fn create(env: &Env, units: &[u16]) -> Fallible<sys::napi_value> {
    if units.len() > MAX_UNITS {
        return Err(Failure::new("ERR_LIMIT", "The path would be too long for a string"));
    }
    Ok(env.create_string_utf16(units)?.raw())
}

/// The `info` of the running callback.
#[derive(Clone, Copy)]
pub struct Info(sys::napi_callback_info);

impl Info {
    /// Fills `values` with arguments, and returns how many the call has.
    #[inline(always)]
    fn arguments(self, env: &Env, values: &mut [sys::napi_value]) -> Result<usize> {
        let (mut count, buffer) = (values.len(), values.as_mut_ptr());
        // SAFETY: only `enter` makes an `Info`, and the buffer has room for `count` handles.
        check_status!(unsafe {
            sys::napi_get_cb_info(env.raw(), self.0, &mut count, buffer, null_mut(), null_mut())
        })?;
        Ok(count)
    }

    /// The first argument, if it is `null` or `undefined`.
    #[inline(always)]
    pub fn nil(self, env: &Env) -> Result<Option<sys::napi_value>> {
        let mut values = [null_mut()];
        self.arguments(env, &mut values)?;
        // SAFETY: the handle is an argument of the running call.
        let kind = unsafe { Unknown::from_raw_unchecked(env.raw(), values[0]) }.get_type()?;
        Ok(matches!(kind, ValueType::Null | ValueType::Undefined).then_some(values[0]))
    }

    /// Runs `work` on the arguments. If one is not a string, the answer is `undefined`.
    #[inline(always)]
    pub fn answer(
        self,
        env: &Env,
        work: impl FnOnce(&mut Call) -> Fallible<Answer>,
    ) -> Fallible<sys::napi_value> {
        let (mut few, mut many) = ([null_mut(); 6], Vec::new());
        let count = self.arguments(env, &mut few)?;
        if count > few.len() {
            many.resize(count, null_mut());
            self.arguments(env, &mut many)?;
        }
        let values = few.get(..count).unwrap_or(&many);

        CALL.with_borrow_mut(|call| {
            let answer =
                if call.start(env.raw(), values) { work(call) } else { Ok(Answer::Undefined) };
            let value = answer.and_then(|answer| call.convert(env, values, answer));
            if call.strings.units.len() + count > KEPT_UNITS {
                *call = Call::new();
            }
            value
        })
    }
}

/// The body of a callback.
///
/// # Safety
/// `env` and `info` must be those that Node passed to the running callback.
#[inline(always)]
pub unsafe fn enter(
    env: sys::napi_env,
    info: sys::napi_callback_info,
    body: impl FnOnce(Info, &Env) -> Fallible<sys::napi_value>,
) -> sys::napi_value {
    let env = Env::from_raw(env);
    guarded(&env, || body(Info(info), &env)).unwrap_or_else(|error| {
        // SAFETY: `env` is that of the running call.
        unsafe { JsError::from(error).throw_into(env.raw()) };
        null_mut()
    })
}

/// Sets a function on an object. Its body is what [`Info::answer`] takes, or after `raw` what
/// [`enter`] does.
macro_rules! export {
    ($env:ident, $object:ident, $name:literal, raw $body:expr) => {{
        #[allow(unsafe_code)]
        unsafe extern "C" fn callback(
            env: napi::sys::napi_env,
            info: napi::sys::napi_callback_info,
        ) -> napi::sys::napi_value {
            let body = $body;
            // SAFETY: only Node calls this, with the `env` and `info` of a call.
            unsafe { $crate::path::call::enter(env, info, body) }
        }
        $object.set($name, $env.create_function::<(), ()>($name, callback)?)?;
    }};
    ($env:ident, $object:ident, $name:literal, $work:expr) => {
        export!($env, $object, $name, raw |info: $crate::path::call::Info, env: &napi::Env| {
            info.answer(env, $work)
        })
    };
}
pub(super) use export;
