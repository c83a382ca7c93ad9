//! Rewrites a drawing's selectors so that they still match after the filter has renamed things.
//!
//! ```html
//! <style>[state=on] { fill: red }  body { color: red }</style>
//! ```
//!
//! [`Selected`] lists the attributes that are kept under an alias. In an SVG file, the `body`
//! inside a `foreignObject` also becomes a `div`.

use std::collections::HashSet;
use std::ops::Range;

use cssparser::{Delimiter, Parser, Token};
use ferrule_markup::names::{BODY_MARK, Selected, lower_case};

use super::filter::Parsed;

/// Whether markup may hold a selector, such as `[a=b]`, for an attribute that `is_wanted`.
pub fn may_test(markup: &str, is_wanted: impl Fn(&str) -> bool) -> bool {
    let mut seen = HashSet::new();
    markup.split('[').skip(1).any(|rest| {
        let rest = rest.trim_ascii_start();
        let is_in_name = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
        let (name, after) = rest.split_at(rest.find(|c| !is_in_name(c)).unwrap_or(0));
        after.trim_ascii_start().starts_with([']', '=', '~', '|', '^', '$', '*'])
            && seen.insert(name)
            && is_wanted(&lower_case(name))
    })
}

enum Name {
    Attribute(String),
    Body,
}

type Names = Vec<(Range<usize>, Name)>;

/// Adds the names that the selectors in a list of rules and declarations ask for.
fn find_in_block(input: &mut Parser, found: &mut Names) -> Parsed {
    loop {
        let mut in_prelude = Names::new();
        let is_at_rule = input.try_parse(at_keyword).is_ok();
        let end = Delimiter::CurlyBracketBlock | Delimiter::Semicolon;
        input.parse_until_before(end, |input| find_in_selector(input, &mut in_prelude))?;
        match input.next() {
            Ok(Token::CurlyBracketBlock) => {
                found.extend(in_prelude.into_iter().filter(|_| !is_at_rule));
                input.parse_nested_block(|input| find_in_block(input, found))?;
            }
            Ok(_) => {}
            Err(_) => return Ok(()),
        }
    }
}

fn at_keyword(input: &mut Parser) -> Result<(), ()> {
    matches!(input.next(), Ok(Token::AtKeyword(_))).then_some(()).ok_or(())
}

fn find_in_selector(input: &mut Parser, found: &mut Names) -> Parsed {
    let mut may_be_tag = true;
    loop {
        input.skip_whitespace();
        let start = input.position().byte_index();
        let Ok(token) = input.next().cloned() else { return Ok(()) };
        match &token {
            Token::Ident(name) if may_be_tag && *name == "body" => {
                found.push((start..input.position().byte_index(), Name::Body));
            }
            Token::Function(_) => {
                input.parse_nested_block(|input| find_in_selector(input, found))?;
            }
            Token::SquareBracketBlock => input.parse_nested_block(|input| -> Parsed {
                input.skip_whitespace();
                let start = input.position().byte_index();
                if let Ok(name) = input.expect_ident().map(|name| name.to_ascii_lowercase()) {
                    found.push((start..input.position().byte_index(), Name::Attribute(name)));
                }
                while input.next().is_ok() {}
                Ok(())
            })?,
            _ => {}
        }
        may_be_tag = !matches!(token, Token::Delim('.') | Token::Colon);
    }
}

/// Rewrites a checked `sheet` to use the names that attributes and `body` have in the output.
pub fn with_names_kept(sheet: &str, selected: &Selected) -> String {
    let mut found = Names::new();
    // A checked sheet has no errors, so the result can be ignored.
    let _ = find_in_block(&mut Parser::new(sheet), &mut found);
    let (mut out, mut copied) = (String::with_capacity(sheet.len()), 0);
    for (range, name) in found {
        let new = match name {
            Name::Attribute(name) => selected.in_selector(&name),
            Name::Body => {
                selected.has_body.then(|| format!("div:where([{}={}])", BODY_MARK.0, BODY_MARK.1))
            }
        };
        if let Some(new) = new {
            out.extend([&sheet[copied..range.start], &new]);
            copied = range.end;
        }
    }
    out + &sheet[copied..]
}
