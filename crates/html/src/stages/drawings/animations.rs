//! Keeps animations to their own drawing.
//!
//! ```html
//! <svg><set href="#logo" attributeName="opacity" to="0"/></svg>    this may be the page's logo
//! ```
//!
//! An animation's `href` finds its target anywhere in the page, and the first of two equal ids
//! wins. So the animation is moved into the element that it names, where it needs no `href`.

use std::collections::HashMap;

use ferrule_filter::hooks::{Observer, Reason};
use ferrule_markup::names::is_animation_tag;

use super::opens;
use crate::stages::tape::{Details, Event, Name};

fn target<'e>(name: Name, details: &Details<'e>) -> Option<&'e str> {
    is_animation_tag(name.spelling()).then(|| details.get("href").or(details.get("xlink:href")))?
}

/// Whether a parser would not take an element in it for SVG.
fn is_closed(name: Name) -> bool {
    name.is_kept && matches!(name.spelling(), "foreignObject" | "title" | "desc" | "style")
}

/// Takes the rest of an animation, of which only its `mpath` elements mean anything.
fn take_content<'e>(rest: &mut impl Iterator<Item = Event<'e>>, animation: &mut Vec<Event<'e>>) {
    let mut are_kept = vec![true];
    for event in rest {
        let is_kept = match event {
            Event::Open(..) => {
                are_kept.push(opens(&event, "mpath"));
                opens(&event, "mpath")
            }
            Event::Close(_) => are_kept.pop() == Some(true),
            _ => false,
        };
        animation.extend(is_kept.then_some(event));
        if are_kept.is_empty() {
            return;
        }
    }
}

/// The events with every animation that names a target moved there, or left out if the drawing has
/// no such element. Their `href`s are for the caller to leave out.
pub(super) fn moved<'e>(events: Vec<Event<'e>>, observer: &mut Observer) -> Vec<Event<'e>> {
    let mut animations: HashMap<&str, Vec<Event>> = HashMap::new();
    let (mut staying, mut aimed) = (Vec::with_capacity(events.len()), Vec::new());
    let (mut rest, mut closed) = (events.into_iter(), 0);
    while let Some(event) = rest.next() {
        match event {
            Event::Open(name, _) if is_closed(name) => closed += 1,
            Event::Close(name) if is_closed(name) => closed -= 1,
            Event::Open(name, details) => {
                if let Some(url) = target(name, &details) {
                    let mut animation = vec![event];
                    take_content(&mut rest, &mut animation);
                    let id = url.trim_ascii().strip_prefix('#');
                    let id = id.filter(|id| closed == 0 && !id.is_empty());
                    aimed.push((name, details.reported, id));
                    id.into_iter()
                        .for_each(|id| animations.entry(id).or_default().append(&mut animation));
                    continue;
                }
            }
            _ => {}
        }
        staying.push((event, closed == 0));
    }

    let mut all = Vec::with_capacity(staying.len());
    for (event, may_hold) in staying {
        all.push(event);
        if let (Event::Open(_, details), true) = (event, may_hold && !animations.is_empty()) {
            all.extend(
                details.get("id").and_then(|id| animations.remove(id)).into_iter().flatten(),
            );
        }
    }
    for (name, reported, id) in aimed {
        if id.is_none_or(|id| animations.contains_key(id)) {
            observer.removed_earlier(reported as usize, name.spelling(), Reason::UrlHost);
        }
    }
    all
}
