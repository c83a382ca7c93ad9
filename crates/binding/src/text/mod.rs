//! `ferrule/text`.

mod lines;
mod stream;
mod tokenizer;

use ferrule_text::Decoder;
use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::failure::{Failure, Fallible, guarded};
use crate::strings::{self, Created};

impl From<ferrule_text::Error> for Failure {
    fn from(error: ferrule_text::Error) -> Self {
        use ferrule_text::Error::*;
        match error {
            Malformed { offset, .. } => {
                Self::new("ERR_DATA", error).with_number("offset", offset as usize)
            }
            Utf32 | Compressed | Binary => Self::new("ERR_DATA", error),
            UnknownWord { index } | UnknownId { index } => {
                Self::new("ERR_DATA", error).with_number("index", index)
            }
            LongGrapheme { .. } | LongResult { .. } => Self::new("ERR_LIMIT", error),
        }
    }
}

#[inline(always)]
fn rewrite<'e>(
    env: &'e Env,
    text: JsString<'e>,
    change: impl FnOnce(&str, &mut String),
) -> Fallible<JsString<'e>> {
    strings::map(env, text, strings::length(&text)?, |text, out| {
        change(text, out);
        Ok(())
    })
}

#[napi(ts_return_type = "string")]
pub fn pig_latin(env: &Env, text: JsString) -> Result<Created> {
    guarded(env, || match strings::length(&text)? {
        ..=lines::PIECE_UNITS => Ok(rewrite(env, text, ferrule_text::pig_latin)?.raw()),
        length => lines::map(env, &text, length, ferrule_text::pig_latin),
    })
}

#[napi]
pub fn shuffle_text<'e>(
    env: &'e Env,
    text: JsString<'e>,
    seed: Option<i64>,
) -> Result<JsString<'e>> {
    let seed = seed.map(i64::cast_unsigned);
    guarded(env, || rewrite(env, text, |text, out| ferrule_text::shuffle(text, seed, out)))
}

#[napi]
pub fn reverse_text<'e>(env: &'e Env, text: JsString<'e>) -> Result<JsString<'e>> {
    guarded(env, || rewrite(env, text, ferrule_text::reverse))
}

#[napi]
pub fn upper_first<'e>(env: &'e Env, text: JsString<'e>) -> Result<JsString<'e>> {
    guarded(env, || rewrite(env, text, ferrule_text::upper_first))
}

/// The distinct words, joined by spaces, and their counts. One string crosses faster than many.
#[napi(ts_return_type = "[string, Uint32Array]")]
pub fn count_words<'e>(env: &'e Env, text: JsString) -> Result<(JsString<'e>, Uint32Array)> {
    guarded(env, || {
        strings::view(&text, |text| {
            let (words, counts): (Vec<_>, Vec<_>) =
                ferrule_text::count_words(text).into_iter().unzip();
            Ok((strings::create(env, &words.join(" "), &mut Vec::new())?, Uint32Array::new(counts)))
        })?
    })
}

#[napi]
pub fn is_text_encoding(env: &Env, label: String) -> Result<bool> {
    guarded(env, || Ok(ferrule_text::is_encoding_label(&label)))
}

/// Reads a whole file's bytes as a stream would. Gives the text, and the encoding if it is a guess.
#[napi(ts_return_type = "[string, string | null]")]
pub fn decode_text<'e>(
    env: &'e Env,
    bytes: &[u8],
    label: Option<String>,
) -> Result<(JsString<'e>, Option<&'static str>)> {
    guarded(env, || {
        let mut text = String::new();
        let mut decoder = Decoder::new(label.as_deref().and_then(ferrule_text::encoding_named));
        decoder.push(bytes, true, &mut text)?;
        let guess = decoder.guess().map(|guess| guess.name());
        Ok((strings::create(env, &text, &mut Vec::new())?, guess))
    })
}
