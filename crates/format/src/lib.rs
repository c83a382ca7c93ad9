//! Ruby's `sprintf`, on the UTF-16 units in which JavaScript keeps its strings.
//!
//! ```
//! use ferrule_format::{Value, format};
//!
//! let template: Vec<u16> = "%05d %.2f".encode_utf16().collect();
//! let mut out = Vec::new();
//! format(&template, &mut &[Value::Number(42.0), Value::Number(0.5)][..], &mut out).unwrap();
//! assert_eq!(String::from_utf16_lossy(&out), "00042 0.50");
//! ```

mod arguments;
mod decimal;
mod directive;
mod error;
mod field;
mod float;
mod integer;
mod text;

pub use arguments::{Arguments, Key, Value, Want};
use directive::{Conversion, Directive, Parser};
pub use error::{Error, Fault};

/// The largest width, and the largest precision of a number.
pub const MAX_WIDTH: usize = 1 << 20;
/// The longest result.
pub const MAX_UNITS: usize = 1 << 26;
/// The largest integer, whose decimal digits take more than linear time to find.
pub const MAX_BITS: usize = 1 << 20;

const PERCENT: u16 = b'%' as u16;

/// Appends `template` to `out`, with its directives filled in. After an error `out` holds a part.
#[inline]
pub fn format(
    template: &[u16],
    arguments: &mut impl Arguments,
    out: &mut Vec<u16>,
) -> Result<(), Error> {
    let mut parser = Parser::new(template);
    loop {
        let start = parser.position();
        field::append(parser.literal(), out).map_err(|fault| Error { fault, position: start })?;
        let position = parser.position();
        if position == template.len() {
            return Ok(());
        }
        parser
            .directive(arguments)
            .and_then(|directive| fill(&directive, arguments, out))
            .map_err(|fault| Error { fault, position })?;
    }
}

#[inline]
fn fill(
    Directive { conversion, spec, key }: &Directive,
    arguments: &mut impl Arguments,
    out: &mut Vec<u16>,
) -> Result<(), Fault> {
    let value = match key {
        Some(key) => arguments.get(*key, conversion.want())?,
        None => Value::Nil,
    };
    match *conversion {
        Conversion::Percent => out.push(PERCENT),
        Conversion::Character => text::character(value, spec, out)?,
        Conversion::Text => text::display(value, spec, out)?,
        Conversion::Inspect => text::inspect(value, spec, out)?,
        Conversion::Integer(radix) => integer::write(value, radix, spec, out)?,
        Conversion::Float(notation) => float::write(value, notation, spec, out)?,
    }
    field::check_length(out.len())
}
