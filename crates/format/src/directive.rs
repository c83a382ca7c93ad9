//! Reads `%[flags][width][.precision]type`, with `1$` or `<name>` anywhere before the type.

use crate::Fault::{self, Malformed};
use crate::field::Spec;
use crate::float::Notation;
use crate::integer::{self, Radix};
use crate::{Arguments, Key, MAX_WIDTH, PERCENT, Want};

#[derive(Clone, Copy)]
pub enum Conversion {
    Percent,
    Character,
    Text,
    Inspect,
    Integer(Radix),
    Float(Notation),
}

impl Conversion {
    #[inline]
    fn of(letter: u8) -> Option<Self> {
        Some(match letter {
            b'c' => Self::Character,
            b's' => Self::Text,
            b'p' => Self::Inspect,
            b'd' | b'i' | b'u' => Self::Integer(Radix::Decimal),
            b'b' | b'B' => Self::Integer(Radix::Binary),
            b'o' => Self::Integer(Radix::Octal),
            b'x' | b'X' => Self::Integer(Radix::Hex),
            b'f' => Self::Float(Notation::Fixed),
            b'e' | b'E' => Self::Float(Notation::Scientific),
            b'g' | b'G' => Self::Float(Notation::General),
            b'a' | b'A' => Self::Float(Notation::Hex),
            _ => return None,
        })
    }

    #[inline]
    pub fn want(self) -> Want {
        match self {
            Self::Text => Want::Text,
            Self::Inspect => Want::Inspection,
            _ => Want::Itself,
        }
    }
}

pub struct Directive<'t> {
    pub conversion: Conversion,
    pub spec: Spec,
    pub key: Option<Key<'t>>,
}

/// The parts of a directive, in the order in which they must come.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Part {
    Nothing,
    Flags,
    Width,
    Precision,
}

impl Part {
    #[inline]
    fn advance(&mut self, next: Self) -> Result<(), Fault> {
        if next > *self || (next, *self) == (Self::Flags, Self::Flags) {
            *self = next;
            return Ok(());
        }
        Err(Malformed(match next {
            Self::Precision => "the precision is given twice",
            Self::Width => "a width follows the width or precision",
            _ => "a flag follows the width or precision",
        }))
    }
}

/// How a template refers to its arguments. It must keep to one way.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    InOrder,
    Numbered,
    Named,
}

pub struct Parser<'t> {
    template: &'t [u16],
    position: usize,
    style: Option<Style>,
    taken: usize,
}

impl<'t> Parser<'t> {
    #[inline]
    pub fn new(template: &'t [u16]) -> Self {
        Self { template, position: 0, style: None, taken: 0 }
    }

    #[inline]
    pub fn position(&self) -> usize {
        self.position
    }

    /// The text up to the next directive or the end.
    #[inline]
    pub fn literal(&mut self) -> &'t [u16] {
        self.until(PERCENT)
    }

    /// Reads the directive whose `%` is next, and the arguments of its stars.
    #[inline]
    pub fn directive(&mut self, arguments: &mut impl Arguments) -> Result<Directive<'t>, Fault> {
        let (mut spec, mut key, mut part) = (Spec::default(), None, Part::Nothing);
        self.position += 1;
        let conversion = loop {
            let letter = self.peek().ok_or(Malformed("the directive has no type; % is %%"))?;
            if let Some(conversion) = Conversion::of(letter) {
                self.position += 1;
                spec.upper = letter.is_ascii_uppercase();
                break conversion;
            }
            match letter {
                b' ' | b'#' | b'+' | b'-' | b'0' => {
                    part.advance(Part::Flags)?;
                    spec.set_flag(letter);
                    self.position += 1;
                }
                b'1'..=b'9' => {
                    let number = self.number();
                    if self.eat(b'$') {
                        choose(&mut key, self.numbered(number)?)?;
                    } else {
                        part.advance(Part::Width)?;
                        spec.width = number;
                    }
                }
                b'*' => {
                    part.advance(Part::Width)?;
                    let width = self.star(arguments)?;
                    spec.left |= width < 0;
                    spec.width = width.unsigned_abs();
                }
                b'.' => {
                    part.advance(Part::Precision)?;
                    self.position += 1;
                    spec.precision = match self.peek() {
                        Some(b'*') => self.star(arguments)?.try_into().ok(),
                        _ => Some(self.number()),
                    };
                }
                b'<' => choose(&mut key, self.named(b'>')?)?,
                b'{' => {
                    choose(&mut key, self.named(b'}')?)?;
                    break Conversion::Text;
                }
                // Ruby leaves a percent sign alone before a line feed or NUL.
                b'%' | b'\n' | 0 if part == Part::Nothing => {
                    self.eat(b'%');
                    return Ok(Directive { conversion: Conversion::Percent, spec, key });
                }
                b'%' => return Err(Malformed("%% takes no flag, width or precision")),
                _ => return Err(Malformed("the type is unknown")),
            }
        };
        let pads = matches!(conversion, Conversion::Integer(_) | Conversion::Float(_));
        if spec.width > MAX_WIDTH || (pads && spec.precision > Some(MAX_WIDTH)) {
            return Err(Fault::TooWide);
        }
        let key = key.map_or_else(|| self.in_order(), Ok)?;
        Ok(Directive { conversion, spec, key: Some(key) })
    }

    /// The next unit. All that do not fit a byte are alike here.
    #[inline]
    fn peek(&self) -> Option<u8> {
        self.template.get(self.position).map(|&unit| unit.try_into().unwrap_or(u8::MAX))
    }

    #[inline]
    fn eat(&mut self, letter: u8) -> bool {
        let found = self.peek() == Some(letter);
        self.position += usize::from(found);
        found
    }

    #[inline]
    fn until(&mut self, end: u16) -> &'t [u16] {
        let rest = &self.template[self.position..];
        let length = rest.iter().position(|&unit| unit == end).unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    #[inline]
    fn number(&mut self) -> usize {
        let mut number = 0usize;
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            number = number.saturating_mul(10).saturating_add((digit - b'0').into());
            self.position += 1;
        }
        number
    }

    /// The value of `*` or `*1$`.
    fn star(&mut self, arguments: &mut impl Arguments) -> Result<isize, Fault> {
        self.position += 1;
        let (start, number) = (self.position, self.number());
        let key = if self.eat(b'$') {
            self.numbered(number)?
        } else {
            self.position = start;
            self.in_order()?
        };
        integer::saturated(arguments.get(key, Want::Itself)?)
    }

    #[inline]
    fn keep_to(&mut self, style: Style) -> Result<(), Fault> {
        match *self.style.get_or_insert(style) == style {
            true => Ok(()),
            false => Err(Malformed("plain, numbered and named arguments cannot be mixed")),
        }
    }

    #[inline]
    fn in_order(&mut self) -> Result<Key<'t>, Fault> {
        self.keep_to(Style::InOrder)?;
        self.taken += 1;
        Ok(Key::Index(self.taken - 1))
    }

    fn numbered(&mut self, number: usize) -> Result<Key<'t>, Fault> {
        self.keep_to(Style::Numbered)?;
        number.checked_sub(1).map(Key::Index).ok_or(Malformed("arguments are numbered from 1"))
    }

    fn named(&mut self, end: u8) -> Result<Key<'t>, Fault> {
        self.keep_to(Style::Named)?;
        self.position += 1;
        let name = self.until(end.into());
        if self.eat(end) { Ok(Key::Name(name)) } else { Err(Malformed("the name is not closed")) }
    }
}

fn choose<'t>(chosen: &mut Option<Key<'t>>, key: Key<'t>) -> Result<(), Fault> {
    chosen.replace(key).map_or(Ok(()), |_| Err(Malformed("the argument is given twice")))
}
