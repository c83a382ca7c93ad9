//! Moves what stands between a table's cells to where a parser would put it.
//!
//! ```html
//! <table>Prices<tr>…    a parser moves the text of a removed caption in front of the table
//! ```
//!
//! Where it goes depends on most of the rules for tables, so the output is read again, and written
//! as the reader arranged it. This is the only code that parses our own output in order to change
//! it. No policy is applied, and no hook is called.

use ferrule_markup::error::Flow;
use ferrule_markup::limits::Limits;
use ferrule_markup::names::{
    Tag, attribute_spelling, element_spelling, flags, html_tag, lower_case,
};
use ferrule_markup::read::{Attempt, Context, Element, ReadOptions, Rendering, Sink, read_with};

use super::{
    Container, Guard, HtmlOptions, HtmlWriter, Start, TakesAttributes, Writer, XmlWriter,
    names_html,
};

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
pub fn settle(
    html: &mut String,
    container: &Container,
    options: &HtmlOptions,
    limits: &Limits,
) -> Flow {
    let (written, limits) = (std::mem::take(html), limits.for_output());
    read_with(&written, &ReadOptions::standard(container.context, &limits), None, |attempt| {
        match container.xml {
            Some(kind) => rewrite(attempt, container, XmlWriter::new(html, kind)),
            None => rewrite(attempt, container, HtmlWriter::new(html, options)),
        }
    })
    .map(drop)
}

fn rewrite(attempt: Attempt, container: &Container, writer: impl Writer) -> Flow {
    let guard = Guard::new(container, writer);
    let mut rewriter = Rewriter { container, guard, depth: 0, dropped: 0, new_parts: 0 };
    attempt.read_shared(&mut rewriter)?;
    rewriter.guard.finish();
    Ok(())
}

struct Rewriter<'a, W> {
    container: &'a Container,
    guard: Guard<'a, W>,
    depth: usize,
    /// How many elements are open from one that has no place.
    dropped: usize,
    /// How many elements are open that were put around loose content.
    new_parts: usize,
}

impl<W: Writer> Rewriter<'_, W> {
    /// Says whether there is a place for content here. There is no table to put it in front of if
    /// the table is the container, so it gets a cell.
    fn admit_content(&mut self) -> bool {
        let Container { context, cell_parts, .. } = self.container;
        let (Some(cell), Some(allowed), 0) = (cell_in(*context), cell_parts, self.depth) else {
            return true;
        };
        if self.new_parts == 0 && allowed.contains(&Tag::Td) {
            for &tag in cell.iter().filter(|tag| allowed.contains(tag)) {
                if self.guard.open(Start::html(tag)) {
                    self.guard.end_start_tag(tag);
                    self.new_parts += 1;
                }
            }
        }
        self.new_parts > 0
    }
}

impl<W: Writer> Sink for Rewriter<'_, W> {
    fn open(&mut self, element: &Element) -> Flow {
        let (namespace, tag) = (element.namespace, html_tag(element.namespace, element.tag));
        let is_content = !tag.is(flags::TABLE_PART) && !matches!(tag, Tag::Style | Tag::Template);
        if self.dropped > 0 || (is_content && !self.admit_content()) {
            self.dropped += 1;
            return Ok(());
        }
        if tag.is(flags::TABLE_PART) && self.depth == 0 {
            (0..std::mem::take(&mut self.new_parts)).for_each(|_| self.guard.close());
        }
        self.depth += 1;
        let name = lower_case(element.name);
        let start = Start {
            name: element_spelling(namespace, &name),
            tag: element.tag,
            namespace,
            may_hold_html: element.get("encoding").is_some_and(|value| names_html(&value)),
        };
        let is_wanted = !element.implied || self.container.implied_parts.contains(&tag);
        if is_wanted && self.guard.open(start) {
            for (name, value) in element.decoded() {
                self.guard.attribute(attribute_spelling(namespace, &lower_case(name)), &value);
            }
            self.guard.end_start_tag(tag);
        } else {
            self.guard.open_unwrapped(if tag == Tag::Body { tag } else { Tag::Other });
        }
        Ok(())
    }

    fn close(&mut self) -> Flow {
        if self.dropped > 0 {
            self.dropped -= 1;
        } else {
            self.depth -= 1;
            self.guard.close();
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        if self.dropped == 0 && (text.trim_ascii().is_empty() || self.admit_content()) {
            self.guard.text(text);
        }
    }

    fn comment(&mut self, text: &str) -> Flow {
        if self.dropped == 0 {
            self.guard.comment(text);
        }
        Ok(())
    }

    fn doctype(&mut self, rendering: Rendering) {
        self.guard.doctype(rendering);
    }
}
