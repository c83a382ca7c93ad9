//! Words that name the same kind of part. A family shares one weight besides each word's own, so that
//! a word that is rare in the data still counts as its family does.

use ferrule_markup::names::has_word;

pub const FAMILIES: [&str; 9] = [
    // Finding one's way.
    "nav navbar navigat menu submenu megamen breadcr crumb paginat pager prev previou skip toc \
     sitemap toolbar topbar dropdow",
    // The frame of a site.
    "footer foot masthea sidebar aside rail widget widgets copyrig colopho legal disclai disclos",
    // Other content.
    "related relatio recomme popular trendin latest recent similar teaser teasers readmor outbrai \
     taboola recirc suggest upsell mostrea also",
    // Asking for something.
    "newslet subscri signup signin login registe optin cta paywall donate support feedbac rating",
    "share sharing shared social follow faceboo twitter print bookmar like likes",
    "ad ads advert adverti sponsor promo promoti banner werbung anzeige",
    "cookie cookies consent gdpr privacy modal popup overlay dialog drawer toast tooltip alert notific",
    // About the content.
    "comment respond reply disqus komment author byline bio meta tags tag categor caption credit \
     credits timesta date posted updated",
    // The content itself.
    "article entry post story prose markdow richtex wysiwyg rte body text content descrip main message",
];

pub fn family_of(word: &str) -> Option<usize> {
    FAMILIES.iter().position(|family| has_word(family, word))
}
