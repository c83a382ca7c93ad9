//! Finds web and mail addresses in text, by the rules of GitHub's extended autolinks.
//!
//! A candidate that fails is skipped whole. So the text between two addresses holds none when it is
//! read on its own, as a second pass will read it, and no byte is looked at more than a few times.

use std::ops::Range;

use super::letters::{adjoins_latin, is_blank_char, is_ideographic};
use crate::scan::find;

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Address {
    pub range: Range<usize>,
    /// What its text lacks to be a URL.
    pub prefix: &'static str,
}

pub(super) fn addresses(text: &str) -> impl Iterator<Item = Address> {
    let mut done = 0;
    std::iter::from_fn(move || {
        let Address { range, prefix } = first_address(&text[done..])?;
        let range = done + range.start..done + range.end;
        done = range.end;
        Some(Address { range, prefix })
    })
}

/// The address, or else where to go on looking.
type Candidate = Result<Address, usize>;

fn first_address(text: &str) -> Option<Address> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    loop {
        at = find::<false, 3>(bytes, at, *b".:@");
        let candidate = match &bytes[at..] {
            [] => return None,
            [b'@', ..] => mail(text, at),
            [b':', b'/', b'/', ..] => with_scheme(text, at),
            [b'.', ..] if ends_in(&bytes[..at], "www") => with_www(text, at - 3),
            _ => Err(at + 1),
        };
        match candidate {
            Ok(address) => return Some(address),
            Err(next) => at = next,
        }
    }
}

fn ends_in(bytes: &[u8], word: &str) -> bool {
    let start = bytes.len().checked_sub(word.len());
    start.is_some_and(|start| bytes[start..].eq_ignore_ascii_case(word.as_bytes()))
}

/// A letter or digit that would make one word with a Latin one.
fn is_joining(c: char) -> bool {
    (c.is_alphanumeric() || matches!(c, '\u{300}'..='\u{36f}')) && !adjoins_latin(c)
}

fn with_scheme(text: &str, colon: usize) -> Candidate {
    let scheme = ["https", "http"].into_iter().find(|s| ends_in(&text.as_bytes()[..colon], s));
    match scheme.map(|scheme| colon - scheme.len()) {
        Some(start) if !text[..start].ends_with(|c: char| c.is_ascii_alphabetic()) => {
            let end = web_end(text, colon + 3)?;
            Ok(Address { range: start..end, prefix: "" })
        }
        _ => Err(colon + 1),
    }
}

fn with_www(text: &str, start: usize) -> Candidate {
    let host = start + "www.".len();
    if text[..start].ends_with(|c| is_joining(c) || ".-/\\@".contains(c)) {
        return Err(host);
    }
    // It may be the start of a mail address.
    let end = host_end(text, host);
    if text[end..].starts_with(['@', '+']) {
        return Err(end);
    }
    Ok(Address { range: start..web_end(text, host)?, prefix: "https://" })
}

/// A host ends where a Latin name runs into a script that leaves no space after it.
fn host_end(text: &str, start: usize) -> usize {
    let mut previous = '.';
    let length = text[start..].find(|c: char| {
        let is_part = match c {
            '.' => previous != '.',
            '-' | '_' => true,
            _ if adjoins_latin(c) => !previous.is_ascii_alphanumeric() && !ends_address(c),
            _ => is_joining(c),
        };
        previous = c;
        !is_part
    });
    length.map_or(text.len(), |length| start + length)
}

fn ends_address(c: char) -> bool {
    match c {
        '<' | '>' | '"' | '`' => true,
        '!'..='~' => false,
        // Persian words have these, and the middle dot is in Japanese names.
        '\u{200c}' | '\u{200d}' | '・' => false,
        '«' | '»' | '“'..='‟' | '—' | '…' => true,
        // These could make an address read as another.
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => true,
        _ => is_blank_char(c) || c.is_control() || (is_ideographic(c) && !c.is_alphanumeric()),
    }
}

fn web_end(text: &str, start: usize) -> Result<usize, usize> {
    let after_host = host_end(text, start);
    let host = text[start..after_host].trim_end_matches(['.', '_']);
    let mut labels = host.rsplit('.').take(2);
    if !host.starts_with(char::is_alphanumeric) || labels.any(|label| label.contains('_')) {
        return Err(after_host);
    }
    let rest = &text[after_host..];
    if !rest.starts_with(['/', '?', '#', ':', '@']) {
        return Ok(start + host.len());
    }
    // A Markdown link that was never rendered has two addresses, not one.
    let mut chars = rest.char_indices();
    let stop = chars.find(|&(at, c)| ends_address(c) || (c == ']' && rest[at..].starts_with("](")));
    Ok(match without_trail(&rest[..stop.map_or(rest.len(), |(at, _)| at)]).len() {
        0 => start + host.len(),
        length => after_host + length,
    })
}

/// Leaves off what belongs to the sentence: punctuation, and brackets that were opened outside.
fn without_trail(mut path: &str) -> &str {
    const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];
    let (whole, mut unmatched) = (path, [None; 3]);
    while let Some(last) = path.chars().next_back() {
        let mut rest = &path[..path.len() - last.len_utf8()];
        if let Some(kind) = BRACKETS.iter().position(|pair| pair.1 == last) {
            let count = |bracket| whole.matches(bracket).count();
            let surplus = || count(last).saturating_sub(count(BRACKETS[kind].0));
            match unmatched[kind].get_or_insert_with(surplus) {
                0 => break,
                left => *left -= 1,
            }
        } else if last == ';' {
            // What looks like a character reference goes whole.
            let name = rest.trim_end_matches(|c: char| c.is_ascii_alphanumeric());
            rest = name.strip_suffix('&').filter(|_| name.len() < rest.len()).unwrap_or(rest);
        } else if !"?!.,:*_~'’،؛؟।".contains(last) {
            break;
        }
        path = rest;
    }
    path
}

fn mail(text: &str, at: usize) -> Candidate {
    let before = text[..at].trim_end_matches(|c| is_joining(c) || ".-_+'".contains(c));
    let user = text[before.len()..at].trim_start_matches(['.', '\'']);
    // Dots in a row are the sentence's.
    let user = user.rsplit("..").next().unwrap_or(user);
    let after_host = host_end(text, at + 1);
    let host = text[at + 1..after_host].trim_end_matches('.');
    // As in `logo@2x.png`.
    let is_file_name = matches!(host.as_bytes(), [b'1'..=b'4', b'x', b'.', ..]);
    // It is part of some other URL, or is a handle such as `@name@server.example`.
    let is_inside = before.ends_with(['/', '@']) || ends_in(before.as_bytes(), "xmpp:");
    let is_host = host.contains('.') && host.ends_with(char::is_alphabetic) && !is_file_name;
    if user.is_empty() || is_inside || !is_host || text[after_host..].starts_with('@') {
        return Err(after_host);
    }
    let (start, end) = (at - user.len(), at + 1 + host.len());
    Ok(match ends_in(&text.as_bytes()[..start], "mailto:") {
        true => Address { range: start - "mailto:".len()..end, prefix: "" },
        false => Address { range: start..end, prefix: "mailto:" },
    })
}
