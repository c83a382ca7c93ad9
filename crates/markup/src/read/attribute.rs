//! The attributes of a start tag, and which of them repeat a name. The first of a name counts.

use std::collections::HashSet;

/// Names are in any letter case.
#[derive(Debug, Clone, Copy)]
pub struct Attribute<'a> {
    pub name: &'a str,
    pub value: &'a str,
}

/// This many names are compared one with another, which is quickest for a real tag. Any more are
/// hashed, since comparing takes quadratic time.
pub const COMPARED_NAMES: usize = 32;

pub struct Repeats<'a> {
    attributes: &'a [Attribute<'a>],
    /// The answer for every attribute, once a late one has been asked about.
    answers: Option<Box<[bool]>>,
}

impl<'a> Repeats<'a> {
    #[inline]
    pub fn among(attributes: &'a [Attribute<'a>]) -> Self {
        Self { attributes, answers: None }
    }

    /// Whether an earlier attribute has the same name, in any letter case.
    #[inline(always)]
    pub fn at(&mut self, index: usize) -> bool {
        let Some(Attribute { name, .. }) = self.attributes.get(index) else { return false };
        if index < COMPARED_NAMES {
            self.attributes[..index].iter().any(|a| a.name.eq_ignore_ascii_case(name))
        } else {
            self.answers.get_or_insert_with(|| by_hashing(self.attributes))[index]
        }
    }

    pub fn remove_from(attributes: &mut Vec<Attribute>) {
        let mut repeats = Repeats::among(attributes);
        if (0..attributes.len()).any(|index| repeats.at(index)) {
            let mut answers = by_hashing(attributes).into_iter();
            attributes.retain(|_| answers.next() == Some(false));
        }
    }
}

#[cold]
#[inline(never)]
fn by_hashing(attributes: &[Attribute]) -> Box<[bool]> {
    let mut seen = HashSet::new();
    attributes.iter().map(|a| !seen.insert(a.name.to_ascii_lowercase())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_first_of_a_name_is_no_repeat() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 0..4 * COMPARED_NAMES {
            let numbers: Vec<_> = (0..count).map(|_| random.usize(..count)).collect();
            let spell = |number| format!("{}{number}", if random.bool() { 'a' } else { 'A' });
            let names: Vec<_> = numbers.iter().map(spell).collect();
            let attributes: Vec<_> =
                names.iter().map(|n| Attribute { name: n, value: "" }).collect();
            let mut repeats = Repeats::among(&attributes);
            // The filter asks only about those that it keeps.
            for index in (0..count).filter(|_| random.bool()) {
                assert_eq!(repeats.at(index), numbers[..index].contains(&numbers[index]));
            }
            let mut kept = attributes.clone();
            Repeats::remove_from(&mut kept);
            let firsts = (0..count).filter(|&i| !numbers[..i].contains(&numbers[i]));
            assert!(kept.iter().map(|a| a.name).eq(firsts.map(|i| &names[i])));
        }
    }
}
