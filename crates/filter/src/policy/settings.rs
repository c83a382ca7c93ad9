//! Reads the options that are single values.

use encoding_rs::Encoding;
use ferrule_markup::limits::{Limits, MOST_INPUT_BYTES};
use ferrule_markup::names::{Tag, flags, is_glob};
use ferrule_markup::read::Context;
use url::{Host, Url};

use super::check::{self, Checked, refuse};
use super::lists::Names;
use super::options::{LimitOptions, Options, PrefixOptions};
use crate::css::StyleScope;
use crate::url::{Prefix, Prefixes, parse_as_base};

pub(super) fn parse_base(text: &str) -> Checked<Url> {
    match parse_as_base(text) {
        Some(url) => Ok(url),
        None => refuse("urls.base", "must be an absolute URL such as \"https://example.org/\""),
    }
}

/// A host as URLs spell it: international names in Punycode.
pub(super) fn host(pattern: &str) -> Checked<String> {
    let (star, name) = pattern.strip_prefix("*.").map_or(("", pattern), |name| ("*.", name));
    match Host::parse(name) {
        Ok(host) if !is_glob(name) => Ok(format!("{star}{host}")),
        _ => refuse("urls.hosts", format!("{pattern:?} is not like \"a.org\" or \"*.a.org\"")),
    }
}

pub(super) fn prefixes(options: &PrefixOptions) -> Checked<Prefixes> {
    let list = |kind: &str, given: &Option<Names>| {
        let one = |text: &String| {
            let problem =
                || format!("{text:?} is not like \"https://a.org/b/\", \"/b/\" or \"https:\"");
            Prefix::new(text)
                .map_or_else(|| refuse(&format!("urls.prefixes.{kind}"), problem()), Ok)
        };
        given.as_ref().map(|list| list.iter().map(one).collect::<Checked<_>>()).transpose()
    };
    Ok(Prefixes {
        link: list("link", &options.link)?,
        resource: list("resource", &options.resource)?,
    })
}

/// Returns `None` for a label that names no particular encoding, so that the encoding is detected.
pub(super) fn encoding(label: &str) -> Checked<Option<&'static Encoding>> {
    match ferrule_labels::encoding_named(label.as_bytes()) {
        _ if ferrule_labels::says_nothing(label.as_bytes()) => Ok(None),
        None => refuse("encoding", format!("{label:?} is not a known encoding")),
        known => Ok(known),
    }
}

pub(super) fn context(user: &Options) -> Checked<Context> {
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

pub(super) fn style_scope(selector: &str) -> Checked<StyleScope> {
    let problem = "must be a selector of elements, such as \".message\"";
    StyleScope::container(selector).map_or_else(|| refuse("styleScope", problem), Ok)
}

pub(super) fn limits(options: LimitOptions) -> Checked<Limits> {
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
