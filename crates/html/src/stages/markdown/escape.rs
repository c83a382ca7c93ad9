//! Keeps text from being read as Markdown, with as few backslashes as its place allows.
//!
//! ```text
//! <img src=x onerror=go()>   ![](https://b.example/?secret)   [a]: javascript:go()   www.b.example
//! ```
//!
//! Each call gets a run of text between two pieces of markup. Anything may stand beyond its ends.

use std::borrow::Cow;
use std::cell::OnceCell;

use ferrule_markup::scan::{find_char, find_in_short};

use super::bare_addresses::Links;
use super::pieces::Phrase;
use super::plain_urls::fits_angle_brackets;
use crate::invisible::without_invisible;
use crate::stages::addresses::{Address, addresses};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Paragraph,
    Heading,
    Cell,
    /// An image's description or a title.
    Attribute,
}

/// What follows a run of text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Beyond {
    Markup,
    /// Delimiters that close spans, and then a space.
    Delimiters,
    /// The backslash that breaks a line.
    Break,
    End,
}

/// What is anywhere in a phrase, and could pair with a character of its text.
#[derive(Debug)]
struct Partners {
    stars: bool,
    underscores: bool,
    tildes: bool,
    dollars: bool,
    closing_angle: bool,
    /// The end of a link's text, or of the label of a definition.
    closing_bracket: bool,
}

impl Partners {
    const ALL: Self = Self {
        stars: true,
        underscores: true,
        tildes: true,
        dollars: true,
        closing_angle: true,
        closing_bracket: true,
    };

    fn of(phrase @ Phrase { text, markup, spans, .. }: &Phrase) -> Self {
        let has = |byte| memchr::memchr(byte, markup.as_bytes()).is_some();
        let all = |byte| memchr::memchr_iter(byte, text.as_bytes());
        let pairs = |sign| {
            all(sign).nth(1).is_some() || has(sign) || spans.iter().any(|s| s.sign == Some(sign))
        };
        Self {
            stars: pairs(b'*'),
            underscores: pairs(b'_'),
            tildes: pairs(b'~'),
            dollars: all(b'$').next().is_some() && phrase.has_pair_of_dollars(),
            // An address in angle brackets is a link's markup.
            closing_angle: !markup.is_empty() || all(b'>').next().is_some(),
            // marked loses count of brackets after code that holds a backtick.
            closing_bracket: all(b'`').next().is_some()
                || all(b']').any(|at| matches!(text.as_bytes().get(at + 1), Some(b'(' | b':'))),
        }
    }
}

pub(super) struct Escaper<'p> {
    phrase: Option<&'p Phrase>,
    partners: OnceCell<Partners>,
    place: Place,
    pub is_in_link: bool,
    /// Whether GFM would make a link of a bare address here.
    pub finds_addresses: bool,
    /// Present if the addresses that the policy allows need no backslash.
    pub links: Option<Links<'p>>,
    pub beyond: Beyond,
    /// In a title, where marked counts them to find the end of the link.
    pub has_stray_parentheses: bool,
    /// In a title, cmark-gfm decodes references before it reads backslashes.
    pub is_in_title: bool,
}

/// Whether the text after an `&` makes it a character reference.
pub(super) fn is_reference(rest: &[u8]) -> bool {
    let name = rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    rest.first() == Some(&b'#') || (name > 0 && rest.get(name) == Some(&b';'))
}

fn is_sign_of_address(byte: u8) -> bool {
    matches!(byte, b'.' | b':' | b'@')
}

/// Writes the `[` before the `text` of a link or an image. On GitHub, `[^` starts a footnote.
pub(super) fn open_bracket(text: &str, out: &mut String) {
    out.push_str(if text.starts_with('^') { "[\\" } else { "[" });
}

/// Where a backslash must go so that a line starts no block, and does not underline the one before.
fn block_marker(line: &str) -> Option<usize> {
    let rest = line.trim_start_matches(char::is_whitespace);
    let ends_at = |at: usize| rest[at..].chars().next().is_none_or(char::is_whitespace);
    let count = |is_part: fn(&u8) -> bool| rest.bytes().take_while(is_part).count();
    let is_only = |signs: &str| rest.chars().all(|c| signs.contains(c) || c.is_whitespace());
    let at = match rest.as_bytes() {
        [b'>', ..] => 0,
        [b'-' | b'+' | b'*', ..] if ends_at(1) => 0,
        [b'#', ..] if ends_at(count(|byte| *byte == b'#')) => 0,
        [b'-' | b':' | b'|', ..] if is_only("-:|") => 0,
        [b'=', ..] if is_only("=") => 0,
        // A task's box, and GitHub's alerts.
        [b'[', b' ' | b'x' | b'X', b']', ..] | [b'[', b'!', ..] => 0,
        [b'0'..=b'9', ..] => {
            let digits = count(u8::is_ascii_digit);
            (rest[digits..].starts_with(['.', ')']) && ends_at(digits + 1)).then_some(digits)?
        }
        _ => return None,
    };
    Some(line.len() - rest.len() + at)
}

/// Where the `#`s start that a heading would lose at its end.
fn closing_hashes(text: &str) -> Option<usize> {
    let text = text.trim_end_matches(char::is_whitespace);
    let rest = text.trim_end_matches('#');
    (rest.len() < text.len() && rest.chars().next_back().is_none_or(char::is_whitespace))
        .then_some(rest.len())
}

impl<'p> Escaper<'p> {
    pub fn new(phrase: &'p Phrase, place: Place) -> Self {
        let (phrase, partners) = (Some(phrase), OnceCell::new());
        Self {
            phrase,
            partners,
            place,
            is_in_link: false,
            finds_addresses: true,
            links: None,
            beyond: Beyond::Markup,
            has_stray_parentheses: false,
            is_in_title: false,
        }
    }

    pub fn for_attribute() -> Self {
        let (partners, place) = (OnceCell::new(), Place::Attribute);
        Self {
            phrase: None,
            partners,
            place,
            is_in_link: true,
            finds_addresses: false,
            links: None,
            beyond: Beyond::Markup,
            has_stray_parentheses: false,
            is_in_title: false,
        }
    }

    fn partners(&self) -> &Partners {
        self.partners.get_or_init(|| self.phrase.map_or(Partners::ALL, Partners::of))
    }

    /// How many characters from `at` on are alike, and whether each needs a backslash.
    fn judge(&self, text: &str, at: usize) -> (usize, bool) {
        let (before, after) = (&text.as_bytes()[..at], &text.as_bytes()[at + 1..]);
        let (previous, next) = (before.last(), after.first());
        let is_needed = match text.as_bytes()[at] {
            b'.' => {
                self.finds_addresses
                    && before.last_chunk::<3>().is_some_and(|end| end.eq_ignore_ascii_case(b"www"))
            }
            b':' => self.finds_addresses && after.starts_with(b"//"),
            b'@' => self.finds_addresses && previous != Some(&b' ') && next != Some(&b' '),
            sign @ (b'*' | b'_' | b'~') => {
                let length = 1 + after.iter().take_while(|byte| **byte == sign).count();
                let is_between = |is_side: fn(char) -> bool| {
                    text[..at].ends_with(is_side) && text[at + length..].starts_with(is_side)
                };
                let is_inert =
                    is_between(|c| c == ' ') || (sign == b'_' && is_between(char::is_alphanumeric));
                let has_partner = || match sign {
                    // To a renderer without tables, all the cells are one paragraph.
                    _ if self.place == Place::Cell => true,
                    b'*' => self.partners().stars,
                    b'_' => self.partners().underscores,
                    _ => self.partners().tildes,
                };
                return (length, !is_inert && has_partner());
            }
            b'\\' => next.is_none_or(u8::is_ascii_punctuation),
            // GitHub takes it for a footnote, and garbles what follows.
            b'[' if next == Some(&b'^') => true,
            b'[' | b']' => self.is_in_link || self.partners().closing_bracket,
            // marked takes the backslashes off the brackets in a link's text, and reads it again.
            b'(' if previous == Some(&b']') && self.is_in_link => true,
            b'(' | b')' => self.has_stray_parentheses,
            b'<' => match next {
                Some(b' ') => false,
                Some(b'0'..=b'9' | b'=' | b'-' | b'<') => self.partners().closing_angle,
                _ => true,
            },
            b'$' => self.partners().dollars,
            b'&' => is_reference(after),
            b'|' => matches!(self.place, Place::Cell | Place::Attribute),
            _ => true,
        };
        (1, is_needed)
    }

    /// Passes over the commonest signs where they are sure to be harmless.
    #[inline]
    fn next_sign(&self, bytes: &[u8], mut at: usize) -> usize {
        if self.is_in_link {
            return find_in_short::<false, 16>(bytes, at, *b"$.:@*_~\\[]()<&|`");
        }
        loop {
            at = find_in_short::<false, 14>(bytes, at, *b"$.:@*_~\\[]<&|`");
            match bytes[..bytes.len().min(at + 1)] {
                [.., before, b'.'] if at < bytes.len() && before | 0x20 != b'w' => at += 1,
                _ => return at,
            }
        }
    }

    /// What to write before and after an address in the place of a backslash, if that can be done.
    fn around(
        &self,
        text: &str,
        address: &Address,
        starts_line: bool,
    ) -> Option<[&'static str; 2]> {
        let links = self.links.filter(|_| !self.is_in_link)?;
        let (start, end) = (address.range.start, address.range.end);
        let needs_no_escape = |end: &usize| {
            let mut at = self.next_sign(text.as_bytes(), start);
            while at < *end {
                let (length, is_needed) = self.judge(text, at);
                if is_needed && !is_sign_of_address(text.as_bytes()[at]) {
                    return false;
                }
                at = self.next_sign(&text.as_bytes()[..*end], (at + length).min(*end));
            }
            true
        };
        let ends_word = self.beyond != Beyond::Markup;
        if let Some(word_end) = links.bare_end(text, address, ends_word).filter(needs_no_escape) {
            // A link would take in the backslash that breaks the line.
            let touches_break = word_end == text.len() && self.beyond == Beyond::Break;
            if !touches_break || address.prefix == "mailto:" {
                return Some(["", ""]);
            } else if word_end == end {
                return Some(["", " "]);
            }
        }
        // Next to a delimiter, an angle bracket could keep that from working.
        let is_apart = (start > 0 || starts_line)
            && (end < text.len() || matches!(self.beyond, Beyond::Break | Beyond::End))
            && !text[..start].ends_with('\\');
        let own = &text[start..end];
        (is_apart && fits_angle_brackets(own) && links.allow(own)).then_some(["<", ">"])
    }

    pub fn write(&self, text: &str, starts_line: bool, out: &mut String) {
        // Spaces there would start a block of code.
        let text = if starts_line { text.trim_ascii_start() } else { text };
        let marker = match self.place {
            Place::Paragraph if starts_line => block_marker(text),
            Place::Heading => closing_hashes(text),
            _ => None,
        };
        let (mut done, mut at, mut marker) = (0, 0, marker.unwrap_or(usize::MAX));
        let (mut found, mut escaped_to) = (addresses(text).peekable(), 0);
        loop {
            at = self.next_sign(text.as_bytes(), at).min(marker);
            if at == text.len() {
                return out.push_str(&text[done..]);
            }
            let (length, is_needed) = if at == marker { (1, true) } else { self.judge(text, at) };
            if is_needed && at != marker && is_sign_of_address(text.as_bytes()[at]) {
                while found.next_if(|address| address.range.end <= at).is_some() {}
                if let Some(address) = found.next_if(|address| address.range.start <= at)
                    && address.range.start >= escaped_to
                    && address.range.end <= marker
                    && let Some([before, after]) = self.around(text, &address, starts_line)
                {
                    let range = address.range;
                    out.extend([&text[done..range.start], before, &text[range.clone()], after]);
                    (done, at) = (range.end, range.end);
                    continue;
                }
            }
            marker = if at == marker { usize::MAX } else { marker };
            escaped_to = if is_needed { at + length } else { escaped_to };
            for index in (at..at + length).filter(|_| is_needed) {
                out.push_str(&text[std::mem::replace(&mut done, index)..index]);
                match &text.as_bytes()[index..] {
                    [b'&', ..] if self.is_in_title => out.push_str("&amp;"),
                    // cmark-gfm can read `\\"` as an escaped quote, and so miss the title's end.
                    [b'\\'] if self.is_in_title => out.push_str("&#92;"),
                    _ => {
                        out.push('\\');
                        continue;
                    }
                }
                done += 1;
            }
            at += length;
        }
    }
}

/// Without what is invisible, and with `\n` for the other characters at which some renderer ends a line.
#[inline]
pub(super) fn legible(text: &str) -> Cow<'_, str> {
    let bytes = text.as_bytes();
    if find_in_short::<false, 6>(bytes, 0, [b'\r', 0xc2, 0xcd, 0xe2, 0xef, 0xf3]) == bytes.len() {
        return text.into();
    }
    let text = without_invisible(text, false);
    let ends_line = |c| matches!(c, '\r' | '\u{2028}' | '\u{2029}');
    if find_char(&text, 0, [b'\r', 0xe2, 0xef], |c| ends_line(c) || c == '\u{feff}').is_none() {
        return text;
    }
    // JavaScript's renderers take U+FEFF for a space, and others do not.
    text.replace("\r\n", "\n").replace(ends_line, "\n").replace('\u{feff}', "").into()
}
