//! Renames cascade layers in confined CSS, because the whole page shares their names.
//!
//! `@layer theme, base;` could change the order of the page's own layers. So each name gets the
//! same suffix as the names of keyframes do.

use cssparser::{Parser, Token};

use super::filter::{Parsed, refuse};
use super::keyframes::push_name;
use super::scope::StyleScope;
use crate::hooks::Reason;

/// Appends `@layer` and the names in `input`, such as `a, b.c`. The caller relies on the result
/// having a space only if there is a name, and a comma only if there are several.
pub(super) fn push_prelude(
    out: &mut String,
    input: &mut Parser,
    scope: Option<&StyleScope>,
) -> Parsed {
    out.push_str("@layer");
    let mut separator = (!input.is_exhausted()).then_some(' ');
    while let Some(before) = separator {
        let name = input.expect_ident()?;
        // Any other character would need an escape, which could hide a `<` or a comma.
        if !name.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_')) {
            return refuse(Reason::Malformed);
        }
        let mut source = String::new();
        // Writing to a string cannot fail.
        let _ = cssparser::serialize_identifier(name, &mut source);
        out.push(before);
        match scope {
            Some(scope) => push_name(out, &source, false, scope),
            None => out.push_str(&source),
        }
        separator = match input.next() {
            Err(_) => None,
            Ok(Token::Comma) => Some(','),
            Ok(Token::Delim('.')) => Some('.'),
            Ok(_) => return refuse(Reason::Malformed),
        };
    }
    Ok(())
}
