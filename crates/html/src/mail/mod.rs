//! What a message says about the whole of itself: its `base`, and its `body`'s attributes.
//!
//! Both count for what stands before them, and a parser ignores `body` in a fragment, so they are
//! looked for before the input is read. Whatever comes of them is filtered like any input.

mod body;

use std::borrow::Cow;

use ferrule_filter::policy::Policy;
use ferrule_filter::url::parse;
use ferrule_markup::names::Tag;
use ferrule_markup::read::Context;
use ferrule_markup::read::skim::start_tags;
use url::Url;

/// Each relative URL gets a copy of the base.
const MOST_BASE_BYTES: usize = 2048;

pub(crate) struct Message<'a> {
    pub html: Cow<'a, str>,
    pub base: Option<Url>,
}

pub(crate) fn read<'a>(policy: &Policy, html: &'a str) -> Message<'a> {
    let (mut href, mut first_sheet, mut with_body) = (None, None, None);
    let mut wants_body = policy.context != Context::Document;
    let end = last_candidate(html.as_bytes()).map_or(0, |at| at + 1);
    start_tags(html, end, policy.limits.attributes, |at, element, _| match element.tag {
        Tag::Base if href.is_none() => href = element.get("href").map(Cow::into_owned),
        Tag::Style => first_sheet = first_sheet.or(Some(at)),
        Tag::Body if wants_body && !element.attributes.is_empty() => {
            wants_body = false;
            let body::StandIn { sheet, wrapper } = body::stand_in(policy, element);
            let top = first_sheet.unwrap_or(at);
            with_body = (sheet.len() + wrapper.len() > 0)
                .then(|| [&html[..top], &sheet, &html[top..at], &wrapper, &html[at..]].concat());
        }
        _ => {}
    });
    let base = href.filter(|href| href.len() <= MOST_BASE_BYTES).and_then(|h| parse(&h));
    Message {
        html: with_body.map_or(Cow::Borrowed(html), Cow::Owned),
        base: base.filter(|url| matches!(url.scheme(), "http" | "https")),
    }
}

/// Where `<base` or `<body` last stands, in any case. Past that no tag needs reading.
fn last_candidate(bytes: &[u8]) -> Option<usize> {
    const RUN: usize = 128;
    let is_candidate = |at: &usize| {
        let start = bytes.get(*at..*at + 5).unwrap_or_default();
        start.eq_ignore_ascii_case(b"<base") || start.eq_ignore_ascii_case(b"<body")
    };
    (0..bytes.len()).step_by(RUN).rev().find_map(|from| {
        // Without branches, so that the compiler makes vector code of it.
        let may_have = bytes[from..].first_chunk::<{ RUN + 2 }>().is_none_or(|run| {
            (0..RUN).fold(false, |found, i| {
                let third = run[i + 2] | 32;
                found
                    | (run[i] == b'<')
                        & (run[i + 1] | 32 == b'b')
                        & ((third == b'a') | (third == b'o'))
            })
        });
        may_have.then(|| (from..from + RUN).rfind(is_candidate))?
    })
}

#[cfg(test)]
mod tests {
    use super::last_candidate;

    #[test]
    fn the_last_candidate_is_found_wherever_it_stands() {
        for (before, after) in (0..300).flat_map(|n| [(n, 0), (n, 1), (n, 200)]) {
            let text = format!("<body>{}<BaSe{}", "x".repeat(before), "<bo>".repeat(after));
            assert_eq!(last_candidate(text.as_bytes()), Some(6 + before));
        }
        assert_eq!(last_candidate(b"<b>base</body><bas"), None);
    }
}
