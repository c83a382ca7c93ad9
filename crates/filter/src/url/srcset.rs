//! "Parse a srcset attribute", keeping the candidates that pass the URL rules.

use super::check::UrlFilter;
use crate::hooks::{Reason, Removed};

fn is_descriptor(word: &str) -> bool {
    word.strip_suffix(['w', 'h', 'x']).is_some_and(|number| {
        !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
    })
}

/// Splits off the first candidate's URL and descriptors.
fn candidate(list: &str) -> Option<(&str, &str, &str)> {
    let list = list.trim_start_matches(|c: char| c.is_ascii_whitespace() || c == ',');
    let end = list.find(|c: char| c.is_ascii_whitespace()).unwrap_or(list.len());
    let (url, rest) = list.split_at(end);
    if url.ends_with(',') {
        return Some((url.trim_end_matches(','), "", rest));
    }
    let mut in_parentheses = false;
    let end = rest.bytes().position(|byte| {
        in_parentheses = byte == b'(' || (in_parentheses && byte != b')');
        byte == b',' && !in_parentheses
    });
    let (descriptors, rest) = rest.split_at(end.unwrap_or(rest.len()));
    (!url.is_empty()).then_some((url, descriptors, rest))
}

/// The URL of each candidate.
pub fn srcset_urls(list: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(candidate(list), |(_, _, rest)| candidate(rest)).map(|(url, ..)| url)
}

impl UrlFilter<'_, '_> {
    pub fn srcset(&mut self, mut list: &str) -> String {
        let mut kept = String::with_capacity(list.len());
        while let Some((url, descriptors, rest)) = candidate(list) {
            list = rest;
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
