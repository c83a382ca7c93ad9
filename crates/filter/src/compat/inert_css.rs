//! Whether CSS can stay as it was typed, for the drop-ins, whose originals do not read it at all.
//!
//! It looks at every token and at no grammar, so any at-rule, nesting or browser hack passes. What
//! does not pass goes to the CSS filter.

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

/// cssparser bounds the depth of blocks, and with it this recursion.
fn check(input: &mut Parser) -> Result<(), ParseError<()>> {
    while let Ok(token) = input.next() {
        let (is_refused, is_block) = match token {
            Token::Ident(name) | Token::AtKeyword(name) => (is_active(name), false),
            Token::Function(name) => (is_active(name), true),
            // `var()` can carry any string to where it is a URL.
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
