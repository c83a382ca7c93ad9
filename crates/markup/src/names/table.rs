//! A map from names that ignores ASCII case and never copies the name asked for.

use crate::scan::word;

/// The first eight bytes of a name, in lower case and padded with zeros.
#[inline]
pub(super) const fn key(name: &[u8]) -> u64 {
    lower_case(word(name))
}

/// The [`key`] of the first `length` bytes of `rest`, which are at least one.
#[inline(always)]
pub(super) fn key_in_place(rest: &[u8], length: usize) -> u64 {
    match rest.first_chunk() {
        Some(word) => {
            lower_case(u64::from_le_bytes(*word) & u64::MAX >> (64 - 8 * length.clamp(1, 8)))
        }
        None => key(&rest[..length]),
    }
}

#[inline(always)]
const fn lower_case(word: u64) -> u64 {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let low = word & (0x7F * EACH);
    let from_a = low + (0x80 - b'A' as u64) * EACH;
    let past_z = low + (0x7F - b'Z' as u64) * EACH;
    word | (from_a & !past_z & !word & (0x80 * EACH)) >> 2
}

#[inline]
pub(super) const fn hash(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as usize
}

/// Whether two names with the same [`key`] are the same.
#[inline]
pub(super) fn same_tail(known: &str, name: &[u8]) -> bool {
    known.len() == name.len()
        && (name.len() <= 8 || known.as_bytes()[8..].eq_ignore_ascii_case(&name[8..]))
}

#[derive(Debug)]
pub struct NameTable<T> {
    /// By first letter, the lengths that occur: most misses end here.
    lengths: [u32; 32],
    /// Indices into `entries`, open addressed and at most a quarter full.
    slots: Box<[u32]>,
    entries: Box<[(u64, Box<str>, T)]>,
}

impl<T> NameTable<T> {
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    #[inline(always)]
    pub fn get(&self, name: &str) -> Option<&T> {
        let name = name.as_bytes();
        if self.lengths[usize::from(name.first()? & 31)] >> (name.len() & 31) & 1 == 0 {
            return None;
        }
        let key = key(name);
        let mut slot = hash(key);
        loop {
            let entry = self.entries.get(self.slots[slot & (self.slots.len() - 1)] as usize)?;
            if entry.0 == key && same_tail(&entry.1, name) {
                return Some(&entry.2);
            }
            slot += 1;
        }
    }
}

impl<'a, T> FromIterator<(&'a str, T)> for NameTable<T> {
    fn from_iter<I: IntoIterator<Item = (&'a str, T)>>(pairs: I) -> Self {
        let entries: Box<[(u64, Box<str>, T)]> =
            pairs.into_iter().map(|(name, v)| (key(name.as_bytes()), name.into(), v)).collect();
        let mut slots = vec![u32::MAX; (entries.len() * 4).next_power_of_two()];
        let mut lengths = [0; 32];
        let mask = slots.len() - 1;
        for (index, (key, name, _)) in entries.iter().enumerate() {
            lengths[(key & 31) as usize] |= 1 << (name.len() & 31);
            let mut slot = hash(*key);
            while slots[slot & mask] != u32::MAX {
                slot += 1;
            }
            slots[slot & mask] = index as u32;
        }
        Self { lengths, slots: slots.into(), entries }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_is_the_first_eight_bytes_in_lower_case() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let name: Vec<u8> = (0..random.usize(..12)).map(|_| random.u8(..)).collect();
            let mut expected = name.to_ascii_lowercase();
            expected.resize(8, 0);
            assert_eq!(key(&name).to_le_bytes(), expected[..]);
            for length in 1..=name.len() {
                assert_eq!(key_in_place(&name, length), key(&name[..length]));
            }
        }
    }

    #[test]
    fn long_names_differ_by_their_tails() {
        let table: NameTable<u8> = [("data-user-id", 1), ("data-user-no", 2)].into_iter().collect();
        assert_eq!(table.get("DATA-user-NO"), Some(&2));
        assert_eq!(table.get("data-user-xx"), None);
        assert_eq!(table.get(""), None);
    }
}
