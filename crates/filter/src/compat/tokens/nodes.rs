//! The nodes that a browser would build, for the DOMPurify entry.

use ferrule_markup::error::{Flow, Limit, Stop};
use ferrule_markup::names::{Namespace, attribute_spelling, element_spelling, lower_case};
use ferrule_markup::read::{Attempt, Element, ReadOptions, Reader, Rendering, Sink, read_with};

use crate::fields::{push, push_field, push_name, push_text};

struct Nodes<'o> {
    out: &'o mut String,
    levels_left: usize,
    most_output: usize,
}

pub(super) fn write(
    source: &str,
    options: &ReadOptions,
    only: Option<Reader>,
    out: &mut String,
) -> Flow {
    let limits = options.limits;
    let (start, most_output) = (out.len(), limits.output_bytes(source.len()));
    let run = |attempt: Attempt| {
        out.truncate(start);
        let mut nodes = Nodes { out, levels_left: limits.depth, most_output };
        attempt.read_shared(&mut nodes)
    };
    read_with(source, options, only, run).map(drop)
}

impl Sink for Nodes<'_> {
    fn open(&mut self, element: &Element) -> Flow {
        self.levels_left = self.levels_left.checked_sub(1).ok_or(Stop::Limit(Limit::Depth))?;
        let namespace = element.namespace;
        let letter = match namespace {
            Namespace::Html => 'S',
            Namespace::Svg => 'V',
            Namespace::MathMl => 'M',
        };
        push_name(self.out, letter, element_spelling(namespace, &lower_case(element.name)));
        for (name, value) in element.decoded() {
            push_name(self.out, 'A', attribute_spelling(namespace, &lower_case(name)));
            push_field(self.out, &value);
        }
        // A parser copies the attributes of each element that it reopens, so output needs a limit.
        if self.out.len() > self.most_output { Err(Stop::Limit(Limit::Output)) } else { Ok(()) }
    }

    fn close(&mut self) -> Flow {
        self.levels_left += 1;
        push(self.out, 'E', "");
        Ok(())
    }

    fn text(&mut self, text: &str) {
        push_text(self.out, text);
    }

    fn comment(&mut self, text: &str) -> Flow {
        push(self.out, 'K', text);
        Ok(())
    }

    fn doctype(&mut self, _: Rendering) {
        push(self.out, 'D', "");
    }
}
