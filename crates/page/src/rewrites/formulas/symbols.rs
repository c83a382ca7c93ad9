//! Spells the characters of a formula in TeX.

use std::sync::LazyLock;

use ferrule_markup::names::has_word;
use rustc_hash::FxHashMap;

/// Each word is a character, and then the name of its command.
const COMMANDS: &str = "αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta \
    ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ∑sum ∏prod ∫int ∮oint ∂partial ∇nabla ∞infty ±pm ∓mp ×times \
    ÷div ⋅cdot ·cdot ∘circ ⋆star ∗ast ≠neq ≤leq ≥geq ≈approx ≡equiv ∼sim ~sim ∝propto ∈in ∉notin ⊂subset \
    ⊆subseteq ∪cup ∩cap ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee →to ←leftarrow ↦mapsto ⇒Rightarrow \
    ⇔Leftrightarrow …ldots ⋯cdots ⋮vdots ⋱ddots ⟨langle ⟩rangle ‖Vert \\backslash";

const FUNCTIONS: &str = "sin cos tan cot sec csc sinh cosh tanh arcsin arccos arctan exp log ln lim max min sup inf det dim gcd";

fn command(c: char) -> Option<&'static str> {
    static BY_CHARACTER: LazyLock<FxHashMap<char, &str>> = LazyLock::new(|| {
        let words = COMMANDS.split(' ').map(str::chars);
        words.filter_map(|mut word| Some((word.next()?, word.as_str()))).collect()
    });
    BY_CHARACTER.get(&c).copied()
}

pub(super) fn is_function(name: &str) -> bool {
    name.len() > 1 && has_word(FUNCTIONS, name)
}

/// The command that sets this character over a base.
pub(super) fn accent(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "^" | "ˆ" | "\u{302}" => "\\hat",
        "~" | "˜" | "\u{303}" => "\\tilde",
        "¯" | "‾" | "―" | "\u{304}" => "\\overline",
        "→" | "\u{20d7}" => "\\vec",
        "˙" | "\u{307}" => "\\dot",
        "¨" | "\u{308}" => "\\ddot",
        "⏞" => "\\overbrace",
        _ => return None,
    })
}

/// Replaces italic mathematical letters and some signs with plain ones, which TeX styles by itself.
fn upright(c: char) -> char {
    let moved = |from: u32, to: char| char::from_u32(c as u32 - from + to as u32).unwrap_or(c);
    match c {
        '\u{1d434}'..='\u{1d44d}' => moved(0x1d434, 'A'),
        '\u{1d44e}'..='\u{1d467}' => moved(0x1d44e, 'a'),
        '\u{1d6fc}'..='\u{1d714}' => moved(0x1d6fc, 'α'),
        'ℎ' => 'h',
        '−' => '-',
        '′' => '\'',
        _ => c,
    }
}

pub(super) fn spell(text: &str) -> String {
    let mut tex = String::new();
    for c in text.chars().map(upright) {
        match c {
            // These operators are invisible, like the multiplication in `2x`.
            '\u{2061}'..='\u{2064}' => {}
            '{' | '}' | '%' | '#' | '&' | '_' | '$' => tex.extend(['\\', c]),
            '^' => tex.push_str("\\hat{}"),
            _ if c.is_ascii_alphanumeric() => tex.push(c),
            _ => match command(c) {
                Some(name) => tex.extend(["\\", name, " "]),
                None => tex.push(c),
            },
        }
    }
    tex.trim().into()
}

/// Spells words that stand in a formula.
pub(super) fn spell_words(text: &str) -> String {
    let mut tex = String::from("\\text{");
    for c in text.chars() {
        match c {
            '{' | '}' | '%' | '#' | '&' | '_' | '$' => tex.extend(['\\', c]),
            '\\' | '^' | '~' => tex.extend(["}", &spell(&c.to_string()), "\\text{"]),
            _ => tex.push(if c.is_whitespace() { ' ' } else { c }),
        }
    }
    tex + "}"
}
