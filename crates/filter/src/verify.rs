//! The last pass, in which ammonia checks finished output. It can fail, but never changes a result.
//!
//! html5ever parses the output, as a browser will. ammonia then judges every element, attribute,
//! URL and comment that was found. ammonia gets them as a flat list under neutral names, because in
//! a tree it would remove harmless things, such as animations and unknown SVG elements. The list
//! holds each item once, since a parser can make thousands of copies of one long tag.

use std::collections::{HashMap, HashSet};

use ammonia::Builder;
use ferrule_markup::error::{Flow, Stop};
use ferrule_markup::names::{
    Selected, Tag, ValueKind, is_declaration, is_scripting_scheme, lower_case,
};
use ferrule_markup::read::{Context, Element, ReadOptions, Reader, Sink, read_with};
use ferrule_markup::srcset;
use indexmap::IndexSet;

use crate::css::stamp;
use crate::policy::{Action, Policy};
use crate::url::{UrlRules, scheme_of};

/// Each URL is listed as the `href` of this tag, since ammonia knows only some URL attributes.
const URL_TAG: &str = "url-of";

#[cold]
pub fn run(policy: &Policy, html: &str) -> Flow {
    let mut list = List {
        policy,
        entry: String::new(),
        entries: IndexSet::new(),
        allowed: HashMap::new(),
        schemes: HashSet::new(),
    };
    let limits = policy.limits.for_output();
    let options = ReadOptions::standard(policy.context, &limits);
    read_with(html, &options, Some(Reader::Tree), |attempt| attempt.read_shared(&mut list))?;
    let allowed = list.allowed.iter().map(|(tag, names)| (&**tag, borrowed(names)));
    let attributes: HashMap<_, _> = allowed.chain([(URL_TAG, ["href"].into())]).collect();
    let listed: String = list.entries.into_iter().collect();
    let cleaned = Builder::empty()
        .tags(attributes.keys().copied().collect())
        .generic_attributes(HashSet::new())
        .tag_attributes(attributes)
        .url_schemes(borrowed(&list.schemes))
        .link_rel(None)
        .strip_comments(!policy.comments)
        .clean(&listed)
        .to_string();
    if cleaned == listed { Ok(()) } else { Err(Stop::Unsafe) }
}

fn borrowed(names: &HashSet<String>) -> HashSet<&str> {
    names.iter().map(String::as_str).collect()
}

/// The items for ammonia to judge. ammonia has no patterns, so `allowed` collects each name in the
/// output that the policy allows.
struct List<'p> {
    policy: &'p Policy,
    /// The markup of the finding that is being written.
    entry: String,
    entries: IndexSet<String>,
    allowed: HashMap<String, HashSet<String>>,
    schemes: HashSet<String>,
}

impl List<'_> {
    fn end_entry(&mut self, end: &[&str]) {
        self.entry.extend(end.iter().copied());
        self.entries.insert(std::mem::take(&mut self.entry));
    }

    /// Appends an attribute, with its scheme intact, in a form that ammonia will not respell.
    fn push_value(&mut self, urls: &UrlRules, name: &str, value: &str) {
        // If the rules allow malformed URLs, only the scheme is judged.
        let is_lenient = urls.takes_malformed(name);
        let stand_in = is_lenient.then(|| scheme_of(value)).flatten().map(|scheme| scheme + "://a");
        let value = stand_in.as_deref().unwrap_or(value);
        self.entry.extend([" ", name, "=\""]);
        self.entry.extend(value.chars().map(|c| match c {
            '\r' => '\n',
            '&' | '"' | '<' | '>' | '\u{80}'..='\u{bf}' => '_',
            _ => c,
        }));
        self.entry.push('"');
    }

    fn push_url(&mut self, urls: &UrlRules, url: &str) {
        self.entry.extend(["<", URL_TAG]);
        self.push_value(urls, "href", url);
        self.end_entry(&["></", URL_TAG, ">"]);
    }
}

impl Sink for List<'_> {
    fn open(&mut self, element: &Element) -> Flow {
        if element.implied {
            return Ok(());
        }
        let (policy, tag) = (self.policy, lower_case(element.name));
        let rule = policy.foreign_rule(element).unwrap_or_else(|| policy.rule(element.tag, &tag));
        let alias = format!("x-{tag}");
        let is_charset = element.tag == Tag::Meta
            && policy.context == Context::Document
            && matches!(element.attributes, [a] if (a.name, a.value) == ("charset", "utf-8"));
        if is_charset {
            return Ok(());
        }
        if rule.in_foreign == Action::Keep && !self.allowed.contains_key(&alias) {
            self.allowed.insert(alias.clone(), HashSet::new());
            self.schemes.extend(rule.urls.schemes.iter().map(|scheme| scheme.to_string()));
            self.schemes.extend(rule.urls.data_images.then(|| "data".into()));
            self.schemes.extend(rule.urls.data_backgrounds.then(|| "data".into()));
            self.schemes.extend(rule.urls.attached_backgrounds.then(|| "cid".into()));
        }
        for attribute in element.attributes {
            let (name, value) = (lower_case(attribute.name), attribute.value);
            if rule.urls.takes_any_scheme(&name) {
                let schemes = value.split([' ', ',']).chain([value]).filter_map(scheme_of);
                self.schemes.extend(schemes.filter(|scheme| !is_scripting_scheme(scheme)));
            }
            match policy.dialect.kind(&tag, &name) {
                ValueKind::Url | ValueKind::MapName => self.push_url(&rule.urls, attribute.value),
                ValueKind::UrlList => {
                    attribute.value.split(' ').for_each(|url| self.push_url(&rule.urls, url))
                }
                // Each URL is listed alone, as ammonia would respell a whole `srcset`.
                ValueKind::Srcset => srcset::candidates(attribute.value)
                    .for_each(|(url, _)| self.push_url(&rule.urls, url)),
                _ => {}
            }
        }
        self.entry.extend(["<", &alias]);
        // The XML writer adds namespace declarations that the policy need not allow.
        for attribute in
            element.attributes.iter().filter(|a| !(policy.is_xml() && is_declaration(a.name)))
        {
            let name = lower_case(attribute.name);
            let is_judged = matches!(&*name, "href" | "xlink:href" | "src");
            self.push_value(&rule.urls, &name, if is_judged { attribute.value } else { "" });
            if let Some(names) = self.allowed.get_mut(&alias)
                && (rule.attributes.get(&name).is_some()
                    || rule.allows_by_pattern(&name)
                    || (policy.is_in_drawing() && name == stamp::ATTRIBUTE)
                    || (policy.is_in_drawing() && Selected::is_alias(&name, policy.is_file())))
            {
                names.insert(name.into());
            }
        }
        self.end_entry(&["></", &alias, ">"]);
        Ok(())
    }

    fn close(&mut self) -> Flow {
        Ok(())
    }

    fn text(&mut self, _: &str) {}

    fn comment(&mut self, _: &str) -> Flow {
        self.end_entry(&["<!---->"]);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::policy::Options;

    fn check(html: &str) -> Flow {
        let json = r#"{"preset": ["default", "svg"], "addTags": ["template", "form"],
            "addAttributes": {"form": ["action"], "a": ["ping"], "img": ["srcset"]}}"#;
        run(&Policy::compile(Options::from_json(json).unwrap()).unwrap(), html)
    }

    #[test]
    fn what_the_policy_allows_passes() {
        let html = r##"<template><svg viewBox="0 0 1 1"><use xlink:href="#a"></use></svg></template>
            <a href="https://a&amp;b.org/©" ping="https://a.org https://b.org">&lt;</a>"##;
        assert_eq!(check(html), Ok(()));
    }

    #[test]
    fn anything_else_fails_wherever_it_stands() {
        let copies = "<b></b><a href=https://a.org ping=https://a.org></a><img srcset=a>".repeat(2);
        assert_eq!(check(&copies), Ok(()));
        for html in [
            "<script></script>",
            "<b onclick=go()>",
            "<a href='java&#13;script:go()'>",
            "<a ping='https://a.org javascript:go()'>",
            "<form action=javascript:go()>",
            "<img srcset='a 1x, javascript:go() 2x'>",
            "<svg><use xlink:href=javascript:go()>",
            "<template><svg><script>",
            "<svg><title><img src=x onerror=go()>",
            "<!-- a -->",
        ] {
            assert_eq!(check(html), Err(Stop::Unsafe), "{html}");
            let among_copies = format!("{copies}{html}{html}");
            assert_eq!(check(&among_copies), Err(Stop::Unsafe), "{among_copies}");
        }
    }
}
