//! Takes the CSS selectors out of a policy's options. They act on a page, before the filter.

use super::check::{Checked, refuse, tag_pattern};
use super::options::Options;

/// An entry of `dropContent` that may be a selector.
#[derive(Debug)]
pub struct DropEntry {
    pub text: String,
    /// Whether the entry is also a valid tag name, such as `o:p`, and so need not be a selector.
    pub is_tag: bool,
}

impl Options {
    /// Takes out `select`, and the entries of `dropContent` that are more than a name or a pattern.
    pub fn take_selectors(&mut self) -> Checked<(Option<String>, Vec<DropEntry>)> {
        if self.select.is_some() && self.svg == Some(true) {
            return refuse("select", "cannot be used on an SVG file, which must stay whole");
        }
        let mut entries = Vec::new();
        // The sanitizers that the drop-ins replace take only tag names here.
        if let Some(list) = self.drop_content.as_mut().filter(|_| self.dialect.is_none()) {
            list.retain(|text| {
                let is_tag = tag_pattern("dropContent", text).is_ok();
                if !is_tag || text.contains(['.', ':']) {
                    entries.push(DropEntry { text: text.clone(), is_tag });
                }
                is_tag
            });
        }
        Ok((self.select.take(), entries))
    }
}
