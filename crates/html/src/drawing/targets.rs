//! Keeps animations to their own drawing.
//!
//! An animation's `href` finds its target anywhere in the page, and the first of two equal ids
//! wins. So the animation is moved into the element that it names, where it needs no `href`.

use std::collections::HashMap;

use super::piece::{Piece, StartTag};
use crate::hooks::{Observer, Reason, Removed};
use crate::policy::is_animation_tag;

fn target(tag: StartTag<'_>) -> Option<&str> {
    is_animation_tag(tag.name).then(|| tag.get("href").or_else(|| tag.get("xlink:href")))?
}

/// Whether a parser would not take an element in it for SVG.
fn is_closed(name: &str) -> bool {
    matches!(name, "foreignObject" | "title" | "desc" | "style")
}

/// The pieces with every animation that names a target moved there, or left out if the drawing has
/// no such element. Their `href`s are for the caller to leave out.
pub(super) fn moved<'h>(pieces: Vec<Piece<'h>>, observer: &mut Observer) -> Vec<Piece<'h>> {
    let mut animations: HashMap<&str, Vec<Piece>> = HashMap::new();
    let mut staying = Vec::with_capacity(pieces.len());
    let mut names = Vec::new();
    let (mut rest, mut closed) = (pieces.into_iter(), 0);
    while let Some(piece) = rest.next() {
        let mut aimed = None;
        match piece {
            Piece::Start(tag) if is_closed(tag.name) => closed += 1,
            Piece::Start(tag) => aimed = target(tag).map(|url| (tag, url)),
            Piece::End(name) if is_closed(name) => closed -= 1,
            _ => {}
        }
        let Some((tag, url)) = aimed else {
            staying.push((piece, closed == 0));
            continue;
        };
        let (mut animation, mut depth) = (vec![piece], 1);
        while depth > 0
            && let Some(inner) = rest.next()
        {
            depth += inner.step(tag.name);
            if depth == 0 || inner.step("mpath") != 0 {
                animation.push(inner);
            }
        }
        let id = url.trim_ascii().strip_prefix('#').filter(|id| closed == 0 && !id.is_empty());
        names.push((tag.name, id));
        if let Some(id) = id {
            animations.entry(id).or_default().extend(animation);
        }
    }

    let mut all = Vec::with_capacity(staying.len());
    for (piece, may_hold) in staying {
        all.push(piece);
        if let (Piece::Start(tag), true) = (piece, may_hold && !animations.is_empty()) {
            all.extend(tag.get("id").and_then(|id| animations.remove(id)).into_iter().flatten());
        }
    }
    for (name, id) in names {
        if id.is_none_or(|id| animations.contains_key(id)) {
            observer.removed(Removed::Element, name, None, Reason::UrlHost);
        }
    }
    all
}
