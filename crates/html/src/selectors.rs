//! Compiles the selectors of `select` and `dropContent`.

use ferrule_filter::policy::DropEntry;
use ferrule_markup::error::Error;
use ferrule_markup::limits::Limits;
use ferrule_page::{SelectorList, Selectors};

fn refusal(option: &str, text: &str, expected: &str) -> Error {
    let most = SelectorList::MOST_BYTES;
    let size = if text.len() > most { format!(" of at most {most} bytes") } else { String::new() };
    Error::Policy(format!("policy.{option}: {text:?} is not {expected}{size}"))
}

/// Most policies have none, and so need no page.
pub(crate) fn compile(
    select: Option<&str>,
    entries: &[DropEntry],
    limits: Limits,
) -> Result<Option<Selectors>, Error> {
    let select = select
        .map(|text| SelectorList::parse(text).ok_or_else(|| refusal("select", text, "a selector")))
        .transpose()?;
    let mut drop = Vec::new();
    for entry in entries {
        match SelectorList::parse(&entry.text) {
            Some(list) => drop.push(list),
            None if entry.is_tag => {}
            None => return Err(refusal("dropContent", &entry.text, "a tag name or a selector")),
        }
    }
    Ok((select.is_some() || !drop.is_empty()).then_some(Selectors { select, drop, limits }))
}
