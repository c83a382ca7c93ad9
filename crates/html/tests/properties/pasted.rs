//! Generates what the cascade and the rewrites act on, in any order and inside each other. The fuzz
//! targets include this file too.

use fastrand::Rng;

/// Each document draws on a few groups. An entry is a run of start tags around what follows, where
/// `|` parts the tags and `%` stands for a small number, or else it is markup that stands alone.
const GROUPS: &[&[&str]] = &[
    // Word
    &[
        "<p style='mso-list:l% level% lfo1;margin-left:%in'><span style='mso-list:Ignore'>%.</span>a</p>",
        "<p style='mso-list:l0 level%' id=a><![if !supportLists]><i style=mso-list:Ignore>·</i><![endif]>",
        "p style='mso-list:l1 level%'|span style=mso-list:Ignore",
        "h2 style='mso-list:l0 level1'",
        "span style=mso-list:Ignore",
        "p style=margin-left:%in",
        "span class=MsoCommentReference",
        "div style=mso-element:comment-list",
        "o:p",
        "<span></span>",
        "iv)",
    ],
    // Editors
    &[
        "div style='font-family:monospace;white-space:pre'",
        "p|span style='font-family:Consolas;white-space:pre-wrap'",
        "b style=font-weight:normal id=a",
        "div style=font-weight:bold",
        "span style='font-style:italic;text-decoration:underline line-through'",
        "p role=heading aria-level=%",
        "ol|li data-list=bullet",
        "li aria-checked=true",
        "ul style=list-style:none",
        "pre",
        "<br>",
    ],
    // Shadow roots
    &[
        "x-y|template shadowrootmode=open",
        "template shadowrootmode=closed",
        "<template shadowrootmode=open><p><slot></slot></p><a href=/a><slot name=%></slot></a></template>",
        "<template shadowrootmode=open><tr><td><slot></slot></template>",
        "slot",
        "slot name=%",
        "li slot=%",
        "div",
    ],
    // Streamed content
    &[
        "<!--$?--><template id=B:%></template>",
        "<template id=P:%></template>",
        "<!--/$-->",
        "div hidden id=S:%",
        "table hidden|tbody id=S:%|tr|td",
        "svg hidden id=S:%",
        "<script>go()</script>",
        "div style=opacity:0|h1",
    ],
    // Messages and images
    &[
        "<body class=a bgcolor=black text=white link=red>",
        "<body style='background:url(a.png);color:#fff' id=a onload=go()>",
        "<html class=b lang=en>",
        "</body>",
        "<base href=https://a.org/d/>",
        "<img src=blank.gif data-src=a.png data-srcset='javascript:go() 2x'>",
        "<noscript><img src=a.png onerror=go()><img src=//a.org/% alt='&lt;'></noscript>",
        "noscript",
        "a href=b",
    ],
    // Tables
    &[
        "table|tr|td",
        "table role=presentation|tbody|tr|td",
        "table|caption",
        "table hidden|tr|th",
        "table|colgroup",
        "tr style=font-weight:bold",
        "td class=a",
        "th",
        "<td>a<td>b",
        "form",
    ],
    // Whatever a moved node may land in
    &["p", "a href=/a", "ul|li", "h1", "button", "select|option", "svg|desc", "math|mi", "svg|g"],
    &["div class=a", "span class=b", "p id=a", "b class='a b'", "details", "span hidden", "em"],
];

const COMPOUNDS: &str = "p div span b li td * .a .b #a body body.a html.b :root [hidden] :not(.a) \
    :is(p,.b) :has(>b) :has(+p) :has(.a) :nth-child(2n) :last-child :empty p::before :hover &";

const DECLARATIONS: &str = "display:none display:none!important display:block display:inline \
    display:flex visibility:hidden visibility:visible opacity:0 font-size:0 font-size:1rem \
    font-weight:700 font-weight:400 font-style:italic color:#fff;background:#fff white-space:pre \
    font-family:monospace list-style:none position:absolute;left:-9999px height:0;overflow:hidden";

const TEXTS: [&str; 8] = ["x", "two words ", " ", "\n", "\u{a0}", "1.", "&lt;", "<!-- a -->"];

fn pick<'a>(random: &mut Rng, items: &[&'a str]) -> &'a str {
    items[random.usize(..items.len())]
}

fn pick_word<'a>(random: &mut Rng, words: &'a str) -> &'a str {
    pick(random, &words.split(' ').collect::<Vec<_>>())
}

fn push_rule(random: &mut Rng, css: &mut String) {
    let at_rules = ["@media screen{", "@media print{", "@layer a{", "@supports (display:flex){"];
    let at_rule = at_rules.get(random.usize(..16));
    css.extend(at_rule.copied());
    while random.usize(..3) == 0 {
        css.extend([pick_word(random, COMPOUNDS), pick(random, &[" ", ">", "+", "~", ","])]);
    }
    css.extend([pick_word(random, COMPOUNDS), "{", pick_word(random, DECLARATIONS), ";"]);
    if random.usize(..5) == 0 {
        push_rule(random, css);
    }
    css.push_str(if at_rule.is_some() { "}}" } else { "}" });
}

fn push_nodes(random: &mut Rng, entries: &[&str], depth: usize, html: &mut String) {
    for _ in 0..random.usize(1..if depth == 0 { 9 } else { 4 }) {
        let mut entry = pick(random, entries).to_owned();
        while entry.contains('%') {
            entry = entry.replacen('%', pick(random, &["1", "1", "2", "3"]), 1);
        }
        match random.usize(..12) {
            0 => {
                html.push_str("<style>");
                (0..random.usize(1..4)).for_each(|_| push_rule(random, html));
                html.push_str("</style>");
            }
            choice if choice < 3 + 2 * depth => html.push_str(pick(random, &TEXTS)),
            _ if entry.starts_with('<') || entry.ends_with(')') => html.push_str(&entry),
            _ => {
                html.extend(entry.split('|').flat_map(|tag| ["<", tag, ">"]));
                push_nodes(random, entries, depth + 1, html);
                let names = entry.rsplit('|').filter_map(|tag| tag.split(' ').next());
                let closed = names.filter(|_| random.usize(..12) > 0);
                html.extend(closed.flat_map(|name| ["</", name, ">"]));
            }
        }
    }
}

/// A page, a message or a paste.
pub fn pasted(seed: u64) -> String {
    let random = &mut Rng::with_seed(seed);
    let groups = (0..random.usize(1..5)).map(|_| GROUPS[random.usize(..GROUPS.len())]);
    let (entries, mut html) = (groups.collect::<Vec<_>>().concat(), String::new());
    push_nodes(random, &entries, 0, &mut html);
    html
}
