//! "The rules for parsing tokens in foreign content".

use super::stack::{Open, Role, element};
use super::{Reader, Token};
use crate::error::Flow;
use crate::names::{Namespace, Tag, flags};
use crate::read::event::Sink;

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    pub(super) fn is_foreign_start(&self, tag: Tag) -> bool {
        match self.current.role {
            Role::Foreign => true,
            Role::Annotation => tag != Tag::Svg,
            Role::TextIntegrationPoint => matches!(tag, Tag::Mglyph | Tag::Malignmark),
            Role::HtmlIntegrationPoint | Role::Html | Role::Removed => false,
        }
    }

    pub(super) fn insert_foreign(&mut self, token: &Token<'a>, namespace: Namespace) -> Flow {
        let (role, flags) = match (namespace, token.tag) {
            (Namespace::Svg, Tag::ForeignObject | Tag::Desc | Tag::Title) => {
                (Role::HtmlIntegrationPoint, flags::SCOPE)
            }
            (Namespace::MathMl, tag) if tag.is_mathml_text() => {
                (Role::TextIntegrationPoint, flags::SCOPE)
            }
            // html5ever does not count this one as a scope boundary.
            (Namespace::MathMl, Tag::AnnotationXml) => {
                let holds_html = self.element(token).get("encoding").is_some_and(|encoding| {
                    encoding.eq_ignore_ascii_case("text/html")
                        || encoding.eq_ignore_ascii_case("application/xhtml+xml")
                });
                (if holds_html { Role::HtmlIntegrationPoint } else { Role::Annotation }, 0)
            }
            _ => (Role::Foreign, 0),
        };
        self.push(Open {
            name: token.name,
            tag: Tag::Other,
            flags,
            namespace,
            role,
            ..Open::ROOT
        })?;
        self.sink.open(&element(token, namespace, &self.attributes))?;
        if token.self_closing { self.pop() } else { Ok(()) }
    }

    fn break_out(&mut self) -> Flow {
        while !self.current.is_html() && !self.current.is(flags::SCOPE) {
            self.pop()?;
        }
        Ok(())
    }

    #[cold]
    pub(super) fn start_in_foreign(&mut self, token: &Token<'a>) -> Flow {
        let has = |name: &&str| self.element(token).get(name).is_some();
        if token.tag.is(flags::BREAKOUT)
            || (token.tag == Tag::Font && ["color", "face", "size"].iter().any(has))
        {
            self.break_out()?;
            return self.start_in_mode(token);
        }
        self.insert_foreign(token, self.current.namespace)
    }

    #[cold]
    pub(super) fn end_in_foreign(&mut self, token: &Token<'a>) -> Flow {
        if matches!(token.tag, Tag::Br | Tag::P) {
            self.break_out()?;
            return self.end_in_mode(token);
        }
        let ends_search = |open: &Open| {
            open.is_html()
                || (open.role != Role::Removed && open.name.eq_ignore_ascii_case(token.name))
        };
        match self.find_open(ends_search, |_| false) {
            // The search stops at a fragment's root without a look at the insertion mode.
            None | Some(0) => Ok(()),
            Some(index) if self.open_at(index).is_some_and(Open::is_html) => {
                self.end_in_mode(token)
            }
            Some(index) => self.pop_to(index),
        }
    }
}
