//! Converts MathML that has no TeX annotation to TeX. MathJax's `mjx-` elements are read as MathML.
//!
//! ```html
//! <mfrac><mi>a</mi><mn>2</mn></mfrac>
//! <mjx-msub><mjx-mi>x</mjx-mi><mjx-script><mjx-mi>i</mjx-mi></mjx-script></mjx-msub>
//! ```

use ferrule_markup::names::{Tag, flags, lower_case};
use ferrule_markup::read::arena::NodeId;

use super::symbols::{accent, is_function, spell, spell_words};
use crate::appearance::Veil;
use crate::page::Page;

const MOST_LEVELS: usize = 64;

/// Returns `None` if the formula is too deep, or has text outside token elements such as `mi`.
pub(super) fn to_tex(page: &Page, math: NodeId) -> Option<String> {
    Reader { page, is_shown: page.shows(math) }.tex(math, 0)
}

struct Reader<'p> {
    page: &'p Page<'p>,
    /// Whether the MathML itself is shown. If not, the page shows a rendered copy of it.
    is_shown: bool,
}

fn group(tex: &str) -> String {
    let name = tex.strip_prefix('\\').unwrap_or("");
    let is_command = !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    if is_command || tex.chars().count() == 1 { tex.into() } else { format!("{{{tex}}}") }
}

impl Reader<'_> {
    fn name(&self, node: NodeId) -> String {
        lower_case(self.page.name(node)).trim_start_matches("mjx-").into()
    }

    fn counts(&self, node: NodeId) -> bool {
        let (page, appearance) = (self.page, self.page.appearance(node));
        match self.is_shown {
            _ if page.tag(node).is(flags::TEXT_ONLY) || page.tag(node) == Tag::Template => false,
            true => page.shows_text(node),
            false => {
                !appearance.sight.hides_all() && !Veil::default().inside(appearance).hides_text()
            }
        }
    }

    /// The children of an element, without the boxes that MathJax sets them in.
    fn operands(&self, node: NodeId, depth: usize, found: &mut Vec<NodeId>) -> Option<()> {
        let page = self.page;
        for child in page.children(node).filter(|one| !page.is_filler(*one) && self.counts(*one)) {
            let name =
                if page.is_element(child) { lower_case(page.name(child)) } else { "".into() };
            match name.strip_prefix("mjx-") {
                _ if depth > MOST_LEVELS => return None,
                Some("surd") => {}
                Some("munder")
                    if page
                        .parent(node)
                        .is_some_and(|one| page.is_named(one, "mjx-munderover")) =>
                {
                    self.operands(child, depth + 1, found)?;
                }
                Some(part) if !part.starts_with('m') && part != "texatom" => {
                    self.operands(child, depth + 1, found)?;
                }
                _ => found.push(child),
            }
        }
        Some(())
    }

    /// The characters of a token. MathJax 3 has them only in a class such as `mjx-c1D465`.
    fn characters(&self, node: NodeId, depth: usize) -> String {
        let page = self.page;
        if let Some(text) = page.text(node) {
            return text.into();
        }
        let children = page.children(node).filter(|one| depth < MOST_LEVELS && self.counts(*one));
        let text: String = children.map(|child| self.characters(child, depth + 1)).collect();
        let code = |class: &str| u32::from_str_radix(class.strip_prefix("mjx-c")?, 16).ok();
        let named = page.classes(node).find_map(code).and_then(char::from_u32);
        named.filter(|_| text.is_empty()).map_or(text, String::from)
    }

    fn token(&self, node: NodeId, name: &str, depth: usize) -> String {
        let text = self.characters(node, depth);
        let is_word = text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
        let font = match self.page.attribute(node, "mathvariant") {
            _ if is_function(&text) => return format!("\\{text}"),
            _ if matches!(name, "mtext" | "ms") && !matches!(&*text, "(" | ")") => {
                return spell_words(&text);
            }
            Some("bold" | "bold-italic") => "mathbf",
            Some("double-struck") => "mathbb",
            Some("script") => "mathcal",
            Some("fraktur") => "mathfrak",
            _ if is_word => "mathrm",
            _ => return spell(&text),
        };
        format!("\\{font}{{{}}}", spell(&text))
    }

    fn tex(&self, node: NodeId, depth: usize) -> Option<String> {
        let page = self.page;
        if !page.is_element(node) {
            return None;
        }
        let name = self.name(node);
        if matches!(&*name, "mi" | "mn" | "mo" | "ms" | "mtext") {
            return Some(self.token(node, &name, depth));
        }
        let mut nodes = Vec::new();
        self.operands(node, depth, &mut nodes)?;
        // MathJax orders these operands as it draws them, so they are put back in MathML's order.
        if name.len() < page.name(node).len() {
            match (&*name, nodes.len()) {
                ("munderover", 3) => nodes.rotate_left(1),
                ("msubsup", 3) => nodes.swap(1, 2),
                ("mover" | "mroot", 2) => nodes.swap(0, 1),
                _ => {}
            }
        }
        let parts =
            nodes.iter().map(|part| self.tex(*part, depth + 1)).collect::<Option<Vec<_>>>()?;
        let has_no_bar = || {
            page.attribute(node, "linethickness")
                .is_some_and(|size| size.trim_end_matches(char::is_alphabetic).parse() == Ok(0.0))
        };
        Some(match (&*name, &parts[..]) {
            ("mfrac", [above, below]) if has_no_bar() => format!("{{{above} \\atop {below}}}"),
            ("mfrac", [above, below]) => format!("\\frac{{{above}}}{{{below}}}"),
            ("msqrt", _) => format!("\\sqrt{{{}}}", parts.join(" ")),
            ("mroot", [base, index]) => format!("\\sqrt[{index}]{{{base}}}"),
            ("msup", [base, power]) => format!("{}^{{{power}}}", group(base)),
            ("msub", [base, index]) => format!("{}_{{{index}}}", group(base)),
            ("msubsup" | "munderover", [base, index, power]) => {
                format!("{}_{{{index}}}^{{{power}}}", group(base))
            }
            ("munder", [base, below]) => format!("\\underset{{{below}}}{{{base}}}"),
            ("mover", [base, above]) => {
                match accent(self.characters(nodes[1], MOST_LEVELS - 3).trim()) {
                    Some(command) => format!("{command}{{{base}}}"),
                    None => format!("\\overset{{{above}}}{{{base}}}"),
                }
            }
            ("mmultiscripts", [base, scripts @ ..]) => {
                let split = nodes[1..].iter().position(|one| page.is_named(*one, "mprescripts"));
                let (after, before) = scripts.split_at(split.unwrap_or(scripts.len()));
                let pairs = |scripts: &[String]| -> String {
                    scripts.chunks(2).map(|pair| format!("{{}}_{{{}}}", pair.join("}^{"))).collect()
                };
                format!("{}{base}{}", pairs(before.get(1..).unwrap_or(&[])), pairs(after))
            }
            ("mfenced", _) => {
                let fence = |name, usual| spell(page.attribute(node, name).unwrap_or(usual));
                format!("{} {} {}", fence("open", "("), parts.join(" , "), fence("close", ")"))
            }
            ("mspace", _) => "\\,".into(),
            ("mlabeledtr", [label, cells @ ..]) => format!("{} \\quad {label}", cells.join(" & ")),
            ("mtr", _) => parts.join(" & "),
            ("mtable", [row]) if !row.contains('&') => row.clone(),
            ("mtable", _) => {
                let aligns = page
                    .attribute(node, "columnalign")
                    .is_some_and(|all| all.starts_with("right "));
                let kind = if aligns { "aligned" } else { "matrix" };
                format!("\\begin{{{kind}}} {} \\end{{{kind}}}", parts.join(" \\\\ "))
            }
            _ => row(parts),
        })
    }
}

/// Joins the parts of a row. Fences around a matrix or a stack grow to its height.
fn row(mut parts: Vec<String>) -> String {
    parts.retain(|part| !part.is_empty());
    for at in 2..parts.len() {
        let is_tall =
            parts[at - 1].starts_with("\\begin{matrix}") || parts[at - 1].contains("\\atop");
        let pair = (&*parts[at - 2], &*parts[at]);
        if is_tall && matches!(pair, ("(", ")") | ("[", "]") | ("|", "|") | ("\\{", "\\}")) {
            parts[at - 2].insert_str(0, "\\left");
            parts[at].insert_str(0, "\\right");
        }
    }
    parts.join(" ")
}
