//! Ruby's own answers are checked through the package, in `__test__/format`.

use ferrule_format::{Error, Fault, MAX_UNITS, Value, format};

fn units(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

fn sprintf(template: &str, mut values: &[Value]) -> Result<String, Error> {
    let mut out = Vec::new();
    format(&units(template), &mut values, &mut out)?;
    Ok(String::from_utf16(&out).expect("the result is well formed"))
}

/// Any bits, a decimal near a tie, or a binary fraction, which can be a true tie.
fn finite_number(random: &mut fastrand::Rng) -> f64 {
    let number = match random.u8(..3) {
        0 => f64::from_bits(random.u64(..)),
        1 => (random.i64(-99_999..99_999) * 10 + 5) as f64 / 10f64.powi(random.i32(0..12)),
        _ => (random.i64(..) >> random.u32(..64)) as f64 / 2f64.powi(random.i32(0..90)),
    };
    if number.is_finite() { number } else { 0.0 }
}

#[test]
fn fixed_notation_agrees_with_the_standard_library() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50_000 {
        let (number, places) = (finite_number(&mut random), random.usize(..24));
        let written = sprintf(&format!("%.{places}f"), &[Value::Number(number)]);
        assert_eq!(written.unwrap(), format!("{number:.places$}"));
    }
}

#[test]
fn enough_digits_read_back_as_the_number() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..10_000 {
        let number = finite_number(&mut random);
        for template in ["%s", "%.17g", "%.16e"] {
            assert_eq!(sprintf(template, &[Value::Number(number)]).unwrap().parse(), Ok(number));
        }
    }
}

#[test]
fn any_template_gives_text_or_points_at_a_directive() {
    let pieces: Vec<_> = "%%%%%%%% #+-0012.*$<>{}aAbBcdeEfgGiopsuxX\n\0é😀".chars().collect();
    let text = units("a\"😀#{");
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..50_000 {
        let template: String =
            (0..random.usize(..8)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let words = [random.u64(..3), random.u64(..2)];
        let mut values = [
            Value::Nil,
            Value::Number(f64::NAN),
            Value::Number(random.i8(..).into()),
            Value::Number(finite_number(&mut random)),
            Value::BigInt { negative: random.bool(), magnitude: &words },
            Value::Text(&text),
        ];
        random.shuffle(&mut values);
        if let Err(error) = sprintf(&template, &values) {
            assert_eq!(units(&template)[error.position], u16::from(b'%'), "{template:?}");
        }
    }
}

#[test]
fn many_wide_fields_stop_at_the_limit() {
    let error = sprintf(&"%1$1000000s".repeat(1000), &[Value::Nil]).unwrap_err();
    assert_eq!(error, Error { fault: Fault::TooLong, position: MAX_UNITS / 1_000_000 * 11 });
}
