//! The removals as one string of [`crate::fields`], which `src/html/report.ts` reads.

use super::observer::{Removal, Removed};
use crate::fields::{push, push_name};

/// Each removal is its kind, its name, its tag if it has one, and its reason.
pub fn write_report(removals: &[Removal]) -> String {
    let mut out = String::with_capacity(48 * removals.len());
    for Removal { kind, name, tag, reason } in removals {
        let kind = match kind {
            Removed::Element => "element",
            Removed::Attribute => "attribute",
            Removed::Class => "class",
            Removed::Style => "style",
            Removed::Comment => "comment",
            Removed::Text => "text",
        };
        push(&mut out, 'K', kind);
        push_name(&mut out, 'N', name);
        if let Some(tag) = tag {
            push_name(&mut out, 'T', tag);
        }
        push(&mut out, 'R', (*reason).into());
    }
    out
}
