//! Takes characters that show nothing, and serve no word, out of text and Markdown.
//!
//! ```html
//! Sale&zwnj;&nbsp;&zwnj;&nbsp;&zwnj;&nbsp;      padding, which fills a mail's preview
//! Tea&#xe0068;&#xe0069;                        tag characters, which spell "hi" to a model
//! ```
//!
//! A joiner inside a Persian word or an emoji stays.

use std::borrow::Cow;

use ferrule_markup::scan::find_char;
use ferrule_page::letters::is_blank_char;

/// The flags of England, Scotland and Wales are spelled with tag characters.
const FLAGS: [&str; 3] = [
    "🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}",
    "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
    "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}",
];

fn is_tag(c: char) -> bool {
    matches!(c, '\u{e0000}'..='\u{e007f}')
}

fn has_no_width(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{34f}' | '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}')
}

/// Where the next character is that is a tag or has no width.
#[inline]
fn next_invisible(text: &str, at: usize) -> Option<usize> {
    find_char(text, at, [0xc2, 0xcd, 0xe2, 0xef, 0xf3], |c| has_no_width(c) || is_tag(c))
}

/// `is_whole` says that the text starts and ends a line, and is not a part of one.
#[inline]
pub(crate) fn without_invisible(text: &str, is_whole: bool) -> Cow<'_, str> {
    let (mut kept, mut done, mut at) = (String::new(), 0, 0);
    let is_in_run = |c: char| (is_blank_char(c) && c != '\n' && c != '\t') || is_tag(c);
    while let Some(found) = next_invisible(text, at) {
        let from_base = found.checked_sub('🏴'.len_utf8()).and_then(|base| text.get(base..));
        if let Some(flag) =
            FLAGS.iter().find(|flag| from_base.is_some_and(|r| r.starts_with(**flag)))
        {
            at = found - '🏴'.len_utf8() + flag.len();
            continue;
        }
        let start = at + text[at..found].trim_end_matches(is_in_run).len();
        at = text.len() - text[found..].trim_start_matches(is_in_run).len();
        let run = &text[start..at];
        let starts_line = text[..start].ends_with('\n') || (is_whole && start == 0);
        let ends_line = text[at..].starts_with('\n') || (is_whole && at == text.len());
        let has_two = |test: fn(char) -> bool| run.matches(test).nth(1).is_some();
        let is_padding =
            (starts_line && ends_line) || (has_two(has_no_width) && has_two(char::is_whitespace));
        if is_padding || run.contains(is_tag) {
            kept.push_str(&text[std::mem::replace(&mut done, at)..start]);
            match is_padding {
                true if starts_line || ends_line => {}
                true => kept.push(' '),
                false => kept.extend(run.split(is_tag)),
            }
        }
    }
    if done == 0 { text.into() } else { (kept + &text[done..]).into() }
}
