//! The XML reader, for SVG files. quick-xml finds the tokens, and this checks the rest of
//! well-formedness and passes on what is SVG or XHTML.
//!
//! It holds no tree, so the limits stop a hostile file as soon as it passes them.

mod bytes;
mod entities;
mod fault;
mod gzip;
mod namespaces;

use std::borrow::Cow;

use quick_xml::errors::{Error, IllFormedError, SyntaxError};
use quick_xml::events::{BytesStart, Event};

pub(crate) use bytes::{decode, decode_file};
pub(crate) use fault::Reading;

use super::attribute::Attribute;
use super::event::{Element, Sink, Skip};
use super::syntax::normalize_newlines;
use crate::error::{Flow, Limit, Stop};
use crate::limits::Limits;
use crate::names::{
    Namespace, Tag, element_spelling, find_forbidden, is_declaration, is_local_name, lower_case,
};
use crate::scan::find;
use entities::{BAD_REFERENCE, Entities, Referent};
use fault::{Fault, Read, malformed};
use namespaces::{Namespaces, Space};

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

pub(super) fn read(source: &str, limits: &Limits, reading: &Reading, sink: &mut dyn Sink) -> Flow {
    let source = &*normalize_newlines(source);
    let (namespaces, mut at) = (Namespaces::new(), 0);
    let mut reader = Reader { limits, reading, sink, namespaces, depth: 0, skipped: 0 };
    reader
        .document(source, &mut at)
        .map_err(|fault| reading.stop(source.get(..at).unwrap_or(source), fault))
}

struct Reader<'a> {
    limits: &'a Limits,
    reading: &'a Reading,
    sink: &'a mut dyn Sink,
    namespaces: Namespaces,
    depth: usize,
    /// How many elements are open from one that the sink does not hear of.
    skipped: usize,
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
        let (mut tokens, mut entities) = (tokens_of(source), Entities::default());
        let (mut has_doctype, mut has_root) = (false, false);
        loop {
            *at = tokens.buffer_position() as usize;
            match next(&mut tokens)? {
                Event::Eof if self.depth > 0 => return malformed(UNFINISHED),
                event if self.depth > 0 => self.content(event, &entities, Some(self.reading))?,
                Event::Eof if has_root => return Ok(()),
                Event::Eof => return Err(Fault::NotSvg("it has no element")),
                Event::Decl(declaration) if *at == 0 => {
                    declaration.version().or(malformed("the XML declaration has no version"))?;
                }
                Event::DocType(doctype) if !has_doctype && !has_root => {
                    (entities, has_doctype) = (Entities::declared_in(&doctype)?, true);
                }
                Event::Text(text) if text.trim_ascii().is_empty() => {}
                Event::Text(_) | Event::CData(_) | Event::GeneralRef(_) => {
                    return malformed("text stands outside the root element");
                }
                Event::Start(_) | Event::Empty(_) if std::mem::replace(&mut has_root, true) => {
                    return malformed("it has a second root element");
                }
                event => self.content(event, &entities, Some(self.reading))?,
            }
        }
    }

    /// `payer` is as for [`Entities::resolve`].
    fn content(&mut self, event: Event, entities: &Entities, payer: Option<&Reading>) -> Read {
        match event {
            Event::Start(tag) => self.open(&tag, entities, payer)?,
            Event::Empty(tag) => self.open(&tag, entities, payer).and_then(|()| self.close())?,
            Event::End(_) => self.close()?,
            Event::Text(text) if text.contains("]]>") => return malformed("text holds \"]]>\""),
            Event::Text(text) => self.text(&text),
            Event::CData(text) => self.text(&text),
            Event::GeneralRef(name) => match entities.resolve(&name, payer)? {
                Referent::Char(c) => self.text(c.encode_utf8(&mut [0; 4])),
                Referent::Entity(markup) => self.entity(markup, entities)?,
            },
            Event::PI(instruction) if !is_local_name(instruction.target()) => {
                return malformed("a processing instruction has no name");
            }
            Event::Comment(_) | Event::PI(_) if self.skipped > 0 => {}
            Event::Comment(text) => self.sink.comment(&text)?,
            Event::PI(instruction) => {
                self.sink.skipped(&format!("?{}", instruction.target()), Skip::Foreign);
            }
            Event::Decl(_) => return malformed("the XML declaration is not at the very start"),
            Event::DocType(_) => return malformed("a doctype is out of place"),
            Event::Eof => {}
        }
        Ok(())
    }

    fn entity(&mut self, markup: &str, entities: &Entities) -> Read {
        let (mut tokens, depth) = (tokens_of(markup), self.depth);
        loop {
            match next(&mut tokens)? {
                Event::Eof if self.depth == depth => return Ok(()),
                Event::Eof => return malformed("an entity leaves an element open"),
                event => self.content(event, entities, None)?,
            }
        }
    }

    fn text(&mut self, text: &str) {
        if self.skipped == 0 && !text.is_empty() {
            self.sink.text(text);
        }
    }

    /// The names as typed, and the values decoded.
    fn attributes<'t>(
        &self,
        tag: &'t BytesStart,
        entities: &Entities,
        payer: Option<&Reading>,
    ) -> Read<Vec<(&'t str, Cow<'t, str>)>> {
        const BAD: &str = "an attribute is malformed";
        let mut all = Vec::new();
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
            if find::<false, 5>(value.as_bytes(), 0, *b"&<\t\n\r") < value.len() {
                let mut decoded = String::with_capacity(value.len());
                entities.push_value(&value, payer, &mut decoded)?;
                value = decoded.into();
            }
            all.push((name, value));
        }
        check_distinct(all.iter().map(|(name, _)| *name))?;
        Ok(all)
    }

    fn open(&mut self, tag: &BytesStart, entities: &Entities, payer: Option<&Reading>) -> Read {
        if self.depth >= self.limits.depth {
            return Err(Stop::Limit(Limit::Depth).into());
        }
        self.depth += 1;
        let mut typed = self.attributes(tag, entities, payer)?;
        let mut xlink = None;
        for (name, uri) in typed.extract_if(.., |(name, _)| is_declaration(name)) {
            if self.namespaces.declare(name, &uri, self.depth)? == Space::XLink {
                xlink = Some(uri);
            }
        }
        let (space, name) = self.namespaces.element(tag.name().0)?;
        if self.depth == 1 && (space, name) != (Space::Known(Namespace::Svg), "svg") {
            return Err(Fault::NotSvg(match name {
                "svg" => "its <svg> lacks xmlns=\"http://www.w3.org/2000/svg\"",
                _ => "its root element is not <svg>",
            }));
        }
        let namespace = if let Space::Known(known) = space { known } else { Namespace::Html };
        let names = typed.iter().map(|(name, _)| self.namespaces.attribute(name, namespace));
        let names = names.collect::<Read<Vec<_>>>()?;
        // Two prefixes may both stand for XLink.
        check_distinct(names.iter().map(|name| &**name).filter(|name| name.starts_with("xlink:")))?;
        // The filter ignores case, but to XML `<RECT>` is no rectangle.
        let is_known = space == Space::Known(namespace)
            && element_spelling(namespace, &lower_case(name)) == name;
        if self.skipped > 0 || !is_known {
            if self.skipped == 0 {
                self.sink.skipped(tag.name().0, Skip::Foreign);
            }
            self.skipped += 1;
            return Ok(());
        }
        // The writer makes its own declarations. This one only tells it where the author had it.
        let xlink = xlink.as_deref().filter(|_| name == "svg");
        let xlink = xlink.map(|value| Attribute { name: "xmlns:xlink", value });
        let own = names.iter().zip(&typed).map(|(name, (_, value))| Attribute { name, value });
        let attributes = &xlink.into_iter().chain(own).collect::<Vec<_>>();
        let tag = Tag::from_name(name);
        let element = Element { tag, namespace, name, attributes, as_typed: false, implied: false };
        Ok(self.sink.open(&element)?)
    }

    fn close(&mut self) -> Read {
        self.namespaces.leave(self.depth);
        self.depth -= 1;
        match self.skipped {
            0 => self.sink.close()?,
            _ => self.skipped -= 1,
        }
        Ok(())
    }
}

fn check_distinct<'n>(names: impl Iterator<Item = &'n str> + Clone) -> Read {
    if names.clone().nth(1).is_none() {
        return Ok(());
    }
    // Lengths settle most comparisons.
    let mut names: Vec<_> = names.map(|name| (name.len(), name)).collect();
    names.sort_unstable();
    let has_repeat = names.windows(2).any(|pair| pair[0] == pair[1]);
    if has_repeat { malformed("an attribute is given twice") } else { Ok(()) }
}
