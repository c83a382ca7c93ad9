//! Finds web and mail addresses in text, by the rules of GitHub's extended autolinks.
//!
//! A candidate that fails is skipped whole. So the text between two addresses holds none when it is
//! read on its own, as a second pass will read it, and no byte is looked at more than a few times.

use std::ops::Range;

use ferrule_markup::scan::find;

use ferrule_page::letters::{adjoins_latin, is_blank_char, is_ideographic, is_pictograph};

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
    let (bytes, mut at, mut skipped) = (text.as_bytes(), 0, 0..0);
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
            // A mail address is found from its `@`, and may reach back into a candidate that failed.
            Ok(Address { range, .. }) if skipped.contains(&range.start) => at = range.end,
            Ok(address) => return Some(address),
            Err(next) if next == at + 1 => at = next,
            Err(next) => (skipped, at) = (at..next, next),
        }
    }
}

fn ends_in(bytes: &[u8], word: &str) -> bool {
    let start = bytes.len().checked_sub(word.len());
    start.is_some_and(|start| bytes[start..].eq_ignore_ascii_case(word.as_bytes()))
}

/// A letter or digit that would make one word with a Latin one.
fn is_joining(c: char) -> bool {
    (c.is_alphanumeric() || matches!(c, '\u{300}'..='\u{36f}'))
        && !adjoins_latin(c)
        && !is_pictograph(c)
}

/// Where the `http` or `https` starts that the text ends in.
fn scheme_before(text: &str) -> Option<usize> {
    let scheme = ["https", "http"].into_iter().find(|scheme| ends_in(text.as_bytes(), scheme));
    scheme.map(|scheme| text.len() - scheme.len())
}

fn with_scheme(text: &str, colon: usize) -> Candidate {
    match scheme_before(&text[..colon]) {
        Some(start) if !text[..start].ends_with(|c: char| c.is_ascii_alphabetic()) => {
            let end = web_end(text, colon + 3)?;
            Ok(Address { range: start..end, prefix: "" })
        }
        // Nothing in a URL of another kind is an address, least of all its password and host.
        _ => Err(path_end(text, colon)),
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
        return Err(end + usize::from(text[end..].starts_with('+')));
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
        _ if is_pictograph(c) => true,
        _ => is_blank_char(c) || c.is_control() || (is_ideographic(c) && !c.is_alphanumeric()),
    }
}

fn web_end(text: &str, start: usize) -> Result<usize, usize> {
    let mut after_host = host_end(text, start);
    // In `https://a.examplehttps://b.example`, the host has run into the next address.
    if text[after_host..].starts_with("://") {
        after_host = scheme_before(&text[start..after_host]).map_or(after_host, |at| start + at);
    }
    let host = text[start..after_host].trim_end_matches(['.', '_']);
    let mut labels = host.rsplit('.').take(2);
    if !host.starts_with(char::is_alphanumeric) || labels.any(|label| label.contains('_')) {
        return Err(after_host);
    }
    let rest = &text[after_host..];
    let has_path = rest.starts_with(['/', '?', '#', ':', '@']);
    let end = if has_path { path_end(text, after_host) } else { after_host };
    if is_shortened(&text[end..]) {
        return Err(end);
    }
    Ok(match without_trail(&text[after_host..end]).len() {
        0 => start + host.len(),
        length => after_host + length,
    })
}

/// Whether an address that `rest` follows has lost its end. Chinese doubles the sign in a sentence.
fn is_shortened(rest: &str) -> bool {
    rest.starts_with('…') && !rest.starts_with("……")
}

/// Where what follows a host gives way to the sentence, or to another address.
fn path_end(text: &str, start: usize) -> usize {
    let (mut open, mut segment) = ([0usize; 3], Some(start));
    for (at, c) in text[start..].char_indices().map(|(at, c)| (start + at, c)) {
        let (before, rest) = (&text[start..at], &text[at..]);
        let ends = if let Some(kind) = ")]}".find(c) {
            let was_opened_outside = open[kind] == 0;
            open[kind] = open[kind].saturating_sub(1);
            // A query may go on after one. A Markdown link that was never rendered has two addresses.
            (was_opened_outside && !rest[1..].starts_with(['+', '&', '=', '%']))
                || rest.starts_with("](")
        } else if c.is_ascii() {
            "([{".find(c).into_iter().for_each(|kind| open[kind] += 1);
            segment = if "/=#?&".contains(c) { Some(at + 1) } else { segment };
            ends_address(c) || starts_another(before, rest)
        } else {
            // Only the first letter of another script in a segment can be the sentence's.
            let latin = segment.take().map(|from| &text[from..at]);
            ends_address(c) || latin.is_some_and(|latin| resumes_sentence(before, latin, rest))
        };
        if ends {
            return at;
        }
    }
    text.len()
}

fn starts_with(text: &str, word: &str) -> bool {
    text.as_bytes()
        .get(..word.len())
        .is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
}

fn starts_with_scheme(text: &str) -> bool {
    starts_with(text, "https://") || starts_with(text, "http://")
}

/// Whether `rest` is an address of its own, unlike that in `?next=https://…` or `/web/https://…`.
fn starts_another(path: &str, rest: &str) -> bool {
    match (rest.as_bytes(), path.as_bytes()) {
        ([b',' | b';' | b'|', ..], _) => {
            let next = &rest[1..];
            let user = next.len() - next.trim_start_matches(is_in_user).len();
            let is_mail = next[user..].starts_with('@') && mail_host(next, user).is_some();
            starts_with_scheme(next) || starts_with(next, "www.") || (user > 0 && is_mail)
        }
        (_, [.., b'%', _, _]) => false,
        (_, [.., last]) => !b"/=?#:+&-_*@([{'".contains(last) && starts_with_scheme(rest),
        _ => false,
    }
}

/// Whether `rest` is the sentence going on with no space, as in `/newsを`, and not a name, as in
/// `/wiki/お茶`, `/T恤` or `/2020年`. `latin` is what the path's last segment has so far.
fn resumes_sentence(path: &str, latin: &str, rest: &str) -> bool {
    const PARTICLES: [&str; 8] = ["を", "です", "から", "まで", "にて", "에서", "를", "을"];
    if !rest.starts_with(adjoins_latin) {
        return false;
    }
    if !latin.ends_with(|c: char| c.is_ascii_alphanumeric() || c == ')') {
        return PARTICLES.iter().any(|particle| rest.starts_with(particle));
    }
    let is_date =
        latin.ends_with(char::is_numeric) && rest.starts_with(['年', '月', '日', '년', '월']);
    let may_be_particle = rest.starts_with(|c| matches!(c, 'ぁ'..='ゖ' | '\u{ac00}'..='\u{d7af}'));
    let is_title = path.starts_with("/wiki/")
        || (latin.len() <= 4 && latin.bytes().all(|byte| byte.is_ascii_uppercase()));
    !is_date && (may_be_particle || !is_title)
}

/// Leaves off the punctuation that belongs to the sentence.
fn without_trail(mut path: &str) -> &str {
    while let Some(last) = path.chars().next_back() {
        let mut rest = &path[..path.len() - last.len_utf8()];
        if last == ';' {
            // What looks like a character reference goes whole.
            let name = rest.trim_end_matches(|c: char| c.is_ascii_alphanumeric());
            rest = name.strip_suffix('&').filter(|_| name.len() < rest.len()).unwrap_or(rest);
        } else if !"?!.,:*_~'’،؛؟।([{".contains(last) {
            break;
        }
        path = rest;
    }
    path
}

fn is_in_user(c: char) -> bool {
    is_joining(c) || ".-_+'".contains(c)
}

/// The host after the `@` at `at`, if mail could go there.
fn mail_host(text: &str, at: usize) -> Option<&str> {
    let host = text[at + 1..host_end(text, at + 1)].trim_end_matches('.');
    // As in `logo@2x.png`.
    let is_file_name = matches!(host.as_bytes(), [b'1'..=b'4', b'x', b'.', ..]);
    (host.contains('.') && host.ends_with(char::is_alphabetic) && !is_file_name).then_some(host)
}

fn mail(text: &str, at: usize) -> Candidate {
    let before = text[..at].trim_end_matches(is_in_user);
    let user = text[before.len()..at].trim_start_matches(['.', '\'']);
    // Dots in a row are the sentence's.
    let user = user.rsplit("..").next().unwrap_or(user);
    let after_host = host_end(text, at + 1);
    let (rest, has_scheme) =
        (&text[after_host..], ends_in(&text.as_bytes()[..at - user.len()], "mailto:"));
    // It is part of some other URL, or is a handle such as `@name@server.example`.
    let is_inside = before.ends_with(['/', '@']) || ends_in(before.as_bytes(), "xmpp:");
    let is_mail = !user.is_empty() && !is_inside && !rest.starts_with('@') && !is_shortened(rest);
    let Some(host) = mail_host(text, at).filter(|_| is_mail) else { return Err(after_host) };
    // An account on a server: `git@a.example:team/app.git`, or `user:password@a.example/name`.
    let has_path = rest.strip_prefix([':', '/']).is_some_and(|path| {
        path.starts_with(|c: char| c.is_ascii_alphanumeric() || "/~_".contains(c))
            && !starts_with_scheme(path)
    });
    if has_path && !has_scheme && (rest.starts_with(':') || before.ends_with(':')) {
        return Err(path_end(text, after_host));
    }
    let (start, end) = (at - user.len(), at + 1 + host.len());
    Ok(match has_scheme {
        true => Address { range: start - "mailto:".len()..end, prefix: "" },
        false => Address { range: start..end, prefix: "mailto:" },
    })
}
