//! The content of a `style` element: style rules, which may be nested, `@media`, `@supports` and
//! `@layer` around them, and `@keyframes` where the policy allows it. A file may also have `@font-face`.

use cssparser::{Delimiter, Parser, Token};
use ferrule_markup::colour_scheme::asks_for_dark;
use ferrule_markup::scan::find;

use super::filter::{CssFilter, Parsed, reason_of, refuse};
use super::values::Grammar;
use super::{keyframes, layers};
use crate::hooks::{Reason, Removed};

/// How deep rules may stand in each other. It leaves cssparser, which has a limit of its own, room
/// for the brackets that confining adds to a selector.
const MOST_DEPTH: usize = 32;

/// What a block holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Content {
    Rules,
    /// Declarations and nested rules, in a style rule.
    Style,
    Frames,
    /// The declarations of one keyframe.
    Frame,
    FontFace,
}

#[derive(Clone, Copy)]
struct Block<'s> {
    /// The whole sheet.
    source: &'s str,
    content: Content,
    depth: usize,
}

/// Whether a rule comes next, and no declaration. `a:hover{}` and `a:hover;` differ only at the end.
fn starts_rule(source: &str, input: &mut Parser) -> bool {
    let (bytes, from) = (source.as_bytes(), input.position().byte_index());
    // Most declarations end before anything that needs a tokenizer.
    if matches!(bytes[find::<false, 10>(bytes, from, *b";}{([\"'/\\@")..], [] | [b';' | b'}', ..]) {
        return false;
    }
    let start = input.state();
    let mut last = None;
    let is_rule = loop {
        match (input.next(), &last) {
            (Ok(Token::AtKeyword(_)), None) => break true,
            // The value of a custom property may hold a block.
            (Ok(Token::Ident(name)), None) if name.starts_with("--") => break false,
            (Ok(Token::CurlyBracketBlock), _) => break last != Some(Token::Colon),
            (Ok(Token::Semicolon) | Err(_), _) => break false,
            (Ok(token), _) => last = Some(token.clone()),
        }
    };
    input.reset(&start);
    is_rule
}

/// Passes over such tokens, and says whether any other follows.
fn skip_all(input: &mut Parser, is_skipped: impl Fn(&Token) -> bool) -> bool {
    loop {
        let start = input.state();
        let Ok(token) = input.next() else { return false };
        if !is_skipped(token) {
            input.reset(&start);
            return true;
        }
    }
}

impl CssFilter<'_, '_> {
    pub fn stylesheet(&mut self, source: &str) -> String {
        let mut kept = String::with_capacity(source.len());
        let sheet = Block { source, content: Content::Rules, depth: 0 };
        self.rules(sheet, &mut Parser::new(source), &mut kept);
        kept
    }

    fn rules(&mut self, among: Block, input: &mut Parser, out: &mut String) {
        // Old mailers hide a style sheet in `<!-- -->`.
        while skip_all(input, |token| matches!(token, Token::CDO | Token::CDC)) {
            self.next_rule(among, "", input, out);
        }
    }

    /// A `;` follows a nested rule too, so that a browser without nesting loses only that rule.
    fn style_block(&mut self, among: Block, input: &mut Parser, out: &mut String) {
        let empty = out.len();
        while skip_all(input, |token| *token == Token::Semicolon) {
            let separator = if out.len() == empty { "" } else { ";" };
            if starts_rule(among.source, input) {
                self.next_rule(among, separator, input, out);
            } else {
                self.next_in_list(separator, input, out, &Self::declaration);
            }
        }
    }

    /// Appends `separator` and the next rule, if anything is left of that.
    fn next_rule(&mut self, among: Block, separator: &str, input: &mut Parser, out: &mut String) {
        let at_name = input.try_parse(|input| match input.next() {
            Ok(Token::AtKeyword(name)) => Ok(name.to_ascii_lowercase()),
            _ => Err(()),
        });
        let before = out.len();
        out.push_str(separator);
        let outcome = self.rule(among, at_name.as_deref().ok(), input, out);
        if !matches!(outcome, Ok(true)) {
            out.truncate(before);
        }
        if let Err(error) = outcome {
            let name = at_name.map_or_else(|()| String::new(), |name| format!("@{name}"));
            self.urls.removed(Removed::Style, &name, reason_of(error));
        }
    }

    /// Reads one rule, whatever is wrong with it, and says whether anything is left in it.
    fn rule(
        &mut self,
        among: Block,
        at_name: Option<&str>,
        input: &mut Parser,
        out: &mut String,
    ) -> Parsed<bool> {
        let start = out.len();
        let end = match at_name {
            Some(_) => Delimiter::CurlyBracketBlock | Delimiter::Semicolon,
            None => Delimiter::CurlyBracketBlock,
        };
        let prelude =
            input.parse_until_before(end, |input| self.prelude(among.content, at_name, input, out));
        let layers = if at_name == Some("layer") { &out[start..] } else { "" };
        let (names_layer, is_list) = (layers.contains(' '), layers.contains(','));
        if !matches!(input.next(), Ok(Token::CurlyBracketBlock)) {
            // `@layer a, b;` sets the order of layers.
            let is_order = names_layer && among.content == Content::Rules;
            out.push(';');
            return prelude.and(if is_order { Ok(true) } else { refuse(Reason::Malformed) });
        }
        input.parse_nested_block(|input| {
            if is_list || among.depth == MOST_DEPTH {
                return refuse(Reason::Malformed);
            }
            let Some(content) = prelude? else {
                while input.next().is_ok() {}
                return Ok(false);
            };
            out.push('{');
            let empty = out.len();
            let block = Block { content, depth: among.depth + 1, ..among };
            match content {
                Content::Style => self.style_block(block, input, out),
                Content::Frame => self.declarations(input, out),
                Content::FontFace => self.font_face(input, out),
                Content::Rules | Content::Frames => self.rules(block, input, out),
            }
            // An empty layer still takes its place in the order.
            let has_content = out.len() > empty || names_layer;
            out.push('}');
            Ok(has_content)
        })
    }

    /// Appends what stands before a rule's block, and says what that holds. `None` if the rule's
    /// selectors have all been removed, and reported.
    fn prelude(
        &mut self,
        among: Content,
        at_name: Option<&str>,
        input: &mut Parser,
        out: &mut String,
    ) -> Parsed<Option<Content>> {
        let scope = self.rules.scope.as_ref();
        let (grammar, content) = match (among, at_name, scope) {
            (Content::Rules | Content::Style, None, Some(scope)) => {
                let is_nested = among == Content::Style;
                let has_any = self.scoped_selectors(scope, is_nested, input, out);
                return Ok(has_any.then_some(Content::Style));
            }
            (Content::Rules | Content::Style, None, None) => (Grammar::Selector, Content::Style),
            (_, None, _) => (Grammar::Condition, Content::Frame),
            (Content::Rules | Content::Style, Some(name @ ("media" | "supports")), _) => {
                out.extend(["@", name, " "]);
                (Grammar::Condition, among)
            }
            (Content::Rules | Content::Style, Some("layer"), _) => {
                return layers::push_prelude(out, input, scope).map(|()| Some(among));
            }
            (Content::Rules, Some(name @ ("keyframes" | "-webkit-keyframes")), _)
                if self.rules.allows_keyframes =>
            {
                let mut prelude = String::new();
                self.copy_checked(input, Grammar::Condition, &mut prelude)?;
                out.extend(["@", name, " "]);
                return keyframes::push_definition(out, &prelude, scope)
                    .map(|()| Some(Content::Frames));
            }
            (Content::Rules, Some("font-face"), _) if self.rules.is_file => {
                input.expect_exhausted()?;
                out.push_str("@font-face");
                return Ok(Some(Content::FontFace));
            }
            _ => return refuse(Reason::NotAllowed),
        };
        let start = out.len();
        self.copy_checked(input, grammar, out)?;
        if self.rules.stays_light && at_name == Some("media") && asks_for_dark(&out[start..]) {
            return refuse(Reason::NotAllowed);
        }
        Ok(Some(content))
    }
}
