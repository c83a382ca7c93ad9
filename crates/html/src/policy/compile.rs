//! Builds the rule for each tag.

use std::cell::OnceCell;
use std::sync::Arc;

use encoding_rs::Encoding;
use indexmap::{IndexMap, IndexSet};
use url::{Host, Url};

use super::check::{self, Checked, refuse};
use super::kinds::{Kind, is_forbidden_tag, is_media_tag, is_scripting_scheme};
use super::options::{ByTag, Disallowed, LimitOptions, Names, Options, Rel, Relative, for_tag};
use super::pattern::{Patterns, glob_matches, is_glob};
use super::presets::{MATHML_TAGS, SVG_TAGS};
use super::resolve::{Narrowing, Resolved};
use super::rules::{Action, AttributeRule, Links, Policy, TagRule, UNLISTED, Unlisted, UrlRules};
use crate::event::Context;
use crate::limits::{Limits, MOST_INPUT_BYTES};
use crate::names::{NameTable, Tag, flags};
use crate::writer::{AttributeMarkup, NameMarkup, TagMarkup};

impl Policy {
    pub fn compile(options: Options) -> Checked<Self> {
        let user = options.in_lower_case();
        check::options(&user)?;
        let resolved = Resolved::new(user.clone())?;
        check::contradictions(&user, &resolved)?;

        let rel: Option<Box<str>> = match &resolved.links.rel {
            Some(Rel::Value(rel)) if !rel.is_empty() => Some(rel.as_str().into()),
            _ => None,
        };
        let styles =
            resolved.narrowing.styles.as_ref().or(resolved.preset_narrowing.styles.as_ref());
        let mut policy = Self {
            rules: Vec::new(),
            by_tag: [0; 256],
            by_name: std::iter::empty().collect(),
            unlisted: unlisted(&resolved),
            disallowed: user.disallowed.unwrap_or_default(),
            styles: styles.map(Patterns::from_iter),
            denies_relative: resolved.urls.relative == Some(Relative::Deny),
            base: resolved.urls.base.as_deref().map(base).transpose()?,
            links: Links {
                rel_markup: rel.as_deref().map(|rel| AttributeMarkup::new("rel", rel)),
                rel,
                target: resolved.links.target.as_deref().map(Box::from),
                external_only: resolved.links.external_only == Some(true),
            },
            id_prefix: user.id_prefix.as_deref().map(Box::from),
            comments: user.comments == Some(true),
            context: context(&user)?,
            encoding: user.encoding.as_deref().map(encoding).transpose()?,
            limits: limits(user.limits.unwrap_or_default())?,
            verify: user.verify == Some(true),
            dialect: user.dialect.unwrap_or_default(),
        };

        let names = mentioned_tags(&resolved);
        let index_of =
            |name: &str| names.get_index_of(name).map_or(0, |i| i + UNLISTED.len()) as u32;
        let compiler = Compiler {
            lists: &resolved,
            policy: &policy,
            common: OnceCell::new(),
            none: Arc::new(std::iter::empty().collect()),
        };
        let mut rules = Vec::new();
        for action in UNLISTED {
            rules.push(compiler.rule("", action, action)?);
        }
        for name in &names {
            let action = compiler.action(name);
            let in_html = match resolved.rename.get(*name) {
                Some(to) => compiler.check_rename(to).map(|()| Action::Rename(index_of(to)))?,
                None => compiler.html_action(name, action),
            };
            rules.push(compiler.rule(name, in_html, action)?);
        }
        policy.rules = rules;
        Tag::known().for_each(|tag| policy.by_tag[tag as usize] = index_of(tag.name()));
        let others = names.iter().filter(|name| Tag::from_name(name) == Tag::Other);
        policy.by_name = others.map(|name| (*name, index_of(name))).collect();
        Ok(policy)
    }
}

fn mentioned_tags(lists: &Resolved) -> IndexSet<&str> {
    let Narrowing { values, classes, .. } = &lists.narrowing;
    let urls = [&lists.urls.schemes_by_tag, &lists.urls.hosts].into_iter().flatten();
    let by_tag = [&lists.attributes, &lists.remove_attributes, classes].into_iter().chain(urls);
    let names = [&lists.tags, &lists.remove_tags, &lists.drop_content].into_iter().flatten();
    let names = names
        .chain(by_tag.flat_map(IndexMap::keys))
        .chain(values.keys().chain(lists.set_attributes.keys()))
        .chain(lists.rename.iter().flat_map(|(from, to)| [from, to]));
    let known = Tag::known().map(Tag::name);
    names
        .map(String::as_str)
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

fn base(text: &str) -> Checked<Url> {
    match Url::parse(text) {
        Ok(url) if !url.cannot_be_a_base() && !is_scripting_scheme(url.scheme()) => Ok(url),
        _ => refuse("urls.base", "must be an absolute URL such as \"https://example.org/\""),
    }
}

/// A host as URLs spell it: international names in Punycode.
fn host(pattern: &str) -> Checked<String> {
    let (star, name) = pattern.strip_prefix("*.").map_or(("", pattern), |name| ("*.", name));
    match Host::parse(name) {
        Ok(host) if !is_glob(name) => Ok(format!("{star}{host}")),
        _ => refuse("urls.hosts", format!("{pattern:?} is not like \"a.org\" or \"*.a.org\"")),
    }
}

fn encoding(label: &str) -> Checked<&'static Encoding> {
    let known = Encoding::for_label_no_replacement(label.as_bytes());
    known.map_or_else(|| refuse("encoding", format!("{label:?} is not a known encoding")), Ok)
}

fn context(user: &Options) -> Checked<Context> {
    if user.document == Some(true) {
        return Ok(Context::Document);
    }
    let name = user.context.as_deref().unwrap_or("div");
    check::tag_name("context", name)?;
    match Tag::from_name(name) {
        Tag::Html | Tag::Head | Tag::Frameset => refuse("context", "use `document: true` for that"),
        Tag::Other | Tag::Template => Ok(Context::Fragment(Tag::Div)),
        tag if tag.is(flags::TEXT_ONLY | flags::VOID) || matches!(tag, Tag::Svg | Tag::Math) => {
            refuse("context", format!("<{name}> cannot hold HTML"))
        }
        tag => Ok(Context::Fragment(tag)),
    }
}

fn limits(options: LimitOptions) -> Checked<Limits> {
    let count = |name: &str, given: Option<f64>, default: usize| match given {
        None => Ok(default),
        Some(value) if value >= 0.0 && value.fract() == 0.0 => Ok(value as usize),
        Some(_) => refuse(&format!("limits.{name}"), "must be a whole number, 0 or more"),
    };
    let default = Limits::default();
    let output_ratio = options.output_ratio.unwrap_or(default.output_ratio);
    if output_ratio < 0.0 {
        return refuse("limits.outputRatio", "must be 0 or more");
    }
    let input_bytes = count("inputBytes", options.input_bytes, default.input_bytes)?;
    Ok(Limits {
        input_bytes: input_bytes.min(MOST_INPUT_BYTES),
        depth: count("depth", options.depth, default.depth)?,
        attributes: count("attributes", options.attributes, default.attributes)?,
        output_ratio,
    })
}

fn any_matches(patterns: &Names, name: &str) -> bool {
    patterns.iter().any(|pattern| glob_matches(pattern, name))
}

struct Compiler<'a> {
    lists: &'a Resolved,
    /// Complete but for its rules.
    policy: &'a Policy,
    common: OnceCell<Arc<NameTable<AttributeRule>>>,
    none: Arc<NameTable<AttributeRule>>,
}

impl Compiler<'_> {
    fn action(&self, name: &str) -> Action {
        let lists = self.lists;
        let is_removed = any_matches(&lists.remove_tags, name) || is_forbidden_tag(name);
        let is_named = lists.tags.iter().any(|tag| tag == name) && !is_removed;
        if any_matches(&lists.drop_content, name) {
            Action::Drop
        } else if is_named {
            Action::Keep
        } else if any_matches(&lists.preset_drop_content, name) || name == "style" {
            Action::Drop
        } else if any_matches(&lists.tags, name) && !is_removed {
            Action::Keep
        } else if name == "template" && self.policy.disallowed != Disallowed::Escape {
            // Its content was never part of the page.
            Action::Drop
        } else {
            Action::Disallow
        }
    }

    /// Where drawings or formulas are allowed, their tags are allowed only inside them.
    fn html_action(&self, name: &str, action: Action) -> Action {
        let belongs_to = |root: &str, tags: &str| {
            tags.split(' ').any(|tag| tag.eq_ignore_ascii_case(name))
                && self.action(root) == Action::Keep
        };
        match name {
            _ if action != Action::Keep => action,
            "title" if self.policy.context == Context::Document => action,
            "title" if belongs_to("svg", SVG_TAGS) => Action::Drop,
            _ if belongs_to("svg", SVG_TAGS) || belongs_to("math", MATHML_TAGS) => Action::Disallow,
            _ => action,
        }
    }

    fn check_rename(&self, to: &str) -> Checked {
        if self.html_action(to, self.action(to)) != Action::Keep {
            return refuse("rename", format!("<{to}> is not allowed as an HTML element"));
        }
        Ok(())
    }

    fn rule(&self, name: &str, in_html: Action, in_foreign: Action) -> Checked<TagRule> {
        let tag = Tag::from_name(name);
        let is_routine = in_html == Action::Keep && !name.is_empty() && !tag.is(flags::TEXT_ONLY);
        let mut rule = TagRule {
            name: name.into(),
            tag,
            routine: is_routine.then(|| TagMarkup::new(name, tag)).flatten(),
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
            any_style: false,
            urls: UrlRules::default(),
        };
        if in_foreign == Action::Keep {
            rule.urls = self.urls(name)?;
            self.add_attributes(&mut rule);
        }
        Ok(rule)
    }

    fn urls(&self, tag: &str) -> Checked<UrlRules> {
        let urls = &self.lists.urls;
        fn own<'a>(map: &'a Option<ByTag<Names>>, tag: &str) -> Option<&'a Names> {
            for_tag(map.as_ref()?, tag).last()
        }
        let schemes = own(&urls.schemes_by_tag, tag).or(urls.schemes.as_ref());
        let schemes: Vec<Box<str>> = schemes.into_iter().flatten().map(|s| s[..].into()).collect();
        let hosts = own(&urls.hosts, tag).map(|hosts| hosts.iter().map(|h| host(h)).collect());
        let hosts: Option<Patterns> = hosts.transpose()?;
        let is_local_only = tag == "use";
        let is_open = hosts.is_none() && !is_local_only;
        let passes = |scheme: &str| is_open && schemes.iter().any(|s| **s == *scheme);
        let Policy { denies_relative, base, id_prefix, dialect, .. } = self.policy;
        Ok(UrlRules {
            is_media: is_media_tag(tag),
            data_images: tag == "img" && urls.data_images == Some(true),
            is_embed: matches!(tag, "iframe" | "frame" | "embed" | "object"),
            is_local_only,
            passes_http: passes("http"),
            passes_https: passes("https"),
            passes_scheme_relative: passes("https")
                && base.is_none()
                && !dialect.denies_scheme_relative,
            passes_relative: is_open && !denies_relative && base.is_none() && id_prefix.is_none(),
            schemes,
            hosts,
        })
    }

    /// The lists that narrow `attribute`: the user's, and the presets' unless it is allowed outright.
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
        rule.any_style = lists.narrowing.styles.is_none() && lists.allows_outright(tag, "style");
        rule.is_link = tag == "a" && (links.rel.is_some() || links.target.is_some());
        let forced: IndexMap<_, _> = for_tag(&lists.set_attributes, tag).flatten().collect();
        rule.forced = forced.iter().map(|(k, v)| (k[..].into(), v[..].into())).collect();

        rule.adds_attributes = rule.is_link || !rule.forced.is_empty();
        rule.has_routine_attributes = rule.attribute_patterns.is_empty()
            && rule.forced.is_empty()
            && !(rule.is_link && (links.external_only || links.target.is_some()));
        rule.attributes = match self.has_own_attribute_rules(tag) {
            true => self.attribute_table(rule),
            false => self.common.get_or_init(|| self.attribute_table(rule)).clone(),
        };
    }

    fn has_own_attribute_rules(&self, tag: &str) -> bool {
        let lists = self.lists;
        let narrows = |n: &Narrowing| n.values.contains_key(tag) || n.classes.contains_key(tag);
        Kind::depends_on(tag)
            || lists.attributes.contains_key(tag)
            || lists.remove_attributes.contains_key(tag)
            || lists.set_attributes.contains_key(tag)
            || narrows(&lists.narrowing)
            || narrows(&lists.preset_narrowing)
            || self.policy.dialect.watch.as_ref().is_some_and(|watch| watch.names.contains_key(tag))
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
        allowed.extend(self.policy.styles.is_some().then_some("style"));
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
            let is_watched = dialect.watch.as_ref().is_some_and(|watch| watch.has_name(tag, name));
            let is_link_option = is_link_option(name);
            AttributeRule {
                name: name.into(),
                kind: dialect.kind(tag, name),
                simple: NameMarkup::new(name).filter(|_| {
                    values.is_none() && forced.is_none() && !is_link_option && !is_watched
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
