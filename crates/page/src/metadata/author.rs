//! Reads authors' names from what a page declares, and from the text of a byline.

use ferrule_markup::names::has_word;

use super::declared::Declared;
use super::linked_data::LinkedData;
use super::text::{is_address, plain};

const MOST_BYTES: usize = 120;
const MOST_AUTHORS: usize = 32;

const NAMES: [&str; 9] = [
    "citation_author",
    "author",
    "article:author",
    "og:article:author",
    "parsely-author",
    "sailthru.author",
    "dc.creator",
    "dcterms.creator",
    "byl",
];

/// The lower-case words that introduce a name. Of two that start alike, the longer must come first.
#[rustfmt::skip]
const LEADS: &[&str] = &[
    "written by", "posted by", "published by", "reported by", "story by", "words by",
    "article by", "view all posts by", "all posts by", "zeige alle beiträge von",
    "alle beiträge von", "started by", "by", "authors", "author", "geschrieben von", "von",
    "autorin", "autore", "autor", "écrit par", "publié par", "par", "auteur", "escrito por",
    "publicado por", "por", "scritto da", "door", "skrevet av", "av", "napisał", "yazar",
    "oleh", "penulis", "автор", "بقلم", "מאת", "作者", "著者", "记者", "記者", "글",
];

/// The lower-case words that end the name in a byline.
const ENDS: &str = "on in at am le el il em op updated published posted last reviewed edited \
    follow is";

/// These words appear where a name could, but are not names.
const NOT_NAMES: &str = "author authors by unknown anonymous none guest publisher user profile about name \
    share follow login home more mon tue wed thu fri sat";

fn checked(name: &str) -> Option<String> {
    let is_name = name.len() <= MOST_BYTES
        && name.contains(char::is_alphabetic)
        && !is_address(name)
        && !(name.contains('@') && name.contains('.'))
        && !has_word(NOT_NAMES, &name.to_lowercase());
    is_name.then(|| name.to_owned())
}

/// What follows a word such as "By" at the start of a text.
pub(super) fn after_lead(text: &str) -> Option<&str> {
    let start: String = text.chars().take(32).flat_map(char::to_lowercase).collect();
    LEADS.iter().filter(|lead| start.starts_with(**lead)).find_map(|lead| {
        let rest = text.get(lead.len()..)?;
        let name = rest.trim_start_matches([' ', ':', '：']);
        (name.len() < rest.len() || rest.is_empty()).then_some(name)
    })
}

fn joined<'a>(values: impl Iterator<Item = &'a str>) -> Option<String> {
    let mut names = Vec::new();
    for value in values.take(MOST_AUTHORS).filter_map(plain) {
        // Only "By" is stripped, because other such words can start a name, as in "Von Miller".
        let name =
            ["By ", "by "].iter().find_map(|lead| value.strip_prefix(lead)).unwrap_or(&value);
        names.extend(checked(name).filter(|name| !names.contains(name)));
    }
    (!names.is_empty()).then(|| names.join(", "))
}

pub(super) fn declared(declared: &Declared, data: &LinkedData) -> Option<String> {
    (data.authors().find_map(joined))
        .or_else(|| NAMES.iter().find_map(|name| joined(declared.all(name))))
}

/// The name in a text such as "By Ann Lee on 3 May 2024".
pub(super) fn in_byline(text: &str) -> Option<String> {
    let text = after_lead(text).unwrap_or(text);
    let text = text.split(['|', '•', '·', '—', '–', '(', '»', '/']).next()?;
    let is_more = |(at, word): &(usize, &str)| {
        *at > 0
            && (*word == "-"
                || word.starts_with(|c: char| c.is_ascii_digit())
                || has_word(ENDS, &word.trim_end_matches(':').to_lowercase()))
    };
    let mut words: Vec<_> =
        text.split(' ').enumerate().take_while(|one| !is_more(one)).map(|(_, word)| word).collect();
    let is_before_day = text
        .split(' ')
        .nth(words.len())
        .is_some_and(|next| next.starts_with(|c: char| c.is_ascii_digit()));
    words.pop_if(|last| {
        is_before_day && super::date::month_of(last.trim_end_matches('.')).is_some()
    });
    // A repeat of the name, as from a portrait's caption, is cut off.
    if let Some(again) = (2..words.len()).find(|at| words[*at..].starts_with(&words[..2])) {
        words.truncate(again);
    }
    let is_count = words.len() > 1 && text.starts_with(|c: char| c.is_ascii_digit());
    let lower_case = words.iter().filter(|word| word.starts_with(char::is_lowercase)).count();
    let name = words.join(" ");
    let name = name.trim_matches([' ', ',', ':', '@']);
    checked(name).filter(|_| {
        !is_count && words.len() <= 8 && lower_case <= 2 && !name.contains([':', '?', '!', '©'])
    })
}
