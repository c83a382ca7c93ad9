//! Drops a message's style sheets for a dark scheme, where the message is a part of another page.
//!
//! ```html
//! <style media="(prefers-color-scheme: dark)">p { color: white }</style>
//! ```
//!
//! Such sheets need a dark canvas, which the page may not have. The filter removes `@media` rules
//! for a dark scheme for the same reason.

use ferrule_markup::colour_scheme::asks_for_dark;
use ferrule_markup::names::Tag;

use crate::page::Page;

pub(super) fn rewrite(page: &mut Page) {
    if !page.may_have_attribute("media") {
        return;
    }
    for sheet in page.find_live(Tag::Style) {
        if page.attribute(sheet, "media").is_some_and(asks_for_dark) {
            page.drop_element(sheet);
        }
    }
}
