//! Reads a list of CSS declarations, such as a `style` attribute. Nothing here checks them.

use cssparser::{CowRcStr, Delimiter, ParseError, Parser, Token};

use crate::scan::find_in_short;

/// What becomes of the white space in an element's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WhiteSpace {
    Folded,
    /// Line ends are kept, and spaces are folded.
    Lines,
    Kept,
}

/// Reads the next `name: value` of a list, up to and with its `;`. `None` at the end of the list.
///
/// `value` gets the name, and a parser that holds the value alone and must be read to its end. The
/// name also comes back beside the result, and is empty if the declaration does not start with one.
///
/// cssparser's own loop skips a stray `}` and ends an at-rule at its block, so it would keep what
/// follows those. Here each takes all up to the next `;` with it.
pub fn next_declaration<'i, T, E>(
    input: &mut Parser<'i>,
    value: impl FnOnce(&str, &mut Parser<'i>) -> Result<T, ParseError<E>>,
) -> Option<(CowRcStr<'i>, Result<T, ParseError<E>>)> {
    let mut start = input.state();
    while input.next().ok()? == &Token::Semicolon {
        start = input.state();
    }
    input.reset(&start);
    let mut name = CowRcStr::from("");
    let outcome = input.parse_until_after(Delimiter::Semicolon, |input| {
        name = input.expect_ident_cloned()?;
        input.expect_colon()?;
        value(&name, input)
    });
    Some((name, outcome))
}

/// Shows the name and the source of the value of each declaration that [`next_declaration`] finds.
/// One that is malformed may be shown too, with a name that is no property's.
#[inline(always)]
pub fn each_declaration(css: &str, mut show: impl FnMut(&str, &str)) {
    let (bytes, mut start) = (css.as_bytes(), 0);
    while start < bytes.len() {
        let colon = find_in_short::<false, 9>(bytes, start, *b":;\"'([{/\\");
        let end = (bytes.get(colon) == Some(&b':')).then(|| plain_end(bytes, colon + 1));
        match end.filter(|end| matches!(bytes.get(*end), None | Some(b';'))) {
            Some(end) => {
                show(css[start..colon].trim_ascii(), &css[colon + 1..end]);
                start = end + 1;
            }
            None => start += parse_one(&css[start..], &mut show),
        }
    }
}

/// Passes over plain text, simple strings and simple parentheses. It stops at a `;`, a brace or the
/// end, or else at what only a parser can follow: a comment, an escape or any other block.
#[inline(always)]
pub fn plain_end(bytes: &[u8], mut at: usize) -> usize {
    loop {
        at = find_in_short::<false, 9>(bytes, at, *b";\"'([{}/\\");
        match bytes[at..] {
            [] | [b'/', b'*', ..] | [b';' | b'[' | b'{' | b'}' | b'\\', ..] => return at,
            [b'/', ..] => at += 1,
            [opening, ..] => {
                let closing = if opening == b'(' { b')' } else { opening };
                let end = find_in_short::<false, 11>(bytes, at + 1, *b"\"'()[{*\\\n\r\x0C");
                if bytes.get(end) != Some(&closing) {
                    return at;
                }
                at = end + 1;
            }
        }
    }
}

/// Shows the first declaration, and says where the next starts.
#[inline(never)]
fn parse_one(css: &str, show: &mut dyn FnMut(&str, &str)) -> usize {
    let mut input = Parser::new(css);
    let found = next_declaration(&mut input, |name, input| {
        let start = input.position();
        while input.next().is_ok() {}
        show(name, input.slice_from(start));
        Ok::<_, ParseError<()>>(())
    });
    found.map_or(css.len(), |_| input.position().byte_index())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_find_the_same_declarations() {
        let parts = "a|a:|a:|b|:|;|;| |'|\"|(|)|)|[|]|{|}|/|*|/*|*/|\r|\0|\\|\\61 |url(|\n|é|!";
        let parts: Vec<_> = parts.split('|').collect();
        let mut random = fastrand::Rng::with_seed(23);
        for _ in 0..200_000 {
            let css: String = (0..10).map(|_| parts[random.usize(..parts.len())]).collect();
            let [mut quick, mut parsed]: [Vec<String>; 2] = Default::default();
            let note = |all: &mut Vec<_>, name: &str, value: &str| {
                all.extend((name == "a").then(|| value.to_owned()));
            };
            each_declaration(&css, |name, value| note(&mut quick, name, value));
            let mut rest = &*css;
            while !rest.is_empty() {
                rest = &rest[parse_one(rest, &mut |name, value| note(&mut parsed, name, value))..];
            }
            assert_eq!(quick, parsed, "{css:?}");
        }
    }
}
