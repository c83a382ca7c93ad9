//! Any template gives well-formed text or points at a directive, and numbers have the standard
//! library's digits. The text is a template and its arguments, with `|` between them.

#![no_main]

use ferrule_format::{Arguments, Error, Fault, Key, Value, Want, format};
use ferrule_fuzz::input::{Input, check};
use libfuzzer_sys::fuzz_target;

struct Argument<'t> {
    typed: &'t str,
    units: Vec<u16>,
    words: Vec<u64>,
}

impl<'t> Argument<'t> {
    fn new(typed: &'t str) -> Self {
        let word = |bytes: &[u8]| bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
        let words = typed.as_bytes().chunks(8).map(word).collect();
        Self { typed, units: typed.encode_utf16().collect(), words }
    }

    fn value(&self) -> Value<'_> {
        match self.typed {
            "nil" => Value::Nil,
            "true" | "false" => Value::Bool(self.typed == "true"),
            "{}" => Value::Other,
            typed if typed.starts_with('[') => Value::Spelled(&self.units),
            typed if typed.ends_with('n') => {
                Value::BigInt { negative: typed.starts_with('-'), magnitude: &self.words }
            }
            typed => typed.parse().map_or(Value::Text(&self.units), Value::Number),
        }
    }
}

/// Finds a named argument by the length of its name.
struct ByAnyKey<'v>(&'v [Value<'v>]);

impl Arguments for ByAnyKey<'_> {
    fn get(&mut self, key: Key, _: Want) -> Result<Value<'_>, Fault> {
        let index = match key {
            Key::Index(index) => index,
            Key::Name(name) => name.len(),
        };
        self.0.get(index).copied().ok_or(Fault::Missing)
    }
}

fn sprintf(template: &str, values: &[Value]) -> Result<String, Error> {
    let (template, mut out) = (template.encode_utf16().collect::<Vec<_>>(), Vec::new());
    format(&template, &mut ByAnyKey(values), &mut out).inspect_err(|error| {
        let is_at_directive = template.get(error.position) == Some(&b'%'.into());
        assert!(is_at_directive || error.fault == Fault::TooLong, "{error}");
    })?;
    Ok(String::from_utf16(&out).expect("the result is well formed"))
}

fn digits(number: f64, places: usize) {
    let written = |template: &str| sprintf(template, &[Value::Number(number)]).expect("a number");
    assert_eq!(written(&format!("%.{places}f")), format!("{number:.places$}"));
    assert_eq!(written("%.17g").parse(), Ok(number));
    assert_eq!(written("%s").parse(), Ok(number));
    if number.abs() < 1e38 {
        let whole = number as i128;
        assert_eq!(written(&format!("%+0{places}d")), format!("{whole:+0places$}"));
    }
}

fn templates(input: Input) {
    let mut parts = input.text.split('|');
    let template = parts.next().unwrap_or("");
    let arguments: Vec<_> = parts.take(8).map(Argument::new).collect();
    let values: Vec<_> = arguments.iter().map(Argument::value).collect();
    let _ = sprintf(template, &values);
    assert_eq!(sprintf(&template.replace('%', "%%"), &[]).as_deref(), Ok(template));
    for value in values {
        if let Value::Number(number) = value
            && number.is_finite()
        {
            digits(number, input.variant as usize);
        }
    }
}

fuzz_target!(|data: &[u8]| check(data, templates));
