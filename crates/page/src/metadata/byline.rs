//! Finds the author and the date in a page's text.
//!
//! ```html
//! <h1>Tea</h1><p class="byline">By <a rel="author">Ann Lee</a>, <time datetime="2024-05-03">…
//! ```
//!
//! The strongest evidence wins. Among equals, the first one after the page's heading wins.

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use super::text::{self, folded, is_unseen};
use super::{author, date};
use crate::page::Page;

/// At most this many nodes are tried for the name, and as many for the date.
const MOST_TRIES: usize = 128;

/// How many bytes of text after the heading count as near it.
const NEAR: usize = 500;

/// How many nodes before the heading count as near it.
const NODES_BEFORE: usize = 40;

/// Longer URLs are not searched, because one link around many headings is read once for each.
const MOST_URL_BYTES: usize = 512;

pub(super) struct Byline {
    pub author: Option<String>,
    pub date: Option<String>,
}

/// How strong the evidence is that a node holds the author or the date, from weakest to strongest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sign {
    /// The node is marked as such, but is well before the heading or gives the date of an update.
    Weak,
    /// The node is marked but far after the heading, or it stands just before the heading.
    Far,
    /// The node's text reads like a byline, and is near the heading.
    Wording,
    Marked,
    /// Microdata or `rel` states what the node holds.
    Stated,
}

#[derive(Default)]
struct Best {
    found: Option<(Sign, String)>,
    tries: usize,
}

impl Best {
    fn takes(&self, sign: Sign) -> bool {
        self.tries < MOST_TRIES && self.found.as_ref().is_none_or(|(best, _)| sign > *best)
    }

    fn offer(&mut self, sign: Sign, read: impl FnOnce() -> Option<String>) {
        if self.takes(sign) {
            self.tries += 1;
            self.found = read().map(|value| (sign, value)).or(self.found.take());
        }
    }
}

/// What an element's classes and id say that it holds.
#[derive(Default)]
struct Hints {
    author: bool,
    date: bool,
    is_change: bool,
    is_aside: bool,
}

impl Hints {
    fn of(page: &Page, node: NodeId) -> Self {
        let mut hints = Self::default();
        let names = ["class", "id"].into_iter().filter_map(|name| page.attribute(node, name));
        for name in names.map(str::as_bytes) {
            for at in 0..name.len().saturating_sub(3) {
                let rest = &name[at..];
                let starts_word = || {
                    at == 0 || !name[at - 1].is_ascii_lowercase() || rest[0].is_ascii_uppercase()
                };
                let is = |word: &str| {
                    rest.get(..word.len())
                        .is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
                };
                match &(u32::from_le_bytes([rest[0], rest[1], rest[2], rest[3]]) | 0x2020_2020)
                    .to_le_bytes()
                {
                    b"auth" => hints.author |= is("author") && !is("authori"),
                    b"auto" | b"aute" => hints.author |= is("autor") || is("auteur"),
                    b"byli" => hints.author = true,
                    b"user" => {
                        hints.author |= is("username") || is("user-name") || is("user-details")
                    }
                    b"date" | b"datu" | b"fech" => {
                        hints.date |= starts_word() || name[..at].ends_with(b"post")
                    }
                    b"publ" | b"post" => hints.date |= is("publish") || is("posted"),
                    b"upda" | b"modi" => hints.is_change = true,
                    b"rela" => hints.is_aside |= is("related"),
                    b"revi" => hints.is_aside |= is("reviews"),
                    b"test" => hints.is_aside |= is("testimonial"),
                    b"comm" => {
                        hints.is_aside |= is("comments") || is("comment-list") || is("commentlist")
                    }
                    _ => {}
                }
            }
        }
        hints
    }
}

/// The name in an element that is marked as an author's. It may hold a portrait and a date too.
fn name_in(page: &Page, node: NodeId) -> Option<String> {
    let of_text = |node| {
        let content = page.attribute(node, "content").and_then(text::plain);
        author::in_byline(&content.or_else(|| text::of_element(page, node))?)
    };
    let inside = || page.descendants(node).take(60).filter(|one| !is_unseen(page, *one));
    let is_name = |one: &NodeId| {
        page.attribute_is(*one, "itemprop", "name")
            || page
                .classes(*one)
                .any(|class| class == "fn" || class.ends_with("name") || class.ends_with("Name"))
    };
    let mut links = inside().filter(|one| {
        page.tag(*one) == Tag::A && page.children(*one).take(8).any(|child| page.is_words(child))
    });
    (inside().filter(is_name).find_map(of_text))
        .or_else(|| links.next().and_then(of_text))
        .or_else(|| of_text(node))
}

fn date_in(page: &Page, node: NodeId, language: Option<&str>) -> Option<String> {
    let values = ["datetime", "content", "title"].into_iter();
    (values
        .filter_map(|name| page.attribute(node, name))
        .find_map(|text| date::find(text, language)))
    .or_else(|| date::find(&text::of_element(page, node)?, language))
}

impl Byline {
    pub fn find(page: &Page, heading: Option<NodeId>, language: Option<&str>) -> Self {
        let (mut name, mut day, top) = (Best::default(), Best::default(), page.top());
        // `distance` counts the bytes of text since the heading, or else since the page's start.
        let mut distance = heading.is_none().then_some(0);
        let around_heading: Vec<_> =
            heading.into_iter().flat_map(|node| page.ancestors(node)).collect();
        let mut around_heading =
            around_heading.into_iter().rev().skip_while(|node| *node <= top).peekable();
        let is_just_before = |node: NodeId| {
            heading.is_some_and(|heading| heading.index().abs_diff(node.index()) < NODES_BEFORE)
        };
        let is_stated = page.may_have_attribute("itemprop");
        let mut next = page.first_child(top);
        while let Some(node) = next {
            // Far after the heading, only microdata is stronger than `Sign::Far`.
            if distance >= Some(NEAR)
                && !name.takes(Sign::Far)
                && !day.takes(if is_stated { Sign::Stated } else { Sign::Far })
            {
                break;
            }
            next = page.following(node, top);
            if page.is_white_space(node) {
                continue;
            }
            if let Some(text) = page.text(node).map(str::trim_ascii) {
                let sign = match distance {
                    Some(distance) => (distance < NEAR).then_some(Sign::Wording),
                    None => is_just_before(node).then_some(Sign::Far),
                };
                if let Some(sign) = sign.filter(|_| matches!(text.len(), 2..160)) {
                    name.offer(sign, || worded_name(page, node, text));
                    day.offer(sign, || worded_date(text, language));
                }
                distance = distance.map(|distance| distance + text.len());
                continue;
            }
            if !page.is_element(node) || around_heading.next_if_eq(&node).is_some() {
                continue;
            }
            let (tag, hints) = (page.tag(node), Hints::of(page, node));
            let is_aside = matches!(
                tag,
                Tag::Nav | Tag::Aside | Tag::Select | Tag::Label | Tag::Code | Tag::Pre
            ) || (hints.is_aside && heading.is_some());
            if Some(node) == heading || is_aside || is_unseen(page, node) {
                distance = if Some(node) == heading { Some(0) } else { distance };
                next = page.after(node, top);
                continue;
            }
            if heading.is_some() && distance.is_some() && starts_teaser(page, node) {
                break;
            }
            let sign = match distance {
                Some(distance) if distance < NEAR => Sign::Marked,
                Some(_) => Sign::Far,
                None if is_just_before(node) => Sign::Far,
                None => Sign::Weak,
            };
            let item = page.attribute(node, "itemprop").unwrap_or("");
            let stated = if sign == Sign::Marked { Sign::Stated } else { sign };
            if item == "author" || page.attribute_is(node, "rel", "author") {
                name.offer(stated, || name_in(page, node));
            } else if hints.author && sign != Sign::Weak {
                name.offer(sign, || name_in(page, node));
            }
            if item.contains("datePublished") || item == "dateCreated" {
                day.offer(Sign::Stated, || date_in(page, node, language));
            } else if (tag == Tag::Time || hints.date) && sign != Sign::Weak {
                let is_change = hints.is_change && !hints.date || item == "dateModified";
                day.offer(if is_change { Sign::Weak } else { sign }, || {
                    date_in(page, node, language)
                });
            }
        }
        Self { author: name.found.map(|(_, name)| name), date: day.found.map(|(_, day)| day) }
    }
}

/// Whether a node is a heading that leads to another page. The bylines after it are that page's.
fn starts_teaser(page: &Page, node: NodeId) -> bool {
    let leads_away = |link: NodeId| {
        page.attribute(link, "href").is_some_and(|href| {
            href.len() <= MOST_URL_BYTES && !href.contains('#') && !href.contains("/author")
        })
    };
    matches!(page.tag(node), Tag::H2 | Tag::H3)
        && (page
            .children(node)
            .find(|child| !page.is_filler(*child))
            .into_iter()
            .chain(page.parent(node)))
        .any(leads_away)
}

/// The name in a text that starts with a word such as "By", or in the element after that word.
fn worded_name(page: &Page, node: NodeId, text: &str) -> Option<String> {
    let text = folded(text)?;
    let name = match author::after_lead(text.trim_start_matches(['|', '•', '·', '-', ' ']))? {
        "" => {
            let mut after = page
                .later_siblings(node)
                .take(3)
                .chain(page.later_siblings(page.parent(node)?).take(3));
            return name_in(
                page,
                after.find(|one| page.is_element(*one)).filter(|one| !is_unseen(page, *one))?,
            );
        }
        name => author::in_byline(name)?,
    };
    // A sentence can also start with "By", but it goes on in lower case.
    let is_joint = |word: &str| word.len() <= 3;
    let is_name = !name.starts_with(char::is_lowercase)
        && name.split(' ').all(|word| is_joint(word) || !word.starts_with(char::is_lowercase));
    is_name.then_some(name)
}

/// Reads a date that stands alone or after a label. A date in a sentence is about something else.
fn worded_date(text: &str, language: Option<&str>) -> Option<String> {
    let is_label = text.bytes().any(|b| b.is_ascii_digit()) && text.split_whitespace().count() <= 9;
    date::find(Some(text).filter(|_| is_label)?, language)
}
