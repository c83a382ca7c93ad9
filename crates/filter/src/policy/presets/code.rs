//! Allows what highlight.js, Prism and Shiki write. A `span` keeps its classes and styles only
//! inside `pre` or `code`.

use super::{Options, add, add_values, none, words};

/// The names of tokens in Prism's grammars. A test keeps the list complete.
const PRISM_TOKENS: &str = include_str!("prism-tokens.txt");

/// highlight.js ends the inner parts of a scope with `_`, as in `hljs-title class_ inherited__`.
const TOKENS: &str = "\
    hljs-* class_ function_ language_ constant_ escape_ prompt_ dispatch_ title_ inherited__ \
    invoke__ language-* token line highlighted highlighted-word diff add remove focused";

const BLOCKS: &str = "hljs language-* shiki shiki-themes has-diff has-focused has-highlighted";

const SHIKI_THEMES: &str = "\
    andromeeda aurora-x ayu-* catppuccin-* dark-plus dracula dracula-soft everforest-* github-dark \
    github-dark-* github-light github-light-* gruvbox-* horizon horizon-bright houston kanagawa-* \
    laserwave light-plus material-theme material-theme-* min-dark min-light monokai night-owl \
    night-owl-light nord one-dark-pro one-light plastic poimandres red rose-pine rose-pine-* \
    slack-dark slack-ochin snazzy-light solarized-* synthwave-84 tokyo-night vesper vitesse-*";

const LOOKS: [(&str, &str); 3] = [
    ("font-style", "normal|italic|inherit"),
    ("font-weight", "normal|bold|inherit"),
    ("text-decoration", "none|underline|line-through|inherit ..."),
];

pub(super) fn preset() -> Options {
    // Prism puts the character that a reference stands for in the `title` of its `span`.
    let mut preset = none().with("br code pre span", &[("span", "title")]);
    add(&mut preset.classes, &[("pre code", BLOCKS), ("pre", SHIKI_THEMES)]);
    add_values(&mut preset.attribute_values, &[("pre", "tabindex", "0")]);

    let colors =
        "color background-color --shiki-light --shiki-dark --shiki-light-bg --shiki-dark-bg";
    add_values(&mut preset.style_values, &[("pre", colors, "<color>|inherit")]);
    for (name, values) in LOOKS {
        let names = format!("{name} --shiki-light-{name} --shiki-dark-{name}");
        add_values(&mut preset.style_values, &[("pre", &names, values)]);
    }
    let styles = preset.style_values.get_or_insert_default();
    for key in ["pre span", "code span"] {
        styles.insert(key.into(), styles["pre"].clone());
        let classes = [words(TOKENS), words(PRISM_TOKENS)].concat();
        preset.classes.get_or_insert_default().insert(key.into(), classes);
    }
    preset
}
