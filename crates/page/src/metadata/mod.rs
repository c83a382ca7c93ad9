//! What a page says of itself: its title, author, date and the like.

use ferrule_markup::names::Tag;

use crate::page::Page;

/// The texts are plain. Each list holds URLs as the page wrote them, the best first.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Metadata {
    pub title: Option<String>,
    pub author: Option<String>,
    /// In ISO 8601.
    pub published: Option<String>,
    pub description: Option<String>,
    pub site_name: Option<String>,
    pub language: Option<String>,
    pub url: Vec<String>,
    pub image: Vec<String>,
    pub icon: Vec<String>,
}

/// Reads a page that no rewrite has changed. `url` is the address that it came from.
pub fn read(page: &Page, _url: Option<&str>) -> Metadata {
    let title = page.find_live(Tag::Title).first().map(|title| page.text_in(*title));
    Metadata { title, ..Metadata::default() }
}
