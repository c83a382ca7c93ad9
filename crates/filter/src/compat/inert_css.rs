//! Decides whether a drop-in can keep CSS as it was typed, as the sanitizer that it replaces does.
//!
//! The check looks at every token but not at the grammar, so any at-rule, nesting or browser hack
//! passes. CSS that fails the check goes through the CSS filter.

use cssparser::{ParseError, Parser, Token};
use ferrule_markup::names::{is_scripting_scheme, lower_case};

use crate::css::names::{is_script_function, is_script_property};
use crate::url::scheme_of;

/// Whether the name runs script in some browser, or brings in CSS that nobody has read.
fn is_active(name: &str) -> bool {
    let name = lower_case(name);
    is_script_function(&name) || is_script_property(&name) || name == "import"
}

pub(super) fn is_inert(css: &str) -> bool {
    !css.contains('<') && check(&mut Parser::new(css)).is_ok()
}

/// The recursion is bounded, because cssparser limits the depth of blocks.
fn check(input: &mut Parser) -> Result<(), ParseError<()>> {
    while let Ok(token) = input.next() {
        let (is_refused, is_block) = match token {
            Token::Ident(name) | Token::AtKeyword(name) => (is_active(name), false),
            Token::Function(name) => (is_active(name), true),
            // Every string is checked as a URL, because `var()` can put it where a URL belongs.
            Token::UnquotedUrl(text) | Token::QuotedString(text) => {
                (scheme_of(text).is_some_and(|scheme| is_scripting_scheme(&scheme)), false)
            }
            Token::BadUrl(_) | Token::BadString(_) => (true, false),
            Token::ParenthesisBlock | Token::SquareBracketBlock | Token::CurlyBracketBlock => {
                (false, true)
            }
            _ => (false, false),
        };
        if is_refused {
            return Err(ParseError::custom(()));
        }
        if is_block {
            input.parse_nested_block(check)?;
        }
    }
    Ok(())
}
