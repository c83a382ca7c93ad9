//! ammonia's last pass over unusual output.
//!
//! ammonia parses the output again, as a browser will, and cleans what it finds. If it removes
//! anything, its result replaces ours. If it only nests the same things differently, ours stays,
//! so that a result does not depend on which reader made it.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

use ammonia::{Builder, UrlRelative};

use crate::error::{Flow, GiveUp, Stop};
use crate::event::{Context, Element, Namespace, Sink, Skip};
use crate::filter::{Observer, Reason, Removed, is_relative, scheme_of};
use crate::limits::Limit;
use crate::names::{Tag, attribute_spelling, element_spelling, flags};
use crate::policy::{Action, Policy, is_scripting_scheme};
use crate::read::{Reader, read_either};
use crate::scan::NBSP_LEAD;
use crate::tree::is_fragile;
use crate::writer::{HtmlWriter, Writer};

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
    let mut unfiltered = String::new();
    let before = Inventory::take(policy, html, &mut unfiltered)?;
    let schemes = if policy.dialect.any_scheme { harmless_schemes(html) } else { HashSet::new() };
    let mut builder = builder(policy, &before, frame);
    builder.add_url_schemes(&schemes);
    let cleaned = in_short_runs(&with_spares(html), |html| builder.clean(html).to_string());
    if cleaned == html || cleaned == unfiltered {
        return Ok(None);
    }
    if observer.is_reporting() {
        let after = Inventory::take(policy, &cleaned, &mut unfiltered)?;
        for ((tag, attribute), count) in &before {
            let left = after.get(&(tag.clone(), attribute.clone())).copied().unwrap_or(0);
            for _ in left..*count {
                match attribute {
                    Some(name) => {
                        observer.removed(Removed::Attribute, name, Some(tag), Reason::LastPass)
                    }
                    None => observer.removed(Removed::Element, tag, None, Reason::LastPass),
                }
            }
        }
    }
    Ok(Some(cleaned))
}

/// What could be a scheme in any value, but for those that run script.
fn harmless_schemes(html: &str) -> HashSet<String> {
    let words = html.split(['"', ' ', ',']);
    words.filter_map(scheme_of).filter(|scheme| !is_scripting_scheme(scheme)).collect()
}

/// For each `&` and each character near U+00A0, html5ever's serializer searches ahead to the next
/// `<` or `>`, which is quadratic in a long text. So such text is broken up while `clean` has it.
fn in_short_runs(html: &str, clean: impl FnOnce(&str) -> String) -> String {
    const RUN: usize = 64;
    let mut run = 0;
    let marks = memchr::memchr3_iter(b'<', b'&', NBSP_LEAD, html.as_bytes());
    let breaks: Vec<usize> = marks
        .filter(|&at| {
            run = if html.as_bytes()[at] == b'<' { 0 } else { run + 1 };
            run > 0 && run % RUN == 0
        })
        .collect();
    if breaks.is_empty() {
        return clean(html);
    }
    // Random, so that no input can hold it.
    let breaker = format!("&gt;{:x}", RandomState::new().hash_one(0));
    let (mut broken, mut copied) = (String::new(), 0);
    for at in breaks {
        broken.extend([&html[copied..at], &breaker]);
        copied = at;
    }
    clean(&(broken + &html[copied..])).replace(&breaker, "")
}

/// ammonia drops a leading U+FEFF, and the line feed that protects the first line of a `pre`, so
/// it is given one more of each.
fn with_spares(html: &str) -> String {
    let (mut spared, mut copied) = (String::from('\u{feff}'), 0);
    for (end, _) in html.match_indices(">\n") {
        let tag = html[copied..end].rsplit(['<', '>']).next().unwrap_or("");
        let name = tag.split(' ').next().unwrap_or("");
        if Tag::from_name(name).is(flags::SKIPS_NEWLINE) && html[..end - tag.len()].ends_with('<') {
            spared.extend([&html[copied..=end], "\n"]);
            copied = end + 1;
        }
    }
    spared + &html[copied..]
}

/// ammonia has no patterns, so it is given those of the names present that the policy allows.
fn builder<'a>(policy: &'a Policy, present: &'a Counts, frame: &[&'a str]) -> Builder<'a> {
    let mut tags: HashSet<&str> = frame.iter().copied().collect();
    let mut attributes: HashMap<&str, HashSet<&str>> = HashMap::new();
    let mut schemes = HashSet::new();
    for (tag, attribute) in present.keys() {
        let rule = policy.rule(Tag::from_name(tag), tag);
        if rule.in_foreign != Action::Keep {
            continue;
        }
        let Some(name) = attribute else {
            tags.insert(tag);
            schemes.extend(rule.urls.schemes.iter().map(|scheme| &**scheme));
            schemes.extend(rule.urls.data_images.then_some("data"));
            continue;
        };
        if rule.attributes.get(name).is_some() || rule.allows_by_pattern(&name.to_ascii_lowercase())
        {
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

/// How often each element, and each attribute on it, occurs.
type Counts = BTreeMap<(String, Option<String>), usize>;

/// Counts names, and writes the HTML back as it was parsed. That text is only ever compared.
struct Inventory<'o> {
    counts: Counts,
    writer: HtmlWriter<'o>,
    open: Vec<(String, Tag)>,
    reader: Reader,
    /// What is left for work that the tree reader does not see.
    steps: u64,
}

impl Inventory<'_> {
    fn take(policy: &Policy, html: &str, out: &mut String) -> Flow<Counts> {
        // The filter may have added attributes, and a table's frame is three levels.
        let mut limits = policy.limits;
        limits.attributes = usize::MAX;
        limits.depth = limits.depth.saturating_mul(2).saturating_add(3);
        let context = Context::Fragment(Tag::Div);
        let (counts, _) = read_either(|reader| {
            let writer = HtmlWriter::new(out, context);
            let (counts, open) = Default::default();
            let steps = limits.steps(html.len());
            let mut inventory = Inventory { counts, writer, open, reader, steps };
            reader.read(html, context, &limits, &mut inventory).map(|()| inventory.counts)
        })?;
        Ok(counts)
    }

    /// Whether ammonia's parser could be slow here. Only the tree reader, which shares that parser,
    /// can measure it.
    fn is_laborious(&self, element: &Element) -> bool {
        let twins = || self.open.iter().filter(|(_, tag)| *tag == element.tag).count();
        self.open.len() > 64
            || self.counts.len() > 1024
            || is_fragile(element.tag)
            || (element.tag.is(flags::FORMATTING) && twins() > 4)
    }

    /// ammonia looks up an animation's target once for each of its values.
    fn spend_on_animation(&mut self, element: &Element) -> Flow {
        if element.namespace == Namespace::Svg
            && let (Some(target), Some(values)) =
                (element.get("attributeName"), element.get("values"))
        {
            let steps = target.len() as u64 * values.split(';').count() as u64;
            self.steps = self.steps.checked_sub(steps).ok_or(Stop::Limit(Limit::Work))?;
        }
        Ok(())
    }
}

impl Sink for Inventory<'_> {
    fn open(&mut self, element: &Element) -> Flow {
        if self.reader == Reader::Stream && self.is_laborious(element) {
            return Err(Stop::GiveUp(GiveUp::RareSyntax));
        }
        self.spend_on_animation(element)?;
        let name =
            element_spelling(element.namespace, &element.name.to_ascii_lowercase()).to_owned();
        self.writer.start_tag(&name);
        *self.counts.entry((name.clone(), None)).or_default() += 1;
        for (attribute, value) in element.decoded() {
            let attribute =
                attribute_spelling(element.namespace, &attribute.to_ascii_lowercase()).to_owned();
            self.writer.attribute(&attribute, &value);
            *self.counts.entry((name.clone(), Some(attribute))).or_default() += 1;
        }
        let tag = if element.namespace == Namespace::Html { element.tag } else { Tag::Other };
        self.writer.end_start_tag(tag);
        self.open.push((name, tag));
        Ok(())
    }

    fn close(&mut self) -> Flow {
        if let Some((name, tag)) = self.open.pop() {
            self.writer.end_tag(&name, tag);
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        match self.open.last() {
            Some((_, Tag::Title | Tag::Textarea)) | None => self.writer.text(text),
            Some(&(_, tag)) if tag.is(flags::TEXT_ONLY) => drop(self.writer.raw_text(text, tag)),
            Some(_) => self.writer.text(text),
        }
    }

    fn comment(&mut self, text: &str) -> Flow {
        self.writer.comment(text);
        Ok(())
    }

    fn doctype(&mut self) {}

    fn skipped(&mut self, _: &str, _: Skip) {}

    fn escapes(&self, _: Tag, _: &str) -> bool {
        false
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn is_attentive(&self) -> bool {
        true
    }
}
