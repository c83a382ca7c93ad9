//! Reads a list of CSS declarations, such as a `style` attribute. Nothing here checks them.

use cssparser::{CowRcStr, Delimiter, ParseError, Parser};

/// Reads the next `name: value` of a list, up to and with its `;`. `None` at the end of the list.
///
/// `value` gets the name, and a parser that holds the value alone and must be read to its end. The
/// name also comes back beside the result, and is empty if the declaration does not start with one.
///
/// cssparser's own loop skips a stray `}` and ends an at-rule at its block, so it would keep what
/// follows those. Here each takes all up to the next `;` with it.
pub(crate) fn next_declaration<'i, T, E>(
    input: &mut Parser<'i>,
    value: impl FnOnce(&str, &mut Parser<'i>) -> Result<T, ParseError<E>>,
) -> Option<(CowRcStr<'i>, Result<T, ParseError<E>>)> {
    while input.try_parse(Parser::expect_semicolon).is_ok() {}
    if input.is_exhausted() {
        return None;
    }
    let mut name = CowRcStr::from("");
    let outcome = input.parse_until_after(Delimiter::Semicolon, |input| {
        name = input.expect_ident_cloned()?;
        input.expect_colon()?;
        value(&name, input)
    });
    Some((name, outcome))
}
