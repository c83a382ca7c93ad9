//! Clean paths: no empty name, no `.`, no trailing slash, and `..` only at the start of a relative
//! path. The current directory is the empty path.

use crate::{DOT, SLASH, is_absolute, last_name_start, push_name};

/// Writes the clean form of `path`.
#[inline]
pub fn clean(path: &[u16], out: &mut Vec<u16>) {
    if is_absolute(path) {
        out.push(SLASH);
    }
    descend(path, out);
}

/// Follows the names of `path` from the clean path in `out`. A leading slash is not special.
pub fn descend(mut path: &[u16], out: &mut Vec<u16>) {
    loop {
        path = match path {
            [] | [DOT] => return,
            [SLASH, rest @ ..] | [DOT, SLASH, rest @ ..] => rest,
            [DOT, DOT] | [DOT, DOT, SLASH, ..] => {
                ascend(out);
                &path[2..]
            }
            _ => {
                let (names, rest) = path.split_at(plain_length(path));
                push_name(out, names);
                rest
            }
        };
    }
}

#[inline]
fn ascend(path: &mut Vec<u16>) {
    let start = last_name_start(path);
    if path.is_empty() || path[start..] == [DOT, DOT] {
        push_name(path, &[DOT, DOT]);
    } else {
        // The slash goes too, unless it is the root.
        path.truncate(if start > 1 { start - 1 } else { start });
    }
}

/// How much can be copied as it is: up to a slash that is last, or before a slash or a dot.
#[inline]
fn plain_length(path: &[u16]) -> usize {
    const LANES: usize = 8;
    let stops = |unit: u16, next: u16| (unit == SLASH) & ((next == SLASH) | (next == DOT));

    // With no branch inside a block, the compiler makes it a few vector instructions.
    let mut at = 0;
    while let Some(block) = path[at..].first_chunk::<{ LANES + 1 }>() {
        if (0..LANES).fold(false, |found, lane| found | stops(block[lane], block[lane + 1])) {
            break;
        }
        at += LANES;
    }
    match path[at..].windows(2).position(|pair| stops(pair[0], pair[1])) {
        Some(offset) => at + offset,
        None => path.len() - usize::from(path.last() == Some(&SLASH)),
    }
}

/// What is left of two clean paths, both absolute or both relative, after the names they share.
#[inline]
pub fn diverge<'p>(from: &'p [u16], to: &'p [u16]) -> (&'p [u16], &'p [u16]) {
    let same = from.iter().zip(to).take_while(|(left, right)| left == right).count();
    let name_ends = |path: &[u16]| path.get(same).is_none_or(|&unit| unit == SLASH);
    let shared =
        if name_ends(from) && name_ends(to) { same + 1 } else { last_name_start(&from[..same]) };
    (from.get(shared..).unwrap_or_default(), to.get(shared..).unwrap_or_default())
}

/// Writes the way out of the names of `up` and into those of `down`, which are from [`diverge`].
#[inline]
pub fn route(up: &[u16], down: &[u16], out: &mut Vec<u16>) {
    if !up.is_empty() {
        out.extend_from_slice(&[DOT, DOT]);
        for _ in 0..up.iter().filter(|&&unit| unit == SLASH).count() {
            out.extend_from_slice(&[SLASH, DOT, DOT]);
        }
    }
    if !down.is_empty() {
        push_name(out, down);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reference(path: &str) -> String {
        let root = if path.starts_with('/') { "/" } else { "" };
        let mut names = Vec::new();
        for name in path.split('/') {
            match name {
                "" | "." => {}
                ".." if names.last().is_some_and(|&last| last != "..") => drop(names.pop()),
                ".." if root == "/" => {}
                _ => names.push(name),
            }
        }
        root.to_owned() + &names.join("/")
    }

    #[test]
    fn cleans_as_the_reference_does() {
        const PIECES: [&str; 9] = ["/", "/", "/", ".", "..", "a", "lib", "node_modules", "\u{12f}"];
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let path: String =
                (0..random.usize(..24)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
            let mut out = Vec::new();
            clean(&path.encode_utf16().collect::<Vec<_>>(), &mut out);
            assert_eq!(String::from_utf16_lossy(&out), reference(&path), "{path}");
        }
    }
}
