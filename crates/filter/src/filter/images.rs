//! Images that a page loads lazily: their real addresses, and their copies in `noscript`.

use ferrule_markup::error::Flow;
use ferrule_markup::names::{Tag, lower_case};
use ferrule_markup::read::syntax::{comment, tag};
use ferrule_markup::read::{Attribute, Element};

const PLACEHOLDERS: [&str; 9] =
    ["blank", "placeholder", "spacer", "lazy", "pixel", "transparent", "loading", "1x1", "empty"];

/// The attributes of a lazy image, with the addresses that its page's script would give it.
pub(super) fn when_loaded<'e>(image: &Element<'e>) -> Option<Vec<Attribute<'e>>> {
    let first_of = |names: &[&str]| {
        let is_named =
            |one: &&Attribute| names.iter().any(|name| one.name.eq_ignore_ascii_case(name));
        image.attributes.iter().filter(is_named).find(|one| !one.value.trim_ascii().is_empty())
    };
    let real = [
        ("src", first_of(&["data-src", "data-lazy-src", "data-original"])),
        ("srcset", first_of(&["data-srcset", "data-lazy-srcset"])),
    ];
    if real.iter().all(|(_, found)| found.is_none()) || !is_waiting(image) {
        return None;
    }
    let mut all = image.attributes.to_vec();
    for (name, found) in real {
        // A placeholder's `srcset` would outrank the real `src`.
        all.retain(|one| !one.name.eq_ignore_ascii_case(name));
        all.extend(found.map(|found| Attribute { name, value: found.value }));
    }
    Some(all)
}

fn is_waiting(image: &Element) -> bool {
    let src = image.get("src").unwrap_or_default();
    let src = lower_case(src.trim_ascii());
    let file = src.rsplit('/').next().unwrap_or_default();
    src.is_empty()
        || ["data:", "about:", "#"].iter().any(|start| src.starts_with(start))
        || PLACEHOLDERS.iter().any(|word| file.contains(word))
        || image.get("class").is_some_and(|list| lower_case(&list).contains("lazy"))
}

/// Shows each `img` tag in the text of a `noscript`.
pub(super) fn each_in(
    source: &str,
    most_attributes: usize,
    mut show: impl FnMut(&Element) -> Flow,
) -> Flow {
    let (bytes, mut at, mut attributes) = (source.as_bytes(), 0, Vec::new());
    while let Some(start) = memchr::memchr(b'<', &bytes[at..]).map(|offset| at + offset) {
        at = start + 1;
        if bytes[at..].starts_with(b"!--") {
            at = comment::read(source, at + 3).1;
        } else if let Some(name) = tag::name_start(bytes, start) {
            attributes.clear();
            let Some(read) = tag::read(source, name, most_attributes, |a| attributes.push(a))?
            else {
                break;
            };
            if name == at && Tag::from_name(read.name) == Tag::Img {
                let (attributes, image) = (&*attributes, Element::implied(Tag::Img));
                show(&Element { attributes, as_typed: true, implied: false, ..image })?;
            }
            at = read.end;
        }
    }
    Ok(())
}
