//! The rewrites, which turn what a site or a program wrote into the plain HTML that says the same.
//!
//! Each is a function on the page, in a file that opens with a sample of the markup that it mends.

mod aria_structure;
mod base;
mod closed_panels;
mod code_blocks;
mod dark_sheets;
mod data_tables;
mod emphasis;
mod flat_lists;
mod flush_paragraphs;
mod footnotes;
mod formulas;
mod heading_roles;
mod image_sources;
mod labels;
mod layout_tables;
mod lazy_images;
mod list_markers;
mod listings;
mod message_body;
mod noscript_images;
mod ornaments;
mod permalinks;
mod players;
mod quotations;
mod quoted_replies;
mod review_comments;
mod roots;
mod scriptless_content;
mod selection;
mod shadow_roots;
mod small_images;
mod streamed_content;
mod waiting_page;
mod word_lists;

use ferrule_markup::error::Flow;
use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::cascade::{self, KeptSheets};
use crate::page::Page;
use crate::plan::{Outlook, Output, Plan};
pub use base::read as read_base;
use selection::Matches;

/// Runs the cascade and the rewrites that the plan calls for.
pub fn rewrite(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) -> Flow {
    let body_tag = roots::rewrite(page);
    let mut matches = plan.selectors.map(|all| Matches::find(page, all)).transpose()?;
    // `extract` has read the base already, for the metadata.
    if (plan.is_mail || plan.is_for_reading()) && !plan.extracts {
        base::read(page);
    }
    if plan.extracts {
        scriptless_content::rewrite(page);
    }
    let mends_images = plan.tidy || plan.is_for_reading();
    if mends_images {
        lazy_images::rewrite(page);
    }
    if plan.noscript_images {
        noscript_images::rewrite(page, mends_images, outlook);
    }
    matches.iter_mut().try_for_each(|matches| matches.catch_up(page))?;
    let is_restated =
        plan.tidy || plan.is_for_reading() || (plan.is_mail && plan.output != Output::Html);
    if is_restated || plan.selects() {
        show(page, plan, outlook);
    }
    matches.into_iter().for_each(|matches| matches.apply(page, plan.output, outlook));
    if plan.drops_replies {
        quoted_replies::drop(page, outlook);
    } else if plan.folds_replies {
        quoted_replies::fold(page, outlook);
    }
    if is_restated {
        page.survey(outlook);
        restate(page, plan, outlook);
    }
    let is_message = plan.is_mail && plan.output == Output::Html && !plan.extracts;
    if is_message && page.top() != NodeId::DOCUMENT {
        dark_sheets::rewrite(page);
    }
    if let Some(body_tag) = body_tag.filter(|_| is_message) {
        message_body::rewrite(page, body_tag, plan, outlook);
    }
    Ok(())
}

/// Works out what a browser shows, once the page's scripts have run.
fn show(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) {
    let is_kept = |tag| plan.output == Output::Html && outlook.keeps(tag);
    let mut in_shadow = Vec::new();
    if !is_kept(Tag::Template) {
        streamed_content::rewrite(page);
        in_shadow = shadow_roots::rewrite(page);
    }
    // A part of a page loses the page's sheets, but a drawing keeps its own.
    let elsewhere = is_kept(Tag::Style) && !plan.selects() && !plan.extracts;
    let in_drawings = elsewhere || (plan.output == Output::Html && outlook.keeps_drawing_sheets());
    let kept = KeptSheets { in_drawings, elsewhere };
    page.set_appearances(|page, all| cascade::run(page, kept, &in_shadow, all));
    waiting_page::rewrite(page, plan.extracts);
    if plan.extracts {
        closed_panels::rewrite(page);
    }
}

/// Turns what is shown into plain HTML.
fn restate(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) {
    let has_tags = matches!(plan.output, Output::Html | Output::Markdown);
    if plan.is_typeset() {
        formulas::rewrite(page, has_tags, outlook);
        footnotes::rewrite(page, has_tags, outlook);
    } else if plan.extracts {
        footnotes::leave_in_place(page);
    }
    if plan.tidy {
        review_comments::rewrite(page);
        heading_roles::rewrite(page, outlook);
        code_blocks::from_editors(page, outlook);
    }
    let has_blocks = plan.is_typeset() || plan.extracts;
    if plan.tidy || has_blocks {
        listings::rewrite(page, plan.output, outlook);
    }
    if has_blocks {
        aria_structure::rewrite(page, outlook);
    }
    restate_lists(page, plan, outlook);
    restate_images(page, plan, outlook);
    restate_prose(page, plan, outlook);
    if plan.tidy && has_tags {
        code_blocks::from_paragraphs(page, outlook);
        emphasis::rewrite(page, outlook);
    }
    if has_blocks {
        layout_tables::rewrite(page, plan.output, outlook);
    }
    if plan.is_typeset() {
        labels::rewrite(page);
        ornaments::rewrite(page);
    }
}

fn restate_lists(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) {
    if plan.tidy || plan.is_typeset() {
        word_lists::rewrite(page, outlook);
    }
    // If the policy keeps the editor's own attributes, its flat lists still work as they are.
    if plan.is_for_reading() || (plan.tidy && !outlook.keeps_attribute(Tag::Li, "data-list")) {
        let has_tags = matches!(plan.output, Output::Html | Output::Markdown);
        flat_lists::rewrite(page, has_tags, outlook);
    }
    if plan.is_for_reading() {
        list_markers::rewrite(page);
    }
}

fn restate_images(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) {
    if plan.is_for_reading() || (plan.tidy && !outlook.keeps_attribute(Tag::Img, "srcset")) {
        image_sources::rewrite(page);
    }
    if plan.is_for_reading() {
        small_images::specks(page);
    }
    if plan.tidy || plan.is_typeset() {
        small_images::emoji(page, plan.is_typeset());
    }
}

fn restate_prose(page: &mut Page, plan: &Plan, outlook: &dyn Outlook) {
    if plan.is_typeset() {
        players::rewrite(page, outlook);
        permalinks::rewrite(page);
    }
    if plan.is_typeset() || (plan.tidy && plan.output == Output::Html && !outlook.keeps(Tag::Q)) {
        quotations::rewrite(page);
    }
    if plan.output == (Output::ReadableText { paragraphs: true }) {
        flush_paragraphs::rewrite(page, outlook);
    }
}
