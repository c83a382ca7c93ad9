//! Finishes the confinement of drawings.
//!
//! ```html
//! <svg><style>p { display: none }</style></svg>    the rule would reach the page
//! ```
//!
//! The filter has tied each selector and each name of keyframes to a blank stamp. What is left needs
//! the whole drawing, which this stage holds: its real [`stamp`], and the targets of its [`animations`].

mod animations;

use std::borrow::Cow;

use ferrule_filter::css::stamp;
use ferrule_filter::policy::Policy;
use ferrule_filter::write::{HtmlOptions, HtmlWriter, TakesAttributes, Writer};
use ferrule_markup::names::{
    Namespace, Tag, is_animation_tag, is_declaration, is_local_name, with_xml_chars,
};
use ferrule_markup::scan::find_last_pair;

use super::stage::{Next, Services, Stage, release};
use super::tape::{Details, Event, Name, Tape};

/// Whether there may be a drawing to confine. Without an `svg` tag a parser makes no SVG element.
pub(super) fn are_confined_in(source: &str, policy: &Policy) -> bool {
    let bytes = source.as_bytes();
    let is_tag =
        |at: usize| bytes.get(at..at + 4).is_some_and(|one| one.eq_ignore_ascii_case(b"<svg"));
    policy.drawing.is_some() && find_last_pair(bytes, *b"<v", 2, is_tag).is_some()
}

pub(super) struct Drawings<'a> {
    next: Next<'a>,
    is_xml: bool,
    held: Tape,
    /// How many elements are open from the drawing's root.
    depth: usize,
    is_in_sheet: bool,
    /// For one start tag at a time.
    made: Tape,
}

fn opens(event: &Event, name: &str) -> bool {
    matches!(event, Event::Open(own, _) if own.is_kept && own.spelling() == name)
}

/// A hash of the drawing's `style` elements with blank stamps, if any holds a rule.
///
/// A second pass must find the same hash, so it leaves out what the XML writer may add or remove:
/// declarations, and names that are prefixed or malformed. None of those bears on a sheet.
fn stamp_of(events: &[Event], is_xml: bool) -> Option<String> {
    let (mut sheets, options) =
        (String::new(), HtmlOptions { keeps_meaning: true, spelling: None });
    let mut writer = HtmlWriter::new(&mut sheets, &options);
    for pair in events.windows(2).filter(|pair| opens(&pair[0], "style")) {
        if let [Event::Open(name, details), Event::Text(css)] = pair {
            writer.start_tag("style", details.namespace);
            attributes(*name, details, stamp::BLANK)
                .filter(|(name, _)| is_local_name(name) && !is_declaration(name))
                .for_each(|(name, value)| writer.attribute(name, &value));
            writer.end_start_tag(name.tag);
            writer.enclosed_text(
                &stamp::restamped(css, stamp::BLANK),
                Tag::Style,
                details.namespace,
            );
        }
    }
    let sheets = if is_xml { with_xml_chars(&sheets) } else { sheets.as_str().into() };
    (!sheets.is_empty()).then(|| stamp::of(&sheets))
}

/// Leaves out an author's stamp, and the `href` of an animation, which now stands in its target.
fn attributes<'e>(
    element: Name,
    details: &Details<'e>,
    stamp: &str,
) -> impl Iterator<Item = (&'e str, Cow<'e, str>)> {
    let is_animation = is_animation_tag(element.spelling());
    details.attributes().filter_map(move |attribute| match attribute.name {
        stamp::ATTRIBUTE => None,
        name if is_animation && name.ends_with("href") => None,
        "style" => Some(("style", stamp::restamped(attribute.value, stamp).into())),
        name => Some((name, attribute.value.into())),
    })
}

impl<'a> Drawings<'a> {
    pub fn new(next: Next<'a>, is_xml: bool) -> Self {
        let (held, made) = Default::default();
        Self { next, is_xml, held, depth: 0, is_in_sheet: false, made }
    }

    fn release_drawing(&mut self, services: &mut Services) {
        let mut events = Vec::with_capacity(self.held.len());
        self.held.replay(0..self.held.len(), |event| events.push(*event));
        let events = animations::moved(events, services.observer);
        let own = stamp_of(&events, self.is_xml);
        let stamp = own.as_deref().unwrap_or(stamp::BLANK);
        // The copy that `use` makes has no ancestors for a selector to find.
        let stamps_all = events.iter().any(|event| opens(event, "use"));
        for (index, event) in events.iter().enumerate() {
            match *event {
                Event::Open(name, details) if name.is_kept => {
                    attributes(name, &details, stamp)
                        .for_each(|(name, value)| self.made.attribute(name, &value));
                    if own.is_some() && (index == 0 || stamps_all) {
                        self.made.attribute(stamp::ATTRIBUTE, stamp);
                    }
                    self.made.push(Event::Open(name, details.without_attributes()));
                    release(&mut self.made, &mut *self.next, services);
                }
                Event::Text(css) if opens(&events[index - 1], "style") => {
                    self.next.take(&Event::Text(&stamp::restamped(css, stamp)), services);
                }
                _ => self.next.take(event, services),
            }
        }
        self.held.clear();
    }
}

impl Stage for Drawings<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Open(name, details) if name.is_kept && details.namespace == Namespace::Svg => {
                self.depth += 1;
            }
            _ if self.depth == 0 => return self.next.take(event, services),
            // A sheet is stamped as one text right after its start tag, however it came.
            Event::Open(name, _) | Event::Close(name) if self.is_in_sheet && !name.is_kept => {
                return;
            }
            Event::Gap(_) if self.is_in_sheet => return,
            Event::Open(..) => self.depth += 1,
            Event::Close(_) => self.depth -= 1,
            Event::Text(text) => return self.held.extend_text(|all| all.push_str(text)),
            _ => {}
        }
        self.is_in_sheet = opens(event, "style");
        self.held.push(*event);
        if self.depth == 0 {
            self.release_drawing(services);
        }
    }
}
