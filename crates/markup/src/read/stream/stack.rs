//! The stack of open elements.

use super::{Mode, Reader, Token, give_up};
use crate::error::{Flow, GiveUp};
use crate::names::{Namespace, Tag, flags};
use crate::read::event::{Element, Sink, Skip};

/// Which rules a parser follows inside an open element.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Html,
    /// SVG or MathML that holds more of the same.
    Foreign,
    HtmlIntegrationPoint,
    TextIntegrationPoint,
    /// MathML's `annotation-xml`, where it is not an integration point.
    Annotation,
    /// Taken off the stack by `</form>`, but still the parent of what is above it.
    Removed,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Open<'a> {
    pub name: &'a str,
    pub id: u32,
    /// [`Tag::Other`] unless it is an HTML element, so that no HTML rule matches it.
    pub tag: Tag,
    pub flags: u16,
    pub namespace: Namespace,
    pub role: Role,
    /// Nearly every block asks whether there is "a p element in button scope".
    pub in_paragraph: bool,
}

impl Open<'_> {
    /// A fragment's `html` element, or the document.
    pub const ROOT: Self = Self {
        name: "html",
        id: 0,
        tag: Tag::Html,
        flags: flags::SPECIAL | flags::SCOPE,
        namespace: Namespace::Html,
        role: Role::Html,
        in_paragraph: false,
    };

    #[inline]
    pub fn is(&self, sets: u16) -> bool {
        self.flags & sets != 0
    }

    #[inline]
    pub fn is_html(&self) -> bool {
        self.role == Role::Html
    }

    pub fn takes_html_text(&self) -> bool {
        !matches!(self.role, Role::Foreign | Role::Annotation)
    }
}

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    /// The size of the stack. The root is at index 0.
    #[inline]
    pub(super) fn depth(&self) -> usize {
        self.below.len() + 1
    }

    #[inline]
    pub(super) fn open_at(&self, index: usize) -> Option<&Open<'a>> {
        if index == self.below.len() { Some(&self.current) } else { self.below.get(index) }
    }

    /// The index of the topmost `wanted` element that no `boundary` is above.
    #[inline(always)]
    pub(super) fn find_open(
        &self,
        wanted: impl Fn(&Open) -> bool,
        boundary: impl Fn(&Open) -> bool,
    ) -> Option<usize> {
        if wanted(&self.current) {
            return Some(self.below.len());
        }
        if boundary(&self.current) {
            return None;
        }
        let index = self.below.iter().rposition(|open| wanted(open) || boundary(open))?;
        wanted(&self.below[index]).then_some(index)
    }

    #[inline]
    pub(super) fn in_scope(&self, tag: Tag) -> Option<usize> {
        self.find_open(|open| open.tag == tag, |open| open.is(flags::SCOPE))
    }

    pub(super) fn in_table_scope(&self, wanted: impl Fn(Tag) -> bool) -> Option<usize> {
        let boundary = |open: &Open| matches!(open.tag, Tag::Html | Tag::Table | Tag::Template);
        self.find_open(|open| wanted(open.tag), boundary)
    }

    #[inline]
    pub(super) fn element<'e>(&'e self, token: &Token<'a>) -> Element<'e> {
        element(token, Namespace::Html, &self.attributes)
    }

    /// Puts an element on the stack. The sink is told of it next.
    #[inline(always)]
    pub(super) fn push(&mut self, mut open: Open<'a>) -> Flow {
        if self.foster_parenting && self.current.is(flags::TABLE_FRAME) {
            self.foster()?;
        }
        let shields = open.is(flags::SCOPE) | (open.tag == Tag::Button);
        open.in_paragraph = (open.tag == Tag::P) | (self.current.in_paragraph & !shields);
        self.last_id += 1;
        open.id = self.last_id;
        self.below.push(std::mem::replace(&mut self.current, open));
        Ok(())
    }

    #[inline]
    pub(super) fn push_html(&mut self, tag: Tag, name: &'a str) -> Flow {
        self.push(Open { name, tag, flags: tag.flags(), ..Open::ROOT })
    }

    /// "Insert an HTML element".
    #[inline(never)]
    pub(super) fn insert(&mut self, token: &Token<'a>) -> Flow {
        self.insert_inlined(token)
    }

    #[inline(always)]
    pub(super) fn insert_inlined(&mut self, token: &Token<'a>) -> Flow {
        self.push_html(token.tag, token.name)?;
        self.sink.open(&element(token, Namespace::Html, &self.attributes))
    }

    pub(super) fn insert_void(&mut self, token: &Token<'a>) -> Flow {
        self.insert(token)?;
        self.pop()
    }

    pub(super) fn insert_implied(&mut self, tag: Tag) -> Flow {
        self.push_html(tag, tag.name())?;
        self.sink.open(&Element::implied(tag))
    }

    pub(super) fn ignore(&mut self, token: &Token<'a>) -> Flow {
        if self.is_literal() {
            return self.escape(token);
        }
        self.misplaced(token.name)
    }

    #[cold]
    pub(super) fn ignore_root(&mut self, token: &Token<'a>) -> Flow {
        let (name, attributes) = (token.name, &*self.attributes);
        self.sink.skipped_root(&Element {
            name,
            attributes,
            as_typed: true,
            ..Element::implied(token.tag)
        });
        Ok(())
    }

    pub(super) fn misplaced(&mut self, name: &str) -> Flow {
        if self.mode == Mode::AfterBody && self.options.tells_all {
            // Its place in a report is after the body, like a comment's.
            return give_up(GiveUp::DocumentStructure);
        }
        self.sink.skipped(name, Skip::Misplaced);
        Ok(())
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Flow {
        self.pop_to(self.below.len())
    }

    #[inline(always)]
    pub(super) fn pop_inlined(&mut self) -> Flow {
        let Some(parent) = self.below.pop() else { return Ok(()) };
        self.current = parent;
        self.sink.close()?;
        if parent.role == Role::Removed { self.pop() } else { Ok(()) }
    }

    /// Pops the element at `index` and all above it. The root stays.
    #[inline(never)]
    pub(super) fn pop_to(&mut self, index: usize) -> Flow {
        while self.depth() > index || self.current.role == Role::Removed {
            let Some(parent) = self.below.pop() else { break };
            self.current = parent;
            self.sink.close()?;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn pop_found(&mut self, found: Option<usize>) -> Flow {
        found.map_or(Ok(()), |index| self.pop_to(index))
    }

    pub(super) fn generate_implied_end_tags(&mut self, except: Tag) -> Flow {
        while self.current.is(flags::IMPLIED_END) && self.current.tag != except {
            self.pop()?;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn close_paragraph(&mut self) -> Flow {
        if self.current.in_paragraph { self.pop_found(self.in_scope(Tag::P)) } else { Ok(()) }
    }
}

#[inline(always)]
pub(super) fn element<'e>(
    token: &Token<'e>,
    namespace: Namespace,
    attributes: &'e [crate::read::attribute::Attribute<'e>],
) -> Element<'e> {
    let Token { tag, name, .. } = *token;
    Element { tag, namespace, name, attributes, as_typed: true, implied: false }
}
