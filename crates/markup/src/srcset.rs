//! The candidates of a `srcset`, as the standard's "parse a srcset attribute" splits them.

/// The URL and the descriptors of each candidate.
pub fn candidates(list: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::successors(candidate(list), |(_, _, rest)| candidate(rest))
        .map(|(url, descriptors, _)| (url, descriptors))
}

/// Splits off the first candidate's URL and descriptors.
fn candidate(list: &str) -> Option<(&str, &str, &str)> {
    let list = list.trim_start_matches(|c: char| c.is_ascii_whitespace() || c == ',');
    let end = list.find(|c: char| c.is_ascii_whitespace()).unwrap_or(list.len());
    let (url, rest) = list.split_at(end);
    if url.ends_with(',') {
        return Some((url.trim_end_matches(','), "", rest));
    }
    let mut in_parentheses = false;
    let end = rest.bytes().position(|byte| {
        in_parentheses = byte == b'(' || (in_parentheses && byte != b')');
        byte == b',' && !in_parentheses
    });
    let (descriptors, rest) = rest.split_at(end.unwrap_or(rest.len()));
    (!url.is_empty()).then_some((url, descriptors, rest))
}
