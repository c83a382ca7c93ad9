//! Messages as mailers write them.

use super::{Options, add, default, words};
use crate::policy::lists::ByTag;

const ATTRIBUTES: &[(&str, &str)] = &[
    ("*", "class role aria-label aria-hidden aria-roledescription"),
    ("div p h1 h2 h3 h4 h5 h6 caption", "align"),
    ("table td th tr col colgroup", "width height valign"),
    ("body table td th tr tbody thead tfoot col colgroup", "bgcolor background"),
    ("body", "text link vlink alink leftmargin topmargin marginwidth marginheight"),
    ("table", "border bordercolor cellpadding cellspacing frame rules"),
    ("tbody thead tfoot", "valign"),
    ("td th", "nowrap"),
    ("hr", "color noshade"),
    ("br", "clear"),
    ("img", "border hspace vspace srcset sizes usemap"),
    ("font", "color face size"),
    ("a", "name target"),
    ("map", "name"),
    ("area", "shape coords href alt target"),
    ("blockquote ul", "type"),
    ("style", "type media"),
];

/// These properties set looks and spacing. Unlike `position`, none moves content out of its place.
const STYLES: &str = "\
    background background-* border border-* box-shadow box-sizing caption-side clear color \
    cursor direction display empty-cells float font font-* height hyphens letter-spacing line-height \
    list-style list-style-* margin margin-* max-height max-width min-height min-width object-fit \
    opacity outline overflow overflow-* padding padding-* table-layout text-* vertical-align \
    visibility white-space width word-* mso-* -ms-interpolation-mode -ms-text-size-adjust \
    -webkit-text-size-adjust";

/// These properties are kept because a kept colour or `display` can depend on them.
const COMPANION_STYLES: &str = "\
    --* color-scheme -webkit-background-clip -webkit-text-fill-color -webkit-font-smoothing \
    flex flex-* order gap row-gap column-gap align-* justify-* place-* grid grid-* aspect-ratio \
    object-position";

pub(super) fn preset() -> Options {
    let mut preset = default().with("big font style", ATTRIBUTES);
    preset.styles = Some([words(STYLES), words(COMPANION_STYLES)].concat());
    let urls = preset.urls.get_or_insert_default();
    add(&mut urls.schemes_by_tag, &[("img", "http https cid")]);
    urls.data_images = Some(true);
    let rel = [("rel".into(), vec!["noopener noreferrer".into()])];
    preset.attribute_values = Some(ByTag::from_iter([("area".into(), ByTag::from_iter(rel))]));
    preset.mail = Some(true);
    preset
}
