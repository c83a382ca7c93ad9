//! Asks `onElement` about many elements in one call, where it is the only hook.
//!
//! The rehearsal lists the elements. The hook is then asked about a stretch of them, which ends
//! at the first that it changes, or at one whose content the policy might drop. So it hears of
//! exactly the elements that it would have heard of one by one.

use super::{Filter, meaning};
use crate::error::Flow;
use crate::event::{Element, Namespace};
use crate::hooks::{ElementChange, HookFailed, HookKind};
use crate::hooks::{shown_attributes, shown_name};
use crate::names::{Tag, common_name_index};
use crate::policy::{Action, Disallowed, Policy};
use crate::read::stream::rehearse;
use crate::scan::utf16_length;
use crate::write::Writer;

/// A shorter input has too few elements to repay the list.
const LEAST_INPUT_BYTES: usize = 512;

/// The list ends here, and later elements are asked about one by one. An index must fit in a unit,
/// and a hook that keeps one value may keep all the texts alive.
const MOST_ELEMENTS: usize = u16::MAX as usize;
const MOST_BYTES: usize = 1 << 20;

pub trait LookAhead {
    /// Comes before any question. For each element, `outline` has a unit with the number of its
    /// parts: the tag, and each name and value. A unit for each part follows. An odd one is
    /// `2 * index + 1` for one of the [`crate::common_names`], and an even one is twice the length
    /// of the next piece of `texts`.
    fn foresee(&mut self, texts: &str, outline: &[u16]) -> Result<(), HookFailed>;
    /// Asks about each element until one changes, and gives its index in the stretch.
    fn first_change(
        &mut self,
        stretch: Stretch,
    ) -> Result<Option<(usize, ElementChange)>, HookFailed>;
}

/// Elements that follow each other. Positions and lengths in `texts` are in UTF-16 units.
#[derive(Debug, Clone, Copy)]
pub struct Stretch {
    pub text_at: u32,
    pub outline_at: u32,
    pub count: u32,
}

#[derive(Default)]
pub(super) struct Forecast {
    /// The longest stretch that may start at each element.
    stretches: Vec<Stretch>,
    /// The element that the reader opens next.
    next: usize,
    /// The first element that has no answer yet.
    answered: usize,
    /// The answer before that one, if it is a change.
    change: Option<ElementChange>,
}

impl Forecast {
    /// For an element inside one that is dropped.
    pub fn pass_over(&mut self) {
        self.next += 1;
    }
}

/// Whether a hook's new tag can hide later elements, or bring out new ones, when it ends. At an
/// author's `frameset` the stream reader gives up.
pub(super) fn upsets_forecast(tag: Tag) -> bool {
    matches!(tag, Tag::Frameset | Tag::Noscript)
}

struct Scout<'p> {
    policy: &'p Policy,
    texts: String,
    text_units: usize,
    outline: Vec<u16>,
    stretches: Vec<Stretch>,
    /// How many of the stretches know their end.
    ended: usize,
    /// The depth of the open drawing or formula.
    foreign_depth: Option<usize>,
    is_full: bool,
}

impl Scout<'_> {
    fn note(&mut self, element: &Element, depth: usize) {
        self.is_full |= self.stretches.len() == MOST_ELEMENTS
            || self.texts.len() + 2 * self.outline.len() > MOST_BYTES;
        if self.is_full {
            return;
        }
        let (text_at, outline_at) = (self.text_units as u32, self.outline.len() as u32);
        if self.list(element).is_none() {
            self.is_full = true;
            return;
        }
        self.stretches.push(Stretch { text_at, outline_at, count: 0 });
        self.foreign_depth.take_if(|foreign| depth <= *foreign);
        if element.namespace != Namespace::Html {
            self.foreign_depth.get_or_insert(depth);
        }
        if self.foreign_depth.is_some() || self.may_be_dropped(element) {
            self.end_stretch();
        }
    }

    /// `None` if a number does not fit in a unit.
    fn list(&mut self, element: &Element) -> Option<()> {
        let start = self.outline.len();
        self.outline.push(0);
        match element.tag {
            tag if tag != Tag::Other && element.namespace == Namespace::Html => {
                self.list_common(tag.common_index());
            }
            _ => self.list_name(&shown_name(element))?,
        }
        for (name, value) in shown_attributes(element) {
            self.list_name(&name)?;
            self.list_text(&value)?;
        }
        self.outline[start] = u16::try_from(self.outline.len() - start - 1).ok()?;
        Some(())
    }

    fn list_common(&mut self, index: u32) {
        self.outline.push(2 * index as u16 + 1);
    }

    fn list_name(&mut self, name: &str) -> Option<()> {
        let Some(index) = common_name_index(name) else { return self.list_text(name) };
        self.list_common(index);
        Some(())
    }

    fn list_text(&mut self, text: &str) -> Option<()> {
        let units = utf16_length(text.as_bytes());
        self.outline.push(u16::try_from(2 * units).ok()?);
        self.texts.push_str(text);
        self.text_units += units;
        Some(())
    }

    /// For an HTML element outside any drawing or formula, which the hook leaves as it is.
    fn may_be_dropped(&self, element: &Element) -> bool {
        let by_rule = match self.policy.rule(element.tag, element.name).in_html {
            Action::Drop => true,
            Action::Disallow => self.policy.disallowed == Disallowed::Drop,
            Action::Keep | Action::Rename(_) => false,
        };
        by_rule
            || (!element.attributes.is_empty()
                && (meaning::conceals(element) || meaning::is_katex_copy(element)))
    }

    fn end_stretch(&mut self) {
        let open = self.stretches[self.ended..].iter_mut().rev();
        open.zip(1..).for_each(|(stretch, count)| stretch.count = count);
        self.ended = self.stretches.len();
    }
}

impl<W: Writer> Filter<'_, '_, W> {
    /// Says whether it has made the rehearsal.
    #[inline(never)]
    pub fn forecast(&mut self, source: &str) -> Flow<bool> {
        // WebAssembly's calls are cheap, and its size is not.
        let is_due = !cfg!(target_arch = "wasm32")
            && source.len() >= LEAST_INPUT_BYTES
            && self.observer.has_only(HookKind::Element)
            && self.observer.ask_ahead(|_| Ok(())).is_some();
        if !is_due {
            return Ok(false);
        }
        let (policy, room) = (self.policy, source.len().min(MOST_BYTES));
        let mut scout = Scout {
            policy,
            texts: String::with_capacity(room / 2),
            text_units: 0,
            outline: Vec::with_capacity(room / 8),
            stretches: Vec::with_capacity(room / 32),
            ended: 0,
            foreign_depth: None,
            is_full: false,
        };
        let note = &mut |element: &Element, depth| scout.note(element, depth);
        rehearse(source, policy.context, &policy.limits, self, Some(note))?;
        scout.end_stretch();
        let Scout { texts, outline, stretches, .. } = scout;
        self.observer.ask_ahead(|hooks| hooks.foresee(&texts, &outline));
        self.forecast = Some(Box::new(Forecast { stretches, ..Forecast::default() }));
        Ok(true)
    }

    pub(super) fn ask_element(&mut self, element: &Element) -> ElementChange {
        let listed = self.forecast.as_mut().filter(|all| all.next < all.stretches.len());
        let Some(forecast) = listed else { return self.observer.ask_element(element) };
        if forecast.next >= forecast.answered {
            let stretch = forecast.stretches[forecast.next];
            let first = self.observer.ask_ahead(|hooks| hooks.first_change(stretch)).flatten();
            let asked = first.as_ref().map_or(stretch.count as usize, |(index, _)| index + 1);
            forecast.answered = forecast.next + asked;
            forecast.change = first.map(|(_, change)| change);
        }
        forecast.next += 1;
        let is_last = forecast.next == forecast.answered;
        forecast.change.take_if(|_| is_last).unwrap_or(ElementChange::Keep)
    }
}
