//! The patterns of `styleValues`, which are compared with a value word by word, after parsing.

use std::borrow::Cow;
use std::cell::OnceCell;

use cssparser::{CowRcStr, ParseError, Parser, ToCss, Token, color};
use ferrule_markup::names::{glob_matches, is_glob, lower_case};

/// Stands for any colour that does not depend on the page's variables.
pub const COLOR: &str = "<color>";

const COLOR_FUNCTIONS: &str = "rgb rgba hsl hsla hwb lab lch oklab oklch color light-dark";

#[derive(Debug)]
enum Kind<'s> {
    /// A number and its unit.
    Number(f32, CowRcStr<'s>),
    /// A keyword or a string.
    Name,
    Other,
}

/// A part of a value between spaces, commas or slashes. A comma or a slash is a word of its own.
#[derive(Debug)]
struct Word<'s> {
    /// The word in lower case, with its escapes, quotes and white space normalized.
    text: Cow<'s, str>,
    kind: Kind<'s>,
    is_color: bool,
    /// Whether the word calls any function other than a colour function, such as `var()`.
    computes: bool,
}

fn join(words: &[Word]) -> String {
    words.iter().map(|word| &*word.text).collect::<Vec<_>>().join(" ")
}

/// The recursion is bounded, because cssparser limits the depth of blocks.
fn words<'s>(input: &mut Parser<'s>) -> Vec<Word<'s>> {
    let (mut all, mut is_apart) = (Vec::<Word>::new(), true);
    loop {
        let start = input.position();
        let Ok(token) = input.next_including_whitespace_and_comments().cloned() else { return all };
        if matches!(token, Token::WhiteSpace(_) | Token::Comment(_)) {
            is_apart = true;
            continue;
        }
        let word = word(&token, input.slice_from(start), input);
        let stands_alone = matches!(token, Token::Comma | Token::Delim('/' | '!'));
        match all.last_mut().filter(|_| !is_apart && !stands_alone) {
            Some(last) => {
                last.text.to_mut().push_str(&word.text);
                (last.kind, last.is_color) = (Kind::Other, false);
                last.computes |= word.computes;
            }
            None => all.push(word),
        }
        is_apart = stands_alone;
    }
}

fn word<'s>(token: &Token<'s>, source: &'s str, input: &mut Parser<'s>) -> Word<'s> {
    let plain = |kind, is_color| Word { text: lower_case(source), kind, is_color, computes: false };
    let respelled = |mut text: String, kind, is_color| {
        text.make_ascii_lowercase();
        Word { text: text.into(), kind, is_color, computes: false }
    };
    let number = |value, unit| plain(Kind::Number(value, unit), false);
    let mut block = |closing: &str, is_color: bool| {
        let inner = input.parse_nested_block(|input| Ok::<_, ParseError<()>>(words(input)));
        let computes =
            !is_color || !inner.as_ref().is_ok_and(|all| all.iter().all(|w| !w.computes));
        let text = [&token.to_css_string(), &join(&inner.unwrap_or_default()), closing].concat();
        Word { computes, ..respelled(text, Kind::Other, !computes) }
    };
    match token {
        Token::Number { value, .. } => number(*value, "".into()),
        Token::Percentage { .. } => {
            number(source.trim_end_matches('%').parse().unwrap_or(f32::NAN), "%".into())
        }
        Token::Dimension { value, unit, .. } => number(
            *value,
            match unit.bytes().all(|byte| byte.is_ascii_lowercase()) {
                true => unit.clone(),
                false => unit.to_lowercase().into(),
            },
        ),
        Token::Ident(name) => {
            let is_color = color::parse_named_color(name).is_ok()
                || ["currentcolor", "transparent"].iter().any(|one| name.eq_ignore_ascii_case(one));
            match *name == source {
                true => plain(Kind::Name, is_color),
                false => respelled(token.to_css_string(), Kind::Name, is_color),
            }
        }
        Token::QuotedString(_) => respelled(token.to_css_string(), Kind::Name, false),
        Token::Hash(digits) | Token::IDHash(digits) => {
            plain(Kind::Other, color::parse_hash_color(digits.as_bytes()).is_ok())
        }
        Token::UnquotedUrl(url) => {
            let text = format!("url({})", Token::QuotedString(url.clone()).to_css_string());
            Word { computes: true, ..respelled(text, Kind::Other, false) }
        }
        Token::Function(name) => {
            block(")", COLOR_FUNCTIONS.split(' ').any(|one| name.eq_ignore_ascii_case(one)))
        }
        Token::ParenthesisBlock => block(")", false),
        Token::SquareBracketBlock => block("]", false),
        Token::CurlyBracketBlock => block("}", false),
        _ => plain(Kind::Other, false),
    }
}

pub fn is_color(source: &str) -> bool {
    !source.contains([';', '*'])
        && matches!(&words(&mut Parser::new(source))[..], [w] if w.is_color)
}

/// A declaration's value, without `!important`.
pub(super) struct Value<'s> {
    words: Vec<Word<'s>>,
    /// All the words, which are joined only if a pattern does not match them one by one.
    text: OnceCell<String>,
}

impl<'s> Value<'s> {
    pub fn new(source: &'s str) -> Self {
        let mut words = words(&mut Parser::new(source));
        if matches!(&words[..], [.., mark, name] if mark.text == "!" && name.text == "important") {
            words.truncate(words.len() - 2);
        }
        Self { text: OnceCell::new(), words }
    }

    fn text(&self) -> &str {
        self.text.get_or_init(|| join(&self.words))
    }
}

/// One of the alternatives that `|` separates in a word of a pattern.
#[derive(Debug)]
enum Choice {
    Color,
    Name,
    Range(f32, f32, String),
    Keyword(String),
    Glob(String),
}

impl Choice {
    fn new(text: &str) -> Result<Self, &'static str> {
        let number = |text: &str| match words(&mut Parser::new(text)).pop() {
            Some(Word { kind: Kind::Number(value, unit), .. }) => Some((value, unit.to_string())),
            _ => None,
        };
        let starts_as_number = text.trim_start_matches(['-', '.']).starts_with(char::is_numeric);
        match (text, text.split_once("..").filter(|_| starts_as_number)) {
            (COLOR, _) => Ok(Self::Color),
            ("<name>", _) => Ok(Self::Name),
            _ if text.starts_with('<') => Err("the only types are <color> and <name>"),
            (_, Some((least, most))) => match (least.parse(), number(most)) {
                (Ok(least), Some((most, unit))) if least <= most => {
                    Ok(Self::Range(least, most, unit))
                }
                _ => Err("write a range as in \"0..40px\""),
            },
            _ => Ok(match number(text).filter(|_| starts_as_number) {
                Some((value, unit)) => Self::Range(value, value, unit),
                None if is_glob(text) => Self::Glob(text.into()),
                None => Self::Keyword(text.into()),
            }),
        }
    }

    fn matches(&self, word: &Word) -> bool {
        match (self, &word.kind) {
            (Self::Color, _) => word.is_color,
            (Self::Name, kind) => matches!(kind, Kind::Name),
            (Self::Range(least, most, unit), Kind::Number(value, own)) => {
                (least..=most).contains(&value)
                    && (**own == **unit || (own.is_empty() && *value == 0.0))
            }
            (Self::Range(..), _) => false,
            (Self::Keyword(keyword), _) => *keyword == word.text,
            (Self::Glob(glob), _) => glob_matches(glob, &word.text),
        }
    }
}

#[derive(Debug)]
pub struct ValuePattern {
    /// The whole pattern as one glob, in which a `*` may stand for several words.
    text: String,
    words: Vec<Vec<Choice>>,
    /// Whether the last word may come again, after a space or a comma.
    repeats: bool,
}

impl ValuePattern {
    /// Parses a pattern. The error tells the user what is wrong with it.
    pub fn new(source: &str) -> Result<Self, &'static str> {
        let mut words = Value::new(source).words;
        let text = join(&words);
        let repeats = words.pop_if(|word| word.text == "...").is_some();
        if words.is_empty() {
            return Err("it has no value");
        }
        let choices = |word: &Word| word.text.split('|').map(Choice::new).collect();
        Ok(Self { words: words.iter().map(choices).collect::<Result<_, _>>()?, text, repeats })
    }

    pub(super) fn matches(&self, value: &Value) -> bool {
        let fits = |choices: &[Choice], word| choices.iter().any(|choice| choice.matches(word));
        let last = &self.words[self.words.len() - 1];
        let by_word =
            value.words.split_at_checked(self.words.len()).is_some_and(|(first, more)| {
                self.words.iter().zip(first).all(|(choices, word)| fits(choices, word))
                    && more
                        .iter()
                        .all(|word| self.repeats && (word.text == "," || fits(last, word)))
            });
        by_word || glob_matches(&self.text, value.text())
    }
}
