//! The files of `ferrule/dh`. Keys never come here.

use ferrule_dh::Parameters;
use napi::bindgen_prelude::*;
use napi_derive::napi;

use crate::failure::{Failure, guarded};

impl From<ferrule_dh::Error> for Failure {
    fn from(error: ferrule_dh::Error) -> Self {
        Self::new("ERR_DATA", error)
    }
}

/// The numbers are big-endian, without leading zeros.
#[napi(object)]
pub struct DhParameters {
    pub prime: Buffer,
    pub generator: Buffer,
    pub private_length: Option<u32>,
}

impl From<DhParameters> for Parameters {
    fn from(DhParameters { prime, generator, private_length }: DhParameters) -> Self {
        Self { prime: prime.into(), generator: generator.into(), private_length }
    }
}

#[napi]
pub fn dh_read(env: &Env, bytes: &[u8]) -> Result<DhParameters> {
    guarded(env, || {
        let Parameters { prime, generator, private_length } = Parameters::read(bytes)?;
        Ok(DhParameters { prime: prime.into(), generator: generator.into(), private_length })
    })
}

#[napi]
pub fn dh_to_der(env: &Env, parameters: DhParameters) -> Result<Buffer> {
    guarded(env, || Ok(Parameters::from(parameters).to_der()?.into()))
}

#[napi]
pub fn dh_to_pem(env: &Env, parameters: DhParameters) -> Result<String> {
    guarded(env, || Ok(Parameters::from(parameters).to_pem()?))
}

#[napi]
pub fn dh_to_text(env: &Env, parameters: DhParameters) -> Result<String> {
    guarded(env, || Ok(Parameters::from(parameters).to_string()))
}
