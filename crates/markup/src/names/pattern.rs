//! Lists of names in which `*` stands for any run of characters.

use foldhash::HashSet;

/// Boxed, because each tag's rule has several and nearly all are empty.
#[derive(Debug, Clone, Default)]
pub struct Patterns(Option<Box<Lists>>);

#[derive(Debug, Clone)]
struct Lists {
    names: HashSet<Box<str>>,
    globs: Vec<Box<str>>,
}

impl Patterns {
    pub fn matches(&self, text: &str) -> bool {
        self.names(text)
            || self.0.iter().flat_map(|lists| &lists.globs).any(|glob| glob_matches(glob, text))
    }

    /// Whether it is listed as it is, rather than by a pattern.
    pub fn names(&self, text: &str) -> bool {
        self.0.as_ref().is_some_and(|lists| lists.names.contains(text))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }
}

impl<S: AsRef<str>> FromIterator<S> for Patterns {
    fn from_iter<I: IntoIterator<Item = S>>(list: I) -> Self {
        let (globs, names): (Vec<Box<str>>, Vec<_>) =
            list.into_iter().map(|item| Box::<str>::from(item.as_ref())).partition(|p| is_glob(p));
        let has_any = !(names.is_empty() && globs.is_empty());
        Self(has_any.then(|| Box::new(Lists { names: names.into_iter().collect(), globs })))
    }
}

pub fn is_glob(pattern: &str) -> bool {
    pattern.contains('*')
}

pub fn glob_matches(glob: &str, text: &str) -> bool {
    let Some((head, tail)) = glob.split_once('*') else { return glob == text };
    let (middle, tail) = tail.rsplit_once('*').unwrap_or(("", tail));
    let inner = text.strip_prefix(head).and_then(|rest| rest.strip_suffix(tail));
    // Taking each part as early as it occurs leaves the most room for the next.
    let after = |rest: &'_ str, part: &str| rest.find(part).map(|at| at + part.len());
    inner.is_some_and(|inner| {
        middle.split('*').try_fold(inner, |rest, part| Some(&rest[after(rest, part)?..])).is_some()
    })
}

#[cfg(test)]
mod tests {
    use super::glob_matches;

    #[test]
    fn a_star_stands_for_any_run() {
        assert!(glob_matches("data-*", "data-") && glob_matches("*.a.org", "x.y.a.org"));
        assert!(glob_matches("a*b*c", "a-b-b-c") && glob_matches("*", ""));
        assert!(!glob_matches("*.a.org", "a.org") && !glob_matches("*.a.org", "x.a.org.evil.com"));
        assert!(!glob_matches("ab*ba", "aba") && !glob_matches("a*b*c", "a-c"));
    }
}
