//! The guard, which keeps output from being parsed as another tree than the one written.
//!
//! ```html
//! <li>a<li>b</li></li></div>    the inner item ends the outer, and a spare end tag reaches the page
//! <svg><p><style>…              `p` ends the drawing, so that what follows is read in another state
//! <head>text<title>…            the text ends the head
//! <div><div>… 600 times         Chromium puts the deepest ones beside their parents
//! ```
//!
//! No parser builds such trees, but removing or renaming an element can, and so can a hook or a
//! stage. So every event passes here on its way to a writer, whoever made it. For a start tag that
//! does not fit, the guard closes what a parser would close, or else refuses it.

use std::cell::Cell;

use ferrule_markup::declarations::{WhiteSpace, each_declaration};
use ferrule_markup::names::{Ancestors, Namespace, Tag, flags, html_tag};
use ferrule_markup::read::{Element, Rendering, emptied};
use ferrule_markup::scan::{PlainValue, is_white_space, take_plain};

use super::cells::{Cells, Part};
use super::container::Container;
use super::gaps::Parting;
use super::markup::{AttributeMarkup, NameMarkup, TagMarkup};
use super::namespace::{Parent, Start};
use super::scope::{Fit, Nesting, Scope};
use super::writer::{TakesAttributes, Writer};

/// Chromium nests 512 elements, of which a page's `html` and `body` are two.
const MOST_LEVELS: usize = 510;

/// Any element may be this deep. Deeper down, a name may be open only once, so that endless
/// wrappers leave room for the paragraphs, links and tables inside them.
const FREE_LEVELS: usize = 500;

/// What the guard has noticed in the output, which decides whether the last pass runs.
#[derive(Debug, Clone, Copy, Default)]
pub struct Findings {
    /// Whether the output has SVG, MathML or raw text.
    pub has_unusual: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Written,
    /// Written by the guard itself, around content that stood between a table's cells.
    Added,
    Unwrapped,
    /// Closed early, to make room for another element.
    Ended,
}

#[derive(Debug, Clone, Copy)]
struct Open<'p> {
    /// The markup of an element that took the fast path and is still open in the output.
    markup: Option<&'p TagMarkup>,
    outer: Scope,
    tag: Tag,
    namespace: Namespace,
    state: State,
}

impl Open<'_> {
    /// Whether the element adds depth once the output is parsed, as even a removed `tbody` does.
    fn is_a_level(&self) -> bool {
        self.is_written()
            || (self.state == State::Unwrapped
                && self.tag == Tag::Tbody
                && self.outer.is_between_cells())
    }

    fn is_written(&self) -> bool {
        matches!(self.state, State::Written | State::Added)
    }

    /// Whether the element's name is in [`Guard::names`].
    fn has_own_name(&self) -> bool {
        self.markup.is_none() && html_tag(self.namespace, self.tag) == Tag::Other
    }
}

thread_local! {
    /// An empty stack that keeps its capacity between calls, to save short calls an allocation.
    static SPARE: Cell<Vec<Open<'static>>> = const { Cell::new(Vec::new()) };
}

pub struct Guard<'p, W> {
    pub(super) writer: W,
    container: &'p Container,
    scope: Scope,
    open: Vec<Open<'p>>,
    /// For each open element that is watched: its index in `open`, and the ancestors inside it.
    watched: Vec<(usize, Ancestors)>,
    /// The names of the open elements that have no [`Tag`], each after a space.
    names: String,
    /// How many elements of `open` add no level to the output.
    unwritten: usize,
    /// The names of the written elements that are open beyond [`FREE_LEVELS`].
    deepest: Vec<Box<str>>,
    findings: Findings,
}

impl<'p, W: Writer> Guard<'p, W> {
    #[inline(always)]
    pub fn new(container: &'p Container, writer: W) -> Self {
        let (scope, open) = (container.scope.unwrap_or(Scope::FREE), SPARE.take());
        let (watched, names, unwritten, deepest, findings) = Default::default();
        Self { writer, container, scope, open, watched, names, unwritten, deepest, findings }
    }

    #[inline(always)]
    pub fn writer(&self) -> &W {
        &self.writer
    }

    /// Lends what the writer has made, without a way to write more.
    #[inline(always)]
    pub fn product<T>(&mut self) -> &mut T
    where
        W: AsMut<T>,
    {
        self.writer.as_mut()
    }

    #[inline(always)]
    pub fn scope(&self) -> Scope {
        self.scope
    }

    /// Returns the watched ancestors of the element whose start tag is being written.
    pub fn ancestors(&self) -> Ancestors {
        let outer = self.watched.iter().rfind(|(index, _)| index + 1 < self.open.len());
        outer.map_or(self.container.ancestors, |(_, inside)| *inside)
    }

    /// The innermost element that is written, as its HTML tag and its name.
    pub fn parent(&self) -> Option<(Tag, &str)> {
        let open = self.open.iter().rfind(|open| open.is_written())?;
        let name = match open.markup {
            Some(markup) => markup.name(),
            None if open.has_own_name() => self.names.rsplit(' ').next()?,
            None => open.tag.name(),
        };
        Some((html_tag(open.namespace, open.tag), name))
    }

    /// Returns `false` if the tag needs the full nesting check; the caller then uses [`Guard::open`].
    #[inline(always)]
    pub fn open_known(&mut self, markup: &'p TagMarkup) -> bool {
        if self.scope.doubts(markup.nesting) | (self.open.len() >= FREE_LEVELS) {
            return false;
        }
        let (outer, tag, namespace) = (self.scope, markup.tag, Namespace::Html);
        self.open.push(Open { markup: Some(markup), outer, tag, namespace, state: State::Written });
        self.scope = outer.inside(markup.nesting);
        self.writer.known_start_tag(markup);
        true
    }

    /// Begins a start tag, which takes attributes until [`Guard::end_start_tag`]. Returns `false`,
    /// and writes no tag, if the element cannot stand here.
    #[must_use]
    pub fn open(&mut self, start: Start) -> bool {
        self.make_room(start).is_some_and(|inner| self.push(start, inner, State::Written))
    }

    /// Starts an element that fits here, unless it is too deep. `inner` is the scope inside it.
    fn push(&mut self, start: Start, inner: Scope, state: State) -> bool {
        let Start { name, tag, namespace, .. } = start;
        if self.open.len() - self.unwritten >= FREE_LEVELS && !self.take_deep_level(start) {
            return false;
        }
        let open = Open { markup: None, outer: self.scope, tag, namespace, state };
        if open.has_own_name() {
            self.names.extend([" ", name]);
        }
        self.open.push(open);
        self.scope = inner;
        let outer = self.ancestors();
        let inside = outer.inside(&self.container.watched, name);
        if inside != outer && namespace == Namespace::Html {
            self.watched.push((self.open.len() - 1, inside));
        }
        // `style` and `title` need no last pass: they are very common, and their text has no `<`.
        let is_usual = matches!(html_tag(namespace, tag), Tag::Style | Tag::Title);
        self.findings.has_unusual |= inner.parent() != Parent::Html && !is_usual;
        self.writer.start_tag(name, namespace);
        true
    }

    /// Says whether an element may stand beyond [`FREE_LEVELS`], and notes it if so.
    #[cold]
    fn take_deep_level(&mut self, start: Start) -> bool {
        if !self.container.limits_depth || !self.writer.is_html() {
            return true;
        }
        let tag = html_tag(start.namespace, start.tag);
        let levels_left = MOST_LEVELS.saturating_sub(self.open.len() - self.unwritten);
        let is_new = !self.deepest.iter().any(|name| **name == *start.name);
        let fits = match tag {
            // A table needs levels for itself, a section, a row, a cell and the cell's content.
            Tag::Table => is_new && levels_left >= 5,
            _ if tag.is(flags::TABLE_PART | flags::VOID | flags::TEXT_ONLY) => levels_left >= 1,
            // The last level is left for an image or a line break.
            _ => is_new && levels_left >= 2,
        };
        self.deepest.extend(fits.then(|| start.name.into()));
        fits
    }

    /// Closes what a parser would close for this tag, and returns the scope inside it if it fits.
    fn make_room(&mut self, start: Start) -> Option<Scope> {
        let (parent, tag) = (self.scope.parent(), html_tag(start.namespace, start.tag));
        if tag == Tag::Table && !self.container.cells.keeps_tables && self.writer.is_html() {
            return None;
        }
        if tag.is(flags::TABLE_PART) {
            self.close_added();
        }
        if !parent.may_hold(start.namespace, start.tag) || !self.container.can_spell(start.name) {
            return None;
        }
        if self.container.scope.is_none() {
            return Some(self.scope.with_parent(Parent::of(start).unwrap_or(parent)));
        }
        let is_placed_as_html = start.namespace == Namespace::Html || parent.holds_html();
        if is_placed_as_html && self.scope.doubts(Nesting::of(tag)) {
            self.scope = self.scope.decided_by(tag);
            if self.scope.fit(tag) == Fit::EndsAncestor {
                self.end_ancestors(tag);
            }
            match self.scope.fit(tag) {
                Fit::Fits => {}
                Fit::Stray if matches!(tag, Tag::Style | Tag::Template) => {}
                Fit::Stray if self.make_cell() => return self.place_in_cell(start),
                Fit::Stray | Fit::EndsAncestor | Fit::Never => return None,
            }
        }
        self.inside(start)
    }

    /// Finishes [`Guard::make_room`] after [`Guard::make_cell`], which may have added no cell.
    fn place_in_cell(&mut self, start: Start) -> Option<Scope> {
        if self.scope.is_between_cells() { self.inside(start) } else { self.make_room(start) }
    }

    fn inside(&self, start: Start) -> Option<Scope> {
        match self.container.aliases.iter().find(|(alias, _)| **alias == *start.name) {
            Some(&(_, real)) => self.scope.inside_alias(real),
            None => Some(self.scope.inside_element(start)),
        }
    }

    /// Makes a place for content between cells (see [`super::cells`]), and says whether it could.
    #[cold]
    fn make_cell(&mut self) -> bool {
        let Cells { parts, may_be_loose, .. } = &self.container.cells;
        let is_frame = |open: &Open| open.tag.is(flags::TABLE_PART);
        let table = self.open.iter().rposition(|open| open.is_written() && !is_frame(open));
        if !self.writer.is_html() || (table.is_none() && *may_be_loose) {
            return true;
        }
        if !parts.is_empty() && self.scope.lacks(Tag::Td) {
            let lacking: Vec<_> = parts.iter().filter(|part| self.scope.lacks(part.tag)).collect();
            return lacking.into_iter().all(|part| self.add(part));
        }
        // Without a cell, the table is ended early, unless that would reveal hidden content.
        let table = table.filter(|at| self.open[*at].tag == Tag::Table && !self.scope.is_hidden());
        table.map(|table| self.end_from(table)).is_some()
    }

    fn add(&mut self, Part { tag, attributes }: &Part) -> bool {
        let fits = self.push(Start::html(*tag), self.scope.inside_html(*tag), State::Added);
        if fits {
            attributes.iter().for_each(|attribute| self.writer.known_attribute(attribute));
            self.writer.end_start_tag(*tag);
        }
        fits
    }

    /// Closes the table parts that the guard has added, since no event will come to close them.
    #[cold]
    fn close_added(&mut self) {
        while let Some(open) = self.open.pop_if(|open| open.state == State::Added) {
            self.end_innermost(open);
        }
    }

    /// Closes the ancestors that a parser would close for `tag`, unless that would break up a table
    /// or a drawing, or reveal hidden content.
    #[cold]
    fn end_ancestors(&mut self, tag: Tag) {
        let all = self.open.iter().enumerate().rev();
        let outermost = all
            .filter(|(_, open)| open.is_written())
            .take_while(|(_, open)| open.namespace == Namespace::Html && !open.tag.is(flags::SCOPE))
            .find(|(_, open)| open.outer.fit(tag) != Fit::EndsAncestor);
        if let Some((first, _)) = outermost.filter(|_| !self.scope.is_hidden()) {
            self.end_from(first);
        }
    }

    /// Ends the element at this place in `open` early, and all inside it.
    fn end_from(&mut self, first: usize) {
        self.watched.retain(|(index, _)| *index < first);
        for index in (first..self.open.len()).rev() {
            let open = self.open[index];
            if open.state != State::Ended {
                self.end(open);
                self.unwritten += usize::from(open.is_a_level());
                self.open[index] = Open { markup: None, state: State::Ended, ..open };
            }
        }
    }

    /// As [`Writer::meet`].
    #[inline(always)]
    pub fn meet(&mut self, element: &Element, tag: Tag, reported: usize) {
        self.writer.meet(element, tag, reported);
    }

    #[inline(always)]
    pub fn end_start_tag(&mut self, tag: Tag) {
        self.writer.end_start_tag(tag);
    }

    /// Starts an element whose tags are left out. It is closed like any other.
    pub fn open_unwrapped(&mut self, tag: Tag) {
        let (outer, namespace) = (self.scope, Namespace::Html);
        let open = Open { markup: None, outer, tag, namespace, state: State::Unwrapped };
        self.unwritten += usize::from(!open.is_a_level());
        self.open.push(open);
        self.writer.unwrapped(tag, true, outer.is_in_pre());
    }

    /// Keeps the words on either side apart, in place of a block that was dropped.
    pub fn part_words(&mut self) {
        self.open_unwrapped(Tag::Div);
        self.close();
    }

    /// Asks for a gap, and uses a weaker kind if the wanted one is not possible here.
    pub fn part(&mut self, wanted: Parting) {
        let takes_br = self.container.allows_br
            && self.scope.parent().holds_html()
            && self.scope.fit(Tag::Br) == Fit::Fits;
        self.writer.part(match wanted {
            Parting::Space => wanted,
            _ if self.scope.is_in_pre() => Parting::Newline,
            _ if takes_br || !self.writer.is_html() => Parting::Line,
            _ => Parting::Space,
        });
    }

    pub fn start_white_space(&mut self, white_space: WhiteSpace) {
        self.writer.start_white_space(white_space);
    }

    pub fn end_white_space(&mut self) {
        self.writer.end_white_space();
    }

    #[inline(always)]
    pub fn close(&mut self) {
        match self.open.pop() {
            Some(Open { markup: Some(markup), outer, .. }) if !self.scope.is_hidden() => {
                self.writer.known_end_tag(markup);
                self.scope = outer;
            }
            Some(open) => self.close_with_care(open),
            None => {}
        }
    }

    #[cold]
    #[inline(never)]
    fn close_with_care(&mut self, open: Open) {
        self.end_innermost(open);
        if open.state == State::Added {
            self.close();
        }
    }

    /// Ends an element that has just been taken off the stack.
    fn end_innermost(&mut self, open: Open) {
        self.watched.pop_if(|(index, _)| *index == self.open.len());
        self.unwritten -= usize::from(!open.is_a_level());
        self.end(open);
    }

    #[cold]
    #[inline(never)]
    fn end(&mut self, open: Open) {
        let tag = html_tag(open.namespace, open.tag);
        match (open.state, open.markup) {
            (State::Unwrapped, _) => {
                return self.writer.unwrapped(tag, false, open.outer.is_in_pre());
            }
            (State::Ended, _) if tag.is(flags::PARTS_WORDS) => return self.part_words(),
            (State::Ended, _) => return,
            (_, Some(markup)) => self.writer.known_end_tag(markup),
            (_, None) if open.has_own_name() => {
                let (outer_names, name) = self.names.rsplit_once(' ').unwrap_or_default();
                self.writer.end_tag(name, tag, open.namespace);
                self.names.truncate(outer_names.len());
            }
            (_, None) => self.writer.end_tag(tag.name(), tag, open.namespace),
        }
        self.deepest.pop();
        if self.scope.is_hidden() && !open.outer.is_hidden() {
            self.writer.hide(false);
        }
        self.scope = open.outer;
    }

    #[inline]
    pub fn text(&mut self, text: &str) {
        if self.scope.doubts_text() { self.text_with_care(text) } else { self.writer.text(text) }
    }

    #[cold]
    fn text_with_care(&mut self, mut text: &str) {
        let innermost = self.open.last().map_or(Tag::Html, |open| open.tag);
        let has_place = if self.scope.is_between_cells() {
            // White space stays outside the new cell, however the reader has split the text.
            let space;
            (space, text) = text.split_at(text.len() - text.trim_ascii_start().len());
            self.writer.text(space);
            let has_place = !text.is_empty() && self.make_cell();
            // White space also stays when the words are dropped, so that splitting changes nothing.
            let spaces = text.matches(|c: char| c.is_ascii_whitespace());
            if !has_place {
                spaces.for_each(|space| self.writer.text(space));
            }
            has_place
        } else if self.scope.is_outside_body(innermost) {
            // Any text other than white space would start the body.
            is_white_space(text)
        } else {
            let parent = self.open.iter().rfind(|open| open.is_written());
            if let Some(open) = parent.filter(|open| open.tag.is(flags::TEXT_ONLY)) {
                return self.writer.enclosed_text(text, open.tag, open.namespace);
            }
            true
        };
        if has_place {
            self.writer.text(text);
        }
    }

    /// As [`ferrule_markup::read::Sink::source_text`].
    #[inline(always)]
    pub fn source_text(&mut self, source: &str, from: usize) -> usize {
        if self.scope.doubts_text() {
            return self.doubtful_text(source, from);
        }
        self.writer.source_text(source, from)
    }

    #[cold]
    #[inline(never)]
    fn doubtful_text(&mut self, source: &str, from: usize) -> usize {
        take_plain(source, from, |text| self.text(text))
    }

    /// Writes a comment, or returns `false` in raw text, where a parser would read it as text.
    pub fn comment(&mut self, text: &str) -> bool {
        let fits = self.scope.parent() != Parent::TextOnly;
        if fits {
            self.writer.comment(text);
        }
        fits
    }

    pub fn doctype(&mut self, rendering: Rendering) {
        if rendering != Rendering::Quirks {
            self.scope = self.scope.without_quirks();
        }
        self.writer.doctype(rendering);
    }

    #[inline(always)]
    pub fn finish(&mut self) -> Findings {
        while !self.open.is_empty() {
            self.close();
        }
        self.writer.finish();
        SPARE.with(|spare| spare.set(emptied(std::mem::take(&mut self.open))));
        self.findings
    }
}

/// Whether the attribute hides its element, as `hidden` and `display: none` do.
fn hides(name: &str, value: &str) -> bool {
    let mut has_no_display = false;
    if name == "style" && value.contains("none") {
        each_declaration(value, |name, value| {
            if name.eq_ignore_ascii_case("display") {
                has_no_display = value.trim_ascii_start().starts_with("none");
            }
        });
    }
    has_no_display || name == "hidden"
}

impl<W: Writer> TakesAttributes for Guard<'_, W> {
    fn refused_url(&mut self, attribute: &str, reason: &str) {
        self.writer.refused_url(attribute, reason);
    }

    fn attribute(&mut self, name: &str, value: &str) {
        if !self.scope.is_hidden() && hides(name, value) {
            self.scope = self.scope.hidden();
            self.writer.hide(true);
        }
        self.writer.attribute(name, value);
    }

    #[inline(always)]
    fn known_attribute(&mut self, markup: &AttributeMarkup) {
        self.writer.known_attribute(markup);
    }

    #[inline(always)]
    fn plain_attribute(&mut self, name: &NameMarkup, value: PlainValue) {
        self.writer.plain_attribute(name, value);
    }
}
