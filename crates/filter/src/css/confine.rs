//! Confines selectors to a container, or to a drawing.
//!
//! `body + p` or `svg ~ *` would style the surrounding page. So every selector is rewritten to
//! start at the container or in the drawing, and to go on to a child or a descendant. A selector
//! that already has this form is left alone, whoever wrote it.
//!
//! In a nested rule, `&` may match the container or the drawing's root, so it counts as such a
//! start. Any other nested selector is given its start inside `:where()`, because `&` has already
//! added that start's specificity.

use std::borrow::Cow;

use cssparser::{Delimiter, Parser, Token};
use ferrule_markup::names::lower_case;

use super::filter::{CssFilter, Parsed, reason_of, refuse};
use super::scope::StyleScope;
use super::selector::{Combinator, Compound, compounds, mentions_parent};
use super::source::rest_of;
use super::stamp;
use super::values::Grammar;
use crate::hooks::{Reason, Removed};

/// Stands for the container while a selector is read.
const CONTAINER: &str = ":scope";

impl CssFilter<'_, '_> {
    /// Appends the selectors that can be confined, and says whether there were any.
    pub(super) fn scoped_selectors(
        &mut self,
        scope: &StyleScope,
        is_nested: bool,
        input: &mut Parser,
        out: &mut String,
    ) -> bool {
        let empty = out.len();
        loop {
            let before = out.len();
            out.push_str(if before == empty { "" } else { "," });
            let outcome = input.parse_until_before(Delimiter::Comma, |input| {
                self.scoped(scope, is_nested, input, out)
            });
            if let Err(error) = outcome {
                out.truncate(before);
                self.urls.removed(Removed::Style, "", reason_of(error));
            }
            if input.next().is_err() {
                return out.len() > empty;
            }
        }
    }

    fn scoped(
        &mut self,
        scope: &StyleScope,
        is_nested: bool,
        input: &mut Parser,
        out: &mut String,
    ) -> Parsed {
        let home = match scope {
            StyleScope::Container { selector, .. } => Cow::Borrowed(&**selector),
            StyleScope::Drawing => format!("[{}={}]", stamp::ATTRIBUTE, stamp::BLANK).into(),
        };
        let home = if is_nested { format!(":where({home})").into() } else { home };
        let mut text = String::new();
        // A selector may start with the container already. Take that off first, or an id in it would
        // get `idPrefix`.
        if matches!(scope, StyleScope::Container { .. }) && take_text(input, &home) {
            let end = input.position();
            input.skip_whitespace();
            let gap = input.slice_from(end);
            text.extend([CONTAINER, if input.is_exhausted() { "" } else { gap }]);
        }
        self.copy_checked(rest_of(input), Grammar::Selector, &mut text)?;
        // A comment straight after the container is copied unchecked, and could hold `</style>`.
        if text.contains('<') {
            return refuse(Reason::Unsafe);
        }
        if text.is_empty() {
            return refuse(Reason::Malformed);
        }
        let has_parent = text.contains('&') && mentions_parent(&mut Parser::new(&text))?;
        let is_relative = text.starts_with(['>', '+', '~']);
        if is_nested && (is_relative || !has_parent) {
            text.insert_str(0, "& ");
        }
        let text = text.as_str();
        let all = compounds(&mut Parser::new(text))?;
        // In a rule, a browser would read `--a:where(…) &{…}` as a custom property.
        let is_custom = || Parser::new(text).expect_ident().is_ok_and(|tag| tag.starts_with("--"));
        let is_misread = match is_nested {
            true => is_custom() || self.is_raw_xml,
            false => has_parent,
        };
        if is_misread || all[0].combinator.is_some() {
            return refuse(Reason::Unsafe);
        }
        let starts_at_parent = all[0].parts.contains(&"&") && all[0].parts[0] != CONTAINER;
        match scope {
            _ if starts_at_parent && stays_inside(&all[..1], all.get(1)) => {
                out.push_str(text);
            }
            StyleScope::Container { .. } => {
                in_container(&home, text, &all, self.rules.has_body_wrapper, out)?
            }
            StyleScope::Drawing => in_drawing(&home, text, &all, out),
        }
        Ok(())
    }
}

/// Consumes `text` if the next tokens are spelled exactly like it, and says whether they were.
fn take_text(input: &mut Parser, text: &str) -> bool {
    input.skip_whitespace();
    let (state, start) = (input.state(), input.position());
    while input.slice_from(start).len() < text.len() {
        match input.next_including_whitespace_and_comments() {
            Ok(Token::Function(_) | Token::SquareBracketBlock | Token::ParenthesisBlock) => {
                let _: Parsed = input.parse_nested_block(|_| Ok(()));
            }
            Ok(_) => {}
            Err(_) => break,
        }
    }
    let is_there = input.slice_from(start) == text;
    if !is_there {
        input.reset(&state);
    }
    is_there
}

/// Whether a selector that starts with `first` and `next` stays inside what `first` matches.
fn stays_inside(first: &[Compound], next: Option<&Compound>) -> bool {
    !first.iter().any(|compound| compound.looks_sideways)
        && first.iter().chain(next).all(|c| c.combinator != Some(Combinator::Sideways))
}

/// `html`, `body` and `:root` are replaced by the container. For a compound that starts with one,
/// this returns a test of the same specificity that the container passes. Others give `None`.
fn weight_of_root(compound: &Compound) -> Option<&'static str> {
    match &*lower_case(compound.parts[0]) {
        "html" | "body" => Some(":not(br)"),
        ":root" => Some(":not(:empty)"),
        CONTAINER => Some(""),
        _ => None,
    }
}

fn in_container(
    container: &str,
    text: &str,
    all: &[Compound],
    has_body_wrapper: bool,
    out: &mut String,
) -> Parsed {
    let count = all.iter().take_while(|compound| weight_of_root(compound).is_some()).count();
    let (roots, rest) = all.split_at(count);
    out.push_str(container);
    let Some(last) = roots.last() else {
        out.extend([" ", text]);
        return Ok(());
    };
    // A trailing escape such as `\61` could swallow the white space that is written after it.
    if !stays_inside(roots, rest.first()) || text[..last.end].contains('\\') {
        return refuse(Reason::Unsafe);
    }
    for root in roots {
        let is_body = root.parts[0].eq_ignore_ascii_case("body");
        if has_body_wrapper && is_body && root.parts.iter().any(|part| part.starts_with(['.', '#']))
        {
            out.push('>');
        }
        out.extend(root.parts[1..].iter().copied());
    }
    if !rest.is_empty() {
        // The lost specificity is added back, so that `body p` still beats `p`.
        out.extend(roots.iter().filter_map(weight_of_root));
        out.push_str(&text[last.end..]);
    }
    Ok(())
}

fn is_stamp_test(part: &str) -> bool {
    let part = part.strip_prefix(":where(").and_then(|rest| rest.strip_suffix(')')).unwrap_or(part);
    let value = || part.strip_prefix('[')?.strip_prefix(stamp::ATTRIBUTE)?.strip_prefix('=');
    value().and_then(|v| v.strip_suffix(']')).is_some_and(|v| stamp::is_stamp(v.as_bytes()))
}

/// Writes two equally specific forms of the selector. One matches inside a stamped element, and the
/// other starts at an element that has the stamp itself, such as the drawing's root.
fn in_drawing(test: &str, text: &str, all: &[Compound], out: &mut String) {
    let first = &all[0];
    let may_be_root = stays_inside(&all[..1], all.get(1));
    if may_be_root && first.parts.iter().any(|part| is_stamp_test(part)) {
        return out.push_str(text);
    }
    let after_first_part = &text[first.parts[0].len()..];
    if may_be_root && first.parts[0].eq_ignore_ascii_case(":root") {
        return out.extend(["svg", test, after_first_part]);
    }
    out.extend([test, " ", text]);
    if may_be_root {
        let (tag, rest) =
            if first.has_type { (first.parts[0], after_first_part) } else { ("", text) };
        out.extend([",", tag, test, rest]);
    }
}
