//! The content of a `style` element: style rules, `@media` and `@supports` around them, and
//! `@keyframes` where the policy allows it. A file may also have `@font-face`.

use cssparser::{Delimiter, Parser, Token};

use super::filter::{CssFilter, Parsed, reason_of, refuse};
use super::keyframes;
use super::values::Grammar;
use crate::hooks::{Reason, Removed};

/// What a block holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Content {
    Rules,
    Frames,
    Declarations,
    FontFace,
}

impl CssFilter<'_, '_> {
    pub fn stylesheet(&mut self, source: &str) -> String {
        let mut kept = String::with_capacity(source.len());
        self.rules(Content::Rules, &mut Parser::new(source), &mut kept);
        kept
    }

    fn rules(&mut self, among: Content, input: &mut Parser, out: &mut String) {
        loop {
            let start = input.state();
            let at_name = match input.next() {
                Err(_) => return,
                // Old mailers hide a style sheet in `<!-- -->`.
                Ok(Token::CDO | Token::CDC) => continue,
                Ok(Token::AtKeyword(name)) => Some(name.to_ascii_lowercase()),
                Ok(_) => {
                    input.reset(&start);
                    None
                }
            };
            let before = out.len();
            let outcome = self.rule(among, at_name.as_deref(), input, out);
            if !matches!(outcome, Ok(true)) {
                out.truncate(before);
            }
            if let Err(error) = outcome {
                let name = at_name.map_or_else(String::new, |name| format!("@{name}"));
                self.urls.removed(Removed::Style, &name, reason_of(error));
            }
        }
    }

    /// Reads one rule, whatever is wrong with it, and says whether anything is left in it.
    fn rule(
        &mut self,
        among: Content,
        at_name: Option<&str>,
        input: &mut Parser,
        out: &mut String,
    ) -> Parsed<bool> {
        let end = match at_name {
            Some(_) => Delimiter::CurlyBracketBlock | Delimiter::Semicolon,
            None => Delimiter::CurlyBracketBlock,
        };
        let prelude =
            input.parse_until_before(end, |input| self.prelude(among, at_name, input, out));
        let has_block = matches!(input.next(), Ok(Token::CurlyBracketBlock));
        if !has_block {
            return prelude.and(refuse(Reason::Malformed));
        }
        input.parse_nested_block(|input| {
            let Some(content) = prelude? else {
                while input.next().is_ok() {}
                return Ok(false);
            };
            out.push('{');
            let empty = out.len();
            match content {
                Content::Declarations => self.declarations(input, out),
                Content::FontFace => self.font_face(input, out),
                _ => self.rules(content, input, out),
            }
            let has_content = out.len() > empty;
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
            (Content::Rules, None, Some(scope)) => {
                return Ok(self
                    .scoped_selectors(scope, input, out)
                    .then_some(Content::Declarations));
            }
            (Content::Rules, None, None) => (Grammar::Selector, Content::Declarations),
            (_, None, _) => (Grammar::Condition, Content::Declarations),
            (Content::Rules, Some(name @ ("media" | "supports")), _) => {
                out.extend(["@", name, " "]);
                (Grammar::Condition, Content::Rules)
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
        self.copy_checked(input, grammar, out).map(|()| Some(content))
    }
}
