//! Where the rules of a kept style sheet apply.

use cssparser::{ParseError, Parser, Token};

use super::stamp;

#[derive(Debug)]
pub enum StyleScope {
    /// The element that `styleScope` selects. `stamp` is the suffix for names of keyframes.
    Container { selector: Box<str>, stamp: Box<str> },
    /// The drawing that the sheet stands in.
    Drawing,
}

impl StyleScope {
    /// Returns `None` unless `selector` is well formed and selects elements.
    pub fn container(selector: &str) -> Option<Self> {
        let selector = selector.trim_ascii();
        // The added ` x` shows whether the selector would swallow what is written after it.
        let probe = format!("{selector} x");
        let mut input = Parser::new(&probe);
        let mut is_list = false;
        let is_sound = !selector.contains(['<', '&'])
            && !selector.contains("/*")
            && read(&mut input, selector.len(), &mut is_list).is_ok()
            && input.position().byte_index() == selector.len();
        if !is_sound {
            return None;
        }
        let selector = if is_list { format!(":is({selector})") } else { selector.into() };
        Some(Self::Container { stamp: stamp::of(&selector).into(), selector: selector.into() })
    }
}

/// Reads selectors up to `end`, and fails unless each ends with an element.
fn read(input: &mut Parser, end: usize, is_list: &mut bool) -> Result<(), ParseError<()>> {
    let (mut is_whole, mut after_colon) = (false, false);
    while input.position().byte_index() < end {
        let token = input.next_including_whitespace()?.clone();
        is_whole = match &token {
            Token::WhiteSpace(_) => continue,
            Token::Ident(_) | Token::IDHash(_) | Token::Delim('*') => true,
            Token::Function(_) if !after_colon => return Err(ParseError::custom(())),
            Token::Function(_) | Token::SquareBracketBlock => input
                .parse_nested_block(|input| Ok(input.expect_no_error_token()?))
                .map(|()| true)?,
            Token::Delim('.') => false,
            Token::Colon if !after_colon => false,
            Token::Delim('>' | '+' | '~') | Token::Comma if is_whole => false,
            _ => return Err(ParseError::custom(())),
        };
        *is_list |= token == Token::Comma;
        after_colon = token == Token::Colon;
    }
    if is_whole { Ok(()) } else { Err(ParseError::custom(())) }
}
