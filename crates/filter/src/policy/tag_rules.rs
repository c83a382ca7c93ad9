//! Builds the rule for each tag.

use std::cell::OnceCell;
use std::sync::Arc;

use ferrule_markup::names::{
    NameTable, Namespace, Patterns, Tag, ValueKind, exists_in, home_of, is_glob, is_respelled,
};
use ferrule_markup::read::Context;

use super::check::{Checked, refuse};
use super::lists::{IndexMap, IndexSet, Names, for_tag};
use super::places::Places;
use super::presets::DRAWING_TAGS;
use super::resolve::{Narrowing, Resolved};
use super::rules::{Action, AttributeRule, Policy, TagRule};
use super::tag_lists::TagLists;
use super::url_rules::UrlCompiler;
use crate::css::StyleValues;
use crate::url::UrlRules;
use crate::write::{NameMarkup, TagMarkup};

pub(super) struct Compiler<'a> {
    lists: &'a Resolved,
    tags: &'a TagLists,
    places: &'a Places<'a>,
    /// The policy that is being compiled. Only its tag rules are still missing.
    policy: &'a Policy,
    common: OnceCell<Arc<NameTable<AttributeRule>>>,
    none: Arc<NameTable<AttributeRule>>,
    urls: UrlCompiler<'a>,
}

impl<'c> Compiler<'c> {
    pub fn new(
        lists: &'c Resolved,
        tags: &'c TagLists,
        places: &'c Places<'c>,
        policy: &'c Policy,
    ) -> Checked<Self> {
        let (common, none) = (OnceCell::new(), Arc::new(std::iter::empty().collect()));
        Ok(Self {
            lists,
            tags,
            places,
            policy,
            common,
            none,
            urls: UrlCompiler::new(lists, tags, policy)?,
        })
    }

    /// Returns the action for an HTML element. A policy that allows `svg` or `math` allows their
    /// tags only inside those roots.
    pub fn html_action(&self, name: &str, action: Action) -> Action {
        if let Some(names) = &self.policy.dialect.foreign_only {
            let is_dropped = action == Action::Keep && names.iter().any(|one| one == name);
            return if is_dropped { Action::Drop } else { action };
        }
        let is_foreign = home_of(name).is_some_and(|home| {
            self.tags.action(if home == Namespace::Svg { "svg" } else { "math" }) == Action::Keep
        });
        let is_foreign = is_foreign
            || (self.policy.is_in_drawing()
                && DRAWING_TAGS.split(' ').any(|tag| tag.eq_ignore_ascii_case(name)));
        match name {
            _ if action != Action::Keep || !is_foreign => action,
            "title" if self.policy.context == Context::Document => action,
            "title" => Action::Drop,
            _ => Action::Disallow,
        }
    }

    pub fn check_rename(&self, to: &str) -> Checked {
        if self.html_action(to, self.tags.action(to)) != Action::Keep {
            return refuse("rename", format!("<{to}> is not allowed as an HTML element"));
        }
        Ok(())
    }

    pub fn rule(&self, name: &str, in_html: Action, in_foreign: Action) -> Checked<TagRule> {
        let tag = Tag::from_name(name);
        let (Policy { container, html, .. }, hooked) = (self.policy, &self.lists.hooked);
        let needs_a_look = (tag == Tag::Meta && self.policy.declares_utf8)
            || (tag == Tag::Body && html.spelling.is_some())
            || (tag == Tag::Input && self.policy.keeps_meaning)
            || container.watched.iter().any(|watched| **watched == *name)
            || !container.can_spell(name)
            || container.aliases.iter().any(|(alias, _)| **alias == *name);
        let is_routine = in_html == Action::Keep && !name.is_empty() && !needs_a_look;
        let mut rule = TagRule {
            name: name.into(),
            tag,
            routine: is_routine.then(|| TagMarkup::new(name, container.scope.is_some())).flatten(),
            is_hooked: hooked.elements.iter().flatten().any(|one| one == name),
            hooked_attributes: self.hooked_attributes(name).collect(),
            may_be_svg: exists_in(Namespace::Svg, name, tag),
            may_be_mathml: exists_in(Namespace::MathMl, name, tag),
            has_routine_attributes: false,
            adds_attributes: false,
            in_html,
            in_foreign,
            attributes: self.none.clone(),
            attribute_patterns: Patterns::default(),
            removed_attributes: Patterns::default(),
            forced: Vec::new(),
            is_link: false,
            classes: None,
            inner_classes: Vec::new(),
            any_style: false,
            allows_style: false,
            style_values: StyleValues::default(),
            urls: UrlRules::default(),
        };
        if in_foreign == Action::Keep {
            rule.urls = self.urls.rules(name)?;
            self.add_attributes(&mut rule);
            rule.allows_style = rule.allows("style");
        } else if matches!(name, "a" | "img") {
            // A page's metadata uses the URL rules of `a` and `img` even if those tags are removed.
            // Rules that fail to compile fall back to the default, which allows no scheme.
            rule.urls = self.urls.rules(name).unwrap_or_default();
        }
        Ok(rule)
    }

    fn hooked_attributes(&self, tag: &str) -> impl Iterator<Item = &String> {
        self.lists.hooked.attributes.iter().flat_map(move |by_tag| for_tag(by_tag, tag)).flatten()
    }

    /// Joins the lists that limit the values of `attribute`. The presets' lists are skipped if
    /// `attributes` allows it and the user gives no list.
    fn narrowing<'a, I: Iterator<Item = &'a Names>>(
        &'a self,
        tag: &str,
        attribute: &str,
        select: impl Fn(&'a Narrowing) -> I,
    ) -> Option<Patterns> {
        let mut lists: Vec<&Names> = select(&self.lists.narrowing).collect();
        let presets: Vec<&Names> = select(&self.lists.preset_narrowing).collect();
        if !presets.is_empty() && (!lists.is_empty() || !self.lists.allows_outright(tag, attribute))
        {
            lists.extend(presets);
        }
        (!lists.is_empty()).then(|| lists.into_iter().flatten().collect())
    }

    fn add_attributes(&self, rule: &mut TagRule) {
        let (lists, links, tag) = (self.lists, &self.policy.links, &*rule.name);
        let listed = || for_tag(&lists.attributes, tag).flatten().map(String::as_str);
        rule.attribute_patterns = listed().filter(|name| is_glob(name)).collect();
        rule.removed_attributes = for_tag(&lists.remove_attributes, tag).flatten().collect();
        rule.classes = self.narrowing(tag, "class", |n| for_tag(&n.classes, tag));
        rule.inner_classes = self.places.inner_classes(tag);
        if !rule.inner_classes.is_empty() && !lists.allows_outright(tag, "class") {
            rule.classes.get_or_insert_default();
        }
        rule.any_style = lists.narrowing.styles.is_none() && lists.allows_outright(tag, "style");
        rule.style_values.lists = self.places.style_values(tag);
        rule.style_values.are_all = !rule.style_values.lists.is_empty()
            && self.policy.css.properties.is_none()
            && !rule.any_style
            && !for_tag(&lists.narrowing.values, tag).any(|values| values.contains_key("style"));
        let is_anchor = tag == "a" || (tag == "area" && self.policy.is_mail);
        rule.is_link = is_anchor && (links.rel.is_some() || links.target.is_some());
        let forced: IndexMap<_, _> = for_tag(&lists.set_attributes, tag).flatten().collect();
        rule.forced = forced.iter().map(|(k, v)| (k[..].into(), v[..].into())).collect();

        rule.adds_attributes = rule.is_link || !rule.forced.is_empty();
        rule.has_routine_attributes = rule.attribute_patterns.is_empty()
            && rule.forced.is_empty()
            && !self.hooked_attributes(tag).any(|name| is_glob(name))
            && !(rule.is_link && (links.external_only || links.target.is_some()));
        rule.attributes = match self.has_own_attribute_rules(tag) {
            true => self.attribute_table(rule),
            false => self.common.get_or_init(|| self.attribute_table(rule)).clone(),
        };
    }

    fn has_own_attribute_rules(&self, tag: &str) -> bool {
        let lists = self.lists;
        let narrows = |n: &Narrowing| n.values.contains_key(tag) || n.classes.contains_key(tag);
        ValueKind::depends_on(tag)
            || lists.attributes.contains_key(tag)
            || lists.remove_attributes.contains_key(tag)
            || lists.set_attributes.contains_key(tag)
            || self.places.name(tag)
            || narrows(&lists.narrowing)
            || narrows(&lists.preset_narrowing)
            || lists.hooked.attributes.as_ref().is_some_and(|by_tag| by_tag.contains_key(tag))
    }

    fn attribute_table(&self, rule: &TagRule) -> Arc<NameTable<AttributeRule>> {
        let (lists, tag) = (self.lists, &*rule.name);
        let Policy { links, dialect, .. } = self.policy;
        let listed = || for_tag(&lists.attributes, tag).flatten().map(String::as_str);
        let is_forced = |name: &str| rule.forced.iter().position(|(key, _)| **key == *name);
        let narrowings = [&lists.narrowing, &lists.preset_narrowing];
        let with_values = narrowings.into_iter().flat_map(|n| for_tag(&n.values, tag).flatten());
        let mut allowed: IndexSet<&str> = listed().filter(|name| !is_glob(name)).collect();
        allowed.extend(with_values.map(|(name, _)| name.as_str()));
        allowed.extend(rule.classes.is_some().then_some("class"));
        let has_styles = self.policy.css.properties.is_some() || rule.style_values.are_all;
        allowed.extend(has_styles.then_some("style"));
        allowed.retain(|name| !rule.removed_attributes.matches(name));

        let is_link_option = |name: &str| {
            let is_set = match name {
                "rel" => links.rel.is_some(),
                "target" => links.target.is_some(),
                _ => false,
            };
            is_set && rule.is_link && is_forced(name).is_none()
        };
        let mut names = allowed.clone();
        names.extend(rule.forced.iter().map(|(name, _)| &**name));
        names.extend(["rel", "target"].into_iter().filter(|name| is_link_option(name)));
        let attribute = |name: &str| {
            let values =
                self.narrowing(tag, name, |n| for_tag(&n.values, tag).filter_map(|v| v.get(name)));
            let forced = is_forced(name);
            let is_link_option = is_link_option(name);
            AttributeRule {
                name: name.into(),
                kind: match dialect.kind(tag, name) {
                    ValueKind::Target | ValueKind::Timing if self.policy.id_prefix.is_none() => {
                        ValueKind::Text
                    }
                    ValueKind::Presentation if self.policy.css.scope.is_none() => ValueKind::Text,
                    kind => kind,
                },
                simple: NameMarkup::new(name).filter(|_| {
                    values.is_none()
                        && forced.is_none()
                        && !is_link_option
                        && !rule.hooked_attributes.matches(name)
                        && !is_respelled(name)
                }),
                values,
                forced,
                is_link_option,
                is_allowed: allowed.contains(name) || rule.allows_by_pattern(name),
            }
        };
        Arc::new(names.into_iter().map(|name| (name, attribute(name))).collect())
    }
}
