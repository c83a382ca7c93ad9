//! Applies the selectors of `select` and `dropContent`.
//!
//! ```html
//! <nav>Home</nav><article>Tea<div class="ad">Buy</div></article>
//! ```
//!
//! The selectors are matched on the page as it was written. Nothing is removed until the cascade
//! has run, because the removed parts may hold style sheets, or affect which rules match.

mod dropped;
mod selected;

use ferrule_markup::error::{Flow, Limit, Stop};
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::{Appearance, Layout};
use crate::page::Page;
use crate::plan::{Outlook, Output};
use crate::selector::{Budget, Matcher, SelectorList, Selectors};

pub(super) struct Matches<'a> {
    selectors: &'a Selectors,
    budget: Budget,
    /// For each node, whether it was in a match of `dropContent` before any rewrite moved it.
    is_dropped: Vec<bool>,
    /// The outermost matches of `select`. It is `None` if the whole input is kept.
    selected: Option<Vec<NodeId>>,
}

impl<'a> Matches<'a> {
    /// Fails if matching takes too much work, since a partial result would keep what should go.
    pub fn find(page: &mut Page, selectors: &'a Selectors) -> Flow<Self> {
        let steps = selectors.limits.steps(page.source().len()).try_into().unwrap_or(usize::MAX);
        let (budget, is_dropped) = (Budget::new(steps), Vec::new());
        let mut matches = Self { selectors, budget, is_dropped, selected: None };
        if let Some(list) = &selectors.select {
            let found = matches.outermost(page, std::slice::from_ref(list), |_| true)?;
            let is_frame = found.first().is_some_and(|first| *first <= page.top());
            matches.selected = (!is_frame).then_some(found);
        }
        // The `html` and `body` around a fragment count only where the input gave them attributes.
        let top = page.top();
        matches.note_dropped(page, |page, node| node > top || page.attributes(node).len() > 0)?;
        Ok(matches)
    }

    /// Matches `dropContent` against the elements that rewrites have added since the last match.
    pub fn catch_up(&mut self, page: &mut Page) -> Flow {
        let known = self.is_dropped.len();
        if known == page.count() {
            return Ok(());
        }
        self.note_dropped(page, |_, node| node.index() >= known)
    }

    fn note_dropped(&mut self, page: &mut Page, may_match: impl Fn(&Page, NodeId) -> bool) -> Flow {
        self.is_dropped.resize(page.count(), false);
        for root in self.outermost(page, &self.selectors.drop, |node| may_match(page, node))? {
            let nodes: Vec<_> = [root].into_iter().chain(page.descendants(root)).collect();
            for node in nodes {
                self.is_dropped[node.index()] = true;
                // A dropped `noscript` loses its text now, so that no rewrite takes images from it.
                if page.text(node).is_some()
                    && page.parent(node).is_some_and(|parent| page.tag(parent) == Tag::Noscript)
                {
                    page.detach(node);
                }
            }
        }
        Ok(())
    }

    fn outermost(
        &self,
        page: &Page,
        lists: &[SelectorList],
        may_match: impl Fn(NodeId) -> bool,
    ) -> Flow<Vec<NodeId>> {
        let (mut found, mut matcher) = (Vec::new(), Matcher::new(page, &self.budget));
        let mut next = page.first_child(NodeId::DOCUMENT).filter(|_| !lists.is_empty());
        while let Some(node) = next {
            let is_match = page.is_element(node)
                && may_match(node)
                && lists.iter().any(|list| list.matches(&mut matcher, node));
            if !self.budget.has_sufficed() {
                return Err(Stop::Limit(Limit::Work));
            }
            found.extend(is_match.then_some(node));
            next = match is_match {
                true => page.after(node, NodeId::DOCUMENT),
                false => page.following(node, NodeId::DOCUMENT),
            };
        }
        Ok(found)
    }

    pub fn apply(self, page: &mut Page, output: Output, outlook: &dyn Outlook) {
        let separators =
            Separators { has_breaks: output != Output::Html && outlook.keeps(Tag::Br) };
        dropped::rewrite(page, &self.is_dropped, separators);
        if let Some(selected) = &self.selected {
            page.survey(outlook);
            selected::rewrite(page, selected, separators);
        }
    }
}

/// Keeps apart the words that had something between them.
#[derive(Clone, Copy)]
struct Separators {
    /// Whether a removed block is replaced by a `br`. HTML output gets a line feed instead.
    has_breaks: bool,
}

impl Separators {
    fn insert_before(self, page: &mut Page, node: NodeId, is_line: bool) {
        let separator = match is_line {
            true if self.has_breaks => page.make(Tag::Br),
            true => page.make_text("\n"),
            false => page.make_text(" "),
        };
        page.insert_before(node, separator);
        // The survey that follows needs an appearance for each element.
        if page.has_appearances() {
            *page.appearance_mut(separator) = Appearance::USUAL;
        }
    }
}

/// Whether an element parts the words on either side of it, by its tag and in any output.
fn parts_words(page: &Page, node: NodeId) -> bool {
    page.tag(node).is(flags::PARTS_WORDS | flags::TABLE_PART)
        && page.appearance(node).layout != Layout::Inline
}
