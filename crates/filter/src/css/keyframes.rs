//! Renames keyframes in confined CSS, because the whole page shares their names.
//!
//! `@keyframes fade` would replace the page's own keyframes, and `animation: fade 1s` would run
//! them. So every such name gets a suffix.

use cssparser::{Parser, Token};

use super::filter::{Parsed, refuse};
use super::names::{EASINGS, MATH, is_among, unprefixed};
use super::scope::StyleScope;
use super::stamp;
use crate::hooks::Reason;

/// CSS reserves these words, so they never name keyframes.
const RESERVED: &str = "none initial inherit unset revert revert-layer default";

/// The keywords of each other part of `animation`. Once a part has a value, another of its keywords
/// is a name: `animation: ease ease` runs the keyframes called `ease`.
const KEYWORDS: [&str; 6] = [
    "linear ease ease-in ease-out ease-in-out step-start step-end",
    "infinite",
    "normal reverse alternate alternate-reverse",
    "forwards backwards both",
    "running paused",
    "auto",
];

/// Appends a name with the scope's suffix. `source` is an identifier or a quoted string.
pub(super) fn push_name(out: &mut String, source: &str, is_string: bool, scope: &StyleScope) {
    let (name, quote) = source.split_at(source.len() - usize::from(is_string));
    let ending = &name.as_bytes()[name.len().saturating_sub(stamp::BLANK.len())..];
    let (has_suffix, suffix) = match scope {
        StyleScope::Container { stamp, .. } => (ending == stamp.as_bytes(), &**stamp),
        StyleScope::Drawing => (stamp::is_stamp(ending), stamp::BLANK),
    };
    out.push_str(name);
    if !has_suffix {
        out.extend(["-", suffix]);
    }
    out.push_str(quote);
}

/// Appends the name in a checked `@keyframes` prelude.
pub(super) fn push_definition(
    out: &mut String,
    prelude: &str,
    scope: Option<&StyleScope>,
) -> Parsed {
    let mut input = Parser::new(prelude);
    let is_string = match input.next()? {
        Token::Ident(name) if !is_among(RESERVED, name) => false,
        Token::QuotedString(_) => true,
        _ => return refuse(Reason::Malformed),
    };
    input.expect_exhausted()?;
    match scope {
        Some(scope) => push_name(out, prelude, is_string, scope),
        None => out.push_str(prelude),
    }
    Ok(())
}

/// Whether `property`, in lower case, sets the names of an element's animations.
pub fn holds_names(property: &str) -> bool {
    matches!(unprefixed(property), "animation" | "animation-name" | "all")
}

/// Adds the suffix to the names in a checked `value`. Returns `None` if `property`, which is in
/// lower case, takes no names of keyframes.
pub(super) fn with_scoped_names(
    property: &str,
    value: &str,
    scope: &StyleScope,
) -> Parsed<Option<String>> {
    if !holds_names(property) {
        return Ok(None);
    }
    let all_free = [unprefixed(property) == "animation"; KEYWORDS.len()];
    let (mut input, mut out) = (Parser::new(value), String::new());
    let (mut is_free, mut copied) = (all_free, 0);
    loop {
        input.skip_whitespace();
        let start = input.position();
        let token = match input.next() {
            // Only `important` can follow the `!`.
            Err(_) | Ok(Token::Delim('!')) => return Ok(Some(out + &value[copied..])),
            Ok(token) => token,
        };
        let mut takes = |word: &str| {
            let part = KEYWORDS.iter().position(|list| is_among(list, word));
            part.is_some_and(|part| std::mem::take(&mut is_free[part]))
        };
        let is_string = match token {
            Token::Ident(word) if !is_among(RESERVED, word) && !takes(word) => false,
            Token::QuotedString(_) => true,
            Token::Function(name) if is_among(EASINGS, name) => {
                takes("linear");
                continue;
            }
            // `var()` or `attr()` could stand for the name of the page's keyframes.
            Token::Function(name) if !is_among(MATH, name) => return refuse(Reason::Unsafe),
            Token::Dimension { .. } => {
                takes("auto");
                continue;
            }
            Token::Comma => {
                is_free = all_free;
                continue;
            }
            _ => continue,
        };
        out.push_str(&value[copied..start.byte_index()]);
        push_name(&mut out, input.slice_from(start), is_string, scope);
        copied = input.position().byte_index();
    }
}
