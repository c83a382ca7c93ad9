//! Takes a page's content out of its `noscript`, if that is the only place where it stands.
//!
//! ```html
//! <div id="app">Loading</div><noscript><h1>Which tea?</h1><p>…</p></noscript>
//! ```
//!
//! A page that its script builds often has a plain copy there for search engines.

use ferrule_markup::error::Flow;
use ferrule_markup::limits::Limits;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::arena::{Arena, NodeId};
use ferrule_markup::read::{Context, Element, ReadOptions, Sink, read_whole};

use crate::page::Page;

/// A notice that the page needs its script is shorter than this.
const LEAST_BYTES: usize = 400;

fn text_bytes(arena: &Arena) -> usize {
    let is_shown = |node| {
        arena
            .parent(node)
            .is_some_and(|parent| !arena.bare_element(parent).tag.is(flags::TEXT_ONLY))
    };
    let texts = arena
        .descendants(arena.top())
        .filter_map(|node| arena.text(node).filter(|_| is_shown(node)));
    texts.map(|text| text.trim_ascii().len()).sum()
}

pub(super) fn rewrite(page: &mut Page) {
    let markup_of =
        |noscript| page.first_child(noscript).and_then(|child| page.text(child)).unwrap_or("");
    let largest =
        page.find_live(Tag::Noscript).into_iter().max_by_key(|node| markup_of(*node).len());
    let Some(noscript) = largest.filter(|node| markup_of(*node).len() > 2 * LEAST_BYTES) else {
        return;
    };
    let least = LEAST_BYTES.max(text_bytes(page) / 2);
    if markup_of(noscript).len() < least {
        return;
    }
    let (markup, limits) = (markup_of(noscript).to_owned(), Limits::default());
    let options = ReadOptions::standard(Context::Fragment(Tag::Div), &limits);
    let Ok((copy, _)) = read_whole(&markup, &options, None) else { return };
    if text_bytes(&copy) >= least {
        let holder = page.make(Tag::Div);
        page.insert_after(noscript, holder);
        let _ = copy.replay(&mut Graft { page, current: holder }, |_| {});
    }
}

/// A sink that copies the events it receives into the page as nodes.
struct Graft<'g, 's> {
    page: &'g mut Page<'s>,
    current: NodeId,
}

impl Sink for Graft<'_, '_> {
    fn open(&mut self, element: &Element) -> Flow {
        let node = self.page.create_element(element);
        self.page.append(std::mem::replace(&mut self.current, node), node);
        Ok(())
    }

    fn close(&mut self) -> Flow {
        self.current = self.page.parent(self.current).unwrap_or(self.current);
        Ok(())
    }

    fn text(&mut self, text: &str) {
        self.page.insert_text(self.current, None, text);
    }
}
