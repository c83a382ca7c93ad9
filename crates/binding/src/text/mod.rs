//! `ferrule/text`.

mod stream;

use ferrule_text::Decoder;
use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::failure::{Failure, Fallible, guarded};
use crate::strings::{self, Prepared};

impl From<ferrule_text::Error> for Failure {
    fn from(error: ferrule_text::Error) -> Self {
        use ferrule_text::Error::*;
        match error {
            Malformed { offset, .. } | UnknownEncoding { offset } => {
                Self::new("ERR_DATA", error).with_number("offset", offset as usize)
            }
            Utf32 | Compressed => Self::new("ERR_DATA", error),
            LongGrapheme { .. } => Self::new("ERR_LIMIT", error),
        }
    }
}

/// V8's longest string, in UTF-16 units.
const MOST_UNITS: usize = (1 << 29) - 24;

fn too_long() -> Failure {
    Failure::new("ERR_LIMIT", "The result is longer than a string can be")
}

#[inline(always)]
fn rewrite<'e>(
    env: &'e Env,
    text: JsString<'e>,
    change: impl FnOnce(&str, &mut String),
) -> Result<JsString<'e>> {
    guarded(env, || {
        strings::map(env, text, strings::length(&text)?, |text, out| -> Fallible<()> {
            change(text, out);
            let fits = out.len() <= MOST_UNITS || out.encode_utf16().count() <= MOST_UNITS;
            if fits { Ok(()) } else { Err(too_long()) }
        })
    })
}

#[napi]
pub fn pig_latin<'e>(env: &'e Env, text: JsString<'e>) -> Result<JsString<'e>> {
    rewrite(env, text, ferrule_text::pig_latin)
}

#[napi]
pub fn shuffle_text<'e>(
    env: &'e Env,
    text: JsString<'e>,
    seed: Option<i64>,
) -> Result<JsString<'e>> {
    rewrite(env, text, |text, out| ferrule_text::shuffle(text, seed.map(i64::cast_unsigned), out))
}

#[napi]
pub fn reverse_text<'e>(env: &'e Env, text: JsString<'e>) -> Result<JsString<'e>> {
    rewrite(env, text, ferrule_text::reverse)
}

#[napi]
pub fn upper_first<'e>(env: &'e Env, text: JsString<'e>) -> Result<JsString<'e>> {
    rewrite(env, text, ferrule_text::upper_first)
}

/// The distinct words, joined by spaces, and their counts. One string crosses faster than many.
#[napi(ts_return_type = "[string, Uint32Array]")]
pub fn count_words(env: &Env, text: JsString) -> Result<(Prepared, Uint32Array)> {
    guarded(env, || {
        Ok(strings::view(&text, |text| {
            let (words, counts): (Vec<_>, Vec<_>) =
                ferrule_text::count_words(text).into_iter().unzip();
            (Prepared::new(&words.join(" "), &mut Vec::new()), Uint32Array::new(counts))
        })?)
    })
}

#[napi]
pub fn is_text_encoding(env: &Env, label: String) -> Result<bool> {
    guarded(env, || Ok(ferrule_text::encoding_named(&label).is_some()))
}

/// Reads a whole file's bytes as a stream would.
#[napi(ts_return_type = "string")]
pub fn decode_text(env: &Env, bytes: &[u8], label: Option<String>) -> Result<Prepared> {
    guarded(env, || {
        let mut text = String::new();
        Decoder::new(label.as_deref().and_then(ferrule_text::encoding_named))
            .push(bytes, true, &mut text)?;
        Ok(Prepared::new(&text, &mut Vec::new()))
    })
}
