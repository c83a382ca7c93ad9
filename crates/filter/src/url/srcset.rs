//! Keeps the candidates of a `srcset` that pass the URL rules.

use ferrule_markup::srcset::candidates;

use super::check::UrlFilter;
use crate::hooks::{Reason, Removed};

fn is_descriptor(word: &str) -> bool {
    word.strip_suffix(['w', 'h', 'x']).is_some_and(|number| {
        !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
    })
}

impl UrlFilter<'_, '_> {
    pub fn srcset(&mut self, list: &str) -> String {
        let mut kept = String::with_capacity(list.len());
        for (url, descriptors) in candidates(list) {
            let is_valid = descriptors.split_ascii_whitespace().all(is_descriptor);
            match if is_valid { self.url_in_list(url) } else { Err(Reason::Malformed) } {
                Ok(url) => {
                    kept.push_str(if kept.is_empty() { "" } else { ", " });
                    kept.push_str(&url);
                    kept.extend(descriptors.split_ascii_whitespace().flat_map(|word| [" ", word]));
                }
                Err(reason) => self.removed(Removed::Attribute, self.attribute, reason),
            }
        }
        kept
    }
}
