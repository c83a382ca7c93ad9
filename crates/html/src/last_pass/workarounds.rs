//! Steps around two faults of ammonia and its parser.

use std::borrow::Cow;
use std::hash::{BuildHasher, RandomState};

use memchr::memmem;

use crate::names::{Tag, flags};
use crate::scan::NBSP_LEAD;

/// For each `&` and each character near U+00A0, html5ever's serializer searches ahead to the next
/// `<` or `>`, which is quadratic in a long text. So such text is broken up while `clean` has it.
pub(super) fn in_short_runs(html: &str, clean: impl FnOnce(&str) -> String) -> String {
    // Counted across tags, which the parser may ignore. Long, because a break in a URL's host
    // makes ammonia remove the URL.
    const RUN: usize = 4096;
    let marks = memchr::memchr2_iter(b'&', NBSP_LEAD, html.as_bytes());
    let breaks: Vec<usize> = marks.skip(RUN).step_by(RUN).collect();
    if breaks.is_empty() {
        return clean(html);
    }
    // Random, so that no input can hold it.
    let breaker = format!("&gt;{:x}", RandomState::new().hash_one(0));
    let (mut broken, mut copied) = (String::new(), 0);
    for at in breaks {
        broken.extend([&html[copied..at], &breaker]);
        copied = at;
    }
    clean(&(broken + &html[copied..])).replace(&breaker, "")
}

/// ammonia drops the line feed that protects the first line of a `pre`, so it is given one more.
pub(super) fn with_spare_newlines(html: &str) -> Cow<'_, str> {
    let (mut spared, mut copied) = (String::new(), 0);
    for end in memmem::find_iter(html.as_bytes(), ">\n") {
        let Some(start) = memchr::memrchr2(b'<', b'>', &html.as_bytes()[..end]) else { continue };
        let name = html[start..end].strip_prefix('<').and_then(|tag| tag.split(' ').next());
        if name.is_some_and(|name| Tag::from_name(name).is(flags::SKIPS_NEWLINE)) {
            spared.extend([&html[copied..=end], "\n"]);
            copied = end + 1;
        }
    }
    if copied == 0 { html.into() } else { (spared + &html[copied..]).into() }
}
