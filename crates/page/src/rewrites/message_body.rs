//! Keeps the colours of a message's `body`, which a fragment loses.
//!
//! ```html
//! <body bgcolor="black" text="white">Hello
//! ```
//!
//! Where style sheets are confined to a container, the colours go into rules for that container.
//! Otherwise they go on a `div` around the message.

use cssparser::{Parser, Token};
use ferrule_markup::declarations::each_declaration;
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::Paint;
use crate::page::Page;
use crate::plan::{Outlook, Plan};

type Declarations = Vec<(String, String)>;
/// Selectors, each with its declarations.
type Rules = Vec<(String, Declarations)>;

/// `mark` is where the `body` tag stood.
pub(super) fn rewrite(page: &mut Page, mark: NodeId, plan: &Plan, outlook: &dyn Outlook) {
    let body = page.top();
    let Some(first) = [mark]
        .into_iter()
        .chain(page.ancestors(mark))
        .find(|node| page.parent(*node) == Some(body))
    else {
        return;
    };
    let wrapper = page.make(Tag::Div);
    let can_wrap = plan.takes_wrapper && outlook.keeps(Tag::Div);
    if plan.has_style_scope && outlook.keeps(Tag::Style) {
        ["id", "class", "dir", "lang"]
            .iter()
            .for_each(|name| page.copy_attribute(body, name, wrapper, name));
        add_sheet(page, first, container_rules(page));
    } else if let Some(style) = needed_colours(page, body).filter(|_| can_wrap) {
        page.set_attribute(wrapper, "style", &style);
        colour_links(page, wrapper, first, outlook);
    }
    if page.attributes(wrapper).len() > 0 && can_wrap {
        page.insert_before(first, wrapper);
        while let Some(node) = page.next(wrapper) {
            page.append(wrapper, node);
        }
    }
}

/// Converts a colour attribute to CSS, which needs the `#` that an attribute may leave out.
fn colour(page: &Page, body: NodeId, attribute: &str) -> Option<String> {
    let word = page.attribute(body, attribute)?.trim_ascii().trim_start_matches('#');
    match Paint::named(&lower_case(word)) {
        Some(Paint::Solid(_)) => Some(word.into()),
        _ => Paint::of_hex(word).map(|_| format!("#{word}")),
    }
}

fn from_attributes(page: &Page, body: NodeId) -> Declarations {
    let image =
        page.attribute(body, "background").filter(|url| !url.trim_ascii().is_empty()).map(|url| {
            let mut quoted = String::new();
            let _ = cssparser::serialize_string(url, &mut quoted);
            format!("url({quoted})")
        });
    let all = [
        ("background-color", colour(page, body, "bgcolor")),
        ("background-image", image),
        ("color", colour(page, body, "text")),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name.into(), value?))).collect()
}

fn from_style(page: &Page, body: NodeId) -> Declarations {
    let mut all = Declarations::new();
    each_declaration(page.attribute(body, "style").unwrap_or(""), |name, value| {
        all.push((name.into(), value.trim().into()));
    });
    all
}

fn joined(declarations: &Declarations) -> String {
    declarations.iter().flat_map(|(name, value)| [name, ":", value, ";"]).collect()
}

/// Turns the `body` tag into rules. Their specificity lets the message's own rules beat the
/// attributes but not the `style`, as in a browser.
fn container_rules(page: &Page) -> Rules {
    let mut rules = vec![
        ("body".into(), from_attributes(page, page.top())),
        ("body:not(br)".into(), from_style(page, page.top())),
    ];
    rules.extend(link_rules(page, ""));
    rules
}

/// `ancestor` is empty, or is a selector with a space after it.
fn link_rules(page: &Page, ancestor: &str) -> Rules {
    let states = [("link", "link"), ("visited", "vlink"), ("any-link:active", "alink")];
    let rule = |(state, attribute)| {
        let colour = colour(page, page.top(), attribute)?;
        Some((format!(":where({ancestor}a:{state})"), vec![("color".into(), colour)]))
    };
    states.into_iter().filter_map(rule).collect()
}

/// Gives links the `link` colour of `body`, as the page's colour may be unreadable on the wrapper.
fn colour_links(page: &mut Page, wrapper: NodeId, first: NodeId, outlook: &dyn Outlook) {
    let Some(colour) = colour(page, page.top(), "link") else { return };
    // A rule is preferred, since a `style` attribute would beat the message's own rules for links.
    if outlook.keeps(Tag::Style)
        && outlook.keeps_attribute(Tag::Div, "class")
        && !page.find_live(Tag::Style).is_empty()
    {
        let class = format!("links-{}", colour.trim_start_matches('#'));
        page.set_attribute(wrapper, "class", &class);
        return add_sheet(page, first, link_rules(page, &format!(".{class} ")));
    }
    for link in page.find_live(Tag::A) {
        if page.has_attribute(link, "href") && outlook.keeps_attribute(Tag::A, "style") {
            let style = format!("color:{colour};{}", page.attribute(link, "style").unwrap_or(""));
            page.set_attribute(link, "style", &style);
        }
    }
}

fn add_sheet(page: &mut Page, first: NodeId, mut rules: Rules) {
    rules.retain(|(_, declarations)| !declarations.is_empty());
    let css: String = rules.iter().map(|(to, all)| format!("{to}{{{}}}", joined(all))).collect();
    if !css.is_empty() {
        let place = page.live_nodes().find(|node| *node == first || page.tag(*node) == Tag::Style);
        let (style, text) = (page.make(Tag::Style), page.make_text(&css.replace('<', "\\3c ")));
        page.append(style, text);
        page.insert_before(place.unwrap_or(first), style);
    }
}

/// Returns the colours of `body`, unless its background is light and so suits a page anyway.
fn needed_colours(page: &Page, body: NodeId) -> Option<String> {
    let is_background = |name: &str| lower_case(name).starts_with("background");
    let mut colours = [from_attributes(page, body), from_style(page, body)].concat();
    colours.retain(|(name, _)| is_background(name) || name.eq_ignore_ascii_case("color"));
    let is_needed = colours.iter().any(|(name, value)| {
        matches!(&*lower_case(name), "background" | "background-color" | "background-image")
            && !is_light(value)
    });
    is_needed.then(|| joined(&colours))
}

/// Whether a background is only a light or transparent colour, or a keyword.
fn is_light(value: &str) -> bool {
    let mut input = Parser::new(value);
    let is_light = match input.try_parse(|input| Paint::parse(input).ok_or(())) {
        Ok(Paint::Solid(channels)) => channels.iter().all(|channel| *channel >= 0xC0),
        Ok(paint) => paint == Paint::Clear,
        Err(()) => matches!(input.next(), Err(_) | Ok(Token::Ident(_))),
    };
    is_light && matches!(input.next(), Err(_) | Ok(Token::Delim('!')))
}
