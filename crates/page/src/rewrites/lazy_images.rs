//! Gives a lazy image the addresses that its page's script would give it.
//!
//! ```html
//! <img src="blank.gif" data-src="pot.jpg">
//! ```

use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;

const PLACEHOLDERS: [&str; 9] =
    ["blank", "placeholder", "spacer", "lazy", "pixel", "transparent", "loading", "1x1", "empty"];

/// Each attribute, and those in which its real value may wait.
const WAITING: [(&str, &[&str]); 2] = [
    ("src", &["data-src", "data-lazy-src", "data-original"]),
    ("srcset", &["data-srcset", "data-lazy-srcset"]),
];

pub(super) fn rewrite(page: &mut Page) {
    for image in page.find_live(Tag::Img) {
        let is_set = |name: &&str| {
            page.attribute(image, name).is_some_and(|url| !url.trim_ascii().is_empty())
        };
        let real = WAITING.map(|(name, others)| (name, others.iter().copied().find(is_set)));
        if real.iter().all(|(_, found)| found.is_none()) || !is_waiting(page, image) {
            continue;
        }
        for (name, found) in real {
            // A placeholder's `srcset` would outrank the real `src`.
            page.remove_attribute(image, name);
            found.into_iter().for_each(|found| page.copy_attribute(image, found, image, name));
        }
    }
}

fn is_waiting(page: &Page, image: NodeId) -> bool {
    let src = lower_case(page.attribute(image, "src").unwrap_or("").trim_ascii());
    let file = src.rsplit('/').next().unwrap_or_default();
    src.is_empty()
        || ["data:", "about:", "#"].iter().any(|start| src.starts_with(start))
        || PLACEHOLDERS.iter().any(|word| file.contains(word))
        || page.attribute(image, "class").is_some_and(|list| lower_case(list).contains("lazy"))
}
