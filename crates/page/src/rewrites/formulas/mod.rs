//! Replaces a formula and all its copies with its TeX, in `<code class="math-inline">` or
//! `<code class="math-display">`.
//!
//! ```html
//! <span><math>…<annotation encoding="application/x-tex">x^2</annotation></math></span><span aria-hidden="true">…</span>
//! <span class="MathJax">…</span><script type="math/tex">x^2</script>
//! <span class="math inline">\(x^2\)</span>
//! <img class="latex" alt="x^2">
//! ```

mod mathml;
mod symbols;

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::Element;
use ferrule_markup::read::arena::NodeId;

use crate::page::Page;
use crate::plan::Outlook;

/// How far a formula may be from its wrappers and its copies, in nodes.
const REACH: usize = 6;

const TEX_ATTRIBUTES: [&str; 5] =
    ["data-tex", "data-latex", "data-math", "data-formula", "data-equation"];

/// Each pair of TeX delimiters, and whether it sets the formula on a line of its own.
const DELIMITERS: [(&str, &str, bool); 4] =
    [("\\(", "\\)", false), ("\\[", "\\]", true), ("$$", "$$", true), ("$", "$", false)];

struct Formula {
    tex: String,
    is_display: bool,
}

/// Rewrites formulas. If `has_tex` is `false`, shown MathML stays, as its text is easier to read.
pub(super) fn rewrite(page: &mut Page, has_tex: bool, outlook: &dyn Outlook) {
    let math = Element { namespace: Namespace::MathMl, ..Element::implied(Tag::Math) };
    if outlook.drops(&math) {
        return;
    }
    let has_tex = has_tex && outlook.keeps(Tag::Code);
    let replace = |page: &mut Page, node, formula: Formula| formula.replace(page, node, has_tex);
    for script in page.find_live(Tag::Script) {
        if let Some(formula) = in_script(page, script) {
            remove_renderings(page, script);
            replace(page, script, formula);
        }
    }
    for name in TEX_ATTRIBUTES.into_iter().filter(|_| has_tex) {
        for node in page.find_with(name) {
            if let Some(formula) = in_attribute(page, node, name) {
                replace(page, node, formula);
            }
        }
    }
    if page.may_have(Tag::Math) {
        for math in outermost_maths(page) {
            let (holder, copy) = holder_and_copy(page, math);
            let place = copy.filter(|copy| page.shows(*copy)).unwrap_or(math);
            if page.shows_text(math) && !has_tex {
                copy.into_iter().for_each(|copy| page.remove(copy));
            } else if page.shows_text(place)
                && let Some(formula) = in_mathml(page, math)
            {
                replace(page, place, formula);
                if place != math {
                    page.remove(holder);
                }
            }
        }
    }
    let is_candidate = |node| match page.tag(node) {
        Tag::Img | Tag::Other => true,
        Tag::Span | Tag::Div | Tag::P => {
            let first = page.children(node).find(|child| !page.is_filler(*child));
            let text = first.and_then(|first| page.text(first)).unwrap_or("");
            matches!(text.trim_ascii_start().as_bytes(), [b'\\' | b'$', ..])
        }
        _ => false,
    };
    for node in page.find_where(is_candidate) {
        let formula = match page.tag(node) {
            _ if !page.shows_text(node) => None,
            Tag::Img if outlook.keeps(Tag::Img) => in_image(page, node),
            Tag::Other if page.is_named(node, "mjx-math") => in_mathml(page, node),
            _ if has_tex => in_delimiters(page, node),
            _ => None,
        };
        formula.into_iter().for_each(|formula| replace(page, node, formula));
    }
}

impl Formula {
    fn new(source: &str, is_display: bool) -> Option<Self> {
        let (tex, is_display) = undelimited(source.trim()).unwrap_or((source, is_display));
        let mut tex = tex.trim();
        // MediaWiki wraps every formula in a style.
        for style in ["{\\displaystyle ", "{\\textstyle "] {
            let inner = tex.strip_prefix(style).and_then(|rest| rest.strip_suffix('}'));
            tex = inner.filter(|inner| is_one_group(inner)).unwrap_or(tex);
        }
        (!tex.trim().is_empty()).then(|| Self { tex: tex.into(), is_display })
    }

    fn replace(self, page: &mut Page, node: NodeId, has_tex: bool) {
        let mut made = page.make_text(&self.tex);
        if has_tex {
            let code = page.make(Tag::Code);
            let class = if self.is_display { "math-display" } else { "math-inline" };
            page.set_attribute(code, "class", class);
            page.append(code, made);
            made = code;
        }
        if page.tag(node).is(flags::PARTS_WORDS) || (self.is_display && !has_tex) {
            let tag = if page.tag(node).is(flags::PARTS_WORDS) { page.tag(node) } else { Tag::Div };
            let block = page.make(tag);
            page.append(block, made);
            made = block;
        }
        page.insert_before(node, made);
        page.remove(node);
    }
}

/// Whether `inner` can stand in one pair of braces, without a `}` that closes them early.
fn is_one_group(inner: &str) -> bool {
    let step = |depth: usize, c| match c {
        '{' => Some(depth + 1),
        '}' => depth.checked_sub(1),
        _ => Some(depth),
    };
    inner.replace("\\{", "").replace("\\}", "").chars().try_fold(0, step).is_some()
}

fn undelimited(text: &str) -> Option<(&str, bool)> {
    DELIMITERS.into_iter().find_map(|(open, close, is_display)| {
        let inner = text.strip_prefix(open)?.strip_suffix(close)?;
        (!inner.contains(close)).then_some((inner, is_display))
    })
}

/// Whether a word of the element's name or classes is one of these.
fn is_called(page: &Page, node: NodeId, words: &[&str]) -> bool {
    // Many formulas may ask about one wrapper, so a long name is not read.
    let names = page.attribute(node, "class").into_iter().chain([page.name(node)]);
    let mut parts = names
        .filter(|name| name.len() <= 256)
        .flat_map(|name| name.as_bytes().split(|byte| matches!(byte, b' ' | b'-' | b'_')));
    parts.any(|part| words.iter().any(|word| part.eq_ignore_ascii_case(word.as_bytes())))
}

fn is_called_formula(page: &Page, node: NodeId) -> bool {
    let words =
        ["math", "maths", "tex", "latex", "katex", "mathjax", "arithmatex", "equation", "formula"];
    is_called(page, node, &words)
}

fn is_display(page: &Page, node: NodeId) -> bool {
    let says_so = |node| {
        ["block", "true"].iter().any(|value| page.attribute_is(node, "display", value))
            || (is_called_formula(page, node) && is_called(page, node, &["display", "block"]))
    };
    let wrappers = page.ancestors(node).take(3).take_while(|one| !page.tag(*one).is(flags::BLOCK));
    says_so(node) || wrappers.into_iter().any(says_so)
}

fn own_text(page: &Page, node: NodeId) -> String {
    page.children(node).filter_map(|child| page.text(child)).collect()
}

/// What follows `math/tex` in a script's type.
fn tex_type<'p>(page: &'p Page, script: NodeId) -> Option<&'p str> {
    page.attribute(script, "type")?.strip_prefix("math/tex")
}

fn in_script(page: &Page, script: NodeId) -> Option<Formula> {
    let kind = tex_type(page, script)?;
    page.parent(script).filter(|parent| page.shows_text(*parent))?;
    let text = own_text(page, script);
    let text = text.trim().trim_start_matches("% <![CDATA[").trim_end_matches("%]]>");
    Formula::new(text, kind.contains("display"))
}

/// MathJax 2 puts a preview and its rendering in front of the source.
fn remove_renderings(page: &mut Page, script: NodeId) {
    let earlier = page.earlier_siblings(script).take(REACH).filter(|node| !page.is_filler(*node));
    let is_rendering =
        |node: &NodeId| page.classes(*node).any(|class| class.starts_with("MathJax"));
    let renderings: Vec<_> = earlier.take_while(is_rendering).collect();
    renderings.into_iter().for_each(|node| page.remove(node));
}

fn in_attribute(page: &Page, node: NodeId, name: &str) -> Option<Formula> {
    let tex = page.attribute(node, name).filter(|tex| !matches!(*tex, "true" | "false"))?;
    let is_formula = page.shows_text(node) && is_called_formula(page, node);
    is_formula.then(|| Formula::new(tex, page.tag(node) == Tag::Div || is_display(page, node)))?
}

fn in_delimiters(page: &Page, node: NodeId) -> Option<Formula> {
    if !is_called_formula(page, node) || page.children(node).any(|child| page.is_element(child)) {
        return None;
    }
    let text = own_text(page, node);
    let is_tex = undelimited(text.trim()).is_some() || text.trim().starts_with("\\begin{");
    is_tex.then(|| Formula::new(&text, true))?
}

fn in_image(page: &Page, image: NodeId) -> Option<Formula> {
    let alt = page.attribute(image, "alt")?;
    // TeX is recognized by a command and a brace, because a Windows path has backslashes too.
    let has_command = alt.split('\\').skip(1).any(|rest| {
        let after = rest.trim_start_matches(|c: char| c.is_ascii_lowercase());
        after.len() + 1 < rest.len() && after.starts_with('{')
    });
    let is_typeset = is_called(page, image, &["latex", "tex"])
        || (is_called_formula(page, image) && (alt.len() == 1 || alt.contains(['\\', '^', '='])));
    if !has_command && !is_typeset {
        return None;
    }
    let is_alone =
        page.parent(image).is_some_and(|parent| matches!(page.tag(parent), Tag::P | Tag::Div))
            && neighbours(page, image) == [None, None];
    Formula::new(alt, is_alone || is_display(page, image))
}

fn in_mathml(page: &Page, math: NodeId) -> Option<Formula> {
    let is_tex = |node: &NodeId| {
        let encoding = page.attribute(*node, "encoding").unwrap_or("");
        page.is_named(*node, "annotation")
            && ["application/x-tex", "application/x-latex", "tex", "latex"]
                .iter()
                .any(|name| encoding.eq_ignore_ascii_case(name))
    };
    // An annotation that is deeper, or beside other content, describes only a part.
    let mut children = page.children(math).filter(|child| !page.is_filler(*child));
    let only = children.next().filter(|_| children.next().is_none());
    let annotation = only.and_then(|semantics| page.children(semantics).find(is_tex));
    let alternative =
        page.attribute(math, "alttext").filter(|text| text.contains(['\\', '^', '_']));
    let carried = annotation.map(|node| own_text(page, node)).or(alternative.map(String::from));
    let is_display = is_display(page, math);
    carried
        .and_then(|tex| Formula::new(&tex, is_display))
        .or_else(|| Formula::new(&mathml::to_tex(page, math)?, is_display))
}

/// Returns the outermost `math` elements, even hidden ones, since a page often shows only a copy.
fn outermost_maths(page: &Page) -> Vec<NodeId> {
    let (mut maths, mut next) = (Vec::new(), page.first_child(page.top()));
    while let Some(node) = next {
        let is_math = page.namespace(node) == Namespace::MathMl && page.is_named(node, "math");
        maths.extend(is_math.then_some(node));
        next = match is_math || page.tag(node) == Tag::Template {
            true => page.after(node, page.top()),
            false => page.following(node, page.top()),
        };
    }
    maths
}

fn neighbours(page: &Page, node: NodeId) -> [Option<NodeId>; 2] {
    let is_content = |other: &NodeId| !page.is_filler(*other);
    [page.earlier_siblings(node).find(is_content), page.later_siblings(node).find(is_content)]
}

/// The outermost wrapper that holds only `math`, and the picture of the formula beside that.
fn holder_and_copy(page: &Page, math: NodeId) -> (NodeId, Option<NodeId>) {
    let mut holder = math;
    for parent in page.ancestors(math).take(3) {
        let [before, after] = neighbours(page, holder);
        let is_pair = before.is_some() != after.is_some();
        let is_copy = |other: &NodeId| match page.tag(*other) {
            Tag::Img => page
                .attribute(*other, "alt")
                .is_some_and(|alt| page.attribute(math, "alttext") == Some(alt)),
            _ if page.classes(*other).any(|class| class == "katex-html") => true,
            _ => {
                is_pair
                    && page.is_element(*other)
                    && (is_called(page, holder, &["assistive"])
                        || (page.attribute_is(*other, "aria-hidden", "true")
                            && !page.tag(parent).is(flags::PARTS_WORDS)))
            }
        };
        let copy = after.filter(is_copy).or(before.filter(is_copy));
        if copy.is_some() || before.or(after).is_some() {
            return (holder, copy);
        }
        holder = parent;
    }
    (math, None)
}
