//! The numbers of a list's items, as digits, letters or Roman numerals.

/// The standard's "rules for parsing integers", which ignore what follows the digits.
pub fn integer(text: Option<&str>) -> Option<i64> {
    let text = text?.trim_ascii_start();
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    text[..text.len() - rest.len()].parse::<i32>().ok().map(i64::from)
}

/// `a` to `z`, then `aa`, `ab` and so on.
pub fn letters(mut number: i64) -> String {
    let mut backwards = Vec::new();
    while number > 0 {
        backwards.push(char::from(b'a' + ((number - 1) % 26) as u8));
        number = (number - 1) / 26;
    }
    backwards.into_iter().rev().collect()
}

pub fn roman(mut number: i64) -> String {
    const VALUES: [i64; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    let mut text = String::new();
    for (value, numeral) in VALUES.into_iter().zip("m cm d cd c xc l xl x ix v iv i".split(' ')) {
        text.push_str(&numeral.repeat((number / value) as usize));
        number %= value;
    }
    text
}
