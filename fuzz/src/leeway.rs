//! What a drop-in's dialect keeps besides what its policy allows. It is never script.

use serde_json::Value;
use url::{ParseError, Url};

use crate::css::Contents;

pub const MEDIA: [&str; 7] = ["img", "source", "video", "audio", "track", "image", "feimage"];

/// As a browser reads it, also from a URL that does not parse.
fn scheme_of(url: &str) -> Option<String> {
    let url = url.trim_start_matches(|c| c <= ' ').replace(['\t', '\n', '\r'], "");
    let (scheme, _) = url.split_once(':')?;
    Url::parse(&format!("{scheme}://a/")).ok().map(|url| url.scheme().into())
}

fn is_script(url: &str) -> bool {
    matches!(scheme_of(url).as_deref(), Some("javascript" | "vbscript" | "livescript"))
}

pub fn takes_any_scheme(dialect: &Value) -> bool {
    dialect["urls"].is_object() && dialect["urls"]["checkedattributes"].is_null()
}

/// `dialect` is in lower case, and `attribute` is empty in CSS.
pub fn keeps_url(
    dialect: &Value,
    tag: &str,
    attribute: &str,
    url: &str,
    allows: impl Fn(&str) -> bool,
) -> bool {
    let (scheme, parsed) = (scheme_of(url), Url::parse(url));
    let has_habits = dialect["urls"].is_object();
    let is_relative = parsed == Err(ParseError::RelativeUrlWithoutBase);
    if tag == "use" {
        let page = Url::parse("https://page.invalid/").expect("a URL");
        let stays = page.join(url).is_ok_and(|url| url.host() == page.host());
        return has_habits && is_relative && stays;
    }
    let is_page =
        scheme.as_deref() == Some("data") && !attribute.is_empty() && !MEDIA.contains(&tag);
    if is_script(url) || is_page {
        return false;
    }
    if scheme.as_deref() == Some("data") && takes_any_scheme(dialect) {
        return true;
    }
    if attribute.ends_with("srcset") {
        return false;
    }
    let checked = dialect["urls"]["checkedattributes"].as_array();
    let is_malformed = parsed.is_err() && !is_relative && has_habits;
    checked.is_some_and(|all| !all.contains(&attribute.into()))
        || (is_malformed && (takes_any_scheme(dialect) || scheme.is_some_and(|name| allows(&name))))
}

pub fn keeps_css(dialect: &Value, css: &Contents) -> bool {
    dialect["verbatim"].is_array()
        && !css.properties.iter().any(|name| matches!(&**name, "behavior" | "-moz-binding"))
        && !css.functions.iter().any(|name| name == "expression")
        && !css.at_rules.iter().any(|name| name == "import")
        && !css.urls.iter().any(|url| is_script(url))
}
