//! Answers `@media` for a screen of 1280 by 800 pixels with a mouse, and `@supports` for Chromium.

use cssparser::{Delimiter, ParseError, Parser, Token};
use ferrule_markup::names::lower_case;

use crate::appearance::Declarations;
use crate::selector;

const WIDTH: f32 = 1280.0;
const HEIGHT: f32 = 800.0;

/// An error is a condition that a browser does not know. Both it and its negation are false.
type Answer = Result<bool, ParseError<()>>;

fn unknown<T>() -> Result<T, ParseError<()>> {
    Err(ParseError::custom(()))
}

fn parser(css: &str) -> Parser<'_> {
    let mut input = Parser::new(css);
    input.set_nested_block_limit(16);
    input
}

/// Whether any query of a list holds, as it does if the list is empty.
pub(super) fn media_holds(list: &str) -> bool {
    let mut input = parser(list);
    let mut holds = input.is_exhausted();
    while !input.is_exhausted() {
        holds |= input.parse_until_after(Delimiter::Comma, media_query).unwrap_or(false);
    }
    holds
}

pub(super) fn is_supported(text: &str) -> bool {
    parser(text).parse_entirely(|input| condition(input, supported_feature)).unwrap_or(false)
}

fn takes(input: &mut Parser, keyword: &str) -> bool {
    input.try_parse(|input| input.expect_ident_matching(keyword)).is_ok()
}

fn media_query(input: &mut Parser) -> Answer {
    let start = input.state();
    let is_negated = takes(input, "not");
    takes(input, "only");
    let Ok(medium) = input.try_parse(Parser::expect_ident_cloned) else {
        input.reset(&start);
        return condition(input, media_feature);
    };
    let is_screen = matches!(&*lower_case(&medium), "all" | "screen");
    let holds = !takes(input, "and") || condition(input, media_feature)?;
    Ok((is_screen && holds) != is_negated)
}

/// Reads features in parentheses, with `not`, `and` or `or`.
fn condition(input: &mut Parser, feature: fn(&mut Parser) -> Answer) -> Answer {
    let term = |input: &mut Parser| match input.next()? {
        Token::ParenthesisBlock => input.parse_nested_block(|input| {
            let inner = input.try_parse(|input| input.parse_entirely(|i| condition(i, feature)));
            inner.or_else(|_| feature(input))
        }),
        Token::Function(name) if name.eq_ignore_ascii_case("selector") => {
            input.parse_nested_block(|input| Ok(selector::parse(rest_of(input), false).is_some()))
        }
        _ => unknown(),
    };
    if takes(input, "not") {
        return term(input).map(|holds| !holds);
    }
    let mut answer = term(input);
    loop {
        answer = if takes(input, "and") {
            let next = term(input);
            if matches!(answer, Ok(false)) || matches!(next, Ok(true)) { answer } else { next }
        } else if takes(input, "or") {
            let next = term(input);
            if matches!(answer, Ok(true)) || matches!(next, Ok(false)) { answer } else { next }
        } else {
            return answer;
        };
    }
}

fn rest_of<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start)
}

/// A valid declaration counts as supported, unless pages use it to detect other browsers.
fn supported_feature(input: &mut Parser) -> Answer {
    const OTHER_BROWSERS: [&str; 7] = [
        "-moz-",
        "-ms-",
        "-o-",
        "-apple-",
        "-webkit-touch-callout",
        "-webkit-overflow-scrolling",
        "-webkit-hyphens",
    ];
    let name = input.expect_ident_cloned()?;
    input.expect_colon()?;
    let value = rest_of(input).trim_ascii();
    let is_foreign = |text: &str| OTHER_BROWSERS.iter().any(|start| text.starts_with(start));
    Ok(!is_foreign(&lower_case(&name))
        && !is_foreign(value)
        && !Declarations::is_rejected(&name, value))
}

fn measure(feature: &str) -> Option<f32> {
    Some(match feature {
        "width" | "device-width" => WIDTH,
        "height" | "device-height" => HEIGHT,
        "aspect-ratio" | "device-aspect-ratio" => WIDTH / HEIGHT,
        "resolution" | "device-pixel-ratio" => 1.0,
        "color" => 8.0,
        "monochrome" | "grid" | "color-index" => 0.0,
        _ => return None,
    })
}

fn keyword(feature: &str) -> Option<&'static str> {
    Some(match feature {
        "orientation" => "landscape",
        "hover" | "any-hover" => "hover",
        "pointer" | "any-pointer" => "fine",
        "prefers-color-scheme" => "light",
        "scripting" => "enabled",
        "display-mode" => "browser",
        "color-gamut" => "srgb",
        "forced-colors" => "none",
        _ if feature.starts_with("prefers-") => "no-preference",
        _ => return None,
    })
}

/// A length in pixels, a resolution or a ratio, or the name of a feature that is one.
fn amount(input: &mut Parser) -> Result<f32, ParseError<()>> {
    match input.next()?.clone() {
        Token::Ident(name) => measure(&lower_case(&name)).map_or_else(unknown, Ok),
        Token::Number { value, .. } if input.try_parse(|input| input.expect_delim('/')).is_ok() => {
            Ok(value / input.expect_number()?)
        }
        Token::Number { value, .. } => Ok(value),
        Token::Dimension { value, unit, .. } => match &*lower_case(&unit) {
            "px" | "x" | "dppx" => Ok(value),
            "em" | "rem" | "pc" => Ok(value * 16.0),
            "pt" => Ok(value * 4.0 / 3.0),
            "ex" | "ch" => Ok(value * 8.0),
            "in" => Ok(value * 96.0),
            "cm" => Ok(value * 96.0 / 2.54),
            "mm" => Ok(value * 96.0 / 25.4),
            "vw" => Ok(value * WIDTH / 100.0),
            "vh" => Ok(value * HEIGHT / 100.0),
            "dpi" => Ok(value / 96.0),
            _ => unknown(),
        },
        Token::Function(name) if name.eq_ignore_ascii_case("calc") => input.parse_nested_block(sum),
        _ => unknown(),
    }
}

fn sum(input: &mut Parser) -> Result<f32, ParseError<()>> {
    let mut total = product(input)?;
    while let Ok(token) = input.next().cloned() {
        match token {
            Token::Delim('+') => total += product(input)?,
            Token::Delim('-') => total -= product(input)?,
            _ => return unknown(),
        }
    }
    Ok(total)
}

fn product(input: &mut Parser) -> Result<f32, ParseError<()>> {
    let mut total = amount(input)?;
    loop {
        if input.try_parse(|input| input.expect_delim('*')).is_ok() {
            total *= amount(input)?;
        } else if input.try_parse(|input| input.expect_delim('/')).is_ok() {
            total /= input.expect_number()?;
        } else {
            return Ok(total);
        }
    }
}

fn media_feature(input: &mut Parser) -> Answer {
    let start = input.state();
    if let Ok(name) = input.try_parse(Parser::expect_ident_cloned) {
        let name = lower_case(&name);
        let name = name.strip_prefix("-webkit-").unwrap_or(&name);
        if input.is_exhausted() {
            let is_on = keyword(name).map(|word| !matches!(word, "none" | "no-preference"));
            return is_on.or(measure(name).map(|value| value != 0.0)).map_or_else(unknown, Ok);
        }
        if input.try_parse(Parser::expect_colon).is_ok() {
            return plain_feature(name, input);
        }
    }
    input.reset(&start);
    range(input)
}

/// Evaluates a feature such as `min-width: 40em`.
fn plain_feature(name: &str, input: &mut Parser) -> Answer {
    if let Some(ours) = keyword(name) {
        return Ok(input.expect_ident()?.eq_ignore_ascii_case(ours));
    }
    let (least, most) = (name.strip_prefix("min-"), name.strip_prefix("max-"));
    let Some(ours) = measure(least.or(most).unwrap_or(name)) else { return unknown() };
    let is_length = name.ends_with("width") || name.ends_with("height");
    if is_length && let Ok(number) = input.try_parse(Parser::expect_number) {
        // Only zero is a length without a unit.
        return if number == 0.0 { Ok(least.is_some()) } else { unknown() };
    }
    let theirs = amount(input)?;
    Ok(ours == theirs || (least.is_some() && ours > theirs) || (most.is_some() && ours < theirs))
}

/// Evaluates a range such as `40em <= width < 60em`.
fn range(input: &mut Parser) -> Answer {
    let (mut left, mut holds) = (amount(input)?, true);
    loop {
        let Token::Delim(sign @ ('<' | '>' | '=')) = *input.next()? else { return unknown() };
        let takes_equal = sign == '=' || input.try_parse(|input| input.expect_delim('=')).is_ok();
        let right = amount(input)?;
        holds &= (takes_equal && left == right)
            || (sign == '<' && left < right)
            || (sign == '>' && left > right);
        left = right;
        if input.is_exhausted() {
            return Ok(holds);
        }
    }
}
