//! Cuts CSS into preludes and declarations, at the places where cssparser would.
//!
//! Each piece is then checked alone, and is refused if it leaves anything open. So safety does not
//! rest on where the cuts are, and a piece that is removed for its name is never read.

use std::borrow::Cow;

use cssparser::{CowRcStr, Parser, Token};
use ferrule_markup::declarations::{next_declaration, plain_end};
use ferrule_markup::names::lower_case;
use ferrule_markup::scan::white_space_end;

use super::filter::Parsed;

/// What is left to read of a style sheet or a `style` attribute.
#[derive(Clone, Copy)]
pub(super) struct Source<'s> {
    rest: &'s str,
    /// Whether a block is open, so that a `}` ends every piece.
    is_nested: bool,
}

impl<'s> Source<'s> {
    pub fn new(css: &'s str) -> Self {
        Self { rest: css, is_nested: false }
    }

    /// Passes over white space, comments and these tokens, and says whether a piece follows.
    #[inline(always)]
    pub fn skip<const N: usize>(&mut self, tokens: [&str; N]) -> bool {
        loop {
            if self.rest.as_bytes().first().is_some_and(u8::is_ascii_whitespace) {
                self.rest = &self.rest[white_space_end(self.rest.as_bytes(), 1)..];
            }
            if let Some(rest) = tokens.iter().find_map(|token| self.rest.strip_prefix(token)) {
                self.rest = rest;
            } else if self.rest.starts_with("/*") {
                self.rest = after_comments(self.rest);
            } else {
                return !(self.rest.is_empty() || (self.is_nested && self.rest.starts_with('}')));
            }
        }
    }

    /// Takes the character if it comes next.
    #[inline]
    pub fn take(&mut self, next: char) -> bool {
        self.rest.strip_prefix(next).map(|rest| self.rest = rest).is_some()
    }

    /// Takes all that comes before one of `ends`, which are among `;` and `{`, or before the end of
    /// the open block.
    pub fn take_until<const N: usize>(&mut self, ends: &[u8; N]) -> &'s str {
        let is_end = |at: usize| match self.rest.as_bytes().get(at) {
            None => true,
            Some(b'}') => self.is_nested,
            Some(byte) => ends.iter().any(|end| end == byte),
        };
        let end = plain_end(self.rest.as_bytes(), 0);
        let end = if is_end(end) { end } else { parsed_end(self.rest, &is_end) };
        let (piece, rest) = self.rest.split_at(end);
        self.rest = rest;
        piece
    }

    /// Runs `read` on the block whose `{` was just consumed, and then skips to the block's end.
    pub fn block<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let was_nested = std::mem::replace(&mut self.is_nested, true);
        let outcome = read(self);
        self.take_until(&[]);
        self.take('}');
        self.is_nested = was_nested;
        outcome
    }

    /// The name of the at-rule that comes next, in lower case.
    #[inline]
    pub fn at_name(&self) -> Option<String> {
        if !self.rest.starts_with('@') {
            return None;
        }
        match Parser::new(self.rest).next() {
            Ok(Token::AtKeyword(name)) => Some(name.to_ascii_lowercase()),
            _ => None,
        }
    }
}

#[inline(never)]
fn after_comments(css: &str) -> &str {
    let mut input = Parser::new(css);
    input.skip_whitespace();
    &css[input.position().byte_index()..]
}

/// The first place between two tokens, and outside of any block, that `is_end`.
#[inline(never)]
fn parsed_end(css: &str, is_end: &dyn Fn(usize) -> bool) -> usize {
    let mut input = Parser::new(css);
    loop {
        // This also passes over the block that the last token opened.
        input.skip_whitespace();
        let at = input.position().byte_index();
        if is_end(at) || input.next().is_err() {
            return at;
        }
    }
}

/// The name of a property, with its escapes decoded.
pub(super) struct Name<'s> {
    pub typed: CowRcStr<'s>,
    /// Whether it is known to have only lower-case letters and `-`, as nearly all do.
    is_usual: bool,
}

impl Name<'_> {
    #[inline]
    pub fn lower(&self) -> Cow<'_, str> {
        if self.is_usual { Cow::Borrowed(&self.typed) } else { lower_case(&self.typed) }
    }

    /// Whether it can be written with no escape.
    #[inline]
    pub fn is_plain(&self) -> bool {
        let is_in_name = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
        let first = self.typed.bytes().find(|byte| *byte != b'-');
        first.is_some_and(|first| !first.is_ascii_digit())
            && (self.is_usual || self.typed.bytes().all(is_in_name))
    }
}

const fn table_of(mut bytes: &[u8]) -> [bool; 256] {
    let mut table = [false; 256];
    while let [first, rest @ ..] = bytes {
        (table[*first as usize], bytes) = (true, rest);
    }
    table
}

/// Splits a declaration. A missing name is empty, and a malformed value is `None`.
#[inline]
pub(super) fn name_and_value(declaration: &str) -> (Name<'_>, Option<&str>) {
    static USUAL: [bool; 256] = table_of(b"abcdefghijklmnopqrstuvwxyz-");
    let end = declaration.bytes().position(|byte| !USUAL[usize::from(byte)]);
    // One `-` alone is no name.
    if let Some(end @ 2..) = end.filter(|end| declaration.as_bytes()[*end] == b':') {
        let name = Name { typed: declaration[..end].into(), is_usual: true };
        return (name, Some(&declaration[end + 1..]));
    }
    let found =
        next_declaration(&mut Parser::new(declaration), |_, input| Parsed::Ok(rest_of(input)));
    let (typed, value) = found.map_or(("".into(), None), |(name, value)| (name, value.ok()));
    (Name { typed, is_usual: false }, value)
}

/// Whether it has only names, numbers and the punctuation between them, as `1px solid #ccc` has.
/// These bytes cannot spell a string, a block, a comment or an escape, so there is nothing to check.
#[inline]
pub(super) fn is_only_words(css: &str) -> bool {
    static ALLOWED: [bool; 256] = table_of(
        b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 \t\n\r-_#%.,:!+*",
    );
    css.bytes().all(|byte| ALLOWED[usize::from(byte)])
}

/// Takes all that is left of `input`.
pub(super) fn rest_of<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn soup() -> impl Iterator<Item = String> {
        let parts = "a|a:|ab:|ab:|Ab:|-|--|:|;|;| |'|\"|(|)|[|]|{|}|/|*|/*|*/|\\|\\61 |url(|\n|é|!|1|#|<|>|@";
        let parts: Vec<_> = parts.split('|').collect();
        let mut random = fastrand::Rng::with_seed(7);
        let mut one =
            move || (0..random.usize(1..10)).map(|_| parts[random.usize(..parts.len())]).collect();
        (0..100_000).map(move |_| one())
    }

    #[test]
    fn a_list_is_cut_where_the_parser_cuts_it() {
        for css in soup() {
            let (mut source, mut input) = (Source::new(&css), Parser::new(&css));
            let mut next = || next_declaration(&mut input, |_, input| Parsed::Ok(rest_of(input)));
            while source.skip([";"]) {
                let (name, value) = name_and_value(source.take_until(b";"));
                let parsed = next().map(|(name, value)| (name, value.ok()));
                assert_eq!(Some((name.typed, value)), parsed, "{css:?}");
            }
            assert!(next().is_none(), "{css:?}");
        }
    }

    #[test]
    fn a_block_ends_where_the_parser_ends_it() {
        for css in soup().map(|css| format!("{{{css}")) {
            let (mut source, mut input) = (Source::new(&css), Parser::new(&css));
            assert!(source.take('{') && input.expect_curly_bracket_block().is_ok());
            source.block(|_| ());
            let _ = input.parse_nested_block(|_| Parsed::Ok(()));
            assert_eq!(source.rest, &css[input.position().byte_index()..], "{css:?}");
        }
    }

    #[test]
    fn words_hold_no_token_that_needs_a_check() {
        let pairs =
            (0..=u16::MAX).filter_map(|two| String::from_utf8(two.to_le_bytes().into()).ok());
        for css in soup().chain(pairs).filter(|css| is_only_words(css)) {
            let mut input = Parser::new(&css);
            while let Ok(token) = input.next_including_whitespace_and_comments() {
                let is_word = match token {
                    Token::Delim(mark) => !matches!(mark, '\\' | '<' | '>' | '&'),
                    Token::Ident(_) | Token::Hash(_) | Token::IDHash(_) => true,
                    Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
                        true
                    }
                    other => matches!(other, Token::WhiteSpace(_) | Token::Comma | Token::Colon),
                };
                assert!(is_word, "{token:?} in {css:?}");
            }
        }
    }
}
