//! The user's hooks, behind the one function that `src/html/hooks.ts` makes of them and describes.

use std::borrow::Cow;

use ferrule_html::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, UrlKind, common_name_index,
};
use napi::bindgen_prelude::*;
use napi::sys::napi_value;

use crate::bare::{self, Scope};
use crate::failure::{Failure, Fallible};
use crate::strings;

/// Arguments are freed once they amount to this much. A scope for each call would cost more.
const SCOPE_BYTES: usize = 64 << 10;

/// What a handle counts, besides its text.
const HANDLE_BYTES: usize = 64;

type Asked<T> = std::result::Result<T, HookFailed>;

pub struct JsHooks<'e> {
    env: &'e Env,
    ask: napi_value,
    /// A bit for each [`HookKind`].
    kinds: u32,
    scope: Option<Scope<'e>>,
    room: usize,
    arguments: Vec<napi_value>,
    units: Vec<u16>,
    bytes: Vec<u8>,
    /// Why a hook could not be called.
    pub failure: Option<Failure>,
}

impl<'e> JsHooks<'e> {
    /// What is created while this lives must not outlive it.
    pub fn new(env: &'e Env, ask: napi_value, kinds: u32) -> Self {
        let (scope, arguments, units, bytes, failure) = Default::default();
        Self { env, ask, kinds, scope, room: SCOPE_BYTES, arguments, units, bytes, failure }
    }

    fn push(&mut self, value: impl ToNapiValue) -> Fallible<()> {
        self.arguments.push(bare::create(self.env, value)?);
        self.room = self.room.saturating_sub(HANDLE_BYTES);
        Ok(())
    }

    fn push_text(&mut self, text: &str) -> Fallible<()> {
        self.arguments.push(strings::create_raw(self.env, text, &mut self.units)?);
        self.room = self.room.saturating_sub(HANDLE_BYTES + text.len());
        Ok(())
    }

    fn push_name(&mut self, name: &str) -> Fallible<()> {
        match common_name_index(name) {
            Some(index) => self.push(index),
            None => self.push_text(name),
        }
    }

    /// `Ok(None)` is no change, and `Ok(Some(None))` a removal.
    fn call(
        &mut self,
        kind: HookKind,
        push: impl FnOnce(&mut Self) -> Fallible<()>,
    ) -> Asked<Option<Option<&str>>> {
        let prepare = |hooks: &mut Self| {
            if hooks.room == 0 {
                hooks.scope = None;
                (hooks.scope, hooks.room) = (Some(Scope::open(hooks.env)?), SCOPE_BYTES);
            }
            hooks.arguments.clear();
            hooks.push(kind as u32)?;
            push(hooks)
        };
        if let Err(failure) = prepare(self) {
            self.failure = Some(failure);
            return Err(HookFailed);
        }
        let answer = bare::call(self.env, self.ask, &self.arguments).ok_or(HookFailed)?;
        match bare::unknown(self.env, answer).get_type() {
            Ok(ValueType::Undefined) => Ok(None),
            Ok(ValueType::Null) => Ok(Some(None)),
            Ok(ValueType::String) => {
                self.units.clear();
                bare::append_string(self.env.raw(), answer, &mut self.units);
                self.room = self.room.saturating_sub(2 * self.units.len());
                Ok(Some(Some(strings::to_utf8(&self.units, &mut self.bytes))))
            }
            _ => Err(HookFailed),
        }
    }

    fn ask_value<'v>(
        &mut self,
        kind: HookKind,
        value: &'v str,
        push_rest: impl FnOnce(&mut Self) -> Fallible<()>,
    ) -> Answer<'v> {
        let answer =
            self.call(kind, |hooks| hooks.push_text(value).and_then(|()| push_rest(hooks)))?;
        Ok(answer.map_or(Some(value.into()), |new| new.map(|new| Cow::Owned(new.into()))))
    }
}

impl Hooks for JsHooks<'_> {
    fn has(&self, kind: HookKind) -> bool {
        self.kinds & 1 << kind as u32 != 0
    }

    fn element(&mut self, tag: &str, attributes: HookAttributes) -> Asked<ElementChange> {
        let answer = self.call(HookKind::Element, |hooks| {
            hooks.push_name(tag)?;
            for (name, value) in attributes {
                hooks.push_name(&name)?;
                hooks.push_text(&value)?;
            }
            Ok(())
        })?;
        Ok(answer.flatten().map_or(ElementChange::Keep, ElementChange::from_text))
    }

    fn attribute<'v>(&mut self, tag: &str, name: &str, value: &'v str) -> Answer<'v> {
        self.ask_value(HookKind::Attribute, value, |hooks| {
            hooks.push_name(tag)?;
            hooks.push_name(name)
        })
    }

    fn url<'v>(&mut self, tag: &str, attribute: &str, kind: UrlKind, url: &'v str) -> Answer<'v> {
        self.ask_value(HookKind::Url, url, |hooks| {
            hooks.push_name(tag)?;
            hooks.push_name(attribute)?;
            hooks.push(kind as u32)
        })
    }

    fn text<'v>(&mut self, tag: Option<&str>, text: &'v str) -> Answer<'v> {
        self.ask_value(HookKind::Text, text, |hooks| tag.map_or(Ok(()), |tag| hooks.push_name(tag)))
    }
}
