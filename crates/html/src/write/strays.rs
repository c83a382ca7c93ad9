//! Moves what the filter left between a table's cells to where a parser would put it.
//!
//! It happens when a table is kept and a cell or a caption is not. The output is read again and
//! written as the parser arranged it. No policy is applied, and no hook is called.

use crate::error::Flow;
use crate::event::{Context, Element, Rendering, Sink, html_tag};
use crate::names::{Tag, attribute_spelling, element_spelling, flags, lower_case};
use crate::policy::{Action, Policy};
use crate::read::read_with;
use crate::write::{HtmlWriter, Writer};

/// In a container that is itself a table or a part of one, content needs these around it.
fn cell_in(context: Context) -> Option<&'static [Tag]> {
    Some(match context {
        Context::Fragment(Tag::Table) => &[Tag::Tbody, Tag::Tr, Tag::Td],
        Context::Fragment(Tag::Tbody | Tag::Thead | Tag::Tfoot) => &[Tag::Tr, Tag::Td],
        Context::Fragment(Tag::Tr) => &[Tag::Td],
        Context::Fragment(Tag::Colgroup) => &[],
        _ => return None,
    })
}

#[cold]
pub(crate) fn settle(policy: &Policy, html: &mut String) -> Flow {
    let (written, limits) = (std::mem::take(html), policy.limits.for_output());
    read_with(None, |pass| {
        let writer = HtmlWriter::new(html, policy);
        let mut echo = Echo { policy, writer, open: Vec::new(), dropped: 0, in_new_cell: false };
        pass.read_slowly(&written, policy.context, &limits, &mut echo)?;
        echo.set_new_cell(false);
        echo.writer.finish();
        Ok(())
    })
    .map(drop)
}

struct Echo<'a> {
    policy: &'a Policy,
    writer: HtmlWriter<'a>,
    /// An element that the parser made up has no name, unless the policy allows it.
    open: Vec<(Option<String>, Tag)>,
    dropped: usize,
    in_new_cell: bool,
}

impl Echo<'_> {
    fn allows(&self, tag: Tag) -> bool {
        self.policy.rule(tag, tag.name()).in_html == Action::Keep
    }

    fn set_new_cell(&mut self, is_open: bool) {
        if std::mem::replace(&mut self.in_new_cell, is_open) == is_open {
            return;
        }
        let mut tags = cell_in(self.policy.context).unwrap_or_default().to_vec();
        tags.retain(|tag| self.allows(*tag));
        if is_open {
            for tag in tags {
                self.writer.start_tag(tag.name());
                self.writer.end_start_tag(tag);
            }
        } else {
            tags.into_iter().rev().for_each(|tag| self.writer.end_tag(tag.name(), tag));
        }
    }

    /// Says whether there is a place for content here. There is no table to put it in front of if
    /// the table is the container, so it gets a cell.
    fn admit_content(&mut self) -> bool {
        let cell = cell_in(self.policy.context);
        let Some(cell) = cell.filter(|_| self.open.is_empty() && self.policy.keeps_meaning) else {
            return true;
        };
        let has_place = !cell.is_empty() && self.allows(Tag::Td);
        self.set_new_cell(has_place);
        has_place
    }
}

impl Sink for Echo<'_> {
    fn open(&mut self, element: &Element) -> Flow {
        let (namespace, tag) = (element.namespace, html_tag(element.namespace, element.tag));
        let is_content = !tag.is(flags::TABLE_PART) && !matches!(tag, Tag::Style | Tag::Template);
        if self.dropped > 0 || (is_content && !self.admit_content()) {
            self.dropped += 1;
            return Ok(());
        }
        if tag.is(flags::TABLE_PART) && self.open.is_empty() {
            self.set_new_cell(false);
        }
        let is_written = !element.implied || (self.policy.keeps_meaning && self.allows(tag));
        let name = element_spelling(namespace, &lower_case(element.name)).to_owned();
        if is_written {
            self.writer.start_tag(&name);
            for (name, value) in element.decoded() {
                self.writer.attribute(attribute_spelling(namespace, &lower_case(name)), &value);
            }
            self.writer.end_start_tag(tag);
        }
        self.open.push((is_written.then_some(name), tag));
        Ok(())
    }

    fn close(&mut self) -> Flow {
        if self.dropped > 0 {
            self.dropped -= 1;
        } else if let Some((Some(name), tag)) = self.open.pop() {
            self.writer.end_tag(&name, tag);
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        if self.dropped > 0 || !(text.trim_ascii().is_empty() || self.admit_content()) {
            return;
        }
        match self.open.last() {
            Some((_, Tag::Title | Tag::Textarea)) => self.writer.text(text),
            Some(&(_, tag)) if tag.is(flags::TEXT_ONLY) => drop(self.writer.raw_text(text, tag)),
            _ => self.writer.text(text),
        }
    }

    fn comment(&mut self, text: &str) -> Flow {
        if self.dropped == 0 {
            self.writer.comment(text);
        }
        Ok(())
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.writer.doctype(rendering);
    }
}
