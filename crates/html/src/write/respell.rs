//! Rewrites finished output in sanitize-html's spelling. A parser reads the same content from both.
//!
//! It relies on the HTML writer's grammar: `<` starts a tag, `>` ends it, and every attribute is
//! ` name="value"`.

use std::ops::Range;

use crate::compat::Spelling;
use crate::names::{Tag, flags};
use crate::scan::find;

const NBSP: &str = "&nbsp;";

/// Copies what lies between its changes in one piece.
struct Edit<'h> {
    html: &'h str,
    out: String,
    copied: usize,
    /// For each open `svg` and `foreignObject`, whether it is the first.
    holds_svg: Vec<bool>,
}

impl Edit<'_> {
    /// Leaves `range` out, and returns where to write what takes its place.
    fn replace(&mut self, range: Range<usize>) -> &mut String {
        self.out.push_str(&self.html[self.copied..range.start]);
        self.copied = range.end;
        &mut self.out
    }

    /// Respells the start tag whose `<` is at `start`, and returns where to go on.
    fn start_tag(&mut self, start: usize, spelling: &Spelling) -> usize {
        let (html, bytes) = (self.html, self.html.as_bytes());
        let name_end = find::<false, 2>(bytes, start, *b" >");
        let (mut end, mut needs_work) = (name_end, false);
        while bytes.get(end).is_some_and(|byte| *byte != b'>') {
            needs_work |= matches!(bytes[end..], [b'"', b'"', ..] | [b'&', b'n', ..]);
            end = find::<false, 3>(bytes, end + 1, *b"\"&>");
        }
        let Some(rest) = html.get(end + 1..) else { return end };
        if needs_work {
            push_attributes(self.replace(name_end..end), &html[name_end..end], spelling);
        }
        let name = &html[start + 1..name_end];
        let tag = Tag::in_source(html, start + 1, name.len());
        if matches!(name, "svg" | "foreignObject") {
            self.holds_svg.push(tag == Tag::Svg);
        }
        let in_svg = self.holds_svg.last() == Some(&true);
        let after_end = || rest.strip_prefix("</")?.strip_prefix(name)?.strip_prefix('>');
        if tag.is(flags::VOID) {
            match spelling.self_closing.contains(name) {
                true => self.replace(end..end).push_str(" /"),
                // A parser reads `</br>` as a second break.
                false if tag == Tag::Br => {}
                false => self.replace(end..end).extend(["></", name]),
            }
        } else if tag.is(flags::TEXT_ONLY) && !matches!(tag, Tag::Title | Tag::Textarea) {
            // Raw text has no references.
            return find::<false, 1>(bytes, end, *b"<");
        } else if let Some(after) =
            after_end().filter(|_| in_svg && may_close_itself(tag, name, spelling))
        {
            self.replace(end..html.len() - after.len()).push_str(" />");
            return self.copied;
        }
        end
    }
}

pub(crate) fn respell(html: &str, spelling: &Spelling) -> String {
    let html = html.strip_prefix("<!DOCTYPE html>").unwrap_or(html);
    let (bytes, out) = (html.as_bytes(), String::with_capacity(html.len() + html.len() / 16));
    let (mut edit, mut at) = (Edit { html, out, copied: 0, holds_svg: Vec::new() }, 0);
    loop {
        at = find::<false, 2>(bytes, at, *b"<&");
        at = match bytes[at..] {
            [] => break,
            [b'<', b'!', ..] => find::<false, 1>(bytes, at, *b">"),
            [b'<', first, ..] if first != b'/' => edit.start_tag(at, spelling),
            _ if !edit.holds_svg.is_empty()
                && ["</svg>", "</foreignObject>"].iter().any(|end| html[at..].starts_with(end)) =>
            {
                edit.holds_svg.pop();
                at + 1
            }
            _ if bytes[at..].starts_with(NBSP.as_bytes()) => {
                edit.replace(at..at + NBSP.len()).push('\u{a0}');
                edit.copied
            }
            _ => at + 1,
        };
    }
    edit.replace(at..at);
    edit.out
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
            out.extend([name, "=\"", &value.replace(NBSP, "\u{a0}"), "\""]);
        } else if is_in(&spelling.bare_when_empty)
            || !(is_in(&spelling.dropped_when_empty) || spelling.dropped_when_empty.contains("*"))
        {
            out.push_str(name);
        }
    }
}
