//! The XML reader, for SVG files and XHTML. quick-xml finds the tokens, and this checks the rest of
//! well-formedness and tells a [`Listener`] what the source holds.
//!
//! It holds no tree, so the limits stop a hostile file as soon as it passes them.

mod bytes;
mod doctype;
mod entities;
mod fault;
mod file;
mod gzip;
mod namespaces;
mod xhtml;

use std::borrow::Cow;
use std::collections::HashSet;

use quick_xml::errors::{Error, IllFormedError, SyntaxError};
use quick_xml::events::{BytesStart, Event};

pub use bytes::{decode, decode_file, decode_xhtml};
pub use fault::Reading;

use super::attribute::COMPARED_NAMES;
use super::event::Sink;
use super::syntax::normalize_newlines;
use crate::error::{Flow, Limit, Stop};
use crate::limits::Limits;
use crate::names::{find_forbidden, is_declaration, is_local_name};
use crate::scan::find_in_short;
use doctype::Doctype;
use entities::{BAD_REFERENCE, REFERENCE_BYTES, Referent};
use fault::{Fault, Read, malformed};
use file::File;
use namespaces::{Namespaces, Space};
use xhtml::Xhtml;

/// A start tag whose names are resolved and whose values are decoded.
struct Start<'a> {
    /// With its prefix, which `name` lacks.
    typed_name: &'a str,
    space: Space,
    name: &'a str,
    attributes: &'a [(Cow<'a, str>, Cow<'a, str>)],
    declares_xlink: bool,
    /// Whether it was typed as `<a/>`. It is closed like any other.
    is_empty: bool,
}

trait Listener {
    fn doctype(&mut self) {}
    fn open(&mut self, start: &Start) -> Read;
    fn close(&mut self) -> Read;
    fn text(&mut self, text: &str);
    fn comment(&mut self, text: &str) -> Read;
    /// `whole` is what stands between `<?` and `?>`.
    fn instruction(&mut self, target: &str, whole: &str);
}

type Tokens<'a> = quick_xml::Reader<&'a [u8]>;

const UNFINISHED: &str = "it ends before all of its elements do";

fn tokens_of(source: &str) -> Tokens<'_> {
    let mut tokens = Tokens::from_str(source);
    tokens.config_mut().check_comments = true;
    tokens
}

fn next<'a>(tokens: &mut Tokens<'a>) -> Read<Event<'a>> {
    tokens.read_event().or_else(|error| {
        malformed(match error {
            Error::Syntax(SyntaxError::InvalidBangMarkup) => "a \"<!\" starts nothing known",
            Error::Syntax(_) => "markup is left unfinished",
            Error::IllFormed(IllFormedError::DoubleHyphenInComment) => "a comment holds \"--\"",
            Error::IllFormed(IllFormedError::UnclosedReference) => BAD_REFERENCE,
            Error::IllFormed(
                IllFormedError::MismatchedEndTag { .. } | IllFormedError::UnmatchedEndTag(_),
            ) => "an end tag does not match the open element",
            _ => "markup is malformed",
        })
    })
}

/// Reads an SVG file.
pub(super) fn read(source: &str, limits: &Limits, reading: &Reading, sink: &mut dyn Sink) -> Flow {
    let source = &*normalize_newlines(source);
    let (listener, namespaces, mut at) = (&mut File::new(sink), Namespaces::new(), 0);
    let mut reader = Reader { limits, reading, listener, namespaces, depth: 0, is_xhtml: false };
    reader
        .document(source, &mut at)
        .map_err(|fault| reading.stop(source.get(..at).unwrap_or(source), fault))
}

/// The HTML that says what this XHTML page or fragment says. `None` if it is not well-formed.
#[inline(never)]
pub fn xhtml_as_html(source: &str, limits: &Limits) -> Result<Option<String>, Limit> {
    let (reading, mut xhtml) = (&Reading::new(limits, source.len()), Xhtml::new(source.len()));
    let (listener, namespaces) = (&mut xhtml, Namespaces::of_xhtml());
    let mut reader = Reader { limits, reading, listener, namespaces, depth: 0, is_xhtml: true };
    match reader.document(&normalize_newlines(source), &mut 0) {
        Ok(()) => Ok(Some(xhtml.html)),
        Err(Fault::Stop(Stop::Limit(Limit::Expansion))) => Err(Limit::Expansion),
        // Many a `<br>` is too deep as XML, but not as HTML, whose readers have the same limits.
        Err(_) => Ok(None),
    }
}

struct Reader<'a> {
    limits: &'a Limits,
    reading: &'a Reading,
    listener: &'a mut dyn Listener,
    namespaces: Namespaces,
    depth: usize,
    /// XHTML needs no single root, and no doctype for HTML's named characters.
    is_xhtml: bool,
}

impl Reader<'_> {
    /// `at` follows the start of the token that is being read.
    fn document(&mut self, source: &str, at: &mut usize) -> Read {
        // quick-xml would pass over a second byte-order mark.
        if let Some(index) = find_forbidden(source).or(source.starts_with('\u{feff}').then_some(0))
        {
            *at = index;
            return malformed("it holds a character that XML forbids there");
        }
        let (mut tokens, mut doctype) = (tokens_of(source), Doctype::default());
        doctype.entities.knows_html = self.is_xhtml;
        let (mut has_doctype, mut has_root) = (false, false);
        loop {
            *at = tokens.buffer_position() as usize;
            match next(&mut tokens)? {
                Event::Eof if self.depth > 0 => return malformed(UNFINISHED),
                event if self.depth > 0 => self.content(event, &doctype, Some(self.reading))?,
                Event::Eof if has_root || self.is_xhtml => return Ok(()),
                Event::Eof => return Err(Fault::NotSvg("it has no element")),
                Event::Decl(declaration) if *at == 0 => {
                    declaration.version().or(malformed("the XML declaration has no version"))?;
                }
                Event::DocType(text) if !has_doctype && !has_root => {
                    doctype.read(&text, self.reading)?;
                    self.listener.doctype();
                    has_doctype = true;
                }
                event if self.is_xhtml => self.content(event, &doctype, Some(self.reading))?,
                Event::Text(text) if text.trim_ascii().is_empty() => {}
                Event::Text(_) | Event::CData(_) | Event::GeneralRef(_) => {
                    return malformed("text stands outside the root element");
                }
                Event::Start(_) | Event::Empty(_) if std::mem::replace(&mut has_root, true) => {
                    return malformed("it has a second root element");
                }
                event => self.content(event, &doctype, Some(self.reading))?,
            }
        }
    }

    /// `payer` is as for [`entities::Entities::resolve`].
    fn content(&mut self, event: Event, doctype: &Doctype, payer: Option<&Reading>) -> Read {
        match event {
            Event::Start(tag) => self.open(&tag, false, doctype, payer)?,
            Event::Empty(tag) => self.open(&tag, true, doctype, payer)?,
            Event::End(_) => self.close()?,
            Event::Text(text) if ends_section(&text) => return malformed("text holds \"]]>\""),
            Event::Text(text) => self.listener.text(&text),
            Event::CData(text) => self.listener.text(&text),
            Event::GeneralRef(name) => match doctype.entities.resolve(&name, payer)? {
                Referent::Chars(first, second) => {
                    for c in [first].into_iter().chain(second) {
                        self.listener.text(c.encode_utf8(&mut [0; 4]));
                    }
                }
                Referent::Entity(markup) => self.entity(markup, doctype)?,
            },
            Event::PI(instruction) if !is_local_name(instruction.target()) => {
                return malformed("a processing instruction has no name");
            }
            Event::Comment(text) => self.listener.comment(&text)?,
            Event::PI(instruction) => self.listener.instruction(instruction.target(), &instruction),
            Event::Decl(_) => return malformed("the XML declaration is not at the very start"),
            Event::DocType(_) => return malformed("a doctype is out of place"),
            Event::Eof => {}
        }
        Ok(())
    }

    fn entity(&mut self, markup: &str, doctype: &Doctype) -> Read {
        let (mut tokens, depth) = (tokens_of(markup), self.depth);
        loop {
            match next(&mut tokens)? {
                Event::Eof if self.depth == depth => return Ok(()),
                Event::Eof => return malformed("an entity leaves an element open"),
                event => self.content(event, doctype, None)?,
            }
        }
    }

    /// The names as typed, and the values decoded, followed by the doctype's defaults.
    fn attributes<'t>(
        &self,
        tag: &'t BytesStart,
        doctype: &'t Doctype,
        payer: Option<&Reading>,
    ) -> Read<Vec<(Cow<'t, str>, Cow<'t, str>)>> {
        const BAD: &str = "an attribute is malformed";
        let mut all: Vec<(Cow<str>, _)> = Vec::new();
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.or(malformed(BAD))?;
            let (name, mut value) = (attribute.key.0, attribute.value);
            // quick-xml needs no space between a value and the next name.
            let before = &tag.as_bytes()[..name.as_ptr().addr() - tag.as_ptr().addr()];
            if !before.last().is_some_and(u8::is_ascii_whitespace) {
                return malformed(BAD);
            }
            if all.len() == self.limits.attributes {
                return Err(Stop::Limit(Limit::Attributes).into());
            }
            if find_in_short::<false, 5>(value.as_bytes(), 0, *b"&<\t\n\r") < value.len() {
                let mut decoded = String::with_capacity(value.len());
                doctype.entities.push_value(&value, payer, &mut decoded)?;
                value = decoded.into();
            }
            all.push((name.into(), value));
        }
        check_distinct(all.iter().map(|(name, _)| &**name))?;
        if let Some(defaults) = doctype.defaults.get(tag.name().0) {
            let own: HashSet<_> = all.iter().map(|(name, _)| name.clone()).collect();
            for (name, value) in defaults.iter().filter(|(name, _)| !own.contains(name.as_str())) {
                // One long default on many elements grows a file as an entity does.
                self.reading.spend(REFERENCE_BYTES + name.len() + value.len())?;
                all.push((name.into(), value.into()));
            }
        }
        if all.len() > self.limits.attributes {
            return Err(Stop::Limit(Limit::Attributes).into());
        }
        Ok(all)
    }

    fn open(
        &mut self,
        tag: &BytesStart,
        is_empty: bool,
        doctype: &Doctype,
        payer: Option<&Reading>,
    ) -> Read {
        if self.depth >= self.limits.depth {
            return Err(Stop::Limit(Limit::Depth).into());
        }
        self.depth += 1;
        let attributes = &mut self.attributes(tag, doctype, payer)?;
        let mut declares_xlink = false;
        for (name, uri) in attributes.iter().filter(|(name, _)| is_declaration(name)) {
            declares_xlink |= self.namespaces.declare(name, uri, self.depth)? == Space::XLink;
        }
        let typed_name = tag.name().0;
        let (space, name) = self.namespaces.element(typed_name)?;
        for (name, _) in attributes.iter_mut() {
            if let Some(resolved) = self.namespaces.attribute(name)? {
                *name = resolved.into();
            }
        }
        // Two prefixes may both stand for XLink.
        let names = attributes.iter().map(|(name, _)| &**name);
        check_distinct(names.filter(|name| name.starts_with("xlink:")))?;
        self.listener.open(&Start {
            typed_name,
            space,
            name,
            attributes,
            declares_xlink,
            is_empty,
        })?;
        if is_empty { self.close() } else { Ok(()) }
    }

    fn close(&mut self) -> Read {
        self.namespaces.leave(self.depth);
        self.depth -= 1;
        self.listener.close()
    }
}

/// Whether the text holds `]]>`. Few texts hold even a `>`, which is quicker to look for.
fn ends_section(text: &str) -> bool {
    find_in_short::<false, 1>(text.as_bytes(), 0, *b">") < text.len() && text.contains("]]>")
}

fn check_distinct<'n>(mut names: impl Iterator<Item = &'n str> + Clone) -> Read {
    if names.clone().nth(1).is_none() {
        return Ok(());
    }
    let has_repeat = if names.clone().nth(COMPARED_NAMES).is_some() {
        let mut seen = HashSet::new();
        names.any(|name| !seen.insert(name))
    } else {
        let earlier = |count| names.clone().take(count);
        names.clone().enumerate().any(|(index, name)| earlier(index).any(|other| other == name))
    };
    if has_repeat { malformed("an attribute is given twice") } else { Ok(()) }
}
