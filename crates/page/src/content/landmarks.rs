//! What an element's tag, role or microdata says about all that it holds.

use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use super::signals::Signal::{self, *};
use crate::page::Page;

/// A bit for each of the signals from [`FIRST`] to [`InSmallPrint`].
pub(super) type Landmarks = u32;

const FIRST: Signal = InNav;

pub(super) const fn bit(signal: Signal) -> Landmarks {
    1 << (signal as u32 - FIRST as u32)
}

/// The signals whose bits are set.
pub(super) fn each(mut all: Landmarks) -> impl Iterator<Item = Signal> {
    std::iter::from_fn(move || {
        let first = (all != 0).then_some(all.trailing_zeros())?;
        all &= all - 1;
        Some(Signal::ALL[FIRST as usize + first as usize])
    })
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
    let bits = |signal: Option<Signal>| signal.map_or(0, bit);
    outer
        | bits(by_tag)
        | bits(by_role)
        | bits(by_property)
        | bits(is_unspoken.then_some(InUnspoken))
}
