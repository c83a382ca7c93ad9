//! What CSS declarations say about an element's appearance, as one bit for each fact.

use std::sync::LazyLock;

use cssparser::{ParseError, Parser, Token};
use ferrule_markup::declarations::each_declaration;
use ferrule_markup::names::{NameTable, lower_case};

use super::looks::{BOLD, ITALIC, MONOSPACE, STRIKE, SUB, SUPER, UNDERLINE};

// The lowest seven bits are a set of looks.
pub(super) const NO_BOX: u32 = 1 << 7;
pub(super) const BLOCK: u32 = 1 << 8;
pub(super) const INLINE: u32 = 1 << 9;
pub(super) const CELL: u32 = 1 << 10;
/// A flex or grid container, each of whose children is a box.
pub(super) const ARRANGES: u32 = 1 << 11;
const DISPLAY: u32 = NO_BOX | BLOCK | INLINE | CELL | ARRANGES;
pub(super) const STACKS: u32 = 1 << 12;
pub(super) const INVISIBLE: u32 = 1 << 13;
pub(super) const TINY_TEXT: u32 = 1 << 14;
pub(super) const TRANSPARENT: u32 = 1 << 15;
/// It has a transform, a transition or an animation.
pub(super) const MOVES: u32 = 1 << 16;
const NO_HEIGHT: u32 = 1 << 17;
const NO_MAX_HEIGHT: u32 = 1 << 18;
const NO_WIDTH: u32 = 1 << 19;
pub(super) const FLAT: u32 = NO_HEIGHT | NO_MAX_HEIGHT | NO_WIDTH;
pub(super) const CUTS_OVERFLOW: u32 = 1 << 20;
pub(super) const PADDED: u32 = 1 << 21;
pub(super) const POSITIONED: u32 = 1 << 22;
const FAR_LEFT: u32 = 1 << 23;
const FAR_UP: u32 = 1 << 24;
const CLIPPED: u32 = 1 << 25;
/// What hides a positioned element.
pub(super) const OUT_OF_VIEW: u32 = FAR_LEFT | FAR_UP | CLIPPED;
pub(super) const KEEPS_LINES: u32 = 1 << 26;
pub(super) const KEEPS_SPACES: u32 = 1 << 27;
pub(super) const NO_MARKER: u32 = 1 << 28;
pub(super) const SIDE_MARGIN: u32 = 1 << 29;
/// The facts that give an element with no text a size.
pub(super) const SIZED: u32 = NO_HEIGHT | NO_WIDTH | PADDED | SIDE_MARGIN;

/// The facts without one of which no style hides an element or makes it a block.
pub(super) const LAYOUT: u32 =
    DISPLAY | INVISIBLE | TINY_TEXT | TRANSPARENT | CUTS_OVERFLOW | POSITIONED;

const FONT: u32 = (BOLD | ITALIC | MONOSPACE) as u32 | TINY_TEXT;

/// The properties that are read, with the facts that each settles.
const PROPERTIES: [(&str, u32); 25] = [
    ("display", DISPLAY),
    ("flex-direction flex-flow", STACKS),
    ("visibility", INVISIBLE),
    ("opacity", TRANSPARENT),
    ("transform transition animation animation-name will-change", MOVES),
    ("height", NO_HEIGHT),
    ("max-height", NO_MAX_HEIGHT),
    ("width max-width", NO_WIDTH),
    ("overflow overflow-y", CUTS_OVERFLOW),
    ("padding padding-top padding-bottom min-height", PADDED),
    ("position", POSITIONED),
    ("left", FAR_LEFT),
    ("top", FAR_UP),
    ("clip", CLIPPED),
    ("margin-left margin-right", SIDE_MARGIN),
    ("white-space white-space-collapse", KEEPS_LINES | KEEPS_SPACES),
    ("list-style list-style-type", NO_MARKER),
    ("font", FONT),
    ("font-size", TINY_TEXT),
    ("font-weight", BOLD as u32),
    ("font-style", ITALIC as u32),
    ("font-family", MONOSPACE as u32),
    ("text-decoration", (UNDERLINE | STRIKE) as u32),
    ("text-decoration-line", (UNDERLINE | STRIKE) as u32),
    ("vertical-align", (SUB | SUPER) as u32),
];

fn facts_of(property: &str) -> u32 {
    static ALL: LazyLock<NameTable<u32>> = LazyLock::new(|| {
        let rows = PROPERTIES.iter();
        rows.flat_map(|(names, facts)| names.split(' ').map(|name| (name, *facts))).collect()
    });
    ALL.get(property).copied().unwrap_or(0)
}

/// A set of facts, such as those that a policy lets a `style` attribute state.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Facts(pub(super) u32);

impl Facts {
    pub const ALL: Self = Self(!0);

    /// Those whose usual property is allowed.
    pub fn allowed_by(allows: impl Fn(&str) -> bool) -> Self {
        let rows = PROPERTIES.iter().filter(|(names, _)| *names != "font");
        let allowed = rows.filter(|(names, _)| names.split(' ').take(1).all(&allows));
        Self(allowed.fold(0, |all, (_, facts)| all | facts))
    }

    /// Adds those of the declarations in `css` whose property and value are allowed.
    pub fn with_values(self, css: &str, allows: impl Fn(&str, &str) -> bool) -> Self {
        let mut all = self.0;
        each_declaration(css, |name, value| {
            all |= if allows(&lower_case(name), value.trim_ascii()) { facts_of(name) } else { 0 };
        });
        Self(all)
    }
}

/// The facts that some declarations settle, and which of them are so.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Style {
    pub settled: u32,
    pub on: u32,
}

impl Style {
    pub fn then(self, later: Self) -> Self {
        Self { settled: self.settled | later.settled, on: self.on & !later.settled | later.on }
    }

    pub fn only(self, facts: u32) -> Self {
        Self { settled: self.settled & facts, on: self.on & facts }
    }

    pub fn has(self, facts: u32) -> bool {
        self.on & facts != 0
    }

    /// `None` if the fact is inherited.
    pub fn get(self, fact: u32) -> Option<bool> {
        (self.settled & fact != 0).then_some(self.has(fact))
    }

    pub fn shows_box(self) -> bool {
        self.get(NO_BOX) == Some(false)
    }

    /// The ordinary declarations of a list, and the important ones.
    pub fn read(css: &str) -> [Self; 2] {
        Self::read_some(css, |_, _| true)
    }

    /// The same for those that are wanted, by their facts and their value. Few need the parser.
    #[inline(always)]
    pub fn read_some(css: &str, is_wanted: impl Fn(u32, &str) -> bool) -> [Self; 2] {
        let mut both = [Self::default(); 2];
        each_declaration(css, |name, value| {
            let settled = facts_of(name);
            if settled != 0 && is_wanted(settled, value) {
                let value = Value::read(settled, &mut Parser::new(value));
                let style = &mut both[usize::from(value.is_important)];
                *style = style.then(value.style(settled));
            }
        });
        both
    }
}

pub(super) fn is_monospace(family: &str) -> bool {
    let family = lower_case(family);
    let is_telling = |word: &str| matches!(word, "mono" | "monospace" | "code" | "typewriter");
    family.split([' ', '-', ',']).any(is_telling)
        || ["courier", "consol", "menlo", "monaco"].iter().any(|name| family.contains(name))
}

/// A keyword's facts, if it is one for a property that settles these.
fn keyword(settled: u32, word: &str) -> Option<u32> {
    let look = |look: u8| u32::from(look) & settled;
    Some(match (settled, word) {
        (_, "inherit" | "unset" | "revert" | "revert-layer") => return None,
        (DISPLAY, "none") => NO_BOX,
        (
            DISPLAY,
            "block" | "list-item" | "flow-root" | "table" | "table-row" | "table-caption",
        ) => BLOCK,
        (DISPLAY, "flex" | "grid" | "-webkit-box" | "-webkit-flex") => BLOCK | ARRANGES,
        (DISPLAY, "inline-flex" | "inline-grid") => ARRANGES,
        (DISPLAY, "inline" | "contents" | "initial") => INLINE,
        (DISPLAY, "table-cell") => CELL,
        (DISPLAY, _) if word.starts_with("inline-") || word.starts_with("table-") => 0,
        (STACKS, "column" | "column-reverse") => STACKS,
        (INVISIBLE, "hidden" | "collapse") => INVISIBLE,
        (INVISIBLE, "visible" | "initial") => 0,
        (DISPLAY | INVISIBLE, _) => return None,
        (MOVES, _) if word != "none" => MOVES,
        (CUTS_OVERFLOW, "hidden" | "clip") => CUTS_OVERFLOW,
        (POSITIONED, "absolute" | "fixed") => POSITIONED,
        (NO_MARKER, "none") => NO_MARKER,
        (_, "pre" | "pre-wrap" | "break-spaces" | "preserve") => {
            settled & (KEEPS_LINES | KEEPS_SPACES)
        }
        (_, "pre-line" | "preserve-breaks") => settled & KEEPS_LINES,
        (_, "bold" | "bolder") => look(BOLD),
        (_, "italic" | "oblique") => look(ITALIC),
        (_, "underline") => look(UNDERLINE),
        (_, "line-through") => look(STRIKE),
        (_, "sub") => look(SUB),
        (_, "super") => look(SUPER),
        _ if look(MONOSPACE) != 0 && is_monospace(word) => look(MONOSPACE),
        _ => 0,
    })
}

/// A number's facts. `unit` is empty for a plain number.
fn number(settled: u32, value: f32, unit: &str) -> u32 {
    let is_far = value <= if unit.eq_ignore_ascii_case("px") { -999.0 } else { -99.0 };
    let is_a_dot = value == 0.0 || (value <= 1.0 && unit.eq_ignore_ascii_case("px"));
    match settled {
        NO_HEIGHT | NO_MAX_HEIGHT | NO_WIDTH | TINY_TEXT if is_a_dot => settled,
        TRANSPARENT if value <= 0.0 => settled,
        PADDED if value != 0.0 => settled,
        FAR_LEFT | FAR_UP if is_far && unit != "%" => settled,
        MOVES => settled,
        _ if unit.is_empty() && value >= 600.0 => settled & u32::from(BOLD),
        _ => 0,
    }
}

#[derive(Default)]
struct Value {
    on: u32,
    is_understood: bool,
    is_important: bool,
}

impl Value {
    #[inline(never)]
    fn read(settled: u32, input: &mut Parser) -> Self {
        let (mut value, mut is_first_size) = (Self::default(), true);
        while let Ok(token) = input.next() {
            let on = match token {
                Token::Delim('!') => {
                    value.is_important = true;
                    None
                }
                Token::Ident(_) if value.is_important => None,
                Token::Ident(word) | Token::QuotedString(word) => {
                    keyword(settled, &lower_case(word))
                }
                // In `font`, the size comes before the line's height.
                Token::Dimension { value, unit, .. } if settled == FONT => {
                    std::mem::take(&mut is_first_size).then(|| number(TINY_TEXT, *value, unit))
                }
                Token::Dimension { value, unit, .. } => Some(number(settled, *value, unit)),
                Token::Percentage { unit_value, .. } => Some(number(settled, *unit_value, "%")),
                Token::Number { value, .. } => Some(number(settled, *value, "")),
                Token::Function(name)
                    if settled == CLIPPED && name.eq_ignore_ascii_case("rect") =>
                {
                    Some(if is_empty_rectangle(input) { CLIPPED } else { 0 })
                }
                Token::Function(_) => {
                    Some(settled & (MOVES | PADDED)).filter(|_| settled != DISPLAY)
                }
                _ => None,
            };
            value.is_understood |= on.is_some();
            value.on |= on.unwrap_or(0);
        }
        value
    }

    fn style(&self, settled: u32) -> Style {
        // Editors give `sub` and `sup` a baseline, and shift them by other means. Several properties
        // move or pad an element, and none of them undoes another.
        let only_adds = settled == u32::from(SUB | SUPER) || matches!(settled, MOVES | PADDED);
        let is_silent = !self.is_understood || (only_adds && self.on == 0);
        if is_silent { Style::default() } else { Style { settled, on: self.on } }
    }
}

fn is_empty_rectangle(input: &mut Parser) -> bool {
    let is_empty = input.parse_nested_block(|input| {
        while let Ok(token) = input.next() {
            match token {
                Token::Number { value, .. } | Token::Dimension { value, .. } if *value <= 1.0 => {}
                Token::Comma => {}
                _ => return Err(ParseError::<()>::custom(())),
            }
        }
        Ok(())
    });
    is_empty.is_ok()
}
