//! What a browser could act on in CSS, read from its tokens alone.

use cssparser::{ParseError, Parser, Token};

#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Rules,
    Declarations,
    Value,
    /// The arguments of a function that takes strings as URLs.
    Urls,
}

/// Names are in lower case.
#[derive(Default)]
pub struct Contents {
    pub urls: Vec<String>,
    pub properties: Vec<String>,
    pub functions: Vec<String>,
    pub at_rules: Vec<String>,
}

impl Contents {
    pub fn of(css: &str, syntax: Syntax) -> Self {
        let mut contents = Self::default();
        contents.read(&mut Parser::new(css), syntax);
        contents
    }

    fn read(&mut self, input: &mut Parser, syntax: Syntax) {
        let (mut is_first, mut in_at_rule) = (true, false);
        // The first name in a block's item is a property, unless a block shows it to be a nested rule.
        let mut property = None;
        while let Ok(token) = input.next().cloned() {
            match &token {
                Token::Ident(name) if is_first && syntax == Syntax::Declarations => {
                    property = Some(name.to_ascii_lowercase());
                }
                Token::Semicolon => {
                    self.properties.extend(property.take());
                    in_at_rule = false;
                }
                Token::UnquotedUrl(url) => self.urls.push(url.to_string()),
                Token::QuotedString(url) if syntax == Syntax::Urls => {
                    self.urls.push(url.to_string());
                }
                Token::AtKeyword(name) => {
                    self.at_rules.push(name.to_ascii_lowercase());
                    in_at_rule = true;
                }
                Token::Function(name) => {
                    let name = name.to_ascii_lowercase();
                    let takes_urls = matches!(
                        &*name,
                        "url" | "src" | "image" | "image-set" | "-webkit-image-set"
                    );
                    self.functions.push(name);
                    self.block(input, if takes_urls { Syntax::Urls } else { Syntax::Value });
                }
                Token::CurlyBracketBlock => {
                    self.properties.extend(property.take().filter(|name| name.starts_with("--")));
                    self.block(input, if in_at_rule { syntax } else { Syntax::Declarations });
                    in_at_rule = false;
                }
                Token::ParenthesisBlock | Token::SquareBracketBlock => {
                    self.block(input, Syntax::Value);
                }
                _ => {}
            }
            is_first = matches!(token, Token::Semicolon | Token::CurlyBracketBlock);
        }
        self.properties.extend(property);
    }

    fn block(&mut self, input: &mut Parser, syntax: Syntax) {
        let read = input.parse_nested_block(|input| {
            self.read(input, syntax);
            Ok::<_, ParseError<()>>(())
        });
        read.expect("output is nested no deeper than cssparser reads");
    }
}
