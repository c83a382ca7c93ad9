//! Markup that gives a fragment the colours of the `body` that it loses.

use cssparser::color::{parse_hash_color, parse_named_color};
use cssparser::{ParseError, Parser, Token};
use ferrule_filter::policy::Policy;
use ferrule_filter::write::escape_html;
use ferrule_markup::declarations::next_declaration;
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::{Context, Element};

#[derive(Default)]
pub(super) struct StandIn {
    /// Goes before the message's own sheets.
    pub sheet: String,
    /// A start tag, which goes in the place of the body's.
    pub wrapper: String,
}

/// The colours go into a style sheet if the policy has a container for `body` to mean.
pub(super) fn stand_in(policy: &Policy, body: &Element) -> StandIn {
    let mut stand_in = StandIn::default();
    let mut attributes = Vec::new();
    if policy.css.scope.is_some() && policy.keeps(Tag::Style) {
        stand_in.sheet = sheet(body).unwrap_or_default();
        let names = ["id", "class", "dir", "lang"].into_iter();
        attributes.extend(names.filter_map(|name| Some((name, body.get(name)?))));
    } else {
        attributes.extend(needed_colours(body).map(|style| ("style", style.into())));
    }
    if !attributes.is_empty()
        && policy.keeps(Tag::Div)
        && policy.context == Context::Fragment(Tag::Div)
    {
        let tag = &mut stand_in.wrapper;
        tag.push_str("<div");
        for (name, value) in attributes {
            tag.extend([" ", name, "=\""]);
            escape_html(&value, tag);
            tag.push('"');
        }
        tag.push('>');
    }
    stand_in
}

/// A colour attribute as CSS, where the `#` may not be left out.
fn colour(body: &Element, attribute: &str) -> Option<String> {
    let value = body.get(attribute)?;
    let word = value.trim_ascii().trim_start_matches('#');
    if parse_named_color(&lower_case(word)).is_ok() {
        return Some(word.into());
    }
    parse_hash_color(word.as_bytes()).ok().map(|_| format!("#{word}"))
}

type Declarations = Vec<(String, String)>;

fn from_attributes(body: &Element) -> Declarations {
    let image = body.get("background").filter(|url| !url.trim_ascii().is_empty()).map(|url| {
        let mut quoted = String::new();
        let _ = cssparser::serialize_string(&url, &mut quoted);
        format!("url({quoted})")
    });
    let all = [
        ("background-color", colour(body, "bgcolor")),
        ("background-image", image),
        ("color", colour(body, "text")),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name.into(), value?))).collect()
}

fn from_style(body: &Element) -> Declarations {
    let style = body.get("style").unwrap_or_default();
    let (mut input, mut all) = (Parser::new(&style), Declarations::new());
    let source = |_: &str, input: &mut Parser| {
        let start = input.position();
        while input.next().is_ok() {}
        Ok::<_, ParseError<()>>(input.slice_from(start).trim().to_owned())
    };
    while let Some((name, value)) = next_declaration(&mut input, source) {
        all.extend(value.ok().map(|value| (name.to_string(), value)));
    }
    all
}

fn joined(declarations: &Declarations) -> String {
    declarations.iter().flat_map(|(name, value)| [name, ":", value, ";"]).collect()
}

/// The message's own rules beat those made of attributes, and yield to that made of `style`.
fn sheet(body: &Element) -> Option<String> {
    let mut rules = vec![("body", from_attributes(body)), ("body:not(br)", from_style(body))];
    let links = [
        (":where(a:link)", "link"),
        (":where(a:visited)", "vlink"),
        (":where(a:any-link:active)", "alink"),
    ];
    for (selector, attribute) in links {
        rules.extend(colour(body, attribute).map(|c| (selector, vec![("color".into(), c)])));
    }
    rules.retain(|(_, declarations)| !declarations.is_empty());
    let text: Vec<_> = rules.iter().map(|(to, all)| format!("{to}{{{}}}", joined(all))).collect();
    (!text.is_empty()).then(|| format!("<style>{}</style>", text.concat().replace('<', "\\3c ")))
}

/// Text that can be read on a light background can be read on a page, so only others are kept.
fn needed_colours(body: &Element) -> Option<String> {
    let is_background = |name: &str| lower_case(name).starts_with("background");
    let mut colours = [from_attributes(body), from_style(body)].concat();
    colours.retain(|(name, _)| is_background(name) || name.eq_ignore_ascii_case("color"));
    let is_needed = colours.iter().any(|(name, value)| {
        matches!(&*lower_case(name), "background" | "background-color" | "background-image")
            && !is_light(value)
    });
    is_needed.then(|| joined(&colours))
}

/// Whether the background is plainly no more than a light colour.
fn is_light(value: &str) -> bool {
    let is_bright = |(red, green, blue): (u8, u8, u8)| red.min(green).min(blue) >= 0xC0;
    let mut input = Parser::new(value);
    let is_light = match input.next().cloned() {
        Ok(Token::Hash(hex) | Token::IDHash(hex)) => {
            parse_hash_color(hex.as_bytes()).is_ok_and(|(r, g, b, _)| is_bright((r, g, b)))
        }
        Ok(Token::Ident(name)) => parse_named_color(&lower_case(&name)).map_or(true, is_bright),
        Ok(Token::Function(name)) if lower_case(&name).starts_with("rgb") => {
            let channels = input.parse_nested_block(|input| {
                let mut channels = Vec::new();
                while let Ok(token) = input.next() {
                    if let Token::Number { value, .. } = token {
                        channels.push(*value as u8);
                    }
                }
                Ok::<_, ParseError<()>>(channels)
            });
            matches!(channels.as_deref(), Ok(&[r, g, b, ..]) if is_bright((r, g, b)))
        }
        Ok(_) => false,
        Err(_) => true,
    };
    is_light && matches!(input.next(), Err(_) | Ok(Token::Delim('!')))
}
