//! The insertion modes inside a table.

use super::{Mode, Reader, Token};
use crate::error::Flow;
use crate::names::{Tag, flags};
use crate::read::event::{Context, Sink};

fn is_section(tag: Tag) -> bool {
    matches!(tag, Tag::Tbody | Tag::Tfoot | Tag::Thead)
}

fn is_cell(tag: Tag) -> bool {
    matches!(tag, Tag::Td | Tag::Th)
}

/// End tags that the table modes ignore unless they have a rule for them.
fn is_stray_end(tag: Tag) -> bool {
    tag.is(flags::TABLE_PART) || matches!(tag, Tag::Body | Tag::Html)
}

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    /// "Reset the insertion mode appropriately".
    pub(super) fn reset_insertion_mode(&mut self) {
        let mode_of = |tag: Tag| match tag {
            Tag::Td | Tag::Th => Some(Mode::InCell),
            Tag::Tr => Some(Mode::InRow),
            Tag::Tbody | Tag::Tfoot | Tag::Thead => Some(Mode::InTableBody),
            Tag::Caption => Some(Mode::InCaption),
            Tag::Colgroup => Some(Mode::InColumnGroup),
            Tag::Table => Some(Mode::InTable),
            Tag::Template => self.template_modes.last().copied(),
            Tag::Head => Some(Mode::InHead),
            _ => None,
        };
        let context = match self.options.context {
            Context::Fragment(tag) if !is_cell(tag) => tag,
            _ => Tag::Body,
        };
        let open = self.below.iter().chain([&self.current]).rev().map(|open| open.tag);
        self.mode = open.chain([context]).find_map(mode_of).unwrap_or(Mode::InBody);
    }

    /// "Clear the stack back to a table context", or to that of a body or a row.
    fn clear_stack_to(&mut self, is_context: impl Fn(Tag) -> bool) -> Flow {
        while !is_context(self.current.tag)
            && !matches!(self.current.tag, Tag::Template | Tag::Html)
        {
            self.pop()?;
        }
        Ok(())
    }

    /// Pops the element in table scope, if there is one, and goes on in `mode`.
    fn close_part(&mut self, wanted: impl Fn(Tag) -> bool, mode: Mode) -> Flow<bool> {
        let Some(index) = self.in_table_scope(wanted) else { return Ok(false) };
        self.pop_to(index)?;
        if matches!(self.mode, Mode::InCell | Mode::InCaption) {
            self.clear_formatting_to_marker();
        }
        self.mode = mode;
        Ok(true)
    }

    fn close_table(&mut self) -> Flow<bool> {
        let closed = self.close_part(|tag| tag == Tag::Table, self.mode)?;
        self.reset_insertion_mode();
        Ok(closed)
    }

    fn close_section(&mut self) -> Flow<bool> {
        // html5ever leaves `thead` out here, which shows only where there is no table around it.
        if self.in_table_scope(|tag| matches!(tag, Tag::Table | Tag::Tbody | Tag::Tfoot)).is_none()
        {
            return Ok(false);
        }
        self.close_part(is_section, Mode::InTable)
    }

    fn close_row(&mut self) -> Flow<bool> {
        self.close_part(|tag| tag == Tag::Tr, Mode::InTableBody)
    }

    fn close_cell_or_caption(&mut self) -> Flow<bool> {
        match self.mode {
            Mode::InCell => self.close_part(is_cell, Mode::InRow),
            _ => self.close_part(|tag| tag == Tag::Caption, Mode::InTable),
        }
    }

    fn close_column_group(&mut self) -> Flow<bool> {
        self.close_part(|tag| tag == Tag::Colgroup, Mode::InTable)
    }

    fn start_again_if(&mut self, closed: bool, token: &Token<'a>) -> Flow {
        if closed { self.start_in_mode(token) } else { self.ignore(token) }
    }

    fn end_again_if(&mut self, closed: bool, token: &Token<'a>) -> Flow {
        if closed { self.end_in_mode(token) } else { Ok(()) }
    }

    /// "Anything else" in a table: the body's rules, with foster parenting.
    pub(super) fn foster_parented(&mut self, step: impl FnOnce(&mut Self) -> Flow) -> Flow {
        self.foster_parenting = true;
        let flow = step(self);
        self.foster_parenting = false;
        flow
    }

    /// Whether text is "table text" here, which may stay only if it is blank.
    pub(super) fn is_between_cells(&self) -> bool {
        match self.mode {
            Mode::InTable | Mode::InTableBody | Mode::InRow => self.current.is(flags::TABLE_FRAME),
            mode => mode == Mode::InColumnGroup,
        }
    }

    pub(super) fn start_in_table(&mut self, token: &Token<'a>) -> Flow {
        let (part, mode) = match token.tag {
            Tag::Caption => (Tag::Caption, Mode::InCaption),
            Tag::Colgroup | Tag::Col => (Tag::Colgroup, Mode::InColumnGroup),
            Tag::Tbody | Tag::Tfoot | Tag::Thead => (token.tag, Mode::InTableBody),
            Tag::Td | Tag::Th | Tag::Tr => (Tag::Tbody, Mode::InTableBody),
            Tag::Table => return self.close_table().and_then(|c| self.start_again_if(c, token)),
            Tag::Style | Tag::Script | Tag::Template => return self.start_in_head(token),
            Tag::Input if self.is_hidden(token) => return self.insert_void(token),
            Tag::Form if self.form.is_some() || self.is_in_template() => return self.ignore(token),
            Tag::Form => {
                self.insert(token)?;
                self.form = Some(self.current.id);
                return self.pop();
            }
            _ => return self.foster_parented(|reader| reader.start_in_body(token)),
        };
        self.clear_stack_to(|tag| tag == Tag::Table)?;
        self.enter_part(part, mode, token)
    }

    /// Opens `part`, for the token itself or as the parent that the token lacks.
    fn enter_part(&mut self, part: Tag, mode: Mode, token: &Token<'a>) -> Flow {
        self.mode = mode;
        if matches!(mode, Mode::InCell | Mode::InCaption) {
            self.push_marker();
        }
        if part == token.tag {
            return self.insert(token);
        }
        self.insert_implied(part)?;
        self.start_in_mode(token)
    }

    fn is_hidden(&self, token: &Token<'a>) -> bool {
        self.element(token).get("type").is_some_and(|kind| kind.eq_ignore_ascii_case("hidden"))
    }

    pub(super) fn start_in_table_body(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Tr | Tag::Td | Tag::Th => {
                self.clear_stack_to(is_section)?;
                self.enter_part(Tag::Tr, Mode::InRow, token)
            }
            tag if tag.is(flags::TABLE_PART) => {
                self.close_section().and_then(|closed| self.start_again_if(closed, token))
            }
            _ => self.start_in_table(token),
        }
    }

    pub(super) fn start_in_row(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Td | Tag::Th => {
                self.clear_stack_to(|tag| tag == Tag::Tr)?;
                self.enter_part(token.tag, Mode::InCell, token)
            }
            tag if tag.is(flags::TABLE_PART) => {
                self.close_row().and_then(|closed| self.start_again_if(closed, token))
            }
            _ => self.start_in_table(token),
        }
    }

    pub(super) fn start_in_cell_or_caption(&mut self, token: &Token<'a>) -> Flow {
        if !token.tag.is(flags::TABLE_PART) {
            return self.start_in_body(token);
        }
        self.close_cell_or_caption().and_then(|closed| self.start_again_if(closed, token))
    }

    pub(super) fn start_in_column_group(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Html => self.start_in_body(token),
            Tag::Col => self.insert_void(token),
            Tag::Template => self.start_in_head(token),
            // It is ignored either way, but a page wants its attributes.
            Tag::Body if self.current.tag == Tag::Html => self.start_in_body(token),
            _ => self.close_column_group().and_then(|closed| self.start_again_if(closed, token)),
        }
    }

    pub(super) fn end_in_table(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Table => self.close_table().map(drop),
            tag if is_stray_end(tag) => Ok(()),
            _ => self.foster_parented(|reader| reader.end_in_body(token)),
        }
    }

    pub(super) fn end_in_table_body(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            tag if is_section(tag) => self.close_part(|open| open == tag, Mode::InTable).map(drop),
            Tag::Table => self.close_section().and_then(|closed| self.end_again_if(closed, token)),
            _ => self.end_in_table(token),
        }
    }

    pub(super) fn end_in_row(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Tr => self.close_row().map(drop),
            tag if is_section(tag) && self.in_table_scope(|open| open == tag).is_none() => Ok(()),
            tag if tag.is(flags::TABLE_FRAME) => {
                self.close_row().and_then(|closed| self.end_again_if(closed, token))
            }
            _ => self.end_in_table(token),
        }
    }

    pub(super) fn end_in_cell(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            tag if is_cell(tag) => self.close_part(|open| open == tag, Mode::InRow).map(drop),
            tag if tag.is(flags::TABLE_FRAME) => {
                let in_scope = self.in_table_scope(|open| open == tag).is_some();
                let closed = in_scope && self.close_cell_or_caption()?;
                self.end_again_if(closed, token)
            }
            tag if is_stray_end(tag) => Ok(()),
            _ => self.end_in_body(token),
        }
    }

    pub(super) fn end_in_caption(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Caption => self.close_cell_or_caption().map(drop),
            Tag::Table => self.close_cell_or_caption().and_then(|c| self.end_again_if(c, token)),
            tag if is_stray_end(tag) => Ok(()),
            _ => self.end_in_body(token),
        }
    }

    pub(super) fn end_in_column_group(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Colgroup => self.close_column_group().map(drop),
            Tag::Col => Ok(()),
            Tag::Template => self.end_template(),
            _ => self.close_column_group().and_then(|closed| self.end_again_if(closed, token)),
        }
    }
}
