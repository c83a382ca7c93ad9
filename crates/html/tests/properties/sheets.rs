//! Generates style sheets that try to leave their place. The fuzz targets include this file too.

use fastrand::Rng;

const SELECTOR: &str = r#"p svg * html body b\6f dy .a #a #mail #mail #mail2 :root :scope [id=a] :hover
    ::before & & & :where(#mail) :where([data-sheet=svg-0123456789abcdef0123]) --a [b] .a\31 /**/ |p [data-sheet=svg-0123456789abcdef0123] > + ~ , , _ _ _ _ :is( :not( :has(
    :nth-child(n_of_ :host( ) ) ) ] " \"#;

const DECLARATIONS: &[&str] = &[
    "color:red",
    "fill:url(#a)",
    "fill:url(https://a.org/b#c)",
    "background:red url(file:a)url(b),url(cid:a)",
    "background:image-set('a' 1x,'data:image/png,a' 2x)",
    "animation:a 1s,'b' ease ease",
    "animation-name:a-svg-0123456789abcdef0123",
    "--a:url(//a.org)",
    "position:fixed",
    "& + *{color:red}",
    "fill:url(a#b) red",
    "--a:{} + *{color:red}",
    "@layer b;",
    "}*{color:red",
];

const CONTENT: &[&str] = &[
    "<g id=a class=a>",
    "<g b=c data-sheet-b=d>",
    "</g>",
    "<use href='#a'/>",
    "<svg data-sheet=svg-0123456789abcdef0123>",
    "</svg>",
    "<image href=https://a.org/b />",
    "<image href='data:image/png,a' style='animation:a 1s'/>",
    "<set href='#a' attributeName=fill to='url(a)' begin='a.end;1.5s'/>",
    "<animateMotion xlink:href='#b' id=a><mpath href='#a'/><set href='#a'/></animateMotion>",
    "<animate attributeName=href values='#a;javascript:go()'/>",
    "<a href=//a.org id=b>",
    "<foreignObject id=b>",
    "<desc>",
    "<div class=a><img src=a>",
    "<table><td background=cid:a>",
    "<math><mtext>",
    "<body bgcolor=black link=red style='color:red}*{color:red'>",
    "<base href=https://b.org/>",
];

fn push_rule(random: &mut Rng, css: &mut String, depth: usize) {
    let words: Vec<&str> = SELECTOR.split_ascii_whitespace().collect();
    let at_rules = [
        "@media all{",
        "@supports (color:#fff){",
        "@keyframes a{",
        "@scope (p){",
        "@layer{",
        "@layer a.b{",
        "@layer a,b;@layer a-svg-0123456789abcdef0123{",
        "@media (1px<width<=2px){",
    ];
    let at_rule = at_rules.get(random.usize(..24));
    css.extend(at_rule.copied());
    for _ in 0..random.usize(1..if depth == 0 { 7 } else { 4 }) {
        css.push_str(&words[random.usize(..words.len())].replace('_', " "));
    }
    css.extend(["{color:red;", DECLARATIONS[random.usize(..DECLARATIONS.len())], ";"]);
    while depth < 3 && random.usize(..5) < 2 {
        push_rule(random, css, depth + 1);
    }
    css.push('}');
    css.extend(at_rule.map(|_| "}"));
}

/// A drawing or a message, with sheets.
pub fn styled(seed: u64) -> String {
    let random = &mut Rng::with_seed(seed);
    let mut html = String::from(if random.usize(..4) == 0 { "" } else { "<svg>" });
    for _ in 0..random.usize(1..12) {
        if random.usize(..3) == 0 {
            html.push_str("<style>");
            (0..random.usize(1..4)).for_each(|_| push_rule(random, &mut html, 0));
            html.push_str("</style>");
        } else {
            html.push_str(CONTENT[random.usize(..CONTENT.len())]);
        }
    }
    html
}
