//! What all stages have in common.

use ferrule_filter::filter::write_attributes;
use ferrule_filter::hooks::Observer;
use ferrule_filter::policy::Policy;
use ferrule_filter::url::Site;
use ferrule_filter::write::Scope;
use ferrule_markup::names::{Ancestors, Namespace, Tag, flags};
use ferrule_markup::read::{Attribute, Context, Element};

use super::tape::{Details, Event, Name, Tape};

/// Takes a document in order, and passes it on changed.
pub(super) trait Stage {
    fn take(&mut self, event: &Event, services: &mut Services);
    /// Whether the output has ended, so that no more events make a difference.
    fn is_done(&self) -> bool {
        false
    }
}

pub(super) type Next<'a> = Box<dyn Stage + 'a>;

/// Passes all that was held on.
pub(super) fn release(held: &mut Tape, next: &mut dyn Stage, services: &mut Services) {
    held.replay(0..held.len(), |event| next.take(event, services));
    held.clear();
}

/// What a stage may ask of the filter.
pub(super) struct Services<'a, 'h> {
    pub policy: &'a Policy,
    pub site: &'a Site<'a>,
    pub observer: &'a mut Observer<'h>,
}

impl Services<'_, '_> {
    /// Fills `made` with the `Open` that the policy and the hooks make of an allowed tag. Nothing is
    /// reported, since it was no part of the input.
    pub fn make(&mut self, tag: Tag, attributes: &[Attribute], made: &mut Tape) {
        let Self { policy, site, .. } = *self;
        let element = Element { attributes, ..Element::implied(tag) };
        made.clear();
        self.observer.unreported(|observer: &mut Observer| {
            let rule = policy.rule(tag, element.name);
            write_attributes(
                policy,
                site,
                observer,
                rule,
                &element,
                element.name,
                Ancestors::NONE,
                0,
                made,
            );
        });
        made.push(Event::Open(Name::kept(tag), Details::NONE));
    }
}

/// What the elements that are kept around a spot allow there.
#[derive(Debug, Clone, Copy)]
pub(super) struct Surroundings {
    /// As the guard will see it. A stage asks first, so that the guard has nothing to mend.
    scope: Scope,
    /// In a drawing, a formula, a `select` or a `template`, where no tag comes or goes.
    pub is_sealed: bool,
    pub takes_links: bool,
}

impl Surroundings {
    pub fn root(context: Context) -> Self {
        let scope = Scope::of(context);
        let open = Self { scope, is_sealed: false, takes_links: true };
        match context {
            Context::Document => open,
            Context::Fragment(tag) => {
                Self { scope, ..open.inside(Name::kept(tag), &Details::NONE) }
            }
        }
    }

    #[inline]
    pub fn inside(self, name: Name, details: &Details) -> Self {
        use Tag::*;
        let Name { tag, is_kept: true, .. } = name else { return self };
        let is_sealed = self.is_sealed
            || details.namespace != Namespace::Html
            || matches!(tag, Select | Option | Optgroup | Template);
        let bars_links = tag.is(flags::TEXT_ONLY)
            || matches!(tag, A | Button | Code | Kbd | Listing | Pre | Samp);
        Self {
            scope: self.scope.inside_html(tag),
            is_sealed,
            takes_links: self.takes_links && !is_sealed && !bars_links,
        }
    }

    /// Whether the start tag would end an element. It can have got there once a tag between is gone.
    #[inline]
    pub fn would_end_one(self, tag: Tag) -> bool {
        self.scope.would_end_one(tag)
    }
}
