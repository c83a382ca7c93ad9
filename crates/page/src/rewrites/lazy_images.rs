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

/// Each attribute, and the attributes in which lazy loaders usually keep its real value.
const WAITING: [(&str, &[&str]); 2] = [
    (
        "src",
        &["data-src", "data-lazy-src", "data-original", "data-lazy", "data-lazyload", "data-echo"],
    ),
    ("srcset", &["data-srcset", "data-lazy-srcset"]),
];

/// An attribute with one of these in its name holds some other image than the real one.
const STAND_INS: [&str; 6] = ["placeholder", "fallback", "error", "hover", "low", "thumb"];

pub(super) fn rewrite(page: &mut Page) {
    for image in page.find_live_any([Tag::Img, Tag::Source]) {
        if !page.attributes(image).any(|one| one.name.bytes().any(|byte| byte == b'-')) {
            continue;
        }
        let real = WAITING.map(|(name, usual)| (name, waiting_in(page, image, name, usual)));
        let is_lazy = |class: &str| lower_case(class).contains("lazy");
        if real.iter().all(|(_, found)| found.is_none())
            || !(lacks_source(page, image) || page.attribute(image, "class").is_some_and(is_lazy))
        {
            continue;
        }
        for (name, found) in real {
            // A placeholder's `srcset` would outrank the real `src`.
            page.remove_attribute(image, name);
            found.into_iter().for_each(|found| page.copy_attribute(image, &found, image, name));
        }
    }
}

/// The attribute that holds the real value of `name`: a usual one, or else one whose name ends in it.
fn waiting_in(page: &Page, image: NodeId, name: &str, usual: &[&str]) -> Option<String> {
    let is_set = |url: &str| !url.trim_ascii().is_empty();
    let known = usual.iter().copied().find(|one| page.attribute(image, one).is_some_and(is_set));
    let other = || {
        let mut others = page
            .attributes(image)
            .filter(|one| one.name.ends_with(name) && one.name.contains('-') && is_set(one.value));
        let found = others.find(|one| !STAND_INS.iter().any(|word| one.name.contains(word)))?;
        lacks_source(page, image).then_some(found.name)
    };
    known.or_else(other).map(str::to_owned)
}

/// Whether an image has no `src`, or one that may only hold its place.
pub(super) fn lacks_source(page: &Page, image: NodeId) -> bool {
    let src = lower_case(page.attribute(image, "src").unwrap_or("").trim_ascii());
    let file = src.rsplit('/').next().unwrap_or_default();
    is_no_address(&src) || PLACEHOLDERS.iter().any(|word| file.contains(word))
}

/// Whether a URL names no file on a server.
pub(super) fn is_no_address(url: &str) -> bool {
    url.is_empty() || ["data:", "about:", "blob:", "#"].iter().any(|start| url.starts_with(start))
}
