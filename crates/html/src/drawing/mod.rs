//! Finishes the confinement of drawings, in output that the filter has passed.
//!
//! The filter has tied each selector and each name of keyframes to a blank stamp. What is left
//! needs the whole drawing: its real [`stamp`], and the [`targets`] of its animations.

mod piece;
pub(crate) mod stamp;
mod targets;

use crate::hooks::Observer;
use crate::policy::is_animation_tag;
use piece::{Piece, StartTag};

pub(crate) fn confine(html: &mut String, observer: &mut Observer) {
    let (mut out, mut rest) = (String::new(), html.as_str());
    let is_root = |at: &usize, text: &str| matches!(text.as_bytes().get(at + 4), Some(b' ' | b'>'));
    let finder = memchr::memmem::Finder::new("<svg");
    while let Some(start) = finder.find_iter(rest.as_bytes()).find(|at| is_root(at, rest)) {
        out.push_str(&rest[..start]);
        rest = &rest[start..];
        write(&targets::moved(piece::element(&mut rest, "svg"), observer), &mut out);
    }
    if !out.is_empty() {
        out.push_str(rest);
        *html = out;
    }
}

/// The drawing's `style` elements with blank stamps, if any holds a rule.
fn sheets(pieces: &[Piece]) -> Option<String> {
    let mut all = String::new();
    for pair in pieces.windows(2) {
        if let [Piece::Start(tag), Piece::Other(css)] = *pair
            && tag.name == "style"
        {
            push_start_tag(&mut all, tag, stamp::BLANK, false);
            stamp::push_restamped(&mut all, css, stamp::BLANK);
        }
    }
    (!all.is_empty()).then_some(all)
}

fn write(pieces: &[Piece], out: &mut String) {
    let own = sheets(pieces).map(|sheets| stamp::of(&sheets));
    let stamp = own.as_deref().unwrap_or(stamp::BLANK);
    // The copy that `use` makes has no ancestors for a selector to find.
    let stamps_all = pieces.iter().any(|piece| piece.step("use") == 1);
    let mut is_in_sheet = false;
    for (index, piece) in pieces.iter().enumerate() {
        match *piece {
            Piece::Start(tag) => {
                push_start_tag(out, tag, stamp, own.is_some() && (index == 0 || stamps_all));
            }
            Piece::End(name) => out.extend(["</", name, ">"]),
            Piece::Other(css) if is_in_sheet => stamp::push_restamped(out, css, stamp),
            Piece::Other(text) => out.push_str(text),
        }
        is_in_sheet = piece.step("style") == 1;
    }
}

fn push_start_tag(out: &mut String, tag: StartTag, stamp: &str, bears_stamp: bool) {
    let is_animation = is_animation_tag(tag.name);
    out.extend(["<", tag.name]);
    for (name, value) in tag.attributes() {
        if name == stamp::ATTRIBUTE || (is_animation && name.ends_with("href")) {
            continue;
        }
        out.extend([" ", name, "=\""]);
        match name {
            "style" => stamp::push_restamped(out, value, stamp),
            _ => out.push_str(value),
        }
        out.push('"');
    }
    if bears_stamp {
        out.extend([" ", stamp::ATTRIBUTE, "=\"", stamp, "\""]);
    }
    out.push('>');
}
