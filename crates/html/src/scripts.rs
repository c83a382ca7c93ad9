//! Keeps a power or an index apart from its base, where text can be neither raised nor lowered.

use ferrule_markup::names::Tag;

/// Anything longer is small print.
const MOST_BYTES: usize = 120;

/// What is raised by custom after a number or an initial, and reads well on the line.
const ENDINGS: &str =
    "st nd rd th er re ère ème eme ième es ers nde de ste te me mes lle gr os as tm sm mc md";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// With what goes before it and after it.
    Between(&'static str, &'static str),
    /// Its digits have lowered forms, as in H₂O.
    Lowered,
}

impl Spelling {
    /// Whether a script that starts so is left as it is, however it goes on.
    pub fn is_ruled_out(base: &str, script: &str) -> bool {
        !base.ends_with(|c: char| !c.is_whitespace())
            || script.len() > MOST_BYTES
            || script.contains(['\n', '\t'])
            || script.starts_with(' ')
    }

    /// How to write the `script` of a `sup` or a `sub` that follows `base`. `None` leaves it as it is.
    pub fn of(tag: Tag, base: &str, script: &str) -> Option<Self> {
        let last = base.chars().next_back().filter(|_| !Self::is_ruled_out(base, script))?;
        let unsigned = script.trim_end().trim_start_matches(['-', '−', '+']);
        let is_grouped =
            unsigned.starts_with('(') && unsigned.find(')') == Some(unsigned.len() - 1);
        if !unsigned.starts_with(|c: char| c.is_alphanumeric() || c == '(') {
            return None;
        }
        let is_number = unsigned.chars().all(|c| c.is_numeric() || c == '.');
        let is_word = unsigned.chars().all(char::is_alphabetic);
        let is_one = is_number || is_grouped || unsigned.chars().nth(1).is_none();
        if tag == Tag::Sub {
            return Some(
                match script.bytes().all(|byte| byte.is_ascii_digit()) && !last.is_numeric() {
                    true => Self::Lowered,
                    false if is_one || is_word => Self::Between("_", ""),
                    false => Self::Between("_(", ")"),
                },
            );
        }
        // A word that is raised after a word is a remark, such as "new".
        let has_word_before = base.chars().rev().take(3).filter(|c| c.is_alphabetic()).count() == 3;
        if is_word && has_word_before && unsigned.chars().count() > 2 {
            return Some(Self::Between(" (", ")"));
        }
        // As in `1e` and `n.o`.
        let is_ordinal = matches!(script, "e" | "o" | "a" | "º" | "ª") && !last.is_alphabetic();
        let is_ending =
            ENDINGS.split(' ').any(|ending| ending.eq_ignore_ascii_case(script.trim_end()));
        (!is_ordinal && !is_ending).then_some(if is_one {
            Self::Between("^", "")
        } else {
            Self::Between("^(", ")")
        })
    }

    /// Respells the end of `text` from `start` on, and says whether a letter after it would join it.
    pub fn apply(self, text: &mut String, start: usize) -> bool {
        let script = text.split_off(start);
        match self {
            Self::Between(before, after) => {
                let words = script.trim_end();
                text.extend([before, words, after, &script[words.len()..]]);
            }
            Self::Lowered => {
                let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
                text.extend(script.chars().filter_map(lowered));
            }
        }
        self != Self::Lowered && text.ends_with(char::is_alphanumeric)
    }
}
