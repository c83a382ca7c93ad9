//! The results of `node:path` on POSIX.

use crate::clean::{clean, descend, diverge, route};
use crate::{SLASH, dot_if_empty, is_absolute};

/// `path.join`, which with one part is `path.normalize`.
#[inline]
pub fn join<'p>(parts: impl Iterator<Item = &'p [u16]>, out: &mut Vec<u16>) {
    let mut last = None;
    for part in parts.filter(|part| !part.is_empty()) {
        if last.is_none() {
            clean(part, out)
        } else {
            descend(part, out)
        }
        last = part.last();
    }
    dot_if_empty(out);
    if last == Some(&SLASH) && out.last() != Some(&SLASH) {
        out.push(SLASH);
    }
}

/// `path.resolve`. The working directory, where it matters, is the first part.
#[inline]
pub fn resolve<'p>(parts: impl Iterator<Item = &'p [u16]>, out: &mut Vec<u16>) {
    for part in parts {
        if is_absolute(part) {
            out.clear();
        }
        clean(part, out);
    }
    dot_if_empty(out);
}

/// `path.relative`. `cwd` must be absolute unless both paths are; `spare` is scratch space.
#[inline]
pub fn relative([from, to, cwd]: [&[u16]; 3], spare: &mut [Vec<u16>; 2], out: &mut Vec<u16>) {
    for (path, resolved) in [from, to].into_iter().zip(&mut *spare) {
        resolved.clear();
        if !is_absolute(path) {
            clean(cwd, resolved);
        }
        clean(path, resolved);
    }
    let (up, down) = diverge(&spare[0], &spare[1]);
    route(up, down, out);
}
