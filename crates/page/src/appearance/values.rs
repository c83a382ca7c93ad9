//! Says which facts a declaration states. A value that CSS would reject states none.

use ferrule_markup::names::lower_case;

use super::facts::*;
use super::paint::Paint;
use super::parts::{Amount, Part, Value};
use super::style::Style;

pub(super) fn is_monospace(family: &str) -> bool {
    let family = lower_case(family);
    let is_telling = |word: &str| matches!(word, "mono" | "monospace" | "code" | "typewriter");
    family.split([' ', '-', ',']).any(is_telling)
        || ["courier", "consol", "menlo", "monaco"].iter().any(|name| family.contains(name))
}

fn when(is_so: bool, facts: Facts) -> Facts {
    if is_so { facts } else { 0 }
}

pub(super) fn style_of(Property { facts, grammar }: Property, value: &Value) -> Option<Style> {
    let mut style = Style { declared: facts, settled: facts, ..Style::NONE };
    let keyword = if let [Part::Word(word)] = &value.parts[..] { word } else { "" };
    match keyword {
        // A `var()` could be anything, so the element counts as shown, with its parent's looks.
        _ if value.is_substituted => {
            style.settled &= !(BOLD | ITALIC | MONOSPACE | WHITE_SPACE | NO_MARKER);
            style.on = facts & (ONLY_ADDED & !(SUB | SUPER) | MIN_HEIGHT | MIN_WIDTH | PICTURED);
        }
        "revert" | "revert-layer" => style.settled = 0,
        "inherit" | "unset" | "initial" => {
            style.settled &= !when(keyword != "initial", INHERITED);
            style.on = when(keyword != "inherit", facts & INLINE);
            style.ground = if keyword == "inherit" { Paint::Unknown } else { Paint::Clear };
        }
        _ => style.on = facts & read(grammar, facts, &value.parts, &mut style)?,
    }
    Some(style.only(!(ONLY_ADDED & !style.on)))
}

/// Returns the facts that are on. This may also set `style`'s colours and unsettle some facts.
fn read(grammar: Grammar, facts: Facts, parts: &[Part], style: &mut Style) -> Option<Facts> {
    let all_if = |is_so: bool| Some(when(is_so, facts));
    match (grammar, parts) {
        (Grammar::Keywords(on, _), [part]) if part.is_among(on) => Some(facts),
        (Grammar::Keywords(_, off), [part]) if part.is_among(off) => Some(0),
        (Grammar::Has(keywords), _) => all_if(parts.iter().any(|part| part.is_among(keywords))),
        (Grammar::Something, _) => all_if(parts.iter().any(is_something)),
        (Grammar::Display, _) => display(parts),
        (Grammar::Position, [Part::Word(word)]) => match &**word {
            "absolute" | "fixed" => Some(POSITIONED | OUT_OF_FLOW),
            "relative" | "sticky" => Some(POSITIONED),
            word => (word == "static").then_some(0),
        },
        (Grammar::WhiteSpace, [_] | [_, _]) => each(parts, white_space),
        (Grammar::Overflow, [_] | [_, _]) => each(parts, |part| match part.word()? {
            "hidden" | "clip" | "auto" | "scroll" | "overlay" => Some(facts),
            word => (word == "visible").then_some(0),
        }),
        (Grammar::Opacity, [Part::Amount(amount @ (Amount::Number(_) | Amount::Percent(_)))]) => {
            all_if(amount.value() < 0.005)
        }
        (Grammar::Size, [part]) => all_if(size(part)?.is_some_and(Amount::is_a_dot)),
        (Grammar::LeastSize, [part]) => {
            all_if(size(part)?.map_or(!part.is_among("auto"), |amount| !amount.is_a_dot()))
        }
        (Grammar::Offset, [part]) => Some(when(is_far_back(part)?, !PINNED_LEFT) | pinning(part)),
        (Grammar::Inset, _) => {
            let sides @ [.., left] = sides(parts)?;
            let sides = sides.into_iter().zip([FAR_TOP, FAR_RIGHT, FAR_BOTTOM, FAR_LEFT]);
            let far = sides.map(|(part, fact)| Some(when(is_far_back(part)?, fact)));
            Some(far.sum::<Option<Facts>>()? | pinning(left))
        }
        (Grammar::Margin, _) => {
            let [top, right, bottom, left] = sides(parts)?;
            // Word writes `.0001pt` for no margin.
            let is_none = |part: &Part| matches!(part, Part::Amount(a) if a.value().abs() < 0.01);
            let flush = when(is_none(top), NO_TOP_MARGIN) | when(is_none(bottom), NO_BOTTOM_MARGIN);
            let has_margin = is_something(left) || is_something(right);
            Some(when(is_far_back(left)?, FAR_MARGIN) | when(has_margin, SIDE_MARGIN) | flush)
        }
        (Grammar::Padding, _) => {
            let [top, right, bottom, left] = sides(parts)?.map(is_something);
            Some(when(top || bottom, PADDED) | when(left || right, SIDE_PADDING))
        }
        (Grammar::Flex, [first, rest @ ..]) => {
            let has_basis = |part: &Part| {
                is_something(part) && !matches!(part, Part::Amount(Amount::Number(_)))
            };
            all_if(is_something(first) || first.is_among("auto") || rest.iter().any(has_basis))
        }
        (Grammar::Transform, [part]) if part.is_among("none") => Some(0),
        (Grammar::Transform, _) => each(parts, transform),
        (Grammar::Scale, _) => {
            all_if(parts.iter().take(2).any(|part| matches!(part, Part::Amount(a) if a.is_zero())))
        }
        (Grammar::Clip, [Part::Function(name, edges)]) if *name == "rect" => {
            let is_empty = |edges: &[Amount]| matches!(edges, [top, right, bottom, left] if bottom.value() - top.value() <= 1.0 || right.value() - left.value() <= 1.0);
            all_if(edges.as_deref().is_some_and(is_empty))
        }
        (Grammar::Clip, [part]) if part.is_among("auto") => Some(0),
        (Grammar::ClipPath, _) => all_if(parts.iter().any(is_empty_shape)),
        (Grammar::Font, _) => font(parts, style),
        (Grammar::FontSize, [part]) => font_size(part, style),
        (Grammar::FontWeight, [part]) => font_weight(part),
        (Grammar::FontFamily, _) => font_family(parts),
        (Grammar::Decoration, _) => each(parts, |part| {
            Some(
                when(part.is_among("underline"), UNDERLINE)
                    | when(part.is_among("line-through"), STRIKE),
            )
        }),
        (Grammar::VerticalAlign, [part]) => {
            Some(when(part.is_among("sub"), SUB) | when(part.is_among("super"), SUPER))
        }
        (Grammar::ListStyle, _) => all_if(
            parts.iter().all(|part| part.is_among("none inside outside"))
                && parts.iter().any(|part| part.is_among("none")),
        ),
        (Grammar::Colour, [part]) => {
            let paint =
                if matches!(part, Part::Function(..)) { Paint::Unknown } else { part.paint()? };
            (style.ink, style.ground) = (paint, paint);
            Some(when(paint == Paint::Clear, INK))
        }
        (Grammar::Background, _) => {
            style.ground = parts.iter().find_map(Part::paint).unwrap_or(Paint::Clear);
            let has_image = parts.iter().any(|part| matches!(part, Part::Url | Part::Function(..)));
            Some(
                when(has_image, PICTURED)
                    | when(parts.iter().any(|part| part.is_among("text")), DRAWN_TEXT),
            )
        }
        // The result of `calc()` and the like is not worked out.
        (Grammar::Opacity, [Part::Function(..)]) => Some(0),
        _ => None,
    }
}

/// The facts of all the parts, if each is valid.
fn each(parts: &[Part], facts_of: impl Fn(&Part) -> Option<Facts>) -> Option<Facts> {
    parts.iter().try_fold(0, |all, part| Some(all | facts_of(part)?))
}

fn is_something(part: &Part) -> bool {
    match part {
        Part::Amount(amount) => !amount.is_zero(),
        part => !part.is_among("none auto normal"),
    }
}

/// Top, right, bottom and left, from the one to four parts of a shorthand.
fn sides<'p, 'i>(parts: &'p [Part<'i>]) -> Option<[&'p Part<'i>; 4]> {
    Some(match parts {
        [all] => [all; 4],
        [vertical, side] => [vertical, side, vertical, side],
        [top, side, bottom] => [top, side, bottom, side],
        [top, right, bottom, left] => [top, right, bottom, left],
        _ => return None,
    })
}

/// Returns `None` for an invalid width or height, and `Some(None)` for a keyword or a function.
fn size(part: &Part) -> Option<Option<Amount>> {
    match part {
        Part::Amount(Amount::Other(_)) => None,
        Part::Amount(amount) => (amount.value() >= 0.0).then_some(Some(*amount)),
        Part::Function(..) => Some(None),
        _ => part
            .is_among(
                "auto none min-content max-content fit-content stretch -webkit-fill-available \
                -webkit-min-content -webkit-max-content -webkit-fit-content",
            )
            .then_some(None),
    }
}

fn pinning(left: &Part) -> Facts {
    when(!left.is_among("auto"), PINNED_LEFT)
}

fn is_far_back(part: &Part) -> Option<bool> {
    match part {
        Part::Amount(amount) => Some(amount.is_far_back()),
        Part::Function(..) => Some(false),
        _ => part.is_among("auto").then_some(false),
    }
}

fn display(parts: &[Part]) -> Option<Facts> {
    let facts_of = |word: &str| {
        Some(match word {
            "none" => NO_BOX,
            "block" | "list-item" | "flow-root" | "flow" => BLOCK,
            "table" | "table-row" | "table-caption" => BLOCK,
            "flex" | "grid" | "-webkit-flex" => BLOCK | ARRANGES,
            // `-webkit-box` mostly just clamps a paragraph's lines, so it counts as a plain block.
            "-webkit-box" => BLOCK,
            "inline" | "contents" | "ruby" | "ruby-text" | "math" => INLINE,
            "inline-block" | "inline-table" | "-webkit-inline-box" => INLINE_BOX,
            "inline-flex" | "inline-grid" | "-webkit-inline-flex" => INLINE_BOX | ARRANGES,
            "table-cell" => CELL,
            "table-row-group" | "table-header-group" | "table-footer-group" => BLOCK,
            "table-column" | "table-column-group" => 0,
            _ => return None,
        })
    };
    if let [part] = parts {
        return facts_of(part.word()?);
    }
    let keywords = "block inline flow flow-root table flex grid ruby list-item";
    let all = each(parts, |part| facts_of(part.word().filter(|_| part.is_among(keywords))?))?;
    Some(match parts.iter().any(|part| part.is_among("inline")) {
        false => all & !INLINE,
        true if parts.iter().all(|part| part.is_among("inline flow list-item ruby")) => INLINE,
        true => INLINE_BOX | all & ARRANGES,
    })
}

fn white_space(part: &Part) -> Option<Facts> {
    match part.word()? {
        "pre" | "pre-wrap" | "break-spaces" | "preserve" => Some(KEEPS_LINES | KEEPS_SPACES),
        "pre-line" | "preserve-breaks" => Some(KEEPS_LINES),
        "normal" | "nowrap" | "wrap" | "collapse" => Some(0),
        _ => None,
    }
}

fn transform(part: &Part) -> Option<Facts> {
    let Part::Function(name, amounts) = part else { return None };
    let mut in_the_plane = amounts.iter().flatten().take(2);
    let is_away = match &**name {
        "scale" | "scalex" | "scaley" | "scale3d" => in_the_plane.any(|one| one.is_zero()),
        "translate" | "translatex" | "translatey" | "translate3d" => {
            // A carousel shifts its row of slides by a few thousand pixels, and still shows one.
            in_the_plane.any(|one| matches!(one, Amount::Pixels(pixels) if *pixels <= -9000.0))
        }
        _ => false,
    };
    Some(TRANSFORMED | when(is_away, TRANSFORMED_AWAY))
}

fn is_empty_shape(part: &Part) -> bool {
    let Part::Function(name, Some(amounts)) = part else { return false };
    match (&**name, &amounts[..]) {
        ("inset", [Amount::Percent(fraction)]) => *fraction >= 0.5,
        ("circle" | "polygon", [_, ..]) => amounts.iter().all(|amount| amount.is_zero()),
        _ => false,
    }
}

fn font_size(part: &Part, style: &mut Style) -> Option<Facts> {
    const KEYWORDS: &str = "xx-small x-small small medium large x-large xx-large xxx-large";
    let is_relative = match part {
        Part::Amount(Amount::Other(_)) => return None,
        Part::Amount(amount) if amount.value() < 0.0 => return None,
        Part::Amount(amount) if amount.is_a_dot() => return Some(TINY_TEXT),
        // A small multiple of a tiny font size is still tiny, so such a size inherits that fact.
        Part::Amount(Amount::Relative(times) | Amount::Percent(times)) => *times < 4.0,
        Part::Amount(_) | Part::Function(..) => false,
        _ if part.is_among("smaller larger") => true,
        _ if part.is_among(KEYWORDS) => false,
        _ => return None,
    };
    style.settled &= !when(is_relative, TINY_TEXT);
    Some(0)
}

fn font_weight(part: &Part) -> Option<Facts> {
    match part {
        Part::Amount(Amount::Number(weight @ 1.0..=1000.0)) => Some(when(*weight >= 600.0, BOLD)),
        _ if part.is_among("bold bolder") => Some(BOLD),
        _ => part.is_among("normal lighter").then_some(0),
    }
}

fn font_family(parts: &[Part]) -> Option<Facts> {
    each(parts, |part| match part {
        Part::Word(name) | Part::Quoted(name) => Some(when(is_monospace(name), MONOSPACE)),
        Part::Comma => Some(0),
        _ => None,
    })
}

/// Reads the `font` shorthand: styles and weights, a size with an optional line height, families.
fn font(parts: &[Part], style: &mut Style) -> Option<Facts> {
    if matches!(parts, [part] if part.is_among("caption icon menu message-box small-caption status-bar"))
    {
        return Some(0);
    }
    let mut on = 0;
    for (at, part) in parts.iter().enumerate() {
        if let Some(weight) = font_weight(part) {
            on |= weight;
        } else if let Some(size) = font_size(part, style) {
            let ([Part::Slash, _, families @ ..] | families) = &parts[at + 1..];
            return Some(on | size | font_family(families).filter(|_| !families.is_empty())?);
        } else {
            on |= when(part.is_among("italic oblique"), ITALIC);
        }
    }
    None
}
