//! Puts a policy together.

use ferrule_markup::names::{Patterns, Tag, ValueKind, is_glob};
use ferrule_markup::read::Context;

use super::check::{self, Checked};
use super::file;
use super::finishing::Finishing;
use super::lists::{IndexMap, IndexSet, Names};
use super::options::{Options, Rel};
use super::output::{cells, container, html_options};
use super::places::{self, Places};
use super::presets::outside_drawings;
use super::resolve::Resolved;
use super::rules::{Action, Links, Policy, UNLISTED, Unlisted};
use super::settings::{context, encoding, limits, parse_base, style_scope};
use super::tag_lists::TagLists;
use super::tag_rules::Compiler;
use crate::css::{CssRules, KEYFRAMES, StyleScope, Styles};
use crate::write::AttributeMarkup;

impl Policy {
    pub fn compile(options: Options) -> Checked<Self> {
        let mut all = options.by_namespace().into_iter();
        let mut policy = Self::compile_one(all.next().unwrap_or(options))?;
        for foreign in all {
            policy.foreign.push(Self::compile_one(foreign)?);
        }
        Ok(policy)
    }

    fn compile_one(options: Options) -> Checked<Self> {
        let user = options.in_lower_case();
        check::options(&user)?;
        let is_file = user.svg == Some(true);
        let user = if is_file { file::options(user) } else { user };
        let mut resolved = Resolved::new(user.clone())?;
        check::contradictions(&user, &resolved)?;
        if is_file {
            file::adjust(&mut resolved);
        }
        let container = user.style_scope.as_deref().map(style_scope).transpose()?;
        if !resolved.confines_drawings {
            return Self::build(user, resolved, container);
        }
        // The resolved `dropContent` is reused, so that a list copied from a preset means the same
        // outside drawings as inside them.
        let drop_content = Some(resolved.drop_content.clone());
        let outside = outside_drawings(Options { drop_content, ..user.clone() })?;
        let drawing = Self::build(user, resolved, Some(StyleScope::Drawing))?;
        let policy = Self::build(outside.clone(), Resolved::new(outside)?, container)?;
        Ok(Self { drawing: Some(drawing.into()), ..policy })
    }

    fn build(user: Options, resolved: Resolved, style_scope: Option<StyleScope>) -> Checked<Self> {
        let is_file = user.svg == Some(true);
        let is_in_drawing = is_file || matches!(style_scope, Some(StyleScope::Drawing));
        let rel: Option<Box<str>> = match &resolved.links.rel {
            Some(Rel::Value(rel)) if !rel.is_empty() => Some(rel.as_str().into()),
            _ => None,
        };
        let styles =
            resolved.narrowing.styles.as_ref().or(resolved.preset_narrowing.styles.as_ref());
        let (context, disallowed) = (context(&user)?, user.disallowed.unwrap_or_default());
        let tags = TagLists::new(&resolved, disallowed, user.has_namespaces());
        let mut policy = Self {
            rules: Vec::new(),
            by_tag: [0; 256],
            by_name: std::iter::empty().collect(),
            unlisted: unlisted(&resolved),
            disallowed,
            css: CssRules {
                properties: styles.map(|list| Styles::new(list)),
                scope: style_scope,
                allows_keyframes: user.dialect.is_some()
                    || styles.is_some_and(|list| list.iter().any(|name| name == KEYFRAMES)),
                saves_backgrounds: resolved.is_mail,
                has_body_wrapper: resolved.is_mail && context == Context::Fragment(Tag::Div),
                stays_light: resolved.is_mail && context != Context::Document && !is_in_drawing,
                is_file,
            },
            drawing: None,
            foreign: Vec::new(),
            animates_classes: is_in_drawing
                && resolved.narrowing.classes.is_empty()
                && resolved.allows_outright("*", "class"),
            is_mail: resolved.is_mail,
            base: resolved.urls.base.as_deref().map(parse_base).transpose()?,
            links: Links {
                rel_markup: rel.as_deref().map(|rel| AttributeMarkup::new("rel", rel)),
                rel,
                target: resolved.links.target.as_deref().map(Box::from),
                external_only: resolved.links.external_only == Some(true),
            },
            id_prefix: resolved.id_prefix.as_deref().map(Box::from),
            comments: user.comments == Some(true),
            context,
            encoding: user.encoding.as_deref().map(encoding).transpose()?.flatten(),
            limits: limits(user.limits.clone().unwrap_or_default())?,
            verify: user.verify == Some(true),
            keeps_meaning: resolved.keep_meaning,
            container: container(&user, &resolved, &tags, context)?,
            html: html_options(&user, &resolved),
            hooks_see_every_element: resolved.hooked.elements.is_none(),
            hooks_see_every_attribute: resolved.hooked.attributes.is_none(),
            has_pure_hooks: user.dialect.is_some(),
            declares_utf8: resolved.keep_meaning
                && context == Context::Document
                && !tags.removes("meta"),
            noscript_images: resolved.noscript_images,
            quoted_replies: user.quoted_replies.unwrap_or_default(),
            forces_urls: false,
            dialect: user.dialect.clone().unwrap_or_default(),
            finishing: Finishing::default(),
        };

        let names = mentioned_tags(&resolved);
        let index_of =
            |name: &str| names.get_index_of(name).map_or(0, |i| i + UNLISTED.len()) as u32;
        let places = Places::new(&resolved, &policy.container.watched)?;
        let compiler = Compiler::new(&resolved, &tags, &places, &policy)?;
        let mut rules = Vec::with_capacity(UNLISTED.len() + names.len());
        for action in UNLISTED {
            rules.push(compiler.rule("", action, action)?);
        }
        for name in &names {
            let action = tags.action(name);
            let in_html = match resolved.rename.get(*name) {
                Some(to) => compiler.check_rename(to).map(|()| Action::Rename(index_of(to)))?,
                None => compiler.html_action(name, action),
            };
            rules.push(compiler.rule(name, in_html, action)?);
        }
        policy.forces_urls = rules.iter().any(|rule| {
            rule.forced.iter().any(|(name, _)| {
                !matches!(
                    ValueKind::of(&rule.name, name),
                    ValueKind::Text | ValueKind::Target | ValueKind::Presentation
                )
            })
        });
        policy.rules = rules;
        Tag::known().for_each(|tag| policy.by_tag[tag as usize] = index_of(tag.name()));
        let others = names.iter().filter(|name| Tag::from_name(name) == Tag::Other);
        policy.by_name = others.map(|name| (*name, index_of(name))).collect();
        let allows_links = policy.keeps(Tag::A) && policy.rule(Tag::A, "a").allows("href");
        policy.container.cells = cells(&policy, user.dialect.is_some());
        if !policy.container.cells.keeps_tables {
            // `table` must not take the fast path, so that the guard gets to refuse it.
            policy.rules[policy.by_tag[Tag::Table as usize] as usize].routine = None;
        }
        policy.finishing = Finishing::new(&user, allows_links)?;
        Ok(policy)
    }
}

fn mentioned_tags(lists: &Resolved) -> IndexSet<&str> {
    let values = &lists.narrowing.values;
    let urls = [&lists.urls.schemes_by_tag, &lists.urls.hosts].into_iter().flatten();
    let by_tag = [&lists.attributes, &lists.remove_attributes].into_iter().chain(urls);
    let by_tag = by_tag.chain(&lists.hooked.attributes);
    let names = [&lists.tags, &lists.remove_tags, &lists.drop_content].into_iter().flatten();
    let names = names
        .chain(lists.hooked.elements.iter().flatten())
        .chain(by_tag.flat_map(IndexMap::keys))
        .chain(values.keys().chain(lists.set_attributes.keys()))
        .chain(lists.rename.iter().flat_map(|(from, to)| [from, to]));
    let known = Tag::known().map(Tag::name);
    names
        .map(String::as_str)
        .chain(places::tags(lists))
        .filter(|name| !is_glob(name))
        .chain(known.map(|n| n as &str))
        .collect()
}

fn unlisted(lists: &Resolved) -> Option<Unlisted> {
    let globs = |names: &Names| names.iter().filter(|name| is_glob(name)).collect::<Patterns>();
    let (allowed, dropped) = (globs(&lists.tags), globs(&lists.drop_content));
    let is_needed = !allowed.is_empty() || !dropped.is_empty();
    is_needed.then(|| Unlisted { allowed, dropped, removed: globs(&lists.remove_tags) })
}
