//! Finds the language of a block of code, and states it as a `language-*` class on the `pre`.
//!
//! ```html
//! <pre class="brush: js">…</pre> <pre data-lang="go">…</pre> <pre class="sourceCode r">…</pre>
//! <div class="highlight-python"><pre>…</pre></div>
//! ```

use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use super::frames::Frames;
use super::{mentions, outermost_in};
use crate::page::Page;

/// A word that nothing marks as a language counts only if it is one of these.
const KNOWN: &str = "ada apache applescript asm astro awk bash bat batch c c# c++ clojure cmake \
    cmd cobol coffeescript console cpp crystal csharp css csv cuda dart delphi diff docker \
    dockerfile elisp elixir elm emacs-lisp erb erlang fish fortran fsharp glsl go golang gradle \
    graphql groovy haskell hcl html http ini java javascript jinja js json json5 jsonc jsx julia \
    kotlin latex less lisp lua makefile markdown matlab md mermaid nginx nim nix objc objective-c \
    objectivec ocaml pascal perl php powershell prolog properties proto protobuf ps1 py pycon \
    python python3 r racket rb rs rst ruby rust sass scala scheme scss sh shell shell-session \
    solidity sql svelte swift tcl terraform tex toml ts tsx typescript vb vbnet verilog vhdl vim \
    vue wasm xml yaml yml zig zsh";

/// What highlighters call code that has no language.
const NAMELESS: &[&str] =
    &["none", "default", "undefined", "auto", "null", "nohighlight", "fallback"];

const ATTRIBUTES: &[&str] = &[
    "data-language",
    "data-lang",
    "language",
    "data-code-language",
    "data-code-lang",
    "data-codeblock-language",
    "data-enlighter-language",
    "data-tagsearch-lang",
    "data-mode-id",
    "syntax",
];

/// In a class, whatever follows one of these prefixes is a language.
const SURE_PREFIXES: &[&str] = &["language-", "lang-", "lang:", "brush:", "highlight-source-"];
/// What follows one of these prefixes counts only if it is a known language.
const OTHER_PREFIXES: &[&str] = &[
    "highlight-text-",
    "highlight-",
    "src-",
    "source-",
    "code-snippet__",
    "code-",
    "syntax-",
    "mw-highlight-lang-",
    "type-",
    "sh_",
    "",
];

fn is_known(name: &str) -> bool {
    name.len() < 16 && KNOWN.split(' ').any(|known| known.eq_ignore_ascii_case(name))
}

fn is_name(name: &str) -> bool {
    (1..=32).contains(&name.len())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "+-#._".contains(c))
        && !NAMELESS.contains(&name)
}

/// Returns the language that an element names. The element must be code, or hold code.
pub(super) fn of_code<'p>(page: &'p Page, node: NodeId) -> Option<&'p str> {
    let after = |prefixes: &'static [&str]| {
        prefixes.iter().flat_map(move |prefix| {
            page.classes(node).filter_map(move |class| class.strip_prefix(prefix))
        })
    };
    let brush = page.classes(node).skip_while(|class| *class != "brush:").nth(1);
    let is_sphinx = page.classes(node).any(|class| class == "notranslate");
    let stated = after(SURE_PREFIXES)
        .chain(brush)
        .chain(ATTRIBUTES.iter().filter_map(|name| page.attribute(node, name)))
        .chain(after(&["highlight-"]).filter(|_| is_sphinx));
    let mut hinted = after(OTHER_PREFIXES).chain(page.attribute(node, "lang"));
    (stated.map(|name| name.trim_end_matches(';')).find(|name| is_name(name)))
        .or_else(|| hinted.find(|name| is_known(name)))
}

/// Returns the language that a wrapper names. This is stricter, because a class such as `lang-en`
/// on a wrapper can give the language of its prose.
fn of_frame<'p>(page: &'p Page, node: NodeId) -> Option<&'p str> {
    let is_for_code = page.tag(node) == Tag::Code
        || mentions(page, node, "class", &["highlight", "code", "syntax", "src"]);
    let is_bare_class = |name| page.classes(node).any(|class| class == name);
    of_code(page, node).filter(|name| is_for_code || (is_known(name) && !is_bare_class(*name)))
}

pub(super) fn state(page: &mut Page, pre: NodeId, frames: &Frames, labels: &[NodeId]) {
    let leading = page.shown_in(pre).take_while(|node| !page.is_words(*node));
    let is_holder =
        |node: &NodeId| page.tag(*node) == Tag::Code || page.tag(*node).is(flags::BLOCK);
    let holders: Vec<_> = [pre].into_iter().chain(leading.filter(is_holder)).collect();
    let is_stated = holders.iter().any(|node| {
        (*node == pre || page.tag(*node) == Tag::Code)
            && page.classes(*node).any(|class| class.starts_with("language-"))
    });
    let given = (holders.iter().find_map(|node| of_code(page, *node)))
        .or_else(|| frames.of(page, pre).find_map(|node| of_frame(page, node)))
        .map(str::to_ascii_lowercase);
    let label = labels.iter().find_map(|node| {
        let is_button = |node| page.tag(node) == Tag::Button;
        let first = page.shown_in(*node).take_while(|node| !is_button(*node));
        let name: String = first.filter_map(|node| page.text(node)).collect();
        let on_buttons: String =
            outermost_in(page, *node, is_button).into_iter().map(|n| page.text_in(n)).collect();
        let letters = |text: &str| text.chars().filter(|c| !c.is_whitespace()).count();
        (letters(&name) + letters(&on_buttons) == letters(&page.text_in(*node))).then_some(())?;
        let name = name.trim().to_ascii_lowercase();
        let has_more = page.shown_in(*node).any(|n| matches!(page.tag(n), Tag::Img | Tag::A));
        (!has_more && (is_known(&name) || given.as_ref() == Some(&name))).then_some((*node, name))
    });
    if let Some((node, _)) = label {
        page.remove(node);
    }
    if let Some(name) = given.or(label.map(|(_, name)| name)).filter(|_| !is_stated) {
        let classes = format!("language-{name} {}", page.attribute(pre, "class").unwrap_or(""));
        page.set_attribute(pre, "class", classes.trim_end());
    }
}
