//! The ids, classes and styles by which mail programs mark the parts of a reply.

use ferrule_markup::declarations::each_declaration;
use ferrule_markup::names::Tag;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// The element holds quoted text and nothing else.
    Quotation,
    /// The element holds the line that says who wrote a quotation, and sometimes an answer too.
    Attribution,
    /// The element holds an earlier message together with its attribution or header.
    Thread,
    /// The header of an earlier message starts here.
    Header,
    Forward,
    Signature,
}

/// What parts a line from the one above it, from the weakest sign of a header to the strongest.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Divider {
    #[default]
    None,
    Rule,
    /// A rule in the style that a mail program uses above a header.
    HeaderRule,
    /// An element whose name says that a header starts.
    Named,
}

/// The endings of ids, classes and names. Only the end is compared, as webmail adds prefixes.
const NAMES: &[(&str, Role)] = &[
    ("gmail_quote", Role::Attribution),
    ("gmail_attr", Role::Attribution),
    ("gmail_signature", Role::Signature),
    // Outlook
    ("divRplyFwdMsg", Role::Header),
    ("OutlookMessageHeader", Role::Header),
    ("ms-outlook-mobile-reference-message", Role::Header),
    ("mail-editor-reference-message-container", Role::Thread),
    ("OLK_SRC_BODY_SECTION", Role::Thread),
    ("stopSpelling", Role::Header),
    ("Signature", Role::Signature),
    // Thunderbird
    ("moz-cite-prefix", Role::Attribution),
    ("moz-forward-container", Role::Forward),
    ("signature", Role::Signature),
    // Yahoo
    ("yahoo_quoted", Role::Thread),
    ("yahoo-quoted-begin", Role::Attribution),
    ("iosymail", Role::Quotation),
    // Proton, Tuta, Zoho, Zimbra, Roundcube, Spark, Airmail, Front, HubSpot, Mailspring and NetEase
    ("protonmail_quote", Role::Attribution),
    ("protonmail_signature_block", Role::Signature),
    ("tutanota_quote", Role::Quotation),
    ("blockquote_zmail", Role::Quotation),
    ("zwchr", Role::Header),
    ("reply-intro", Role::Attribution),
    ("messageReplySection", Role::Attribution),
    ("messageSignatureSection", Role::Signature),
    ("airmail_on", Role::Attribution),
    ("front-blockquote", Role::Quotation),
    ("hs_reply", Role::Attribution),
    ("gmail_quote_attribution", Role::Attribution),
    ("isReplyContent", Role::Quotation),
];

/// Parts of the style, without spaces, that Outlook and Windows Mail give the `div` of a header.
const HEADER_STYLES: &[&str] = &[
    "padding:3.0pt0",
    "padding:3pt0",
    "#b5c4df",
    "rgb(181,196,223)",
    "padding-top:5px;border-top-color:rgb(229,229,229)",
];

pub(super) fn role_of(page: &Page, node: NodeId) -> Option<Role> {
    let names = ["id", "name"].into_iter().filter_map(|name| page.attribute(node, name));
    let named = names.chain(page.classes(node)).find_map(|name| {
        NAMES.iter().find(|(ending, _)| name.ends_with(ending)).map(|(_, role)| *role)
    });
    match (page.tag(node), named) {
        (Tag::Blockquote, _) if page.attribute_is(node, "type", "cite") => Some(Role::Quotation),
        // Gmail and Proton give a quotation the same class as the element around it.
        (Tag::Blockquote, Some(Role::Attribution)) => Some(Role::Quotation),
        // GMX and Web.de
        (Tag::Div, None) if page.attribute_is(node, "name", "quote") => Some(Role::Thread),
        _ => named,
    }
}

/// The line that is drawn along the top of a `div`.
pub(super) fn top_border(page: &Page, node: NodeId) -> Divider {
    let Some(style) = page.attribute(node, "style").filter(|_| page.tag(node) == Tag::Div) else {
        return Divider::None;
    };
    let mut is_drawn = false;
    let style = style.to_ascii_lowercase();
    each_declaration(&style, |name, value| {
        is_drawn |= (name.starts_with("border-top") && value.contains("solid"))
            || (name == "border-style" && value.trim_ascii().starts_with("solid none"));
    });
    if !is_drawn {
        return Divider::None;
    }
    let style: String = style.split_ascii_whitespace().collect();
    let is_known = HEADER_STYLES.iter().any(|part| style.contains(part));
    if is_known { Divider::HeaderRule } else { Divider::Rule }
}
