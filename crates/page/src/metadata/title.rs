//! Finds a page's title, without the name of its site.
//!
//! ```html
//! <title>Green tea | The Pot</title><h1>The Pot</h1><h1>Green tea, step by step</h1>
//! ```
//!
//! A visible heading is taken as the title if it agrees with a title that the page declares.

use ferrule_markup::read::arena::NodeId;

use super::declared::Declared;
use super::linked_data::LinkedData;
use super::site::Site;
use super::text::{self, is_unseen, key, plain, words};
use crate::letters::is_spaceless;
use crate::page::Page;

const MOST_BYTES: usize = 600;

/// The share of its words that a heading must have in common with a declared title.
const LEAST_SHARED: f32 = 0.5;

const SEPARATORS: [&str; 13] =
    [" | ", " - ", " – ", " — ", " · ", " • ", " » ", " « ", " :: ", " / ", " › ", "｜", "|"];

#[derive(Default)]
pub(super) struct Title {
    pub text: Option<String>,
    /// The heading near which a byline may stand.
    pub heading: Option<NodeId>,
    /// The part of a title that named the site.
    pub site_name: Option<String>,
}

/// Each place at which a title may be cut, as the text before it, the sign, and the text after it.
fn cuts(title: &str) -> impl DoubleEndedIterator<Item = (&str, &str, &str)> {
    title.char_indices().filter(|(_, c)| matches!(c, ' ' | '|' | '｜' | '_' | '-')).filter_map(
        |(at, c)| {
            let (before, rest) = title.split_at(at);
            let sign = match SEPARATORS.iter().find(|sign| rest.starts_with(**sign)) {
                Some(sign) => *sign,
                // Chinese titles have no spaces around their separators.
                None if c != ' ' && before.ends_with(is_spaceless) => &rest[..1],
                None => return None,
            };
            let after = rest[sign.len()..].trim_start();
            (!before.is_empty() && !before.ends_with(' ') && !after.is_empty())
                .then_some((before, sign, after))
        },
    )
}

/// Splits a title into the page's own title and the site's name. `is_window_title` means that it is
/// from the `title` element, which usually includes the site's name.
fn without_site<'t>(
    title: &'t str,
    site: &Site,
    is_window_title: bool,
) -> (&'t str, Option<&'t str>) {
    let first_part = |text: &'t str| cuts(text).next().map_or(text, |(before, ..)| before);
    let (Some((first, _, rest)), Some((start, sign, last))) =
        (cuts(title).next(), cuts(title).next_back())
    else {
        return (title, None);
    };
    let named = cuts(title).find(|(.., after)| site.is_named(first_part(after)));
    let is_short = last.len() < start.len() && words(last).count() <= 6;
    let (own, name) = match named {
        Some((before, _, after)) => (before, Some(first_part(after))),
        None if site.is_named(first) => (rest, Some(first)),
        None if site.is_like(last) => (start, Some(last)),
        None if sign.contains(['|', '｜']) && site.is_like(first) && first.len() < rest.len() => {
            (rest, Some(first))
        }
        None if sign.contains(['|', '｜', '_']) => (start, None),
        None if is_window_title && is_short && site.name.is_none() => (start, None),
        None => (title, None),
    };
    // Any text that still follows a bar names a section of the site, and is cut off.
    let section = cuts(own).find(|(before, sign, after)| {
        sign.contains(['|', '｜', '_']) && 2 * before.len() >= first_part(after).len()
    });
    (section.map_or(own, |(before, ..)| before), name)
}

fn word_keys(text: &str) -> Vec<String> {
    words(text).map(str::to_lowercase).collect()
}

/// Scores how well a heading agrees with a declared title, from 0 up to 2 for the same words.
fn agreement(heading: &[String], title: &[String]) -> f32 {
    let shared = heading.iter().filter(|word| title.contains(word)).count() as f32;
    let (own, other) = (heading.len().max(1) as f32, title.len().max(1) as f32);
    let (of_heading, of_title) = (shared / own, (shared / other).min(1.0));
    if of_heading.max(of_title) < LEAST_SHARED { 0.0 } else { of_heading + of_title }
}

pub(super) fn find(page: &Page, declared: &Declared, data: &LinkedData, site: &Site) -> Title {
    let sources = [
        declared.all("citation_title og:title").find_map(plain),
        data.texts("headline").find_map(plain),
        declared.all("twitter:title dc.title").find_map(plain),
        declared.title.and_then(plain),
    ];
    let window_title = sources[3].as_deref();
    let parted: Vec<_> = (sources.iter().filter_map(Option::as_deref))
        .filter(|text| text.len() <= MOST_BYTES)
        .map(|text| without_site(text, site, Some(text) == window_title))
        .collect();
    let own: Vec<_> =
        parted.iter().map(|(own, _)| *own).filter(|own| !site.is_named(own)).collect();
    let own_words: Vec<_> = own.iter().map(|title| word_keys(title)).collect();

    let text_of = |node: &NodeId| {
        // Only four ancestors are checked, because a heading is rarely hidden from further up.
        let mut around = [*node].into_iter().chain(page.ancestors(*node).take(4));
        let text =
            text::of_element(page, *node).filter(|_| !around.any(|one| is_unseen(page, one)))?;
        let text = text.trim_end_matches(['¶', '\u{200b}', ' ']);
        let text = text.strip_suffix(" #").unwrap_or(text);
        (!site.is_named(text) && !key(text).is_empty()).then(|| (*node, text.to_owned()))
    };
    let headings: Vec<_> = declared.main_headings.iter().filter_map(text_of).collect();
    let scored = headings.iter().rev().map(|heading| {
        let words = word_keys(&heading.1);
        let score = own_words.iter().map(|title| agreement(&words, title)).fold(0.0, f32::max);
        // A heading scores more if a title starts with it, as the site's name usually comes last.
        let is_start = own_words.iter().any(|title| title.starts_with(&words));
        (if is_start { 1.5 * score } else { score }, heading)
    });
    let best = scored.filter(|(score, _)| *score > 0.0).max_by(|a, b| a.0.total_cmp(&b.0));
    let chosen = best.map(|(_, heading)| heading.clone()).or_else(|| {
        // If the `h1` names the site, the page's own heading may be an `h2`.
        let mut seconds = declared.second_headings.iter().filter_map(text_of);
        seconds.find(|(_, text)| own_words.contains(&word_keys(text)))
    });
    let first_heading = headings.first();
    Title {
        heading: chosen.as_ref().or(first_heading).map(|(node, _)| *node),
        text: (chosen.map(|(_, text)| text))
            .or_else(|| own.first().map(|own| (*own).to_owned()))
            .or_else(|| first_heading.map(|(_, text)| text.clone()))
            .or_else(|| parted.first().map(|(own, _)| (*own).to_owned())),
        site_name: parted.iter().find_map(|(_, name)| name.map(str::to_owned)),
    }
}
