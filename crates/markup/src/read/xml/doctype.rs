//! What a doctype adds to a file: entities, and attributes that elements have by default.
//!
//! ```xml
//! <!DOCTYPE svg [ <!ENTITY red "#c00"> <!ATTLIST rect fill CDATA "&red;"> ]>
//! ```
//!
//! Only the file's own declarations are read. No DTD is ever loaded.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::entities::{BAD_DOCTYPE, Entities};
use super::fault::{Read, Reading, malformed};

/// Under these public identifiers a browser knows HTML's named characters.
/// <https://html.spec.whatwg.org/multipage/xhtml.html#parsing-xhtml-documents>
const XHTML_IDS: [&str; 11] = [
    "-//W3C//DTD XHTML 1.0 Frameset//EN",
    "-//W3C//DTD XHTML 1.0 Strict//EN",
    "-//W3C//DTD XHTML 1.0 Transitional//EN",
    "-//W3C//DTD XHTML 1.1//EN",
    "-//W3C//DTD XHTML 1.1 plus MathML 2.0//EN",
    "-//W3C//DTD XHTML 1.1 plus MathML 2.0 plus SVG 1.1//EN",
    "-//W3C//DTD XHTML Basic 1.0//EN",
    "-//W3C//DTD MathML 2.0//EN",
    "-//WAPFORUM//DTD XHTML Mobile 1.0//EN",
    "-//WAPFORUM//DTD XHTML Mobile 1.1//EN",
    "-//WAPFORUM//DTD XHTML Mobile 1.2//EN",
];

#[derive(Default)]
pub(super) struct Doctype {
    pub entities: Entities,
    /// The default values of attributes, by the names of element and attribute as they are typed.
    pub defaults: HashMap<String, IndexMap<String, String>>,
}

/// What follows the first of `ends` that is not in quotes.
fn skip_to<'t>(mut text: &'t str, ends: &[u8]) -> Read<Option<&'t str>> {
    while let Some(at) = text.bytes().position(|b| ends.contains(&b) || b == b'"' || b == b'\'') {
        if ends.contains(&text.as_bytes()[at]) {
            return Ok(Some(&text[at + 1..]));
        }
        text = after(&text[at + 1..], &text[at..=at])?;
    }
    Ok(None)
}

fn after<'t>(text: &'t str, end: &str) -> Read<&'t str> {
    text.split_once(end).map_or(malformed(BAD_DOCTYPE), |(_, rest)| Ok(rest))
}

/// The words of a declaration. A string in quotes and a list in parentheses are one word each.
fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = text.trim_ascii_start();
        let length = match text.chars().next()? {
            quote @ ('"' | '\'') => text[1..].find(quote)? + 2,
            '(' => text.find(')')? + 1,
            _ => text.find([' ', '\t', '\n']).unwrap_or(text.len()),
        };
        let word;
        (word, text) = text.split_at(length);
        Some(word)
    })
}

fn unquoted(word: &str) -> Option<&str> {
    word.starts_with(['"', '\'']).then(|| &word[1..word.len() - 1])
}

impl Doctype {
    /// `text` is what stands between `<!DOCTYPE` and its `>`.
    pub fn read(&mut self, text: &str, reading: &Reading) -> Read {
        let mut ids = words(text).skip(1);
        self.entities.knows_html |= ids.next() == Some("PUBLIC")
            && ids.next().and_then(unquoted).is_some_and(|id| XHTML_IDS.contains(&id));
        let Some(mut rest) = skip_to(text, b"[")? else { return Ok(()) };
        let mut lists = Vec::new();
        loop {
            rest = rest.trim_ascii_start();
            rest = match rest.as_bytes() {
                [b']', end @ ..] if end.trim_ascii().is_empty() => break,
                [b'<', b'!', b'-', b'-', ..] => after(&rest[4..], "-->")?,
                [b'<', b'?', ..] => after(rest, "?>")?,
                [b'%', ..] => after(rest, ";")?,
                [b'<', b'!', ..] => {
                    let Some(next) = skip_to(rest, b">")? else { return malformed(BAD_DOCTYPE) };
                    let declaration = &rest[..rest.len() - next.len() - 1];
                    if let Some(entity) = declaration.strip_prefix("<!ENTITY") {
                        self.entities.declare(entity)?;
                    }
                    lists.extend(declaration.strip_prefix("<!ATTLIST"));
                    next
                }
                _ => return malformed(BAD_DOCTYPE),
            };
        }
        // An entity's size is measured once, so none may be used before all are declared.
        lists.into_iter().try_for_each(|list| self.declare_defaults(list, reading))
    }

    /// Each attribute in the list has a name, a type and a default, such as `x CDATA #FIXED "0"`.
    fn declare_defaults(&mut self, list: &str, reading: &Reading) -> Read {
        let mut words = words(list).filter(|word| !matches!(*word, "NOTATION" | "#FIXED"));
        let Some(element) = words.next() else { return malformed(BAD_DOCTYPE) };
        let defaults = self.defaults.entry(element.into()).or_default();
        while let (Some(name), Some(kind), Some(default)) =
            (words.next(), words.next(), words.next())
        {
            let Some(typed) = unquoted(default) else { continue };
            let mut value = String::new();
            self.entities.push_value(typed, Some(reading), &mut value)?;
            if kind != "CDATA" {
                value = value.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
            }
            defaults.entry(name.into()).or_insert(value);
        }
        Ok(())
    }
}
