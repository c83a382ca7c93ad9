//! Cuts CSS into preludes and declarations, at the places where cssparser would.
//!
//! Each piece is then checked alone, and is refused if it leaves anything open. So safety does not
//! rest on where the cuts are, and a piece that is removed for its name is never read.

use cssparser::{CowRcStr, Parser};
use ferrule_markup::declarations::{next_declaration, plain_end};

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
    #[inline]
    pub fn skip<const N: usize>(&mut self, tokens: [&str; N]) -> bool {
        loop {
            self.rest = self.rest.trim_ascii_start();
            if let Some(rest) = tokens.iter().find_map(|token| self.rest.strip_prefix(token)) {
                self.rest = rest;
            } else if self.rest.starts_with("/*") {
                let mut input = Parser::new(self.rest);
                input.skip_whitespace();
                self.rest = &self.rest[input.position().byte_index()..];
            } else {
                return !(self.rest.is_empty() || (self.is_nested && self.rest.starts_with('}')));
            }
        }
    }

    /// Takes the character if it comes next.
    pub fn take(&mut self, next: char) -> bool {
        self.rest.strip_prefix(next).map(|rest| self.rest = rest).is_some()
    }

    /// Takes all that comes before one of `ends`, which are among `;` and `{`, or before the end of
    /// the open block.
    pub fn take_until(&mut self, ends: &[u8]) -> &'s str {
        let bytes = self.rest.as_bytes();
        let is_end = |at: usize| match bytes.get(at) {
            None => true,
            Some(b'}') => self.is_nested,
            Some(byte) => ends.iter().any(|end| end == byte),
        };
        let mut end = plain_end(bytes, 0);
        if !is_end(end) {
            let mut input = Parser::new(self.rest);
            loop {
                // This also passes over the block that the last token opened.
                input.skip_whitespace();
                end = input.position().byte_index();
                if is_end(end) || input.next().is_err() {
                    break;
                }
            }
        }
        let (piece, rest) = self.rest.split_at(end);
        self.rest = rest;
        piece
    }

    /// Lets `read` into the block whose `{` has just been taken, and then takes the rest of it.
    pub fn block<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let was_nested = std::mem::replace(&mut self.is_nested, true);
        let outcome = read(self);
        self.take_until(&[]);
        self.take('}');
        self.is_nested = was_nested;
        outcome
    }

    /// The name of the at-rule that comes next, in lower case.
    pub fn at_name(&self) -> Option<String> {
        if !self.rest.starts_with('@') {
            return None;
        }
        match Parser::new(self.rest).next() {
            Ok(cssparser::Token::AtKeyword(name)) => Some(name.to_ascii_lowercase()),
            _ => None,
        }
    }
}

/// A declaration's name, which is empty if it has none, and its value unless it is malformed.
pub(super) fn name_and_value(declaration: &str) -> (CowRcStr<'_>, Option<&str>) {
    let is_in_name = |byte: &u8| byte.is_ascii_alphabetic() || *byte == b'-';
    let (name, rest) = declaration.split_at(declaration.bytes().take_while(is_in_name).count());
    // One `-` alone is no name.
    if let (2.., Some(value)) = (name.len(), rest.strip_prefix(':')) {
        return (name.into(), Some(value));
    }
    let found =
        next_declaration(&mut Parser::new(declaration), |_, input| Parsed::Ok(rest_of(input)));
    found.map_or(("".into(), None), |(name, value)| (name, value.ok()))
}

/// Takes all that is left of `input`.
pub(super) fn rest_of<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start)
}
