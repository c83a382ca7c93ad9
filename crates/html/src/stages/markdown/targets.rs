//! Spells the address and the title of a link or an image, so that a browser gets the URL that the
//! filter checked. A renderer would otherwise make another of each of these:
//!
//! ```text
//! javascript&colon;go()               it decodes the reference
//! https://cdn.example\@b.example/     it encodes the backslash, which then no longer ends the host
//! ```

use std::borrow::Cow;
use std::fmt::Write;
use std::net::Ipv6Addr;

use ferrule_filter::url::{scheme_of, significant_text, trim};

use super::escape::{Escaper, is_reference, legible, open_bracket};
use super::plain_urls::{fits_angle_brackets, has_paired_parentheses, is_plain};

/// The length of an IPv6 address at the start, such as `[::1]`, whose brackets must stay.
fn ipv6_length(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('[')?;
    let length = rest.find(|c: char| !c.is_ascii_hexdigit() && c != ':' && c != '.')?;
    let is_address = rest[length..].starts_with(']') && rest[..length].parse::<Ipv6Addr>().is_ok();
    is_address.then_some(length + 2)
}

fn write_url(url: &str, out: &mut String) {
    let url = trim(url);
    let plain = url.bytes().take_while(|byte| is_plain(*byte)).count();
    out.push_str(&url[..plain]);
    if plain == url.len() {
        return;
    }
    // What a browser skips must not hide a scheme or an address from the tests below.
    let url = &significant_text(url);
    let is_special =
        |scheme: String| matches!(&*scheme, "http" | "https" | "ftp" | "ws" | "wss" | "file");
    let path_end = url.find(['?', '#']).unwrap_or(url.len());
    let slashes_end = if scheme_of(url).is_none_or(is_special) { path_end } else { 0 };
    let is_paired = has_paired_parentheses(url);
    let mut address_end = 0;
    for (at, c) in url.char_indices().skip(plain) {
        address_end = ipv6_length(&url[at..]).map_or(address_end, |length| at + length);
        match c {
            '\\' if at < slashes_end => out.push('/'),
            '(' | ')' if !is_paired => out.extend(['\\', c]),
            '&' if is_reference(&url.as_bytes()[at + 1..]) => out.push_str("&amp;"),
            '[' | ']' if at < address_end => out.push(c),
            '(' | ')' | '&' => out.push(c),
            _ if c.is_ascii() && is_plain(c as u8) => out.push(c),
            _ if c.is_alphanumeric() => out.push(c),
            _ => c.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| _ = write!(out, "%{byte:02X}")),
        }
    }
}

/// An attribute's text on one line.
fn words(text: &str) -> Cow<'_, str> {
    let text = legible(text);
    if text.bytes().any(|byte| byte < b' ') { text.replace(|c| c < ' ', " ").into() } else { text }
}

/// Writes all that follows the text of a link.
pub(super) fn write_target(url: &str, title: Option<&str>, out: &mut String) {
    out.reserve(url.len() + "]()".len());
    out.push_str("](");
    write_url(url, out);
    if let Some(title) = title.filter(|title| !title.trim_ascii().is_empty()) {
        out.push_str(if out.ends_with("](") { "<> \"" } else { " \"" });
        let mut escaper = Escaper::for_attribute();
        escaper.has_stray_parentheses = !has_paired_parentheses(title);
        escaper.is_in_title = true;
        let start = out.len();
        escaper.write(&words(title), false, out);
        if out[start..].contains('"') {
            let escaped = out.split_off(start).replace('"', "\\\"");
            out.push_str(&escaped);
        }
        out.push('"');
    }
    out.push(')');
}

pub(super) fn write_image(url: &str, alt: &str, title: Option<&str>, out: &mut String) {
    let alt = words(alt.trim_ascii());
    out.push('!');
    open_bracket(&alt, out);
    Escaper::for_attribute().write(&alt, false, out);
    write_target(url, title, out);
}

/// Whether `<text>` makes the same link as `[text` and `target` do.
pub(super) fn is_autolink(text: &str, target: &str) -> bool {
    target.strip_prefix("](").and_then(|url| url.strip_suffix(')')) == Some(text)
        && fits_angle_brackets(text)
}
