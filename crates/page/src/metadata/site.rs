//! The site that a page belongs to, and the names by which a title may mention it.

use super::declared::Declared;
use super::linked_data::LinkedData;
use super::text::{is_address, key, plain};

const MOST_NAMES: usize = 6;

pub(super) struct Site {
    pub name: Option<String>,
    /// The site's declared names, host and domain, each reduced by [`key`] for comparison.
    keys: Vec<String>,
}

impl Site {
    pub fn of(declared: &Declared, data: &LinkedData, address: Option<&str>) -> Self {
        let names = (declared.all("og:site_name").chain(data.site_names()))
            .chain(declared.all("application-name apple-mobile-web-app-title"));
        let names: Vec<_> = names.take(MOST_NAMES).filter_map(plain).collect();
        let host = address.and_then(|address| address.split_once("//")?.1.split(['/', ':']).next());
        let host = host.map_or("", |host| host.trim_start_matches("www."));
        let domain =
            host.rsplit('.').skip(1).find(|label| label.len() > 3).or(host.split('.').next());
        let keys = names.iter().map(String::as_str).chain([host]).chain(domain).map(key);
        Self {
            keys: keys.filter(|key| !key.is_empty()).collect(),
            name: names.into_iter().find(|name| !is_address(name)),
        }
    }

    pub fn is_named(&self, text: &str) -> bool {
        self.keys.contains(&key(text))
    }

    /// Whether a text is the site's name, give or take a few letters, as "Acme Blog" is for "Acme".
    pub fn is_like(&self, text: &str) -> bool {
        let text = key(text);
        let holds = |whole: &str, part: &str| {
            part.len() >= 3 && whole.len() <= part.len() + 16 && whole.contains(part)
        };
        self.keys.iter().any(|name| *name == text || holds(&text, name) || holds(name, &text))
    }
}
