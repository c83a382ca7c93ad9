//! Filters the content of a `style` element. It keeps style rules, which may be nested, `@media`,
//! `@supports` and `@layer`. `@keyframes` is kept if the policy allows it, and `@font-face` only in
//! an SVG file.

use cssparser::{Parser, Token};
use ferrule_markup::colour_scheme::asks_for_dark;

use super::filter::{CssFilter, Parsed, reason_of, refuse};
use super::source::Source;
use super::values::Grammar;
use super::{keyframes, layers};
use crate::hooks::{Reason, Removed};

/// How deeply rules may nest. This stays below cssparser's own limit, to leave room for the
/// brackets that confining adds to a selector.
const MOST_DEPTH: u8 = 32;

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

/// Whether what stands before a `{` is a selector. `a:hover{}` is a rule, and `a:{}` a declaration.
fn is_selector(head: &str) -> bool {
    let (mut input, mut last) = (Parser::new(head), None);
    while let Ok(token) = input.next() {
        // The value of a custom property may hold a block.
        if last.is_none() && matches!(token, Token::Ident(name) if name.starts_with("--")) {
            return false;
        }
        last = Some(token.clone());
    }
    last != Some(Token::Colon)
}

impl CssFilter<'_, '_> {
    pub fn stylesheet(&mut self, source: &str) -> String {
        let mut kept = String::with_capacity(source.len());
        self.rules(Content::Rules, &mut Source::new(source), &mut kept);
        kept
    }

    fn rules(&mut self, among: Content, input: &mut Source, out: &mut String) {
        // Old mailers hide a style sheet in `<!-- -->`.
        while input.skip(["<!--", "-->"]) {
            self.next_rule(among, false, input, out);
        }
    }

    /// A `;` follows a nested rule too, so that a browser without nesting loses only that rule.
    fn style_block(&mut self, input: &mut Source, out: &mut String) {
        let empty = out.len();
        while input.skip([";"]) {
            let (follows, mut ahead) = (out.len() > empty, *input);
            let head = ahead.take_until(b";{");
            let has_block = ahead.take('{');
            if input.at_name().is_some() || (has_block && is_selector(head)) {
                self.next_rule(Content::Style, follows, input, out);
            } else if has_block {
                self.add_to_list(input.take_until(b";"), follows, out, &Self::declaration);
            } else {
                self.add_to_list(head, follows, out, &Self::declaration);
                *input = ahead;
                input.take(';');
            }
        }
    }

    /// Appends the next rule if anything is left of it, after a `;` if it `follows` another item.
    fn next_rule(&mut self, among: Content, follows: bool, input: &mut Source, out: &mut String) {
        let (at_name, before) = (input.at_name(), out.len());
        if follows {
            out.push(';');
        }
        let outcome = self.rule(among, at_name.as_deref(), input, out);
        if !matches!(outcome, Ok(true)) {
            out.truncate(before);
        }
        if let Err(error) = outcome {
            let name = at_name.map_or_else(String::new, |name| format!("@{name}"));
            self.urls.removed(Removed::Style, &name, reason_of(error));
        }
    }

    /// Consumes one whole rule, even a faulty one, and says whether any of it is kept.
    fn rule(
        &mut self,
        among: Content,
        at_name: Option<&str>,
        input: &mut Source,
        out: &mut String,
    ) -> Parsed<bool> {
        let start = out.len();
        let mut head = match at_name {
            Some(_) => input.take_until(b";{"),
            None => input.take_until(b"{"),
        };
        if at_name.is_some() {
            let mut name = Parser::new(head);
            let _ = name.next();
            head = &head[name.position().byte_index()..];
        }
        let prelude = self.prelude(among, at_name, head, out);
        let layers = if at_name == Some("layer") { &out[start..] } else { "" };
        let (names_layer, is_list) = (layers.contains(' '), layers.contains(','));
        if !input.take('{') {
            input.take(';');
            // `@layer a, b;` sets the order of layers.
            let is_order = names_layer && among == Content::Rules;
            out.push(';');
            return prelude.and(if is_order { Ok(true) } else { refuse(Reason::Malformed) });
        }
        input.block(|input| {
            if is_list || self.depth == MOST_DEPTH {
                return refuse(Reason::Malformed);
            }
            let Some(content) = prelude? else { return Ok(false) };
            out.push('{');
            let empty = out.len();
            self.depth += 1;
            match content {
                Content::Style => self.style_block(input, out),
                Content::Frame => self.declarations(input, out),
                Content::FontFace => self.font_face(input, out),
                Content::Rules | Content::Frames => self.rules(content, input, out),
            }
            self.depth -= 1;
            // An empty layer still takes its place in the order.
            let has_content = out.len() > empty || names_layer;
            out.push('}');
            Ok(has_content)
        })
    }

    /// Appends the text before a rule's block, and says what kind of content the block holds.
    /// Returns `None` if all of the rule's selectors have been removed and reported.
    fn prelude(
        &mut self,
        among: Content,
        at_name: Option<&str>,
        head: &str,
        out: &mut String,
    ) -> Parsed<Option<Content>> {
        let scope = self.rules.scope.as_ref();
        let (grammar, content) = match (among, at_name, scope) {
            (Content::Rules | Content::Style, None, Some(scope)) => {
                let is_nested = among == Content::Style;
                let has_any = self.scoped_selectors(scope, is_nested, &mut self.parser(head), out);
                return Ok(has_any.then_some(Content::Style));
            }
            (Content::Rules | Content::Style, None, None) => (Grammar::Selector, Content::Style),
            (_, None, _) => (Grammar::Condition, Content::Frame),
            (Content::Rules | Content::Style, Some(name @ ("media" | "supports")), _) => {
                out.extend(["@", name, " "]);
                (Grammar::Condition, among)
            }
            (Content::Rules | Content::Style, Some("layer"), _) => {
                return layers::push_prelude(out, &mut self.parser(head), scope)
                    .map(|()| Some(among));
            }
            (Content::Rules, Some(name @ ("keyframes" | "-webkit-keyframes")), _)
                if self.rules.allows_keyframes =>
            {
                let mut prelude = String::new();
                self.copy_checked(head, Grammar::Condition, &mut prelude)?;
                out.extend(["@", name, " "]);
                return keyframes::push_definition(out, &prelude, scope)
                    .map(|()| Some(Content::Frames));
            }
            (Content::Rules, Some("font-face"), _) if self.rules.is_file => {
                self.parser(head).expect_exhausted()?;
                out.push_str("@font-face");
                return Ok(Some(Content::FontFace));
            }
            _ => return refuse(Reason::NotAllowed),
        };
        let start = out.len();
        self.copy_checked(head, grammar, out)?;
        if self.rules.stays_light && at_name == Some("media") && asks_for_dark(&out[start..]) {
            return refuse(Reason::NotAllowed);
        }
        Ok(Some(content))
    }
}
