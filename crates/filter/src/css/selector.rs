//! Parses a selector just enough to confine it, and refuses any that it does not understand.

use cssparser::{Parser, Token};
use ferrule_markup::names::lower_case;

use super::filter::{Parsed, refuse};
use super::names::{Pseudo, functional_pseudo, plain_pseudo};
use crate::hooks::Reason;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Combinator {
    /// White space or `>`.
    Inward,
    /// `+` or `~`.
    Sideways,
}

/// All that a selector asks of one element.
#[derive(Debug, Default)]
pub(super) struct Compound<'s> {
    /// The combinator before it, if any.
    pub combinator: Option<Combinator>,
    /// The compound's simple selectors, as typed.
    pub parts: Vec<&'s str>,
    /// Whether the first part is a tag's name or `*`.
    pub has_type: bool,
    /// Whether the compound asks about the element's siblings.
    pub looks_sideways: bool,
    /// The offset at which the compound ends in the parser's text.
    pub end: usize,
}

/// Reads all of `input` as one selector, which may start with a combinator.
pub(super) fn compounds<'s>(input: &mut Parser<'s>) -> Parsed<Vec<Compound<'s>>> {
    let mut all: Vec<Compound> = Vec::new();
    let (mut combinator, mut has_gap) = (None, false);
    loop {
        let start = input.position();
        let Ok(token) = input.next_including_whitespace_and_comments().cloned() else { break };
        match token {
            Token::Comment(_) => {}
            Token::WhiteSpace(_) => has_gap = true,
            Token::Delim('>') if combinator.is_none() => combinator = Some(Combinator::Inward),
            Token::Delim('+' | '~') if combinator.is_none() => {
                combinator = Some(Combinator::Sideways);
            }
            token => {
                let gap =
                    (std::mem::take(&mut has_gap) && !all.is_empty()).then_some(Combinator::Inward);
                let combinator = combinator.take().or(gap);
                let mut compound = all
                    .pop_if(|_| combinator.is_none())
                    .unwrap_or(Compound { combinator, ..Compound::default() });
                simple(token, input, &mut compound)?;
                compound.parts.push(input.slice_from(start));
                compound.end = input.position().byte_index();
                all.push(compound);
            }
        }
    }
    if all.is_empty() || combinator.is_some() { refuse(Reason::Malformed) } else { Ok(all) }
}

/// Reads the rest of the simple selector that starts with `token`.
fn simple(token: Token, input: &mut Parser, compound: &mut Compound) -> Parsed {
    match token {
        Token::Ident(_) | Token::Delim('*') if compound.parts.is_empty() => {
            compound.has_type = true
        }
        Token::IDHash(_) | Token::Delim('&') => {}
        Token::Delim('.') if matches!(input.next_including_whitespace()?, Token::Ident(_)) => {}
        Token::SquareBracketBlock => input.parse_nested_block(skip)?,
        Token::Colon => {
            let mut name = input.next_including_whitespace()?.clone();
            if name == Token::Colon {
                name = input.next_including_whitespace()?.clone();
            }
            let pseudo = match name {
                Token::Ident(name) => plain_pseudo(&lower_case(&name)),
                Token::Function(name) => functional_pseudo(&lower_case(&name)),
                _ => return refuse(Reason::Malformed),
            };
            let Some(pseudo) = pseudo else { return refuse(Reason::NotAllowed) };
            compound.looks_sideways |= looks_sideways(pseudo, input)?;
        }
        _ => return refuse(Reason::Malformed),
    }
    Ok(())
}

/// Whether the selector contains `&`, at any depth.
pub(super) fn mentions_parent(input: &mut Parser) -> Parsed<bool> {
    let mut is_found = false;
    while let Ok(token) = input.next() {
        is_found |= match token {
            Token::Function(_) => input.parse_nested_block(mentions_parent)?,
            _ => *token == Token::Delim('&'),
        };
    }
    Ok(is_found)
}

fn skip(input: &mut Parser) -> Parsed {
    while input.next().is_ok() {}
    Ok(())
}

/// Reads the pseudo-class's arguments, and says whether it asks about the element's siblings.
fn looks_sideways(pseudo: Pseudo, input: &mut Parser) -> Parsed<bool> {
    match pseudo {
        Pseudo::Own => Ok(false),
        Pseudo::Siblings => Ok(true),
        Pseudo::SameElement => input.parse_nested_block(same_element),
        Pseudo::Relatives => input.parse_nested_block(|input| {
            let selectors = input.parse_comma_separated(compounds)?;
            Ok(selectors.iter().any(|one| one[0].combinator == Some(Combinator::Sideways)))
        }),
        Pseudo::Nth => input.parse_nested_block(|input| {
            cssparser::parse_nth(input)?;
            if input.try_parse(|input| input.expect_ident_matching("of")).is_ok() {
                same_element(input)?;
            }
            Ok(true)
        }),
        Pseudo::Inherited => input.parse_nested_block(skip).map(|()| false),
    }
}

/// Reads a list of selectors, and says whether any asks about siblings. Combinators are refused,
/// because `:is(a b)` could test the page's ancestors and leak the answer by loading an image.
fn same_element(input: &mut Parser) -> Parsed<bool> {
    input.parse_comma_separated(compounds)?.iter().try_fold(false, |any, one| match &one[..] {
        [only] if only.combinator.is_none() => Ok(any || only.looks_sideways),
        _ => refuse(Reason::Unsafe),
    })
}
