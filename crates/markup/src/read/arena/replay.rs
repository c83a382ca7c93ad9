//! Tells a sink what an arena holds, as a reader would have.

use super::{Arena, Kind, Node, NodeId, Quality};
use crate::error::Flow;
use crate::read::{Attribute, Element, Sink};

impl Arena<'_> {
    /// An element as a reader would report it. `list` is room for its attributes.
    #[inline]
    pub fn element<'a: 'l, 'l>(
        &'a self,
        id: NodeId,
        list: &'l mut Vec<Attribute<'a>>,
    ) -> Element<'l> {
        list.clear();
        list.extend(self.attributes(id));
        Element { attributes: list, ..self.bare_element(id) }
    }

    /// The same without its attributes.
    #[inline]
    pub fn bare_element(&self, id: NodeId) -> Element<'_> {
        let Node { tag, namespace, quality, .. } = *self.node(id);
        let implied = quality == Quality::Implied;
        Element { tag, namespace, name: self.name(id), attributes: &[], as_typed: false, implied }
    }

    /// `announce` hears of each element just before the sink does.
    pub fn replay(&self, sink: &mut dyn Sink, mut announce: impl FnMut(NodeId)) -> Flow {
        let (mut next, mut list) = (self.first_child(self.top), Vec::new());
        while let Some(mut id) = next {
            let node = self.node(id);
            match node.kind {
                Kind::Element => {
                    announce(id);
                    sink.open(&self.element(id, &mut list))?;
                    if node.first.is_some() {
                        next = node.first;
                        continue;
                    }
                    sink.close()?;
                }
                Kind::Text => sink.text(self.text_of(node.text)),
                Kind::Comment => sink.comment(self.text_of(node.text))?,
                Kind::Skipped(why) => sink.skipped(self.text_of(node.text), why),
                Kind::Doctype => sink.doctype(self.rendering),
                Kind::Document => {}
            }
            while let (None, Some(parent)) =
                (self.next(id), self.parent(id).filter(|p| *p != self.top))
            {
                id = parent;
                sink.close()?;
            }
            next = self.next(id);
        }
        Ok(())
    }
}
