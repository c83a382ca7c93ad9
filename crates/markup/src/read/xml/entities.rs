//! The entities that a doctype declares. Nothing outside the file is ever loaded.
//!
//! ```xml
//! <!ENTITY a "ha"> <!ENTITY b "&a;&a;&a;"> <!ENTITY c "&b;&b;&b;"> …
//! ```
//!
//! Each line triples the text, so a reference is paid for in full before any of it is expanded.

use std::cell::Cell;
use std::collections::HashMap;

use html5ever::data::NAMED_ENTITIES;

use super::fault::{Read, Reading, malformed};
use crate::error::{Limit, Stop};
use crate::names::{is_local_name, is_xml_char};

/// How deep entities may refer to each other, which bounds the reader's recursion.
const MOST_LEVELS: usize = 32;

/// What a reference costs besides its text, so that empty entities are not free.
pub(super) const REFERENCE_BYTES: usize = 16;

pub(super) const BAD_DOCTYPE: &str = "the doctype is malformed";
pub(super) const BAD_REFERENCE: &str = "an \"&\" starts no reference; write \"&amp;\"";

#[derive(Clone, Copy)]
enum Size {
    Unknown,
    BeingMeasured,
    Known { bytes: usize, levels: usize },
}

struct Entity {
    /// Empty for an external entity, as in a browser.
    text: String,
    size: Cell<Size>,
}

#[derive(Default)]
pub(super) struct Entities {
    declared: HashMap<String, Entity>,
    /// Whether HTML's named characters, such as `&nbsp;`, need no declaration.
    pub knows_html: bool,
}

pub(super) enum Referent<'a> {
    /// One character, or two for some of HTML's names.
    Chars(char, Option<char>),
    /// To be read as markup.
    Entity(&'a str),
}

/// The character for `&name;`, if it is a number or one of XML's own five.
fn character(name: &str) -> Read<Option<char>> {
    let Some(number) = name.strip_prefix('#') else {
        let all = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];
        return Ok(all.iter().find(|(own, _)| *own == name).map(|(_, c)| *c));
    };
    let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
    let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'));
    match code.and_then(char::from_u32).filter(|c| is_xml_char(*c)) {
        None => malformed("a reference names no character that XML allows"),
        found => Ok(found),
    }
}

fn html_named(name: &str) -> Option<(char, Option<char>)> {
    let &(first, second) = NAMED_ENTITIES.get(&format!("{name};"))?;
    Some((char::from_u32(first)?, char::from_u32(second).filter(|c| *c != '\0')))
}

/// The text before the first reference, its name, and the text after it.
fn next_reference(text: &str) -> Read<Option<(&str, &str, &str)>> {
    let Some((before, rest)) = text.split_once('&') else { return Ok(None) };
    let Some((name, after)) = rest.split_once(';') else { return malformed(BAD_REFERENCE) };
    Ok(Some((before, name, after)))
}

impl Entities {
    /// `declaration` is what stands between `<!ENTITY` and its `>`.
    pub fn declare(&mut self, declaration: &str) -> Read {
        let parts = declaration.trim_ascii_start().split_once([' ', '\t', '\n']);
        let (name, value) = match parts {
            Some(("%", _)) => return Ok(()),
            Some((name, value)) if is_local_name(name) => (name, value.trim_ascii_start()),
            _ => return malformed(BAD_DOCTYPE),
        };
        let mut rest = match value.as_bytes().first() {
            Some(b'"' | b'\'') => value[1..].split(&value[..1]).next().unwrap_or_default(),
            _ if value.starts_with("SYSTEM") || value.starts_with("PUBLIC") => "",
            _ => return malformed(BAD_DOCTYPE),
        };
        // Numbers are replaced now, and names where the entity is used.
        let mut text = String::new();
        while let Some((before, name, after)) = next_reference(rest)? {
            text.push_str(before);
            match character(name)?.filter(|_| name.starts_with('#')) {
                Some(c) => text.push(c),
                None => text.extend(["&", name, ";"]),
            }
            rest = after;
        }
        text.push_str(rest);
        self.declared.entry(name.into()).or_insert(Entity { text, size: Cell::new(Size::Unknown) });
        Ok(())
    }

    /// The bytes that the entity expands to, and how many levels of entities that takes.
    fn measure(&self, entity: &Entity, level: usize) -> Read<(usize, usize)> {
        let too_deep = || Err(Stop::Limit(Limit::Expansion).into());
        match entity.size.replace(Size::BeingMeasured) {
            Size::BeingMeasured => return malformed("an entity refers to itself"),
            Size::Unknown if level == MOST_LEVELS => return too_deep(),
            Size::Unknown => {}
            known @ Size::Known { bytes, levels } => {
                entity.size.set(known);
                return Ok((bytes, levels));
            }
        }
        let (mut bytes, mut levels) = (REFERENCE_BYTES + entity.text.len(), 1);
        let names = entity.text.split('&').skip(1).filter_map(|rest| rest.split_once(';'));
        for inner in names.filter_map(|(name, _)| self.declared.get(name)) {
            let (more, below) = self.measure(inner, level + 1)?;
            (bytes, levels) = (bytes.saturating_add(more), levels.max(below + 1));
        }
        entity.size.set(Size::Known { bytes, levels });
        if levels > MOST_LEVELS { too_deep() } else { Ok((bytes, levels)) }
    }

    /// What `&name;` stands for. `payer` is absent inside an entity, which has been paid for.
    pub fn resolve(&self, name: &str, payer: Option<&Reading>) -> Read<Referent<'_>> {
        if let Some(c) = character(name)? {
            return Ok(Referent::Chars(c, None));
        }
        let Some(entity) = self.declared.get(name) else {
            if let Some((first, second)) = self.knows_html.then(|| html_named(name)).flatten() {
                return Ok(Referent::Chars(first, second));
            }
            let is_name = is_local_name(name);
            return malformed(if is_name { "an entity is not declared" } else { BAD_REFERENCE });
        };
        if let Some(payer) = payer {
            payer.spend(self.measure(entity, 0)?.0)?;
        }
        Ok(Referent::Entity(&entity.text))
    }

    /// Appends an attribute's value, with its references replaced and its line ends made spaces.
    pub fn push_value(&self, mut typed: &str, payer: Option<&Reading>, out: &mut String) -> Read {
        if typed.contains('<') {
            return malformed("an attribute's value holds a \"<\"");
        }
        loop {
            let reference = next_reference(typed)?;
            let mut plain = reference.map_or(typed, |(before, ..)| before);
            while let Some(at) = memchr::memchr3(b'\t', b'\n', b'\r', plain.as_bytes()) {
                out.extend([&plain[..at], " "]);
                plain = &plain[at + 1..];
            }
            out.push_str(plain);
            let Some((_, name, after)) = reference else { return Ok(()) };
            match self.resolve(name, payer)? {
                Referent::Chars(first, second) => out.extend([first].into_iter().chain(second)),
                Referent::Entity(text) => self.push_value(text, None, out)?,
            }
            typed = after;
        }
    }
}
