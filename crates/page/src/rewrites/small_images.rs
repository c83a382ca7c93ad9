//! Replaces an image of an emoji with its character, and removes images that are too small to see.
//!
//! ```html
//! <img class="emoji" alt="🍵" src="1f375.svg">
//! <img src="open.gif?reader=7" width="1" height="1">
//! ```

use ferrule_markup::declarations::each_declaration;
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::Sight;
use crate::letters::{grapheme_length, is_pictograph};
use crate::page::Page;

/// An image that states a greater width is a picture, whatever its description is.
const WIDEST_EMOJI: f32 = 72.0;

/// Replaces emoji. Without `guesses`, only an image whose class or address says so counts as one.
pub(super) fn emoji(page: &mut Page, guesses: bool) {
    for image in page.find(Tag::Img) {
        if let Some(emoji) = emoji_of(page, image, guesses)
            && page.appearance(image).sight != Sight::Invisible
        {
            let text = page.make_text(&emoji);
            page.insert_before(image, text);
            page.remove(image);
        }
    }
}

fn emoji_of(page: &Page, image: NodeId, guesses: bool) -> Option<String> {
    let alt = page.attribute(image, "alt")?.trim_ascii();
    let is_named = || {
        let values = ["class", "src"].into_iter().filter_map(|name| page.attribute(image, name));
        values.map(lower_case).any(|value| value.contains("emoji") || value.contains("smiley"))
    };
    if is_emoji(alt) {
        let is_small = || pixels(page, image, "width").is_none_or(|width| width <= WIDEST_EMOJI);
        return (is_named() || (guesses && is_small())).then(|| alt.to_owned());
    }
    // With a short name such as `:tea:`, the file may be named for the code points.
    let src = page.attribute(image, "src").filter(|_| alt.starts_with(':') && is_named())?;
    let stem = src.rsplit('/').next()?.split(['.', '@']).next()?;
    let letter = |digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    stem.split(['-', '_']).map(letter).collect::<Option<String>>().filter(|text| is_emoji(text))
}

fn is_emoji(text: &str) -> bool {
    (text.starts_with(is_pictograph) || text.ends_with('\u{20e3}'))
        && grapheme_length(text) == text.len()
}

/// Removes tracking pixels and spacer images.
pub(super) fn specks(page: &mut Page) {
    for image in page.find(Tag::Img) {
        let is_thin = |side| pixels(page, image, side).is_some_and(|length| length <= 1.0);
        // A lazy image may state the size of its placeholder.
        let is_lazy =
            || page.has_attribute(image, "srcset") || page.has_attribute(image, "data-src");
        if (is_thin("width") || is_thin("height")) && !is_lazy() && !is_fluid(page, image) {
            page.drop_element(image);
        }
    }
}

/// Whether an image has a description and a size in percent. Frameworks give those a size of zero.
fn is_fluid(page: &Page, image: NodeId) -> bool {
    ["width", "height"].iter().any(|side| {
        length(page, image, side).is_some_and(|length| length.ends_with('%'))
            && page.attribute(image, "alt").is_some_and(|alt| !alt.is_empty())
    })
}

/// The width or the height that an image states in its `style`, or else in an attribute.
fn length(page: &Page, image: NodeId, side: &str) -> Option<String> {
    let mut found = page.attribute(image, side).map(str::to_owned);
    each_declaration(page.attribute(image, "style").unwrap_or(""), |name, value| {
        if name.eq_ignore_ascii_case(side) {
            found = value.split('!').next().map(|value| value.trim_ascii().to_owned());
        }
    });
    found
}

fn pixels(page: &Page, image: NodeId, side: &str) -> Option<f32> {
    length(page, image, side)?.trim_ascii().trim_end_matches("px").parse().ok()
}
