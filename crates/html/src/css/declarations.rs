//! Reads a list of CSS declarations, such as a `style` attribute. Nothing here checks them.

use cssparser::{CowRcStr, Delimiter, ParseError, Parser, Token};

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

/// The keywords and whole numbers of a declaration, in lower case.
pub(crate) struct Declared {
    pub property: &'static str,
    pub words: Vec<String>,
    is_important: bool,
}

impl Declared {
    pub fn has(&self, word: &str) -> bool {
        self.words.iter().any(|own| own == word)
    }
}

/// The declarations of these properties. A later one outranks an earlier one.
pub(crate) fn declared(style: &str, properties: &[&'static str]) -> Vec<Declared> {
    let (mut input, mut found) = (Parser::new(style), Vec::new());
    let read = |name: &str, input: &mut Parser| {
        let wanted = properties.iter().find(|property| name.eq_ignore_ascii_case(property));
        wanted.map(|property| value(property, input)).ok_or_else(|| ParseError::<()>::custom(()))
    };
    while let Some((_, outcome)) = next_declaration(&mut input, read) {
        found.extend(outcome.ok());
    }
    let (important, mut usual): (Vec<_>, Vec<_>) = found.into_iter().partition(|d| d.is_important);
    usual.extend(important);
    usual
}

fn value(property: &'static str, input: &mut Parser) -> Declared {
    let mut declared = Declared { property, words: Vec::new(), is_important: false };
    while let Ok(token) = input.next() {
        match token {
            Token::Delim('!') => declared.is_important = true,
            Token::Ident(word) => declared.words.push(word.to_ascii_lowercase()),
            Token::Number { int_value: Some(number), .. } => {
                declared.words.push(number.to_string());
            }
            _ => {}
        }
    }
    declared
}
