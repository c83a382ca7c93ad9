//! `ferrule/lz4`.
//!
//! A synchronous result lives in V8's memory. Node frees a buffer of ours only when the event loop
//! turns, so a loop of calls would hold on to every one.

use napi::JsString;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::failure::{Failure, guarded};
use crate::strings::{self, Scratch};
use crate::task::{Background, spawn};

impl From<ferrule_lz4::Error> for Failure {
    fn from(error: ferrule_lz4::Error) -> Self {
        use ferrule_lz4::Error::*;
        match error {
            Data { offset, .. } => Self::new("ERR_DATA", error).with_number("offset", offset),
            TooLarge { .. } => Self::new("ERR_LIMIT", error).with_text("limit", "maxOutputBytes"),
            OutOfMemory => Self::new("ERR_LIMIT", error),
        }
    }
}

fn with_bytes<T>(data: Either<JsString, &[u8]>, look: impl FnOnce(&[u8]) -> T) -> Result<T> {
    match data {
        Either::A(text) => strings::view(&text, |text| look(text.as_bytes())),
        Either::B(bytes) => Ok(look(bytes)),
    }
}

#[napi(js_name = "lz4Compress")]
pub fn lz4_compress<'e>(env: &'e Env, data: Either<JsString, &[u8]>) -> Result<BufferSlice<'e>> {
    guarded(env, || Ok(BufferSlice::copy_from(env, with_bytes(data, ferrule_lz4::compress)?)?))
}

#[napi(js_name = "lz4CompressAsync", ts_return_type = "Promise<Buffer>")]
pub fn lz4_compress_async(
    env: &Env,
    data: Either<JsString, &[u8]>,
) -> Result<AsyncTask<Background<Buffer>>> {
    guarded(env, || {
        let input = with_bytes(data, <[u8]>::to_vec)?;
        Ok(spawn(move || {
            let mut frame = ferrule_lz4::compress(&input);
            frame.shrink_to_fit();
            Ok(frame.into())
        }))
    })
}

/// The content, or else the length of the target to give to [`lz4_decompress_into`].
#[napi(js_name = "lz4Decompress")]
pub fn lz4_decompress<'e>(
    env: &'e Env,
    frames: &[u8],
    limit: f64,
) -> Result<Either<f64, BufferSlice<'e>>> {
    let limit = limit as usize;
    guarded(env, || {
        strings::with_scratch(|Scratch { bytes, .. }| {
            Ok(match ferrule_lz4::decompress_at_once(frames, limit, bytes) {
                Some(content) => Either::B(BufferSlice::copy_from(env, content)?),
                None => Either::A(ferrule_lz4::decompressed_length(frames, limit)? as f64),
            })
        })
    })
}

#[napi(js_name = "lz4DecompressInto")]
pub fn lz4_decompress_into(env: &Env, frames: &[u8], mut target: BufferSlice) -> Result<()> {
    guarded(env, || Ok(ferrule_lz4::decompress_into(frames, &mut target)?))
}

#[napi(js_name = "lz4DecompressAsync", ts_return_type = "Promise<Buffer>")]
pub fn lz4_decompress_async(
    env: &Env,
    frames: &[u8],
    limit: f64,
) -> Result<AsyncTask<Background<Buffer>>> {
    guarded(env, || {
        let input = frames.to_vec();
        Ok(spawn(move || {
            strings::with_scratch(|Scratch { bytes, .. }| {
                Ok(ferrule_lz4::decompress(&input, limit as usize, bytes)?.into())
            })
        }))
    })
}
