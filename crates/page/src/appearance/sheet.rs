//! The simple rules of an input's own style sheets: `tag`, `.class` and `tag.class`, outside `@media`.

use std::collections::{HashMap, HashSet};

use cssparser::{Delimiter, ParseError, Parser, Token};
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::Element;
use ferrule_markup::read::skim::{last_mention, start_tags};

use super::style::{NO_BOX, Style};

/// A rule's place in the cascade: importance, specificity and order.
type Rank = (bool, u8, u32);

/// The rules of one selector. Each keeps only what no later one settles, so there are few.
type Rules = Vec<(Rank, Style)>;

#[derive(Default)]
pub struct Sheet {
    /// By class and then by tag, either of which may be empty.
    rules: HashMap<Box<str>, HashMap<Box<str>, Rules>>,
    /// Classes and tags that some other rule may show, as `.tab.open` does a hidden `.tab`.
    shown: HashSet<Box<str>>,
    count: u32,
}

/// A selector, as far as it says which element it matches.
#[derive(Default)]
struct Subject {
    tag: Box<str>,
    classes: Vec<Box<str>>,
    asks_more: bool,
    /// It has a pseudo-class, such as `:hover`, and so is unlikely to match at rest.
    has_state: bool,
}

fn subject(input: &mut Parser) -> Result<Subject, ParseError<()>> {
    let (mut subject, mut has_gap) = (Subject::default(), false);
    input.skip_whitespace();
    while let Ok(token) = input.next_including_whitespace().cloned() {
        if matches!(token, Token::WhiteSpace(_) | Token::Delim('>' | '+' | '~')) {
            has_gap = true;
            continue;
        }
        if std::mem::take(&mut has_gap) {
            subject =
                Subject { asks_more: true, has_state: subject.has_state, ..Subject::default() };
        }
        match token {
            Token::Ident(tag) => subject.tag = lower_case(&tag).into(),
            Token::Delim('.') => subject.classes.push((**input.expect_ident()?).into()),
            Token::Colon => (subject.asks_more, subject.has_state) = (true, true),
            _ => subject.asks_more = true,
        }
    }
    Ok(subject)
}

impl Sheet {
    /// `None` if the input has no such rules.
    pub fn of(source: &str, most_attributes: usize) -> Option<Self> {
        let (mut sheet, end) = (Self::default(), last_mention(source, "<style", 3)? + 1);
        start_tags(source, end, most_attributes, |_, element, css| {
            let is_screen =
                |media: &str| matches!(&*lower_case(media.trim()), "" | "all" | "screen");
            if element.tag == Tag::Style && element.get("media").is_none_or(|m| is_screen(&m)) {
                sheet.read(&mut Parser::new(css));
            }
        });
        (!sheet.rules.is_empty()).then_some(sheet)
    }

    fn read(&mut self, input: &mut Parser) {
        loop {
            let start = input.state();
            match input.next() {
                Err(_) => return,
                Ok(Token::CDO | Token::CDC) => continue,
                Ok(Token::AtKeyword(_)) => {
                    while !matches!(
                        input.next(),
                        Err(_) | Ok(Token::Semicolon | Token::CurlyBracketBlock)
                    ) {}
                    continue;
                }
                Ok(_) => input.reset(&start),
            }
            // Most rules settle nothing here, so their selectors are read only afterwards.
            loop {
                match input.next() {
                    Err(_) => return,
                    Ok(Token::CurlyBracketBlock) => break,
                    Ok(_) => {}
                }
            }
            let selectors = input.slice_from(start.position()).trim_end_matches('{');
            let styles = input.parse_nested_block(|input| {
                let start = input.position();
                while input.next().is_ok() {}
                Ok::<_, ParseError<()>>(Style::read(input.slice_from(start)))
            });
            if let Some(styles) = styles.ok().filter(|[a, b]| a.settled | b.settled != 0) {
                let mut selectors = Parser::new(selectors);
                while !selectors.is_exhausted() {
                    let one = selectors.parse_until_after(Delimiter::Comma, subject);
                    one.into_iter().for_each(|one| self.add(one, styles));
                }
            }
        }
    }

    fn add(
        &mut self,
        Subject { tag, mut classes, asks_more, has_state }: Subject,
        styles: [Style; 2],
    ) {
        if asks_more || classes.len() > 1 {
            if !has_state && styles.iter().any(|style| style.shows_box()) {
                self.shown.extend(if classes.is_empty() { vec![tag] } else { classes });
            }
            return;
        }
        let specificity = 2 * classes.len() as u8 + u8::from(!tag.is_empty());
        let rules = self.rules.entry(classes.pop().unwrap_or_default()).or_default();
        let rules = rules.entry(tag).or_default();
        self.count += 1;
        for (is_important, style) in [false, true].into_iter().zip(styles) {
            rules.push(((is_important, specificity, self.count), Style::default()));
            for (rank, earlier) in rules.iter_mut().filter(|(rank, _)| rank.0 == is_important) {
                *earlier = if rank.2 == self.count { style } else { earlier.only(!style.settled) };
            }
            rules.retain(|(_, style)| style.settled != 0);
        }
    }

    /// What the rules say of the element: the ordinary declarations, and the important ones.
    pub(super) fn styles_of(&self, element: &Element) -> [Style; 2] {
        let (tag, list) = (lower_case(element.name), element.get("class").unwrap_or_default());
        let classes = || list.split_ascii_whitespace();
        let by_class = classes().chain([""]).filter_map(|class| self.rules.get(class));
        let by_tag = by_class.flat_map(|by_tag| [by_tag.get(""), by_tag.get(&*tag)]).flatten();
        let mut rules: Vec<_> = by_tag.flatten().collect();
        rules.sort_unstable_by_key(|(rank, _)| *rank);
        let mut both = [Style::default(); 2];
        for ((is_important, ..), style) in rules {
            both[usize::from(*is_important)] = both[usize::from(*is_important)].then(*style);
        }
        if both[0].has(NO_BOX) && classes().chain([&*tag]).any(|name| self.shown.contains(name)) {
            both[0] = both[0].only(!NO_BOX);
        }
        both
    }
}
