//! How a policy differs for an SVG file, which has no page around it.

use super::options::{Options, PresetChoice, Rel};
use super::resolve::Resolved;

/// Only SVG files may use these properties. In a page, most could move a drawing out of its place.
const STYLES: &str = "\
    position top right bottom left inset z-index zoom perspective perspective-origin \
    transform-style backface-visibility backdrop-filter clip content aspect-ratio grid grid-* \
    place-* column-* row-gap order -webkit-mask -webkit-mask-* -webkit-text-* -webkit-filter";

/// Sets the defaults for a file, and clears the options that only make sense in a page.
pub(super) fn options(user: Options) -> Options {
    let mut links = user.links.unwrap_or_default();
    links.rel.get_or_insert(Rel::Off(false));
    Options {
        preset: user.preset.or_else(|| Some(PresetChoice::One("drawing".into()))),
        links: Some(links),
        mail: Some(false),
        context: None,
        document: None,
        style_scope: None,
        ..user
    }
}

/// Allows the root `svg`, and turns confinement off, since a file has no page to protect.
pub(super) fn adjust(lists: &mut Resolved) {
    lists.tags.push("svg".into());
    if std::mem::take(&mut lists.confines_drawings) {
        let styles = lists.preset_narrowing.styles.iter_mut();
        styles.for_each(|styles| styles.extend(STYLES.split(' ').map(String::from)));
    }
}
