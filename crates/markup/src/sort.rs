//! Stable sorting. The standard library's sort is compiled again for each type and order, and each
//! copy adds about 2 kB to the gzipped WebAssembly module. There, all callers share one copy.

use std::cmp::Ordering;

/// Sorts as [`slice::sort_by`] does.
#[inline]
pub fn by<T>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) {
    if cfg!(target_arch = "wasm32") {
        through_places(items, &mut compare);
    } else {
        items.sort_by(compare);
    }
}

/// Sorts as [`slice::sort_by_key`] does.
#[inline]
pub fn by_key<T, K: Ord>(items: &mut [T], mut key: impl FnMut(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

fn through_places<T>(items: &mut [T], compare: &mut dyn FnMut(&T, &T) -> Ordering) {
    if items.len() < 2 {
        return;
    }
    let mut sources = sorted_places(items.len(), &mut |a, b| compare(&items[a], &items[b]));
    // Each cycle of the permutation is followed once. A filled place is marked as its own source.
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

#[inline(never)]
fn sorted_places(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<_> = (0..count).collect();
    places.sort_unstable_by(|a, b| compare(*a, *b).then(a.cmp(b)));
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_shared_sort_is_stable_on_every_short_list() {
        for length in 0..=6 {
            for digits in 0..4_u32.pow(length) {
                let mut items: Vec<_> = (0..length).map(|i| (digits >> (2 * i) & 3, i)).collect();
                let mut expected = items.clone();
                expected.sort_by_key(|item| item.0);
                super::through_places(&mut items, &mut |a, b| a.0.cmp(&b.0));
                assert_eq!(items, expected);
            }
        }
    }
}
