//! What a page says of itself: its title, author, date and the like.
//!
//! JSON-LD and `meta` come first. The page's text is searched only for what they leave out.

mod author;
mod byline;
mod date;
mod declared;
mod linked_data;
mod site;
mod text;
mod title;

use std::cell::LazyCell;

use crate::page::Page;
use byline::Byline;
use declared::Declared;
use linked_data::LinkedData;
use site::Site;

/// Each URL will be parsed and checked, so a list holds no more than this.
const MOST_URLS: usize = 8;

/// All texts are plain text. Each list holds URLs as the page wrote them, best first.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Metadata {
    pub title: Option<String>,
    pub author: Option<String>,
    /// The date of publication, in ISO 8601.
    pub published: Option<String>,
    pub description: Option<String>,
    pub site_name: Option<String>,
    pub language: Option<String>,
    pub url: Vec<String>,
    pub image: Vec<String>,
    pub icon: Vec<String>,
}

const PUBLISHED: &str = "article:published_time og:article:published_time og:published_time \
    datepublished citation_publication_date citation_date dcterms.issued dc.date.issued \
    parsely-pub-date sailthru.date pubdate publishdate publish_date publish-date published_time \
    published_at publication_date article:published article.published date dc.date dcterms.date \
    dcterms.created dc.date.created";

/// Reads a page that no rewrite has changed. `url` is the address that it came from.
pub fn read(page: &Page, url: Option<&str>) -> Metadata {
    let declared = Declared::of(page);
    let data = LinkedData::parse(&declared.scripts);
    let canonical = urls(declared.links("canonical").chain(declared.all("og:url")));
    let address = url.or(canonical.first().map(String::as_str));
    let site = Site::of(&declared, &data, address);
    let language = language(&declared, &data);
    let title = title::find(page, &declared, &data, &site);
    let byline = LazyCell::new(|| Byline::find(page, title.heading, language.as_deref()));

    let published = (data.texts("datePublished").chain(declared.all(PUBLISHED)))
        .chain(data.texts("dateCreated").chain(data.texts("uploadDate")))
        .chain(declared.all_with("publish"))
        .find_map(|text| date::find(text, language.as_deref()))
        .or_else(|| byline.date.clone())
        .or_else(|| date::in_address(address?));
    let author = match author::declared(&declared, &data) {
        Some(name) if !site.is_named(&name) => Some(name),
        // A byline wins here, because many sites name themselves as the author of every page.
        of_site => byline.author.clone().or(of_site),
    };
    let description = (declared.all("og:description description twitter:description"))
        .chain(data.texts("description"))
        .chain(declared.all("dc.description dcterms.description"))
        .find_map(text::plain);
    let image = declared
        .all("og:image:secure_url og:image og:image:url twitter:image twitter:image:src")
        .chain(data.images())
        .chain(declared.links("image_src"));
    Metadata {
        title: title.text,
        author,
        published,
        description,
        site_name: site.name.or(title.site_name),
        image: urls(image),
        icon: urls(declared.icons()),
        url: canonical,
        language,
    }
}

fn urls<'a>(candidates: impl Iterator<Item = &'a str>) -> Vec<String> {
    let given = candidates.map(str::trim_ascii).filter(|url| !url.is_empty());
    given.take(MOST_URLS).map(str::to_owned).collect()
}

fn language(declared: &Declared, data: &LinkedData) -> Option<String> {
    (declared.language.into_iter())
        .chain(declared.all("content-language og:locale"))
        .chain(data.texts("inLanguage"))
        .chain(declared.all("dc.language dcterms.language language"))
        .find_map(language_tag)
}

/// A tag of BCP 47 in its usual spelling, such as `pt-BR` for `pt_br`.
fn language_tag(text: &str) -> Option<String> {
    let mut parts = text.trim_ascii().split(['-', '_']);
    let mut tag = parts.next()?.to_ascii_lowercase();
    let is_code = matches!(tag.len(), 2 | 3) && tag.bytes().all(|b| b.is_ascii_lowercase());
    if !is_code || tag == "und" || text.len() > 35 {
        return None;
    }
    for part in parts {
        if !matches!(part.len(), 1..=8) || !part.bytes().all(|b| b.is_ascii_alphanumeric()) {
            return None;
        }
        let capitals = match part.len() {
            2 => 2,
            4 => 1,
            _ => 0,
        };
        tag.push('-');
        tag += &part[..capitals].to_ascii_uppercase();
        tag += &part[capitals..].to_ascii_lowercase();
    }
    Some(tag)
}
