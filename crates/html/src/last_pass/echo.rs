//! What ammonia would return if it removed nothing. That text is only ever compared.

use super::{CONTEXT, reread};
use crate::error::Flow;
use crate::event::{Element, Sink, html_tag};
use crate::names::{Tag, attribute_spelling, element_spelling, flags, lower_case};
use crate::policy::Policy;
use crate::writer::{HtmlWriter, Writer};

pub(super) fn echo(policy: &Policy, html: &str) -> Flow<String> {
    let mut out = String::new();
    reread(policy, |pass, limits| {
        let mut echo = Echo { writer: HtmlWriter::new(&mut out, CONTEXT), open: Vec::new() };
        pass.read(html, CONTEXT, limits, &mut echo)
    })?;
    Ok(out)
}

struct Echo<'o> {
    writer: HtmlWriter<'o>,
    open: Vec<(String, Tag)>,
}

impl Sink for Echo<'_> {
    fn open(&mut self, element: &Element) -> Flow {
        let namespace = element.namespace;
        let name = element_spelling(namespace, &lower_case(element.name)).to_owned();
        self.writer.start_tag(&name);
        for (attribute, value) in element.decoded() {
            self.writer.attribute(attribute_spelling(namespace, &lower_case(attribute)), &value);
        }
        // With no tag named, the writer leaves a first blank line unprotected, as ammonia does.
        self.writer.end_start_tag(Tag::Other);
        self.open.push((name, html_tag(namespace, element.tag)));
        Ok(())
    }

    fn close(&mut self) -> Flow {
        if let Some((name, tag)) = self.open.pop() {
            self.writer.end_tag(&name, tag);
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        match self.open.last() {
            Some((_, Tag::Title | Tag::Textarea)) | None => self.writer.text(text),
            Some(&(_, tag)) if tag.is(flags::TEXT_ONLY) => drop(self.writer.raw_text(text, tag)),
            Some(_) => self.writer.text(text),
        }
    }

    fn comment(&mut self, text: &str) -> Flow {
        self.writer.comment(text);
        Ok(())
    }
}
