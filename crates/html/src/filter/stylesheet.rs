//! The content of a `style` element: style rules, and `@media` and `@supports` around them.

use cssparser::{Delimiter, Parser, Token};

use super::css::{Parsed, Place, reason_of, refuse};
use super::observer::{Reason, Removed};
use super::value::ValueFilter;

impl ValueFilter<'_, '_> {
    pub fn stylesheet(&mut self, source: &str) -> String {
        let mut kept = String::with_capacity(source.len());
        self.rules(&mut Parser::new(source), &mut kept);
        kept
    }

    fn rules(&mut self, input: &mut Parser, out: &mut String) {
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
            let outcome = self.rule(at_name.as_deref(), input, out);
            if !matches!(outcome, Ok(true)) {
                out.truncate(before);
            }
            if let Err(error) = outcome {
                let name = at_name.map_or_else(String::new, |name| format!("@{name}"));
                self.removed(Removed::Style, &name, reason_of(error));
            }
        }
    }

    /// Reads one rule, whatever is wrong with it, and says whether anything is left in it.
    fn rule(
        &mut self,
        at_name: Option<&str>,
        input: &mut Parser,
        out: &mut String,
    ) -> Parsed<bool> {
        let end = match at_name {
            Some(_) => Delimiter::CurlyBracketBlock | Delimiter::Semicolon,
            None => Delimiter::CurlyBracketBlock,
        };
        let prelude = input.parse_until_before(end, |input| {
            match at_name {
                Some(name @ ("media" | "supports")) => out.extend(["@", name, " "]),
                Some(_) => return refuse(Reason::NotAllowed),
                None => {}
            }
            self.copy_checked(input, Place::Prelude, out)
        });
        let has_block = matches!(input.next(), Ok(Token::CurlyBracketBlock));
        if !has_block {
            return prelude.and(refuse(Reason::Malformed));
        }
        input.parse_nested_block(|input| {
            prelude?;
            out.push('{');
            let empty = out.len();
            match at_name {
                Some(_) => self.rules(input, out),
                None => self.declarations(input, out),
            }
            let has_content = out.len() > empty;
            out.push('}');
            Ok(has_content)
        })
    }
}
