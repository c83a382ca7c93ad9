//! The user's hooks, as `src/html/hooks.ts` adapts them.

use ferrule_html::{ElementChange, HookFailed, HookKind, Hooks};
use napi::bindgen_prelude::*;
use napi_derive::napi;

type Answer = std::result::Result<Option<String>, HookFailed>;
type Pairs = Vec<(String, String)>;
type Verdict = Either<String, (String, Pairs)>;
type ValueHook<'e> = Function<'e, FnArgs<(String, String, String)>, Option<String>>;
type TextHook<'e> = Function<'e, FnArgs<(Option<String>, String)>, Option<String>>;

#[napi(object, object_to_js = false)]
pub struct HookFunctions<'e> {
    #[napi(
        ts_type = "(tag: string, attributes: [string, string][]) => 'keep' | 'unwrap' | 'drop' | [string, [string, string][]]"
    )]
    pub element: Option<Function<'e, FnArgs<(String, Pairs)>, Verdict>>,
    #[napi(ts_type = "(tag: string, name: string, value: string) => string | null")]
    pub attribute: Option<ValueHook<'e>>,
    #[napi(ts_type = "(tag: string, attribute: string, url: string) => string | null")]
    pub url: Option<ValueHook<'e>>,
    #[napi(ts_type = "(tag: string | null, text: string) => string | null")]
    pub text: Option<TextHook<'e>>,
}

/// The adapter has kept the exception, to throw it again unchanged.
fn call<A: JsValuesTupleIntoVec, R: FromNapiValue>(
    hook: &Option<Function<A, R>>,
    arguments: A,
) -> std::result::Result<R, HookFailed> {
    hook.as_ref().and_then(|hook| hook.call(arguments).ok()).ok_or(HookFailed)
}

impl Hooks for HookFunctions<'_> {
    fn has(&self, kind: HookKind) -> bool {
        match kind {
            HookKind::Element => self.element.is_some(),
            HookKind::Attribute => self.attribute.is_some(),
            HookKind::Url => self.url.is_some(),
            HookKind::Text => self.text.is_some(),
        }
    }

    fn element(
        &mut self,
        tag: &str,
        attributes: Pairs,
    ) -> std::result::Result<ElementChange, HookFailed> {
        Ok(match call(&self.element, (tag.into(), attributes).into())? {
            Either::A(verdict) if verdict == "keep" => ElementChange::Keep,
            Either::A(verdict) if verdict == "unwrap" => ElementChange::Unwrap,
            Either::A(_) => ElementChange::Drop,
            Either::B((tag, attributes)) => ElementChange::Replace { tag, attributes },
        })
    }

    fn attribute(&mut self, tag: &str, name: &str, value: &str) -> Answer {
        call(&self.attribute, (tag.into(), name.into(), value.into()).into())
    }

    fn url(&mut self, tag: &str, attribute: &str, url: &str) -> Answer {
        call(&self.url, (tag.into(), attribute.into(), url.into()).into())
    }

    fn text(&mut self, tag: Option<&str>, text: &str) -> Answer {
        call(&self.text, (tag.map(String::from), text.into()).into())
    }
}
