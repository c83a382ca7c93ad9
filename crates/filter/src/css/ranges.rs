//! Reverses the ranges in a media query, because a kept style sheet may not contain `<`.
//!
//! ```css
//! @media (400px <= width < 900px) {}    is written as (900px > width >= 400px)
//! ```

use cssparser::{Parser, Token};

use super::filter::{Parsed, refuse};
use crate::hooks::Reason;

/// Appends the rest of `input`, which is a checked condition, with each `<` reversed. A `<` that is
/// not between two operands in brackets is refused, since that query could never match.
pub(super) fn push_mirrored(input: &mut Parser, out: &mut String) -> Parsed {
    mirror(input, false, out)
}

fn mirror(input: &mut Parser, is_in_brackets: bool, out: &mut String) -> Parsed {
    // `parts` holds the operands, with the operators between them.
    let (mut parts, mut operand, mut gap) = (Vec::new(), String::new(), "");
    loop {
        let start = input.position();
        let Ok(token) = input.next_including_whitespace_and_comments().cloned() else { break };
        match token {
            Token::WhiteSpace(_) => gap = " ",
            Token::Comment(_) if gap.is_empty() => gap = "/**/",
            Token::Comment(_) => {}
            Token::Delim('<') if !is_in_brackets || operand.is_empty() => {
                return refuse(Reason::Malformed);
            }
            Token::Delim('<') => {
                let or_equal = input.try_parse(|input| input.expect_delim('=')).is_ok();
                parts.push(std::mem::take(&mut operand));
                parts.push(if or_equal { " >= " } else { " > " }.into());
            }
            _ => {
                operand.push_str(if operand.is_empty() { "" } else { gap });
                operand.push_str(input.slice_from(start));
                gap = "";
                let closing = match token {
                    Token::ParenthesisBlock | Token::Function(_) => ')',
                    Token::SquareBracketBlock => ']',
                    _ => continue,
                };
                input.parse_nested_block(|input| mirror(input, true, &mut operand))?;
                operand.push(closing);
            }
        }
    }
    if operand.is_empty() && !parts.is_empty() {
        return refuse(Reason::Malformed);
    }
    out.extend(parts.into_iter().chain([operand]).rev());
    Ok(())
}
