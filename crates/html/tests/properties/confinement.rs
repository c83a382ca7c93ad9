//! Whether a style sheet stays where it belongs, read from its tokens alone. The fuzz targets
//! include this file too.

use cssparser::{ParseError, Parser, Token};

/// The start of every selector, and the end of every name of keyframes or of a layer.
pub enum Home<'h> {
    /// A `styleScope` that is one id.
    Container(&'h str),
    /// Any of the stamps on the page's drawings.
    Drawing(&'h [String]),
}

#[derive(Clone, PartialEq)]
enum Part {
    Space,
    Comma,
    Inward,
    Sideways,
    /// `&`.
    Parent,
    Id(String),
    Brackets(String),
    /// A function's name and arguments.
    Call(String, Vec<Part>),
    Other,
}

fn part(token: Token, input: &mut Parser) -> Part {
    let mut inside = || {
        let read = input.parse_nested_block(|input| {
            let (start, mut parts) = (input.position(), Vec::new());
            while let Ok(token) = input.next_including_whitespace().cloned() {
                parts.push(part(token, input));
            }
            Ok::<_, ParseError<()>>((input.slice_from(start).to_owned(), parts))
        });
        read.expect("output is nested no deeper than cssparser reads")
    };
    match token {
        Token::WhiteSpace(_) => Part::Space,
        Token::Comma => Part::Comma,
        Token::Delim('>') => Part::Inward,
        Token::Delim('+' | '~' | '|') => Part::Sideways,
        Token::Delim('&') => Part::Parent,
        Token::IDHash(id) => Part::Id(format!("#{id}")),
        Token::SquareBracketBlock => Part::Brackets(inside().0),
        Token::Function(name) => Part::Call(name.to_ascii_lowercase(), inside().1),
        _ => Part::Other,
    }
}

fn trimmed(mut parts: &[Part]) -> &[Part] {
    while let [Part::Space, rest @ ..] | [rest @ .., Part::Space] = parts {
        parts = rest;
    }
    parts
}

fn selectors(parts: &[Part]) -> impl Iterator<Item = &[Part]> {
    parts.split(|part| *part == Part::Comma).map(trimmed)
}

fn is_combinator(part: &Part) -> bool {
    matches!(part, Part::Space | Part::Inward | Part::Sideways)
}

/// Whether it can ask about an ancestor, or with `siblings`, about a sibling.
fn looks_out(part: &Part, siblings: bool) -> bool {
    let Part::Call(name, arguments) = part else { return false };
    selectors(arguments).any(|one| match &**name {
        "has" => {
            (siblings && one.first() == Some(&Part::Sideways))
                || one.iter().any(|part| looks_out(part, false))
        }
        "is" | "not" | "where" => one.iter().any(|p| is_combinator(p) || looks_out(p, siblings)),
        "lang" | "dir" => false,
        _ => siblings || !name.starts_with("nth-"),
    })
}

impl Home<'_> {
    fn is_named_by(&self, part: &Part, is_nested: bool) -> bool {
        match (self, part) {
            // The rule around it has been judged already.
            (_, Part::Parent) => is_nested,
            (_, Part::Call(name, arguments)) if name == "where" => {
                matches!(&arguments[..], [only] if self.is_named_by(only, is_nested))
            }
            (Self::Container(scope), Part::Id(id)) => id == scope,
            (Self::Drawing(stamps), Part::Brackets(test)) => {
                test.strip_prefix("data-sheet=").is_some_and(|one| stamps.iter().any(|s| s == one))
            }
            _ => false,
        }
    }

    fn holds(&self, selector: &[Part], is_nested: bool) -> bool {
        let (first, rest) =
            selector.split_at(selector.iter().position(is_combinator).unwrap_or(selector.len()));
        first.iter().any(|part| self.is_named_by(part, is_nested))
            && trimmed(rest).first() != Some(&Part::Sideways)
            && !first.iter().any(|part| looks_out(part, true))
            && !rest.iter().any(|part| looks_out(part, false))
    }

    fn owns(&self, name: &str) -> bool {
        match self {
            Self::Container(_) => name.contains("svg-"),
            Self::Drawing(stamps) => stamps.iter().any(|stamp| name.ends_with(&stamp[1..])),
        }
    }

    pub fn confines(&self, css: &str) -> bool {
        self.rules(&mut Parser::new(css), false)
    }

    /// `is_nested` says whether a style rule stands around these rules and declarations.
    fn rules(&self, input: &mut Parser, is_nested: bool) -> bool {
        let (mut prelude, mut at_rule, mut names) = (Vec::new(), None, Vec::new());
        while let Ok(token) = input.next_including_whitespace().cloned() {
            match token {
                Token::AtKeyword(keyword) => at_rule = Some(keyword.to_ascii_lowercase()),
                Token::Ident(word) | Token::QuotedString(word) if at_rule.is_some() => {
                    names.push(word.to_string());
                }
                // Outside a style rule, a browser takes a stray `;` for a part of the next selector.
                Token::Semicolon if at_rule.is_none() && !is_nested => return false,
                Token::CurlyBracketBlock | Token::Semicolon => {
                    let mut block = |is_nested: bool| {
                        let inner = |input: &mut Parser| {
                            Ok::<_, ParseError<()>>(self.rules(input, is_nested))
                        };
                        token == Token::Semicolon
                            || input.parse_nested_block(inner).unwrap_or(false)
                    };
                    let owns_names = names.iter().all(|name| self.owns(name));
                    let is_confined = match at_rule.take().as_deref() {
                        None if token == Token::Semicolon => true,
                        None => {
                            selectors(&prelude).all(|one| self.holds(one, is_nested)) && block(true)
                        }
                        Some("keyframes" | "-webkit-keyframes") => owns_names,
                        Some("layer") => owns_names && block(is_nested),
                        Some(_) => block(is_nested),
                    };
                    if !is_confined {
                        return false;
                    }
                    prelude.clear();
                    names.clear();
                }
                token => prelude.push(part(token, input)),
            }
        }
        true
    }
}
