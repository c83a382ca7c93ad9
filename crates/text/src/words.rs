use indexmap::IndexMap;

/// Appends the text with its first character in upper case.
pub fn upper_first(text: &str, out: &mut String) {
    let mut chars = text.chars();
    out.extend(chars.next().into_iter().flat_map(char::to_uppercase));
    out.push_str(chars.as_str());
}

/// How often each word occurs, in the order of first occurrence.
pub fn count_words(text: &str) -> IndexMap<&str, u32> {
    let mut counts = IndexMap::new();
    for word in text.split_whitespace() {
        *counts.entry(word).or_default() += 1;
    }
    counts
}
