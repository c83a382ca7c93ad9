//! Which tokens both readers treat otherwise than the standard does: see [`Leniency`].

use super::{Leniency, ReadOptions};
use crate::names::Tag;
use crate::read::syntax::raw_text::EndTags;

/// Asked about tags in their order. Each `end` is where one ends in `source`.
#[derive(Debug, Default)]
pub(crate) struct Lenient {
    end_tags: EndTags,
    open_templates: usize,
}

impl Lenient {
    /// Whether a self-closing raw text tag is all of its element.
    pub fn is_empty(&mut self, options: &ReadOptions, source: &str, tag: Tag, end: usize) -> bool {
        tag != Tag::Plaintext
            && (options.closes_empty_tags
                || (options.leniency != Leniency::None && !self.end_tags.has_one(source, end, tag)))
    }

    /// Whether an HTML tag only names an element that would be dropped with all that follows.
    pub fn is_mention(
        &mut self,
        options: &ReadOptions,
        source: &str,
        tag: Tag,
        is_start: bool,
        end: usize,
    ) -> bool {
        let is_kept = || options.escapes.is_none_or(|policy| policy.admits(tag));
        if !tag.swallows_content() || options.leniency != Leniency::Literal || is_kept() {
            return false;
        }
        let open = if tag == Tag::Template { self.open_templates } else { 0 };
        let is_mention =
            if is_start { !self.end_tags.has_one(source, end, tag) } else { open == 0 };
        if tag == Tag::Template && !is_mention {
            self.open_templates = if is_start { open + 1 } else { open - 1 };
        }
        is_mention
    }
}

/// Whether what a parser takes for a comment was typed as one, unlike `</3` or `<?php`.
pub(crate) fn is_real_comment(typed: &str) -> bool {
    typed.starts_with("<!--") && (typed.ends_with("-->") || typed.ends_with("--!>"))
}
