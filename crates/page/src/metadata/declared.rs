//! Gathers the elements in which a page describes itself, wherever they stand.

use std::cmp::Reverse;

use ferrule_markup::names::Tag;
use ferrule_markup::read::Skip;
use ferrule_markup::read::arena::{Kind, NodeId};
use ferrule_markup::sort;

use crate::page::Page;

/// A page's own heading is among its first few.
const MOST_HEADINGS: usize = 12;

#[derive(Default)]
pub(super) struct Declared<'a> {
    /// The name and the content of each `meta`.
    metas: Vec<(&'a str, &'a str)>,
    links: Vec<Link<'a>>,
    /// The sources of JSON-LD.
    pub scripts: Vec<&'a str>,
    pub title: Option<&'a str>,
    pub language: Option<&'a str>,
    pub main_headings: Vec<NodeId>,
    pub second_headings: Vec<NodeId>,
}

struct Link<'a> {
    rel: &'a str,
    href: &'a str,
    sizes: &'a str,
}

impl Link<'_> {
    fn is(&self, rel: &str) -> bool {
        self.rel.split_ascii_whitespace().any(|one| one.eq_ignore_ascii_case(rel))
    }
}

impl<'a> Declared<'a> {
    pub fn of(page: &'a Page) -> Self {
        let mut all = Self::default();
        use Tag::*;
        let nodes = page.find_live_any([Meta, Link, Script, Title, H1, H2]);
        nodes.into_iter().for_each(|node| all.note(page, node));
        let is_html = |node: &NodeId| page.tag(*node) == Html || is_html_mark(page, *node);
        let may_say = page.may_have_attribute("lang") || page.may_have_attribute("xml:lang");
        all.language = (page.live_nodes().take_while(|_| may_say).filter(is_html))
            .find_map(|html| page.attribute(html, "lang").or(page.attribute(html, "xml:lang")));
        all
    }

    #[inline]
    fn note(&mut self, page: &'a Page, node: NodeId) {
        let get = |name| page.attribute(node, name);
        let text = || page.text(page.first_child(node)?);
        match page.tag(node) {
            Tag::Meta => {
                // Other `itemprop` names are ignored, as they may describe a product or a comment.
                let item = get("itemprop").filter(|name| *name == "datePublished");
                let names = [get("property"), get("name"), get("http-equiv"), item];
                let pair = |name: &'a str| Some((name.trim_ascii(), get("content")?));
                self.metas.extend(names.into_iter().flatten().filter_map(pair));
            }
            Tag::Link => {
                if let (Some(rel), Some(href)) = (get("rel"), get("href")) {
                    self.links.push(Link { rel, href, sizes: get("sizes").unwrap_or("") });
                }
            }
            Tag::Script if page.attribute_is(node, "type", "application/ld+json") => {
                self.scripts.extend(text());
            }
            Tag::Title => self.title = self.title.or_else(text),
            Tag::H1 if self.main_headings.len() < MOST_HEADINGS => self.main_headings.push(node),
            Tag::H2 if self.second_headings.len() < MOST_HEADINGS => {
                self.second_headings.push(node);
            }
            _ => {}
        }
    }

    /// The content of each `meta` with one of these names, in the order of the names.
    pub fn all(&self, names: &'static str) -> impl Iterator<Item = &'a str> {
        names.split(' ').flat_map(|wanted| {
            let named = self.metas.iter().filter(|(name, _)| name.eq_ignore_ascii_case(wanted));
            named.map(|(_, content)| *content)
        })
    }

    /// The content of each `meta` whose name has this word, in any letter case.
    pub fn all_with(&self, word: &'static str) -> impl Iterator<Item = &'a str> {
        let named =
            self.metas.iter().filter(move |(name, _)| name.to_ascii_lowercase().contains(word));
        named.map(|(_, content)| *content)
    }

    pub fn links(&self, rel: &'static str) -> impl Iterator<Item = &'a str> {
        self.links.iter().filter(move |link| link.is(rel)).map(|link| link.href)
    }

    /// Returns the icons' URLs, largest first, followed by those made for a phone's home screen.
    pub fn icons(&self) -> impl Iterator<Item = &'a str> {
        let width = |sizes: &str| match sizes.split(['x', 'X']).next() {
            Some("any") => u32::MAX,
            width => width.and_then(|width| width.parse().ok()).unwrap_or(0),
        };
        let icons = self.links.iter().filter(|link| link.is("icon"));
        let mut icons: Vec<_> = icons.map(|link| (width(link.sizes), link.href)).collect();
        sort::by_key(&mut icons, |(width, _)| Reverse(*width));
        (icons.into_iter().map(|(_, href)| href))
            .chain(self.links("apple-touch-icon"))
            .chain(self.links("apple-touch-icon-precomposed"))
    }
}

/// Whether this is the mark left by an `html` tag in a fragment, which still has its attributes.
fn is_html_mark(page: &Page, node: NodeId) -> bool {
    page.kind(node) == Kind::Skipped(Skip::Misplaced)
        && page.name(node).eq_ignore_ascii_case("html")
}
