//! Replaces the fallback text of a video or audio player with a link to its file.
//!
//! ```html
//! <video src="pour.mp4" controls>Your browser cannot play this.</video>
//! ```

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use super::lazy_images::is_no_address;
use crate::appearance::Layout;
use crate::letters::is_blank;
use crate::page::Page;
use crate::plan::Outlook;

/// Longer content is not a fallback notice, but a transcript or the result of a missing end tag.
const MOST_NODES: usize = 128;
const MOST_BYTES: usize = 400;

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    for player in page.find(Tag::Video).into_iter().chain(page.find(Tag::Audio)) {
        if !page.shows(player) || !holds_only_a_notice(page, player) {
            continue;
        }
        // A player without controls is decoration, or is run by a script.
        let is_linked = page.has_attribute(player, "controls") && outlook.keeps(Tag::A);
        let url = address_of(page, player).filter(|_| is_linked).map(str::to_owned);
        page.children(player).collect::<Vec<_>>().into_iter().for_each(|node| page.remove(node));
        if let Some(url) = url {
            let label = label_of(page, player, &url).to_owned();
            let (link, text) = (page.make(Tag::A), page.make_text(&label));
            page.set_attribute(link, "href", &url);
            page.append(link, text);
            page.append(player, link);
            page.appearance_mut(link).layout = Layout::Apart;
        }
    }
}

fn holds_only_a_notice(page: &Page, player: NodeId) -> bool {
    let length = |node| page.text(node).map_or(0, |text| text.trim_ascii().len());
    page.descendants(player).nth(MOST_NODES).is_none()
        && page.shown_in(player).map(length).sum::<usize>() <= MOST_BYTES
}

fn address_of<'p>(page: &'p Page, player: NodeId) -> Option<&'p str> {
    let sources = page.shown_in(player).filter(|node| page.tag(*node) == Tag::Source);
    let urls = [player].into_iter().chain(sources).filter_map(|node| page.attribute(node, "src"));
    urls.map(str::trim_ascii).find(|url| !is_no_address(url))
}

/// The player's own name, or else that of its file.
fn label_of<'p>(page: &'p Page, player: NodeId, url: &'p str) -> &'p str {
    let file = url.split(['?', '#']).next().and_then(|path| path.rsplit('/').next());
    let names = [page.attribute(player, "aria-label"), page.attribute(player, "title"), file];
    names.into_iter().flatten().find(|name| !is_blank(name)).unwrap_or(url)
}
