//! ammonia's last pass over unusual output.
//!
//! ammonia parses the output again, as a browser will, and cleans what it finds. If it removes
//! anything, its result replaces ours. If it only nests the same things differently, ours stays,
//! so that a result does not depend on which reader made it.

mod echo;
mod inventory;
mod workarounds;

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

use ammonia::{Builder, UrlRelative};

use crate::error::Flow;
use crate::event::Context;
use crate::filter::{Observer, Reason, Removed, is_relative, scheme_of};
use crate::limits::Limits;
use crate::names::{Tag, lower_case};
use crate::policy::{Action, Policy, is_scripting_scheme};
use crate::read::{Pass, read_with};
use inventory::Counts;
use workarounds::{in_short_runs, with_spare_newlines};

/// Where ammonia parses.
const CONTEXT: Context = Context::Fragment(Tag::Div);

pub(crate) fn run(policy: &Policy, html: &mut String, observer: &mut Observer) -> Flow {
    // ammonia parses inside a `div`: a document goes in parts, and rows go in a table.
    let Context::Fragment(context) = policy.context else {
        for name in ["body", "head"] {
            let Some(part) = content_of(html, name) else { continue };
            if let Some(cleaned) = clean(policy, &html[part.clone()], &[], observer)? {
                html.replace_range(part, &cleaned);
            }
        }
        return match content_of(html, "body") {
            Some(_) => Ok(()),
            None => clean(policy, html, &[], observer)
                .map(|new| new.into_iter().for_each(|n| *html = n)),
        };
    };
    let frame: &[&str] = match context {
        Tag::Table => &["table"],
        Tag::Colgroup => &["table", "colgroup"],
        Tag::Tbody | Tag::Thead | Tag::Tfoot => &["table", "tbody"],
        Tag::Tr => &["table", "tbody", "tr"],
        _ => &[],
    };
    let start: String = frame.iter().map(|name| format!("<{name}>")).collect();
    let end: String = frame.iter().rev().map(|name| format!("</{name}>")).collect();
    if let Some(cleaned) = clean(policy, &[&start, html.as_str()].concat(), frame, observer)? {
        *html = cleaned.replacen(&start, "", 1);
        if let Some(at) = html.rfind(&end) {
            html.replace_range(at..at + end.len(), "");
        }
    }
    Ok(())
}

/// In our own output, every `<` and `>` belongs to a tag.
fn content_of(html: &str, name: &str) -> Option<Range<usize>> {
    let end = html.rfind(&format!("</{name}>"))?;
    let tag = [' ', '>'].iter().filter_map(|next| html.find(&format!("<{name}{next}"))).min()?;
    Some(tag + html[tag..].find('>')? + 1..end)
}

/// ammonia's result, if it removes anything.
fn clean(
    policy: &Policy,
    html: &str,
    frame: &[&str],
    observer: &mut Observer,
) -> Flow<Option<String>> {
    // This goes first because it has limits, which ammonia lacks.
    let before = inventory::count(policy, html)?;
    let schemes = if policy.dialect.any_scheme { harmless_schemes(html) } else { HashSet::new() };
    let mut builder = builder(policy, &before, frame);
    builder.add_url_schemes(&schemes);
    let spared = with_spare_newlines(html);
    // It drops a leading U+FEFF too.
    let cleaned =
        in_short_runs(&["\u{feff}", &spared].concat(), |html| builder.clean(html).to_string());
    if cleaned == html || cleaned == echo::echo(policy, &spared)? {
        return Ok(None);
    }
    if observer.is_reporting() {
        report(&before, &inventory::count(policy, &cleaned)?, observer);
    }
    Ok(Some(cleaned))
}

fn report(before: &Counts, after: &Counts, observer: &mut Observer) {
    for (tag, uses) in before {
        let left = after.get(tag);
        for _ in left.map_or(0, |left| left.count)..uses.count {
            observer.removed(Removed::Element, tag, None, Reason::LastPass);
        }
        for (name, &count) in &uses.attributes {
            for _ in left.and_then(|left| left.attributes.get(name).copied()).unwrap_or(0)..count {
                observer.removed(Removed::Attribute, name, Some(tag), Reason::LastPass);
            }
        }
    }
}

/// What could be a scheme in any value, but for those that run script.
fn harmless_schemes(html: &str) -> HashSet<String> {
    let mut previous = 0;
    let words = memchr::memchr_iter(b':', html.as_bytes()).filter_map(|colon| {
        let since = &html[std::mem::replace(&mut previous, colon)..=colon];
        Some(&since[since.bytes().rposition(|byte| b"\" ,".contains(&byte))? + 1..])
    });
    let words: HashSet<&str> = words.collect();
    words.into_iter().filter_map(scheme_of).filter(|scheme| !is_scripting_scheme(scheme)).collect()
}

/// ammonia has no patterns, so it is given those of the names present that the policy allows.
fn builder<'a>(policy: &'a Policy, present: &'a Counts, frame: &[&'a str]) -> Builder<'a> {
    let mut tags: HashSet<&str> = frame.iter().copied().collect();
    let mut attributes: HashMap<&str, HashSet<&str>> = HashMap::new();
    let mut schemes = HashSet::new();
    for (tag, uses) in present {
        let rule = policy.rule(Tag::from_name(tag), tag);
        if rule.in_foreign != Action::Keep {
            continue;
        }
        tags.insert(tag);
        schemes.extend(rule.urls.schemes.iter().map(|scheme| &**scheme));
        schemes.extend(rule.urls.data_images.then_some("data"));
        let is_allowed = |name: &&String| {
            rule.attributes.get(name).is_some() || rule.allows_by_pattern(&lower_case(name))
        };
        for name in uses.attributes.keys().filter(is_allowed) {
            // It knows `xlink:href` and `xml:lang` by their local names.
            let local = ["xlink:", "xml:", "xmlns:"].iter().find_map(|p| name.strip_prefix(p));
            attributes.entry(tag).or_default().extend(local.into_iter().chain([name.as_str()]));
        }
    }
    let mut builder = Builder::empty();
    builder
        .clean_content_tags(["script", "style"].into_iter().filter(|t| !tags.contains(t)).collect())
        .tags(tags)
        .generic_attributes(HashSet::new())
        .tag_attributes(attributes)
        .url_schemes(schemes)
        .link_rel(None)
        .strip_comments(!policy.comments);
    if policy.denies_relative {
        fn unless_relative(url: &str) -> Option<Cow<'_, str>> {
            (!is_relative(url)).then_some(url.into())
        }
        builder.url_relative(UrlRelative::Custom(Box::new(unless_relative)));
    }
    builder
}

/// Reads our own output again, as ammonia will.
fn reread<T>(policy: &Policy, mut attempt: impl FnMut(Pass, &Limits) -> Flow<T>) -> Flow<T> {
    // The filter may have added attributes, and a table's frame is three levels.
    let mut limits = policy.limits;
    limits.attributes = usize::MAX;
    limits.depth = limits.depth.saturating_mul(2).saturating_add(3);
    read_with(None, |pass| attempt(pass, &limits)).map(|(value, _)| value)
}
