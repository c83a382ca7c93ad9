//! The "in body" insertion mode, and the "in head" rules that it borrows.

use super::stack::{Open, Role};
use super::{Mode, Reader, Token, give_up};
use crate::error::{Flow, GiveUp};
use crate::names::{Namespace, Tag, flags};
use crate::read::event::{Context, Sink};

impl<'a, S: Sink + ?Sized> Reader<'a, S> {
    pub(super) fn start_in_body(&mut self, token: &Token<'a>) -> Flow {
        self.start_in_body_inlined(token)
    }

    /// The commonest tags share one copy of the insertion, inlined in the main loop.
    #[inline(always)]
    pub(super) fn start_in_body_inlined(&mut self, token: &Token<'a>) -> Flow {
        let is_formatting = token.tag.is(flags::FORMATTING);
        match token.tag {
            tag if tag.is(flags::CLOSES_P) => self.close_paragraph()?,
            _ if is_formatting => self.before_formatting(token)?,
            Tag::Span | Tag::Other => self.reconstruct_formatting()?,
            Tag::Li if matches!(self.current.tag, Tag::Ul | Tag::Ol) => self.close_paragraph()?,
            _ => return self.start_less_common(token),
        }
        self.insert_inlined(token)?;
        if is_formatting { self.push_formatting(token) } else { Ok(()) }
    }

    /// An arm that does not return ends in "insert an HTML element for the token".
    #[inline(never)]
    fn start_less_common(&mut self, token: &Token<'a>) -> Flow {
        match token.tag {
            Tag::Li => self.close_list_item(|tag| tag == Tag::Li)?,
            Tag::Dd | Tag::Dt => self.close_list_item(|tag| matches!(tag, Tag::Dd | Tag::Dt))?,
            Tag::H1 | Tag::H2 | Tag::H3 | Tag::H4 | Tag::H5 | Tag::H6 => {
                self.close_paragraph()?;
                if self.current.is(flags::HEADING) {
                    self.pop()?;
                }
            }
            Tag::Pre | Tag::Listing => {
                self.close_paragraph()?;
                self.skip_newline()?;
            }
            Tag::Area | Tag::Br | Tag::Embed | Tag::Img | Tag::Keygen | Tag::Wbr => {
                self.reconstruct_formatting()?;
                return self.insert_void(token);
            }
            Tag::Image => {
                return self.start_in_body(&Token { tag: Tag::Img, name: "img", ..*token });
            }
            Tag::Param | Tag::Source | Tag::Track => return self.insert_void(token),
            Tag::Input => {
                self.pop_found(self.in_scope(Tag::Select))?;
                self.reconstruct_formatting()?;
                return self.insert_void(token);
            }
            Tag::Hr => {
                self.close_paragraph()?;
                self.end_options(Tag::Other)?;
                return self.insert_void(token);
            }
            Tag::Table => return self.start_table(token),
            Tag::Form => return self.start_form(token),
            Tag::Button => {
                self.pop_found(self.in_scope(Tag::Button))?;
                self.reconstruct_formatting()?;
            }
            Tag::Applet | Tag::Marquee | Tag::Object => {
                self.reconstruct_formatting()?;
                self.push_marker();
            }
            Tag::Select if self.options.context == Context::Fragment(Tag::Select) => {
                return self.ignore(token);
            }
            Tag::Select => match self.in_scope(Tag::Select) {
                Some(index) => return self.pop_to(index).and_then(|()| self.ignore(token)),
                None => self.reconstruct_formatting()?,
            },
            Tag::Option | Tag::Optgroup => {
                let except = if token.tag == Tag::Option { Tag::Optgroup } else { Tag::Other };
                if !self.end_options(except)? && self.current.tag == Tag::Option {
                    self.pop()?;
                }
                self.reconstruct_formatting()?;
            }
            Tag::Rb | Tag::Rtc | Tag::Rp | Tag::Rt => {
                if self.in_scope(Tag::Ruby).is_some() {
                    let is_text = matches!(token.tag, Tag::Rp | Tag::Rt);
                    self.generate_implied_end_tags(if is_text { Tag::Rtc } else { Tag::Other })?;
                }
            }
            Tag::Svg | Tag::Math => {
                self.reconstruct_formatting()?;
                let is_svg = token.tag == Tag::Svg;
                let namespace = if is_svg { Namespace::Svg } else { Namespace::MathMl };
                return self.insert_foreign(token, namespace);
            }
            Tag::Plaintext => {
                self.close_paragraph()?;
                // Its text is ordinary body text, before which formatting elements reopen.
                if self.must_reconstruct() {
                    return give_up(GiveUp::RareSyntax);
                }
                return self.insert_text_only(token);
            }
            Tag::Xmp => {
                self.close_paragraph()?;
                self.reconstruct_formatting()?;
                return self.insert_text_only(token);
            }
            Tag::Noscript if self.options.parses_noscript => self.reconstruct_formatting()?,
            Tag::Textarea | Tag::Iframe | Tag::Noembed | Tag::Noscript => {
                return self.insert_text_only(token);
            }
            Tag::Html | Tag::Body | Tag::Frameset if self.options.context == Context::Document => {
                // The first two add attributes to an earlier element; the last replaces the body.
                if token.tag == Tag::Frameset || !self.attributes.is_empty() {
                    return give_up(GiveUp::DocumentStructure);
                }
                return self.ignore(token);
            }
            Tag::Html | Tag::Body if !self.is_literal() => return self.ignore_root(token),
            Tag::Html | Tag::Body | Tag::Frameset | Tag::Frame | Tag::Head => {
                return self.ignore(token);
            }
            tag if tag.is(flags::TABLE_PART) => return self.ignore(token),
            tag if tag.is(flags::IN_HEAD) => return self.start_in_head(token),
            _ => self.reconstruct_formatting()?,
        }
        self.insert(token)
    }

    pub(super) fn start_in_head(&mut self, token: &Token<'a>) -> Flow {
        if token.tag == Tag::Template {
            self.push_marker();
            self.mode = Mode::InTemplate;
            self.template_modes.push(Mode::InTemplate);
            self.insert(token)
        } else if token.tag.is(flags::VOID) {
            self.insert_void(token)
        } else {
            self.insert_text_only(token)
        }
    }

    fn close_list_item(&mut self, is_item: impl Fn(Tag) -> bool) -> Flow {
        let boundary = |open: &Open| {
            open.is(flags::SPECIAL) && !matches!(open.tag, Tag::Address | Tag::Div | Tag::P)
        };
        self.pop_found(self.find_open(|open| is_item(open.tag), boundary))?;
        self.close_paragraph()
    }

    /// Says whether there is a `select` in scope.
    fn end_options(&mut self, except: Tag) -> Flow<bool> {
        let in_select = self.in_scope(Tag::Select).is_some();
        if in_select {
            self.generate_implied_end_tags(except)?;
        }
        Ok(in_select)
    }

    fn start_table(&mut self, token: &Token<'a>) -> Flow {
        if !self.has_quirks {
            self.close_paragraph()?;
        }
        self.mode = Mode::InTable;
        self.insert(token)
    }

    fn start_form(&mut self, token: &Token<'a>) -> Flow {
        let in_template = self.is_in_template();
        if self.form.is_some() && !in_template {
            return self.ignore(token);
        }
        self.close_paragraph()?;
        self.insert(token)?;
        if !in_template {
            self.form = Some(self.current.id);
        }
        Ok(())
    }

    pub(super) fn is_in_template(&self) -> bool {
        !self.template_modes.is_empty()
    }

    #[inline(always)]
    pub(super) fn end_in_body(&mut self, token: &Token<'a>) -> Flow {
        let tag = token.tag;
        if tag.is(flags::FORMATTING) {
            if !self.forget_current_formatting(tag) {
                return self.close_misnested(token);
            }
        } else if tag != self.current.tag || tag.is(flags::SCOPE) | has_own_end_rule(tag) {
            return self.end_less_common(token);
        }
        self.pop_inlined()
    }

    #[cold]
    #[inline(never)]
    fn end_less_common(&mut self, token: &Token<'a>) -> Flow {
        let found = match token.tag {
            Tag::P => {
                if !self.current.in_paragraph {
                    self.insert_implied(Tag::P)?;
                }
                return self.close_paragraph();
            }
            Tag::Br => {
                self.reconstruct_formatting()?;
                self.insert_implied(Tag::Br)?;
                return self.pop();
            }
            Tag::Form => return self.end_form(),
            Tag::Template => return self.end_template(),
            Tag::Body | Tag::Html => {
                if self.in_scope(Tag::Body).is_some() {
                    (self.mode, self.is_after_html) = (Mode::AfterBody, token.tag == Tag::Html);
                }
                None
            }
            Tag::Li => self.find_open(
                |open| open.tag == Tag::Li,
                |open| open.is(flags::SCOPE) || matches!(open.tag, Tag::Ol | Tag::Ul),
            ),
            Tag::Applet | Tag::Marquee | Tag::Object => {
                self.in_scope(token.tag).inspect(|_| self.clear_formatting_to_marker())
            }
            Tag::Button | Tag::Dd | Tag::Dt | Tag::Listing | Tag::Pre | Tag::Select => {
                self.in_scope(token.tag)
            }
            tag if tag.is(flags::CLOSES_P) => self.in_scope(tag),
            tag if tag.is(flags::HEADING) => {
                self.find_open(|open| open.is(flags::HEADING), |open| open.is(flags::SCOPE))
            }
            _ => return self.end_any_other(token),
        };
        self.pop_found(found)
    }

    /// "Any other end tag".
    pub(super) fn end_any_other(&mut self, token: &Token<'a>) -> Flow {
        let wanted = |open: &Open| {
            open.tag == token.tag
                && (token.tag != Tag::Other
                    || (open.is_html() && open.name.eq_ignore_ascii_case(token.name)))
        };
        self.pop_found(self.find_open(wanted, |open| open.is(flags::SPECIAL)))
    }

    fn end_form(&mut self) -> Flow {
        if self.is_in_template() {
            return self.pop_found(self.in_scope(Tag::Form));
        }
        let Some(id) = self.form.take() else { return Ok(()) };
        let Some(index) = self.find_open(|open| open.id == id, |open| open.is(flags::SCOPE)) else {
            return Ok(());
        };
        self.generate_implied_end_tags(Tag::Other)?;
        match self.below.get_mut(index) {
            Some(form) => (form.role, form.tag, form.flags) = (Role::Removed, Tag::Other, 0),
            None => self.pop()?,
        }
        Ok(())
    }

    pub(super) fn end_template(&mut self) -> Flow {
        if self.template_modes.pop().is_some() {
            self.pop_found(self.find_open(|open| open.tag == Tag::Template, |_| false))?;
            self.clear_formatting_to_marker();
            self.reset_insertion_mode();
        }
        Ok(())
    }

    pub(super) fn start_in_template(&mut self, token: &Token<'a>) -> Flow {
        self.mode = match token.tag {
            tag if tag.is(flags::IN_HEAD) => return self.start_in_head(token),
            Tag::Col => Mode::InColumnGroup,
            Tag::Tr => Mode::InTableBody,
            Tag::Td | Tag::Th => Mode::InRow,
            tag if tag.is(flags::TABLE_PART) => Mode::InTable,
            _ => Mode::InBody,
        };
        self.template_modes.pop();
        self.template_modes.push(self.mode);
        self.start_in_mode(token)
    }
}

/// Whether closing the current node takes more than a pop, scope boundaries aside.
#[inline]
fn has_own_end_rule(tag: Tag) -> bool {
    matches!(tag, Tag::Other | Tag::Form | Tag::Body)
}
