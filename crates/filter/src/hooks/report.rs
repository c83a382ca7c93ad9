//! The removals as one string of [`crate::fields`], which `src/html/report.ts` reads.

use super::observer::{Removal, Removed};
use crate::fields::{push, push_name};

fn name_of(kind: Removed) -> &'static str {
    match kind {
        Removed::Element => "element",
        Removed::Attribute => "attribute",
        Removed::Class => "class",
        Removed::Style => "style",
        Removed::Comment => "comment",
        Removed::Text => "text",
    }
}

/// Each removal is its kind, its reason, its name, and its tag if it has one. A kind or a reason is
/// left out if the removal before had the same.
pub fn write_report(removals: &[Removal]) -> String {
    let (mut out, mut last_kind, mut last_reason) =
        (String::with_capacity(32 * removals.len()), None, None);
    for &Removal { kind, ref name, ref tag, reason } in removals {
        if last_kind.replace(kind) != Some(kind) {
            push(&mut out, 'K', name_of(kind));
        }
        if last_reason.replace(reason) != Some(reason) {
            push(&mut out, 'R', reason.into());
        }
        push_name(&mut out, 'N', name);
        if let Some(tag) = tag {
            push_name(&mut out, 'T', tag);
        }
    }
    out
}
