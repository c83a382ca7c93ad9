//! Spells output like the sanitizers that the drop-ins replace.

use std::collections::{BTreeMap, HashSet};

use ferrule_markup::names::{Tag, flags};
use serde::{Deserialize, Serialize};

use crate::write::{EmptyAttribute, EmptyElement, Spelling};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct OriginalSpelling {
    /// If this is present, tags are written as sanitize-html writes them.
    tags: Option<TagSpelling>,
    /// Maps each alias to its real tag. The other sanitizers treat `html`, `head`, `body` and
    /// `noscript` as ordinary elements, so they need aliases to keep a parser from moving them.
    aliases: BTreeMap<String, String>,
    /// Text such as `&copy;` is written as that reference.
    pub keeps_references: bool,
    crlf: bool,
    /// Whether a document's doctype is written. By default it is, in the usual way.
    doctype: Option<bool>,
    body_only: bool,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
struct TagSpelling {
    self_closing: HashSet<String>,
    /// These attributes are written as `name=""` when they are empty. Others get a bare name.
    quoted_when_empty: HashSet<String>,
    bare_when_empty: HashSet<String>,
    /// These attributes, or all for `*`, are left out when empty, unless a list above has them.
    dropped_when_empty: HashSet<String>,
}

impl OriginalSpelling {
    /// Returns only the aliases of four harmless tags, so that no alias can be written as `script`.
    pub fn aliases(&self) -> impl Iterator<Item = (&str, Tag)> {
        let all = self.aliases.iter().map(|(alias, real)| (&**alias, Tag::from_name(real)));
        all.filter(|(_, real)| matches!(real, Tag::Html | Tag::Head | Tag::Body | Tag::Noscript))
    }
}

impl Spelling for OriginalSpelling {
    fn name<'n>(&'n self, name: &'n str) -> &'n str {
        self.aliases().find(|(alias, _)| *alias == name).map_or(name, |(_, real)| real.name())
    }

    fn no_break_space(&self) -> &'static str {
        if self.tags.is_some() { "\u{a0}" } else { "&nbsp;" }
    }

    fn empty_attribute(&self, name: &str) -> EmptyAttribute {
        let Some(tags) = self.tags.as_ref().filter(|tags| !tags.quoted_when_empty.contains(name))
        else {
            return EmptyAttribute::Quoted;
        };
        let is_dropped = [name, "*"].iter().any(|one| tags.dropped_when_empty.contains(*one));
        let is_left_out = is_dropped && !tags.bare_when_empty.contains(name);
        if is_left_out { EmptyAttribute::LeftOut } else { EmptyAttribute::Bare }
    }

    fn empty_element(&self, name: &str, tag: Tag) -> EmptyElement {
        let may_close = tag.is(flags::VOID) || matches!(tag, Tag::Other | Tag::Use | Tag::Image);
        match &self.tags {
            Some(tags) if may_close && tags.self_closing.contains(name) => EmptyElement::SelfClosed,
            Some(_) => EmptyElement::BothTags,
            None => EmptyElement::Usual,
        }
    }

    fn keeps_reference(&self, rest: &str) -> bool {
        const MOST_BYTES: usize = 20;
        let name =
            rest.bytes().take(MOST_BYTES).take_while(|b| b.is_ascii_alphanumeric() || *b == b'#');
        let length = if self.keeps_references { name.count() } else { 0 };
        length > 0 && rest[length..].starts_with(';')
    }

    fn doctype(&self) -> Option<&str> {
        self.doctype.map(|is_written| if is_written { "<!DOCTYPE html>\n" } else { "" })
    }

    fn is_body_only(&self) -> bool {
        self.body_only
    }

    fn has_crlf(&self) -> bool {
        self.crlf
    }
}
