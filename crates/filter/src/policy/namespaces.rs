//! Splits options whose lists differ by namespace into options for each namespace.

use ferrule_markup::names::Namespace;

use super::options::Options;

impl Options {
    pub(super) fn has_namespaces(&self) -> bool {
        self.dialect.as_ref().is_some_and(|dialect| !dialect.namespaces.is_empty())
    }

    /// Returns the options for HTML, SVG and MathML in that order, or none if they share lists.
    pub(super) fn by_namespace(&self) -> Vec<Self> {
        let all = self.dialect.iter().flat_map(|dialect| &dialect.namespaces);
        let namespaces = [Namespace::Html, Namespace::Svg, Namespace::MathMl];
        let own = all.zip(namespaces).map(|(lists, namespace)| {
            let lists = lists.clone().into_parsed(namespace);
            Self {
                tags: Some(lists.tags),
                remove_tags: Some(lists.remove_tags),
                drop_content: Some(lists.drop_content),
                attributes: Some(lists.attributes),
                remove_attributes: Some(lists.remove_attributes),
                rename: self.rename.clone().filter(|_| namespace == Namespace::Html),
                ..self.clone()
            }
        });
        own.collect()
    }
}
