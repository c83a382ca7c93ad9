//! The commonest URLs, which are judged and resolved without the `url` crate.

use url::{Position, Url};

use super::rules::UrlRules;
use super::shape::is_scheme_byte;

/// Whether `rest`, which follows `http://`, starts with a host that needs no closer look.
#[inline(always)]
fn has_plain_host(rest: &[u8]) -> bool {
    static IS_PLAIN: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0);
        while byte < 128 {
            table[byte as usize] = matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'.');
            byte += 1u8;
        }
        table
    };
    let mut end = 0;
    loop {
        end += rest[end..].iter().take_while(|byte| IS_PLAIN[usize::from(**byte)]).count();
        match rest[end..] {
            [] | [b'/' | b'?' | b'#', ..] => break,
            // Two hyphens may start Punycode, which can be invalid.
            [b'-', next, ..] if next != b'-' => end += 1,
            _ => return false,
        }
    }
    // A host that ends in a number is an IPv4 address.
    let last_label = rest[..end].rsplit(|byte| *byte == b'.').next().unwrap_or_default();
    last_label.first().is_some_and(u8::is_ascii_lowercase)
}

/// Whether every URL parser takes the byte as it is, rather than skipping it or reading it as a
/// slash. `<` fails because sanitize-html skips `<!-- -->`.
#[inline]
fn is_plain_after_start(byte: u8) -> bool {
    byte > b' ' && byte != b'\\' && byte != b'<'
}

/// Returns `true` if the full check is sure to keep the URL unchanged. After `false`, the caller
/// must run that check.
#[inline(always)]
pub fn is_plainly_fine(rules: &UrlRules, url: &str) -> bool {
    match url.as_bytes() {
        [b'h', b't', b't', b'p', b's', b':', b'/', b'/', rest @ ..] => {
            rules.passes_https && has_plain_host(rest)
        }
        [b'h', b't', b't', b'p', b':', b'/', b'/', rest @ ..] => {
            rules.passes_http && has_plain_host(rest)
        }
        [b'/', b'/', ..] => rules.passes_scheme_relative,
        [b'#', ..] => rules.passes_in_page,
        _ if !rules.passes_relative => false,
        [b'/', next, ..] => is_plain_after_start(*next),
        bytes => match bytes.iter().find(|byte| !is_scheme_byte(**byte)) {
            Some(&byte) => byte != b':' && is_plain_after_start(byte),
            None => true,
        },
    }
}

/// Whether `url` is sure to parse as an `http` or `https` URL.
pub fn is_plain_web_url(url: &str) -> bool {
    let rest = url.strip_prefix("https://").or_else(|| url.strip_prefix("http://"));
    rest.is_some_and(|rest| has_plain_host(rest.as_bytes()))
}

/// A quick [`super::parse::join`], which returns `None` unless the URL is a simple path.
pub(super) fn join_plainly(base: &Url, url: &str) -> Option<String> {
    let bytes = url.as_bytes();
    let is_plain = |at: usize| match bytes[at] {
        b'.' => at > 0 && bytes[at - 1] != b'/',
        // `%2e` is a dot too.
        b'%' => !matches!(bytes[at + 1..], [b'2', b'e' | b'E', ..]),
        b'!'
        | b'#'
        | b'$'
        | b'&'
        | b'('..=b';'
        | b'='
        | b'?'..=b'Z'
        | b'_'
        | b'a'..=b'z'
        | b'~' => true,
        _ => false,
    };
    let start = match bytes {
        _ if !matches!(base.scheme(), "http" | "https") => return None,
        [] | [b'/', b'/', ..] | [b'?' | b'#', ..] => return None,
        [b'/', ..] => &base[..Position::BeforePath],
        _ => base[..Position::AfterPath].trim_end_matches(|c| c != '/'),
    };
    (0..bytes.len()).all(is_plain).then(|| [start, url].concat())
}

#[cfg(test)]
mod tests {
    use url::ParseError;

    use super::*;
    use crate::url::parse::{join, parse_alone};
    use crate::url::shape::{Shape, has_authority, scheme_of, shape};

    #[test]
    fn a_plain_join_agrees_with_the_full_one() {
        const PARTS: [&str; 16] = [
            "/", "/", "a", "b.c", ".", "..", "%2e", "%2E", "%20", "?", "#", ":", "c:", "=", "&",
            "é",
        ];
        let bases =
            ["https://a.org", "http://u:p@a.org:8/b/c?d/e#f/g", "https://a.org/b//", "ftp://a/b"];
        let bases = bases.map(|base| Url::parse(base).unwrap());
        let (mut random, mut shortcuts) = (fastrand::Rng::with_seed(9), 0);
        for round in 0..100_000 {
            let mut url: String =
                (0..random.usize(..6)).map(|_| PARTS[random.usize(..16)]).collect();
            url.extend((round % 3 == 0).then(|| char::from(random.u8(..128))));
            let base = &bases[round % 4];
            if let (None, Some(joined)) = (scheme_of(&url), join_plainly(base, &url)) {
                assert_eq!(joined, join(base, &url).unwrap().as_str(), "{url:?} on {base}");
                shortcuts += 1;
            }
        }
        assert!(shortcuts > 10_000);
    }

    const PARTS: [&str; 32] = [
        "http://",
        "https://",
        "http:",
        "HTTPS://",
        "javascript",
        "java",
        "script",
        ":",
        "/",
        "/",
        "\\",
        "a",
        "b.org",
        ".",
        "-",
        "xn--",
        "0x",
        "1",
        "256",
        "@",
        "[",
        "%",
        "#",
        "?",
        " ",
        "\t",
        "\n",
        "\x01",
        "é",
        "_",
        "+",
        "a.com",
    ];

    #[test]
    fn shortcuts_agree_with_the_url_crate() {
        let open = UrlRules {
            passes_http: true,
            passes_https: true,
            passes_scheme_relative: true,
            passes_relative: true,
            passes_in_page: true,
            ..Default::default()
        };
        let paths_only = UrlRules { passes_relative: true, ..Default::default() };
        let site = Url::parse("https://site.invalid/").unwrap();
        let plain_site = Url::parse("http://site.invalid/").unwrap();
        let mut random = fastrand::Rng::with_seed(7);
        let mut shortcuts = 0;
        for _ in 0..200_000 {
            let url: String = (0..random.usize(..6)).map(|_| PARTS[random.usize(..32)]).collect();
            let parsed = Url::parse(&url);
            let has_no_scheme = parsed == Err(ParseError::RelativeUrlWithoutBase);
            let stays_on_site =
                has_no_scheme && site.join(&url).is_ok_and(|u| u.host() == site.host());
            match shape(&url) {
                Shape::Absolute(scheme) => {
                    assert!(
                        !has_no_scheme && parsed.iter().all(|u| u.scheme() == scheme),
                        "{url:?}"
                    );
                }
                Shape::SchemeRelative => assert!(has_no_scheme && !stays_on_site, "{url:?}"),
                Shape::InPage | Shape::Relative => assert!(stays_on_site, "{url:?}"),
            }
            if let (true, Some(own)) = (has_authority(&url), parse_alone(&url, &shape(&url))) {
                for joined in [&site, &plain_site].map(|page| page.join(&url)).iter().flatten() {
                    assert_eq!(joined.host(), own.host(), "{url:?}");
                }
            }
            assert!(stays_on_site || !is_plainly_fine(&paths_only, &url), "{url:?}");
            assert!(parsed.is_ok() || !is_plain_web_url(&url), "{url:?}");
            if is_plainly_fine(&open, &url) {
                shortcuts += 1;
                assert!(
                    has_no_scheme || parsed.is_ok_and(|u| u.scheme().starts_with("http")),
                    "{url:?}"
                );
            }
        }
        assert!(shortcuts > 50_000);
    }
}
