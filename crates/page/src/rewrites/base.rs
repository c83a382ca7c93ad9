//! Finds the address against which a page's relative URLs are resolved.
//!
//! ```html
//! <img src="logo.png"><base href="https://a.example/news/">
//! ```
//!
//! The first `base` with an `href` counts, even for URLs that come before it.

use ferrule_markup::names::Tag;

use crate::page::Page;

/// A longer base is ignored, because each relative URL gets a copy of it.
const MOST_BYTES: usize = 2048;

/// Sets [`Page::base`].
pub fn read(page: &mut Page) {
    let href = page.find_live(Tag::Base).into_iter().find_map(|base| page.attribute(base, "href"));
    page.base = href.filter(|href| href.len() <= MOST_BYTES).map(str::to_owned);
}
