//! Reads what CSS says of light and dark colour schemes.

fn words(css: &str) -> impl Iterator<Item = &str> + Clone {
    css.split(|c: char| !c.is_ascii_alphanumeric() && c != '-').filter(|word| !word.is_empty())
}

/// Whether a list of media queries has one that asks for the dark scheme.
pub fn asks_for_dark(queries: &str) -> bool {
    queries.split(',').any(|query| {
        let (mut words, mut is_negated) = (words(query), false);
        while let Some(word) = words.next() {
            is_negated ^= word.eq_ignore_ascii_case("not");
            if word.eq_ignore_ascii_case("prefers-color-scheme") {
                let scheme = if is_negated { "light" } else { "dark" };
                return words.next().is_some_and(|value| value.eq_ignore_ascii_case(scheme));
            }
        }
        false
    })
}

/// Whether a value of `color-scheme` leaves the choice to the reader's settings.
pub fn follows_reader(value: &str) -> bool {
    ["light", "dark"]
        .iter()
        .all(|scheme| words(value).any(|word| word.eq_ignore_ascii_case(scheme)))
}
