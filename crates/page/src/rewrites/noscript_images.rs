//! Takes the images out of a `noscript` that the policy drops.
//!
//! ```html
//! <noscript><img src="pot.jpg"></noscript>
//! ```
//!
//! A page that loads its images by script may have no other images. An image is skipped if the same
//! one already stands next to the `noscript`.

use ferrule_markup::limits::Limits;
use ferrule_markup::names::Tag;
use ferrule_markup::read::Element;
use ferrule_markup::read::arena::NodeId;
use ferrule_markup::read::syntax::{comment, tag};

use super::lazy_images::lacks_source;
use crate::appearance::Appearance;
use crate::page::Page;
use crate::plan::Outlook;

/// If `replaces` is set, an image replaces a placeholder that stands right before its `noscript`.
pub(super) fn rewrite(page: &mut Page, replaces: bool, outlook: &dyn Outlook) {
    if !page.may_have(Tag::Noscript) || !outlook.drops(&Element::implied(Tag::Noscript)) {
        return;
    }
    let is_of_interest = |node: &NodeId| matches!(page.tag(*node), Tag::Img | Tag::Noscript);
    let nodes: Vec<_> = page.live_nodes().filter(is_of_interest).collect();
    for (at, &noscript) in nodes.iter().enumerate() {
        let is_in_head = page.parent(noscript).is_some_and(|parent| page.tag(parent) == Tag::Head);
        if page.tag(noscript) != Tag::Noscript || is_in_head {
            continue;
        }
        let neighbours = [at.checked_sub(1), Some(at + 1)].map(|at| nodes.get(at?).copied());
        let source: String = page.children(noscript).filter_map(|node| page.text(node)).collect();
        let mut last = noscript;
        each_image(&source, |image| {
            let src = image.get("src");
            let is_twin = |node: &NodeId| {
                page.tag(*node) == Tag::Img
                    && src.is_some()
                    && page.attribute(*node, "src") == src.as_deref()
            };
            // A hidden image is a tracking pixel, and is skipped.
            if !neighbours.iter().flatten().any(is_twin) && !Appearance::of(image).sight.hides_all()
            {
                let node = page.create_element(image);
                page.insert_after(std::mem::replace(&mut last, node), node);
            }
        });
        if let Some(before) = neighbours[0].filter(|_| replaces && last != noscript)
            && is_placeholder_for(page, before, noscript)
        {
            page.detach(before);
        }
    }
}

fn is_placeholder_for(page: &Page, image: NodeId, noscript: NodeId) -> bool {
    page.tag(image) == Tag::Img
        && page.earlier_siblings(noscript).find(|node| !page.is_filler(*node)) == Some(image)
        && lacks_source(page, image)
}

/// Calls `show` for each `img` tag in a `noscript`'s text. It stops at an unfinished or huge tag.
fn each_image(source: &str, mut show: impl FnMut(&Element)) {
    let (bytes, mut at, mut attributes) = (source.as_bytes(), 0, Vec::new());
    while let Some(start) = source[at..].find('<').map(|offset| at + offset) {
        at = start + 1;
        if bytes[at..].starts_with(b"!--") {
            at = comment::read(source, at + 3).1;
        } else if let Some(name) = tag::name_start(bytes, start) {
            attributes.clear();
            let most = Limits::default().attributes;
            let Ok(Some(read)) = tag::read(source, name, most, |one| attributes.push(one)) else {
                return;
            };
            if name == at && Tag::from_name(read.name) == Tag::Img {
                let (attributes, image) = (&*attributes, Element::implied(Tag::Img));
                show(&Element { attributes, as_typed: true, implied: false, ..image });
            }
            at = read.end;
        }
    }
}
