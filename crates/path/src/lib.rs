//! POSIX paths as text: [`node`] has the results of `node:path`, and [`ruby`] those of Ruby's
//! `File` and `Pathname`.
//!
//! A path is a slice of UTF-16 units, as JavaScript holds it, so nothing is transcoded and a lone
//! surrogate survives. A function that builds a path writes it to `out`, which must be empty.

mod clean;
pub mod node;
pub mod ruby;

const SLASH: u16 = b'/' as u16;
const DOT: u16 = b'.' as u16;

#[inline]
fn is_absolute(path: &[u16]) -> bool {
    path.first() == Some(&SLASH)
}

/// Where the text after the last slash starts.
#[inline]
fn last_name_start(mut path: &[u16]) -> usize {
    const ENDS: [i16; 16] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
    // A block at a time, in vector instructions: a loop's exit would be mispredicted on each name.
    while let Some((before, block)) = path.split_last_chunk::<16>() {
        let mut end = 0;
        for lane in 0..16 {
            end = end.max(ENDS[lane] & -i16::from(block[lane] == SLASH));
        }
        if end > 0 {
            return before.len() + end as usize;
        }
        path = before;
    }
    path.iter().rposition(|&unit| unit == SLASH).map_or(0, |slash| slash + 1)
}

/// Appends a name, after a slash unless the path is empty or ends in one.
#[inline]
fn push_name(path: &mut Vec<u16>, name: &[u16]) {
    if path.last().is_some_and(|&last| last != SLASH) {
        path.push(SLASH);
    }
    path.extend_from_slice(name);
}

/// Spells the empty path as `.`.
#[inline]
fn dot_if_empty(path: &mut Vec<u16>) {
    if path.is_empty() {
        path.push(DOT);
    }
}
