//! What an element's tag, role or microdata says about all that it holds.

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use super::signals::Signal::{self, *};
use crate::page::Page;

/// A bit for each of the signals from [`FIRST`] to [`LAST`].
pub(super) type Landmarks = u32;

pub(super) const FIRST: Signal = InNav;
pub(super) const LAST: Signal = InSmallPrint;

pub(super) const fn bit(signal: Signal) -> Landmarks {
    1 << (signal as u32 - FIRST as u32)
}

/// Returns the landmarks that apply inside an element, given the `outer` ones that apply around it.
pub(super) fn inside(page: &Page, node: NodeId, outer: Landmarks) -> Landmarks {
    let is_in_article = outer & bit(InArticle) != 0;
    let by_tag = match page.tag(node) {
        Tag::Nav | Tag::Menu => Some(InNav),
        Tag::Header if is_in_article => Some(InArticleHeader),
        Tag::Header => Some(InHeader),
        Tag::Footer => Some(InFooter),
        Tag::Aside => Some(InAside),
        Tag::Main => Some(InMain),
        Tag::Article if is_in_article => Some(InInnerArticle),
        Tag::Article => Some(InArticle),
        Tag::Form => Some(InForm),
        Tag::Figure => Some(InFigure),
        Tag::Figcaption => Some(InCaption),
        Tag::Dialog => Some(InDialog),
        Tag::Li => Some(InItem),
        Tag::Dl => Some(InDefinitions),
        Tag::Table => Some(InTable),
        Tag::Details => Some(InDetails),
        Tag::Blockquote => Some(InQuotation),
        Tag::Pre => Some(InCode),
        Tag::H1 => Some(InFirstHeading),
        Tag::H2 | Tag::H3 => Some(InHeading),
        Tag::H4 | Tag::H5 | Tag::H6 => Some(InMinorHeading),
        Tag::P => Some(InParagraph),
        Tag::Button => Some(InButton),
        Tag::Select | Tag::Label | Tag::Legend | Tag::Textarea => Some(InControl),
        Tag::Time => Some(InTime),
        Tag::Small | Tag::Cite | Tag::Address => Some(InSmallPrint),
        _ => None,
    };
    let by_role = page.attribute(node, "role").and_then(|role| match role {
        "navigation" | "menu" | "menubar" | "tablist" | "search" | "toolbar" => Some(InNav),
        "banner" => Some(InHeader),
        "contentinfo" => Some(InFooter),
        "complementary" => Some(InAside),
        "main" => Some(InMain),
        "article" => Some(InArticle),
        "dialog" | "alertdialog" | "tooltip" | "alert" | "status" => Some(InDialog),
        "button" => Some(InButton),
        _ => None,
    });
    let by_property = page.attribute(node, "itemprop").and_then(|property| match property {
        "articleBody" | "text" | "description" | "recipeInstructions" | "recipeIngredient" => {
            Some(InStatedBody)
        }
        "author" | "datePublished" | "dateModified" | "publisher" => Some(InTime),
        _ => None,
    });
    let is_unspoken = page.attribute(node, "aria-hidden") == Some("true");
    let all = [by_tag, by_role, by_property, is_unspoken.then_some(InUnspoken)];
    all.into_iter().flatten().fold(outer, |all, signal| all | bit(signal))
}
