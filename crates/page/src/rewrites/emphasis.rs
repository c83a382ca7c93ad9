//! Turns styles such as bold into tags if the policy removes those styles. It also unwraps a tag
//! whose own style cancels it.
//!
//! ```html
//! <b style="font-weight: normal"><p style="font-style: italic">Tea</p></b>
//! ```
//!
//! The new tags go around runs of text and inline elements. So a bold `div` or row comes out with a
//! `strong` in each paragraph or cell.

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::arena::NodeId;

use crate::appearance::looks::{BOLD, INHERITED, Looks, MONOSPACE, TAGS, UNDERLINE, look_of};
use crate::page::Page;
use crate::plan::Outlook;

/// An element whose children have not been visited yet. Each number is a set of looks.
struct Parent {
    node: NodeId,
    /// The looks that the element's text should have.
    wanted: u8,
    /// The looks that the text already gets from the element's tag and its ancestors' tags.
    given: u8,
}

/// The new tags that are open among an element's children.
#[derive(Default)]
struct Added {
    innermost: Option<NodeId>,
    looks: u8,
}

struct Rewriter<'r, 's> {
    page: &'r mut Page<'s>,
    outlook: &'r dyn Outlook,
    /// For each look, its best tag that the policy allows.
    tags: [Option<Tag>; TAGS.len()],
    parents: Vec<Parent>,
    undone: Vec<NodeId>,
}

pub(super) fn rewrite(page: &mut Page, outlook: &dyn Outlook) {
    if page.appearances().iter().all(|appearance| appearance.looks == Looks::NONE) {
        return;
    }
    let tags = TAGS.map(|choices| choices.iter().copied().find(|tag| outlook.keeps(*tag)));
    let parents = vec![Parent { node: page.top(), wanted: 0, given: 0 }];
    let mut rewriter = Rewriter { page, outlook, tags, parents, undone: Vec::new() };
    while let Some(parent) = rewriter.parents.pop() {
        rewriter.children_of(&parent);
    }
    for node in rewriter.undone {
        // A `span` takes over the id, so that links to it still work.
        if page.has_attribute(node, "id") && outlook.keeps(Tag::Span) {
            let span = page.make(Tag::Span);
            page.copy_attribute(node, "id", span, "id");
            page.insert_before(node, span);
            page.append(span, node);
        }
        page.unwrap(node);
    }
}

impl Rewriter<'_, '_> {
    fn children_of(&mut self, parent: &Parent) {
        let (mut added, mut next) = (Added::default(), self.page.first_child(parent.node));
        while let Some(child) = next {
            next = self.page.next(child);
            if self.page.is_element(child) && self.page.shows(child) {
                self.element(child, parent, &mut added);
            } else if parent.wanted != 0 && self.page.is_words(child) {
                self.add_tags(parent.wanted & !parent.given, child, &mut added);
            } else if self.page.tag(child).is(flags::PARTS_WORDS) {
                added = Added::default();
            }
            added.innermost.into_iter().for_each(|tag| self.page.append(tag, child));
        }
    }

    fn add_tags(&mut self, wanted: u8, child: NodeId, added: &mut Added) {
        let missing = wanted & !added.looks;
        for tag in self.tags.into_iter().flatten().filter(|tag| look_of(*tag) & missing != 0) {
            let new = self.page.make(tag);
            match added.innermost.replace(new) {
                Some(outer) => self.page.append(outer, new),
                None => self.page.insert_before(child, new),
            }
            added.looks |= look_of(tag);
        }
    }

    fn element(&mut self, node: NodeId, parent: &Parent, added: &mut Added) {
        let page = &*self.page;
        let (tag, looks) = (page.tag(node), page.appearance(node).looks);
        let is_kept = self.outlook.keeps(tag);
        let kept = match looks {
            Looks::NONE => Looks::NONE,
            _ => self.outlook.left_of(&page.element(node, &mut Vec::new())).looks,
        };
        let Looks { mut on, off } = looks.without(kept);
        // A monospace font on a whole page or table does not mean code, and a link is underlined
        // anyway.
        on &= if tag.is_inline() || matches!(tag, Tag::P | Tag::Li | Tag::Other) {
            !0
        } else {
            !MONOSPACE
        };
        on &= if tag == Tag::A && is_kept { !UNDERLINE } else { !0 };
        let undone = (off | kept.off) & INHERITED;
        let is_undone = is_kept && look_of(tag) & off & !MONOSPACE != 0;
        let own = match tag {
            _ if is_undone || !is_kept => 0,
            _ if tag.is(flags::HEADING) || tag == Tag::Th => BOLD,
            Tag::Pre | Tag::Listing | Tag::Kbd | Tag::Samp => MONOSPACE,
            Tag::A if page.has_attribute(node, "href") => UNDERLINE,
            _ => look_of(tag),
        };
        let is_sealed = page.namespace(node) != Namespace::Html
            || tag.is(flags::TEXT_ONLY)
            || matches!(tag, Tag::Select | Tag::Option | Tag::Optgroup | Tag::Template);
        let runs_on = tag.is_inline()
            || matches!(tag, Tag::Br | Tag::Img | Tag::Wbr)
            || !(is_kept || is_sealed || tag.is(flags::PARTS_WORDS));
        if !runs_on || (parent.given | added.looks) & undone != 0 {
            *added = Added::default();
        }
        if is_kept && tag.is_inline() {
            self.add_tags(parent.wanted & !parent.given & !undone & !own, node, added);
        }
        self.undone.extend(is_undone.then_some(node));
        if !is_sealed {
            let given = parent.given | added.looks | own | kept.on;
            self.parents.push(Parent { node, wanted: parent.wanted & !undone | on, given });
        }
    }
}
