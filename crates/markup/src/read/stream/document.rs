//! The insertion modes before and after the body of a whole document.

use super::{Mode, Reader, Token, give_up};
use crate::error::{Flow, GiveUp};
use crate::names::{Tag, flags};
use crate::read::event::{Outside, Rendering, Sink};
use crate::read::tree;

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    /// `markup` is all of it, as typed.
    pub(super) fn doctype(&mut self, markup: &str) {
        if self.mode != Mode::Initial {
            return;
        }
        let is_modern = markup.eq_ignore_ascii_case("<!DOCTYPE html>");
        let rendering = if is_modern { Rendering::Standard } else { tree::rendering_of(markup) };
        self.has_quirks = rendering == Rendering::Quirks;
        self.mode = Mode::BeforeHtml;
        self.sink.doctype(rendering);
    }

    /// "Anything else" in the current mode, which leads to the next.
    fn advance(&mut self) -> Flow {
        self.mode = match self.mode {
            Mode::Initial => {
                self.has_quirks = true;
                Mode::BeforeHtml
            }
            Mode::BeforeHtml => self.insert_implied(Tag::Html).map(|()| Mode::BeforeHead)?,
            Mode::BeforeHead => self.insert_implied(Tag::Head).map(|()| Mode::InHead)?,
            Mode::InHead => self.pop().map(|()| Mode::AfterHead)?,
            Mode::AfterHead => self.insert_implied(Tag::Body).map(|()| Mode::InBody)?,
            _ => Mode::InBody,
        };
        Ok(())
    }

    /// Makes up whichever of `html`, `head` and `body` are still missing.
    pub(super) fn leave_prologue(&mut self) -> Flow {
        if self.below.get(2).is_some_and(|open| open.tag == Tag::Head) {
            // The input ended inside a template in the head.
            self.pop_to(3)?;
            self.mode = Mode::InHead;
        }
        while self.mode >= Mode::Initial {
            self.advance()?;
        }
        Ok(())
    }

    /// Returns what is left of the text to insert.
    pub(super) fn text_outside_body<'t>(&mut self, text: &'t str) -> Flow<&'t str> {
        let mut rest = text;
        if self.mode != Mode::AfterBody {
            rest = text.trim_ascii_start();
            if self.mode >= Mode::InHead {
                self.sink.text(&text[..text.len() - rest.len()]);
            }
        }
        if !rest.trim_ascii_start().is_empty() {
            self.leave_prologue()?;
        }
        // Not for the head's white space, though a template there can leave formatting behind.
        if !rest.is_empty() {
            self.reconstruct_formatting()?;
        }
        Ok(rest)
    }

    pub(super) fn start_outside_body(&mut self, token: &Token<'a>) -> Flow {
        self.mode = match (self.mode, token.tag) {
            (Mode::BeforeHtml, Tag::Html) => Mode::BeforeHead,
            (Mode::BeforeHead, Tag::Head) => Mode::InHead,
            (Mode::AfterHead, Tag::Body) => Mode::InBody,
            (mode, Tag::Html) if mode != Mode::Initial => return self.start_in_body(token),
            (Mode::InHead | Mode::AfterHead, Tag::Head) => return self.ignore(token),
            (Mode::InHead, Tag::Noscript) if self.options.parses_noscript => {
                return give_up(GiveUp::DocumentStructure);
            }
            (Mode::InHead, tag) if tag.is(flags::IN_HEAD) || tag == Tag::Noscript => {
                return self.start_in_head(token);
            }
            (Mode::AfterHead, Tag::Template) => return give_up(GiveUp::DocumentStructure),
            // It goes back into the head, which is closed.
            (Mode::AfterHead, tag) if tag.is(flags::IN_HEAD) => {
                self.draft()?.send_to(Outside::Head);
                return self.start_in_head(token);
            }
            _ => return self.advance().and_then(|()| self.start_in_mode(token)),
        };
        self.insert(token)
    }

    pub(super) fn end_outside_body(&mut self, token: &Token<'a>) -> Flow {
        match (self.mode, token.tag) {
            (Mode::InHead, Tag::Head) => self.advance(),
            (Mode::Initial | Mode::AfterBody, _)
            | (Mode::BeforeHtml | Mode::BeforeHead, Tag::Head)
            | (_, Tag::Body | Tag::Html | Tag::Br) => {
                self.advance().and_then(|()| self.end_in_mode(token))
            }
            _ => Ok(()),
        }
    }
}
