//! Which tokens both readers treat otherwise than the standard does: see [`Leniency`].
//!
//! ```html
//! Sam <sam@a.example>          a browser hides the address, as the name of an element
//! Use a <textarea> here.       with no end tag, the rest of the input is the element's text
//! ```

use super::{Context, Element, Leniency, ReadOptions};
use crate::names::{Tag, flags};
use crate::read::syntax::{self, raw_text::EndTags};

/// Asked about tags in their order. Each `end` is where one ends in `source`.
#[derive(Debug, Default)]
pub struct Lenient {
    end_tags: EndTags,
    open_templates: usize,
}

/// Returns `false` if [`Lenient::is_text`] need not be asked about this start tag.
#[inline]
pub fn may_be_text(options: &ReadOptions, tag: Tag) -> bool {
    options.escapes | (tag == Tag::Other) | tag.is(flags::TEXT_ONLY)
}

/// Whether what follows the element is still the page if its end tag is missing. After an unclosed
/// `script` or `style` comes code, which must not be shown.
fn needs_end_tag(tag: Tag) -> bool {
    matches!(tag, Tag::Textarea | Tag::Title | Tag::Iframe)
}

/// A tag in the source.
#[derive(Clone, Copy)]
pub struct Typed<'a> {
    pub tag: Tag,
    pub is_start: bool,
    pub source: &'a str,
    /// Where its name starts in `source`.
    pub start: usize,
    pub end: usize,
}

impl Typed<'_> {
    fn name(&self) -> &str {
        syntax::tag::name(self.source, self.start)
    }

    /// Whether it is a mail address or a web address in angle brackets.
    fn is_address(&self) -> bool {
        let (name, all) = (self.name(), &self.source[self.start..self.end]);
        let is_host = |host: &str| host.starts_with(char::is_alphanumeric) && !host.contains('=');
        name.bytes().rposition(|byte| byte == b'@').is_some_and(|at| is_host(&name[at + 1..]))
            || name.strip_prefix("www.").is_some_and(is_host)
            || (name.ends_with(':') && all[name.len()..].starts_with("//"))
    }

    /// Whether the policy allows its name, but not with these attributes.
    fn is_refused(&self, options: &ReadOptions) -> bool {
        let mut attributes = Vec::new();
        let most = options.limits.attributes;
        let read = syntax::tag::read(self.source, self.start, most, |one| attributes.push(one));
        let element =
            Element { attributes: &attributes, as_typed: true, ..Element::implied(self.tag) };
        read.is_ok() && options.policy.is_some_and(|policy| policy.refuses(&element))
    }
}

impl Lenient {
    /// Whether the start tag of a raw text element is all of that element.
    pub fn is_empty(
        &mut self,
        options: &ReadOptions,
        source: &str,
        tag: Tag,
        self_closing: bool,
        end: usize,
    ) -> bool {
        // A `textarea` that is kept shows its text, so nothing is lost in it.
        let may_be_empty = (self_closing && tag != Tag::Plaintext)
            || (needs_end_tag(tag) && !(tag == Tag::Textarea && options.admits(tag)));
        may_be_empty
            && ((self_closing && options.closes_empty_tags)
                || (options.leniency != Leniency::None && !self.end_tags.has_one(source, end, tag)))
    }

    /// Whether a tag is shown as it was typed. `is_in_html` says that an HTML element is current.
    pub fn is_text(&mut self, options: &ReadOptions, typed: Typed, is_in_html: bool) -> bool {
        let Typed { tag, is_start, source, start, end } = typed;
        // The flag is tested first, so that most calls need not find the tag's name.
        if options.escapes && options.escapes(tag, typed.name()) {
            // A document's result may have this declaration, which a second pass must not show.
            let is_declaration = options.context == Context::Document
                && options.leniency == Leniency::Literal
                && matches!(
                    &source[start..end],
                    r#"meta charset="utf-8">"# | r#"meta charset="utf-8"/>"#
                );
            return !is_declaration;
        }
        match options.leniency {
            Leniency::None => false,
            _ if tag == Tag::Other => is_start && typed.is_address(),
            _ if !is_in_html => false,
            Leniency::Literal if tag == Tag::Input => is_start && typed.is_refused(options),
            Leniency::Literal => self.is_mention(options, typed),
            // With attributes it was meant as an element, and `is_empty` sees to it.
            Leniency::Forgiving => {
                is_start
                    && needs_end_tag(tag)
                    && end - start == tag.name().len() + 1
                    && !options.admits(tag)
                    && !self.end_tags.has_one(source, end, tag)
            }
        }
    }

    /// Whether an HTML tag only names an element that would be dropped with all that follows.
    fn is_mention(&mut self, options: &ReadOptions, typed: Typed) -> bool {
        let Typed { tag, is_start, source, end, .. } = typed;
        if !tag.swallows_content() || options.admits(tag) {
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
pub fn is_real_comment(typed: &str) -> bool {
    typed.starts_with("<!--") && (typed.ends_with("-->") || typed.ends_with("--!>"))
}
