//! The graphemes of a text in another order.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::graphemes::split_first;

/// Appends the graphemes in a uniformly random order.
///
/// A seed's order is part of the API. So the steps are spelled out here, since rand's own
/// `shuffle` may change between its releases.
pub fn shuffle(text: &str, seed: Option<u64>, out: &mut String) {
    let mut generator = match seed {
        Some(seed) => Pcg64Mcg::seed_from_u64(seed),
        None => Pcg64Mcg::from_rng(&mut rand::rng()),
    };
    reorder(text, out, |items| {
        for last in (1..items.len()).rev() {
            items.swap(last, below(last as u64 + 1, &mut generator) as usize);
        }
    });
}

/// Appends the graphemes from last to first.
pub fn reverse(text: &str, out: &mut String) {
    reorder(text, out, <[u32]>::reverse);
}

/// A number in `0..bound` without bias, by Lemire's method.
#[inline]
fn below(bound: u64, generator: &mut impl Rng) -> u64 {
    loop {
        let product = u128::from(generator.next_u64()) * u128::from(bound);
        let low = product as u64;
        if low >= bound || low >= bound.wrapping_neg() % bound {
            return (product >> 64) as u64;
        }
    }
}

/// An item below this is a character. From here on, items number the graphemes that have several.
const FIRST_CLUSTER: u32 = char::MAX as u32 + 1;

fn reorder(text: &str, out: &mut String, arrange: impl FnOnce(&mut [u32])) {
    let mut items = Vec::with_capacity(text.len());
    let mut clusters = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let grapheme;
        (grapheme, rest) = split_first(rest);
        if grapheme.len() == c.len_utf8() {
            items.push(u32::from(c));
        } else {
            items.push(FIRST_CLUSTER + clusters.len() as u32);
            clusters.push(grapheme);
        }
    }
    arrange(&mut items);
    out.reserve(text.len());
    for item in items {
        match char::from_u32(item) {
            Some(c) => out.push(c),
            None => out.push_str(clusters[(item - FIRST_CLUSTER) as usize]),
        }
    }
}
