//! Strings across the boundary.
//!
//! V8's UTF-8 conversions would cost more than the work on the text, so strings are read as
//! UTF-16, transcoded here, and returned as Latin-1 or UTF-16.
#![allow(unsafe_code)]

use std::cell::Cell;
use std::ptr::null_mut;

use napi::bindgen_prelude::*;
use napi::{JsString, check_status, sys};

use crate::failure::{Failure, Fallible};

/// V8's longest string, in UTF-16 units.
pub const MOST_UNITS: usize = (1 << 29) - 24;

#[inline(always)]
pub fn check_length(units: usize) -> Fallible<()> {
    match units {
        ..=MOST_UNITS => Ok(()),
        _ => Err(Failure::new("ERR_LIMIT", "The result is longer than a string can be")),
    }
}

/// A thread keeps buffers up to this size between calls.
const KEPT_BYTES: usize = 8 << 20;

/// The length in UTF-16 units.
#[inline]
pub fn length(string: &JsString) -> Result<usize> {
    let (value, mut length) = (string.value(), 0);
    // SAFETY: the handle is live, and with no buffer only `length` is written.
    check_status!(unsafe {
        sys::napi_get_value_string_utf16(value.env, value.value, null_mut(), 0, &mut length)
    })?;
    Ok(length)
}

/// Replaces the content of `units` with the string, whose [`length`] is `length`.
#[inline]
pub fn read_units(string: &JsString, length: usize, units: &mut Vec<u16>) -> Result<()> {
    units.clear();
    append_units(string, length, units)
}

#[inline]
pub fn append_units(string: &JsString, length: usize, units: &mut Vec<u16>) -> Result<()> {
    let (value, mut written) = (string.value(), 0);
    units.reserve(length + 1);
    // SAFETY: the buffer has room for `length` units and the NUL that Node-API adds, and the
    // call initializes the `written` units that it reports.
    unsafe {
        let buffer = units.spare_capacity_mut().as_mut_ptr().cast();
        let status = sys::napi_get_value_string_utf16(
            value.env,
            value.value,
            buffer,
            length + 1,
            &mut written,
        );
        check_status!(status)?;
        units.set_len(units.len() + written);
    }
    Ok(())
}

/// As [`read_units`], in one call if the string fits in the room that `units` has. Otherwise `admit`
/// sees its length first. Says whether the value is a string.
#[inline(always)]
pub fn read_any(
    env: &Env,
    value: sys::napi_value,
    units: &mut Vec<u16>,
    admit: impl FnOnce(usize) -> Fallible<()>,
) -> Fallible<bool> {
    units.clear();
    units.reserve(256);
    let (buffer, room, mut written) = (units.as_mut_ptr(), units.capacity(), 0);
    // SAFETY: the handle is live, and at most `room` units are written, a NUL included.
    let status =
        unsafe { sys::napi_get_value_string_utf16(env.raw(), value, buffer, room, &mut written) };
    if status != sys::Status::napi_ok {
        return Ok(false);
    }
    if written + 1 < room {
        // SAFETY: the call has initialized `written` units.
        unsafe { units.set_len(written) };
    } else {
        // SAFETY: the handle is live, and is a string's.
        let string = unsafe { JsString::from_napi_value(env.raw(), value) }?;
        let length = length(&string)?;
        admit(length)?;
        read_units(&string, length, units)?;
    }
    Ok(true)
}

/// Transcodes into `bytes`, which only ever grows. A lone surrogate becomes U+FFFD.
#[inline]
pub fn to_utf8<'b>(units: &[u16], bytes: &'b mut Vec<u8>) -> &'b str {
    transcode(units, bytes).0
}

#[inline(always)]
fn transcode<'b>(units: &[u16], bytes: &'b mut Vec<u8>) -> (&'b str, ferrule_utf::Lossless) {
    let (written, is_lossless) = ferrule_utf::to_utf8(units, bytes);
    // SAFETY: it writes nothing but ASCII bytes and whole encoded `char`s.
    (unsafe { str::from_utf8_unchecked(&bytes[..written]) }, is_lossless)
}

/// Transcodes into `units`, which only ever grows.
pub fn to_utf16<'u>(text: &str, units: &'u mut Vec<u16>) -> &'u [u16] {
    let written = ferrule_utf::to_utf16(text, units);
    &units[..written]
}

/// A string that has just been created, to be returned.
pub type Created = sys::napi_value;

pub fn create_latin1(env: &Env, bytes: &[u8]) -> Fallible<Created> {
    check_length(bytes.len())?;
    let env = env.raw();
    let mut value = null_mut();
    // SAFETY: the pointer and the length are those of a slice, which Node-API copies.
    check_status!(unsafe {
        sys::napi_create_string_latin1(env, bytes.as_ptr().cast(), bytes.len() as isize, &mut value)
    })?;
    Ok(value)
}

/// V8 stores the string as Latin-1 if it fits.
pub fn create_utf16(env: &Env, units: &[u16]) -> Fallible<Created> {
    check_length(units.len())?;
    let env = env.raw();
    let mut value = null_mut();
    // SAFETY: the pointer and the length are those of a slice, which Node-API copies.
    check_status!(unsafe {
        sys::napi_create_string_utf16(env, units.as_ptr(), units.len() as isize, &mut value)
    })?;
    Ok(value)
}

/// Creates a string; `units` is scratch space.
#[inline(always)]
pub fn create_raw(env: &Env, text: &str, units: &mut Vec<u16>) -> Fallible<Created> {
    match ferrule_utf::is_ascii(text) {
        true => create_latin1(env, text.as_bytes()),
        false => create_utf16(env, to_utf16(text, units)),
    }
}

#[inline]
pub fn create<'e>(env: &'e Env, text: &str, units: &mut Vec<u16>) -> Fallible<JsString<'e>> {
    let value = create_raw(env, text, units)?;
    // SAFETY: `value` is a string that was just created in `env`.
    Ok(unsafe { JsString::from_napi_value(env.raw(), value) }?)
}

/// Buffers that one call after another reuses. Nothing in them is read by a later call.
#[derive(Default)]
pub struct Scratch {
    pub units: Vec<u16>,
    pub bytes: Vec<u8>,
    pub out: String,
    /// For a short argument besides the text.
    pub extras: [Vec<u8>; 2],
}

thread_local! {
    static SPARE: Cell<Option<Box<Scratch>>> = const { Cell::new(None) };
}

/// Lends the thread's buffers. A nested call, as from a hook, gets new ones.
#[inline(always)]
pub fn with_scratch<T>(work: impl FnOnce(&mut Scratch) -> T) -> T {
    let mut scratch = SPARE.take().unwrap_or_default();
    let result = work(&mut scratch);
    let Scratch { units, bytes, out, extras: [first, second] } = &*scratch;
    let size = units.capacity() * 2
        + bytes.capacity()
        + out.capacity()
        + first.capacity()
        + second.capacity();
    if size <= KEPT_BYTES {
        SPARE.with(|spare| spare.set(Some(scratch)));
    } else if size > 8 * KEPT_BYTES {
        drop(scratch);
        crate::heap::trim();
    }
    result
}

/// Passes a string through `change`, and returns the caller's own string if nothing changed.
#[inline(always)]
pub fn map<'e>(
    env: &'e Env,
    string: JsString<'e>,
    length: usize,
    change: impl FnOnce(&str, &mut String) -> Fallible<()>,
) -> Fallible<JsString<'e>> {
    with_scratch(|Scratch { units, bytes, out, .. }| {
        read_units(&string, length, units)?;
        let value = map_units(env, string.raw(), units, bytes, out, change)?;
        // SAFETY: it is a string of `env`.
        Ok(unsafe { JsString::from_napi_value(env.raw(), value) }?)
    })
}

/// [`map`], for a string that has been read into `units`.
#[inline(always)]
pub fn map_units(
    env: &Env,
    string: sys::napi_value,
    units: &mut Vec<u16>,
    bytes: &mut Vec<u8>,
    out: &mut String,
    change: impl FnOnce(&str, &mut String) -> Fallible<()>,
) -> Fallible<Created> {
    let (text, is_lossless) = transcode(units, bytes);
    out.clear();
    change(text, out)?;
    if is_lossless && out == text { Ok(string) } else { create_raw(env, out, units) }
}

/// Lends a string's text to `look`.
#[inline(always)]
pub fn view<T>(string: &JsString, look: impl FnOnce(&str) -> T) -> Result<T> {
    with_scratch(|Scratch { units, bytes, .. }| {
        read_units(string, length(string)?, units)?;
        Ok(look(to_utf8(units, bytes)))
    })
}
