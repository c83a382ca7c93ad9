//! What a policy tells the guard and the HTML writer.

use ferrule_markup::names::{Ancestors, Tag};
use ferrule_markup::read::Context;

use super::check::Checked;
use super::lists::for_tag;
use super::options::Options;
use super::places;
use super::resolve::Resolved;
use super::rules::{Action, Policy};
use super::tag_lists::TagLists;
use crate::write::{AttributeMarkup, Cells, Container, HtmlOptions, Part, Scope, Xml};

fn has_stages(user: &Options) -> bool {
    user.truncate.is_some() || [user.tidy, user.linkify].contains(&Some(true))
}

pub(super) fn container(
    user: &Options,
    lists: &Resolved,
    tags: &TagLists,
    context: Context,
) -> Checked<Container> {
    let keeps = |name: &str| tags.action(name) == Action::Keep && !lists.rename.contains_key(name);
    let xml = match context {
        _ if user.svg == Some(true) => Some(Xml::SvgFile),
        _ if user.xhtml != Some(true) => None,
        Context::Document => Some(Xml::Page),
        Context::Fragment(_) => Some(Xml::Fragment),
    };
    // Nesting goes unchecked only to match ammonia's output, and never if SVG or MathML is allowed.
    let is_unguarded = lists.is_ammonia
        && xml.is_none()
        && !(lists.keep_meaning || user.dialect.is_some() || has_stages(user))
        && ["svg", "math"].iter().all(|root| tags.action(root) != Action::Keep);
    // Without `keepMeaning` the doctype is not kept, and the body may go into any page.
    let scope = Scope::of(context);
    let may_have_quirks = (lists.keep_meaning && xml.is_none()) || user.has_namespaces();
    let scope = if may_have_quirks { scope } else { scope.without_quirks() };
    let spelling = user.dialect.as_ref().and_then(|dialect| dialect.spelling.as_ref());
    let aliases = spelling.iter().flat_map(|spelling| spelling.aliases());
    let watched = places::ancestors(lists)?;
    Ok(Container {
        ancestors: Ancestors::NONE.inside(&watched, user.context.as_deref().unwrap_or_default()),
        watched,
        context,
        xml,
        scope: (!is_unguarded).then_some(scope),
        // If the caller has set `limits.depth`, the output may be as deep as that too.
        limits_depth: !is_unguarded && user.limits.as_ref().is_none_or(|own| own.depth.is_none()),
        cells: Cells::default(),
        allows_br: keeps("br") && for_tag(&lists.set_attributes, "br").all(|set| set.is_empty()),
        aliases: aliases.map(|(alias, real)| (alias.into(), real)).collect(),
    })
}

/// Says how the guard may repair tables. The rest of `policy` must be compiled already.
pub(super) fn cells(policy: &Policy, is_drop_in: bool) -> Cells {
    let cell = [Tag::Td, Tag::Th].into_iter().find(|tag| policy.keeps(*tag));
    let tags = cell.into_iter().flat_map(|cell| [Tag::Tbody, Tag::Tr, cell]);
    let part = |tag: Tag| {
        let forced = policy.rule(tag, tag.name()).forced.iter();
        Part {
            tag,
            attributes: forced.map(|(name, value)| AttributeMarkup::new(name, value)).collect(),
        }
    };
    let has_row = policy.keeps(Tag::Tr) || policy.context == Context::Fragment(Tag::Tr);
    Cells {
        parts: tags.filter(|tag| policy.keeps(*tag)).map(part).collect(),
        keeps_tables: is_drop_in || policy.container.scope.is_none() || (cell.is_some() && has_row),
        may_be_loose: is_drop_in && !policy.keeps_meaning,
    }
}

pub(super) fn html_options(user: &Options, lists: &Resolved) -> HtmlOptions {
    let spelling = user.dialect.as_ref().and_then(|dialect| dialect.spelling.clone());
    HtmlOptions {
        keeps_meaning: lists.keep_meaning || has_stages(user),
        spelling: spelling.map(|spelling| Box::new(spelling) as _),
    }
}
