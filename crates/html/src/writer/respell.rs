//! Rewrites finished output in sanitize-html's spelling. A parser reads the same content from both.
//!
//! It relies on the HTML writer's grammar: `<` starts a tag, `>` ends it, and every attribute is
//! ` name="value"`.

use crate::names::{Tag, flags};
use crate::policy::Spelling;
use crate::scan::find;

pub(crate) fn respell(html: &str, spelling: &Spelling) -> String {
    let mut out = String::with_capacity(html.len() + html.len() / 16);
    let mut rest = html.strip_prefix("<!DOCTYPE html>").unwrap_or(html);
    let mut in_raw_text = false;
    loop {
        let (text, markup) = rest.split_at(find::<false, 1>(rest.as_bytes(), 0, *b"<"));
        if in_raw_text {
            out.push_str(text)
        } else {
            push_with_plain_nbsp(&mut out, text)
        }
        let end = find::<false, 1>(markup.as_bytes(), 0, *b">");
        let Some(tag) = markup.get(1..end) else { return out };
        rest = markup.get(end + 1..).unwrap_or("");
        in_raw_text = false;
        if tag.starts_with(['/', '!']) {
            out.extend(["<", tag, ">"]);
            continue;
        }
        let (name, attributes) = tag.split_at(find::<false, 1>(tag.as_bytes(), 0, *b" "));
        out.extend(["<", name]);
        push_attributes(&mut out, attributes, spelling);
        let known = Tag::from_name(name);
        in_raw_text = known.is(flags::TEXT_ONLY) && !matches!(known, Tag::Title | Tag::Textarea);
        let after_end = || rest.strip_prefix("</")?.strip_prefix(name)?.strip_prefix('>');
        if known.is(flags::VOID) {
            match spelling.self_closing.contains(name) {
                true => out.push_str(" />"),
                // A parser reads `</br>` as a second break.
                false if known == Tag::Br => out.push('>'),
                false => out.extend(["></", name, ">"]),
            }
        } else if let Some(after) = after_end().filter(|_| may_close_itself(known, name, spelling))
        {
            out.push_str(" />");
            rest = after;
        } else {
            out.push('>');
        }
    }
}

/// For SVG shapes. To a parser, `<div />` or `<textarea />` would be an element left open.
fn may_close_itself(tag: Tag, name: &str, spelling: &Spelling) -> bool {
    matches!(tag, Tag::Other | Tag::Use | Tag::Image) && spelling.self_closing.contains(name)
}

fn push_attributes(out: &mut String, mut rest: &str, spelling: &Spelling) {
    while let Some((name, after)) = rest.split_once('=') {
        let Some((value, after)) = after.get(1..).and_then(|v| v.split_once('"')) else { return };
        rest = after;
        let is_in = |set: &std::collections::HashSet<String>| set.contains(name.trim_ascii_start());
        if !value.is_empty() || is_in(&spelling.quoted_when_empty) {
            out.extend([name, "=\""]);
            push_with_plain_nbsp(out, value);
            out.push('"');
        } else if is_in(&spelling.bare_when_empty)
            || !(is_in(&spelling.dropped_when_empty) || spelling.dropped_when_empty.contains("*"))
        {
            out.push_str(name);
        }
    }
}

fn push_with_plain_nbsp(out: &mut String, text: &str) {
    let (mut copied, mut at) = (0, 0);
    while at < text.len() {
        at = find::<false, 1>(text.as_bytes(), at, *b"&");
        if text[at..].starts_with("&nbsp;") {
            out.extend([&text[copied..at], "\u{a0}"]);
            copied = at + "&nbsp;".len();
        }
        at += 1;
    }
    out.push_str(&text[copied..]);
}
