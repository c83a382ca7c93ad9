//! Checks CSS declarations for tokens that run script, load a URL or swallow what follows them:
//!
//! ```css
//! p { width: expression(go()); background: image-set("https://a.example/" 1x); content: "open }
//! ```
//!
//! Values keep the author's spelling; only a URL that changes is written anew.

use std::borrow::Cow;

use cssparser::{Parser, SourcePosition, Token};
use ferrule_markup::colour_scheme::follows_reader;
use ferrule_markup::names::{is_inert_in_xml, lower_case};

use super::filter::{CssFilter, Parsed, reason_of, refuse};
use super::source::{Name, Source, is_only_words, name_and_value};
use super::{is_color, keyframes, names, ranges};
use crate::hooks::{Reason, Removed};
use crate::url::UrlRole;

/// The part of CSS that a token stands in, which decides what a string or a function means there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Grammar {
    /// A value. The role says what a `url()` in it is for.
    Value(UrlRole),
    /// Directly in a function whose strings are URLs.
    UrlArguments(UrlRole),
    Selector,
    /// In a selector's `[id=…]`, after the operator.
    IdTest,
    /// In any other prelude of a rule, such as a media query.
    Condition,
}

impl Grammar {
    /// Returns `None` in a selector or a condition, where no URL is allowed.
    fn url_role(self) -> Option<UrlRole> {
        match self {
            Self::Value(role) | Self::UrlArguments(role) => Some(role),
            Self::Selector | Self::IdTest | Self::Condition => None,
        }
    }
}

/// Copies checked source text to `out`.
struct Transcript<'o> {
    out: &'o mut String,
    /// The source before this position has been copied or replaced.
    from: SourcePosition,
    /// If this is present, a refused image becomes `none` and the reason is added here. Otherwise a
    /// refused image makes the whole value fail.
    refused_images: Option<&'o mut Vec<Reason>>,
}

impl Transcript<'_> {
    /// Puts `text` in the place of the token that starts at `start` and has just been read.
    fn replace(&mut self, input: &Parser, start: SourcePosition, text: &str) {
        self.out.push_str(input.slice(self.from..start));
        self.out.push_str(text);
        self.from = input.position();
    }

    fn refuse_image(&mut self, input: &mut Parser, start: SourcePosition, why: Reason) -> Parsed {
        let Some(reasons) = &mut self.refused_images else { return refuse(why) };
        reasons.push(why);
        let state = input.state();
        // `none` needs a space after it if it would otherwise run into the next token.
        let next = input.next_including_whitespace_and_comments();
        let is_apart = matches!(next, Err(_) | Ok(Token::WhiteSpace(_) | Token::Comma));
        input.reset(&state);
        self.replace(input, start, if is_apart { "none" } else { "none " });
        Ok(())
    }
}

fn quoted(text: &str) -> String {
    let mut quoted = String::new();
    // Writing to a string cannot fail.
    let _ = cssparser::serialize_string(text, &mut quoted);
    quoted
}

/// Whether the token's source lacks its closing character, and would swallow what follows it.
fn is_unclosed(source: &str, closing: &str) -> bool {
    source.get(1..).and_then(|rest| rest.strip_suffix(closing)).is_none_or(ends_in_escape)
}

fn ends_in_escape(source: &str) -> bool {
    source.bytes().rev().take_while(|byte| *byte == b'\\').count() % 2 == 1
}

impl CssFilter<'_, '_> {
    pub fn style_attribute(&mut self, source: &str) -> String {
        let rules = [std::ptr::from_ref(self.rules).addr(), std::ptr::from_ref(self.values).addr()];
        let place = (rules, self.ancestors, self.is_in_svg);
        if let Some(kept) = self.urls.observer.recall_style(place, source) {
            return kept.into();
        }
        let (mut kept, removals) =
            (String::with_capacity(source.len()), self.urls.observer.removals);
        self.declarations(&mut Source::new(source), &mut kept);
        if !self.has_met_url {
            let observer = &mut *self.urls.observer;
            observer.remember_style(place, source, &kept, observer.removals - removals);
        }
        kept
    }

    /// Checks an attribute that holds one CSS value, such as SVG's `fill` or an animation's `to`.
    pub fn css_value<'v>(
        &mut self,
        source: &'v str,
        role: UrlRole,
    ) -> Result<Cow<'v, str>, Reason> {
        if !source.contains('(') {
            return Ok(source.into());
        }
        let mut kept = String::new();
        self.value(self.urls.attribute, role, source, &mut kept).map_err(reason_of)?;
        // SVG trims more kinds of space than CSS does, so it would read `\u{2003}url(` as `url(`.
        if kept.starts_with(char::is_whitespace) { Err(Reason::Malformed) } else { Ok(kept.into()) }
    }

    /// Appends the declarations that pass, as `name:value;name:value`.
    pub(super) fn declarations(&mut self, input: &mut Source, out: &mut String) {
        self.list(input, out, Self::declaration);
    }

    /// Appends the descriptors of a `@font-face` that pass.
    pub(super) fn font_face(&mut self, input: &mut Source, out: &mut String) {
        self.list(input, out, |filter, name, value, out| {
            let name = name.lower();
            if !names::is_font_descriptor(&name) {
                return refuse(Reason::NotAllowed);
            }
            out.extend([&name, ":"]);
            filter.copy_checked(value, Grammar::Value(UrlRole::Font), out)
        });
    }

    fn list(
        &mut self,
        input: &mut Source,
        out: &mut String,
        one: impl Fn(&mut Self, &Name, &str, &mut String) -> Parsed,
    ) {
        let empty = out.len();
        while input.skip([";"]) {
            self.add_to_list(input.take_until(b";"), out.len() > empty, out, &one);
            input.take(';');
        }
    }

    /// Appends the declaration if `one` keeps it, after a `;` if it `follows` another.
    pub(super) fn add_to_list(
        &mut self,
        declaration: &str,
        follows: bool,
        out: &mut String,
        one: &impl Fn(&mut Self, &Name, &str, &mut String) -> Parsed,
    ) {
        let (before, (name, value)) = (out.len(), name_and_value(declaration));
        if follows {
            out.push(';');
        }
        let outcome = value.map_or(refuse(Reason::Malformed), |value| one(self, &name, value, out));
        if let Err(error) = outcome {
            out.truncate(before);
            self.urls.removed(Removed::Style, &name.lower(), reason_of(error));
        }
    }

    pub(super) fn declaration(&mut self, name: &Name, value: &str, out: &mut String) -> Parsed {
        let lower = name.lower();
        if names::is_script_property(&lower) {
            return refuse(Reason::Unsafe);
        }
        let styles = self.rules.properties.as_ref().filter(|_| !self.takes_any_property);
        let scope = self.rules.scope.as_ref();
        let takes_any_value = styles.is_none_or(|list| list.allows(&lower, self.is_in_svg))
            && !self.values.narrow(&lower);
        let is_allowed = (takes_any_value || self.values.mention(&lower, self.ancestors))
            && name.is_plain()
            && !(scope.is_some() && names::shares_names_with_page(&lower));
        if !is_allowed && !self.is_forced {
            return refuse(Reason::NotAllowed);
        }
        // The case of a custom property's name matters.
        out.push_str(if name.typed.starts_with("--") { &name.typed } else { &lower });
        out.push(':');
        let before = out.len();
        if is_only_words(value) {
            out.push_str(value.trim_ascii());
        } else if self.rules.saves_backgrounds && lower == "background" {
            self.background(value, out)?;
        } else {
            self.value(&lower, names::url_role_in(&lower), value, out)?;
        }
        if self.rules.stays_light && lower == "color-scheme" && follows_reader(&out[before..]) {
            return refuse(Reason::Value);
        }
        let is_listed = || self.values.allow(&lower, self.ancestors, &out[before..]);
        if !takes_any_value && !self.is_forced && !is_listed() {
            return refuse(Reason::Value);
        }
        if let Some(scope) = scope
            && let Some(value) = keyframes::with_scoped_names(&lower, &out[before..], scope)?
        {
            out.replace_range(before.., &value);
        }
        if out.len() == before { refuse(Reason::Malformed) } else { Ok(()) }
    }

    /// Appends a checked value. If the URL of a paint such as `url(a.svg#b) red` is refused, the
    /// fallback colour stays, because a browser draws that when it cannot load the URL.
    fn value(&mut self, name: &str, role: UrlRole, value: &str, out: &mut String) -> Parsed {
        if role != UrlRole::CssReference {
            return self.copy_checked(value, Grammar::Value(role), out);
        }
        let (before, mut refused) = (out.len(), Vec::new());
        let outcome = self.transcribe(value, Grammar::Value(role), out, Some(&mut refused));
        let Some(&reason) = refused.first() else { return outcome };
        let fallback = out[before..].strip_prefix("none").unwrap_or_default().trim_ascii_start();
        let colour = fallback.split('!').next().unwrap_or_default().trim_ascii_end();
        if outcome.is_err()
            || refused.len() > 1
            || !(is_color(colour) || names::is_paint_keyword(colour))
        {
            return refuse(reason);
        }
        out.replace_range(before..out.len() - fallback.len(), "");
        self.urls.removed(Removed::Style, name, reason);
        Ok(())
    }

    /// Replaces a refused image with `none`, so that the text keeps its background colour.
    fn background(&mut self, value: &str, out: &mut String) -> Parsed {
        let (before, mut refused) = (out.len(), Vec::new());
        self.transcribe(value, Grammar::Value(UrlRole::CssImage), out, Some(&mut refused))?;
        if let ([reason], "none") = (&refused[..], &out[before..]) {
            return refuse(*reason);
        }
        for reason in refused {
            self.urls.removed(Removed::Style, "background-image", reason);
        }
        Ok(())
    }

    /// Checks `source` and appends it, trimmed.
    pub(super) fn copy_checked(
        &mut self,
        source: &str,
        grammar: Grammar,
        out: &mut String,
    ) -> Parsed {
        let may_change_ids = grammar == Grammar::Selector && self.urls.site.id_prefix.is_some();
        if is_only_words(source) && !may_change_ids {
            out.push_str(source.trim_ascii());
            return Ok(());
        }
        self.transcribe(source, grammar, out, None)
    }

    fn transcribe(
        &mut self,
        source: &str,
        grammar: Grammar,
        out: &mut String,
        refused_images: Option<&mut Vec<Reason>>,
    ) -> Parsed {
        let (before, input) = (out.len(), &mut self.parser(source));
        input.skip_whitespace();
        let mut copy = Transcript { out, from: input.position(), refused_images };
        let end = self.tokens(input, grammar, &mut copy)?;
        copy.out.push_str(input.slice(copy.from..end));
        if grammar == Grammar::Condition && out[before..].contains('<') {
            let condition = out.split_off(before);
            ranges::push_mirrored(&mut Parser::new(&condition), out)?;
        }
        let is_in_style_element = self.urls.attribute.is_empty();
        let fits =
            |css: &str| if self.is_raw_xml { is_inert_in_xml(css) } else { !css.contains('<') };
        if ends_in_escape(&out[before..]) {
            refuse(Reason::Malformed)
        } else if is_in_style_element && !fits(&out[before..]) {
            refuse(Reason::Unsafe)
        } else {
            Ok(())
        }
    }

    /// Checks tokens, and returns the end of the last one that is neither white space nor a
    /// comment. The recursion is bounded, because cssparser limits the depth of blocks.
    fn tokens(
        &mut self,
        input: &mut Parser,
        mut grammar: Grammar,
        copy: &mut Transcript,
    ) -> Parsed<SourcePosition> {
        let mut end = input.position();
        loop {
            let start = input.position();
            let Ok(token) = input.next_including_whitespace_and_comments() else { return Ok(end) };
            match token.clone() {
                Token::WhiteSpace(_) | Token::Comment(_) => continue,
                Token::QuotedString(text) => {
                    let source = input.slice_from(start);
                    if is_unclosed(source, &source[..1]) {
                        return refuse(Reason::Malformed);
                    }
                    if let Grammar::UrlArguments(role) = grammar
                        && let Some(url) = self.changed_url(&text, role)?
                    {
                        copy.replace(input, start, &url);
                    } else if grammar == Grammar::IdTest {
                        self.prefix_id_test(&text, input, start, copy);
                        grammar = Grammar::Condition;
                    }
                }
                Token::Ident(id) if grammar == Grammar::IdTest => {
                    self.prefix_id_test(&id, input, start, copy);
                    grammar = Grammar::Condition;
                }
                Token::UnquotedUrl(text) => {
                    let is_closed = !is_unclosed(input.slice_from(start), ")");
                    let Some(role) = grammar.url_role().filter(|_| is_closed) else {
                        return refuse(Reason::Malformed);
                    };
                    match self.changed_url(&text, role) {
                        Ok(Some(url)) => copy.replace(input, start, &format!("url({url})")),
                        Ok(None) => {}
                        Err(error) => copy.refuse_image(input, start, reason_of(error))?,
                    }
                }
                Token::Function(name) => {
                    let name = lower_case(&name);
                    let inner = grammar_in_function(&name, grammar)?;
                    // A function that is not known could load something.
                    let is_in_file = self.rules.is_file && grammar.url_role().is_some();
                    if self.rules.scope.is_some() || is_in_file {
                        check_confined(&name, grammar, input)?;
                    }
                    let (length, from) = (copy.out.len(), copy.from);
                    match self.block(input, inner, copy) {
                        Err(error) if matches!(inner, Grammar::UrlArguments(_)) => {
                            copy.out.truncate(length);
                            copy.from = from;
                            copy.refuse_image(input, start, reason_of(error))?;
                        }
                        outcome => outcome?,
                    }
                }
                Token::ParenthesisBlock | Token::SquareBracketBlock => {
                    self.block(input, grammar, copy)?
                }
                Token::IDHash(id) if grammar == Grammar::Selector => {
                    if let Cow::Owned(id) = self.urls.site.prefixed(&id) {
                        let mut selector = String::from("#");
                        let _ = cssparser::serialize_identifier(&id, &mut selector);
                        copy.replace(input, start, &selector);
                    }
                }
                Token::CurlyBracketBlock | Token::AtKeyword(_) | Token::Semicolon => {
                    return refuse(Reason::Malformed);
                }
                Token::CDO | Token::CDC | Token::Delim('\\') => return refuse(Reason::Malformed),
                token if token.is_parse_error() => return refuse(Reason::Malformed),
                _ => {}
            }
            end = input.position();
        }
    }

    fn block(&mut self, input: &mut Parser, grammar: Grammar, copy: &mut Transcript) -> Parsed {
        let refused_images = copy.refused_images.take();
        let inner_end = input.parse_nested_block(|input| {
            let is_id_test = grammar == Grammar::Selector && input.try_parse(id_operator).is_ok();
            let grammar = if is_id_test { Grammar::IdTest } else { grammar };
            self.tokens(input, grammar, copy).map(|_| input.position())
        });
        copy.refused_images = refused_images;
        let is_closed = input.position() > inner_end?;
        if is_closed { Ok(()) } else { refuse(Reason::Malformed) }
    }

    fn prefix_id_test(&self, id: &str, input: &Parser, at: SourcePosition, copy: &mut Transcript) {
        if let Cow::Owned(id) = self.urls.site.prefixed(id) {
            copy.replace(input, at, &quoted(&id));
        }
    }

    /// The URL as a CSS string, if the rules change it.
    fn changed_url(&mut self, url: &str, role: UrlRole) -> Parsed<Option<String>> {
        self.has_met_url = true;
        match self.urls.checked_url(url, role) {
            Ok(Cow::Owned(new)) => Ok(Some(quoted(&new))),
            Ok(Cow::Borrowed(_)) => Ok(None),
            Err(reason) => refuse(reason),
        }
    }
}

/// Reads `id=`, or another test of how the id starts.
fn id_operator(input: &mut Parser) -> Parsed {
    input.expect_ident_matching("id")?;
    match input.next()? {
        Token::Delim('=') | Token::IncludeMatch | Token::DashMatch | Token::PrefixMatch => Ok(()),
        _ => refuse(Reason::Malformed),
    }
}

fn grammar_in_function(name: &str, outer: Grammar) -> Parsed<Grammar> {
    match (name, outer) {
        _ if names::is_script_function(name) => refuse(Reason::Unsafe),
        _ if names::takes_urls(name) => match outer.url_role() {
            Some(role) if name == "url" => Ok(Grammar::UrlArguments(role)),
            Some(_) => Ok(Grammar::UrlArguments(UrlRole::CssImage)),
            None => refuse(Reason::Malformed),
        },
        // `var()` and its kind could bring in a string that was never checked as a URL.
        (_, Grammar::UrlArguments(_)) if name != "type" && !name.ends_with("-gradient") => {
            refuse(Reason::Unsafe)
        }
        // The fallback in `fill: var(--a, url(#b))` is checked as if it replaced the `var()`.
        ("var", _) => Ok(outer),
        (_, Grammar::Value(_) | Grammar::UrlArguments(_)) => Ok(Grammar::Value(UrlRole::CssImage)),
        ("selector", Grammar::Condition) => Ok(Grammar::Selector),
        _ => Ok(outer),
    }
}

/// Refuses the function that `input` has just opened, unless confined CSS may use it.
fn check_confined(name: &str, grammar: Grammar, input: &mut Parser) -> Parsed {
    let is_allowed = match grammar {
        Grammar::Selector | Grammar::IdTest => names::functional_pseudo(name).is_some(),
        Grammar::Condition if names::is_condition_function(name) => true,
        Grammar::Value(UrlRole::Font) => matches!(name, "url" | "format" | "tech" | "local"),
        // `attr(name)` gives a string. With a type, it would read the attribute as unchecked CSS.
        _ if name == "attr" => {
            let state = input.state();
            let only_name: Parsed = input.parse_nested_block(|input| {
                input.expect_ident()?;
                Ok(())
            });
            input.reset(&state);
            only_name.is_ok()
        }
        _ => names::is_confined_function(name),
    };
    if is_allowed { Ok(()) } else { refuse(Reason::NotAllowed) }
}
