//! Reads CSS colours, as far as finding hidden text requires.

use cssparser::Parser;
use cssparser::color::{parse_hash_color, parse_named_color};
use cssparser_color::{Color, hsl_to_rgb};
use ferrule_markup::names::lower_case;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Paint {
    /// A colour that cannot be worked out, or that is partly transparent.
    Unknown,
    Clear,
    /// Red, green and blue.
    Solid([u8; 3]),
}

impl Paint {
    fn new(channels: [u8; 3], alpha: f32) -> Self {
        match alpha {
            ..0.005 => Self::Clear,
            0.995.. => Self::Solid(channels),
            _ => Self::Unknown,
        }
    }

    /// Reads the digits that follow a `#`.
    pub fn of_hex(digits: &str) -> Option<Self> {
        let (red, green, blue, alpha) = parse_hash_color(digits.as_bytes()).ok()?;
        Some(Self::new([red, green, blue], alpha))
    }

    /// `word` is in lower case.
    pub fn named(word: &str) -> Option<Self> {
        const SYSTEM: [&str; 6] = ["text", "canvas", "window", "button", "field", "highlight"];
        match parse_named_color(word) {
            Ok((red, green, blue)) => Some(Self::Solid([red, green, blue])),
            Err(()) if word == "transparent" => Some(Self::Clear),
            Err(()) => {
                let is_system = word != "text" && SYSTEM.iter().any(|part| word.contains(part));
                (is_system || word == "currentcolor").then_some(Self::Unknown)
            }
        }
    }

    pub(super) fn is_function(name: &str) -> bool {
        matches!(name, "rgb" | "rgba" | "hsl" | "hsla")
    }

    /// Reads one colour.
    pub fn parse(input: &mut Parser) -> Option<Self> {
        Some(match Color::parse(input).ok()? {
            Color::Rgba(rgba) => Self::new([rgba.red, rgba.green, rgba.blue], rgba.alpha),
            Color::Hsl(hsl) => {
                let [hue, saturation, lightness, alpha] =
                    [hsl.hue, hsl.saturation, hsl.lightness, hsl.alpha]
                        .map(|one| one.unwrap_or(0.0));
                let hue = (hue / 360.0).rem_euclid(1.0);
                let (red, green, blue) = hsl_to_rgb(hue.max(0.0), saturation, lightness);
                Self::new([red, green, blue].map(|one| (one * 255.0).round() as u8), alpha)
            }
            _ => Self::Unknown,
        })
    }

    /// The colour of an attribute such as `bgcolor`, where the `#` may be left out.
    pub(super) fn of_attribute(value: &str) -> Self {
        let word = lower_case(value.trim_ascii().trim_start_matches('#'));
        let paint = Self::named(&word).or_else(|| Self::of_hex(&word));
        paint.filter(|paint| *paint != Self::Clear).unwrap_or(Self::Unknown)
    }
}
