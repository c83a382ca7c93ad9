//! Splits a declaration's value into the few kinds of part that the properties in `facts` need.

use cssparser::{CowRcStr, ParseError, Parser, Token};
use ferrule_markup::names::{has_word, lower_case};
use smallvec::SmallVec;

use super::paint::Paint;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Amount {
    Number(f32),
    /// A percentage as a fraction: `50%` is 0.5.
    Percent(f32),
    Pixels(f32),
    /// A length in `em` or another unit that depends on the font size.
    Relative(f32),
    /// A length in a unit that depends on the page, such as `rem` or `vw`, estimated in pixels.
    Scaled(f32),
    /// An angle or a time.
    Other(f32),
}

impl Amount {
    fn of(token: &Token) -> Option<Self> {
        let (value, unit) = match token {
            Token::Number { value, .. } => return Some(Self::Number(*value)),
            Token::Percentage { unit_value, .. } => return Some(Self::Percent(*unit_value)),
            Token::Dimension { value, unit, .. } => (*value, lower_case(unit)),
            _ => return None,
        };
        Some(match &*unit {
            "px" => Self::Pixels(value),
            "pt" => Self::Pixels(value * 4.0 / 3.0),
            "pc" => Self::Pixels(value * 16.0),
            "in" => Self::Pixels(value * 96.0),
            "cm" => Self::Pixels(value * 96.0 / 2.54),
            "mm" => Self::Pixels(value * 96.0 / 25.4),
            "em" | "ex" | "ch" | "lh" | "cap" | "ic" => Self::Relative(value),
            "rem" | "rlh" => Self::Scaled(value * 16.0),
            unit if unit.starts_with("cq") || unit.contains('v') => Self::Scaled(value * 10.0),
            _ => Self::Other(value),
        })
    }

    pub fn value(self) -> f32 {
        use Amount::*;
        match self {
            Number(value) | Percent(value) | Pixels(value) => value,
            Relative(value) | Scaled(value) | Other(value) => value,
        }
    }

    pub fn is_zero(self) -> bool {
        self.value() == 0.0
    }

    /// Whether nothing can be read in a box or a font of this size.
    pub fn is_a_dot(self) -> bool {
        self.is_zero() || matches!(self, Self::Pixels(pixels) if pixels <= 1.0)
    }

    /// Whether an offset of this amount moves an element off the page.
    pub fn is_far_back(self) -> bool {
        match self {
            Self::Pixels(pixels) | Self::Scaled(pixels) => pixels <= -999.0,
            Self::Relative(ems) => ems <= -99.0,
            Self::Percent(fraction) => fraction <= -9.0,
            Self::Number(_) | Self::Other(_) => false,
        }
    }
}

#[derive(Debug)]
pub(super) enum Part<'i> {
    /// An identifier, in lower case.
    Word(CowRcStr<'i>),
    Quoted(CowRcStr<'i>),
    Amount(Amount),
    /// A colour other than a keyword.
    Colour(Paint),
    /// A function's name in lower case, and its arguments if they are all amounts.
    Function(CowRcStr<'i>, Option<SmallVec<[Amount; 4]>>),
    Url,
    Slash,
    Comma,
}

#[derive(Debug, Default)]
pub(super) struct Value<'i> {
    pub parts: SmallVec<[Part<'i>; 4]>,
    pub is_important: bool,
    /// Whether the value has `var()` or the like, so that only a browser can work it out.
    pub is_substituted: bool,
}

fn lowered(word: CowRcStr) -> CowRcStr {
    match word.bytes().any(|byte| byte.is_ascii_uppercase()) {
        true => word.to_ascii_lowercase().into(),
        false => word,
    }
}

fn is_substitution(name: &str) -> bool {
    ["var", "env", "attr", "if"].iter().any(|one| one.eq_ignore_ascii_case(name))
}

impl<'i> Value<'i> {
    /// Returns `None` for a value that is not valid for any of the properties that are read.
    pub fn read(css: &'i str) -> Option<Self> {
        let (mut input, mut value) = (Parser::new(css), Self::default());
        loop {
            let start = input.position();
            let Ok(token) = input.next() else { break };
            let part = match token {
                Token::Ident(word) => Part::Word(lowered(word.clone())),
                Token::QuotedString(text) => Part::Quoted(text.clone()),
                Token::UnquotedUrl(_) => Part::Url,
                Token::Delim('/') => Part::Slash,
                Token::Comma => Part::Comma,
                Token::Hash(hex) | Token::IDHash(hex) => Part::Colour(Paint::of_hex(hex)?),
                Token::Delim('!') => {
                    input.expect_ident_matching("important").ok()?;
                    input.expect_exhausted().ok()?;
                    value.is_important = true;
                    break;
                }
                Token::Function(name) => {
                    let name = lowered(name.clone());
                    let arguments = value.read_arguments(&name, &mut input);
                    if !Paint::is_function(&name) || value.is_substituted {
                        Part::Function(name, arguments)
                    } else {
                        // A colour with computed channels, such as `rgb(from red r g b)`, is
                        // unknown.
                        let paint = Paint::parse(&mut Parser::new(input.slice_from(start)));
                        Part::Colour(paint.or(arguments.is_none().then_some(Paint::Unknown))?)
                    }
                }
                token => Part::Amount(Amount::of(token)?),
            };
            value.parts.push(part);
        }
        (!value.parts.is_empty()).then_some(value)
    }

    fn read_arguments(&mut self, name: &str, input: &mut Parser) -> Option<SmallVec<[Amount; 4]>> {
        self.is_substituted |= is_substitution(name);
        let arguments = input.parse_nested_block(|input| {
            let mut all = Some(SmallVec::new());
            while let Ok(token) = input.next() {
                self.is_substituted |=
                    matches!(token, Token::Function(name) if is_substitution(name));
                match (Amount::of(token), &mut all) {
                    (Some(amount), Some(all)) => all.push(amount),
                    _ if *token == Token::Comma => {}
                    _ => all = None,
                }
            }
            Ok::<_, ParseError<()>>(all)
        });
        arguments.ok().flatten()
    }
}

impl Part<'_> {
    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// Whether this part is one of `keywords`, which are separated by spaces.
    pub fn is_among(&self, keywords: &str) -> bool {
        self.word().is_some_and(|word| has_word(keywords, word))
    }

    pub fn paint(&self) -> Option<Paint> {
        match self {
            Self::Colour(paint) => Some(*paint),
            Self::Word(word) => Paint::named(word),
            _ => None,
        }
    }
}
