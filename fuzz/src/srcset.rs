//! The standard's "parse a srcset attribute", a character at a time.

#[derive(Clone, Copy)]
enum State {
    Splitting,
    Url,
    Descriptors,
    InParens,
}

/// The URL of each candidate, whether or not its descriptors are valid.
pub fn urls(list: &str) -> Vec<String> {
    let (mut urls, mut url, mut state) = (Vec::new(), String::new(), State::Splitting);
    for character in list.chars().chain([' ']) {
        state = match (state, character) {
            (State::Splitting, ',' | ' ' | '\t' | '\n' | '\x0C' | '\r') => State::Splitting,
            (State::Url, ' ' | '\t' | '\n' | '\x0C' | '\r') => {
                urls.push(url.trim_end_matches(',').to_owned());
                let ends_candidate = std::mem::take(&mut url).ends_with(',');
                if ends_candidate { State::Splitting } else { State::Descriptors }
            }
            (State::Splitting | State::Url, _) => {
                url.push(character);
                State::Url
            }
            (State::Descriptors, ',') => State::Splitting,
            (State::Descriptors, '(') => State::InParens,
            (State::InParens, ')') => State::Descriptors,
            _ => state,
        };
    }
    urls
}
