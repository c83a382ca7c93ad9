//! Passes on the SVG, XHTML and MathML of an SVG file, under the names that a policy lists.

use super::fault::{Fault, Read};
use super::namespaces::Space;
use super::{Listener, Start};
use crate::names::{
    BODY_MARK, Namespace, Tag, XLINK_URI, attribute_spelling, element_spelling, is_declaration,
    lower_case,
};
use crate::read::attribute::Attribute;
use crate::read::event::{Element, Sink, Skip};

pub(super) struct File<'a> {
    sink: &'a mut dyn Sink,
    has_root: bool,
    /// How many elements are open from one that the sink does not hear of.
    skipped: usize,
}

impl<'a> File<'a> {
    pub fn new(sink: &'a mut dyn Sink) -> Self {
        Self { sink, has_root: false, skipped: 0 }
    }

    /// An HTML parser would give the attributes of a label's `body` to the page's own, so it becomes
    /// a `div`. A sheet gives that the margin of a `body`, from a layer, which any other rule beats.
    fn open_body(&mut self, own: &[Attribute]) -> Read {
        let (name, value) = BODY_MARK;
        self.sink.open(&Element::implied(Tag::Style))?;
        self.sink.text(&format!("@layer{{[{name}={value}]{{margin:8px}}}}"));
        self.sink.close()?;
        let others = own.iter().filter(|one| one.name != name).copied();
        let attributes = &others.chain([Attribute { name, value }]).collect::<Vec<_>>();
        Ok(self.sink.open(&Element { attributes, implied: false, ..Element::implied(Tag::Div) })?)
    }
}

impl Listener for File<'_> {
    fn open(&mut self, start: &Start) -> Read {
        let Start { space, name, .. } = *start;
        let is_root = !std::mem::replace(&mut self.has_root, true);
        if is_root && (space, name) != (Space::Known(Namespace::Svg), "svg") {
            return Err(Fault::NotSvg(match name {
                "svg" => "its <svg> lacks xmlns=\"http://www.w3.org/2000/svg\"",
                _ => "its root element is not <svg>",
            }));
        }
        let namespace = if let Space::Known(known) = space { known } else { Namespace::Html };
        // The filter ignores case, but to XML `<RECT>` is no rectangle.
        let is_known = space == Space::Known(namespace)
            && element_spelling(namespace, &lower_case(name)) == name;
        if self.skipped > 0 || !is_known {
            if self.skipped == 0 {
                self.sink.skipped(start.typed_name, Skip::Foreign);
            }
            self.skipped += 1;
            return Ok(());
        }
        // The filter would also bring `FILL` to life. Such a name goes in quotes, with which no
        // policy can allow it.
        let own = start.attributes.iter().filter(|(name, _)| !is_declaration(name));
        let quoted = |name: &str| {
            (attribute_spelling(namespace, &lower_case(name)) != name).then(|| format!("'{name}'"))
        };
        let quoted: Vec<_> = own.clone().map(|(name, _)| quoted(name)).collect();
        let own = own.zip(&quoted).map(|((name, value), quoted)| Attribute {
            name: quoted.as_deref().unwrap_or(name),
            value,
        });
        // The writer makes its own declarations. This one only tells it where the author had it.
        let xlink = Attribute { name: "xmlns:xlink", value: XLINK_URI };
        let xlink = (start.declares_xlink && name == "svg").then_some(xlink);
        let attributes = &xlink.into_iter().chain(own).collect::<Vec<_>>();
        let tag = Tag::from_name(name);
        if (namespace, tag) == (Namespace::Html, Tag::Body) {
            return self.open_body(attributes);
        }
        let element = Element { tag, namespace, name, attributes, as_typed: false, implied: false };
        Ok(self.sink.open(&element)?)
    }

    fn close(&mut self) -> Read {
        match self.skipped {
            0 => self.sink.close()?,
            _ => self.skipped -= 1,
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        if self.skipped == 0 && !text.is_empty() {
            self.sink.text(text);
        }
    }

    fn comment(&mut self, text: &str) -> Read {
        if self.skipped == 0 {
            self.sink.comment(text)?;
        }
        Ok(())
    }

    fn instruction(&mut self, target: &str, _: &str) {
        if self.skipped == 0 {
            self.sink.skipped(&format!("?{target}"), Skip::Foreign);
        }
    }
}
