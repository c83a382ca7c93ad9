//! The user's hooks, behind the one function that `src/html/hooks.ts` makes of them and describes.

use std::borrow::Cow;

use ferrule_html::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, UrlKind, common_name_index,
};

use crate::host::{ask, give, give_number, take_answer};

/// What `ask` returns, unless the hook failed.
const UNCHANGED: u32 = 1;
const CHANGED: u32 = 2;

/// A bit for each [`HookKind`] that the call has.
pub struct HostHooks(pub u32);

fn give_name(name: &str) {
    common_name_index(name).map_or_else(|| give(name), |index| give_number(index));
}

/// `Ok(None)` is no change, and `Ok(Some(None))` a removal.
fn call(kind: HookKind) -> Result<Option<Option<String>>, HookFailed> {
    match ask(kind as u32) {
        UNCHANGED => Ok(None),
        CHANGED => Ok(Some(take_answer())),
        _ => Err(HookFailed),
    }
}

fn ask_value<'v>(kind: HookKind, value: &'v str, give_rest: impl FnOnce()) -> Answer<'v> {
    give(value);
    give_rest();
    Ok(call(kind)?.map_or(Some(value.into()), |new| new.map(Cow::Owned)))
}

impl Hooks for HostHooks {
    fn has(&self, kind: HookKind) -> bool {
        self.0 & 1 << kind as u32 != 0
    }

    fn element(
        &mut self,
        tag: &str,
        attributes: HookAttributes,
    ) -> Result<ElementChange, HookFailed> {
        give_name(tag);
        for (name, value) in attributes {
            give_name(&name);
            give(&value);
        }
        let answer = call(HookKind::Element)?;
        Ok(answer.flatten().map_or(ElementChange::Keep, |text| ElementChange::from_text(&text)))
    }

    fn attribute<'v>(&mut self, tag: &str, name: &str, value: &'v str) -> Answer<'v> {
        ask_value(HookKind::Attribute, value, || [tag, name].into_iter().for_each(give_name))
    }

    fn url<'v>(&mut self, tag: &str, attribute: &str, kind: UrlKind, url: &'v str) -> Answer<'v> {
        ask_value(HookKind::Url, url, || {
            [tag, attribute].into_iter().for_each(give_name);
            give_number(kind as u32);
        })
    }

    fn text<'v>(&mut self, tag: Option<&str>, text: &'v str) -> Answer<'v> {
        ask_value(HookKind::Text, text, || tag.into_iter().for_each(give_name))
    }
}
