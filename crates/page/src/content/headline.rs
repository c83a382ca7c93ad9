//! What a page's head says of its content: the title, the description and the kind of page.

use ferrule_markup::names::Tag;

use super::blocks::Outline;
use super::landmarks::bit;
use super::signals::Signal;
use crate::page::Page;

#[derive(Debug, Default)]
pub(super) struct Head {
    /// The titles and the description are reduced to their letters and digits, in lower case.
    titles: Vec<String>,
    description: String,
    pub is_article: bool,
    pub is_shop: bool,
    pub is_forum: bool,
}

/// The first letters and digits of a text, in lower case.
fn gist<'t>(pieces: impl Iterator<Item = &'t str>, most: usize) -> String {
    pieces
        .flat_map(str::chars)
        .filter(|c| c.is_alphanumeric())
        .take(most)
        .map(|c| c.to_ascii_lowercase())
        .collect()
}

const MOST_TITLE_LETTERS: usize = 300;
const DESCRIPTION_LETTERS: usize = 32;

impl Head {
    pub fn of(page: &Page) -> Self {
        let mut head = Self::default();
        for node in page.live_nodes() {
            let text = || page.children(node).filter_map(|child| page.text(child));
            let content = || page.attribute(node, "content").into_iter();
            match page.tag(node) {
                Tag::Title if head.titles.len() < 4 => {
                    head.titles.push(gist(text(), MOST_TITLE_LETTERS))
                }
                Tag::Meta => {
                    match page.attribute(node, "property").or(page.attribute(node, "name")) {
                        Some("og:title") if head.titles.len() < 4 => {
                            head.titles.push(gist(content(), MOST_TITLE_LETTERS))
                        }
                        Some("og:description" | "description") => {
                            head.description = gist(content(), DESCRIPTION_LETTERS)
                        }
                        Some("og:type") => content().for_each(|kind| head.note_kind(kind)),
                        Some("article:published_time") => head.is_article = true,
                        _ => {}
                    }
                }
                Tag::Script if page.attribute_is(node, "type", "application/ld+json") => {
                    let kinds = text().flat_map(|json| json.split("\"@type\"").skip(1));
                    kinds
                        .filter_map(|rest| rest.split('"').nth(1))
                        .for_each(|kind| head.note_kind(kind));
                }
                _ => {
                    let kind =
                        page.attribute(node, "itemtype").and_then(|url| url.rsplit('/').next());
                    kind.into_iter().for_each(|kind| head.note_kind(kind));
                }
            }
        }
        head
    }

    fn note_kind(&mut self, kind: &str) {
        self.is_article |= kind.ends_with("Article") || kind == "BlogPosting";
        self.is_shop |= matches!(
            kind,
            "product" | "product.group" | "Product" | "ProductGroup" | "CollectionPage"
        );
        self.is_forum |= matches!(kind, "DiscussionForumPosting" | "QAPage");
    }

    /// Finds the block with the page's main heading: the best match for a title, or else an `h1`.
    pub fn headline(&self, page: &Page, outline: &Outline) -> Option<usize> {
        let mut best = None;
        for (index, block) in outline.blocks.iter().enumerate() {
            let landmarks = outline.parts[block.part].landmarks;
            let is = |signal| landmarks & bit(signal) != 0;
            if !(is(Signal::InFirstHeading) || is(Signal::InHeading)) {
                continue;
            }
            let own = gist(outline.text_of(page, index), MOST_TITLE_LETTERS);
            let fit = self
                .titles
                .iter()
                .filter(|title| title.contains(&own))
                .map(|title| 100 * own.len() / title.len().max(1));
            let score = fit.max().filter(|percent| *percent > 30).unwrap_or(0)
                + if is(Signal::InFirstHeading) { 30 + own.len().min(30) } else { 0 };
            if score > best.map_or(0, |(most, _)| most) {
                best = Some((score, index));
            }
        }
        best.map(|(_, index)| index)
    }

    /// Whether a block starts as the description does.
    pub fn describes(&self, page: &Page, outline: &Outline, block: usize) -> bool {
        let own = outline.text_of(page, block).flat_map(str::chars).filter(|c| c.is_alphanumeric());
        self.description.len() >= DESCRIPTION_LETTERS
            && own
                .map(|c| c.to_ascii_lowercase())
                .take(DESCRIPTION_LETTERS)
                .eq(self.description.chars())
    }
}
