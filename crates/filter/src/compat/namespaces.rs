//! The lists of the HTML standard's `Sanitizer`, in which a name has a namespace and a letter case.

use ferrule_markup::names::{Namespace, attribute_spelling, element_spelling};
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

/// The policy's lists of the same names, for one namespace. A name here overrides a pattern.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct NamespaceLists {
    pub tags: Vec<String>,
    pub remove_tags: Vec<String>,
    pub drop_content: Vec<String>,
    pub attributes: IndexMap<String, Vec<String>, RandomState>,
    pub remove_attributes: IndexMap<String, Vec<String>, RandomState>,
}

impl NamespaceLists {
    /// Removes the names that can match no node, because a parser spells them in another case.
    pub fn into_parsed(mut self, namespace: Namespace) -> Self {
        let is_element =
            |name: &String| element_spelling(namespace, &name.to_ascii_lowercase()) == name;
        let is_attribute =
            |name: &String| attribute_spelling(namespace, &name.to_ascii_lowercase()) == name;
        for list in [&mut self.tags, &mut self.remove_tags, &mut self.drop_content] {
            list.retain(is_element);
        }
        for by_tag in [&mut self.attributes, &mut self.remove_attributes] {
            for (tag, list) in by_tag {
                list.retain(|name| is_element(tag) && is_attribute(name));
            }
        }
        self
    }
}
