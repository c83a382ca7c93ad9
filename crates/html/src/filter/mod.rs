//! The filter: the only place where a policy is applied.

mod animation;
mod attributes;
mod css;
mod deferred;
mod elements;
mod forecast;
mod inert_css;
mod keyframes;
mod made;
mod meaning;
mod namespace;
mod placement;
mod plain_url;
mod scope;
mod selector;
mod sink;
mod site;
mod srcset;
mod stylesheet;
mod text;
mod unseen;
mod url;
mod value;

pub use forecast::{LookAhead, Stretch};
pub use site::Overrides;
pub(crate) use site::Site;
pub(crate) use url::scheme_of;
pub(crate) use value::check_forced_values;

use std::borrow::Cow;
use std::cell::Cell;

use crate::error::{Flow, Limit, Stop};
use crate::hooks::{ElementChange, HookKind, Observer, Reason, Removed};
use crate::names::Tag;
use crate::policy::{Policy, TagRule};
use crate::read::stream::emptied;
use crate::write::Writer;
use crate::write::nesting::Scope;
use deferred::Deferred;
use forecast::Forecast;
use meaning::Lead;
use namespace::Parent;

/// Where text goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Route {
    Write,
    /// Into [`Filter::held`], until all of it is there.
    Hold,
    /// Nowhere, though the elements around it count.
    Mute,
    Discard,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Fate {
    Kept,
    /// Kept, under the name on top of [`Filter::names`].
    KeptByName,
    /// The same, in SVG or MathML.
    KeptForeign,
    Unwrapped,
    Dropped,
    /// A `noscript` that is dropped, and whose text is held for the images in it.
    Searched,
}

impl Fate {
    fn is_kept(self) -> bool {
        matches!(self, Self::Kept | Self::KeptByName | Self::KeptForeign)
    }
}

/// What is left to do for the output.
pub(crate) struct Findings {
    /// It keeps SVG, MathML or raw text.
    pub kept_unusual: bool,
    /// Something may stand between a table's cells.
    pub has_strays: bool,
}

/// An open element, and the state to go back to when it closes.
#[derive(Debug, Clone, Copy)]
struct Frame<'p> {
    rule: &'p TagRule,
    /// [`Tag::Other`] for SVG and MathML.
    tag: Tag,
    fate: Fate,
    outer_route: Route,
    outer_parent: Parent,
    outer_scope: Scope,
}

thread_local! {
    /// Empty, but with room.
    static SPARE_FRAMES: Cell<Vec<Frame<'static>>> = const { Cell::new(Vec::new()) };
}

pub(crate) struct Filter<'p, 'h, W> {
    policy: &'p Policy,
    /// In a drawing that has its own policy: the one around it, and the length of `names` there.
    outside: Option<(&'p Policy, usize)>,
    site: &'p Site<'p>,
    writer: W,
    observer: &'p mut Observer<'h>,
    frames: Vec<Frame<'p>>,
    /// Open elements inside a dropped one, which need no frames.
    hidden: usize,
    route: Route,
    parent: Parent,
    scope: Scope,
    held: String,
    deferred: Option<Box<Deferred>>,
    forecast: Option<Box<Forecast>>,
    /// The names of open elements that are not spelled as their rules are.
    names: Vec<Cow<'p, str>>,
    most_output: usize,
    /// The next element needs a closer look: there are hooks, or there is a `lead`.
    is_wary: bool,
    lead: Option<Lead>,
    copies_attributes: bool,
    has_charset: bool,
    kept_unusual: bool,
    has_strays: bool,
}

impl<'p, 'h, W: Writer> Filter<'p, 'h, W> {
    #[inline(always)]
    pub fn new(
        policy: &'p Policy,
        site: &'p Site<'p>,
        observer: &'p mut Observer<'h>,
        input_bytes: usize,
        writer: W,
    ) -> Self {
        observer.restart();
        Self {
            policy,
            outside: None,
            site,
            writer,
            route: if observer.has(HookKind::Text) { Route::Hold } else { Route::Write },
            is_wary: observer.has(HookKind::Element) | observer.has(HookKind::Text),
            lead: None,
            copies_attributes: attributes::may_copy(policy, observer),
            observer,
            frames: SPARE_FRAMES.take(),
            hidden: 0,
            parent: Parent::Html,
            scope: policy.scope,
            held: String::new(),
            deferred: None,
            forecast: None,
            names: Vec::new(),
            most_output: policy.limits.output_bytes(input_bytes),
            has_charset: false,
            kept_unusual: false,
            // Where the container is part of a table, the readers leave them in it.
            has_strays: policy.keeps_meaning & policy.scope.is_between_cells(),
        }
    }

    #[inline(always)]
    pub fn finish(&mut self) -> Flow<Findings> {
        self.release_text();
        self.writer.finish();
        SPARE_FRAMES.set(emptied(std::mem::take(&mut self.frames)));
        self.findings()
    }

    #[inline(always)]
    pub fn findings(&self) -> Flow<Findings> {
        let Self { kept_unusual, has_strays, .. } = *self;
        self.checkpoint().map(|()| Findings { kept_unusual, has_strays })
    }

    #[inline(always)]
    fn checkpoint(&self) -> Flow {
        if self.observer.has_failed() {
            Err(Stop::Hook)
        } else if self.writer.size() > self.most_output {
            Err(Stop::Limit(Limit::Output))
        } else {
            Ok(())
        }
    }

    #[inline(always)]
    fn push_frame(&mut self, rule: &'p TagRule, tag: Tag, fate: Fate) {
        self.frames.push(Frame {
            rule,
            tag,
            fate,
            outer_route: self.route,
            outer_parent: self.parent,
            outer_scope: self.scope,
        });
    }
}
