//! Decides whether an address in text can go without a backslash.
//!
//! GFM makes a link of it, so the policy must allow that link. Renderers end such a link at the next
//! space, less some punctuation, which may be further than the address goes:
//!
//! ```text
//! https://a.example/in/。/../../out      https://a.example/in/www.b.example
//! ```

use ferrule_filter::filter::write_attributes;
use ferrule_filter::hooks::Observer;
use ferrule_filter::policy::Policy;
use ferrule_filter::url::Site;
use ferrule_markup::names::{Ancestors, Tag};
use ferrule_markup::read::{Attribute, Element};

use super::plain_urls::{has_paired_parentheses, is_plain};
use crate::stages::addresses::Address;
use crate::stages::tape::{Details, Event, Name, Tape};

/// The punctuation after an address that renderers leave out of its link.
const TRAIL: [char; 9] = ['.', ',', ':', ';', '!', '?', ')', '"', '\''];
const LONGEST_TRAIL: usize = 3;

/// Says which links the policy would keep as they are.
#[derive(Clone, Copy)]
pub(in crate::stages) struct Links<'a> {
    pub policy: &'a Policy,
    pub site: &'a Site<'a>,
}

impl Links<'_> {
    pub(super) fn allow(self, url: &str) -> bool {
        let Self { policy, site } = self;
        if !policy.keeps(Tag::A) {
            return false;
        }
        let attributes = &[Attribute { name: "href", value: url }];
        let (link, mut made) =
            (Element { attributes, ..Element::implied(Tag::A) }, Tape::default());
        let (rule, observer) = (policy.rule(Tag::A, "a"), &mut Observer::default());
        write_attributes(policy, site, observer, rule, &link, "a", Ancestors::NONE, 0, &mut made);
        made.push(Event::Open(Name::kept(Tag::A), Details::NONE));
        let mut is_kept = false;
        made.replay(0..made.len(), |event| {
            is_kept |= matches!(event, Event::Open(_, kept) if kept.get("href") == Some(url));
        });
        is_kept
    }

    /// Where the word ends that holds `address`, if any link that a renderer could make of it is
    /// allowed. `ends_word` says that a space follows the text.
    pub(super) fn bare_end(self, text: &str, address: &Address, ends_word: bool) -> Option<usize> {
        let (start, end) = (address.range.start, address.range.end);
        let (own, rest) = (&text[start..end], &text[end..]);
        if address.prefix == "mailto:" || own.get(..7) == Some("mailto:") {
            let name = own.strip_prefix("mailto:").unwrap_or(own);
            let is_part = |c: char| c.is_ascii_alphanumeric() || ".-_+@".contains(c);
            let is_whole = name.chars().all(is_part)
                && !text[..start].ends_with(is_part)
                && !rest.trim_start_matches('.').starts_with(is_part);
            return (is_whole && self.allow(&["mailto:", name].concat())).then_some(end);
        }
        let trail = rest.len() - rest.trim_start_matches(TRAIL).len();
        let is_bounded = rest[trail..].starts_with(' ') || (trail == rest.len() && ends_word);
        // Before a semicolon, a renderer leaves out what looks like a character reference.
        let is_sure = trail <= LONGEST_TRAIL && !(own.contains('&') && rest[..trail].contains(';'));
        let scheme = if address.prefix.is_empty() { "" } else { "http://" };
        let is_allowed = |more| self.allow(&[scheme, &text[start..end + more]].concat());
        (is_bounded && is_sure && is_one_address(own) && (0..=trail).all(is_allowed))
            .then_some(end + trail)
    }
}

/// Whether a renderer takes all of a web address, or none of it.
fn is_one_address(address: &str) -> bool {
    let lower = address.to_ascii_lowercase();
    let rest = ["https://", "http://", "www."]
        .iter()
        .fold(&*lower, |rest, start| rest.strip_prefix(start).unwrap_or(rest));
    let is_part = |c: char| match u8::try_from(c) {
        Ok(byte @ ..0x80) => is_plain(byte) || matches!(byte, b'&' | b'(' | b')'),
        _ => c.is_alphanumeric(),
    };
    rest.chars().all(is_part)
        && has_paired_parentheses(rest)
        && !rest.contains("://")
        && !rest.contains("www.")
        && rest.match_indices('@').all(|(at, _)| rest[..at].ends_with('/'))
}
