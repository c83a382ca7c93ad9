//! The "data state": finds each token and hands it to the dispatcher.

use super::{Mode, Reader, Token, give_up};
use crate::error::{Flow, GiveUp};
use crate::names::{Tag, flags};
use crate::read::event::{Context, Outside, Sink, Skip};
use crate::read::lenient::{Typed, is_real_comment, may_be_text};
use crate::read::syntax::{comment, entity, normalize_newlines, raw_text, tag};
use crate::scan::plain_end;

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    pub(super) fn read_tokens(&mut self) -> Flow {
        let source = self.source;
        let bytes = source.as_bytes();
        let mut stops_at = usize::MAX;
        loop {
            if self.sink.is_done() && self.depth() <= stops_at {
                let Some(index) = self.first_unsettled() else { return Ok(()) };
                stops_at = index;
            }
            if bytes.get(self.at) != Some(&b'<') {
                if self.takes_text() {
                    self.at = self.sink.source_text(source, self.at);
                } else {
                    self.read_text()?;
                }
            }
            match bytes[self.at..] {
                [b'<', first, ..] if first.is_ascii_alphabetic() => self.read_start_tag()?,
                [b'<', b'/', first, ..] if first.is_ascii_alphabetic() => self.read_end_tag()?,
                [b'\r', b'\n', ..] => self.at += 1,
                [] => return Ok(()),
                _ => self.read_other()?,
            }
        }
    }

    #[cold]
    #[inline(never)]
    fn read_text(&mut self) -> Flow {
        let text = &self.source[self.at..plain_end(self.source, self.at)];
        self.at += text.len();
        if text.is_empty() { Ok(()) } else { self.characters(text) }
    }

    #[inline(always)]
    fn read_start_tag(&mut self) -> Flow {
        let start = self.at + 1;
        self.attributes.clear();
        let attributes = &mut self.attributes;
        let Some(read) =
            tag::read(self.source, start, self.most_attributes, |a| attributes.push(a))?
        else {
            return self.unfinished_tag(start);
        };
        self.at = read.end;
        let token = Token {
            tag: Tag::in_source(self.source, start, read.name.len()),
            name: read.name,
            self_closing: read.self_closing,
            source: &self.source[start..read.end],
        };
        if may_be_text(&self.options, token.tag) && self.is_text(token.tag, start, true) {
            return self.escape(&token);
        }
        self.start_tag(&token)?;
        if token.self_closing & self.options.closes_empty_tags {
            self.end_empty_tag(&token)
        } else {
            Ok(())
        }
    }

    #[cold]
    #[inline(never)]
    fn end_empty_tag(&mut self, token: &Token<'a>) -> Flow {
        if !self.options.adds_end_tag(token.tag) || !self.current.is_html() {
            return Ok(());
        }
        // The line feed after it has been dropped already, or the end tag could become text.
        if token.tag.is(flags::SKIPS_NEWLINE) || self.is_literal() {
            return give_up(GiveUp::RareSyntax);
        }
        self.end_tag(&Token { self_closing: false, source: token.name, ..*token })
    }

    #[cold]
    #[inline(never)]
    fn is_text(&mut self, tag: Tag, start: usize, is_start: bool) -> bool {
        let typed = Typed { tag, is_start, source: self.source, start, end: self.at };
        self.lenient.is_text(&self.options, typed, self.current.is_html())
    }

    /// The input ends in the start tag whose name is at `start`.
    #[cold]
    fn unfinished_tag(&mut self, start: usize) -> Flow {
        self.at = self.source.len();
        let (name, source) = (tag::name(self.source, start), &self.source[start..]);
        self.ignore(&Token { tag: Tag::Other, name, self_closing: false, source })
    }

    /// Passes the start tag that has just been read on as text.
    #[cold]
    pub(super) fn escape(&mut self, token: &Token<'a>) -> Flow {
        self.tag_as_text(self.at - token.source.len() - 1)?;
        self.sink.skipped(token.name, Skip::Escaped);
        Ok(())
    }

    #[inline(always)]
    fn read_end_tag(&mut self) -> Flow {
        let start = self.at + 2;
        // Nearly every end tag is that of the current node.
        let tag = self.current.tag;
        if tag.closes_at(self.source, start) && !self.options.escapes {
            let name = tag.name();
            self.at = start + name.len() + 1;
            return self.end_tag(&Token { tag, name, self_closing: false, source: name });
        }
        self.read_other_end_tag(start)
    }

    #[cold]
    #[inline(never)]
    fn read_other_end_tag(&mut self, start: usize) -> Flow {
        let name = tag::name(self.source, start);
        if self.source.as_bytes().get(start + name.len()) == Some(&b'>') {
            self.at = start + name.len() + 1;
        } else if !self.skip_tag(start)? {
            return if self.is_literal() { self.tag_as_text(start - 2) } else { Ok(()) };
        }
        let token = Token { tag: Tag::from_name(name), name, self_closing: false, source: name };
        if self.options.escapes && self.is_text(token.tag, start, false) {
            return self.tag_as_text(start - 2);
        }
        self.end_tag(&token)
    }

    /// Moves past the tag whose name is at `start`, and says whether it is complete.
    #[inline(never)]
    fn skip_tag(&mut self, start: usize) -> Flow<bool> {
        let read = tag::read(self.source, start, self.most_attributes, |_| {})?;
        self.at = read.map_or(self.source.len(), |tag| tag.end);
        Ok(read.is_some())
    }

    #[cold]
    fn tag_as_text(&mut self, start: usize) -> Flow {
        if self.is_between_cells() {
            return give_up(GiveUp::FosterParenting);
        }
        self.characters(&normalize_newlines(&self.source[start..self.at]))
    }

    /// Whatever stops plain text and is not a tag.
    #[cold]
    #[inline(never)]
    fn read_other(&mut self) -> Flow {
        let (source, at) = (self.source, self.at);
        let mut buffer = entity::Buffer::default();
        let (text, end) = match source.as_bytes()[at..] {
            [b'&', ..] => entity::read(source, at, false, &mut buffer),
            [b'\r', ..] => ("\n", at + 1),
            [b'>', ..] => (">", at + 1),
            [b'<', b'!', b'-', b'-', ..] => return self.comment(comment::read(source, at + 4)),
            [b'<', b'!', ..] => return self.read_declaration(at + 2),
            [b'<', b'?', ..] => return self.comment(comment::read_bogus(source, at + 1)),
            [b'<', b'/', b'>', ..] => {
                self.at += 3;
                return Ok(());
            }
            [b'<', b'/', _, ..] => return self.comment(comment::read_bogus(source, at + 2)),
            [b'<', ..] => ("<", at + 1),
            _ => ("\u{a0}", at + 2),
        };
        self.at = end;
        self.characters(text)
    }

    /// The "markup declaration open state", but for comments.
    fn read_declaration(&mut self, start: usize) -> Flow {
        let rest = &self.source[start..];
        if !self.current.is_html()
            && let Some(section) = rest.strip_prefix("[CDATA[")
        {
            let (text, after) = section.split_once("]]>").unwrap_or((section, ""));
            self.at = self.source.len() - after.len();
            return if text.is_empty() {
                Ok(())
            } else {
                self.characters(&normalize_newlines(text))
            };
        }
        let (text, end) = comment::read_bogus(self.source, start);
        if !text.get(.."doctype".len()).is_some_and(|word| word.eq_ignore_ascii_case("doctype")) {
            return self.comment((text, end));
        }
        self.at = end;
        if self.is_literal() && self.options.context != Context::Document {
            return self.tag_as_text(start - 2);
        }
        self.doctype(&self.source[start - 2..end]);
        Ok(())
    }

    fn comment(&mut self, (text, end): (&str, usize)) -> Flow {
        let start = std::mem::replace(&mut self.at, end);
        if self.is_literal() && !is_real_comment(&self.source[start..end]) {
            return self.tag_as_text(start);
        }
        if !self.options.tells_all {
            return Ok(());
        }
        if self.mode == Mode::AfterBody && self.current.is_html() {
            // It belongs after the body, which more content may yet extend.
            let parent = if self.is_after_html { Outside::Document } else { Outside::Html };
            self.draft()?.send_to(parent);
        }
        self.sink.comment(&normalize_newlines(text))
    }

    /// Drops the line feed that may follow `<pre>`, `<listing>` or `<textarea>`.
    pub(super) fn skip_newline(&mut self) -> Flow {
        match self.source.as_bytes()[self.at..] {
            [b'\r', b'\n', ..] => self.at += 2,
            [b'\r' | b'\n', ..] => self.at += 1,
            // html5ever keeps or drops this one, depending on how the reference is spelled.
            [b'&', ..] if entity::read(self.source, self.at, false, &mut [0; 8]).0 == "\n" => {
                return give_up(GiveUp::RareSyntax);
            }
            _ => {}
        }
        Ok(())
    }

    /// The "generic raw text" and "generic RCDATA" algorithms: the element, its text and its end.
    pub(super) fn insert_text_only(&mut self, token: &Token<'a>) -> Flow {
        self.insert(token)?;
        if self.lenient.is_empty(&self.options, self.source, token.tag, token.self_closing, self.at)
        {
            return self.pop();
        }
        if token.tag.is(flags::SKIPS_NEWLINE) {
            self.skip_newline()?;
        }
        let rest = &self.source[self.at..];
        let text = &rest[..raw_text::length(rest.as_bytes(), token.tag)];
        self.at += text.len();
        if self.sink.takes_text() {
            self.sink.text(&match token.tag {
                Tag::Title | Tag::Textarea => entity::decode_text(text),
                _ => normalize_newlines(text),
            });
        }
        if self.at < self.source.len() {
            self.skip_tag(self.at + 2)?;
        }
        self.pop()
    }
}
