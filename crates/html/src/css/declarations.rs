//! Reads a list of CSS declarations, such as a `style` attribute. Nothing here checks them.

use cssparser::{CowRcStr, Delimiter, ParseError, Parser};

use crate::scan::find;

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
/// Shows the name and the source of the value of each declaration that [`next_declaration`] finds.
/// One that is malformed may be shown too, with a name that is no property's.
#[inline(always)]
pub(crate) fn each_declaration(mut css: &str, mut show: impl FnMut(&str, &str)) {
    while !css.is_empty() {
        // Only in a string, a block, a comment or an escape can a `;` or a `:` mean something else.
        let end = find::<false, 7>(css.as_bytes(), 0, *b";\"'([{/");
        let colon = find::<false, 2>(&css.as_bytes()[..end], 0, *b":\\");
        let is_plain = css.as_bytes().get(end).is_none_or(|byte| *byte == b';')
            && css.as_bytes().get(colon) == Some(&b':')
            && !css[..end].ends_with('\\');
        if is_plain {
            show(css[..colon].trim_ascii(), &css[colon + 1..end]);
            css = css.get(end + 1..).unwrap_or("");
        } else {
            css = &css[parse_one(css, &mut show)..];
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
        let parts = "a|a:|a:|b|:|;|;| |'|\"|(|)|[|{|}|/*|*/|\\|\\61 |url(|\n|é|!";
        let parts: Vec<_> = parts.split('|').collect();
        let mut random = fastrand::Rng::with_seed(23);
        for _ in 0..50_000 {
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
