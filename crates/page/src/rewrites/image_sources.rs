//! Gives an image that has no real `src` the largest of its candidates.
//!
//! ```html
//! <img srcset="pot-1.jpg 1x, pot-2.jpg 2x">
//! <picture><source srcset="pot.webp"><img alt="Pot"></picture>
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::srcset::candidates;

use super::lazy_images::{is_no_address, lacks_source};
use crate::page::Page;

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have_attribute("srcset") {
        return;
    }
    for image in page.find(Tag::Img) {
        if (page.has_attribute(image, "srcset") || sources(page, image).next().is_some())
            && lacks_source(page, image)
            && let Some(url) = largest(page, image).or_else(|| from_sources(page, image))
        {
            page.set_attribute(image, "src", &url);
        }
    }
}

/// The `source` elements that stand for an image, the last one first.
fn sources(page: &Page, image: NodeId) -> impl Iterator<Item = NodeId> {
    let is_in_picture = page.parent(image).is_some_and(|parent| page.tag(parent) == Tag::Picture);
    page.earlier_siblings(image)
        .take_while(move |node| is_in_picture && page.tag(*node) != Tag::Img)
        .filter(|node| page.tag(*node) == Tag::Source && page.shows(*node))
}

/// Picks a URL from the `source` elements. One without `media` is best, and of those the last,
/// which usually has the most widely supported format.
fn from_sources(page: &Page, image: NodeId) -> Option<String> {
    let general = sources(page, image).filter(|source| !page.has_attribute(*source, "media"));
    general.chain(sources(page, image)).find_map(|source| largest(page, source))
}

fn largest(page: &Page, node: NodeId) -> Option<String> {
    let size = |descriptors: &str| {
        let first = descriptors.split_ascii_whitespace().next();
        first.and_then(|word| word.trim_end_matches(['w', 'x']).parse().ok()).unwrap_or(1.0)
    };
    let real = candidates(page.attribute(node, "srcset")?).filter(|(url, _)| !is_no_address(url));
    let sized = real.map(|(url, descriptors)| (url, size(descriptors)));
    sized.max_by(|one, other| f32::total_cmp(&one.1, &other.1)).map(|(url, _)| url.to_owned())
}
