//! Finishes the confinement of drawings.
//!
//! ```html
//! <svg><style>p { display: none }</style></svg>    the rule would reach the page
//! ```
//!
//! The filter has tied each selector and each name of keyframes to a blank stamp. What is left needs
//! the whole drawing, which this stage holds: its real [`stamp`], and the targets of its [`animations`].

mod animations;

use super::stage::{Next, Services, Stage, release};
use super::tape::{Details, Event, Name, Tape};
use crate::css::stamp;
use crate::names::{Namespace, Tag, is_animation_tag};
use crate::policy::Policy;
use crate::read::skim::last_mention;
use crate::write::{HtmlOptions, HtmlWriter, TakesAttributes, Writer};

/// Whether there may be a drawing to confine. Without an `svg` tag a parser makes no SVG element.
pub(super) fn are_confined_in(source: &str, policy: &Policy) -> bool {
    policy.drawing.is_some() && last_mention(source, "<svg", 2).is_some()
}

pub(super) struct Drawings<'a> {
    next: Next<'a>,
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
fn stamp_of(events: &[Event]) -> Option<String> {
    let (mut sheets, options) =
        (String::new(), HtmlOptions { keeps_meaning: true, spelling: None });
    let mut writer = HtmlWriter::new(&mut sheets, &options);
    for pair in events.windows(2).filter(|pair| opens(&pair[0], "style")) {
        if let [Event::Open(name, details), Event::Text(css)] = pair {
            writer.start_tag("style", details.namespace);
            write_attributes(*name, details, stamp::BLANK, &mut writer);
            writer.end_start_tag(name.tag);
            writer.enclosed_text(
                &stamp::restamped(css, stamp::BLANK),
                Tag::Style,
                details.namespace,
            );
        }
    }
    (!sheets.is_empty()).then(|| stamp::of(&sheets))
}

/// Leaves out an author's stamp, and the `href` of an animation, which now stands in its target.
fn write_attributes(element: Name, details: &Details, stamp: &str, out: &mut dyn TakesAttributes) {
    let is_animation = is_animation_tag(element.spelling());
    for attribute in details.attributes() {
        match attribute.name {
            stamp::ATTRIBUTE => {}
            // The XML writer adds one, which must not change the stamp on a second pass.
            "xmlns" if element.spelling() == "style" => {}
            name if is_animation && name.ends_with("href") => {}
            "style" => out.attribute("style", &stamp::restamped(attribute.value, stamp)),
            name => out.attribute(name, attribute.value),
        }
    }
}

impl<'a> Drawings<'a> {
    pub fn new(next: Next<'a>) -> Self {
        Self { next, held: Tape::default(), depth: 0, is_in_sheet: false, made: Tape::default() }
    }

    fn release_drawing(&mut self, services: &mut Services) {
        let mut events = Vec::with_capacity(self.held.len());
        self.held.replay(0..self.held.len(), |event| events.push(*event));
        let events = animations::moved(events, services.observer);
        let own = stamp_of(&events);
        let stamp = own.as_deref().unwrap_or(stamp::BLANK);
        // The copy that `use` makes has no ancestors for a selector to find.
        let stamps_all = events.iter().any(|event| opens(event, "use"));
        for (index, event) in events.iter().enumerate() {
            match *event {
                Event::Open(name, details) if name.is_kept => {
                    write_attributes(name, &details, stamp, &mut self.made);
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
