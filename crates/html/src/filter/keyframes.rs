//! The names of keyframes. A page has one set of them, so a confined sheet's get a suffix.

use cssparser::{Parser, Token};

use super::css::{Parsed, refuse};
use crate::css::stamp;
use crate::hooks::Reason;
use crate::names::lower_case;
use crate::policy::StyleScope;

/// No animation has these names.
const RESERVED: &str = "none initial inherit unset revert revert-layer default important";

/// The other parts of `animation`. Each takes the first of its keywords; a second is a name.
const KEYWORDS: [&str; 6] = [
    "linear ease ease-in ease-out ease-in-out step-start step-end",
    "infinite",
    "normal reverse alternate alternate-reverse",
    "forwards backwards both",
    "running paused",
    "auto",
];

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|other| other.eq_ignore_ascii_case(word))
}

/// Appends the source of a name, which is an identifier or else a string.
fn push_name(out: &mut String, source: &str, is_string: bool, scope: &StyleScope) {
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

/// The checked `value` with its names confined, if `property`, in lower case, holds any.
pub(super) fn with_scoped_names(property: &str, value: &str, scope: &StyleScope) -> Option<String> {
    let all_free = match property.strip_prefix("-webkit-").unwrap_or(property) {
        "animation" => [true; KEYWORDS.len()],
        "animation-name" => [false; KEYWORDS.len()],
        _ => return None,
    };
    let (mut input, mut out) = (Parser::new(value), String::new());
    let (mut is_free, mut copied) = (all_free, 0);
    loop {
        input.skip_whitespace();
        let start = input.position();
        let Ok(token) = input.next() else { return Some(out + &value[copied..]) };
        let mut takes = |word: &str| {
            let part = KEYWORDS.iter().position(|list| is_among(list, word));
            part.is_some_and(|part| std::mem::take(&mut is_free[part]))
        };
        let is_string = match token {
            Token::Ident(word) if !is_among(RESERVED, word) && !takes(word) => false,
            Token::QuotedString(_) => true,
            Token::Function(name) => {
                if matches!(&*lower_case(name), "cubic-bezier" | "steps" | "linear") {
                    takes("linear");
                }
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
