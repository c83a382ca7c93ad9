//! Drops the comments that reviewers have left in a Word document, and the links to them.
//!
//! ```html
//! <span class="MsoCommentReference">[AB1]</span>
//! <div style="mso-element:comment-list">…</div>
//! ```

use super::word_lists::word_property;
use crate::page::Page;

const CLASSES: [&str; 5] =
    ["MsoCommentReference", "MsoCommentText", "msocomanchor", "msocomoff", "msocomtxt"];

pub(super) fn rewrite(page: &mut Page) {
    let is_comment = |node| {
        page.attribute(node, "class")
            .is_some_and(|class| CLASSES.iter().any(|one| one.eq_ignore_ascii_case(class)))
            || word_property(page, node, "mso-element")
                .is_some_and(|kind| kind.starts_with("comment"))
    };
    for node in page.find_where(is_comment) {
        if page.shows(node) {
            page.drop_element(node);
        }
    }
}
