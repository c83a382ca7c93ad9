//! What word processors and editors mean by markup that a browser shows as plain paragraphs.

use cssparser::{ParseError, Parser, Token};
use ferrule_markup::declarations::next_declaration;
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::Element;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    None,
    Heading(Tag),
    /// One of Word's paragraphs that is an item of the list with this number.
    Item {
        list: u16,
        level: u8,
    },
    /// The bullet or the number that Word types in front of such an item.
    Marker,
    /// A reviewer's comment, or the link to one.
    Review,
    /// No element of the input. It is put inside one to set the white space of plain text, since a
    /// stage may remove the element itself.
    Lining,
}

/// Google Docs draws a checklist's boxes as images, and also marks the items as ticked or not.
pub(super) fn is_picture_of_marker(element: &Element) -> bool {
    element.tag == Tag::Img
        && element.get("aria-roledescription").is_some_and(|is| is == "checkbox")
}

/// The element's role, and its indent.
pub(super) fn role_and_indent(element: &Element) -> (Role, u16) {
    let (mut role, mut indent) = (Role::None, 0);
    for (name, value) in element.attributes.iter().map(|one| (one.name, one.value)) {
        let is = |wanted: &str| name.eq_ignore_ascii_case(wanted);
        if is("role") && value.trim_ascii().eq_ignore_ascii_case("heading") {
            role = heading(element).unwrap_or(role);
        } else if is("class") && REVIEW_CLASSES.iter().any(|one| one.eq_ignore_ascii_case(value)) {
            return (Role::Review, 0);
        } else if is("style") && (value.contains("mso-") || value.contains("margin-left")) {
            read_word_style(&element.decode(value), &mut role, &mut indent);
        }
    }
    (role, indent)
}

const REVIEW_CLASSES: [&str; 5] =
    ["MsoCommentReference", "MsoCommentText", "msocomanchor", "msocomoff", "msocomtxt"];

fn heading(element: &Element) -> Option<Role> {
    let level = element.get("aria-level").and_then(|level| level.trim_ascii().parse().ok());
    let tag = [Tag::H1, Tag::H2, Tag::H3, Tag::H4, Tag::H5, Tag::H6]
        [level.unwrap_or(2usize).clamp(1, 6) - 1];
    matches!(element.tag, Tag::P | Tag::Div).then_some(Role::Heading(tag))
}

fn read_word_style(style: &str, role: &mut Role, indent: &mut u16) {
    let mut input = Parser::new(style);
    let mut read = |name: &str, input: &mut Parser| {
        let (name, mut list) = (lower_case(name), 0);
        while let Ok(token) = input.next() {
            match (&*name, token) {
                ("margin-left", Token::Dimension { value, unit, .. }) => {
                    *indent = points(*value, unit).max(1)
                }
                ("mso-element", Token::Ident(kind)) if kind.starts_with("comment") => {
                    *role = Role::Review
                }
                ("mso-list", Token::Ident(word)) => {
                    let after = |start: &str| word.strip_prefix(start)?.parse::<u16>().ok();
                    list = after("l").unwrap_or(list);
                    if word.eq_ignore_ascii_case("ignore") {
                        *role = Role::Marker;
                    } else if let Some(level) = after("level") {
                        *role = Role::Item { list, level: level.min(u8::MAX.into()) as u8 };
                    }
                }
                _ => {}
            }
        }
        Ok::<_, ParseError<()>>(())
    };
    while next_declaration(&mut input, &mut read).is_some() {}
}

fn points(value: f32, unit: &str) -> u16 {
    let units = [("in", 72.0), ("cm", 28.35), ("mm", 2.835), ("px", 0.75)];
    let known = units.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit));
    (value * known.map_or(1.0, |(_, points)| *points)).round() as u16
}
