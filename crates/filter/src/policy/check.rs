//! Refuses a policy that would let script through, contradicts itself or cannot mean what it says.

use ferrule_markup::error::Error;
use ferrule_markup::names::{
    is_forbidden_tag, is_glob, is_media_tag, is_scripting_attribute, is_scripting_scheme,
    is_writable_name,
};

use super::lists::{ByTag, Names, split_key};
use super::options::{Options, Rel, TextOrOff, Urls};
use super::resolve::Resolved;

pub(super) type Checked<T = ()> = Result<T, Error>;

pub(super) fn refuse<T>(option: &str, problem: impl std::fmt::Display) -> Checked<T> {
    Err(Error::Policy(format!("policy.{option}: {problem}")))
}

pub(super) fn tag_pattern(option: &str, name: &str) -> Checked {
    let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '*');
    if !starts_well || !is_writable_name(&name.replace('*', "x")) {
        return refuse(option, format!("{name:?} is not a tag name"));
    }
    Ok(())
}

pub(super) fn tag_name(option: &str, name: &str) -> Checked {
    if is_glob(name) {
        return refuse(option, format!("{name:?} must be one tag's name, not a pattern"));
    }
    tag_pattern(option, name)
}

fn allowed_tag(option: &str, name: &str) -> Checked {
    if is_forbidden_tag(name) {
        return refuse(option, format!("<{name}> can never be allowed"));
    }
    tag_pattern(option, name)
}

fn attribute_pattern(option: &str, name: &str) -> Checked {
    if !is_writable_name(&name.replace('*', "x")) {
        return refuse(option, format!("{name:?} is not an attribute name"));
    }
    Ok(())
}

fn allowed_attribute(option: &str, name: &str) -> Checked {
    if is_scripting_attribute(name) {
        return refuse(option, format!("{name:?} can run script and can never be allowed"));
    }
    attribute_pattern(option, name)
}

fn single_attribute(option: &str, name: &str) -> Checked {
    if is_glob(name) {
        return refuse(option, format!("{name:?} must be one attribute's name, not a pattern"));
    }
    allowed_attribute(option, name)
}

fn scheme(option: &str, name: &str) -> Checked {
    if is_scripting_scheme(name) {
        return refuse(option, format!("{name}: URLs run script and can never be allowed"));
    }
    let is_scheme = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.bytes().all(|b| b.is_ascii_alphanumeric() || b"+-.".contains(&b));
    if !is_scheme {
        return refuse(option, format!("{name:?} is not a scheme; write it as in \"https\""));
    }
    Ok(())
}

fn word(option: &str, name: &str) -> Checked {
    if name.is_empty() || name.contains(|c: char| c.is_ascii_whitespace()) {
        return refuse(option, format!("{name:?} is not one name"));
    }
    Ok(())
}

fn single_property(option: &str, name: &str) -> Checked {
    if name.is_empty() || !name.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b)) {
        return refuse(option, format!("{name:?} must be one property's name"));
    }
    Ok(())
}

/// Checks a key of `classes` or `styleValues`, such as `span` or `pre span`.
fn place(option: &str, key: &str) -> Checked {
    let (ancestor, tag) = split_key(key);
    ancestor
        .into_iter()
        .chain((tag != "*").then_some(tag))
        .try_for_each(|name| tag_name(option, name))
}

type Check = fn(&str, &str) -> Checked;

fn each(option: &str, list: &Option<Names>, check: Check) -> Checked {
    list.iter().flatten().try_for_each(|name| check(option, name))
}

fn each_by_tag<'a, T: 'a, I: IntoIterator<Item = &'a String>>(
    option: &str,
    map: &'a Option<ByTag<T>>,
    names: impl Fn(&'a T) -> I,
    check: Check,
) -> Checked {
    for (tag, list) in map.iter().flatten() {
        if tag != "*" {
            tag_name(option, tag)?;
        }
        names(list).into_iter().try_for_each(|name| check(option, name))?;
    }
    Ok(())
}

fn apart(first: &str, a: &[String], second: &str, b: &[String]) -> Checked {
    match a.iter().find(|name| b.contains(name)) {
        Some(name) => refuse(first, format!("{name:?} is in {second} too")),
        None => Ok(()),
    }
}

fn urls(urls: &Urls) -> Checked {
    each("urls.schemes", &urls.schemes, scheme)?;
    each("urls.addSchemes", &urls.add_schemes, scheme)?;
    each_by_tag("urls.schemesByTag", &urls.schemes_by_tag, |list| list, scheme)?;
    each_by_tag("urls.hosts", &urls.hosts, |list| list, word)?;
    for (tag, schemes) in urls.schemes_by_tag.iter().flatten() {
        if tag != "*" && !is_media_tag(tag) && schemes.iter().any(|scheme| scheme == "data") {
            return refuse("urls.schemesByTag", format!("a data: URL on <{tag}> can run script"));
        }
    }
    Ok(())
}

/// Checks the user's options before presets are merged in. Their names must be in lower case.
pub(super) fn options(user: &Options) -> Checked {
    each("tags", &user.tags, allowed_tag)?;
    each("addTags", &user.add_tags, allowed_tag)?;
    // The standard's `Sanitizer` can remove any element, even one that could not be written.
    if !user.has_namespaces() {
        each("removeTags", &user.remove_tags, tag_pattern)?;
        each("dropContent", &user.drop_content, tag_pattern)?;
    }
    each("styles", &user.styles, word)?;
    each("addStyles", &user.add_styles, word)?;
    each_by_tag("attributes", &user.attributes, |list| list, allowed_attribute)?;
    each_by_tag("addAttributes", &user.add_attributes, |list| list, allowed_attribute)?;
    each_by_tag("removeAttributes", &user.remove_attributes, |list| list, attribute_pattern)?;
    each_by_tag("attributeValues", &user.attribute_values, |map| map.keys(), single_attribute)?;
    each_by_tag("setAttributes", &user.set_attributes, |map| map.keys(), single_attribute)?;
    for (key, names) in user.classes.iter().flatten() {
        place("classes", key)?;
        names.iter().try_for_each(|name| word("classes", name))?;
    }
    for (key, properties) in user.style_values.iter().flatten() {
        place("styleValues", key)?;
        properties.keys().try_for_each(|name| single_property("styleValues", name))?;
    }
    user.urls.iter().try_for_each(urls)?;
    if let Some(hooked) = &user.hooked {
        each("onElement", &hooked.elements, tag_name)?;
        each_by_tag("onAttribute", &hooked.attributes, |list| list, word)?;
    }
    for (from, to) in user.rename.iter().flatten() {
        tag_name("rename", from)?;
        tag_name("rename", to)?;
        allowed_tag("rename", to)?;
    }
    if let Some(Rel::Off(true)) = user.links.as_ref().and_then(|links| links.rel.as_ref()) {
        return refuse("links.rel", "must be a string or false");
    }
    match &user.id_prefix {
        Some(TextOrOff::Value(prefix)) => check_id_prefix(prefix),
        Some(TextOrOff::Off(true)) => refuse("idPrefix", "must be a string or false"),
        Some(TextOrOff::Off(false)) | None => Ok(()),
    }
}

pub(super) fn check_id_prefix(prefix: &str) -> Checked {
    if !is_writable_name(prefix) || prefix.contains([':', '.']) {
        return refuse("idPrefix", "must be made of letters, digits, \"-\" and \"_\"");
    }
    Ok(())
}

pub(super) fn contradictions(user: &Options, resolved: &Resolved) -> Checked {
    let list = |names: &Option<Names>| names.clone().unwrap_or_default();
    apart("addTags", &list(&user.add_tags), "removeTags", &resolved.remove_tags)?;
    apart("addTags", &list(&user.add_tags), "dropContent", &resolved.drop_content)?;
    apart("tags", &resolved.own_tags, "removeTags", &resolved.remove_tags)?;
    apart("tags", &resolved.own_tags, "dropContent", &resolved.drop_content)?;
    let renamed: Names = resolved.rename.keys().cloned().collect();
    apart("rename", &renamed, "dropContent", &resolved.drop_content)?;
    for (tag, removed) in &resolved.remove_attributes {
        let added = user.add_attributes.as_ref().and_then(|added| added.get(tag));
        apart("addAttributes", added.map_or(&[], Vec::as_slice), "removeAttributes", removed)?;
    }
    if user.document == Some(true) && user.context.is_some() {
        return refuse("context", "a whole document has no context; leave out one of the two");
    }
    Ok(())
}
