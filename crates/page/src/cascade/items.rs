//! Splits a style sheet into rules without parsing them, since most rules of a large sheet match
//! nothing on the page. Only the rules that may matter then go to a real parser.

use ferrule_markup::scan::{find, find_in_short};

/// A rule with its block, or a declaration or statement without one.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Item<'c> {
    pub prelude: &'c str,
    pub block: Option<&'c str>,
}

/// Where the string, comment or escape that may start at `at` ends.
#[inline]
fn skip_opaque(css: &[u8], mut at: usize) -> usize {
    match css[at..] {
        [b'\\', _, ..] => at + 2,
        [b'/', b'*', ..] => {
            at += 2;
            loop {
                at = find::<false, 1>(css, at, *b"*") + 1;
                if at >= css.len() || css[at] == b'/' {
                    return css.len().min(at + 1);
                }
            }
        }
        [quote @ (b'"' | b'\''), ..] => loop {
            at = find::<false, 3>(css, at + 1, [quote, b'\\', b'\n']);
            match css[at..] {
                [b'\\', _, ..] => at += 1,
                _ => return css.len().min(at + 1),
            }
        },
        _ => at + 1,
    }
}

/// The position of the bracket that closes the one at `start`, or else the length.
fn closing(css: &[u8], start: usize) -> usize {
    let (mut at, mut depth) = (start + 1, 1usize);
    if css[start] == b'(' && start >= 3 && css[start - 3..start].eq_ignore_ascii_case(b"url") {
        // An unquoted URL may contain `/*` or `{`, which mean nothing there.
        let is_quoted = matches!(css[at..].trim_ascii_start(), [b'"' | b'\'', ..]);
        if !is_quoted {
            return find::<false, 1>(css, at, *b")");
        }
    }
    loop {
        at = match css[start] {
            b'{' => find::<false, 7>(css, at, *b"{}(\"'/\\"),
            b'(' => find::<false, 6>(css, at, *b"()\"'/\\"),
            _ => find::<false, 6>(css, at, *b"[]\"'/\\"),
        };
        at = match css.get(at) {
            None => return css.len(),
            Some(b'(') if css[start] == b'{' => css.len().min(closing(css, at) + 1),
            Some(b'{' | b'(' | b'[') => {
                depth += 1;
                at + 1
            }
            Some(b'}' | b')' | b']') if depth == 1 => return at,
            Some(b'}' | b')' | b']') => {
                depth -= 1;
                at + 1
            }
            Some(_) => skip_opaque(css, at),
        };
    }
}

/// The first `{`, or the first `end`, that is outside of any brackets.
fn find_outside(css: &[u8], end: u8) -> usize {
    let mut at = 0;
    loop {
        at = find_in_short::<false, 8>(css, at, [end, b'{', b'(', b'[', b'"', b'\'', b'/', b'\\']);
        at = match css.get(at) {
            Some(b'(' | b'[') => css.len().min(closing(css, at) + 1),
            Some(b'"' | b'\'' | b'/' | b'\\') => skip_opaque(css, at),
            _ => return at,
        };
    }
}

/// Skips the white space and the comments at the start of `css`.
fn trim_start(mut css: &str) -> &str {
    loop {
        css = css.trim_ascii_start();
        css = match css.as_bytes() {
            [b'/', b'*', ..] => &css[skip_opaque(css.as_bytes(), 0)..],
            [b'<', b'!', b'-', b'-', ..] => &css[4..],
            [b'-', b'-', b'>', ..] => &css[3..],
            _ => return css,
        };
    }
}

/// Splits `css` into items. A `;` always ends an at-rule, and any item if `among_declarations`.
pub(super) fn items(mut css: &str, among_declarations: bool) -> impl Iterator<Item = Item<'_>> {
    std::iter::from_fn(move || {
        css = trim_start(css);
        let bytes = css.as_bytes();
        let ends_at_semicolon = among_declarations || *bytes.first()? == b'@';
        let open = find_outside(bytes, if ends_at_semicolon { b';' } else { b'{' });
        let has_block = bytes.get(open) == Some(&b'{');
        let end = if has_block { closing(bytes, open) } else { open };
        let item = Item { prelude: &css[..open], block: has_block.then(|| &css[open + 1..end]) };
        css = &css[css.len().min(end + 1)..];
        (!bytes.is_empty()).then_some(item)
    })
}

/// The selectors of a list.
pub(super) fn split_list(list: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = Some(list);
    std::iter::from_fn(move || {
        let list = rest?;
        let end = find_outside(list.as_bytes(), b',');
        rest = list.get(end + 1..);
        Some(&list[..end])
    })
}

/// Whether a selector is only tags, ids and classes with spaces between them, as most are.
pub(super) fn is_plainly_valid(selector: &str) -> bool {
    let is_name = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
    };
    selector
        .split_ascii_whitespace()
        .all(|part| part.strip_prefix(['.', '#']).unwrap_or(part).split(['.', '#']).all(is_name))
}

static IS_IN_NAME: [bool; 256] = {
    let (mut table, mut byte) = ([true; 256], 0u8);
    while byte < 0x80 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
        byte += 1;
    }
    table
};

/// Returns the ids, classes and pseudo-classes that must all match for the selector to match. Each
/// is still escaped, and comes with the sign before it. A pseudo-element counts as a pseudo-class.
pub(super) fn needed_names(selector: &str) -> impl Iterator<Item = (u8, &str)> {
    let (css, mut at) = (selector.as_bytes(), 0);
    std::iter::from_fn(move || {
        loop {
            at = match css.get(at)? {
                b'.' | b'#' | b':' => break,
                b'(' | b'[' => closing(css, at) + 1,
                _ => skip_opaque(css, at),
            };
        }
        let start = at + 1;
        at = start;
        loop {
            at += css[at..].iter().take_while(|byte| IS_IN_NAME[usize::from(**byte)]).count();
            if css.get(at) != Some(&b'\\') {
                break;
            }
            at = skip_opaque(css, at);
        }
        Some((css[start - 1], &selector[start..at]))
    })
}

#[cfg(test)]
mod tests {
    use cssparser::{ParseError, Parser, Token};

    use super::*;

    /// The blocks of a sheet's outermost rules, as a real parser finds them.
    fn blocks(css: &str) -> Vec<&str> {
        let (mut input, mut all) = (Parser::new(css), Vec::new());
        while let Ok(token) = input.next() {
            if *token == Token::CurlyBracketBlock {
                all.extend(input.parse_nested_block(|input| {
                    let start = input.position();
                    while input.next().is_ok() {}
                    Ok::<_, ParseError<()>>(input.slice_from(start))
                }));
            }
        }
        all
    }

    #[test]
    fn it_finds_the_blocks_that_a_parser_finds() {
        let parts = "a| |é|;|,|{a}|{a{}}|{|'}'|\"{\"|'\\''|\\{|\\é|/*}*/|/**/|(})|[a]| url(/*})| url('}')|/ ";
        let parts: Vec<_> = parts.split('|').collect();
        let mut random = fastrand::Rng::with_seed(35);
        for _ in 0..50_000 {
            let mut css: String = (0..8).map(|_| parts[random.usize(..parts.len())]).collect();
            css.push_str("}}}}}}}}");
            let found: Vec<_> = items(&css, false).filter_map(|item| item.block).collect();
            assert_eq!(found, blocks(&css), "{css}");
        }
    }

    #[test]
    fn no_text_is_cut_inside_a_character_or_past_its_end() {
        let parts =
            ["é", "\\", "'", "/*", "*", "{", "}", "(", "url(", "[", ";", ",", ".", "@", "\n"];
        let mut random = fastrand::Rng::with_seed(36);
        for _ in 0..50_000 {
            let css: String = (0..6).map(|_| parts[random.usize(..parts.len())]).collect();
            assert!(items(&css, random.bool()).count() <= css.len(), "{css}");
            assert_eq!(split_list(&css).next().map(str::as_ptr), Some(css.as_ptr()));
            assert!(needed_names(&css).count() <= css.len());
        }
    }
}
